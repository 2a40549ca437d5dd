"""`marginspec verify`"""

from pathlib import Path
from typing import Annotated

import typer

NO_SIGNATURE = (
    "This is no signature. It shows that the verdicts follow from the recorded answers, not that "
    "the system named gave those answers."
)
_SHOWN = 30


def verify(report: Annotated[Path, typer.Argument(help="A JSON report.")]) -> None:
    """Grade a report's recorded answers again. A report of any release so far can be checked.

    Exit status: 0 it holds, 1 it was edited, 2 it cannot be read, 3 its suite is not known here.

    This is no signature: whoever can edit the answers can make any verdict follow from them.
    """
    from ..certification import verifying
    from ..reports import wording
    from ..reports.model import read_report
    from ..text import printable

    stored = read_report(report)
    found = verifying.verify(stored)
    if found.unknown:
        print(f"The report cannot be checked here: {printable(found.unknown)}.")
        print(
            "That says nothing against it. Check it where its release and editions are installed."
        )
        raise typer.Exit(3)
    if found.objections:
        lines = ["The report does not hold:", *(f"  {each}" for each in found.objections[:_SHOWN])]
        if len(found.objections) > _SHOWN:
            lines.append(f"  and {len(found.objections) - _SHOWN} more")
    else:
        lines = [f"The report holds: {wording.headline(stored)}", wording.counts(stored.summary)]
        lines += [f"It was made with marginspec {stored.suite.version}.", *found.notes]
    print("\n".join(map(printable, [*lines, NO_SIGNATURE])))
    raise typer.Exit(1 if found.objections else 0)
