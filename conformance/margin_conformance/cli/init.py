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

    from margin_reference.registry import load_edition

    from ..samples import MONTH, VALUATION_DATE, has_balances, write_sample

    folder = folder or Path(edition)
    written = write_sample(edition, folder, workbook=workbook)
    start = "./" if str(folder).startswith("-") else ""
    where, question = (shlex.quote(f"{start}{each}") for each in (folder, folder / "question.json"))
    received = " --received-at 10:30" * load_edition(edition).answers("transfer_deadline")
    print(printable(f"Wrote to {folder}: {', '.join(path.name for path in written)}"))
    print("Next:")
    print(printable(f"  marginspec call {where} --date {VALUATION_DATE}{received}"))
    if has_balances(edition):
        print(printable(f"  marginspec interest {where} --month {MONTH} --day-count ACT/360"))
    print(printable(f"  marginspec ask {question}"))
