"""What can be said of a question's facts, in words that follow "every failure"."""

import re
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple

from ..suite.cases import Case

#: Where two traits fit equally, the lower rank is told.
SIZE, CAPACITY, FACT, FIGURE, INCIDENT = range(5)
_FIELD = re.compile(r"[a-z_]+")
_NUMBER = re.compile(r"-?\d+(?:\.(\d+))?%?")
_DAY = re.compile(r"(\d{4}-\d\d-\d\d)(?:T(\d\d):\S*?(Z|[+-]\d\d:\d\d))?")
_NAMES = ("id", "group", "security", "issuer")
_TERMS = {"transactions": "Transactions", "margin": "items of Margin"}


class Trait(NamedTuple):
    rank: int
    #: For a measure, `{}` stands for the limit that the failures exceed.
    words: str


class _Traits(dict[Trait, Decimal | None]):
    def __init__(self) -> None:
        super().__init__()
        self.names: set[str] = set()
        self.currencies: set[str] = set()
        self.seen: set[tuple[str, str]] = set()

    def has(self, rank: int, words: str) -> None:
        self[Trait(rank, words)] = None

    def measures(self, rank: int, words: str, size: int | Decimal) -> None:
        trait = Trait(rank, words)
        self[trait] = max(self.get(trait) or Decimal(0), Decimal(size))

    def read(self, path: str, value: Any) -> None:
        if isinstance(value, dict):
            for key, each in value.items():
                if _FIELD.fullmatch(key) and path.rpartition(".")[2] not in (
                    "prices",
                    "securities",
                ):
                    inner = f"{path}.{key}".lstrip(".")
                    self.has(FACT, f"states `{inner}`")
                    self.read(inner, each)
                else:
                    if len(key) <= 3:  # a party or a currency
                        self.has(FACT, f"states `{path}` for {key}")
                    self.read(path, each)
        elif isinstance(value, list):
            self._list(path, value)
        elif isinstance(value, bool):
            self.has(FACT, f"has `{path}` set to {str(value).lower()}")
        elif value is not None and (path, str(value)) not in self.seen:
            self.seen.add((path, str(value)))
            self._text(path, str(value))

    def _list(self, path: str, entries: list[Any]) -> None:
        rank = SIZE if path == "transactions" else CAPACITY
        what = _TERMS.get(path, f"entries in `{path}`")
        self.measures(rank, f"has more than {{}} {what}", len(entries))
        days = [found[0] for each in entries if (found := _DAY.search(str(each)))]
        if path not in _TERMS and days != sorted(days):
            self.has(CAPACITY, f"has `{path}` out of date order")
        plain = {str(e | {"id": ""} if isinstance(e, dict) else e) for e in entries}
        if len(plain) < len(entries):
            self.has(FACT, f"has equal entries in `{path}`")
        for each in entries:
            self.read(path, each)

    def _text(self, path: str, text: str) -> None:
        if path.rpartition(".")[2] in _NAMES or not text.isascii():
            self.names.add(text)
        elif number := _NUMBER.fullmatch(text):
            figure, places = Decimal(text.rstrip("%")), len((number[1] or "").rstrip("0"))
            if figure <= 0:
                self.has(FACT, f"has a {'negative' if figure else 'zero'} `{path}`")
            self.measures(CAPACITY, f"has `{path}` to more than {{}} decimal places", places)
            self.measures(FIGURE, f"has `{path}` above {{}}{'%' * ('%' in text)}", abs(figure))
        elif moment := _DAY.fullmatch(text):
            day = date.fromisoformat(moment[1])
            for when in (f"on a {day:%A}", f"in {day:%B}", f"on {day.day} {day:%B}"):
                self.has(INCIDENT, f"has `{path}` {when}")
            self.measures(INCIDENT, f"has `{path}` after the year {{}}", day.year)
            if moment[2]:
                self.has(INCIDENT, f"has `{path}` with the offset {moment[3]}")
        else:
            self.has(FACT, f"has {text} as `{path}`")
            if re.fullmatch("[A-Z]{3}", text):
                self.currencies.add(text)


def _shared(one: str, other: str) -> int:
    """The length of their common beginning."""
    return next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), len(one))


def traits_of(case: Case) -> dict[Trait, Decimal | None]:
    """Each with its size, if it is a measure."""
    traits = _Traits()
    traits.read("", case.params)
    traits.has(FACT, f"asks `{case.question}`")
    if case.scenario:
        traits.has(INCIDENT, f"is a case of clause {case.clause}")
    for currency in traits.currencies:
        traits.has(FACT, f"involves {currency}")
    traits.measures(CAPACITY, "has more than {} currencies", len(traits.currencies))
    if names := sorted(traits.names):
        traits.measures(CAPACITY, "has a name of more than {} characters", max(map(len, names)))
        shared = [_shared(*pair) for pair in pairwise(names)]
        words = "has two names that begin with more than {} equal characters"
        traits.measures(CAPACITY, words, max(shared, default=0))
        if not all(map(str.isascii, names)):
            traits.has(CAPACITY, "has a name with a letter outside ASCII")
        if len({name.lower() for name in names}) < len(names):
            traits.has(CAPACITY, "has two names that differ only in case")
    for expected in case.expected.values():
        traits.measures(CAPACITY, "has more than {} groups", len(expected.get("groups", ())))
    return traits
