"""Special Provisions in their less usual shapes, and in every question that they could reach.

A system is asked each of these only if it lists the election.
"""

from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import owed_to

from ...suite.cases import Json
from ..capacities import DOZENS
from ..strategies import books, market
from ..strategies.days import Diary, plus
from ..strategies.repertoire import OutOfReach
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from . import days
from .plan import Planned, Points

_POINTS = Points()
_MONDAY = date(2027, 6, 7)
#: A Saturday from which `following` and `modified_following` part ways.
_LAST_SATURDAY = date(2027, 7, 31)


def _elect(sketch: Sketch, **elections: object) -> None:
    sketch.needs(*elections)
    sketch.agreement |= elections


def _derivative(sketch: Sketch, value: Decimal, scope: str = "", name: str = "") -> books.Name:
    sketch.facts["valuation_date"], terms = _MONDAY, worth(sketch, "derivative", value)
    scope = books.agree_scope(sketch, scope or sketch.rules.default_scope)
    return books.trade_in_group(sketch, scope, "derivative", name, terms)


@_POINTS.add("transfer_deadline")
def _cut_off_on_the_half_hour(party: Party, sketch: Sketch) -> None:
    Diary(sketch, _MONDAY)
    _elect(sketch, cut_off={"time": "10:30", "zone": "Europe/London"})
    clock = time(10, 20 if party == "A" else 40)
    sketch.facts["received_at"] = datetime.combine(_MONDAY, clock, ZoneInfo("Europe/London"))


@_POINTS.add(
    "transfer_deadline",
    **{each: {"convention": each} for each in ("following", "modified_following", "preceding")},
)
def _agreed_day(party: Party, sketch: Sketch, convention: str) -> None:
    saturday = _LAST_SATURDAY if party == "A" else plus(_LAST_SATURDAY, -14)
    days.call(plus(saturday, -4), days.EARLY)(sketch)
    _elect(sketch, transfer_date=saturday, business_day_convention=convention)


@_POINTS.add("interest")
def _moved_over_agreed_holidays(party: Party, sketch: Sketch) -> None:
    due = date(2027, 6, 1)
    others = [plus(due, 7 * week) for week in range(2, DOZENS + 1)]
    days.interest_before(due, [due, *others] if party == "A" else [*others, due])(sketch)
    _elect(sketch, interest_dates=[due], business_day_convention="following")


@_POINTS.add("interest")
def _interest_is_not_rounded(party: Party, sketch: Sketch) -> None:
    days.interest_before(_MONDAY)(sketch)
    sketch.facts["held_by"] = party
    _elect(sketch, rounding={"multiple": "10000", "deliveries": "up", "returns": "up"})


@_POINTS.add("margin_call", **{each: {"way": each} for each in ("up", "down", "nearest", "none")})
def _rounded(party: Party, sketch: Sketch, way: str) -> None:
    """Party A calls for a delivery, and Party B for a return."""
    due = Decimal(730_000 if way == "up" else 770_000)
    if way == "nearest" and party == "A":
        due = Decimal(730_000)
    held = Decimal(2_000_000 * (party == "B"))
    books.hold_cash(sketch, held, _derivative(sketch, owed_to(party, due) + held))
    _elect(sketch, rounding={"multiple": "100000", "deliveries": way, "returns": way})


