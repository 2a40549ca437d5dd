"""The holidays and the calendars that the parties have agreed, in each count of days."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import count, product

from margin_reference.rules.business_days import SATURDAY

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
    "two-weeks": (*range(4), *range(6, 11)),
    "first-of-dozens": (0, *range(41, 41 + 7 * (DOZENS - 1), 7)),
    "last-of-dozens": (*range(-20 - 7 * (DOZENS - 2), -19, 7), 0),
}
#: Tuesdays too. From 2017, every day on which TARGET is closed is a Czech holiday as well.
_ONLY_CZECH, _BOTH_CLOSED = date(2027, 9, 28), date(2029, 5, 1)
_CHOICES = (("TARGET",), ("CZ",), ("TARGET", "CZ"), ("CZ", "TARGET"))
_ONE_OF_EACH = ("call-in-time", "late-call", "interest", "notice", "consultation", "valuation-date")
#: For each currency, a day on which only its own banks are closed.
_OWN_HOLIDAYS = {
    "USD": date(2026, 11, 26),
    "CZK": date(2026, 10, 28),
    "GBP": date(2027, 12, 28),
    "CHF": date(2028, 8, 1),
    "JPY": date(2026, 11, 3),
    "HUF": date(2026, 10, 23),
    "PLN": date(2026, 11, 11),
}
#: Christmas Eve, New Year's Eve, 2 January, and the Monday after a holiday on a Sunday.
_OPEN_UNDER_TARGET = (date(2030, 12, 24), date(2030, 12, 31), date(2032, 1, 2), date(2033, 5, 2))
_LABOR_DAY = date(2025, 9, 1)
_Ask = Callable[[Sequence[date]], Recipe]


def _counts(day: date, closed: int, eve: date | None = None) -> dict[str, tuple[str, _Ask]]:
    eve, after = eve or plus(day, -1), plus(day, closed)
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


def _closed(offsets: Sequence[int]) -> int:
    """How many days pass from `_DAY` until business opens again."""
    return next(n for n in count() if n not in offsets and plus(_DAY, n).weekday() < SATURDAY)


def counts() -> Iterator[Planned]:
    """Only those in which the holidays change the edition's answer are asked."""
    for place, offsets in _LISTS.items():
        holidays = [plus(_DAY, each) for each in offsets]
        for name, (question, ask) in _counts(_DAY, _closed(offsets)).items():
            yield Planned(f"{name}-{place}", question, ask(holidays), turns_on="holidays")
    # The count runs into a year whose calendar a system may not have loaded.
    new_year = date(2029, 1, 2)
    for name, (question, ask) in _counts(new_year, 1, date(2028, 12, 29)).items():
        if name not in ("second-day", "recalculation"):
            yield Planned(f"{name}-new-year", question, ask([new_year]), turns_on="holidays")
    # The same dates of another year, and the Sunday before, close nothing.
    others = [*(plus(_DAY, each - 365) for each in range(-1, 3)), plus(_DAY, -2)]
    for name, (question, ask) in _counts(_DAY, 0).items():
        if name in _ONE_OF_EACH:
            yield Planned(f"{name}-other-days", question, ask(others))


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


def _in_currency(recipe: Recipe, currency: str) -> Recipe:
    def converted(sketch: Sketch) -> None:
        sketch.base = sketch.agreement["base_currency"] = currency
        recipe(sketch)
        if "currency" in sketch.facts:
            sketch.facts["currency"] = currency

    return converted


def whatever_the_currency() -> Iterator[Planned]:
    """Only the agreed calendar counts, and not that of the currency."""
    for place, (currency, day) in enumerate(_OWN_HOLIDAYS.items()):
        counts = _counts(day, 1) | {"interest": _counts(_LABOR_DAY, 1)["interest"]}
        for name in _ONE_OF_EACH[1:] if place < 2 else ["late-call"]:
            question, recipe = counts[name][0], _in_currency(counts[name][1](()), currency)
            yield Planned(f"{name}-{currency.lower()}", question, recipe, {"calendars": ["TARGET"]})


def open_in_each_count() -> Iterator[Planned]:
    """`calendars.open_days` asks such days as deadlines only."""
    for day in _OPEN_UNDER_TARGET:
        eve = plus(day, -3 if day.weekday() == 0 else -1)
        for name, (question, ask) in _counts(day, 0, eve).items():
            if name in _ONE_OF_EACH[2:] and (name != "interest" or day.day == 2):
                yield Planned(f"{name}-{day}", question, ask(()), {"calendars": ["TARGET"]})
