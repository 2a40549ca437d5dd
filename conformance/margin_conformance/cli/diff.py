"""`marginspec diff`"""

from pathlib import Path
from typing import Annotated

import typer


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier JSON report.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
) -> None:
    """Show what a new release fixed and broke. The exit status is 1 if it broke anything."""
    from ..reports.changes import changes
    from ..reports.model import read_report

    found = changes(read_report(old), read_report(new))
    print(found.text)
    raise typer.Exit(1 if found.broken else 0)
