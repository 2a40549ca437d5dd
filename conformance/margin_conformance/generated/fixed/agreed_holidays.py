"""The holidays and the calendars that the parties have agreed, in each count of days."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import product

from ..capacities import DOZENS
from ..strategies import Recipe
from ..strategies.days import plus
from ..strategies.sketch import Sketch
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
    "first-of-dozens": (0, *range(41, 41 + 7 * (DOZENS - 1), 7)),
    "last-of-dozens": (*range(-20 - 7 * (DOZENS - 2), -19, 7), 0),
}
#: Tuesdays too. From 2017, every day on which TARGET is closed is a Czech holiday as well.
_ONLY_CZECH, _BOTH_CLOSED = date(2027, 9, 28), date(2029, 5, 1)
_CHOICES = (("TARGET",), ("CZ",), ("TARGET", "CZ"), ("CZ", "TARGET"))
_Ask = Callable[[Sequence[date]], Recipe]


def _counts(day: date, closed: int) -> dict[str, tuple[str, _Ask]]:
    eve, after = plus(day, -1), plus(day, closed)
    return {
        "call-in-time": ("transfer_deadline", lambda h: days.call(eve, days.EARLY, h)),
        "late-call": ("transfer_deadline", lambda h: days.call(eve, days.LATE, h)),
        "second-day": ("transfer_deadline", lambda h: days.call(plus(eve, -3), days.LATE, h)),
        "day-of-receipt": ("transfer_deadline", lambda h: days.call(day, days.EARLY, h)),
        "interest": ("interest", lambda h: days.interest_before(day, h)),
        "notice": ("ineligibility", lambda h: days.notice(eve, h)),
        "consultation": ("dispute", lambda h: days.dispute(eve, h)),
        "recalculation": ("dispute", lambda h: days.dispute(plus(eve, -3), h)),
        "previous-day": ("valuation_duties", lambda h: days.duties(after, h)),
        "valuation-date": ("valuation_duties", lambda h: days.duties(day, h)),
    }


def counts() -> Iterator[Planned]:
    """Only those in which the holidays change the edition's answer are asked."""
    for place, offsets in _LISTS.items():
        holidays = [plus(_DAY, each) for each in offsets]
        for name, (question, ask) in _counts(_DAY, sum(0 <= each < 7 for each in offsets)).items():
            yield Planned(f"{name}-{place}", question, ask(holidays), turns_on="holidays")


def _in_order(recipe: Recipe, calendars: Sequence[str]) -> Recipe:
    def ordered(sketch: Sketch) -> None:
        recipe(sketch)
        sketch.agreement["calendars"].sort(key=calendars.index)
        sketch.in_order = True

    return ordered


def under_each_calendar() -> Iterator[Planned]:
    for calendars, day in product(_CHOICES, (_ONLY_CZECH, _BOTH_CLOSED)):
        for name, (question, ask) in _counts(day, 1).items():
            # Interest is counted over the first days of a month, where no holiday is only Czech.
            if (day.day == 1) == (name == "interest") or (day.day == 1 and len(calendars) == 1):
                title = "-".join([name, *calendars, str(day)]).lower()
                recipe = _in_order(ask(()), calendars)
                yield Planned(title, question, recipe, {"calendars": calendars})
