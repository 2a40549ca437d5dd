"""What the questions under an edition may be made of."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cache
from typing import Self, cast

from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..capacities import CURRENCIES
from ..settled.facts import CALENDARS


class OutOfReach(Exception):
    """A recipe needs something that the repertoire does not have."""


@dataclass(frozen=True)
class Repertoire:
    """Every recipe takes these choices from here. One that is repeated is drawn more often."""

    edition: str
    transaction_types: tuple[str, ...]
    #: Of `cash` and `securities`.
    margin_types: tuple[str, ...]
    scopes: tuple[str, ...]
    base_currencies: tuple[str, ...]
    currencies: tuple[str, ...]
    calendars: tuple[str, ...]
    #: The elections and facts that are never stated.
    lacks: frozenset[str]
    #: The optional elections and facts that the system lists, whose examples may be added.
    takes: frozenset[str] = frozenset()

    def only(self, **wanted: Collection[str]) -> Self:
        """The same, with some of its choices narrowed."""
        narrowed = self
        for name, kept in wanted.items():
            left = tuple(each for each in getattr(self, name) if each in kept)
            if not left:
                raise OutOfReach(f"{self.edition} has none of these {name}: {', '.join(kept)}")
            narrowed = replace(narrowed, **{name: left})  # type: ignore[arg-type]
        return narrowed


@cache
def repertoire_of(edition: str) -> Repertoire:
    """All that the edition's class declares."""
    rules = cast(Edition, load_edition(edition))
    home = "CZK" if rules.zone.key == "Europe/Prague" else "EUR"
    scopes = ("by_type", "all", "each", "named")
    return Repertoire(
        edition=edition,
        transaction_types=tuple(getattr(rules, "groups_by_type", ())),
        margin_types=("cash",) if "prices" in rules.lacks else ("cash", "securities"),
        scopes=(rules.default_scope,) if "scope" in rules.lacks else scopes,
        base_currencies=("EUR",) * 3 + ("CZK",) + (home,) * 3 + ("USD", "CHF", "JPY", "HUF"),
        currencies=CURRENCIES,
        calendars=CALENDARS,
        lacks=frozenset(rules.lacks),
    )
