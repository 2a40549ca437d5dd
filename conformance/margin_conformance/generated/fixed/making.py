"""From each family's plans to cases."""

from collections.abc import Callable, Iterable
from contextlib import suppress

from margin_reference import ask

from ...suite.cases import FIXED, Case, Json
from ..questions import first_settled, kinds_of
from ..strategies.repertoire import OutOfReach, Repertoire, repertoire_of
from . import agreed_holidays, calendars, capacity, clocks, points, states
from .plan import Planned

_FAMILIES: dict[str, Callable[[], Iterable[Planned]]] = {
    "holiday": calendars.holidays,
    "easter": calendars.easters,
    "open-day": calendars.open_days,
    "clock-change": clocks.clock_changes,
    "agreed-holidays": agreed_holidays.counts,
    "points": points.single_points,
    "lists": capacity.long_lists,
    "names": capacity.real_names,
    "places": capacity.many_places,
    "zeros": capacity.zeros,
    "bank": capacity.books,
}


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
    positions = states.covering(repertoire) if "margin_call" in answered else ()
    made = [(f"states/{name}", "margin_call", params) for name, params in positions]
    for family, plans in _FAMILIES.items():
        for plan in plans():
            name = f"{family}/{plan.name}"
            if plan.question in answered and (params := _facts(plan, repertoire, name)):
                made.append((name, plan.question, params))
    return [
        Case(f"{edition}/{FIXED}/{name}", edition, FIXED, question, params, {})
        for name, question, params in made
    ]
