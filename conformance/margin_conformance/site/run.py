"""The run of the reference that a build shows. It must pass on every option of every reading."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..adapters.in_process import reference
from ..adapters.system import Reply
from ..errors import CannotRun
from ..grading import Outcome, judge
from ..suite.cases import Case

_MOST_SHOWN = 20


@dataclass(frozen=True)
class Answered:
    case: Case
    #: Keyed as `Case.expected` is, with the default option first.
    replies: dict[str, Reply]


def _failure(outcome: Outcome) -> str:
    case = outcome.case
    where = f" ({case.scenario.location})" if case.scenario else ""
    option = f" on the option {outcome.option}" if outcome.option else ""
    found = [f"{d.field}: expected {d.expected}, got {d.actual}" for d in outcome.differences]
    return f"  {case.id}{where}{option}: {'; '.join(found) or outcome.cause}"


def run_reference(cases: Iterable[Case]) -> list[Answered]:
    answered, failures = [], []
    for case in cases:
        replies = {}
        for option, expected in case.expected.items():
            system = reference({case.reading: option} if case.reading else None)
            replies[option] = system.ask(case.question, case.params)
            outcome = judge(case, replies[option], expected, option)
            if outcome.status != "passed":
                failures.append(_failure(outcome))
        answered.append(Answered(case, replies))
    if failures:
        more = len(failures) - _MOST_SHOWN
        lines = [*failures[:_MOST_SHOWN], *([f"  and {more} more"] if more > 0 else [])]
        raise CannotRun(
            "\n".join(["no pages are built for an edition whose reference fails:", *lines])
        )
    return answered
