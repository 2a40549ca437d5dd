"""Deadlines, interest and the duties of a day."""

from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from zoneinfo import ZoneInfo

from margin_reference.model.values import PARTIES
from margin_reference.rules.interest import month_end

from . import market
from .days import Diary, plus
from .sketch import Sketch

# Summer time in New York and London is not always that of the annex, so it is written as an offset.
_OFFSETS = (0, 0, 0, 60, 120, -240, -300, -480, 330, 540, 780)


def cut_off(sketch: Sketch) -> time:
    """Any hour will do for a text that has none."""
    return getattr(sketch.rules, "cut_off", time(12))


def instant_near(sketch: Sketch, day: date, clock: time, zone: ZoneInfo, *seconds: int) -> str:
    """One of so many seconds from a time in the annex's zone, often written in another."""
    moment = datetime.combine(day, clock, zone) + timedelta(seconds=sketch.one_of(seconds))
    if sketch.chance(60):
        moment = moment.astimezone(timezone(timedelta(minutes=sketch.one_of(_OFFSETS))))
    return moment.isoformat()


def transfer_deadline(sketch: Sketch) -> None:
    diary = Diary(sketch)
    day = diary.business_day if sketch.chance(60) else diary.day
    clock = sketch.agreed_clock("notification_time", cut_off(sketch))
    seconds: tuple[int, ...] = (0, 0, 1, -1, sketch.between(2, 59), sketch.between(-7200, 7200))
    if sketch.chance(20):
        # Around midnight, the date of receipt depends on the zone.
        clock, seconds = time(0), (0, -1, sketch.between(-7200, -2), sketch.between(1, 3599))
    sketch.facts["received_at"] = instant_near(sketch, day, clock, sketch.rules.zone, *seconds)


def open_account(sketch: Sketch, month: date) -> str:
    """Who holds the cash in a month, and on what day count. Gives its currency."""
    currency = sketch.currency()
    market.specify(sketch, {"currency": currency})
    sketch.facts |= {"month": f"{month:%Y-%m}", "held_by": sketch.party(), "currency": currency}
    sketch.facts["day_count"] = sketch.one_of(("ACT/360", "ACT/365"))
    return currency


def interest(sketch: Sketch) -> None:
    diary, facts = Diary(sketch), sketch.facts
    # Mostly the month that ends just before the day, so that holidays meet the payment date.
    first = plus(diary.day, -10).replace(day=1)
    days = [plus(first, n) for n in range(month_end(first).day)]
    currency = open_account(sketch, first)

    opened = sketch.one_of([first, plus(first, -sketch.between(1, 20)), sketch.one_of(days)])
    later = [day for day in days if day > opened]
    changes = sorted(sketch.some_of(later, sketch.between(0, 3)))
    facts["balances"] = [
        {"from": day, "amount": sketch.any_sum(200, 40_000, currency)} for day in [opened, *changes]
    ]
    if changes and sketch.chance(20):
        facts["balances"][-1]["amount"] = Decimal(0)

    agreed = sketch.one_of([None, None, None, "spread", "rate"])
    if agreed:
        bounds = (-50, 25) if agreed == "spread" else (-60, 400)
        nil = "zeros" in sketch.traits and sketch.chance(50)
        figure = "0%" if nil else sketch.percentage(*bounds, "0.01")
        sketch.agreement["cash_interest"] = {agreed: figure}
    if agreed != "rate" or sketch.chance(50):
        # Low rates change sign within the month, with or without the Czech deduction.
        low, high = sketch.one_of([(-600, 700), (-100, 250), (-600, -50), (1500, 7000)])
        fixed = {diary.open_from(day) for day in sketch.some_of(days[1:], sketch.between(0, 4))}
        facts["reference_rates"] = [
            {"date": day, "rate": sketch.percentage(low, high, "0.001")}
            for day in [plus(first, -sketch.between(0, 3)), *sorted(fixed)]
        ]
    if sketch.chance(50):
        sketch.agreement["negative_interest"] = True
    moved = [*changes, sketch.one_of(days)]
    facts["interim_dates"] = sorted(
        {diary.open_from(day) for day in sketch.some_of(moved, sketch.between(0, 3))}
    )


def valuation_duties(sketch: Sketch) -> None:
    diary, facts = Diary(sketch), sketch.facts
    facts["date"] = day = diary.business_day if sketch.chance(60) else diary.day
    facts["exposure_in_favour_of"] = sketch.party()
    facts["figure_requested_by"] = sketch.parties()
    facts["statement_requested_by"] = sketch.parties()
    choices = [None, None, ["A"], ["B"], ["third_party"], list(PARTIES)]
    sketch.agreement["valuation_agents"] = sketch.one_of(choices)
    if sketch.chance(30):
        start = plus(day, sketch.one_of((0, 0, -7, 1, -1)))
        weekly = {diary.open_from(plus(start, 7 * week)) for week in range(3)}
        sketch.agreement["valuation_dates"] = sorted(weekly)
