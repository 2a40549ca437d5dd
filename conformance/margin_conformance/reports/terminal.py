"""A report as plain text. The failures come first, so that the verdict stays on the screen."""

from collections.abc import Sequence
from math import inf
from textwrap import indent, wrap

from tabulate import tabulate

from ..compare import Difference
from ..suite.cases import FRESH
from ..text import printable
from . import profiles, wording
from .causes import Cause, causes_of
from .model import CaseRecord, DifferenceRecord, EditionRecord, Report, WorkingLine

#: Without `--details`, and with the closing lines counted in.
LINES_FOR_AN_EDITION = 100
_WIDTH = 100
_UNTESTED_SHOWN = 25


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
    if case.causes:
        body[0] += printable(f"\nCause: {', '.join(case.causes)}", lines=True)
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


def _wrapped(text: str, margin: str) -> list[str]:
    lines = wrap(
        printable(text), _WIDTH - len(margin), break_on_hyphens=False, break_long_words=False
    )
    return [margin + line for line in lines]


def _results(edition: EditionRecord) -> list[str]:
    lines = [printable(f"{edition.id}: {edition.title}"), ""]
    rows = [
        (c.number, c.title, *(n for _, n in wording.graded(c)), wording.clause_verdict(c))
        for c in edition.clauses
        if c.summary.total
    ]
    headers = ("Clause", "", "Passed", "Failed", "Errored", "Unsupported", "Verdict")
    lines += _table(rows, headers, "llrrrrl").splitlines() if rows else ["No case ran."]
    followed = [
        f"{each.id}={each.followed}"
        + " (demanded)" * (each.demanded == each.followed)
        + " (strained)" * bool(each.strained)
        for each in edition.readings
        if each.followed
    ]
    if followed:
        lines += ["", "Readings followed:", *_wrapped(", ".join(followed), "  ")]
    if unfit := [each.id for each in edition.readings if not each.fits]:
        lines += _wrapped(f"No one option fits all the answers on {', '.join(unfit)}.", "  ")
    return lines


def _untested(edition: EditionRecord, *, details: bool) -> list[str]:
    lines = []
    for heading, entries in profiles.untested(edition, details=details):
        most = None if details else wording.FEW if edition.summary.wrong else _UNTESTED_SHOWN
        lines += _wrapped(f"{heading}: {wording.few(entries, most, '; ')}.", "")
    more = ["The certificate, or --details, lists them all."] * any("more." in n for n in lines)
    return ["", *lines, *more] if lines else []


def _cause(cause: Cause, example: CaseRecord | None) -> list[str]:
    lines = [f"  {printable(cause.text)}"]
    if not cause.smallest.clauses or cause.smallest.clauses[0] not in cause.text:
        lines.append(f"    Clause: {printable(cause.clauses)}")
    lines += _wrapped(f"Example: {cause.facts}", "    ") + _wrapped(cause.outcome, "    ")
    if cause.largest:
        lines += _wrapped(f"Largest difference: {cause.largest}", "    ")
    if example and example.explanation:
        lines.append(f"    Repeat: {printable(example.explanation.repeat)}")
    return lines


def _diagnosis(edition: EditionRecord, cases: Sequence[CaseRecord], room: float) -> list[str]:
    """As many causes in full as there is room for, and then a line for each."""
    causes, by_id = causes_of([edition]), {case.id: case for case in cases}
    lines = ["", "Diagnosis:"] if causes else []
    for place, cause in enumerate(causes):
        full, later = _cause(cause, by_id.get(cause.smallest.example.case)), len(causes) - place - 1
        # The first cause has its example even if the last ones must then go unlisted.
        if len(lines) + len(full) + (later if place else min(later, 1)) <= room:
            lines += full
        elif len(lines) + 1 + min(later, 1) <= room:
            lines += full[:1]
        else:
            return [*lines, f"  and {wording.several(later + 1, 'more cause')}"]
    return lines


def _edition(edition: EditionRecord, cases: Sequence[CaseRecord], room: float) -> list[str]:
    """The failures themselves come first, and only if all of them fit."""
    wrong = [c for c in cases if c.edition == edition.id and c.wrong and not c.known_failure]
    lines = _results(edition) + _untested(edition, details=room == inf)
    lines += _diagnosis(edition, wrong, room - len(lines) - 2)
    shown: list[str] = []
    for case in wrong:
        shown += [*failure(case).split("\n"), ""]
        if len(shown) + len(lines) > room:
            return [*lines, "", f"--details shows each failure in full: {len(wrong)} here."]
    return shown + lines


def _ending(report: Report, details: bool) -> list[str]:
    system, selection = report.system, report.selection
    seed = f", seed {selection.seed}" if any(c.clause == FRESH for c in report.cases) else ""
    lines = [
        printable(f"System: {system.name} {system.version} ({system.reached_by})"),
        f"Suite: {report.suite.version}, digest {report.suite.digest[:16]}{seed}",
        *(printable(f"{heading}: {names}.") for heading, names in wording.extensions(report)),
    ]
    for note in wording.reservations(report, None if details else wording.FEW):
        first, *rest = printable(note, lines=True).split("\n")
        lines += [first, *(f"| {line}" for line in (rest if details else rest[-20:]))]
    lines += filter(None, [wording.open_passes(report)])
    return [*lines, wording.counts(report.summary), wording.headline(report)]


def as_text(report: Report, *, details: bool = False) -> str:
    ending = _ending(report, details)
    room = inf if details else LINES_FOR_AN_EDITION - 1 - len(ending)
    blocks = [_edition(edition, report.cases, room) for edition in report.editions]
    return "\n\n".join("\n".join(lines) for lines in [*blocks, ending])
