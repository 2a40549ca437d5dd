"""Readings about Margin, beside each type of Transaction.

A bank may run repos and derivatives on two engines, and a certificate names one option for both.
"""

from collections.abc import Iterator
from decimal import Decimal

from margin_reference.model.values import Party
from margin_reference.rules.money import owed_to

from ..strategies import books, market
from ..strategies.repertoire import OutOfReach
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from .plan import Planned, Points
from .points import book_of

_KINDS = {kind: {"kind": kind} for kind in ("repo", "securities_loan", "deposit", "derivative")}
_POINTS = Points()


def _exposed(party: Party, sketch: Sketch, kind: str, reading: str) -> books.Name:
    if reading not in sketch.rules.readings or kind not in sketch.repertoire.transaction_types:
        raise OutOfReach(f"there is no {kind}, or no reading {reading}")
    return book_of(sketch, kind, worth(sketch, kind, owed_to(party, Decimal(3000 * sketch.lot))))


@_POINTS.add("margin_call", **_KINDS)
def _negative_accrual(party: Party, sketch: Sketch, kind: str) -> None:
    group = _exposed(party, sketch, kind, "negative-accrual")
    sketch.agreement["negative_interest"] = True
    cash = market.cash(sketch, sketch.base) | {"accrued_interest": -sketch.round_sum(5, 9)}
    market.hold(sketch, party, cash, group)


@_POINTS.add("margin_call", **_KINDS)
def _unlisted_cash(party: Party, sketch: Sketch, kind: str) -> None:
    group = _exposed(party, sketch, kind, "unlisted-cash")
    foreign = [each for each in sketch.repertoire.currencies if each != sketch.base]
    market.hold(sketch, party, market.cash(sketch, sketch.one_of(foreign)), group)


@_POINTS.add("margin_call", **_KINDS)
def _unlisted_securities(party: Party, sketch: Sketch, kind: str) -> None:
    group = _exposed(party, sketch, kind, "unlisted-securities")
    market.hold(sketch, party, market.holding(sketch, "Mining share", sketch.base, False), group)


def planned() -> Iterator[Planned]:
    return _POINTS.planned()
