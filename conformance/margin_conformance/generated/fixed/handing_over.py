"""A delivery, against each kind of earlier Margin and each state of the minimum."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import product
from typing import NamedTuple

from margin_reference.model.values import PARTIES, ZERO, Party, other

from ...suite.cases import Json
from ..questions import first_settled
from ..strategies import market
from ..strategies.deliveries import size_field
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from .covering import cover


class Delivery(NamedTuple):
    #: What the sender holds of the caller's Margin.
    earlier: str
    sent: str
    #: Against the Market Value of all that is eligible, which no one item has by itself.
    minimum: str
    #: The caller holds more of the same, which the sender gave.
    both_hold: bool
    caller: Party


_EARLIER = {
    "nothing": (),
    "cash": ("cash",),
    "cash-with-interest": ("cash",),
    "bonds": ("bonds",),
    "cash-and-bonds": ("cash", "bonds"),
}
_SENT = (
    "new",
    "new-and-unlisted",
    "part-of-cash",
    "part-of-bonds",
    "all-back",
    "all-back-and-new",
    "all-back-in-lots-and-new",
    "cash-twice",
    "bonds-twice",
)


def _recipe(delivery: Delivery, sketch: Sketch) -> None:
    sketch.needs("prices", "minimum_transfer_amount")
    caller, group = delivery.caller, sketch.default_group()
    sketch.facts |= {"valuation_date": date(2026, 3, 2), "called_by": caller}
    bonds, *new = (market.holding(sketch, *each) for each in sketch.securities()[:3])
    kinds = {"cash": market.cash(sketch, sketch.base), "bonds": market.specify(sketch, bonds)}
    earlier = {name: kinds[name] for name in _EARLIER[delivery.earlier]}
    unpaid = {"accrued_interest": sketch.round_sum(1, 9)} if "interest" in delivery.earlier else {}
    for asset in earlier.values():
        market.hold(sketch, other(caller), asset | unpaid, group)
    for asset in kinds.values() if delivery.both_hold else ():
        market.hold(sketch, caller, _scaled(asset, 3), group)

    sent = [market.specify(sketch, each) for each in new] if "new" in delivery.sent else []
    if delivery.sent.startswith("all-back") and earlier:
        shares = (Decimal("0.6"), Decimal("0.4")) if "lots" in delivery.sent else (1,)
        sent += [_scaled(asset, share) for share in shares for asset in earlier.values()]
    elif (kind := delivery.sent.removesuffix("-twice")) in earlier:
        sent += [earlier[kind], dict(earlier[kind])]
    elif (kind := delivery.sent.removeprefix("part-of-")) in earlier:
        sent.append(_scaled(earlier[kind], Decimal("0.5")))
    elif not delivery.sent.startswith("new"):
        raise OutOfReach("the sender does not hold that")
    value = Decimal(int(sum((market.market_value(sketch, each) for each in sent), ZERO)))
    if "unlisted" in delivery.sent:
        sent.append(market.holding(sketch, "Unlisted share", sketch.base, bond=False))
    step = sketch.round_sum(1, 1) * (1 if delivery.minimum == "missed" else -1)
    sketch.agreement["minimum_transfer_amount"] = {caller: value + step}
    called = value // 2 if delivery.minimum == "missed" else value + step // 2
    sketch.facts |= {"delivery": sent, "amount_called": called}


def _scaled(asset: Json, factor: Decimal | int) -> Json:
    return asset | {size_field(asset): asset[size_field(asset)] * factor}


def combined(repertoire: Repertoire) -> Iterator[tuple[str, Json]]:
    within = repertoire.only(base_currencies=repertoire.base_currencies[:1])

    def make(delivery: Delivery) -> Json | None:
        with suppress(OutOfReach):
            recipe = partial(_recipe, delivery)
            return first_settled("check_transfer", recipe, within, str(delivery), (), 2)
        return None

    choices = product(_EARLIER, _SENT, ("passed", "missed"), (False, True), PARTIES)
    for each, params in cover([*map(Delivery._make, choices)], 3, make):
        words = [each.earlier, each.sent, each.minimum, *["both-hold"] * each.both_hold]
        yield ".".join([*words, each.caller.lower()]), params
