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
) -> None:
    """Print the adapter protocol's JSON Schema."""
    import json

    from ..files import write_atomically
    from ..reports.model import Report
    from ..schema import portable_schemas, protocol_schema
    from ..text import printable

    if folder is None:
        print(json.dumps(Report.model_json_schema() if report else protocol_schema(), indent=2))
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CannotRun(f"cannot make the folder {folder}: {error.strerror}") from None
    schemas = portable_schemas()
    for name, each in schemas.items():
        write_atomically(folder / name, json.dumps(each, indent=2) + "\n")
    print(f"Wrote {len(schemas)} schemas to {printable(str(folder))}.")
