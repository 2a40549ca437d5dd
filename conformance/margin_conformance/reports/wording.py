"""What a report says in words, the same in every form."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ..suite.cases import FIXED
from . import profiles
from .editions import ClauseRecord, DiagnosisRecord, EditionRecord, Summary, Verdict
from .model import ExportRecord, Report

VERDICTS: dict[Verdict, str] = {
    "conformant": "Conformant",
    "conformant_in_profile": "Conformant within the profile",
    "not_conformant": "Not conformant",
    "partial": "Partial run, not certified",
    "incomplete": "Incomplete, not certified",
    "not_run": "No case ran, not certified",
}
_CLAUSE_VERDICTS: dict[Verdict, str] = {
    "conformant": "pass",
    "conformant_in_profile": "pass",
    "not_conformant": "FAIL",
    "partial": "partial",
    "incomplete": "partial",
    "not_run": "not run",
}
#: How many entries of a long list are shown without `--details`.
FEW = 3
NOT_SENT = "is not sent to a system with only core questions"


def several(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def few(entries: Sequence[str], most: int | None = FEW, joint: str = ", ") -> str:
    more = len(entries) - len(entries[:most])
    return joint.join(entries[:most]) + (f" and {more:,} more" if more else "")


def clause_verdict(clause: ClauseRecord) -> str:
    total = clause.summary.total
    if total and clause.summary.unsupported == total:
        return "unsupported"
    return "not graded" if total and clause.open == total else _CLAUSE_VERDICTS[clause.verdict]


def graded(clause: ClauseRecord) -> Summary:
    """Without the passes on open points, which are no evidence."""
    return clause.summary.model_copy(update={"passed": clause.summary.passed - clause.open})


def headline(report: Report) -> str:
    """Conformance is always to named editions."""
    if report.verdict == "conformant":
        return f"Conformant to {', '.join(each.id for each in report.editions)}"
    if report.verdict == "conformant_in_profile":
        editions = ", ".join(each.id for each in report.editions)
        return f"Conformant to {editions} {profiles.within(report)}"
    return VERDICTS[report.verdict]


def counts(summary: Summary) -> str:
    return ", ".join(f"{count} {status}" for status, count in summary)


def explains(edition: EditionRecord, diagnosis: DiagnosisRecord) -> str:
    wrong = several(edition.summary.wrong, "failure")
    return f"{diagnosis.text} Explains {len(diagnosis.cases)} of {wrong}."


def figure(amount: str | None) -> str:
    return "" if amount is None else f"{Decimal(amount):,f}"


def open_passes(report: Report) -> str:
    count = sum(clause.open for edition in report.editions for clause in edition.clauses)
    verb = "is" if count == 1 else "are"
    told = f"{count} of the passes {verb} no evidence, as any answer passes on an open point."
    return told if count else ""


def capacities_were_asked(report: Report) -> bool:
    fixed = [c for e in report.editions for c in e.clauses if c.number == FIXED]
    return (
        bool(fixed)
        and report.selection.short is None
        and not any(c.not_run or c.summary.unsupported for c in fixed)
    )


def extensions(report: Report) -> Iterator[tuple[str, str]]:
    """A heading, and the optional elections or fields that come under it."""
    found = [each for edition in report.editions for each in edition.extensions]
    for kind in ("election", "field"):
        tested = {each.name for each in found if each.kind == kind and each.cases}
        untested = {each.name for each in found if each.kind == kind} - tested
        for heading, names in (("tested", tested), ("not tested", untested)):
            if names:
                yield f"Optional {kind}s {heading}", ", ".join(sorted(names))


def reasons_for_declining(report: Report) -> Counter[str]:
    """In the system's own words, for the questions that it lists."""
    return Counter(
        f"{case.question}: {(case.reply.error or {}).get('message') or 'no reason given'}"
        for case in report.cases
        if case.status == "unsupported" and case.question in report.system.questions
    )


def _of_the_export(export: ExportRecord, most: int | None) -> Iterator[str]:
    if export.not_asked:
        yield (
            f"The suite has changed since marginspec {export.release} exported these questions, "
            f"and {several(export.not_asked, 'case')} of it could not be graded. That is no fault "
            "of the system. For a certificate, export again."
        )
    if export.set_aside:
        yield (
            f"Answers set aside, as the suite no longer asks their questions: {export.set_aside}."
            + " With --questions FILE, the generated ones are graded." * (not export.questions_kept)
        )
    if export.corrected:
        yield (
            "Not graded, as they touch a rule that has been corrected since the export: "
            f"{few(export.corrected, most)}."
        )


def reservations(report: Report, most: int | None = None) -> list[str]:
    """All that keeps the run from being a whole one, and anything else that a reader must know.

    `most` bounds each list that could be long.
    """
    selection, known, notes = report.selection, report.known_failures, []
    if report.stopped:
        notes.append(f"The run is incomplete: {report.stopped}")
    notes += profiles.notes(report)
    if selection.filtered:
        chosen = [f"clause {each}" for each in selection.clauses] + selection.cases
        notes.append(
            f"Only part of the suite was selected: {', '.join(chosen + selection.features)}."
        )
    elif not selection.fresh and selection.short is None:
        notes.append("No generated cases were asked, and the written ones can be memorised.")
    elif 0 < selection.fresh < report.full_count:
        notes.append(
            f"A whole run has at least {report.full_count} generated cases for each edition, and "
            f"this one had {selection.fresh}."
        )
    if selection.seed_on_trust and selection.fresh:
        notes.append(
            "The answer file itself named the seed and the number of generated cases. They were "
            "not checked against the export with --seed and --fresh."
        )
    notes += _of_the_export(report.export, most) if report.export else ()
    unsupported = Counter(case.question for case in report.cases if case.status == "unsupported")
    if unlisted := [each for each in unsupported if each not in report.system.questions]:
        notes.append(f"Unsupported questions: {', '.join(unlisted)}.")

    def listing(lead: str, entries: Sequence[str]) -> None:
        notes.extend(f"{lead}: {each}" for each in entries[:most])
        if more := len(entries) - len(entries[:most]):
            notes.append(f"{lead}: {more:,} more, which --details shows.")

    reasons = reasons_for_declining(report).most_common()
    for lead, ours in (("Declined", False), ("Not asked", True)):
        told = [f"{several(n, 'case')} of {why}" for why, n in reasons if (NOT_SENT in why) == ours]
        listing(lead, told)
    notes += [f"{edition} was not run, as {why}" for edition, why in report.broken.items()]
    notes += [
        f"{each.id} withdraws {several(len(each.withdrawn), 'scenario')} of {each.based_on}."
        for each in report.editions
        if each.withdrawn
    ]
    if report.not_selected and report.editions:
        notes.append(f"Editions not selected: {', '.join(report.not_selected)}.")
    listing("In the answer file", report.strays)
    if known:
        expected = sum(case.known_failure for case in report.cases)
        notes.append(f"Known failures, which count against conformance all the same: {expected}.")
        listing("Listed as a known failure, but passed", known.unexpected_passes)
        listing("Listed as a known failure, but no such case", known.unknown_ids)
    return notes
