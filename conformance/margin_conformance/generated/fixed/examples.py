"""For each example in a declaration, questions whose answer it changes."""

from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from itertools import islice

from margin_reference import Refusal, ask

from ...suite.cases import FIXED, Case, Json
from ...suite.phrasebook.parts import Declared
from ..questions import kinds_of, settled
from ..strategies import RECIPES, drawn, keyed
from ..strategies.examples import Amendment, completed, on_offer
from ..strategies.repertoire import OutOfReach, Repertoire, repertoire_of

_ATTEMPTS, _EACH = 120, 2


def _answer(question: str, params: Json) -> object:
    try:
        return ask(question, params).result
    except Refusal:
        return None


def _without(each: Declared, question: str, params: Json) -> Json:
    copy: Json = deepcopy(params)
    for part in each.parts:
        for holder in part.within(copy) if part.question == question else ():
            holder.pop(each.field.alias or each.name, None)
    return copy


def _telling(
    each: Declared, number: int, question: str, repertoire: Repertoire, rivals: bool
) -> Iterator[Json]:
    """Questions on which the example gives another answer than silence does, or than a rival."""
    examples, others = each.declaration.examples, on_offer(repertoire, question)
    for attempt in range(_ATTEMPTS):
        key = f"{each.name}/{number}/{question}/{attempt}"
        with suppress(OutOfReach):
            plain = drawn(RECIPES[question][0], repertoire, keyed(key), ())
            plain = completed(question, plain, repertoire, others, keyed(key))
            amended = []
            for example in (examples[number], *(examples if rivals else ())):
                amendment = Amendment(question, plain, repertoire, keyed(f"{key}/example"))
                amended.append(amendment.params if amendment.add(each, example) else None)
            if (params := amended[0]) is None or (answer := _answer(question, params)) is None:
                continue
            compared = filter(None, amended[1:]) if rivals else [_without(each, question, params)]
            differs = any(_answer(question, other) != answer for other in compared)
            if differs and settled(question, params):
                yield params


def make(edition: str, name: str) -> list[Case]:
    """An example that only restates what silence means is asked where another would matter."""
    repertoire, cases = replace(repertoire_of(edition), takes=frozenset({name})), []
    for question in kinds_of(edition):
        for each in (d for d in on_offer(repertoire, question) if d.name == name):
            for number in range(len(each.declaration.examples)):
                found = (
                    list(islice(_telling(each, number, question, repertoire, rivals), _EACH))
                    for rivals in (False, True)
                )
                for place, params in enumerate(next(filter(None, found), []), 1):
                    title = f"{edition}/{FIXED}/examples/{name}/{question}-{number + 1}-{place}"
                    cases.append(Case(title, edition, FIXED, question, params, {}))
    return cases
