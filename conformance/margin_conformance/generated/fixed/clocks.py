"""Both changes of the clocks, in years in which a wrong rule for them gives another Sunday."""

from collections.abc import Iterator
from datetime import date, time

from ..strategies.days import plus
from . import days
from .plan import Planned

# March and October each have five Sundays in some of these and four in others. Older tables of
# zones end with 2037.
_YEARS = (2019, 2022, 2025, 2028, 2033, 2038)


def _last_sunday(year: int, month: int) -> date:
    last = date(year, month, 31)
    return plus(last, -(last.isoweekday() % 7))


def _call(name: str, day: date, in_summer: bool) -> Planned:
    """Just late in summer and just in time in winter, so the wrong offset changes the answer."""
    recipe = days.call(day, 60 if in_summer else -60, utc=True)
    return Planned(f"{name}-{day}", "transfer_deadline", recipe, {"calendars": ["TARGET"]})


def clock_changes() -> Iterator[Planned]:
    only = {"calendars": ["TARGET"]}
    for year in _YEARS:
        spring, autumn = _last_sunday(year, 3), _last_sunday(year, 10)
        # New York is on summer time here, and again on the Monday after the change in October.
        yield _call("between-us-and-eu", plus(spring, -11), in_summer=False)
        for name, sunday in (("spring", spring), ("autumn", autumn)):
            friday, monday = plus(sunday, -2), plus(sunday, 1)
            yield _call(f"before-{name}", friday, in_summer=sunday == autumn)
            yield _call(f"after-{name}", monday, in_summer=sunday == spring)
            if year in _YEARS[2::3]:
                yield Planned(f"duties-{monday}", "valuation_duties", days.duties(monday), only)
                yield Planned(f"dispute-{friday}", "dispute", days.dispute(friday), only)
                # With the offset of the day before, the call would fall on the other date.
                day, clock = (monday, time(0, 30)) if sunday == spring else (sunday, time(23, 30))
                recipe = days.call_at(day, clock)
                yield Planned(f"midnight-{day}", "transfer_deadline", recipe, only)
