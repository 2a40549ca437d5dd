"""A question part-way through being drawn."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache
from typing import Any, TypeVar, cast

from hypothesis import strategies as st

from margin_reference.model.values import PARTIES, Party
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import minor_unit

from ...suite.cases import Json

T = TypeVar("T")

#: Roughly what a euro buys, so that rates and sums are of a believable size.
PER_EURO = {
    "EUR": Decimal(1),
    "CZK": Decimal(25),
    "USD": Decimal("1.1"),
    "GBP": Decimal("0.85"),
    "CHF": Decimal("0.95"),
    "JPY": Decimal(160),
}
_SCALE = {"CZK": 20, "JPY": 100}
_integers = cache(st.integers)


def written(value: Any, lacks: frozenset[str] = frozenset()) -> Any:
    """As the protocol writes it, without what is empty or foreign to the edition."""
    if isinstance(value, dict):
        fields = {name: written(each, lacks) for name, each in value.items() if name not in lacks}
        return {name: each for name, each in fields.items() if each not in (None, [], {})}
    if isinstance(value, list):
        return [written(each, lacks) for each in value]
    if isinstance(value, Decimal):
        whole, _, part = f"{value + 0:f}".partition(".")
        return f"{whole}.{part.rstrip('0'):0<2}" if part.strip("0") else whole
    return value.isoformat() if isinstance(value, date) else value


class Sketch:
    """Every choice is one bounded integer, which no version of Hypothesis draws differently."""

    def __init__(self, draw: st.DrawFn, edition: str) -> None:
        self._draw = draw
        self.rules = cast(Edition, load_edition(edition))
        home = "CZK" if self.rules.zone.key == "Europe/Prague" else "EUR"
        self.base = self.one_of(["EUR"] * 4 + [home] * 3 + ["USD", "CHF", "JPY"])
        self.unit = minor_unit(self.base)
        self.agreement: Json = {"edition": edition, "base_currency": self.base}
        self.facts: Json = {"agreement": self.agreement}

    def params(self) -> Json:
        params: Json = written(self.facts, self.rules.lacks)
        return params

    def takes(self, field: str) -> bool:
        return field not in self.rules.lacks

    def between(self, low: int, high: int) -> int:
        return self._draw(_integers(low, high))

    def chance(self, per_cent: int) -> bool:
        return self.between(1, 100) > 100 - per_cent

    def one_of(self, options: Sequence[T]) -> T:
        return options[self.between(0, len(options) - 1)]

    def some_of(self, options: Sequence[T], count: int) -> list[T]:
        """Without repeats, and in the order drawn."""
        left = list(options)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(min(count, len(left)))]

    def party(self) -> Party:
        return self.one_of(PARTIES)

    def parties(self) -> list[Party]:
        return self.some_of(PARTIES, self.between(0, 2))

    def sign(self) -> int:
        return self.one_of((1, -1))

    def currency(self) -> str:
        return self.one_of(list(PER_EURO)) if self.chance(35) else self.base

    def round_sum(self, low: int, high: int, currency: str | None = None) -> Decimal:
        """Whole thousands, from `low` to `high` thousand euros or thereabouts."""
        return Decimal(self.between(low, high) * 1000 * _SCALE.get(currency or self.base, 1))

    def any_sum(self, low: int, high: int, currency: str | None = None) -> Decimal:
        """The same, and often to the last minor unit."""
        odd = self.between(1, 99_999) if self.chance(50) else 0
        return self.round_sum(low, high, currency) + odd * minor_unit(currency or self.base)

    def percentage(self, low: int, high: int, step: str = "1") -> str:
        """From `low` to `high` steps of a per cent."""
        return f"{(self.between(low, high) * Decimal(step)).normalize():f}%"

    def near(self, figure: Decimal) -> Decimal:
        """The figure itself, or one minor unit to either side."""
        return figure + self.one_of((0, 1, -1)) * self.unit

    def limits(self, *elections: str) -> None:
        """Thresholds and minimums, which often differ between the parties."""
        for election in elections or ("exposure_threshold", "minimum_transfer_amount"):
            if self.takes(election) and self.chance(75):
                step = 50 if election == "exposure_threshold" else 10
                agreed = {p: self.round_sum(1, 30) * step for p in PARTIES if self.chance(85)}
                self.agreement[election] = agreed

    def limit(self, election: str, caller: str) -> Decimal:
        return Decimal(self.agreement.get(election, {}).get(caller, 0))

    def least_call(self, caller: str) -> Decimal:
        """The exposure that a party's own must pass before it can call."""
        threshold = self.limit("exposure_threshold", caller)
        return threshold + self.limit("minimum_transfer_amount", caller)

    def at_a_limit(self, caller: str) -> Decimal:
        """An unsigned exposure within one minor unit of a point where the answer changes."""
        threshold, least = self.limit("exposure_threshold", caller), self.least_call(caller)
        return self.near(self.one_of([least, least, least, threshold, Decimal(0)]))
