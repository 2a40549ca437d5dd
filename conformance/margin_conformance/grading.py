"""Replies to outcomes. Pure, so that a report can be graded again without the system."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from margin_reference.model.protocol import OPTIONAL_ANSWERS

from .adapters.system import NOT_ANSWERED, REFUSED, Reply
from .compare import (
    Difference,
    Malformed,
    differences,
    only_transfers,
    read_result,
    with_month_end_unmoved,
)
from .suite.cases import BY_THE_TEXT, REFUSAL, Case, Json

Status = Literal["passed", "failed", "errored", "unsupported"]
#: An edition's id and a reading's id.
ReadingKey = tuple[str, str]


@dataclass(frozen=True)
class Outcome:
    case: Case
    reply: Reply
    status: Status
    cause: str = ""
    differences: tuple[Difference, ...] = ()
    #: The option of the case's reading against which it was judged.
    option: str = BY_THE_TEXT


@dataclass(frozen=True)
class Finding:
    """What a system's answers show about one reading."""

    #: The options that fit every answer: one, or several if the cases run cannot tell, or none.
    fits: tuple[str, ...]
    #: The option to which the system is held: the one demanded, or else the nearest fair one.
    held_to: str
    demanded: bool


def judge(case: Case, reply: Reply, expected: Json, option: str = BY_THE_TEXT) -> Outcome:
    def outcome(status: Status, cause: str = "", *found: Difference) -> Outcome:
        return Outcome(case, reply, status, cause, found, option)

    if reply.fault is not None:
        return outcome("errored", reply.fault)
    if reply.error is not None:
        code, message = reply.error.get("code"), str(reply.error.get("message", ""))[:500]
        if code == NOT_ANSWERED and case.claimed:
            declined = outcome("failed", f"declined a case inside the profile: {message}")
            return outcome("passed") if case.open_point else declined
        if code == NOT_ANSWERED:
            return outcome("unsupported", f"the system does not answer {case.question}: {message}")
        if code != REFUSED:
            return outcome("errored", f"the system failed with error {code}: {message}")
        if expected == REFUSAL or case.open_point:
            return outcome("passed")
        return outcome("failed", f"refused a question that has an answer: {message}")
    if not case.scenario and reply.result == expected != REFUSAL:
        return outcome("passed")  # the reference's own answer, which is spared the comparison
    try:
        actual = read_result(case.question, reply.result, case.transfers_only)
    except Malformed as error:
        return outcome("errored", f"the answer is malformed: {error}")
    if case.open_point:
        return outcome("passed")
    if not case.scenario:
        # The reference gives every field, and only a scenario says that an optional one is needed.
        expected = {name: each for name, each in expected.items() if name not in OPTIONAL_ANSWERS}
    if expected == REFUSAL:
        return outcome("failed", "answered although a figure that is needed is missing")
    expected = only_transfers(expected) if case.transfers_only else expected
    actual = with_month_end_unmoved(case.params, expected, actual)
    found = differences(expected, actual, case.currency)
    return outcome("failed", "the answer is wrong", *found) if found else outcome("passed")


def grade(
    answered: Sequence[tuple[Case, Reply]], demanded: Mapping[str, str] | None = None
) -> tuple[list[Outcome], dict[ReadingKey, Finding]]:
    """Judge written cases, holding the system to one option of each reading in each edition."""
    judged = [
        {option: judge(case, reply, expected, option) for option, expected in case.expected.items()}
        for case, reply in answered
    ]
    evidence: dict[ReadingKey, list[dict[str, Outcome]]] = {}
    for (case, _), by_option in zip(answered, judged, strict=True):
        if case.reading:
            evidence.setdefault((case.edition, case.reading), []).append(by_option)
    findings = {key: _finding(each, (demanded or {}).get(key[1])) for key, each in evidence.items()}

    outcomes = []
    for (case, _), by_option in zip(answered, judged, strict=True):
        if case.reading:
            outcomes.append(_held_to(findings[case.edition, case.reading], by_option))
        else:
            outcomes.append(by_option[BY_THE_TEXT])
    return outcomes, findings


def _finding(evidence: list[dict[str, Outcome]], demanded: str | None) -> Finding:
    options = list(evidence[0])
    answers = [each for each in evidence if each[options[0]].status in ("passed", "failed")]
    score = {o: sum(each[o].status == "passed" for each in answers) for o in options}
    fits = tuple(option for option in options if score[option] == len(answers))
    if demanded in options:
        return Finding(fits, str(demanded), demanded=True)
    fair = [option for option in options if option not in evidence[0][option].case.strained]
    return Finding(fits, max(fair, key=score.__getitem__), demanded=False)


def _held_to(finding: Finding, by_option: dict[str, Outcome]) -> Outcome:
    outcome = by_option[finding.held_to]
    if outcome.status != "failed" or not outcome.differences:
        return outcome
    reading = outcome.case.reading
    fitting = " or ".join(o for o, each in by_option.items() if each.status == "passed")
    if not fitting:
        cause = f"the answer fits no option of the reading {reading}"
    elif finding.demanded:
        cause = f"follows {reading}={fitting}, but {finding.held_to} was demanded"
    elif fitting in outcome.case.strained:
        why = outcome.case.strained[fitting]
        cause = f"follows {reading}={fitting}, which the text does not bear. {why}"
    else:
        cause = f"mixes the options of {reading}: {fitting} here, and {finding.held_to} elsewhere"
    return Outcome(
        outcome.case, outcome.reply, "failed", cause, outcome.differences, outcome.option
    )
