"""The protocol's plain values: how each is written, and what is said when it is not."""

import re
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from typing import Annotated, Any, Literal, TypeVar
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, WithJsonSchema

T = TypeVar("T")

Party = Literal["A", "B"]
PARTIES: tuple[Party, Party] = ("A", "B")
ZERO = Decimal(0)
ONE = Decimal(1)
YEARS = range(1900, 2200)
#: Marks a field that a system meets only if it lists the name in `describe`.
IF_LISTED = "if listed"
#: Marks a field of an answer that only some election gives a value.
ONLY_IF_ANY = "only if any"

_DIGITS = r"[0-9]{1,20}(?:\.[0-9]{1,20})?"
_NUMBER = rf"-?{_DIGITS}"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"
_INSTANT = (
    rf"{_DATE}[Tt ][0-9]{{2}}:[0-9]{{2}}:[0-9]{{2}}(\.[0-9]+)?([Zz]|[+-][0-9]{{2}}:[0-9]{{2}})"
)


def other(party: Party) -> Party:
    return "B" if party == "A" else "A"


class Facts(BaseModel):
    """Anything that a question states. An unknown field is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _written(pattern: str, wanted: str, read: Callable[[str], T]) -> Callable[[Any], T]:
    matches = re.compile(pattern).fullmatch

    @lru_cache(maxsize=1024)  # a book repeats its currencies, dates and percentages
    def from_text(text: str) -> T:
        if not matches(text):
            raise ValueError(f"{text[:60]!r} is not {wanted}")
        return read(text)

    def validate(value: Any) -> T:
        if not isinstance(value, str):
            kind = "a number" if type(value) in (int, float, Decimal) else repr(value)[:40]
            raise ValueError(f"must be a string holding {wanted}, not {kind}")
        return from_text(value)

    return validate


def _schema(pattern: str, **more: str) -> WithJsonSchema:
    return WithJsonSchema({"type": "string", "pattern": f"^{pattern}$", **more})


def _not_negative(text: str) -> Decimal:
    number = Decimal(text)
    if number < ZERO:
        raise ValueError(f"must not be negative, and is {text}")
    return number


def _positive(text: str) -> Decimal:
    number = Decimal(text)
    if number <= ZERO:
        raise ValueError(f"must be more than zero, and is {text}")
    return number


def _rate(text: str) -> Decimal:
    return Decimal(text[:-1] + "E-2")


def _ratio(text: str) -> Decimal:
    if _rate(text) < ZERO:
        raise ValueError(f"must not be negative, and is {text}")
    return _rate(text)


def _share(text: str) -> Decimal:
    if not ZERO <= _rate(text) <= ONE:
        raise ValueError(f"must lie between 0% and 100%, and is {text}")
    return _rate(text)


def _in_range(day: date) -> None:
    if day.year not in YEARS:
        raise ValueError(f"the year {day.year} is outside {YEARS[0]} to {YEARS[-1]}")


def _date(text: str) -> date:
    day = date.fromisoformat(text)
    _in_range(day)
    return day


def _instant(text: str) -> datetime:
    moment = datetime.fromisoformat(text.upper())
    _in_range(moment)
    return moment


def _zone(text: str) -> str:
    try:
        return ZoneInfo(text).key
    except (ZoneInfoNotFoundError, OSError, ValueError):
        raise ValueError(f'{text!r} is not a time zone such as "Europe/London"') from None


_ZONE = "(UTC|[A-Za-z]{1,20}(/[A-Za-z0-9_+-]{1,30}){1,2})"
_A_NUMBER = 'a decimal number such as "1250000.50" (at most 20 digits each side of the point)'
_A_PERCENTAGE = 'a percentage with its % sign, such as "98%"'
_AN_INSTANT = 'an instant with an offset, such as "2026-03-02T11:00:00+01:00"'
_CLOCK = "([01][0-9]|2[0-3]):[0-5][0-9]"
_MONTH = "[0-9]{4}-(0[1-9]|1[0-2])"

Signed = Annotated[Decimal, PlainValidator(_written(_NUMBER, _A_NUMBER, Decimal)), _schema(_NUMBER)]
Amount = Annotated[
    Decimal, PlainValidator(_written(_NUMBER, _A_NUMBER, _not_negative)), _schema(_DIGITS)
]
Positive = Annotated[
    Decimal, PlainValidator(_written(_NUMBER, _A_NUMBER, _positive)), _schema(_DIGITS)
]
Rate = Annotated[
    Decimal, PlainValidator(_written(f"{_NUMBER}%", _A_PERCENTAGE, _rate)), _schema(f"{_NUMBER}%")
]
Ratio = Annotated[
    Decimal, PlainValidator(_written(f"{_NUMBER}%", _A_PERCENTAGE, _ratio)), _schema(f"{_DIGITS}%")
]
Share = Annotated[
    Decimal, PlainValidator(_written(f"{_NUMBER}%", _A_PERCENTAGE, _share)), _schema(f"{_DIGITS}%")
]
Day = Annotated[
    date,
    PlainValidator(_written(_DATE, 'a date such as "2026-03-02"', _date)),
    _schema(_DATE, format="date"),
]
Instant = Annotated[
    datetime,
    PlainValidator(_written(_INSTANT, _AN_INSTANT, _instant)),
    _schema(_INSTANT, format="date-time"),
]
Clock = Annotated[
    time,
    PlainValidator(_written(_CLOCK, 'a time such as "12:00"', time.fromisoformat)),
    _schema(_CLOCK),
]
Month = Annotated[
    date,
    PlainValidator(_written(_MONTH, 'a month such as "2022-09"', lambda t: _date(f"{t}-01"))),
    _schema(_MONTH),
]
Currency = Annotated[
    str,
    PlainValidator(_written("[A-Z]{3}", 'a currency code such as "EUR"', str)),
    _schema("[A-Z]{3}"),
]
Country = Annotated[
    str,
    PlainValidator(_written("[A-Z]{2}", 'a country code such as "CZ"', str)),
    _schema("[A-Z]{2}"),
]
Zone = Annotated[
    str,
    PlainValidator(_written(_ZONE, 'a time zone such as "Europe/London"', _zone)),
    _schema(_ZONE),
]
Name = Annotated[str, Field(strict=True, min_length=1)]
Flag = Annotated[bool, Field(strict=True)]
