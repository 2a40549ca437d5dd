"""`marginspec verify`"""

from pathlib import Path
from typing import Annotated

import typer

NO_SIGNATURE = (
    "This is no signature. It shows that the verdicts follow from the recorded answers, not that "
    "the system named gave those answers."
)


def verify(report: Annotated[Path, typer.Argument(help="A JSON report.")]) -> None:
    """Grade a report's recorded answers again, to detect an edited verdict or another suite.

    This is no signature: whoever can edit the answers can make any verdict follow from them.
    """
    from ..certification.verifying import objections, same_generator
    from ..reports import wording
    from ..reports.model import read_report
    from ..text import printable

    stored = read_report(report)
    if found := objections(stored):
        print("The report does not hold:")
        for objection in found:
            print(f"  {printable(objection)}")
    else:
        print(f"The report holds: {printable(wording.headline(stored))}")
        print(wording.counts(stored.summary))
        if stored.selection.fresh and not same_generator(stored):
            print("Another release drew its generated questions, so they were taken as recorded.")
    print(NO_SIGNATURE)
    raise typer.Exit(1 if found else 0)
