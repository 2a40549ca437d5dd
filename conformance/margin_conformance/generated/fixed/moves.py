"""The minimum, tested on a delivery, on a return and on both at once, in each kind of Margin."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import owed_to

from ...suite.cases import Json
from ..questions import first_settled
from ..strategies import books, market
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from .covering import cover

# In lots. Where Margin goes back and more follows, neither part passes the minimum by itself.
_MINIMUM, _THRESHOLD, _UNMET = 500, 300, 900
#: A share of the exposure is a multiple of this, so that it converts exactly.
_WHOLE = 1000
_DUE = {"passed": 800, "equal": _MINIMUM, "missed": 450}
#: What the payer holds of the caller's Margin. It is negative where the caller is the holder.
_HELD = {"first": 0, "delivery": -400, "return": 2000, "reversal": 400}
#: For each Base Currency, another whose rate a double holds exactly.
_FOREIGN = {"EUR": ("GBP", "1.25"), "CZK": ("EUR", "25"), "USD": ("GBP", "1.25")}


class Move(NamedTuple):
    kind: str
    minimum: str
    held_as: str
    base: str
    caller: Party
    threshold: bool
    #: Several are each below the minimum. They may also be of different types.
    trades: str
    #: What else the group has, beside the Transactions and that Margin.
    beside: str


def _foreign(sketch: Sketch) -> tuple[str, Decimal]:
    sketch.needs("exchange_rates")
    currency, rate = _FOREIGN[sketch.base]
    sketch.facts["exchange_rates"] = {currency: rate}
    return currency, Decimal(rate)


def _asset(sketch: Sketch, held_as: str, value: Decimal) -> Json:
    if held_as == "cash":
        return {"currency": sketch.base, "amount": value}
    if held_as == "foreign-cash":
        sketch.needs("eligible_cash")
        currency, rate = _foreign(sketch)
        sketch.agreement["eligible_cash"] = [{"currency": currency}]
        return {"currency": currency, "amount": value / rate}
    sketch.needs("prices", "eligible_securities")
    sketch.facts.setdefault("prices", {})["Utility share"] = {
        "price": "50",
        "currency": sketch.base,
    }
    sketch.agreement["eligible_securities"] = [{"security": "Utility share"}]
    return {"security": "Utility share", "quantity": value / 50}


def _trade(sketch: Sketch, move: Move, scope: str, kind: str, value: Decimal) -> books.Name:
    kinds = sketch.repertoire.transaction_types
    parts = {"one": [kind], "mixed": kinds}.get(move.trades, [kind] * 4)
    share = value if len(parts) == 1 else value // (4 * _WHOLE) * _WHOLE
    for number, each in enumerate(parts):
        part = share if number else value - share * (len(parts) - 1)
        terms = worth(sketch, each, part)
        if move.trades == "foreign" and each == "derivative":
            currency, rate = _foreign(sketch)
            terms = {"currency": currency, "value": part / rate}
        group = books.trade_in_group(sketch, scope, each, terms=terms)
    return group


def _recipe(move: Move, sketch: Sketch) -> None:
    """Under `by_type`, the book has a group in this position for each type of Transaction."""
    sketch.needs("minimum_transfer_amount")
    today = sketch.facts["valuation_date"] = date(2026, 3, 2)
    scope = books.agree_scope(
        sketch, "all" if move.trades == "mixed" else sketch.rules.default_scope
    )
    lot, threshold, held = sketch.round_sum(1, 1), _THRESHOLD * move.threshold, _HELD[move.kind]
    sketch.agreement["minimum_transfer_amount"] = {move.caller: _MINIMUM * lot}
    sketch.agreement["exposure_threshold"] = {move.caller: threshold * lot or None}
    deducted = _UNMET * (move.beside == "unmet-call" and "overtaken-call" in sketch.rules.readings)
    value = owed_to(move.caller, (_DUE[move.minimum] + threshold + deducted - held) * lot)
    holder = other(move.caller) if held > 0 else move.caller
    for kind in sketch.repertoire.transaction_types[: None if scope == "by_type" else 1]:
        group = _trade(sketch, move, scope, kind, value)
        if held:
            market.hold(sketch, holder, _asset(sketch, move.held_as, abs(held) * lot), group)
        if move.beside == "unmet-call":
            call = {"group": group, "called_by": move.caller, "amount": _UNMET * lot}
            sketch.facts.setdefault("pending_calls", []).append(call)
        elif move.beside == "ceased":
            ceased = _asset(sketch, "securities", 150 * lot) | {"ineligible_from": today}
            market.hold(sketch, move.caller, ceased, group)


def combined(repertoire: Repertoire) -> Iterator[tuple[str, Json]]:
    lacks, kinds = repertoire.lacks, repertoire.transaction_types

    def make(move: Move) -> Json | None:
        with suppress(OutOfReach):
            within = repertoire.only(base_currencies=[move.base])
            return first_settled("margin_call", partial(_recipe, move), within, "", (), 1)
        return None

    choices = product(
        *(_HELD, _DUE, ("cash", "foreign-cash", "securities"), _FOREIGN, PARTIES),
        (False, True)[: 1 + ("exposure_threshold" not in lacks)],
        ("one", "several", "foreign", "mixed")[: 3 + (len(kinds) > 1)],
        ("nothing", "unmet-call", "ceased")[: 2 + ("ineligible_from" not in lacks)],
    )
    for move, params in cover([*map(Move._make, choices)], 3, make):
        words = [*move[:5], *["threshold"] * move.threshold, move.trades, move.beside]
        yield ".".join(map(str, words)).lower(), params
