"""The kinds of value that a step can hold, and how each is written."""

import re
from collections.abc import Callable
from datetime import date, datetime, time, tzinfo
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from ..cases import Json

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
}
GROUPS = {
    "the repos": "repos",
    "the securities loans": "securities_loans",
    "the derivatives": "derivatives",
    "the deposits and loans": "deposits_and_loans",
}


class StepError(Exception):
    """A step that is unknown, or that makes no sense where it stands."""


class Money(NamedTuple):
    currency: str
    amount: str


class Term(NamedTuple):
    pattern: str
    read: Callable[[str], Any]
    examples: tuple[str, ...]


def negated(amount: str) -> str:
    if not amount.strip("-0."):
        return amount.lstrip("-")
    return amount[1:] if amount.startswith("-") else f"-{amount}"


def _number(text: str) -> str:
    return text.replace(",", "")


def _money(text: str) -> Money:
    return Money(text[:3], _number(text[4:]))


def _day(text: str) -> date:
    *weekday, number, month, year = text.split()
    try:
        day = date(int(year), MONTHS.index(month) + 1, int(number))
    except ValueError:
        raise StepError(f"there is no such day as {text}") from None
    if weekday and weekday[0] != WEEKDAYS[day.weekday()]:
        raise StepError(f"{number} {month} {year} is a {WEEKDAYS[day.weekday()]}")
    return day


def _instant(text: str) -> str:
    when, day = text.split(" on ")
    clock, place = when.split(" ", 1)
    try:
        zone: tzinfo | None
        zone = (
            ZoneInfo(ZONES[place])
            if place in ZONES
            else time.fromisoformat(f"00{place[3:]}").tzinfo
        )
        return datetime.combine(_day(day), time.fromisoformat(clock), zone).isoformat()
    except ValueError:
        raise StepError(f"there is no such time as {when}") from None


def _asset(text: str) -> Json:
    if text.endswith('"'):
        quantity, security = text.split(" of ", 1)
        return {"security": security[1:-1], "quantity": _number(quantity)}
    return dict(_money(text.removesuffix(" in cash"))._asdict())


def _agent(text: str) -> str:
    return "third_party" if text == "a third party" else text[-1]


def _month(text: str) -> str:
    return _day(f"1 {text}").isoformat()[:7]


def _several(term: Term, *examples: str, none: str | None = None) -> Term:
    one = f"(?:{term.pattern})"
    pattern = f"{one}(?:(?:, | and ){one})*" + (f"|{none}" if none else "")
    return Term(
        pattern,
        lambda text: [] if text == none else [term.read(t) for t in re.split(", | and ", text)],
        examples,
    )


_NUMBER = r"(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?"
# Names are checked as they are read: listing them here would slow every pattern's compilation.
_MONTH = "[A-Z][a-z]+ [0-9]{4}"
_DAY = f"(?:[A-Z][a-z]+day )?[0-9]{{1,2}} {_MONTH}"
_ZONE = f"(?:{'|'.join(ZONES)}|UTC[+-][0-9]{{2}}:[0-9]{{2}})"
_NAME = '"[^"]+"'

_PARTY = Term("Party [AB]", lambda text: text[-1], ("Party A", "Party B"))
_DATE = Term(_DAY, lambda text: _day(text).isoformat(), ("2 March 2026", "Monday 9 March 2026"))
_CODE = Term("TARGET|[A-Z]{2}", str, ())

TERMS = {
    "party": _PARTY,
    "parties": _several(_PARTY, "Party B", "Party A and Party B", "nobody", none="nobody"),
    "agents": _several(
        Term("Party [AB]|a third party", _agent, ()), "Party A and Party B", "a third party"
    ),
    "money": Term(f"[A-Z]{{3}} {_NUMBER}", _money, ("EUR 100,000", "EUR 250,000.50")),
    "signed": Term(f"[A-Z]{{3}} -?{_NUMBER}", _money, ("EUR -500", "EUR 500")),
    "currency": Term("[A-Z]{3}", str, ("USD",)),
    "number": Term(_NUMBER, _number, ("1,000",)),
    "count": Term("[0-9]{1,3}", int, ("10",)),
    "percentage": Term(rf"-?{_NUMBER}%", _number, ("98%", "-0.5%")),
    "name": Term(_NAME, lambda text: text[1:-1], ('"Bund 2030"',)),
    "asset": Term(
        f"[A-Z]{{3}} {_NUMBER} in cash|{_NUMBER} of {_NAME}",
        _asset,
        ("EUR 500,000 in cash", '1,000 of "Bund 2030"'),
    ),
    "group": Term(
        f"{'|'.join(GROUPS)}|group {_NAME}",
        lambda text: GROUPS.get(text) or text[len('group "') : -1],
        (*GROUPS, 'group "Rates"'),
    ),
    "date": _DATE,
    "dates": _several(_DATE, "2 March 2026, 9 March 2026 and 16 March 2026"),
    "month": Term(_MONTH, _month, ("September 2022",)),
    "clock": Term("(?:[01][0-9]|2[0-3]):[0-5][0-9]", str, ("14:30",)),
    "instant": Term(
        rf"[0-9]{{2}}:[0-9]{{2}}(?::[0-9]{{2}}(?:\.[0-9]{{1,6}})?)? {_ZONE} on {_DAY}",
        _instant,
        (
            "11:59:59 Brussels time on Monday 2 March 2026",
            *(f"09:00 {zone} on 2 March 2026" for zone in [*list(ZONES)[1:], "UTC+05:30"]),
        ),
    ),
    "calendars": _several(_CODE, "TARGET", "TARGET and CZ"),
    "country": Term("[A-Z]{2}", str, ("CZ",)),
    "day_count": Term("ACT/360|ACT/365", str, ("ACT/360", "ACT/365")),
    "annex": Term(
        "this annex|another annex",
        lambda text: "this" if text == "this annex" else "other",
        ("this annex", "another annex"),
    ),
    "not": Term("(?: not)?", bool, ("", " not")),
}
