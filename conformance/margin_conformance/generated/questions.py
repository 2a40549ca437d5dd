"""The fresh cases of one run."""

import json
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from functools import partial

from margin_reference.model.protocol import QUESTIONS
from margin_reference.registry import load_edition

from ..errors import CannotRun
from ..suite.cases import CORE_QUESTIONS, FRESH, Case, Json
from .capacities import TRANSACTIONS
from .settled import settled
from .strategies import Recipe, any_recipe, drawn, keyed
from .strategies.bank import large_book
from .strategies.examples import as_drawn, at_random, completed, is_optional, on_offer
from .strategies.repertoire import OutOfReach, Repertoire, repertoire_of
from .strategies.sketch import Trait

__all__ = ["first_settled", "fresh_cases", "kinds_of", "settled", "settled_example"]

# One turn in three goes to the other questions, in rotation.
_TURNS = ("margin_call", "transfer_deadline", "margin_call", None, "interest", None)
_FIRST_BOOK = 200
_ATTEMPTS, _LARGE_ATTEMPTS = 500, 30
#: The numbers of the `margin_call` cases that are a bank's whole book. The default count has the
#: first, which is kept short for speed, as two fixed cases are of the full length.
LARGE_BOOKS = (25, 250, 2500)


def kinds_of(edition: str) -> list[str]:
    """The questions that an edition answers."""
    rules = load_edition(edition)
    return [question for question in QUESTIONS if rules.answers(question)]


def _shares(kinds: list[str], count: int) -> Counter[str]:
    """One of each kind, then core questions until they are half, then by turns."""
    core = [turn for turn in _TURNS if turn in kinds]
    others = [kind for kind in kinds if kind not in CORE_QUESTIONS]
    order = list(kinds)
    order += [core[n % len(core)] for n in range(2 * len(others) - len(kinds)) if core]
    turn = rotated = 0
    while kinds and len(order) < count:
        if kind := _TURNS[turn % len(_TURNS)]:
            order += [kind] * (kind in kinds)
        elif others:
            order.append(others[rotated % len(others)])
            rotated += 1
        turn += 1
    return Counter(order[: max(count, 0)])


def first_settled(
    question: str,
    recipe: Recipe,
    repertoire: Repertoire,
    key: str,
    traits: Collection[Trait] | None = None,
    attempts: int = _ATTEMPTS,
    examples: bool = False,
) -> Json | None:
    """The first facts drawn from a key on which the answer is settled, if any are.

    With `examples`, those of the declarations are added at random.
    """
    offered = on_offer(repertoire, question)
    ways = [at_random] if examples and offered else []
    ways = [*ways, as_drawn, *([] if all(map(is_optional, offered)) else [completed])]
    for attempt in range(attempts):
        try:
            plain = drawn(recipe, repertoire, keyed(f"{key}/{attempt}"), traits)
        except OutOfReach:
            continue
        for add in ways:
            source = keyed(f"{key}/{attempt}/examples")
            params = add(question, plain, repertoire, offered, source)
            if settled(question, params):
                return params
    return None


def settled_example(
    edition: str, question: str, key: str, *, book: int = 0, takes: Collection[str] = ()
) -> Json:
    """`book` asks for a bank's book of so many Transactions."""
    repertoire = replace(repertoire_of(edition), takes=frozenset(takes))
    # An edition that has no settled large book is asked an ordinary one in its place.
    tries = [(any_recipe(question), _ATTEMPTS)]
    if book:
        tries.insert(0, (partial(large_book, transactions=book), _LARGE_ATTEMPTS))
    for recipe, attempts in tries:
        if params := first_settled(question, recipe, repertoire, key, None, attempts, True):
            return params
    raise CannotRun(f"{edition} settles none of {attempts} fresh {question} questions")


def fresh_cases(edition: str, seed: int, count: int, takes: Collection[str] = ()) -> list[Case]:
    """Exactly `count` distinct questions. A larger count adds to those of a smaller one.

    `takes` names the optional elections and facts that the system lists.
    """
    cases: list[Case] = []
    for question, share in _shares(kinds_of(edition), count).items():
        distinct: dict[str, Json] = {}
        tried = 0
        while len(distinct) < share:
            large = question == "margin_call" and len(distinct) + 1 in LARGE_BOOKS
            size = _FIRST_BOOK if len(distinct) < LARGE_BOOKS[0] else TRANSACTIONS
            key = f"{seed}/{edition}/{question}/{tried}"
            params = settled_example(edition, question, key, book=size * large, takes=takes)
            distinct[json.dumps(params, sort_keys=True)] = params
            tried += 1
        cases += [
            Case(f"{edition}/{FRESH}/{question}/{n}", edition, FRESH, question, params, {})
            for n, params in enumerate(distinct.values(), 1)
        ]
    return cases
