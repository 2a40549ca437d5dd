"""A generated case, judged by the reference."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from margin_reference import ask
from margin_reference.model.protocol import OPTIONAL_ANSWERS

from ..adapters.system import Reply
from ..generated.worked import known_answer
from ..grading import Outcome, judge
from ..reference_system import with_readings
from ..suite.cases import BY_THE_TEXT, Case, Json

#: For each reading on which a system has not shown its hand, the options that it may be taking.
Undecided = Mapping[str, Sequence[str]]


def _graded(answer: Json) -> Json:
    return {name: each for name, each in answer.items() if name not in OPTIONAL_ANSWERS}


def reference_answer(case: Case, readings: Mapping[str, str]) -> Json:
    if known := known_answer(case, readings):
        return _graded(known)
    return _graded(ask(case.question, with_readings(case.params, readings)).to_json(working=False))


def judged_by_reference(
    case: Case, reply: Reply, readings: Mapping[str, str], undecided: Undecided | None = None
) -> Outcome:
    """The outcome's case holds the answer that was expected."""

    def against(expected: Json) -> Outcome:
        return judge(replace(case, expected={BY_THE_TEXT: expected}), reply, expected)

    outcome = against(reference_answer(case, readings))
    if outcome.differences and undecided:
        from ..mistakes.answers import on_each_option

        answers = (_graded(each) for _, each in on_each_option(case, readings, undecided))
        return next((each for each in map(against, answers) if each.status == "passed"), outcome)
    return outcome
