"""The installed editions, found through their entry points."""

from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import TYPE_CHECKING

from .model.errors import Problem, Refusal

if TYPE_CHECKING:
    from .rules.annex import Annex

ENTRY_POINTS = "marginspec.editions"


@cache
def installed() -> dict[str, EntryPoint]:
    """Each edition's entry point by id, this project's own first."""
    found = entry_points(group=ENTRY_POINTS)
    own = {"ema-2020": 0, "cba-margin": 1, "cba-vm": 2}
    return {e.name: e for e in sorted(found, key=lambda e: (own.get(e.name, len(own)), e.name))}


@cache
def load_edition(edition: str) -> "Annex":
    if edition not in installed():
        cause = f"{edition!r} is not installed; the editions are {', '.join(installed())}"
        raise Refusal(Problem("invalid", ("agreement", "edition"), cause))
    from .rules.completeness import cannot_run

    try:
        named = installed()[edition].load()
        if not (faults := list(cannot_run(named))):
            rules: Annex = named()
    except (Exception, SystemExit) as error:  # another package's code, which must not stop the rest
        faults = [f"{type(error).__name__}: {error}"]
    if faults:
        cause = f"the edition {edition} cannot be loaded: {'; '.join(faults)}"
        raise Refusal(Problem("invalid", ("agreement", "edition"), cause))
    return rules
