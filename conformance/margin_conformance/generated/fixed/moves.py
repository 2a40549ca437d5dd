"""The minimum, tested on a delivery, on a return and on both at once, in each kind of Margin."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import owed_to

from ...suite.cases import Json
from ..strategies import books, market
from ..strategies.repertoire import Repertoire
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from .covering import cover
from .plan import Planned

# In lots. Where Margin goes back and more follows, neither part passes the minimum by itself.
_MINIMUM, _THRESHOLD = 500, 300
_DUE = {"passed": 800, "equal": _MINIMUM, "missed": 450}
#: What the payer holds of the caller's Margin. It is negative where the caller is the holder.
_HELD = {"delivery": -400, "return": 2000, "reversal": 400}
#: For each Base Currency, another whose rate a double holds exactly.
_FOREIGN = {"EUR": ("GBP", "1.25"), "CZK": ("EUR", "25"), "USD": ("GBP", "1.25")}


class Move(NamedTuple):
    kind: str
    minimum: str
    held_as: str
    base: str
    caller: Party
    threshold: bool


def _asset(sketch: Sketch, held_as: str, value: Decimal) -> Json:
    if held_as == "cash":
        return {"currency": sketch.base, "amount": value}
    if held_as == "foreign-cash":
        sketch.needs("exchange_rates", "eligible_cash")
        currency, rate = _FOREIGN[sketch.base]
        sketch.facts["exchange_rates"] = {currency: rate}
        sketch.agreement["eligible_cash"] = [{"currency": currency}]
        return {"currency": currency, "amount": value / Decimal(rate)}
    sketch.needs("prices", "eligible_securities")
    sketch.facts.setdefault("prices", {})["Utility share"] = {
        "price": "50",
        "currency": sketch.base,
    }
    sketch.agreement["eligible_securities"] = [{"security": "Utility share"}]
    return {"security": "Utility share", "quantity": value / 50}


def _recipe(move: Move, sketch: Sketch) -> None:
    """Under `by_type`, the book has a group in this position for each type of Transaction."""
    sketch.needs("minimum_transfer_amount")
    sketch.facts["valuation_date"] = date(2026, 3, 2)
    scope, lot = books.agree_scope(sketch, sketch.rules.default_scope), sketch.round_sum(1, 1)
    threshold, held = _THRESHOLD * move.threshold, _HELD[move.kind]
    sketch.agreement["minimum_transfer_amount"] = {move.caller: _MINIMUM * lot}
    sketch.agreement["exposure_threshold"] = {move.caller: threshold * lot or None}
    value = owed_to(move.caller, (_DUE[move.minimum] + threshold - held) * lot)
    holder = other(move.caller) if held > 0 else move.caller
    for kind in sketch.repertoire.transaction_types[: None if scope == "by_type" else 1]:
        group = books.trade_in_group(sketch, scope, kind, terms=worth(sketch, kind, value))
        market.hold(sketch, holder, _asset(sketch, move.held_as, abs(held) * lot), group)


def combined(repertoire: Repertoire) -> Iterator[Planned]:
    thresholds = (False, True)[: 1 + ("exposure_threshold" not in repertoire.lacks)]
    choices = product(
        _HELD, _DUE, ("cash", "foreign-cash", "securities"), _FOREIGN, PARTIES, thresholds
    )
    for move, _ in cover([*map(Move._make, choices)], 3, bool):
        words = [move.kind, move.minimum, move.held_as, move.base, move.caller]
        name = ".".join(words + ["threshold"] * move.threshold).lower()
        yield Planned(name, "margin_call", partial(_recipe, move), {"base_currencies": [move.base]})
