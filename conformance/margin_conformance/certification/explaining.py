"""What is shown for a case that did not pass."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from margin_reference import Refusal, Unsupported, ask

from ..adapters.system import System
from ..generated.capacities import is_large
from ..grading import Outcome
from ..reference_system import with_readings
from ..reports.causes import MOST_FACTS
from ..reports.model import DifferenceRecord, Explanation, WorkingLine
from ..reports.wording import several
from ..suite.cases import Case, Json
from . import asking
from .judging import Undecided, judged_by_reference

MOST_WORKING_LINES = 60


def working_of(case: Case, readings: Mapping[str, str]) -> list[WorkingLine]:
    try:
        lines = ask(case.question, with_readings(case.params, readings)).working_as_json()
    except (Refusal, Unsupported) as declined:
        label = f"The reference gives no answer: {declined}"
        return [WorkingLine(kind="note", clause="", label=label, amount=None, group=None)]
    if len(lines) > MOST_WORKING_LINES and not case.scenario:
        kept = [line for line in lines if line["kind"] != "item"][: MOST_WORKING_LINES // 2]
        label = f"{len(lines) - len(kept):,} lines are left out, each item's among them"
        lines = [
            *kept,
            {"kind": "note", "clause": "", "label": label, "amount": None, "group": None},
        ]
    return [WorkingLine(**line) for line in lines]


def smaller(
    outcome: Outcome,
    system: System,
    readings: Mapping[str, str],
    undecided: Undecided,
    may_ask: Callable[[Case], bool] = lambda case: True,
) -> Outcome:
    """A simpler question that the system fails in the same way: by a wrong answer, or a refusal."""
    from ..generated.shrinking import shrink

    case, broke, failures = outcome.case, False, [outcome]

    def still_fails(params: Json) -> bool:
        nonlocal broke
        if broke:
            return False  # each further fault could cost a whole timeout
        if not may_ask(replace(case, params=params)):
            return False
        reply = asking.ask(system, case.question, params, case.transfers_only)
        broke = reply.fault is not None
        again = judged_by_reference(replace(case, params=params), reply, readings, undecided)
        if again.status != "failed" or bool(again.differences) != bool(outcome.differences):
            return False
        failures.append(again)
        return True

    params = shrink(case, still_fails)
    return next((each for each in reversed(failures) if each.case.params == params), outcome)


def facts_of(case: Case, readings: Mapping[str, str]) -> list[str]:
    """The steps that lead up to a case's question."""
    if case.scenario:
        steps = case.scenario.steps
        steps = steps[: steps.index(case.steps[-1]) + 1] if case.steps else steps
        told = " ".join(step.text for step in steps)
        # A Background prices securities that most of its scenarios do not use.
        idle = {n for n in re.findall(r'("[^"]+") is priced', told) if told.count(n) == 1}
        return [
            " ".join([step.text, *(f"({', '.join(row)})" for row in step.table[1:])])
            for step in steps
            if step.kind != "Then" and not step.text.startswith(tuple(idle))
        ]
    if is_large(case.params):
        transactions, margin = (len(case.params.get(n, ())) for n in ("transactions", "margin"))
        held = several(margin, "item")
        return [f"a book of {several(transactions, 'Transaction')} and {held} of Margin"]
    told_in_full = _steps(case, readings)
    if len(told_in_full) <= MOST_FACTS:
        return told_in_full
    *given, when = _steps(_without_idle_elections(case, readings), readings)
    if len(given) + 2 >= len(told_in_full):
        return told_in_full
    return [*given, "other elections do not change the right answer", when]


def _without_idle_elections(case: Case, readings: Mapping[str, str]) -> Case:
    """A bank's own agreement cannot be shrunk, and would crowd the book out of the example."""

    def answer(agreement: Json) -> Json | None:
        params = with_readings(case.params | {"agreement": agreement}, readings)
        try:
            return ask(case.question, params).to_json(working=False)
        except (Refusal, Unsupported):
            return None

    kept = case.params["agreement"]
    right = answer(kept)
    for name in list(kept) if right else ():
        if answer(fewer := {key: each for key, each in kept.items() if key != name}) == right:
            kept = fewer
    return replace(case, params=case.params | {"agreement": kept})


def _steps(case: Case, readings: Mapping[str, str]) -> list[str]:
    from ..generated.gherkin import as_feature

    before = as_feature(case, readings).partition("\n    Then ")[0]
    return re.findall(r"^ +(?:Given|When|And) (.*)", before, re.MULTILINE)


def explain(
    outcome: Outcome, readings: Mapping[str, str], repeat: str, shrunk: Case | None = None
) -> Explanation:
    case = outcome.case
    if case.scenario:
        title, location = case.scenario.title, case.scenario.location
        scenario = case.scenario.as_gherkin()
        if case.id != case.scenario.id:
            title += f" (question {case.id.rpartition('/')[2]})"
    else:
        from ..generated.gherkin import as_feature, title_of

        title, location = title_of(case), None
        scenario = as_feature(shrunk or case, readings)
    return Explanation(
        title=title,
        location=location,
        scenario=scenario,
        shrunk=shrunk is not None and shrunk.params != case.params,
        differences=[DifferenceRecord(**each._asdict()) for each in outcome.differences],
        working=working_of(case, readings),
        repeat=repeat,
    )
