"""Business Days, from the calendars that the agreement names."""

from datetime import date, timedelta

from ..model.agreement import Agreement
from ..model.errors import missing
from ..model.values import YEARS
from .calendars import SATURDAY as SATURDAY
from .calendars import closed_days as closed_days
from .calendars import has_public_holidays_only


def calendar_warning(agreement: Agreement) -> str | None:
    """What to say beside a date that was counted on mere public holidays."""
    if not (places := list(filter(has_public_holidays_only, agreement.calendars or ()))):
        return None
    return (
        f"Check this date: only the public holidays of {' and '.join(places)} are known, and "
        "banks there may close on other days. List those under holidays in the agreement."
    )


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
