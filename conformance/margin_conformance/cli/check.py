"""`marginspec check`"""

from pathlib import Path
from typing import Annotated

import typer

from .selection_options import Editions


def check(
    folders: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FOLDER]...",
            exists=True,
            file_okay=False,
            help="Edition folders to check in place of the installed ones.",
        ),
    ] = None,
    edition: Editions = None,
) -> None:
    """Check that each limb has a scenario, each id is unique and each step is known."""
    from ..suite.check import check_edition
    from ..suite.loader import edition_ids, folder_of

    targets = [(folder.resolve().name, folder) for folder in folders or []]
    targets += [(each, folder_of(each)) for each in edition or ([] if folders else edition_ids())]
    sound = True
    for name, folder in targets:
        suite, defects = check_edition(name, folder)
        for defect in defects:
            print(defect)
        if defects or suite is None:
            print(f"{name}: {len(defects)} to mend")
            sound = False
            continue
        limbs = [limb for clause in suite.manifest.clauses for limb in clause.limbs]
        untestable = sum(bool(limb.untestable) for limb in limbs)
        print(
            f"{name}: {len(suite.cases)} cases, {len(limbs) - untestable} limbs tested, "
            f"{untestable} that cannot be, {len(suite.manifest.readings)} readings"
        )
    raise typer.Exit(0 if sound else 1)
