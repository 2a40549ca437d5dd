"""`marginspec check`: an edition's files, its class, and whether the two agree."""

from pathlib import Path
from typing import NamedTuple

from margin_reference.registry import installed
from margin_reference.rules.completeness import incomplete

from ..suite.cases import BrokenSuite, Defect
from ..suite.check import Caution, Finding, in_the_files
from ..suite.loader import EditionSuite, folder_of, read_edition
from .classes import Loaded, against_the_listing, in_the_class, other_parent
from .running import errors_in, on_the_fixed_cases, on_the_scenarios

__all__ = ["Examined", "examine"]
_EASY_TO_READ = 10


class Examined(NamedTuple):
    #: None if `edition.toml` cannot be read.
    suite: EditionSuite | None
    defects: list[Defect]
    warnings: list[Defect]


def _may_follow(defect: Defect, loaded: Loaded) -> bool:
    """Whether a scenario's fault may be no more than the result of one in the class."""
    repeats = any(each.message.endswith(defect.message) for each in loaded.defects)
    return repeats or defect.message.startswith("unknown Given")


def _with_its_class(suite: EditionSuite, loaded: Loaded) -> list[Finding]:
    found = in_the_files(suite)
    if loaded.rules is None:
        # Its own steps come from the class, so nothing can be said of them yet.
        unknown = {each for each in suite.defects if _may_follow(each, loaded)}
        if unknown and not suite.cases:
            unknown |= {e for e in found if isinstance(e, Defect) and "no cases" in e.message}
        found = [each for each in found if each not in unknown]
    found += against_the_listing(suite, loaded)
    if loaded.rules:
        found += on_the_scenarios(suite, loaded)
        if all(isinstance(each, Caution) for each in found):  # as they take seconds to make
            found += on_the_fixed_cases(suite, loaded)
    defects = [each for each in found if isinstance(each, Defect)]
    if defects and (cause := other_parent(suite, loaded)):
        # It can show in hundreds of places, among which it would be overlooked.
        return [cause] if len(defects) > _EASY_TO_READ else [cause, *found]
    return found


def examine(edition: str, folder: Path | None = None, *, only_errors: bool = False) -> Examined:
    """Of a folder whose edition is not installed, only the files can be checked.

    With `only_errors`, it looks only for what would end a run: a rule that raises.
    """
    loaded = in_the_class(edition) if edition in installed() else None
    found: list[Finding] = list(loaded.defects) if loaded else []
    suite = None
    if folder := folder or (loaded.folder if loaded else folder_of(edition)):
        try:
            suite = read_edition(edition, folder)
        except BrokenSuite as broken:
            found += broken.defects
            found += map(loaded.at, incomplete(loaded.cls)) if loaded and loaded.cls else ()
    if suite and only_errors:
        found += errors_in(suite, loaded) if loaded and loaded.rules else []
    elif suite:
        found += _with_its_class(suite, loaded) if loaded else in_the_files(suite)
    defects = sorted({each for each in found if isinstance(each, Defect)})
    return Examined(suite, defects, sorted({e.defect for e in found if isinstance(e, Caution)}))
