"""Tables of holidays and rules for summer time that are wrong on a few days only."""

import json
import re
from collections.abc import Callable
from datetime import UTC, date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from margin_reference.rules.business_days import closed_days
from margin_reference.rules.edition import Edition

from ...suite.cases import Json
from ..mistake import Breaches, Family, Subject, each
from .deadlines import DEADLINE, LOCAL_TIME, TRANSFER

SUBJECT = Subject()
COUNTS = f"{DEADLINE} interest valuation_duties ineligibility dispute"
AGREED = each(TRANSFER, "counts Business Days on the agreed calendars")
#: From a calendar's name and its right holidays in one year, to those that the system has.
Table = Callable[[str, frozenset[date]], set[date]]


def _wrong_table(id: str, description: str, table: Table) -> None:
    @SUBJECT.misreading(id, Family.TIME, description, AGREED, COUNTS)
    def listed_as_agreed_holidays(params: Json) -> None:
        agreement = params["agreement"]
        months = re.findall(r'"([0-9]{4})-([0-9]{2})', json.dumps(params))
        years = {int(year) + more for year, month in months for more in (0, month == "12")}
        right = [
            (name, closed_days(name, y)) for name in agreement.get("calendars", []) for y in years
        ]
        closed = set[date]().union(*(table(*each) for each in right))
        if closed != set[date]().union(*(days for _, days in right)):
            agreement["calendars"] = []
            agreement["holidays"] = [*agreement.get("holidays", []), *map(str, sorted(closed))]


def _good_friday(closed: frozenset[date]) -> date:
    return min(day for day in closed if day.month in (3, 4))


def _lacking(calendar: str, month: int, number: int) -> Table:
    return lambda name, closed: {
        day for day in closed if (name, day.month, day.day) != (calendar, month, number)
    }


for _calendar, _month, _number, _name in (
    ("CZ", 5, 8, "8 May"),
    ("CZ", 7, 5, "5 July"),
    ("CZ", 7, 6, "6 July"),
    ("CZ", 9, 28, "28 September"),
    ("CZ", 10, 28, "28 October"),
    ("CZ", 11, 17, "17 November"),
    ("CZ", 12, 24, "24 December"),
    ("TARGET", 5, 1, "1 May"),
    ("TARGET", 12, 26, "26 December"),
):
    _wrong_table(
        f"{_calendar}-lacks-{_name}".lower().replace(" ", "-"),
        f"Lacks {_name} in the {_calendar} calendar",
        _lacking(_calendar, _month, _number),
    )
_wrong_table(
    "cz-lacks-good-friday",
    "Lacks Good Friday in the CZ calendar, which has had it since 2016",
    lambda name, closed: {*closed} - {_good_friday(closed)} if name == "CZ" else {*closed},
)
_wrong_table(
    "easter-table-ends",
    "Knows no Easter after 2035",
    lambda _, closed: {day for day in closed if day.year <= 2035 or day.month not in (3, 4)},
)
_wrong_table(
    "ascension-and-whitsun-closed",
    "Closes on Ascension Day and Whit Monday",
    lambda _, closed: {*closed, *(_good_friday(closed) + timedelta(n) for n in (41, 52))},
)
_wrong_table(
    "new-years-eve-closed",
    "Closes on 31 December",
    lambda _, closed: {*closed, date(min(closed).year, 12, 31)},
)
_wrong_table(
    "sunday-holidays-observed",
    "Closes on the Monday after a holiday that falls on a Sunday",
    lambda _, closed: {*closed, *(day + timedelta(1) for day in closed if day.isoweekday() == 7)},
)


def _ignored_in(question: str, id: str, count: str, clauses: str) -> None:
    breaches: Breaches = each(clauses, "counts Business Days, which exclude them")
    description = f"Ignores the agreed holidays, but only {count}"

    @SUBJECT.misreading(
        f"agreed-holidays-ignored-{id}", Family.IGNORED, description, breaches, question
    )
    def ignore(params: Json) -> None:
        params["agreement"].pop("holidays", None)


_ignored_in(DEADLINE, "for-calls", "in the deadline for a call", TRANSFER)
_ignored_in("interest", "for-interest", "in the day on which interest is paid", "2(4) - -")
_ignored_in("ineligibility", "for-notices", "in a period of notice", "2(3) - 2(6)")
_ignored_in("dispute", "for-disputes", "in the timetable of a dispute", "5 - -")
_ignored_in("valuation_duties", "for-valuations", "in the days of a valuation", "1(4) 1(3) 1(3)")


def _wrong_summer(id: str, description: str, in_summer: Callable[[datetime], bool]) -> None:
    """`in_summer` takes an instant in the annex's own zone."""

    @SUBJECT.rule(id, Family.TIME, description, LOCAL_TIME, DEADLINE)
    class WrongSummer(Edition):
        def local(self, instant: datetime) -> datetime:
            right, hour = instant.astimezone(self.zone), timedelta(hours=1)
            shift = hour * (in_summer(right) - bool(right.dst()))
            moved = super().local(instant)
            return moved.astimezone(timezone((moved.utcoffset() or timedelta()) + shift))


def _fourth_sunday(year: int, month: int) -> datetime:
    earliest = datetime(year, month, 22, 1, tzinfo=UTC)
    return earliest + timedelta(6 - earliest.weekday())


_wrong_summer(
    "american-summer-time",
    "Changes the clocks on the days on which New York does",
    lambda instant: bool(instant.astimezone(ZoneInfo("America/New_York")).dst()),
)
_wrong_summer(
    "clocks-change-on-fourth-sunday",
    "Changes the clocks on the fourth Sunday of the month, not the last",
    lambda at: _fourth_sunday(at.year, 3) <= at < _fourth_sunday(at.year, 10),
)
_wrong_summer(
    "summer-time-table-ends",
    "Knows no summer time after 2037",
    lambda instant: instant.year <= 2037 and bool(instant.dst()),
)
