"""The fresh cases of one run."""

import json
from collections import Counter

from margin_reference.model.protocol import QUESTIONS
from margin_reference.registry import load_edition

from ..errors import CannotRun
from ..suite.cases import CORE_QUESTIONS, FRESH, Case, Json
from .seeded import example
from .settled import settled
from .strategies import facts_for

__all__ = ["fresh_cases", "kinds_of", "settled", "settled_example"]

# One turn in three goes to the other questions, in rotation.
_TURNS = ("margin_call", "transfer_deadline", "margin_call", None, "interest", None)
_ATTEMPTS = 500


def kinds_of(edition: str) -> list[str]:
    """The questions that an edition answers."""
    rules = load_edition(edition)
    return [question for question in QUESTIONS if hasattr(rules, question)]


def _shares(kinds: list[str], count: int) -> Counter[str]:
    """One of each kind, then core questions until they are half, then by turns."""
    core = [turn for turn in _TURNS if turn in kinds]
    others = [kind for kind in kinds if kind not in CORE_QUESTIONS]
    order = list(kinds)
    order += [core[n % len(core)] for n in range(2 * len(others) - len(kinds))]
    turn = rotated = 0
    while len(order) < count:
        if kind := _TURNS[turn % len(_TURNS)]:
            order.append(kind)
        elif others:
            order.append(others[rotated % len(others)])
            rotated += 1
        turn += 1
    return Counter(order[: max(count, 0)])


def settled_example(edition: str, question: str, key: str) -> Json:
    """The first facts drawn from a key on which the answer is settled."""
    strategy = facts_for(edition, question)
    for attempt in range(_ATTEMPTS):
        params = example(strategy, f"{key}/{attempt}")
        if settled(question, params):
            return params
    raise CannotRun(f"{edition} settles none of {_ATTEMPTS} fresh {question} questions")


def fresh_cases(edition: str, seed: int, count: int) -> list[Case]:
    """Exactly `count` distinct questions. A larger count adds to those of a smaller one."""
    cases: list[Case] = []
    for question, share in _shares(kinds_of(edition), count).items():
        distinct: dict[str, Json] = {}
        drawn = 0
        while len(distinct) < share:
            params = settled_example(edition, question, f"{seed}/{edition}/{question}/{drawn}")
            distinct[json.dumps(params, sort_keys=True)] = params
            drawn += 1
        cases += [
            Case(f"{edition}/{FRESH}/{question}/{n}", edition, FRESH, question, params, {})
            for n, params in enumerate(distinct.values(), 1)
        ]
    return cases
