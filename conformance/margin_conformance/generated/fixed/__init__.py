"""Fixed cases: what must be asked on every run, and would be tedious as scenarios.

They are made by the recipes of the fresh cases, from their own ids in place of a seed.
"""

from collections.abc import Collection, Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

import margin_reference
from margin_reference import ask
from margin_reference.model.values import IF_LISTED
from margin_reference.registry import load_edition

from ...suite.cache import Cache
from ...suite.cases import FIXED, Case, Json
from ...suite.loader import folder_of
from ...suite.phrasebook.parts import declared

_GENERATED = Path(__file__).parents[1]
_MAKERS = (_GENERATED, _GENERATED.with_name("suite"), Path(margin_reference.__file__).parent)


class Made(NamedTuple):
    case: Case
    #: The reference's, on the default of each reading that it consulted.
    answer: Json
    consulted: Mapping[str, str]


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
    return [each.case for name in ("", *names) for each in _kept(edition, name).values()]


def known_answer(case: Case, readings: Mapping[str, str]) -> Json | None:
    """The reference's answer, where this is a fixed case and the readings cannot change it."""
    name = case.id.partition(f"/{FIXED}/examples/")[2].partition("/")[0]
    made = _kept(case.edition, name).get(case.id) if case.clause == FIXED else None
    if not made or made.case.params is not case.params:
        return None
    same = all(readings.get(name, option) == option for name, option in made.consulted.items())
    return made.answer if same else None


@cache
def _cache(edition: str) -> Cache:
    return Cache(folder_of(edition), ".fixed", _MAKERS, version("holidays"))


@cache
def _kept(edition: str, name: str) -> dict[str, Made]:
    """The cases for the examples of one declaration or, with no name, all the others."""
    # A house edition's rules may lie anywhere, so a change in them would go unnoticed.
    ours = type(load_edition(edition)).__module__.startswith(f"{margin_reference.__name__}.")
    kept = _cache(edition).beside(name) if ours else None
    if kept and isinstance(cases := kept.read(), dict):
        return cases
    from ...following import following
    from . import examples
    from .making import make

    made = {}
    for case in examples.make(edition, name) if name else make(edition):
        rules = following(edition)({})
        answer = ask(case.question, case.params, rules).to_json(working=False)
        made[case.id] = Made(case, answer, rules.consulted)
    if kept:
        kept.write(made)
    return made
