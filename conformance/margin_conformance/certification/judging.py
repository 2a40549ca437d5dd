"""A generated case, judged by the reference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from margin_reference import ask
from margin_reference.model.protocol import OPTIONAL_ANSWERS

from ..adapters.system import Reply
from ..generated.fixed import known_answer
from ..grading import Outcome, judge
from ..reference_system import with_readings
from ..suite.cases import BY_THE_TEXT, Case, Json

#: For each reading on which a system has not shown its hand, the options that it may be taking.
Undecided = Mapping[str, Sequence[str]]
_COMBINATIONS = 64


def _graded(answer: Json) -> Json:
    return {name: each for name, each in answer.items() if name not in OPTIONAL_ANSWERS}


def reference_answer(case: Case, readings: Mapping[str, str]) -> Json:
    if known := known_answer(case, readings):
        return _graded(known)
    return _graded(ask(case.question, with_readings(case.params, readings)).to_json(working=False))


def _other_answers(case: Case, readings: Mapping[str, str], undecided: Undecided) -> Iterator[Json]:
    """On each combination of the options that this question turns on."""
    from ..mistakes.variants import faulty_rules

    combinations = [dict(readings)]
    for options in combinations:
        rules = faulty_rules(case.edition, ())(options)
        yield _graded(ask(case.question, case.params, rules).to_json(working=False))
        for name, taken in rules.consulted.items():
            others = [options | {name: o} for o in undecided.get(name, ()) if o != taken]
            combinations += [each for each in others if each not in combinations]


def judged_by_reference(
    case: Case, reply: Reply, readings: Mapping[str, str], undecided: Undecided | None = None
) -> Outcome:
    """The outcome's case holds the answer that was expected."""

    def against(expected: Json) -> Outcome:
        return judge(replace(case, expected={BY_THE_TEXT: expected}), reply, expected)

    outcome = against(reference_answer(case, readings))
    if outcome.differences and undecided:
        answers = islice(_other_answers(case, readings, undecided), _COMBINATIONS)
        return next((each for each in map(against, answers) if each.status == "passed"), outcome)
    return outcome
