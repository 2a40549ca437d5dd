"""What a report says in words, the same in every form."""

from collections import Counter
from decimal import Decimal

from .model import ClauseRecord, DiagnosisRecord, EditionRecord, Report, Summary, Verdict

DISCLAIMER = (
    "This is a test result. It is not legal advice, and the publishers of the annexes have not "
    "endorsed it. The signed agreement governs."
)
VERDICTS: dict[Verdict, str] = {
    "conformant": "Conformant",
    "not_conformant": "Not conformant",
    "partial": "Partial run, not certified",
    "incomplete": "Incomplete, not certified",
    "not_run": "No case ran, not certified",
}
_CLAUSE_VERDICTS: dict[Verdict, str] = {
    "conformant": "pass",
    "not_conformant": "FAIL",
    "partial": "partial",
    "incomplete": "partial",
    "not_run": "not run",
}


def clause_verdict(clause: ClauseRecord) -> str:
    if clause.summary.total and clause.summary.unsupported == clause.summary.total:
        return "unsupported"
    return _CLAUSE_VERDICTS[clause.verdict]


def headline(report: Report) -> str:
    """Conformance is always to named editions."""
    if report.verdict == "conformant":
        return f"Conformant to {', '.join(each.id for each in report.editions)}"
    return VERDICTS[report.verdict]


def counts(summary: Summary) -> str:
    return ", ".join(f"{count} {status}" for status, count in summary)


def explains(edition: EditionRecord, diagnosis: DiagnosisRecord) -> str:
    wrong = edition.summary.wrong
    return (
        f"{diagnosis.text} Explains {len(diagnosis.cases)} of {wrong} failure{'s' * (wrong != 1)}."
    )


def figure(amount: str | None) -> str:
    return "" if amount is None else f"{Decimal(amount):,f}"


def reservations(report: Report) -> list[str]:
    """All that keeps the run from being a whole one, and anything else that a reader must know."""
    selection, known, notes = report.selection, report.known_failures, []
    if report.stopped:
        notes.append(f"The run is incomplete: {report.stopped}")
    if selection.filtered:
        chosen = [f"clause {each}" for each in selection.clauses] + selection.cases
        notes.append(
            f"Only part of the suite was selected: {', '.join(chosen + selection.features)}."
        )
    elif not selection.fresh:
        notes.append("No generated cases were asked, and the written ones can be memorised.")
    if selection.seed_on_trust and selection.fresh:
        notes.append(
            "The answer file itself named the seed and the number of generated cases. They were "
            "not checked against the export with --seed and --fresh."
        )
    unsupported = Counter(case.question for case in report.cases if case.status == "unsupported")
    if unlisted := [each for each in unsupported if each not in report.system.questions]:
        notes.append(f"Unsupported questions: {', '.join(unlisted)}.")
    if some := [f"{n} of {each}" for each, n in unsupported.items() if each not in unlisted]:
        notes.append(
            "Unsupported cases of questions that the system lists, which it declined or which "
            f"need a field beyond the core: {', '.join(some)}."
        )
    if report.not_selected and report.editions:
        notes.append(f"Editions not selected: {', '.join(report.not_selected)}.")
    notes += [f"In the answer file: {stray}" for stray in report.strays]
    if known:
        expected = sum(case.known_failure for case in report.cases)
        notes.append(f"Known failures, which count against conformance all the same: {expected}.")
        notes += [f"Listed as a known failure, but passed: {e}" for e in known.unexpected_passes]
        notes += [f"Listed as a known failure, but no such case: {e}" for e in known.unknown_ids]
    return notes
