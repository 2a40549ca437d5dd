"""The written and the fixed cases that lie inside the bounds, or can be brought inside."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from margin_reference import Refusal, Unsupported, ask

from ..adapters.export_ids import question_id
from ..generated.capacities import is_large
from ..generated.fixed import fixed_cases
from ..mistakes.answers import on_each_option
from ..reports.model import with_their_fields
from ..suite.cases import FIXED, REFUSAL, Case, Json
from ..suite.loader import load_suite
from .bounds import Bounds
from .carrying import carried
from .drawing import accepted
from .own_terms import own_cases

CARRIED = f"{FIXED}/carried"


def _complaint(question: str, params: Json) -> object:
    """What a refusal is about, whatever the currencies and the securities are called."""
    try:
        ask(question, params)
    except Refusal as refusal:
        return [(each.reason, each.path[:1]) for each in refusal.problems]
    except Unsupported:
        pass
    return None


def _answered_alike(case: Case, params: Json) -> bool:
    if params == case.params:
        return True
    if REFUSAL in case.expected.values():
        return _complaint(case.question, params) == _complaint(case.question, case.params)
    every = load_suite(case.edition).manifest.readings
    options = {reading.id: [each.id for each in reading.options] for reading in every}
    try:
        before, after = (
            [answer for _, answer in on_each_option(each, {}, options)]
            for each in (case, replace(case, params=params))
        )
    except (Refusal, Unsupported):
        return False
    return before == after


def _checks_transfers(case: Case) -> bool:
    """Whether a system that gives no exposures has anything to get right in it."""
    for expected in case.expected.values():
        calls = [expected] if case.question == "two_agents" else expected.get("groups", ())
        if expected != REFUSAL and not all("transfer" in each for each in calls):
            return False
        if expected.keys() == {"final_exposure"}:
            return False
    return True


def as_written(bounds: Bounds, case: Case) -> Case | None:
    """A scenario's case, less its unused facts, if all that it uses lies inside."""
    params: Json | None = bounds.trimmed(case.params)
    outside = bounds.outside(case.question, bounds.trimmed(case.params))
    if outside and REFUSAL in case.expected.values() and not case.needs:
        # The reference does not judge a refusal, so that scenario keeps its own expectation.
        params = carried(bounds, case.question, case.params)
        params = params and bounds.trimmed(params)
    if params is None or bounds.outside(case.question, params) or case.needs & bounds.without:
        return None
    if bounds.claim.transfers_only and not _checks_transfers(case):
        return None
    return bounds.claimed(replace(case, params=params)) if _answered_alike(case, params) else None


@cache
def written_cases(bounds: Bounds) -> list[Case]:
    found = (as_written(bounds, case) for case in load_suite(bounds.edition).cases)
    return [case for case in found if case]


def carried_id(case: Case) -> str:
    return f"{case.edition}/{CARRIED}/{case.id.partition('/')[2]}"


def _brought_inside(bounds: Bounds, cases: Iterable[Case]) -> Iterator[Case]:
    for case in cases:
        # What an optional fact does beside other elections is for the scenarios alone to say.
        optional = case.scenario and case.needs - with_their_fields(bounds.agreement or ())
        if case.question not in bounds.questions or case.open_point or optional:
            continue
        if not case.scenario and not bounds.outside(case.question, case.params):
            yield case
        elif not is_large(case.params) and REFUSAL not in case.expected.values():
            moved = carried(bounds, case.question, case.params)
            if params := moved and accepted(bounds, case.question, moved):
                name = carried_id(case) if case.scenario else case.id
                yield Case(name, case.edition, FIXED, case.question, params, {})


@cache
def fixed_within(bounds: Bounds, takes: frozenset[str]) -> list[Case]:
    """Large books come last, so that a system that breaks on one has answered all else."""
    kept = {case.id for case in written_cases(bounds)}
    rest = [case for case in load_suite(bounds.edition).cases if case.id not in kept]
    rest += fixed_cases(bounds.edition, takes)
    distinct: dict[str, Case] = {}
    for case in [*own_cases(bounds), *_brought_inside(bounds, rest)]:
        distinct.setdefault(question_id(case.question, case.params), bounds.claimed(case))
    return sorted(distinct.values(), key=lambda case: is_large(case.params))
