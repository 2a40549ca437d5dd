"""How old a rate is."""

from datetime import date, timedelta

from margin_reference import Refusal
from margin_reference.model.agreement import Agreement
from margin_reference.rules.business_days import SATURDAY, is_business_day


def is_open(agreement: Agreement, day: date) -> bool:
    """Any weekday will do where the calendars cannot say, as that makes a rate seem older."""
    try:
        return is_business_day(agreement, day)
    except Refusal:
        return day.weekday() < SATURDAY


def is_stale(agreement: Agreement, dated: date, wanted: date, allowed: int) -> bool:
    """Whether more Business Days than are allowed have come since the rate's own date."""
    age = 0
    while wanted > dated and age <= allowed:
        age += is_open(agreement, wanted)
        wanted -= timedelta(days=1)
    return age > allowed


def earliest_allowed(agreement: Agreement, wanted: date, allowed: int) -> date:
    """The first day whose figures are not stale."""
    for _ in range(min(allowed, 1000) + 1):
        while not is_open(agreement, wanted):
            wanted -= timedelta(days=1)
        wanted -= timedelta(days=1)
    return wanted + timedelta(days=1)


def too_old(allowed: int) -> str:
    return (
        f"which is more than {allowed} Business Day{'s' * (allowed != 1)} earlier; "
        "bring the file up to date, or raise --max-rate-age"
    )
