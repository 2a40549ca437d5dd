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


def too_old(allowed: int) -> str:
    return (
        f"which is more than {allowed} Business Day{'s' * (allowed != 1)} earlier; "
        "bring the file up to date, or raise --max-rate-age"
    )
