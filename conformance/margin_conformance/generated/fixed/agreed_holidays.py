"""Holidays that the parties have agreed, in each count of days."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from ..strategies import Recipe
from ..strategies.days import plus
from . import days
from .plan import Planned

#: A Tuesday and the first of a month, with no public holiday for weeks on either side.
_DAY = date(2026, 9, 1)
#: The days closed, counted from `_DAY`. Those that matter stand in each place of the list.
_LISTS = {
    "first": (0, 41, -20),
    "middle": (41, -20, 0, 42, -21),
    "last": (41, -20, 41, 0),
    "consecutive": (2, 41, 0, 1),
}
_Ask = Callable[[Sequence[date]], Recipe]


def _counts(closed: int) -> dict[str, tuple[str, _Ask]]:
    eve, after = plus(_DAY, -1), plus(_DAY, closed)
    return {
        "call-in-time": ("transfer_deadline", lambda h: days.call(eve, days.EARLY, h)),
        "late-call": ("transfer_deadline", lambda h: days.call(eve, days.LATE, h)),
        "second-day": ("transfer_deadline", lambda h: days.call(plus(eve, -3), days.LATE, h)),
        "day-of-receipt": ("transfer_deadline", lambda h: days.call(_DAY, days.EARLY, h)),
        "interest": ("interest", lambda h: days.interest_before(_DAY, h)),
        "notice": ("ineligibility", lambda h: days.notice(eve, h)),
        "consultation": ("dispute", lambda h: days.dispute(eve, h)),
        "recalculation": ("dispute", lambda h: days.dispute(plus(eve, -3), h)),
        "previous-day": ("valuation_duties", lambda h: days.duties(after, h)),
        "valuation-date": ("valuation_duties", lambda h: days.duties(_DAY, h)),
    }


def counts() -> Iterator[Planned]:
    """Only those in which the holidays change the edition's answer are asked."""
    for place, offsets in _LISTS.items():
        holidays = [plus(_DAY, each) for each in offsets]
        for name, (question, ask) in _counts(sum(0 <= each < 7 for each in offsets)).items():
            yield Planned(f"{name}-{place}", question, ask(holidays), turns_on="holidays")
