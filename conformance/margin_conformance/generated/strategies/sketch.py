"""A question part-way through being drawn."""

from collections.abc import Callable, Collection, Sequence
from datetime import date, time
from decimal import Decimal
from functools import cache
from typing import Any, Literal, TypeVar, cast, get_args

from margin_reference.model.values import PARTIES, Party
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import minor_unit

from ...suite.cases import Json
from ..capacities import PLACES
from . import names
from .repertoire import OutOfReach, Repertoire

T = TypeVar("T")
#: Gives an integer between two bounds, which are included.
Source = Callable[[int, int], int]
#: Ways in which a bank's data differs from a textbook's: figures to many places on large sums,
#: long and confusable names, and figures that are zero.
Trait = Literal["fine", "names", "zeros"]
TRAITS: tuple[Trait, ...] = get_args(Trait)

#: Roughly what a euro buys, so that rates and sums are of a believable size.
PER_EURO = {
    "EUR": Decimal(1),
    "CZK": Decimal(25),
    "USD": Decimal("1.1"),
    "GBP": Decimal("0.85"),
    "CHF": Decimal("0.95"),
    "JPY": Decimal(160),
    "HUF": Decimal(390),
    "PLN": Decimal("4.3"),
    "SEK": Decimal(11),
    "NOK": Decimal("11.5"),
    "DKK": Decimal("7.5"),
    "RON": Decimal(5),
}
_SCALE = {"CZK": 20, "JPY": 100, "HUF": 300, "PLN": 4}


@cache
def _priced_in(
    known: tuple[names.Security, ...], currencies: tuple[str, ...]
) -> Sequence[names.Security]:
    return [each for each in known if each.currency in currencies]


def written(value: Any, lacks: frozenset[str] = frozenset()) -> Any:
    """As the protocol writes it, without what is empty or foreign to the edition."""
    if isinstance(value, Decimal):
        whole, _, part = f"{value + 0:f}".partition(".")
        return f"{whole}.{part.rstrip('0'):0<2}" if part.strip("0") else whole
    if isinstance(value, dict):
        fields = {}
        for name, each in value.items():
            if each is not None and name not in lacks:
                text = each if isinstance(each, str) else written(each, lacks)
                if text or not isinstance(text, list | dict):
                    fields[name] = text
        return fields
    if isinstance(value, list):
        return [written(each, lacks) for each in value]
    return value.isoformat() if isinstance(value, date) else value


