"""A real agreement states all its elections on every day, and most must then change nothing.

These questions carry the other party's limits, or limits that have no part in the question.
"""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from margin_reference.model.values import PARTIES, ZERO, Party, other
from margin_reference.rules.money import owed_to

from ..strategies import books
from ..strategies.repertoire import OutOfReach
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from . import days
from .oddities import VAST
from .plan import Planned, Points

_POINTS = Points()
_MONDAY = date(2027, 6, 7)
_LIMITS = ("exposure_threshold", "minimum_transfer_amount")
_SIDES = {"others_limits": {"equal": False}, "equal_to_minimum": {"equal": True}}


def _limits(sketch: Sketch, caller: Party, equal: bool) -> None:
    """The payer's would stop any call. The caller has none, or a minimum of just what is due."""
    for election in _LIMITS:
        sketch.agreement[election] = {other(caller): 2 * VAST}
    sketch.agreement["minimum_transfer_amount"][caller] = VAST if equal else None


@_POINTS.add("margin_call", **_SIDES)
def _call(party: Party, sketch: Sketch, equal: bool, held: Decimal = ZERO) -> None:
    sketch.facts["valuation_date"] = _MONDAY
    scope = books.agree_scope(sketch, sketch.rules.default_scope)
    terms = worth(sketch, "derivative", owed_to(party, VAST))
    group = books.trade_in_group(sketch, scope, "derivative", terms=terms)
    books.hold_cash(sketch, owed_to(other(party), held), group)
    _limits(sketch, party, equal)


@_POINTS.add("two_agents", **_SIDES)
def _two_figures(party: Party, sketch: Sketch, equal: bool) -> None:
    apart = sketch.round_sum(10, 90)
    sketch.agreement["valuation_agents"] = list(PARTIES)
    sketch.facts["group"] = sketch.default_group()
    sketch.facts["own_figures"] = {party: VAST + apart, other(party): apart - VAST}
    _limits(sketch, party, equal)


@_POINTS.add("dispute", **_SIDES)
def _dispute(party: Party, sketch: Sketch, equal: bool) -> None:
    if sketch.takes("objected_on"):
        days.dispute(_MONDAY)(sketch)
        sketch.facts["quotations"] = [owed_to(party, 3 * VAST)]
    sketch.facts["agent_figure"] = owed_to(party, 3 * VAST)
    sketch.facts["disputing_figure"] = owed_to(party, VAST)
    _limits(sketch, party, equal)
    # The figures in a dispute have it in them already.
    books.agree_independent_amount(sketch, party, sketch.default_group())


@_POINTS.add("dispute")
def _dispute_over_who_owes(party: Party, sketch: Sketch) -> None:
    _dispute(party, sketch, equal=False)
    sketch.facts["disputing_figure"] *= -1
    sketch.agreement["exposure_threshold"][party] = sketch.round_sum(100, 900)


@_POINTS.add("margin_return")
def _discharge_of_one(party: Party, sketch: Sketch) -> None:
    _call(party, sketch, equal=True, held=sketch.round_sum(100, 900))
    sketch.facts["discharged"] = [{"party": party}]


@_POINTS.add("check_transfer", **_SIDES)
def _delivery(party: Party, sketch: Sketch, equal: bool) -> None:
    """The caller's threshold came off before the call was made, and does not come off again."""
    sketch.facts |= {"valuation_date": _MONDAY, "called_by": party}
    sketch.facts["amount_called"] = VAST + sketch.round_sum(10, 90)
    sketch.facts["delivery"] = [{"currency": sketch.base, "amount": VAST}]
    _limits(sketch, party, equal)
    sketch.agreement["exposure_threshold"][party] = VAST


@_POINTS.add("margin_return", **_SIDES)
def _excess(party: Party, sketch: Sketch, equal: bool) -> None:
    if "excess-basis" not in sketch.rules.readings:
        raise OutOfReach("nothing comes back before discharge")
    _call(party, sketch, equal, VAST)


@_POINTS.add("interest")
def _interest(party: Party, sketch: Sketch) -> None:
    days.interest_before(_MONDAY)(sketch)
    sketch.facts["held_by"] = party
    sketch.agreement |= {election: dict.fromkeys(PARTIES, VAST) for election in _LIMITS}


def planned() -> Iterator[Planned]:
    return _POINTS.planned()