@_POINTS.add("margin_call")
def _limits_for_dozens_of_groups(party: Party, sketch: Sketch) -> None:
    limits = []
    for name in (f"Desk {number}" for number in range(1, DOZENS // 2 + 1)):
        _derivative(sketch, owed_to(party, sketch.round_sum(1000, 2000)), "named", name)
        limits += [
            {"group": name, "called_by": each, "threshold": sketch.round_sum(100, 900)}
            for each in PARTIES
        ]
    _elect(sketch, group_limits=limits)


def _own_list(party: Party, sketch: Sketch, share: bool) -> list[Json]:
    """Margin that only the other party's own list makes eligible."""
    sketch.needs("prices")
    assets = [market.holding(sketch, *each) for each in sketch.securities()[:6]]
    own = [
        {"given_by": giver, "security": asset["security"]}
        | {"valuation_percentage": sketch.percentage(70, 95) if share else None}
        for asset in assets
        for giver in (PARTIES if share else [other(party)])
    ]
    _elect(sketch, eligible_by_party=own)
    return assets


@_POINTS.add("margin_call")
def _long_list_for_each_party(party: Party, sketch: Sketch) -> None:
    group = _derivative(sketch, owed_to(party, sketch.round_sum(100, 900)))
    for asset in _own_list(party, sketch, share=True):
        market.hold(sketch, party, asset, group)


@_POINTS.add("check_transfer")
def _delivery_from_own_list(party: Party, sketch: Sketch) -> None:
    sketch.facts |= {"valuation_date": _MONDAY, "called_by": party}
    sketch.facts["amount_called"] = sketch.round_sum(90_000, 99_000)
    sketch.facts["delivery"] = _own_list(party, sketch, share=True)


@_POINTS.add("margin_return")
def _excess_from_own_list(party: Party, sketch: Sketch) -> None:
    if "excess-basis" not in sketch.rules.readings:
        raise OutOfReach("nothing comes back before discharge")
    group = _derivative(sketch, owed_to(other(party), sketch.round_sum(100, 900)))
    for asset in _own_list(party, sketch, share=True):
        market.hold(sketch, party, asset, group)


@_POINTS.add("margin_call")
def _one_of_several_events(party: Party, sketch: Sketch) -> None:
    _derivative(sketch, owed_to(party, sketch.round_sum(100, 400)))
    events: list[Json] = [{"event": each} for each in ("a merger", "a downgrade", "a default")]
    events[0 if party == "A" else -1]["continuing_for"] = [other(party)]
    minimum, sketch.in_order = sketch.round_sum(500, 900), True
    _elect(sketch, zero_limits_on=events, minimum_transfer_amount={party: minimum})


@_POINTS.add("independent_amount")
def _independent_amount_from_own_list(party: Party, sketch: Sketch) -> None:
    _derivative(sketch, sketch.round_sum(100, 900))
    for asset in _own_list(party, sketch, share=False):
        market.hold(sketch, party, asset | {"independent": True})
    agreed = {"in_favour_of": party, "amount": sketch.round_sum(90_000, 99_000)}
    sketch.agreement["independent_amounts"] = [agreed]


def _in_koruna(sketch: Sketch) -> None:
    """Unconverted, the minimum would stop a call for a million."""
    if sketch.base == "CZK":
        raise OutOfReach("the limits would need no conversion")
    minimum = dict.fromkeys(PARTIES, Decimal(5_000_000))
    _elect(sketch, limits_currency="CZK", minimum_transfer_amount=minimum)
    sketch.facts["limits_rate"] = "0.04"


@_POINTS.add("dispute")
def _converted_minimum_in_dispute(party: Party, sketch: Sketch) -> None:
    if sketch.takes("objected_on"):
        days.dispute(_MONDAY)(sketch)
        del sketch.facts["quotations"]
    sketch.facts["agent_figure"] = owed_to(party, Decimal(7_000_000))
    sketch.facts["disputing_figure"] = owed_to(party, Decimal(1_000_000))
    _in_koruna(sketch)


@_POINTS.add("two_agents")
def _converted_minimum_for_two(party: Party, sketch: Sketch) -> None:
    sketch.agreement["valuation_agents"] = list(PARTIES)
    figures = {party: Decimal(1_100_000), other(party): Decimal(-900_000)}
    sketch.facts |= {"group": sketch.default_group(), "own_figures": figures}
    _in_koruna(sketch)


def planned() -> Iterator[Planned]:
    return _POINTS.planned()
