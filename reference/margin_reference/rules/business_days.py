"""Business Days, from the calendars that the agreement names."""

from datetime import date, timedelta
from functools import cache

from ..model.agreement import Agreement
from ..model.errors import Problem, Refusal, missing
from ..model.values import YEARS

SATURDAY = 5


@cache
def closed_days(calendar: str, year: int) -> frozenset[date]:
    import holidays  # slow to import, and most questions need no calendar

    try:
        if calendar == "TARGET":
            days = holidays.financial_holidays("XECB", years=year)
        elif len(calendar) == 2 and calendar.isupper():
            days = holidays.country_holidays(calendar, years=year)
        else:
            raise NotImplementedError
    except NotImplementedError:
        cause = f"{calendar!r} is neither TARGET nor a known country code such as CZ"
        raise Refusal(Problem("invalid", ("agreement", "calendars"), cause)) from None
    if not days.start_year <= year <= days.end_year:
        raise missing("agreement", "calendars", cause=f"{calendar} is not known for {year}")
    return frozenset(days)


def is_business_day(agreement: Agreement, day: date) -> bool:
    if agreement.calendars is None:
        raise missing("agreement", "calendars", cause="is required to count Business Days")
    if day.year not in YEARS:
        raise missing("agreement", "calendars", cause=f"no Business Days are known for {day.year}")
    closed = [day in closed_days(calendar, day.year) for calendar in agreement.calendars]
    return day.weekday() < SATURDAY and not any(closed) and day not in agreement.holidays


def business_day_after(agreement: Agreement, day: date, count: int = 1) -> date:
    """The first, second, ... Business Day following a day, which need not be one itself."""
    for _ in range(count):
        day += timedelta(days=1)
        while not is_business_day(agreement, day):
            day += timedelta(days=1)
    return day


def business_day_before(agreement: Agreement, day: date) -> date:
    day -= timedelta(days=1)
    while not is_business_day(agreement, day):
        day -= timedelta(days=1)
    return day
