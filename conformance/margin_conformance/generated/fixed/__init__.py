"""Fixed cases: what must be asked on every run, and would be tedious as scenarios.

They are made by the recipes of the fresh cases, from their own ids in place of a seed.
"""

from collections.abc import Collection
from functools import cache
from importlib.metadata import version
from pathlib import Path

import margin_reference
from margin_reference.model.values import IF_LISTED
from margin_reference.registry import load_edition

from ...suite.cache import Cache
from ...suite.cases import Case
from ...suite.loader import folder_of
from ...suite.phrasebook.parts import declared
from ..worked import worked

_GENERATED = Path(__file__).parents[1]
_MAKERS = (_GENERATED, _GENERATED.with_name("suite"), Path(margin_reference.__file__).parent)


def fixed_cases(edition: str, takes: Collection[str] = ()) -> list[Case]:
    """The same on every run. Each is settled, and the reference judges it.

    `takes` names the optional elections and facts that the system lists.
    """
    rules = load_edition(edition)
    names = {
        each.name: None
        for each in declared(tuple(rules.extends))
        if each.declaration.questions
        and each.name not in rules.lacks
        and (each.name in takes or IF_LISTED not in each.field.metadata)
    }
    listed = frozenset(takes)
    plain = [case for case in _kept(edition, "") if case.needs <= listed]
    return plain + [case for name in names for case in _kept(edition, name)]


def still_to_keep(edition: str) -> bool:
    """Whether its cases have to be made, and would then be there for another process."""
    kept = _cache(edition)
    return kept is not None and kept.has_room()


@cache
def _cache(edition: str) -> Cache | None:
    # A house edition's rules may lie anywhere, so a change in them would go unnoticed.
    ours = type(load_edition(edition)).__module__.startswith(f"{margin_reference.__name__}.")
    return Cache(folder_of(edition), ".fixed", _MAKERS, version("holidays")) if ours else None


@cache
def _kept(edition: str, name: str) -> list[Case]:
    """The cases for the examples of one declaration or, with no name, all the others."""
    kept = whole.beside(name) if (whole := _cache(edition)) else None
    if kept and isinstance(cases := kept.read(), list):
        return cases
    from . import examples
    from .making import make

    made = [worked(case) for case in (examples.make(edition, name) if name else make(edition))]
    if kept:
        kept.write(made)
    return made
