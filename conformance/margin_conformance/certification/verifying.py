"""Grades a report's recorded answers again, and says where the report departs from the result."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from margin_reference import Refusal, Unsupported

from ..adapters.system import NOT_ANSWERED, Reply
from ..errors import CannotRun
from ..grading import Outcome, grade, judge
from ..reports.model import CaseRecord, EditionRecord, Report, Summary
from ..suite.cases import BY_THE_TEXT, FRESH
from . import bounded
from .assessment import Findings, is_whole, verdict_of
from .hindsight import Hindsight
from .recorded import Recorded, UnknownSuite, recorded


@dataclass(frozen=True)
class Verification:
    #: Where the report does not follow from its answers.
    objections: list[str] = field(default_factory=list)
    #: Why it cannot be checked here.
    unknown: str | None = None
    #: What could not be graded again, and what has since been corrected.
    notes: list[str] = field(default_factory=list)


def verify(report: Report) -> Verification:
    try:
        then = recorded(report)
    except UnknownSuite as unknown:
        return Verification(unknown=str(unknown))
    except CannotRun as error:
        if not report.selection.bounded:
            raise
        return Verification(
            [f"its profile or agreement is not one on which a run can be made: {error}"]
        )
    altered = ["it does not match its checksum, so it was changed after the run"] * report.altered
    if found := then.objections + list(_strangers(report, then)):
        return Verification(found + altered)
    try:
        found, notes = _graded_again(report, then)
    except (Refusal, Unsupported, LookupError, TypeError, ValueError, ArithmeticError) as error:
        found, notes = [f"a question or an expected answer in it is not a valid one: {error}"], []
    return Verification(found + altered, notes=notes)


def objections(report: Report) -> list[str]:
    """Empty where the report follows from its answers and from a suite that is known here."""
    found = verify(report)
    return [found.unknown] if found.unknown else found.objections


def _strangers(report: Report, then: Recorded) -> Iterator[str]:
    editions, seen = {each.id for each in report.editions}, set()
    for record in report.cases:
        case = then.cases.get(record.id)
        if case is None or record.id in seen or record.edition not in editions:
            yield f"{record.id} is repeated, or is not a case of this run"
        elif (record.edition, record.clause, record.question) != (
            *(case.edition, case.clause, case.question),
        ):
            yield f"{record.id} does not record the question that the run asks"
        elif record.id in then.withheld and (record.reply.error or {}).get("code") != NOT_ANSWERED:
            yield f"{record.id} has an answer to a question that the system does not list"
        seen.add(record.id)
    selection = report.selection
    due = set(report.system.editions) & set(selection.editions or report.system.editions)
    known = editions | set(report.not_selected)
    if not selection.filtered and editions != (due & known) - report.broken.keys():
        yield "the editions listed are not those that were run"


def _reply(record: CaseRecord) -> Reply:
    return Reply(**record.reply.model_dump())


def _graded_again(report: Report, then: Recorded) -> tuple[list[str], list[str]]:
    written = [(then.cases[r.id], _reply(r)) for r in report.cases if not r.generated]
    graded, findings = grade(written, report.selection.readings)
    if report.selection.bounded:
        findings = bounded.findings(report, then, findings)
    hindsight = Hindsight(report, then, findings)
    outcomes = {each.case.id: each for each in graded}
    for record in report.cases:
        if record.generated:
            case, reply = then.cases[record.id], _reply(record)
            if report.format_version == 1:
                outcomes[record.id] = hindsight.judged(record, case, reply)
            else:
                outcomes[record.id] = judge(case, reply, case.expected[BY_THE_TEXT])

    found = []
    for record in report.cases:
        outcome = outcomes[record.id]
        if record.status != outcome.status:
            found.append(
                f"{record.id} reads {record.status}, and its answer gives {outcome.status}"
            )
        elif hindsight.same_release and record.cause != outcome.cause:
            found.append(f"{record.id} states another cause than its answer gives: {outcome.cause}")
        elif record.wrong != (record.explanation is not None):
            found.append(
                f"{record.id} reads {record.status}, which its explanation does not bear out"
            )
    found += _totals(report, then, list(outcomes.values()), findings)
    found += bounded.objections(report, then, list(outcomes.values()), findings)
    notes = hindsight.notes(outcomes)
    return found + hindsight.objections, notes


def _totals(
    report: Report, then: Recorded, outcomes: list[Outcome], findings: Findings
) -> Iterator[str]:
    selection, asked = report.selection, {each.case.id for each in outcomes}
    whole = is_whole(selection, report.full_count, report.export)
    fresh = Counter(r.edition for r in report.cases if r.generated and r.clause == FRESH)
    stopped = bool(report.stopped) or any(case.id not in asked for case in then.required)
    stopped |= whole and any(c.not_run for each in report.editions for c in each.clauses)
    stopped |= whole and any(fresh[each.id] < selection.fresh for each in report.editions)

    summary = Summary.of(each.status for each in outcomes)
    verdict = verdict_of(
        summary, whole, stopped, strays=bool(report.strays), bounded=selection.bounded
    )
    if report.verdict != verdict:
        yield f"the verdict reads {report.verdict}, and the answers give {verdict}"
    if report.summary != summary:
        yield f"the summary reads {report.summary}, and the answers give {summary}"
    for edition in report.editions:
        own = [each for each in outcomes if each.case.edition == edition.id]
        summary = Summary.of(each.status for each in own)
        verdict = verdict_of(
            summary, whole, stopped, strays=bool(report.strays), bounded=selection.bounded
        )
        follows = {
            "verdict": edition.verdict == verdict,
            "summary": edition.summary == summary,
            "clauses": _clauses_follow(edition, own, loose=bool(selection.features)),
            "readings": _readings_follow(edition, findings, selection.readings),
        }
        for name in (name for name, holds in follows.items() if not holds):
            yield f"{edition.id}: what is stated under `{name}` does not follow from the answers"


def _clauses_follow(edition: EditionRecord, outcomes: list[Outcome], *, loose: bool) -> bool:
    return {each.case.clause for each in outcomes} <= {c.number for c in edition.clauses} and all(
        clause.summary == Summary.of(o.status for o in outcomes if o.case.clause == clause.number)
        and clause.verdict == verdict_of(clause.summary, whole=not (clause.not_run or loose))
        for clause in edition.clauses
    )


def _readings_follow(
    edition: EditionRecord, findings: Findings, demanded: Mapping[str, str]
) -> bool:
    shown = {name: list(f.fits) for (owner, name), f in findings.items() if owner == edition.id}
    return shown.keys() <= {reading.id for reading in edition.readings} and all(
        reading.fits == shown.get(reading.id, reading.fits)
        and reading.followed == (reading.fits[0] if len(reading.fits) == 1 else None)
        and (reading.id in shown or not reading.followed)
        and reading.demanded == demanded.get(reading.id)
        for reading in edition.readings
    )
