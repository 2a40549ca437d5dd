"""`marginspec schema`"""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import CannotRun


def schema(
    report: Annotated[bool, typer.Option("--report", help="That of the JSON report.")] = False,
    folder: Annotated[
        Path | None,
        typer.Option(
            "--folder",
            metavar="FOLDER",
            help="Write a schema for each request and result, for Ajv and code generators.",
        ),
    ] = None,
    edition: Annotated[
        str | None,
        typer.Option(
            "--edition", metavar="ID", help="Only this edition's questions, elections and facts."
        ),
    ] = None,
) -> None:
    """Print the adapter protocol's JSON Schema."""
    import json

    from margin_reference import Refusal
    from margin_reference.registry import load_edition

    from ..files import write_atomically
    from ..reports.model import Report
    from ..schema import portable_schemas, protocol_schema
    from ..text import printable

    if edition is not None:
        if report:
            raise CannotRun("a report has one schema for every edition: leave out --edition")
        try:
            load_edition(edition)
        except Refusal as unknown:
            raise CannotRun(unknown.problems[0].cause) from None
    if folder is None:
        print(
            json.dumps(Report.model_json_schema() if report else protocol_schema(edition), indent=2)
        )
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CannotRun(f"cannot make the folder {folder}: {error.strerror}") from None
    schemas = portable_schemas(edition)
    for name, each in schemas.items():
        write_atomically(folder / name, json.dumps(each, indent=2) + "\n")
    print(f"Wrote {len(schemas)} schemas to {printable(str(folder))}.")
