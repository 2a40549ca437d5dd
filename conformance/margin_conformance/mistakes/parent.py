"""Where a system that is tried on a house edition gives the answers of the edition beneath it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..compare import read_result
from ..grading import Outcome
from ..suite.cases import REFUSAL
from .trials import Trials


def following_the_parent(
    parent: str, outcomes: Sequence[Outcome], readings: Mapping[str, str], trials: Trials
) -> tuple[list[Outcome], list[Outcome]]:
    """The failures that the parent's rules reproduce; and all in which those rules have a part."""
    inherited = Trials(parent)
    # A system may have taken up one of the house's changes and not another.
    changed: dict[tuple[str, str], list[tuple[Outcome, bool]]] = {}
    for outcome in outcomes:
        case = outcome.case
        params = case.params | {"agreement": case.params["agreement"] | {"edition": parent}}
        reading = case.reading if case.reading in inherited.readings else None
        theirs = inherited.answer(replace(case, params=params, reading=reading), (), readings)
        if theirs.prediction.result in (None, REFUSAL):
            continue  # the parent has no place for these facts
        if trials.answer(case, (), readings).differs(theirs):
            reply = outcome.reply
            given = (
                REFUSAL
                if reply.error
                else read_result(case.question, reply.result, case.transfers_only)
            )
            same = outcome.status == "failed" and theirs.prediction.matches(given)
            changed.setdefault((case.question, case.clause), []).append((outcome, same))
    followed = [
        each
        for found in changed.values()
        if any(same for _, same in found) and all(o.status == "failed" for o, _ in found)
        for each in found
    ]
    return [outcome for outcome, same in followed if same], [outcome for outcome, _ in followed]
