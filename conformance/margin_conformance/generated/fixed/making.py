"""From each family's plans to cases."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import chain

from margin_reference import ask

from ...suite.cases import FIXED, Case, Json
from ..questions import first_settled, kinds_of
from ..strategies.repertoire import OutOfReach, Repertoire, repertoire_of
from . import (
    accounts,
    agreed_holidays,
    by_type,
    bystanders,
    calendars,
    capacity,
    clocks,
    figures,
    handing_over,
    moves,
    packed,
    placing,
    points,
    provisions,
    states,
)
from .plan import Planned

_COMBINED = {
    "states": ("margin_call", states.covering),
    "groups": ("margin_call", packed.books_of),
    "moves": ("margin_call", moves.combined),
    "deliveries": ("check_transfer", handing_over.combined),
}
_FAMILIES: dict[str, Callable[[], Iterable[Planned]]] = {
    "holiday": calendars.holidays,
    "easter": calendars.easters,
    "open-day": lambda: chain(calendars.open_days(), agreed_holidays.open_in_each_count()),
    "clock-change": clocks.clock_changes,
    "agreed-holidays": agreed_holidays.counts,
    "calendars": agreed_holidays.under_each_calendar,
    "currencies": agreed_holidays.whatever_the_currency,
    "points": points.single_points,
    "by-type": by_type.planned,
    "bystanders": bystanders.planned,
    "provisions": provisions.planned,
    "lists": capacity.long_lists,
    "names": capacity.real_names,
    "places": capacity.many_places,
    "zeros": capacity.zeros,
    "dozens": capacity.longest_lists,
    "bank": capacity.books,
}
_NO_FIGURES = ("transfer_deadline", "valuation_duties")


def _turns_on(election: str, question: str, params: Json) -> bool:
    without = {name: each for name, each in params["agreement"].items() if name != election}
    return ask(question, params).result != ask(question, params | {"agreement": without}).result


def _facts(plan: Planned, repertoire: Repertoire, key: str) -> Json | None:
    with suppress(OutOfReach):
        within = repertoire.only(**{"base_currencies": repertoire.base_currencies[:1], **plan.only})
        params = first_settled(plan.question, plan.recipe, within, key, plan.traits, plan.attempts)
        if params and (not plan.turns_on or _turns_on(plan.turns_on, plan.question, params)):
            return params
    return None


def make(edition: str) -> list[Case]:
    repertoire, answered = repertoire_of(edition), kinds_of(edition)
    made = []
    for family, (question, combined) in _COMBINED.items():
        if question in answered:
            made += [(f"{family}/{name}", question, each) for name, each in combined(repertoire)]
    for question in answered:
        if question not in _NO_FIGURES:
            found = figures.telling(question, figures.drawn_for(question, repertoire))
            made += [(f"figures/{name}", question, params) for name, params in found]
    made += [(f"oddities/{n}", asked, facts) for n, asked, facts in placing.placed(repertoire)]
    for family, plans in ({"interest": partial(accounts.combined, repertoire)} | _FAMILIES).items():
        for plan in plans():
            name = f"{family}/{plan.name}"
            if plan.question in answered and (params := _facts(plan, repertoire, name)):
                made.append((name, plan.question, params))
    return [
        Case(f"{edition}/{FIXED}/{name}", edition, FIXED, question, params, {})
        for name, question, params in made
    ]
