"""Every holiday, every Easter, and the days that a wrong calendar would close."""

from collections.abc import Iterator
from datetime import date
from itertools import islice

from margin_reference.rules.business_days import SATURDAY, closed_days

from ..settled.facts import CALENDARS, YEARS
from ..strategies.days import plus
from . import days
from .plan import Planned

TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SUNDAY = 1, 2, 3, 4, 6
#: From the present on, and then the past. The last December is left out with the year after it.
_YEARS = [*range(2026, YEARS[-1]), *range(YEARS[0] + 1, 2026)]
#: Holidays of neighbouring countries and of exchanges, by month and day or by days from Easter.
_NEIGHBOURS = [(1, 2), (1, 6), (3, 15), (5, 3), (5, 9), (6, 23), (7, 4), (7, 14), (7, 21), (8, 15)]
_NEIGHBOURS += [(9, 1), (10, 3), (10, 26), (10, 31), (11, 1), (11, 11), (12, 8), (12, 27), (12, 31)]
_MOVABLE = {"maundy-thursday": -3, "ascension": 39, "whit-monday": 50, "corpus-christi": 60}


def easter(year: int) -> date:
    """The Sunday between the two days that TARGET closes in March or April."""
    return plus(min(day for day in closed_days("TARGET", year) if day.month in (3, 4)), 2)


def _dated(calendar: str) -> list[tuple[int, int]]:
    """The month and day of each holiday that does not move with Easter."""
    closed = sorted(closed_days(calendar, _YEARS[0]))
    return [(day.month, day.day) for day in closed if abs(day - easter(day.year)).days > 2]


def _falling_on(month: int, number: int, *weekdays: int) -> Iterator[date]:
    found = (date(year, month, number) for year in _YEARS)
    return (day for day in found if day.weekday() in weekdays)


def _call(name: str, day: date, *calendars: str) -> Planned:
    recipe = days.call(day, days.EARLY)
    return Planned(f"{name}-{day}", "transfer_deadline", recipe, {"calendars": calendars})


def _count(name: str, day: date, *calendars: str) -> Planned:
    recipe = days.late_call_before(day)
    return Planned(f"{name}-over-{day}", "transfer_deadline", recipe, {"calendars": calendars})


def holidays() -> Iterator[Planned]:
    """Each in its own calendar, so that the other cannot hide it, and in two different years."""
    for calendar in CALENDARS:
        name, only = calendar.lower(), {"calendars": [calendar]}
        for month, number in _dated(calendar):
            first, second = islice(_falling_on(month, number, *range(SATURDAY)), 2)
            yield _call(name, first, calendar)
            yield _count(name, second, calendar)
            yield Planned(f"{name}-duties-{first}", "valuation_duties", days.duties(first), only)
            if number == 1:
                # The month before must end on a weekday, or its payment date might be moved.
                day = next(_falling_on(month, number, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY))
                yield Planned(f"{name}-interest-{day}", "interest", days.interest_before(day), only)


def easters() -> Iterator[Planned]:
    """A late call on the Thursday is counted over both Good Friday and Easter Monday."""
    for calendar in CALENDARS:
        name, only = calendar.lower(), {"calendars": [calendar]}
        for year in YEARS:
            friday = plus(easter(year), -2)
            yield Planned(
                f"{name}-{year}", "transfer_deadline", days.late_call_before(friday), only
            )
            if date(year, 3, 29) <= friday <= date(year, 4, 2):
                recipe = days.interest_before(date(year, 4, 1))
                yield Planned(f"{name}-interest-{year}", "interest", recipe, only)


def open_days() -> Iterator[Planned]:
    """With both calendars agreed, a day that either of them wrongly closes will show."""
    dated = {calendar: _dated(calendar) for calendar in CALENDARS}
    closed_somewhere = sorted({each for listed in dated.values() for each in listed})
    for calendar, own in dated.items():
        for month, number in closed_somewhere:
            if (month, number) not in own:
                day = next(_falling_on(month, number, *range(SATURDAY)))
                yield _call(calendar.lower(), day, calendar)
    for month, number in _NEIGHBOURS:
        yield _call("abroad", next(_falling_on(month, number, TUESDAY, WEDNESDAY)), *CALENDARS)
    yield _count("abroad", next(_falling_on(12, 31, FRIDAY)), *CALENDARS)
    for name, after in _MOVABLE.items():
        yield _call(name, plus(easter(_YEARS[0]), after), *CALENDARS)
        yield _count(name, plus(easter(_YEARS[1]), after), *CALENDARS)

    # Neither calendar makes up for a holiday that falls on a weekend.
    beside: dict[date, None] = {}
    for month, number in closed_somewhere:
        beside[plus(next(_falling_on(month, number, SUNDAY)), 1)] = None
    for month, number in ((5, 1), (10, 28), (12, 26)):
        saturday = next(_falling_on(month, number, SATURDAY))
        beside |= dict.fromkeys([plus(saturday, -1), plus(saturday, 2)])
    for day in beside:
        if (day.month, day.day) not in closed_somewhere:
            yield _call("not-observed", day, *CALENDARS)
