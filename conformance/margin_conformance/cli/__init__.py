"""The command line. Each command imports what it needs only when it runs, so --help is quick."""

import sys

import typer

from ..errors import CannotRun
from . import check, schema, serve

app = typer.Typer(
    help="An executable specification of the margin annexes to the European Master Agreement.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.command()(check.check)
app.command()(schema.schema)
app.command()(serve.serve)


def main() -> None:
    try:
        app()
    except CannotRun as error:
        print(f"marginspec: {error}", file=sys.stderr)
        sys.exit(2)
