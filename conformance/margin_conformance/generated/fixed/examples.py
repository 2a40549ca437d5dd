"""For each example in a declaration, questions whose answer it changes."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from functools import cache
from itertools import islice
from zlib import crc32

from margin_reference import Refusal, ask

from ...suite.cases import FIXED, Case, Json
from ...suite.phrasebook.parts import Declared
from ..questions import kinds_of, settled
from ..strategies import RECIPES, drawn, keyed
from ..strategies.examples import Amendment, completed, on_offer
from ..strategies.repertoire import OutOfReach, repertoire_of
from .figures import telling

_ATTEMPTS, _EACH = 80, 2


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


@cache
def _plain(edition: str, question: str, attempt: int) -> Json | None:
    """Every declaration tries the same questions, so each is drawn once."""
    repertoire, key = repertoire_of(edition), f"examples/{question}/{attempt}"
    try:
        params = drawn(RECIPES[question][0], repertoire, keyed(key), ())
    except OutOfReach:
        return None
    return completed(question, params, repertoire, on_offer(repertoire, question), keyed(key))


def _telling(
    each: Declared, number: int, question: str, edition: str, rival: bool
) -> Iterator[Json]:
    """Questions on which an example gives another answer than silence does, or than a rival."""
    examples, key = each.declaration.examples, f"{each.name}/{number}"
    repertoire = repertoire_of(edition)

    def amended(params: Json, example: object, attempt: int, aim: bool) -> Json | None:
        amendment = Amendment(question, params, repertoire, keyed(f"{key}/{attempt}"))
        return amendment.params if amendment.add(each, example, aim=aim) else None

    # Each example starts elsewhere, so that they do not all fall on the same few questions.
    for attempt in ((crc32(key.encode()) + n) % _ATTEMPTS for n in range(_ATTEMPTS)):
        plain = _plain(edition, question, attempt)
        params = plain and amended(plain, examples[number], attempt, True)
        if not params or (answer := _answer(question, params)) is None:
            continue
        if rival:
            other = amended(params, examples[attempt % len(examples)], attempt, False) or params
        else:
            other = _without(each, question, params)
        if _answer(question, other) != answer and settled(question, params):
            yield params


def _cases(each: Declared, question: str, edition: str) -> Iterator[Case]:
    """An example that only restates what silence means is asked where another would matter."""
    for number in range(len(each.declaration.examples)):
        found: list[Json] = []
        for rival in (False, True):
            found = found or list(islice(_telling(each, number, question, edition, rival), _EACH))
        if not found and not number:
            return  # no example differs from the first, so none matters to this question
        for place, params in enumerate(found, 1):
            name = f"{edition}/{FIXED}/examples/{each.name}/{question}-{number + 1}-{place}"
            yield Case(name, edition, FIXED, question, params, {})


def make(edition: str, name: str) -> list[Case]:
    repertoire = replace(repertoire_of(edition), takes=frozenset({name}))
    made = []
    for question in kinds_of(edition):
        for each in on_offer(repertoire, question):
            if each.name == name:
                made += (cases := list(_cases(each, question, edition)))
                asked = [case.params for case in cases]
                for title, params in telling(question, asked, lambda field: name in field.names):
                    case_id = f"{edition}/{FIXED}/examples/{name}/{title}"
                    made.append(Case(case_id, edition, FIXED, question, params, {}))
    return made
