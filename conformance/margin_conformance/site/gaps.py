"""How far apart two answers to one question are, in money and in time."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from ..suite.cases import Json
from .wording import counted, money

_DATES = (
    "due_date",
    "securities_due_date",
    "effective_date",
    "return_by",
    "undisputed_by",
    "results_by",
)
_VALUES = ("shortfall", "margin_value")


class Gap(NamedTuple):
    currency: str
    amount: Decimal
    days: int

    def __str__(self) -> str:
        parts = [money(self.currency, self.amount)] if self.amount else []
        return " and ".join([*parts, *([counted(self.days, "calendar day")] if self.days else [])])


def _transfers(value: Any) -> Iterator[Json]:
    if isinstance(value, list):
        for each in value:
            yield from _transfers(each)
    elif isinstance(value, dict):
        yield from [value] if "to" in value else _transfers(value.get("transfer"))


def _sums(result: Json) -> dict[tuple[str, str], Decimal]:
    """For each field: what each party receives, and the balance between them."""
    sums: dict[tuple[str, str], Decimal] = defaultdict(Decimal)
    for field, value in result.items():
        if field in _VALUES:
            sums[field, ""] = Decimal(value)
        for each in _transfers(value):
            amount = Decimal(each["amount"])
            sums[field, each["to"]] += amount
            sums[field, "net"] += amount if each["to"] == "A" else -amount
    return sums


def _dates(result: Json) -> dict[str, date]:
    found = {name: result.get(name) for name in _DATES}
    found["securities_due_date"] = found["securities_due_date"] or found["due_date"]
    found["paid"] = result["payments"][-1]["date"] if result.get("payments") else None
    return {name: date.fromisoformat(each[:10]) for name, each in found.items() if each}


def gap_between(one: Json, another: Json, currency: str) -> Gap:
    """The largest difference in any sum that moves or counts, and in any date that both give."""
    sums, other_sums = _sums(one), _sums(another)
    dates, other_dates = _dates(one), _dates(another)
    amounts = [abs(sums[key] - other_sums[key]) for key in {*sums, *other_sums}]
    days = [abs((dates[name] - other_dates[name]).days) for name in dates.keys() & other_dates]
    return Gap(currency, max(amounts, default=Decimal(0)), max(days, default=0))
