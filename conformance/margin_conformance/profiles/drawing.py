"""Generated questions inside the bounds."""

import json
from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import replace
from decimal import localcontext
from functools import cache
from itertools import cycle, islice

from margin_reference import Refusal
from margin_reference.rules.money import ARITHMETIC

from ..errors import CannotRun
from ..generated.questions import LARGE_BOOKS
from ..generated.strategies import any_recipe, examples, keyed
from ..generated.strategies.repertoire import OutOfReach
from ..generated.strategies.sketch import Trait, written
from ..suite.cases import FRESH, Case, Json
from . import recipes
from .bounds import BOOKS, Bounds
from .fairness import is_fair
from .sketches import InProfile, OnAgreement, agreed_days, agreed_groups, repertoire_within

Recipe = Callable[[InProfile], object]
Fair = Callable[[str, Json], bool]
OWN_RECIPES: dict[str, Recipe] = {
    "margin_call": recipes.margin_call,
    "transfer_deadline": recipes.transfer_deadline,
    "interest": recipes.interest,
}
_DATED_BY = {"interest": "interest_dates", "valuation_duties": "valuation_dates"}
#: A question is within reach if this many draws give enough fair cases.
_PROBES, _ENOUGH = 120, 3
_ATTEMPTS, _LARGE_ATTEMPTS = 2000, 30


def completed(bounds: Bounds, question: str, params: Json, group: str | None = None) -> Json:
    """With the further facts that the bank's agreement makes necessary."""
    agreement, params = params["agreement"], dict(params)
    if bounds.agreement is None:
        return params
    groups = agreed_groups(agreement)
    if agreement.get("group_limits") and question in ("check_transfer", "dispute", "two_agents"):
        params.setdefault("group" if question == "two_agents" else "for_group", group or groups[0])
    if question in ("two_agents", "dispute") and (rates := params.pop("exchange_rates", None)):
        params["limits_rate"] = rates[agreement["limits_currency"]]
    elif "valuation_date" not in params:
        params.pop("exchange_rates", None)
    if question in BOOKS:
        if days := [str(day) for day in agreed_days(agreement, "valuation_dates")]:
            later = [day for day in days if day >= params["valuation_date"]]
            params["valuation_date"] = min(later, default=days[-1])
        _trade_in_each(bounds, params, groups)
    return params


def _trade_in_each(bounds: Bounds, params: Json, groups: list[str]) -> None:
    """A group that the agreement names is open to doubt while no Transaction is in it."""
    key = {"each": "id", "named": "group"}.get(bounds.scope_of(params["agreement"]))
    if key and (book := params.get("transactions")):
        absent = [name for name in groups if all(each.get(key) != name for each in book)]
        params["transactions"] = book + [
            book[0] | {"id": f"N{number}"} | {key: name} for number, name in enumerate(absent, 1)
        ]


def accepted(bounds: Bounds, question: str, params: Json, fair: Fair = is_fair) -> Json | None:
    """The facts as they are sent, if they lie inside the bounds and have one answer."""
    params = bounds.trimmed(params)
    return None if bounds.outside(question, params) or not fair(question, params) else params


def first_fair(
    bounds: Bounds,
    question: str,
    recipe: Recipe,
    key: str,
    attempts: int,
    traits: Collection[Trait] | None = None,
    takes: frozenset[str] | None = None,
    fair: Fair = is_fair,
) -> Json | None:
    """With `takes`, examples of those declarations and the edition's own are added at random."""
    repertoire = replace(repertoire_within(bounds), takes=takes or frozenset())
    offered = examples.on_offer(repertoire, question)
    if bounds.agreement is not None:
        offered = [e for e in offered if e.name not in bounds.rules.agreement_model().model_fields]
    ways = [examples.at_random] * bool(offered and takes is not None) + [examples.as_drawn]
    ways += [] if all(map(examples.is_optional, offered)) else [examples.completed]
    kind = InProfile if bounds.agreement is None else OnAgreement
    for attempt in range(attempts):
        with localcontext(ARITHMETIC):
            sketch = kind(keyed(f"{key}/{attempt}"), bounds, repertoire, traits)
            if isinstance(sketch, OnAgreement) and question in _DATED_BY:
                sketch.dated_by += (_DATED_BY[question],)
            try:
                recipe(sketch)
            except (OutOfReach, Refusal, ValueError):
                continue  # the recipe needs something that the bounds do not have
            sketch.shuffle()
            params = completed(bounds, question, sketch.params(), written(sketch.group))
        for add in ways:
            added = add(question, params, repertoire, offered, keyed(f"{key}/{attempt}/examples"))
            if found := accepted(bounds, question, added, fair):
                return found
    return None


def _any_recipe(question: str) -> Recipe:
    usual = any_recipe(question)
    return lambda sketch: (OWN_RECIPES.get(question, usual) if sketch.chance(55) else usual)(sketch)


@cache
def within_reach(bounds: Bounds, question: str) -> bool:
    """Whether cases can be generated. It is the same for every seed."""
    probes = (f"probe/{number}" for number in range(_PROBES))
    found = (first_fair(bounds, question, _any_recipe(question), key, 1) for key in probes)
    return len(list(islice(filter(None, found), _ENOUGH))) == _ENOUGH


def _shares(bounds: Bounds, count: int) -> Counter[str]:
    questions = [each for each in bounds.questions if within_reach(bounds, each)]
    if bounds.claim.questions is None:
        # An export, before the system has listed its questions. Any one may be all that it lists.
        return Counter(dict.fromkeys(questions, count))
    calls = [each for each in questions if each == "margin_call"]
    turns = [each for other in questions if other not in calls for each in (*calls, other)]
    return Counter(islice(cycle(turns or calls), count))


def fresh_cases(bounds: Bounds, seed: int, count: int, takes: frozenset[str]) -> list[Case]:
    """Exactly `count` distinct questions, half of them margin calls where those are claimed."""
    edition, cases = bounds.edition, []
    for question, share in _shares(bounds, count).items():
        distinct: dict[str, Json] = {}
        tried = 0
        while len(distinct) < share:
            key = f"{seed}/{edition}/{question}/{tried}"
            if question == "margin_call" and len(distinct) + 1 in LARGE_BOOKS:
                params = first_fair(bounds, question, recipes.large_book, key, _LARGE_ATTEMPTS)
            else:
                params = first_fair(
                    bounds, question, _any_recipe(question), key, _ATTEMPTS, None, takes
                )
            tried += 1
            if params is None or tried > 20 * share:
                raise CannotRun(
                    f"{edition}: {share} fair cases of {question} cannot be generated within this "
                    f"{'profile' if bounds.agreement is None else 'agreement'}, so it is too narrow"
                )
            distinct[json.dumps(params, sort_keys=True)] = params
        cases += [
            Case(f"{edition}/{FRESH}/{question}/{number}", edition, FRESH, question, params, {})
            for number, params in enumerate(distinct.values(), 1)
        ]
    return cases
