"""From replies to verdicts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..adapters.system import Reply
from ..generated import FRESH_BY_DEFAULT, SHORT_SET
from ..grading import Finding, Outcome, ReadingKey, grade
from ..reports.editions import ClauseRecord, EditionRecord, ReadingRecord, Summary, Verdict
from ..reports.model import ExportRecord, Selection
from ..suite.cases import FIXED, FRESH, Case
from ..suite.loader import EditionSuite
from ..suite.manifest import Reading
from . import coverage
from .judging import Undecided
from .judging import judged_by_reference as judged_by_reference
from .plan import Plan, content_digest

Findings = Mapping[ReadingKey, Finding]


@dataclass(frozen=True)
class Assessment:
    verdict: Verdict
    summary: Summary
    editions: list[EditionRecord]
    outcomes: list[Outcome]
    #: For each edition, the option of each reading to which the system is held.
    held_to: dict[str, dict[str, str]]
    undecided: dict[str, Undecided]


def is_whole(selection: Selection, full_count: int, export: ExportRecord | None) -> bool:
    """Whether the run set out to ask all that a certificate needs."""
    lacking = export is not None and export.not_asked > 0
    enough = selection.fresh >= max(full_count, 1) or len(selection.short or ()) >= SHORT_SET
    return not selection.filtered and enough and not lacking


def verdict_of(
    summary: Summary,
    whole: bool,
    stopped: bool = False,
    *,
    strays: bool = False,
    bounded: bool = False,
) -> Verdict:
    if summary.wrong or strays:
        return "not_conformant"
    if not summary.total:
        return "not_run"
    if stopped:
        return "incomplete"
    if not whole or summary.unsupported:
        return "partial"
    return "conformant_in_profile" if bounded else "conformant"


def assess(
    plan: Plan,
    answered: Sequence[tuple[Case, Reply]],
    *,
    stopped: bool,
    strays: bool,
    export: ExportRecord | None = None,
) -> Assessment:
    selection = plan.selection
    outcomes, findings = grade([each for each in answered if each[0].scenario], selection.readings)
    if selection.bounded:
        from ..profiles.inference import with_inferred

        findings = with_inferred(findings, answered, selection.readings)
    held_to = {
        suite.id: {
            name: o for name, o in selection.readings.items() if suite.manifest.reading(name)
        }
        | {name: f.held_to for (edition, name), f in findings.items() if edition == suite.id}
        for suite in plan.suites
    }
    undecided = {suite.id: undecided_in(suite, findings, selection) for suite in plan.suites}
    outcomes += [
        judged_by_reference(case, reply, held_to[case.edition], undecided[case.edition])
        for case, reply in answered
        if not case.scenario
    ]
    stopped = stopped or len(outcomes) < len(plan)
    whole = is_whole(selection, FRESH_BY_DEFAULT, export)
    editions = []
    for suite in plan.suites:
        own = [each for each in outcomes if each.case.edition == suite.id]
        summary, manifest = Summary.of(each.status for each in own), suite.manifest
        editions.append(
            EditionRecord(
                id=suite.id,
                title=manifest.title,
                digest=content_digest(suite),
                verdict=verdict_of(
                    summary, whole, stopped, strays=strays, bounded=selection.bounded
                ),
                summary=summary,
                clauses=_clauses(suite, own, plan),
                readings=[_reading(suite.id, r, findings, selection) for r in manifest.readings],
                untestable=coverage.untestable(suite),
                standing_terms=coverage.points(manifest.standing_terms),
                open_points=coverage.points(manifest.open_points),
                extensions=coverage.extensions(suite, plan.takes, own),
                untested=coverage.untested(
                    plan, suite, own, held_to[suite.id], undecided[suite.id]
                ),
                based_on=manifest.based_on,
                withdrawn=coverage.withdrawn(suite),
            )
        )
    summary = Summary.of(each.status for each in outcomes)
    verdict = verdict_of(summary, whole, stopped, strays=strays, bounded=selection.bounded)
    return Assessment(verdict, summary, editions, outcomes, held_to, undecided)


def undecided_in(suite: EditionSuite, findings: Findings, selection: Selection) -> Undecided:
    """A system is not held to the default of a reading on which no answered case turned."""
    found = {}
    for reading in suite.manifest.readings:
        finding = findings.get((suite.id, reading.id))
        fits = [o for o in reading.fair_option_ids if finding is None or o in finding.fits]
        if len(fits) > 1 and reading.id not in selection.readings:
            found[reading.id] = fits
    return found


def _clauses(suite: EditionSuite, outcomes: list[Outcome], plan: Plan) -> list[ClauseRecord]:
    titles = {clause.number: clause.title for clause in suite.manifest.clauses}
    titles |= {FIXED: "Fixed cases", FRESH: "Generated cases"}
    sizes, loose = plan.sizes(suite), bool(plan.selection.features)
    records = []
    for number in titles | {each.case.clause: "" for each in outcomes}:
        own = [each for each in outcomes if each.case.clause == number]
        summary = Summary.of(each.status for each in own)
        # A loose file's scenarios are not the suite's, whatever clause they name.
        not_run = max(sizes[number] - (0 if loose else summary.total), 0)
        records.append(
            ClauseRecord(
                number=number,
                title=titles.get(number, ""),
                verdict=verdict_of(summary, whole=not (not_run or loose)),
                summary=summary,
                not_run=not_run,
                open=sum(each.status == "passed" for each in own if each.case.open_point),
            )
        )
    return records


def _reading(
    edition: str, reading: Reading, findings: Findings, selection: Selection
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
        strained=fits[0].strained if len(fits) == 1 else None,
    )
