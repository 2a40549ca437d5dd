"""From replies to verdicts. `certify` and `verify` both come through here."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from margin_reference import ask

from ..adapters.system import Reply
from ..generated.fixed import fixed_cases
from ..grading import Finding, Outcome, ReadingKey, grade, judge
from ..reference_system import with_readings
from ..reports.model import (
    ClauseRecord,
    EditionRecord,
    ReadingRecord,
    Selection,
    Summary,
    UntestableLimb,
    Verdict,
)
from ..suite.cases import FIXED, FRESH, Case
from ..suite.loader import EditionSuite
from ..suite.manifest import Reading
from .plan import Plan


@dataclass(frozen=True)
class Assessment:
    verdict: Verdict
    summary: Summary
    editions: list[EditionRecord]
    outcomes: list[Outcome]
    #: For each edition, the option of each reading to which the system is held.
    held_to: dict[str, dict[str, str]]


def judged_by_reference(case: Case, reply: Reply, readings: Mapping[str, str]) -> Outcome:
    answer = ask(case.question, with_readings(case.params, readings))
    return judge(case, reply, answer.to_json(working=False))


def assess(
    plan: Plan, answered: Sequence[tuple[Case, Reply]], *, stopped: bool, strays: bool
) -> Assessment:
    selection = plan.selection
    outcomes, findings = grade([each for each in answered if each[0].scenario], selection.readings)
    held_to = {
        suite.id: {
            name: f.held_to for (edition, name), f in findings.items() if edition == suite.id
        }
        for suite in plan.suites
    }
    outcomes += [
        judged_by_reference(case, reply, held_to[case.edition])
        for case, reply in answered
        if not case.scenario
    ]
    stopped = stopped or len(outcomes) < len(plan)
    whole = not selection.filtered and selection.fresh > 0
    editions = []
    for suite in plan.suites:
        own = [each for each in outcomes if each.case.edition == suite.id]
        summary = Summary.of(each.status for each in own)
        editions.append(
            EditionRecord(
                id=suite.id,
                title=suite.manifest.title,
                digest=suite.digest,
                verdict="not_conformant" if strays else _verdict(summary, whole, stopped),
                summary=summary,
                clauses=_clauses(suite, own, selection),
                readings=[
                    _reading(suite.id, r, findings, selection) for r in suite.manifest.readings
                ],
                untestable=[
                    UntestableLimb(cite=limb.cite, provides=limb.provides, reason=limb.untestable)
                    for clause in suite.manifest.clauses
                    for limb in clause.limbs
                    if limb.untestable
                ],
            )
        )
    summary = Summary.of(each.status for each in outcomes)
    verdict = "not_conformant" if strays else _verdict(summary, whole, stopped)
    return Assessment(verdict, summary, editions, outcomes, held_to)


def _verdict(summary: Summary, whole: bool, stopped: bool = False) -> Verdict:
    if summary.wrong:
        return "not_conformant"
    if not summary.total:
        return "not_run"
    if stopped:
        return "incomplete"
    return "conformant" if whole and not summary.unsupported else "partial"


def _clauses(
    suite: EditionSuite, outcomes: list[Outcome], selection: Selection
) -> list[ClauseRecord]:
    titles = {clause.number: clause.title for clause in suite.manifest.clauses}
    titles |= {FIXED: "Fixed cases", FRESH: "Generated cases"}
    sizes = Counter(case.clause for case in suite.cases) + Counter({FRESH: selection.fresh})
    sizes[FIXED] = len(fixed_cases(suite.id))
    records = []
    for number in titles | {each.case.clause: "" for each in outcomes}:
        summary = Summary.of(each.status for each in outcomes if each.case.clause == number)
        # A loose file's scenarios are not the suite's, whatever clause they name.
        not_run = sizes[number] - (0 if selection.features else summary.total)
        records.append(
            ClauseRecord(
                number=number,
                title=titles.get(number, ""),
                verdict=_verdict(summary, whole=not (not_run or selection.features)),
                summary=summary,
                not_run=not_run,
            )
        )
    return records


def _reading(
    edition: str, reading: Reading, findings: Mapping[ReadingKey, Finding], selection: Selection
) -> ReadingRecord:
    finding = findings.get((edition, reading.id))
    fits = [each for each in reading.options if finding is None or each.id in finding.fits]
    if len(fits) == 1:
        meaning = fits[0].meaning
    elif fits:
        meaning = "The cases that were answered do not show it."
    else:
        meaning = "No one option fits all the answers."
    return ReadingRecord(
        id=reading.id,
        clause=reading.cite,
        question=reading.question,
        fits=[each.id for each in fits],
        followed=fits[0].id if len(fits) == 1 else None,
        meaning=meaning,
        default=reading.options[0].id,
        demanded=selection.readings.get(reading.id),
    )