class Sketch:
    """Every choice is one bounded integer from the source. Traits are drawn unless given."""

    def __init__(
        self, source: Source, repertoire: Repertoire, traits: Collection[Trait] | None = None
    ) -> None:
        self.between, self.repertoire = source, repertoire
        self.rules = cast(Edition, load_edition(repertoire.edition))
        self.base = self.one_of(repertoire.base_currencies)
        self.unit = minor_unit(self.base)
        self.traits = {each for each in TRAITS if self.chance(20)} if traits is None else {*traits}
        #: What `round_sum` counts in. A late decimal place shows only on a large sum.
        self.lot = 50_000 if "fine" in self.traits else 1000
        #: Whether `shuffle` leaves the lists as the recipe ordered them.
        self.in_order = False
        self.agreement: Json = {"edition": repertoire.edition, "base_currency": self.base}
        self.facts: Json = {"agreement": self.agreement}

    def params(self) -> Json:
        params: Json = written(self.facts, self.repertoire.lacks)
        return params

    def takes(self, field: str) -> bool:
        return field not in self.repertoire.lacks

    def needs(self, *fields: str) -> None:
        if absent := self.repertoire.lacks.intersection(fields):
            raise OutOfReach(f"{self.repertoire.edition} has no {min(absent)}")

    def chance(self, per_cent: int) -> bool:
        return self.between(1, 100) > 100 - per_cent

    def one_of(self, options: Sequence[T]) -> T:
        if not options:
            raise OutOfReach(f"{self.repertoire.edition} leaves nothing to choose from")
        return options[self.between(0, len(options) - 1)]

    def shuffle(self) -> None:
        """Put every list into an order of its own."""
        for part in (self.facts, self.agreement, self.agreement.get("countries", {})):
            for each in part.values():
                if isinstance(each, list) and not self.in_order:
                    each[:] = self.some_of(each, len(each))

    def next_id(self, letter: str, earlier: Sequence[Json]) -> str:
        number = len(earlier) + 1
        real = "names" in self.traits
        return names.transaction_identifier(letter, number) if real else f"{letter}{number}"

    def securities(self) -> Sequence[names.Security]:
        known = names.REAL_SECURITIES if "names" in self.traits else names.PLAIN_SECURITIES
        return _priced_in(known, self.repertoire.currencies)

    def group_names(self) -> Sequence[str]:
        return names.REAL_GROUPS if "names" in self.traits else names.PLAIN_GROUPS

    def default_group(self) -> str | None:
        """A group of the edition's own scope, for a question that has no Transactions."""
        if self.rules.default_scope != "by_type":
            return None
        return self.rules.groups_by_type[self.one_of(self.repertoire.transaction_types)]

    def anchor(self) -> date | None:
        """A day near which the question should be set, if there is one."""
        return None

    def agreed_clock(self, election: str, usual: time) -> time:
        """The time that applies, which the parties sometimes agree."""
        if not (self.takes(election) and self.chance(40)):
            return usual
        clock = time(self.between(9, 17), self.one_of((0, 0, 30, 15)))
        self.agreement[election] = f"{clock:%H:%M}"
        return clock

    def or_zero(self, figure: Decimal) -> Decimal:
        return Decimal(0) if "zeros" in self.traits and self.chance(20) else figure

    def finely(self, figure: Decimal, places: int = PLACES) -> Decimal:
        """With further digits down to the last of these places, where figures are fine."""
        if "fine" not in self.traits:
            return figure
        # Rounded to two places fewer, every figure loses, so that the losses do not cancel.
        digits = self.between(0, 10 ** (places - 4) - 1) * 100 + self.between(31, 39)
        return figure + Decimal(digits).scaleb(-places)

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
        foreign = self.chance(35) and self.takes("exchange_rates")
        return self.one_of(self.repertoire.currencies) if foreign else self.base

    def round_sum(self, low: int, high: int, currency: str | None = None) -> Decimal:
        """From `low` to `high` lots, each of which is usually about a thousand euros."""
        return Decimal(self.between(low, high) * self.lot * _SCALE.get(currency or self.base, 1))

    def any_sum(self, low: int, high: int, currency: str | None = None) -> Decimal:
        """The same, and often to the last minor unit."""
        odd = self.between(1, 99_999) if self.chance(50) else 0
        return self.round_sum(low, high, currency) + odd * minor_unit(currency or self.base)

    def percentage(self, low: int, high: int, step: str = "1") -> str:
        """From `low` to `high` steps of a per cent."""
        return f"{self.finely(self.between(low, high) * Decimal(step)).normalize():f}%"

    def near(self, figure: Decimal) -> Decimal:
        """The figure itself, or one minor unit to either side."""
        return figure + self.one_of((0, 1, -1)) * self.unit

    def limits(self, *elections: str) -> None:
        """Thresholds and minimums, which often differ between the parties."""
        for election in elections or ("exposure_threshold", "minimum_transfer_amount"):
            if self.takes(election) and self.chance(75):
                step = 50 if election == "exposure_threshold" else 10
                self.agreement[election] = {
                    party: self.or_zero(self.round_sum(1, 30) * step)
                    for party in PARTIES
                    if self.chance(85)
                }

    def limit(self, election: str, caller: str) -> Decimal:
        return Decimal(self.agreement.get(election, {}).get(caller) or 0)

    def least_call(self, caller: str) -> Decimal:
        """The exposure that a party's own must pass before it can call."""
        threshold = self.limit("exposure_threshold", caller)
        return threshold + self.limit("minimum_transfer_amount", caller)

    def at_a_limit(self, caller: str) -> Decimal:
        """An unsigned exposure within one minor unit of a point where the answer changes."""
        threshold, least = self.limit("exposure_threshold", caller), self.least_call(caller)
        return self.near(self.one_of([least, least, least, threshold, Decimal(0)]))
