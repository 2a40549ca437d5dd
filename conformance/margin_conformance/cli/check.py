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
    """Check that an edition is whole, and that its scenarios and its rules agree."""
    from margin_reference.registry import installed

    from ..checking import examine
    from ..suite.loader import folder_of
    from ..text import printable

    for unknown in set(edition or ()) - installed().keys():
        folder_of(unknown)  # which names the editions that there are
    targets: list[tuple[str, Path | None]] = [(e.resolve().name, e) for e in folders or []]
    targets += [(each, None) for each in edition or ([] if folders else installed())]
    sound = True
    for name, folder in targets:
        suite, defects, warnings = examine(name, folder)
        for each in warnings:
            print(printable(f"{each.path}:{each.line}: warning: {each.message}"))
        for defect in defects:
            print(printable(str(defect)))
        if defects or suite is None:
            print(f"{name}: {len(defects)} to mend")
            sound = False
            continue
        limbs = [limb for clause in suite.manifest.clauses for limb in clause.limbs]
        untestable = sum(bool(limb.untestable) for limb in limbs)
        tested = {limb for each in suite.scenarios if not each.open_point for limb in each.limbs}
        gone = len(suite.manifest.withdrawn)
        print(
            f"{name}: {len(suite.cases)} cases, {len(tested)} limbs tested, "
            f"{untestable} that cannot be, {len(suite.manifest.readings)} readings"
            + (f", {gone} of {suite.manifest.based_on}'s scenarios withdrawn" if gone else "")
        )
        if name not in installed():
            print(f"{name} is not installed, so its rules were not checked")
    raise typer.Exit(0 if sound else 1)
