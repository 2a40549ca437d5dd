"""A report as plain text. The failures come first, so that the verdict stays on the screen."""

from collections.abc import Iterator, Sequence
from textwrap import indent

from tabulate import tabulate

from ..compare import Difference
from ..suite.cases import FRESH
from ..text import printable
from . import wording
from .model import CaseRecord, DifferenceRecord, EditionRecord, Report, WorkingLine


def _table(rows: Sequence[Sequence[object]], headers: Sequence[str], align: str) -> str:
    cells = [[printable(str(cell)) for cell in row] for row in rows]
    sides = [{"l": "left", "r": "right"}[side] for side in align]
    return tabulate(cells, headers, disable_numparse=True, colalign=sides)


def working_table(lines: list[WorkingLine]) -> str:
    grouped = len({line.group for line in lines} - {None}) > 1
    rows = [
        (
            line.clause,
            f"{line.group}: {line.label}" if grouped and line.group else line.label,
            wording.figure(line.amount),
        )
        for line in lines
    ]
    return _table(rows, ("Clause", "The reference's working", "Amount"), "llr")


def differences_table(differences: Sequence[Difference | DifferenceRecord]) -> str:
    rows = [(each.field, each.expected, each.actual) for each in differences]
    return _table(rows, ("Field", "Expected", "Actual"), "lll")


def failure(case: CaseRecord) -> str:
    """All about one case that did not pass."""
    known = " (known failure)" if case.known_failure else ""
    parts = [f"{case.status.upper()}{known} {printable(case.id)}"]
    if not (why := case.explanation):
        return f"{parts[0]}\n  {printable(case.cause)}"
    body = [f"{printable(why.location or why.title)}: {printable(case.cause)}"]
    if why.shrunk:
        body.append("A smaller question that fails too; run it with --feature FILE:")
    body.append(printable(why.scenario, lines=True).rstrip())
    if why.differences:
        if why.shrunk:
            body.append("On the question as it was asked:")
        body.append(differences_table(why.differences))
    if case.reply.stderr:
        tail = indent(printable(case.reply.stderr, lines=True).rstrip(), "| ", lambda _: True)
        body.append(f"Its standard error ended:\n{tail}")
    if why.working:
        body.append(working_table(why.working))
    body.append(f"Repeat: {printable(why.repeat)}")
    return parts[0] + "\n" + indent("\n\n".join(body), "  ")


def _edition(edition: EditionRecord) -> Iterator[str]:
    yield printable(f"{edition.id}: {edition.title}")
    rows = [
        (c.number, c.title, *(n for _, n in c.summary), wording.clause_verdict(c))
        for c in edition.clauses
        if c.summary.total
    ]
    if rows:
        headers = ("Clause", "", "Passed", "Failed", "Errored", "Unsupported", "Verdict")
        yield _table(rows, headers, "llrrrrl")
    else:
        yield "No case ran."
    readings = [
        f"  {each.id}={each.followed}" + (" (demanded)" if each.demanded == each.followed else "")
        if each.followed
        else f"  {each.id}: {each.meaning}"
        for each in edition.readings
        if len(each.fits) < 2
    ]
    if readings:
        yield printable("\n".join(["Readings followed:", *readings]), lines=True)
    if edition.diagnoses:
        found = [f"  {printable(wording.explains(edition, each))}" for each in edition.diagnoses]
        yield "\n".join(["Diagnosis:", *found])


def as_text(report: Report) -> str:
    system, selection = report.system, report.selection
    blocks = [failure(case) for case in report.cases if case.wrong and not case.known_failure]
    blocks += [block for edition in report.editions for block in _edition(edition)]
    seed = f", seed {selection.seed}" if any(c.clause == FRESH for c in report.cases) else ""
    ending = [
        printable(f"System: {system.name} {system.version} ({system.reached_by})"),
        f"Suite: {report.suite.version}, digest {report.suite.digest[:16]}{seed}",
        *(
            printable(note, lines=True).replace("\n", "\n| ")
            for note in wording.reservations(report)
        ),
        wording.counts(report.summary),
        wording.headline(report),
    ]
    return "\n\n".join([*blocks, "\n".join(ending)])
