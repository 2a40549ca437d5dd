"""Each combination of three states that a group can be in, in few questions."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from margin_reference.model.values import ZERO, Party, other
from margin_reference.rules.money import creditor, owed_to

from ...suite.cases import Json
from ..questions import first_settled
from ..strategies import books
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from .covering import cover


class Position(NamedTuple):
    """One group. The limits are those of the party that is left exposed."""

    #: The party that the Transactions favour.
    exposure: str
    #: Who holds Margin, and whether it is `less` or `more` than the Transactions come to.
    held: str
    independent: str
    unmet: str
    threshold: str
    minimum: str


_LIMIT = ("none", "passed", "equal", "missed")
STATES = (
    ("none", "a", "b"),
    ("none", "a-less", "a-more", "b-less", "b-more", "both"),
    ("none", "a", "b", "both"),
    ("none", "a", "b"),
    _LIMIT,
    _LIMIT,
)
NAMED: dict[str, tuple[Party, ...]] = {"none": (), "a": ("A",), "b": ("B",), "both": ("A", "B")}
# No sum or difference of these equals another, so each slip gives an answer of its own.
_EXPOSURE = 5_000_000
_HELD = {"a-less": (1_900_000, 0), "a-more": (8_200_000, 0), "both": (1_300_000, 2_900_000)}
_HELD |= {"b-less": (0, 1_700_000), "b-more": (0, 7_600_000), "none": (0, 0)}
_INDEPENDENT = {"A": 140_000, "B": 230_000}
STEP = 1000


def _limit(state: str, amount: Decimal, passed: Decimal) -> Decimal:
    if state == "none":
        return ZERO
    if not amount and state != "missed":
        raise OutOfReach("nothing can pass or equal a limit where nothing is left")
    return {"passed": passed, "equal": amount, "missed": amount + STEP}[state]


def _exposure(sketch: Sketch) -> Decimal:
    return next(iter(books.exposures(sketch).values()), ZERO)


def _open(position: Position, sketch: Sketch) -> books.Name:
    sketch.facts["valuation_date"] = date(2026, 3, 2)
    scope = books.agree_scope(sketch, sketch.rules.default_scope)
    value = sum((owed_to(p, Decimal(_EXPOSURE)) for p in NAMED[position.exposure]), ZERO)
    if "derivative" not in sketch.repertoire.transaction_types:
        raise OutOfReach("only a derivative has a value that can be stated outright")
    terms = {"currency": sketch.base, "value": value}
    group = books.trade_in_group(sketch, scope, "derivative", terms=terms)
    for party, amount in zip(NAMED["both"], _HELD[position.held], strict=True):
        books.hold_cash(sketch, owed_to(party, Decimal(amount)), group)
    sketch.agreement["independent_amounts"] = [
        {"in_favour_of": party, "amount": Decimal(_INDEPENDENT[party]), "group": group}
        for party in NAMED[position.independent]
    ]
    return group


def _recipe(position: Position, sketch: Sketch) -> None:
    group = _open(position, sketch)
    left = before = _exposure(sketch)
    calls = sketch.facts["pending_calls"] = []
    for party in NAMED[position.unmet]:
        # Most of the exposure, so that the call was larger than any limit that the rest misses.
        called = Decimal(max(int(abs(before)) * 7 // (10 * STEP), 1) * STEP)
        calls.append({"group": group, "called_by": party, "amount": called})
        left = _exposure(sketch)

    caller = creditor(left)
    threshold = _limit(position.threshold, abs(left), abs(left) // (3 * STEP) * STEP)
    due = max(abs(left) - threshold, ZERO)
    minimum = _limit(position.minimum, due, due - STEP)
    for election, own, amount in (
        ("exposure_threshold", threshold, abs(left)),
        ("minimum_transfer_amount", minimum, due),
    ):
        # The payer's own limit would give the opposite result.
        others = amount + 5 * STEP if own < amount else Decimal(5 * STEP)
        sketch.agreement[election] = {caller: own or None, other(caller): others if own else None}
    if left == before:
        # The edition takes no account of the call, which need only be one that could be made.
        for call in calls:
            call["amount"] += sketch.least_call(call["called_by"])


def _possible(position: Position, repertoire: Repertoire) -> bool:
    stated = {
        "independent_amounts": position.independent,
        "pending_calls": position.unmet,
        "exposure_threshold": position.threshold,
        "minimum_transfer_amount": position.minimum,
    }
    return not (
        any(state != "none" for field, state in stated.items() if field in repertoire.lacks)
        or (position.exposure == "none" and position.held.endswith("less"))
        or (position.threshold in _LIMIT[2:] and position.minimum in _LIMIT[1:3])
    )


def facts_of(position: Position, repertoire: Repertoire) -> Json | None:
    """A settled question on a group in this position, if there can be one."""
    within = repertoire.only(base_currencies=repertoire.base_currencies[:1])
    with suppress(OutOfReach):
        if _possible(position, repertoire):
            return first_settled("margin_call", partial(_recipe, position), within, "", (), 1)
    return None


def positions(repertoire: Repertoire) -> list[Position]:
    return [each for each in map(Position._make, product(*STATES)) if _possible(each, repertoire)]


def covering(repertoire: Repertoire) -> Iterator[tuple[str, Json]]:
    make = partial(facts_of, repertoire=repertoire)
    for position, params in cover(positions(repertoire), 3, make):
        stated = [f"{k}-{v}" for k, v in position._asdict().items() if v != "none"]
        yield ".".join(stated) or "nothing", params
