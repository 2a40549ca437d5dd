"""The command line. Each command imports what it needs only when it runs, so --help is quick."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from ..errors import CannotRun
from ..text import printable
from . import (
    ask,
    call,
    certify,
    check,
    compare,
    diff,
    docs,
    export,
    init,
    interest,
    new_edition,
    schema,
    serve,
    verify,
)

app = typer.Typer(
    help="An executable specification of the margin annexes to the European Master Agreement.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.command()(certify.certify)
app.command()(export.export)
app.command()(verify.verify)
app.command()(diff.diff)
app.command()(init.init)
app.command()(call.call)
app.command()(interest.interest)
app.command()(ask.ask)
app.command()(new_edition.new_edition)
app.command()(check.check)
app.command()(compare.compare)
app.command()(schema.schema)
app.command()(serve.serve)
app.add_typer(docs.app, name="docs")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"marginspec {version('marginspec')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    # Cases and books are many small objects with few cycles, which Python would scan again and
    # again as they are made, and once more at exit.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console in a legacy code page must not cost the user a report.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app()
    except CannotRun as error:
        print(f"marginspec: {printable(str(error), lines=True)}", file=sys.stderr)
        sys.exit(2)
