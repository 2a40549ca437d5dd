"""Recipes that put one question about a day that is given."""

from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta

from ..strategies import Recipe, market
from ..strategies.days import Diary, plus
from ..strategies.sketch import Sketch
from ..strategies.timing import cut_off, open_account

#: Seconds from the cut-off, well clear of it and of any mistake about the zone.
EARLY, LATE = -3 * 3600, 4 * 3600


def _diary(sketch: Sketch, day: date, holidays: Sequence[date]) -> Diary:
    sketch.needs(*["holidays"] if holidays else ())
    sketch.in_order = bool(holidays)
    return Diary(sketch, day, holidays)


def call(day: date, seconds: int, holidays: Sequence[date] = (), *, utc: bool = False) -> Recipe:
    """A call received so many seconds from the cut-off."""

    def recipe(sketch: Sketch) -> None:
        _diary(sketch, day, holidays)
        moment = datetime.combine(day, cut_off(sketch), sketch.rules.zone)
        moment += timedelta(seconds=seconds)
        text = (moment.astimezone(UTC) if utc else moment).isoformat()
        # RFC 3339 has two ways of writing UTC.
        sketch.facts["received_at"] = text.replace("+00:00", "Z") if day.year % 2 else text

    return recipe


def call_at(day: date, clock: time) -> Recipe:
    """A call at a local time, written in UTC, where it may bear another date."""

    def recipe(sketch: Sketch) -> None:
        Diary(sketch, day)
        moment = datetime.combine(day, clock, sketch.rules.zone)
        sketch.facts["received_at"] = moment.astimezone(UTC).isoformat()

    return recipe


def late_call_before(day: date) -> Recipe:
    """The count of days runs over this one."""

    def recipe(sketch: Sketch) -> None:
        call(Diary(sketch, day).before(day), LATE)(sketch)

    return recipe


def interest_before(day: date, holidays: Sequence[date] = ()) -> Recipe:
    """Interest for the month before the day's, which an edition may pay a few days later."""

    def recipe(sketch: Sketch) -> None:
        _diary(sketch, day, holidays)
        first = plus(day.replace(day=1), -1).replace(day=1)
        amount = sketch.round_sum(1000, 9000, open_account(sketch, first))
        sketch.facts["balances"] = [{"from": first, "amount": amount}]
        sketch.facts["reference_rates"] = [{"date": first, "rate": "3%"}]

    return recipe


def duties(day: date, holidays: Sequence[date] = ()) -> Recipe:
    def recipe(sketch: Sketch) -> None:
        _diary(sketch, day, holidays)
        sketch.facts |= {"date": day, "exposure_in_favour_of": sketch.party()}

    return recipe


def dispute(due: date, holidays: Sequence[date] = ()) -> Recipe:
    """An objection on the Due Date, which runs its whole course."""

    def recipe(sketch: Sketch) -> None:
        sketch.needs("objected_on")
        _diary(sketch, due, holidays)
        claimed = sketch.round_sum(600, 900)
        sketch.facts |= {"agent_figure": claimed, "disputing_figure": sketch.round_sum(100, 500)}
        sketch.facts |= {"due_date": due, "objected_on": due, "quotations": [claimed]}

    return recipe


def notice(delivered: date, holidays: Sequence[date] = ()) -> Recipe:
    """It names the fifth weekday after its delivery, which any holiday makes too soon."""

    def recipe(sketch: Sketch) -> None:
        diary, holder = _diary(sketch, delivered, holidays), sketch.party()
        stated = diary.open_from(plus(delivered, 7))
        sketch.facts |= {
            "valuation_date": stated,
            "item": {"id": "M1", "held_by": holder, **market.eligible_asset(sketch)},
            "notice": {"given_by": holder, "delivered_on": delivered, "stated_date": stated},
        }

    return recipe
