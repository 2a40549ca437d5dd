"""Calendars, and days that lie close to a holiday."""

from datetime import date, timedelta

from margin_reference.model.agreement import Agreement
from margin_reference.rules.business_days import business_day_after, closed_days, is_business_day

from ..settled.facts import CALENDARS, YEARS
from .sketch import Sketch, written


def plus(day: date, days: int) -> date:
    return day + timedelta(days=days)


class Diary:
    """Agrees on the calendars, and picks the day around which a question is set."""

    def __init__(self, sketch: Sketch) -> None:
        self._sketch = sketch
        agreement = sketch.agreement
        agreement["calendars"] = list(sketch.one_of([CALENDARS[:1], CALENDARS[1:], CALENDARS]))
        self.day = self._anchor(sketch.between(YEARS[0], YEARS[-1]))
        if sketch.chance(20):
            agreement["holidays"] = [plus(self.day, sketch.between(0, 3))]
        self._agreement = Agreement.model_validate(written(agreement, sketch.rules.lacks))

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

    @property
    def business_day(self) -> date:
        return self.open_from(self.day)
