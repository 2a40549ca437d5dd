"""Days, months and instants, read from a step and written in one."""

from datetime import date, datetime, time, tzinfo
from zoneinfo import ZoneInfo

MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
ZONES = {
    "Brussels time": "Europe/Brussels",
    "Prague time": "Europe/Prague",
    "London time": "Europe/London",
    "New York time": "America/New_York",
    "Tokyo time": "Asia/Tokyo",
    "UTC": "UTC",
    "Z": "UTC",
}


class StepError(Exception):
    """A step that is unknown, or that makes no sense where it stands."""


def read_day(text: str) -> str:
    *weekday, number, month, year = text.split()
    try:
        day = date(int(year), MONTHS.index(month) + 1, int(number))
    except ValueError:
        raise StepError(f"there is no such day as {text}") from None
    if weekday and weekday[0] != WEEKDAYS[day.weekday()]:
        raise StepError(f"{number} {month} {year} is a {WEEKDAYS[day.weekday()]}")
    return day.isoformat()


def write_day(text: str) -> str:
    found = date.fromisoformat(text)
    return f"{WEEKDAYS[found.weekday()]} {found.day} {write_month(text)}"


def read_month(text: str) -> str:
    return read_day(f"1 {text}")[:7]


def write_month(text: str) -> str:
    return f"{MONTHS[int(text[5:7]) - 1]} {text[:4]}"


def read_instant(text: str) -> str:
    when, day = text.split(" on ")
    clock, place = when.split(" ", 1)
    try:
        zone: tzinfo | None
        zone = (
            ZoneInfo(ZONES[place])
            if place in ZONES
            else time.fromisoformat(f"00{place[3:]}").tzinfo
        )
        found = date.fromisoformat(read_day(day))
        instant = datetime.combine(found, time.fromisoformat(clock), zone).isoformat()
        return instant.replace("+00:00", "Z") if place == "Z" else instant
    except ValueError:
        raise StepError(f"there is no such time as {when}") from None


def write_instant(text: str, home: ZoneInfo) -> str:
    """In the annex's zone if it has that offset, since the offset is part of the question."""
    moment = datetime.fromisoformat(text)
    zone = "UTC" if not moment.utcoffset() else f"UTC{moment.isoformat()[-6:]}"
    # An hour that the clocks repeat would be read back as the first of the two.
    if moment.replace(tzinfo=home).utcoffset() == moment.utcoffset():
        zone = next((words for words, key in ZONES.items() if key == home.key), zone)
    zone = "Z" if text.endswith("Z") else zone
    return f"{moment.time().isoformat()} {zone} on {write_day(moment.date().isoformat())}"
