"""Special Provisions on days and times."""

from calendar import monthrange
from datetime import date, datetime, timedelta
from functools import lru_cache
from typing import TYPE_CHECKING
from zoneinfo import ZoneInfo

from ..model.agreement import Agreement
from ..model.provisions import CutOff
from .business_days import business_day_after, business_day_before, is_business_day

if TYPE_CHECKING:
    from .edition import Edition


def moved(agreement: Agreement, day: date) -> date:
    """Where the business-day convention puts a date. Without one it stays."""
    convention = agreement.business_day_convention
    if convention in (None, "none") or is_business_day(agreement, day):
        return day
    following = business_day_after(agreement, day)
    if convention == "following":
        return following
    if convention == "modified_following" and following.month == day.month:
        return following
    return business_day_before(agreement, day)


def by_agreed_cut_off(
    edition: "Edition", agreement: Agreement, cut_off: CutOff, instant: datetime
) -> tuple[datetime, bool]:
    """The moment of receipt in the agreed zone, and whether it is early enough."""
    received = instant.astimezone(ZoneInfo(cut_off.zone))
    if received.time() == cut_off.time:
        return received, edition.meets_cut_off(agreement, edition.cut_off)
    return received, received.time() < cut_off.time


def after_agreed_days(agreement: Agreement, received: date, in_time: bool, days: int) -> date:
    """A late call counts as received on the next Business Day."""
    start = received if in_time else business_day_after(agreement, received)
    return business_day_after(agreement, start, days)


@lru_cache(maxsize=4096)  # asked again for each day that earns interest
def months_after(day: date, months: int) -> date:
    years, before = divmod(day.month - 1 + months, 12)
    year, month = day.year + years, before + 1
    return date(year, month, min(day.day, monthrange(year, month)[1]))


def agreed_interest_dates(agreement: Agreement, day: date) -> list[date] | None:
    """Those that are listed, or those that recur as far as the first after a day."""
    schedule = agreement.interest_schedule
    if schedule is None:
        return agreement.interest_dates
    dates = [schedule.first]
    while dates[-1] <= day:
        dates.append(months_after(schedule.first, len(dates) * schedule.every_months))
    return dates


def day_of_payment(agreement: Agreement, due: date) -> date:
    """When the interest that falls due on a date is actually paid."""
    schedule = agreement.interest_schedule
    if schedule and schedule.paid_on_business_day:
        eve = due - timedelta(days=1)
        return business_day_after(agreement, eve, schedule.paid_on_business_day)
    return moved(agreement, due)
