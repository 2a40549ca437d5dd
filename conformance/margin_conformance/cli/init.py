"""`marginspec init`"""

from pathlib import Path
from typing import Annotated

import typer

from ..text import printable


def init(
    edition: Annotated[str, typer.Argument(metavar="EDITION", help="The edition's id.")],
    folder: Annotated[
        Path | None, typer.Argument(metavar="[FOLDER]", help="Where to write; ./EDITION if absent.")
    ] = None,
    workbook: Annotated[
        bool, typer.Option("--workbook", help="One Excel workbook in place of the CSV files.")
    ] = False,
) -> None:
    """Write a commented agreement and a sample book. No file is ever replaced."""
    import shlex

    from ..samples import MONTH, VALUATION_DATE, write_sample

    folder = folder or Path(edition)
    written = write_sample(edition, folder, workbook=workbook)
    start = "./" if str(folder).startswith("-") else ""
    where, question = (shlex.quote(f"{start}{each}") for each in (folder, folder / "question.json"))
    for line in (
        f"Wrote to {folder}: {', '.join(path.name for path in written)}",
        "Next:",
        f"  marginspec call {where} --date {VALUATION_DATE} --received-at 10:30",
        f"  marginspec interest {where} --month {MONTH} --day-count ACT/360",
        f"  marginspec ask {question}",
    ):
        print(printable(line))
