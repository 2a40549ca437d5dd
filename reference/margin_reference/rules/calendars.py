"""The days on which each calendar is closed."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache
from typing import Any, NamedTuple

from ..model.errors import Problem, Refusal, missing

SATURDAY = 5
GOOD_FRIDAY, DAY_AFTER_ASCENSION = -2, 40


class Banks(NamedTuple):
    """When a country's banks are closed, beyond its national public holidays."""

    #: The subdivision in which its financial centre lies, where that has days of its own.
    centre: str | None = None
    #: Further categories of the `holidays` package.
    categories: tuple[str, ...] = ()
    #: Each is a month and a day.
    yearly: tuple[tuple[int, int], ...] = ()
    from_easter: tuple[int, ...] = ()
    #: A month, a day, and how many weekdays are closed from that day on.
    runs: tuple[tuple[int, int, int], ...] = ()
    #: The financial calendar of its payment system, which stands in for all of the above.
    system: str | None = None


_PUBLIC_HOLIDAYS_ONLY = "BG CZ EE FI FR GR HR HU IT LT LV MT NL PL PT RO SI SK"
BANKS = dict.fromkeys(_PUBLIC_HOLIDAYS_ONLY.split(), Banks()) | {
    "AT": Banks(yearly=((12, 24),)),
    "BE": Banks(categories=("bank",)),
    "CH": Banks("ZH", yearly=((1, 2),)),
    "CY": Banks(categories=("bank",)),
    "DE": Banks("HE", yearly=((12, 24), (12, 31))),
    "DK": Banks(yearly=((6, 5), (12, 24), (12, 31)), from_easter=(DAY_AFTER_ASCENSION,)),
    "ES": Banks("MD"),
    "GB": Banks("ENG"),
    "IE": Banks(from_easter=(GOOD_FRIDAY,), runs=((1, 1, 1), (3, 17, 1), (12, 25, 3))),
    "JP": Banks(categories=("bank",)),
    "LU": Banks(categories=("bank",)),
    "NO": Banks(yearly=((12, 24),)),
    "SE": Banks(categories=("de_facto",)),
    "US": Banks("NY", system="XFED"),
}
_PLACE = re.compile("([A-Z]{2})(?:-([A-Z0-9]{1,3}))?").fullmatch


def _place(calendar: str) -> tuple[str, str | None, Banks | None] | None:
    """The country, the subdivision, and the banks' days there if they are known."""
    if not (found := _PLACE(calendar)):
        return None
    country = "GB" if found[1] == "UK" else found[1]
    banks = BANKS.get(country)
    if banks and banks.system and found[2] not in (None, banks.centre):
        banks = None  # a state's own holidays do not close the payment system
    return country, found[2] or (banks.centre if banks else None), banks


def has_public_holidays_only(calendar: str) -> bool:
    """Whether it is a place whose banks may keep other days than the calendar gives."""
    place = _place(calendar)
    return place is not None and place[2] is None


@cache
def closed_days(calendar: str, year: int) -> frozenset[date]:
    try:
        days, banks = _listed(calendar, year)
    except NotImplementedError:
        cause = (
            f"{calendar!r} is neither TARGET nor a known country code such as CZ, subdivision "
            "such as GB-SCT, or financial calendar such as XNYS"
        )
        raise Refusal(Problem("invalid", ("agreement", "calendars"), cause)) from None
    if not days.start_year <= year <= days.end_year:
        raise missing("agreement", "calendars", cause=f"{calendar} is not known for {year}")
    return frozenset([*days, *_further(banks, year)])


def _listed(calendar: str, year: int) -> tuple[Any, Banks]:
    import holidays  # slow to import, and most questions need no calendar

    if not (place := _place(calendar)):
        market = "XECB" if calendar == "TARGET" else calendar
        if not any(market in names[1:] for names in holidays.registry.FINANCIAL.values()):
            raise NotImplementedError
        return holidays.financial_holidays(market, years=year), Banks()
    country, subdivision, banks = place[0], place[1], place[2] or Banks()
    if banks.system:
        return holidays.financial_holidays(banks.system, years=year), banks
    categories = ("public", *banks.categories)
    return holidays.country_holidays(country, subdivision, year, categories=categories), banks


def _further(banks: Banks, year: int) -> Iterator[date]:
    from dateutil.easter import easter

    yield from (date(year, month, day) for month, day in banks.yearly)
    yield from (easter(year) + timedelta(days) for days in banks.from_easter)
    for month, day, count in banks.runs:
        week = (date(year, month, day) + timedelta(days) for days in range(7))
        yield from [each for each in week if each.weekday() < SATURDAY][:count]
