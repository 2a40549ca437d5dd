"""Each oddity in each place in which a question values it.

A system may value Margin in one piece of code for a call, and in another for a delivery.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import cycle

from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.money import owed_to

from ...suite.cases import Json
from ..questions import first_settled, kinds_of
from ..strategies import books, market
from ..strategies.days import Diary
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from .oddities import ASSETS, TODAY, TRANSACTIONS, VAST, Oddity

#: Puts entries into a question in such a way that the answer shows what they came to.
Place = Callable[[Sketch, Party, list[Json]], None]
#: Neither is the euro, which a system may take to be eligible always.
_BASES = {"A": "CZK", "B": "USD"}
_MORE_THAN_ALL = 2 * VAST


def _held(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    scope = books.agree_scope(sketch, sketch.rules.default_scope)
    terms = worth(sketch, "derivative", owed_to(other(holder), sketch.round_sum(10, 90)))
    group = books.trade_in_group(sketch, scope, "derivative", terms=terms)
    for asset in assets:
        market.hold(sketch, holder, asset, group)
    if any(each.get("independent") for each in assets):
        agreed = {"in_favour_of": holder, "amount": _MORE_THAN_ALL}
        sketch.agreement["independent_amounts"] = [agreed]


def _independent(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    _held(sketch, holder, [each | {"independent": True} for each in assets])


def _discharged(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    _held(sketch, holder, assets)
    del sketch.facts["transactions"]
    sketch.facts["discharged"] = [{"party": each} for each in PARTIES]


def _in_excess(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    if "excess-basis" not in sketch.rules.readings:
        raise OutOfReach("nothing comes back before discharge")
    _held(sketch, holder, assets)


def _delivered(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    called = _MORE_THAN_ALL
    sketch.facts |= {"called_by": holder, "delivery": assets, "amount_called": called}


def _exchange(sketch: Sketch, holder: Party, item: Json, replacement: list[Json]) -> None:
    sketch.facts |= {"item": {"id": "M1", "held_by": holder, **item}, "replacement": replacement}
    sketch.facts |= {"requested_by": other(holder), "consent": True}


def _substituted(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    item = {"currency": sketch.base, "amount": _MORE_THAN_ALL}
    _exchange(sketch, holder, item, assets)


def _replaced(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    _exchange(sketch, holder, assets[0], [{"currency": sketch.base, "amount": sketch.unit * 5000}])


def _standing(sketch: Sketch, holder: Party, assets: list[Json]) -> None:
    sketch.facts["item"] = {"id": "M1", "held_by": holder, **assets[0]}


def _traded(sketch: Sketch, debtor: Party, entries: list[Json]) -> None:
    """Ids that differ only in punctuation or in leading zeros, and that Margin has too."""
    scope, group = books.agree_scope(sketch, sketch.rules.default_scope), None
    for entry in entries:
        group = books.trade_in_group(sketch, scope, entry["type"], terms=entry)
    for name in _ALIKE:
        market.hold(sketch, other(debtor), market.cash(sketch, sketch.base), group)["id"] = name
    if scope != "each":
        for each, name in zip(sketch.facts["transactions"], _ALIKE, strict=False):
            each["id"] = name


_ALIKE = ("M1", "M-1", "7", "007", "M 1", "M/1")
_LISTS: dict[str, tuple[str, Place]] = {
    "held": ("margin_call", _held),
    "independent": ("independent_amount", _independent),
    "discharged": ("margin_return", _discharged),
    "in-excess": ("margin_return", _in_excess),
    "delivered": ("check_transfer", _delivered),
    "substituted": ("substitution", _substituted),
}
_SINGLE: dict[str, tuple[str, Place]] = {
    "replaced": ("substitution", _replaced),
    "standing": ("ineligibility", _standing),
}


def _facts(
    repertoire: Repertoire, question: str, place: Place, party: Party, oddities: list[Oddity]
) -> Json | None:
    def recipe(sketch: Sketch) -> None:
        sketch.facts["valuation_date"], sketch.in_order = Diary(sketch, TODAY).day, True
        entries = [entry for oddity in oddities for entry in oddity(sketch, party)]
        place(sketch, party, entries if party == "A" else entries[::-1])

    with suppress(OutOfReach):
        within = repertoire.only(base_currencies=[_BASES[party]])
        if question in kinds_of(repertoire.edition):
            return first_settled(question, recipe, within, party, (), 1)
    return None


def _together(
    make: Callable[[list[Oddity]], Json | None], oddities: Iterable[Oddity]
) -> Json | None:
    """One question with every oddity that leaves its answer settled."""
    kept, params = list[Oddity](), None
    for each in oddities:
        if further := make([*kept, each]):
            kept, params = [*kept, each], further
    return params


def placed(repertoire: Repertoire) -> Iterator[tuple[str, str, Json]]:
    """The name, the question and the facts of each case."""
    lists = [(name, *each, [*ASSETS.values()]) for name, each in _LISTS.items()]
    for name, question, place, oddities in [
        *lists,
        ("traded", "margin_call", _traded, TRANSACTIONS),
    ]:
        for party in PARTIES:
            if params := _together(partial(_facts, repertoire, question, place, party), oddities):
                yield f"{name}-{party.lower()}", question, params
    for (name, oddity), party in zip(ASSETS.items(), cycle(PARTIES)):
        for slot, (question, place) in _SINGLE.items():
            if params := _facts(repertoire, question, place, party, [oddity]):
                yield f"{slot}-{name}", question, params
