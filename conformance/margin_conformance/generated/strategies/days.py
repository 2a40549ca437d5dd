"""Calendars, and days that lie close to a holiday."""

from collections.abc import Sequence
from datetime import date, timedelta

from margin_reference.model.agreement import Agreement
from margin_reference.rules.business_days import (
    business_day_after,
    business_day_before,
    closed_days,
    is_business_day,
)

from ..settled.facts import CALENDARS, YEARS
from .sketch import Sketch, written

_FOR_DAYS = ("edition", "base_currency", "calendars", "holidays")


def plus(day: date, days: int) -> date:
    return day + timedelta(days=days)


class Diary:
    """Agrees on the calendars, and picks the day around which a question is set.

    Where the day is given, all the repertoire's calendars are agreed, with the holidays given.
    """

    def __init__(
        self, sketch: Sketch, day: date | None = None, holidays: Sequence[date] = ()
    ) -> None:
        self._sketch = sketch
        agreement, calendars = sketch.agreement, list(sketch.repertoire.calendars)
        if day is None:
            calendars = sketch.some_of(calendars, sketch.one_of((1, 1, 2)))
            day = sketch.anchor() or self._anchor(sketch.between(YEARS[0], YEARS[-1]))
            count = sketch.one_of((1, 3, 5)) if sketch.chance(25) else 0
            holidays = [plus(day, sketch.between(-1, 2 + n)) for n in range(count)]
        self.day = day
        agreement |= {"calendars": calendars, "holidays": list(holidays)}
        # Read back, as a sketch on a bank's own agreement keeps that one's calendars.
        days = {name: sketch.agreement.get(name) for name in _FOR_DAYS}
        self._agreement = Agreement.model_validate(
            written(days, sketch.repertoire.lacks - {"calendars"})
        )

    def _anchor(self, year: int) -> date:
        sketch = self._sketch
        if sketch.chance(50):
            # Of either calendar, since one that is not agreed must make no difference.
            holiday = sketch.one_of(sorted(closed_days(sketch.one_of(CALENDARS), year)))
            return plus(holiday, sketch.between(-4, 2))
        if sketch.chance(25):
            # The clocks change in the last week of these months.
            return plus(date(year, sketch.one_of((3, 10)), 22), sketch.between(0, 12))
        return plus(date(year, 1, 1), sketch.between(0, 364))

    def open_from(self, day: date) -> date:
        return day if is_business_day(self._agreement, day) else self.after(day)

    def after(self, day: date, count: int = 1) -> date:
        return business_day_after(self._agreement, day, count)

    def before(self, day: date) -> date:
        return business_day_before(self._agreement, day)

    @property
    def business_day(self) -> date:
        return self.open_from(self.day)
