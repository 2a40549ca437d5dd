"""Dates as people write them."""

import re
from datetime import date, timedelta

from .faults import quoted
from .numbers import Ambiguous

_ENGLISH = "january february march april may june july august september october november december"
_FRENCH = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
_CZECH = "ledna února března dubna května června července srpna září října listopadu prosince"
_MONTHS = {
    spelling: number
    for names, lengths in ((_CZECH, ()), (_FRENCH, (3, 4, 5)), (_ENGLISH, (3, 4)))
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, *(name[:length] for length in lengths))
    if spelling != "jui"  # juin or juillet
}
_TIME = re.compile(
    r"(?:,? |T)(?P<hour>[01]?\d|2[0-3])(?::[0-5]\d){1,2}(?:[.,]\d+)?(?: ?[AP]M)?"
    r" ?(?:(?P<utc>Z|UTC|GMT|\+00:?00)|[+-]\d\d:?\d\d|CES?T)?$",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{1,2})|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"([0-9]{1,2}) ?([-/.]) ?([0-9]{1,2}) ?\2 ?([0-9]{4})\.?")
_DAY, _MONTH = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<month>[^\W\d_]{3,9})"
_NAMED = [
    re.compile(rf"{first}[-/. ]+{second}[-/., ]+(?P<year>[0-9]{{4}})")
    for first, second in ((_DAY, _MONTH), (_MONTH, _DAY))
] + [re.compile(rf"(?P<year>[0-9]{{4}})-?{_MONTH}-?{_DAY}")]


def _day(year: str, month: str | int, day: str) -> str | None:
    try:
        return date(int(year), int(month), int(day)).isoformat()
    except ValueError:
        return None


def read_date(text: str) -> tuple[str, str | None]:
    """The date, and the order of day and month that it proves its file to use, if it does."""
    written = " ".join(text.split())
    if clock := _TIME.search(written):
        if clock["utc"] and int(clock["hour"]) >= 22:
            cause = "may be the next day in Brussels and Prague; write the date alone"
            raise ValueError(f"{quoted(text)} {cause}")
        written = written[: clock.start()]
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
        if ":" in written:
            raise ValueError(f"{quoted(text)} has a time that cannot be read; write the date alone")
        if re.fullmatch(r"4\d{4}", written):
            meant = date(1899, 12, 30) + timedelta(int(written))
            cause = f"is not a date; it is probably a spreadsheet's number for {meant}"
            raise ValueError(f"{quoted(text)} {cause}, so format the column as dates")
        year = (
            ""
            if re.search(r"\d{4}", written) or not written[:1].isdigit()
            else " with its full year"
        )
        raise ValueError(f"{quoted(text)} is not a date{year}, such as 2026-03-02")
    return day, order


def possible_days(text: str) -> list[date]:
    """Each day that the text could be, if it is a date at all."""
    try:
        days = [read_date(text)[0]]
    except Ambiguous as doubt:
        days = list(doubt.meanings.values())
    except ValueError:
        days = []
    return [date.fromisoformat(each) for each in days]


def either_half_of_day(hour: str, minutes: str) -> str | None:
    """Why a time such as 3:30 cannot be taken as written: no desk works at that hour."""
    if len(hour) > 1 or not 1 <= int(hour) <= 6:
        return None
    afternoon = f"{int(hour) + 12}:{minutes}"
    return f"{hour}:{minutes} probably means {afternoon}; write that, or 0{hour}:{minutes}"
