"""Dates as people write them."""

import re
from datetime import date

from .faults import quoted
from .numbers import Ambiguous

_MONTHS = {
    spelling: number
    for number, name in enumerate(
        ("january", "february", "march", "april", "may", "june", "july", "august", "september",
         "october", "november", "december"),
        1,
    )
    for spelling in (name, name[:3], name[:4])
}  # fmt: skip
_MIDNIGHT = re.compile(r"[ T]+(0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$")
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{1,2})|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"([0-9]{1,2}) ?([-/.]) ?([0-9]{1,2}) ?\2 ?([0-9]{4})\.?")
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})"
_NAMED = [
    re.compile(rf"{first}[-/. ]+{second}[-/., ]+(?P<year>[0-9]{{4}})")
    for first, second in ((_DAY, _MONTH), (_MONTH, _DAY))
]


def _day(year: str, month: str | int, day: str) -> str | None:
    try:
        return date(int(year), int(month), int(day)).isoformat()
    except ValueError:
        return None


def read_date(text: str) -> tuple[str, str | None]:
    """The date, and the order of day and month that it proves its file to use, if it does."""
    written = _MIDNIGHT.sub("", " ".join(text.split()))
    day, order = None, None
    if found := _YEAR_FIRST.fullmatch(written):
        day = _day(found[1], found[2] or found[4], found[3] or found[5])
    elif found := _YEAR_LAST.fullmatch(written):
        first, mark, second, year = found.groups()
        day, swapped = _day(year, second, first), _day(year, first, second)
        if mark == "." or day == swapped:
            pass  # nobody who writes 2. 3. 2026 means February
        elif day and swapped:
            raise Ambiguous({"day-first": day, "month-first": swapped})
        else:
            day, order = (day, "day-first") if day else (swapped, "month-first")
    else:
        for form in _NAMED:
            if (found := form.fullmatch(written.lower())) and found["month"] in _MONTHS:
                day = _day(found["year"], _MONTHS[found["month"]], found["day"])
    if day is None:
        raise ValueError(f"{quoted(text)} is not a date with its full year, such as 2026-03-02")
    return day, order
