"""Lists that are read in part, taken to be sorted, or rid of their equal entries."""

import json
from collections.abc import Callable
from typing import Any

from ...suite.cases import Json
from ..mistake import Breaches, Family, Subject, cba, czech, each, ema, having, vm
from .capacity import EXPOSURE, INTEREST

SUBJECT = Subject()
ALL = "counts each of them"
Change = Callable[[list[Any]], list[Any]]


def _misread(field: str, id: str, description: str, breaches: Breaches, change: Change) -> None:
    @SUBJECT.misreading(id, Family.CAPACITY, description, breaches, field)
    def misread(params: Json) -> None:
        for part in having(params, field):
            lists = part[field].values() if isinstance(part[field], dict) else [part[field]]
            for entries in lists:
                entries[:] = change(entries)


def distinct(entries: list[Any]) -> list[Any]:
    """One of each, whatever their ids."""
    bare = (each | {"id": ""} if isinstance(each, dict) else each for each in entries)
    keys = (json.dumps(each, sort_keys=True) for each in bare)
    return list(dict(zip(keys, entries, strict=True)).values())


def _as_if_sorted(day: Callable[[Any], str]) -> Change:
    """Read as if sorted, an entry is overridden by any earlier-dated one that follows it."""
    return lambda entries: [
        each for n, each in enumerate(entries) if day(each) == min(map(day, entries[n:]))
    ]


for _field, _id, _what, _breaches in (
    ("transactions", "transactions", "Transactions", each(EXPOSURE, ALL)),
    ("margin", "margin", "items of Margin", each(EXPOSURE, ALL)),
    (
        "independent_amounts",
        "independent-amounts",
        "Independent Amounts",
        each("1(4) 1(1) 1(4)", ALL),
    ),
    ("pending_calls", "unmet-calls", "unmet calls", czech("1(3)", ALL)),
    ("delivery", "deliveries", "items of a delivery", each("2(3) 2(3) 2(3)", ALL)),
    ("replacement", "substitutes", "items of a substitute", each("3 3 3", ALL)),
    ("quotations", "quotations", "quotations", ema("5", ALL)),
    ("intended", "obligations", "obligations in an offset", vm("2(9)", ALL)),
):
    _misread(_field, f"equal-{_id}-merged", f"Counts equal {_what} once", _breaches, distinct)

_BY_DAY = "goes by their dates"
_EXCLUDED = each("2(2) 2(2) 2(2)", "counts Business Days, which exclude them all")
for _field, _id, _what, _breaches, _change in (
    ("balances", "balances", "balances", each(INTEREST, _BY_DAY), lambda each: each["from"]),
    ("reference_rates", "fixings", "fixings", each(INTEREST, _BY_DAY), lambda each: each["date"]),
    ("holidays", "holidays", "agreed holidays", _EXCLUDED, str),
):
    _description = f"Takes the {_what} to be in order of date"
    _misread(_field, f"{_id}-assumed-sorted", _description, _breaches, _as_if_sorted(_change))

_misread(
    "holidays",
    "first-holiday-only",
    "Reads only the first agreed holiday",
    _EXCLUDED,
    lambda entries: entries[:1],
)
_misread(
    "countries",
    "first-country-only",
    "Reads only the first of a party's countries",
    cba("2(5)", "accepts the government of any of them"),
    lambda entries: entries[:1],
)
_misread(
    "pending_calls",
    "last-unmet-call-only",
    "Reads only the last unmet call",
    czech("1(3)", "deducts them all"),
    lambda entries: entries[-1:],
)
_misread(
    "delivery",
    "two-items-delivered",
    "Reads only two items of a delivery",
    each("2(3) 2(3) 2(3)", ALL),
    lambda entries: entries[:2],
)
_misread(
    "interim_dates",
    "two-interim-dates",
    "Reads only two interim dates",
    czech("2(4)", "has interest paid on each of them"),
    lambda entries: entries[:2],
)
