"""What differs between two reports."""

from collections import Counter
from dataclasses import dataclass

from ..adapters.export_ids import question_id
from ..released import released_suite
from ..suite.cases import FRESH
from ..text import printable
from . import wording
from .model import CaseRecord, Report

#: A question's hash, and which of the cases that put it this is.
Key = tuple[str, int]


@dataclass(frozen=True)
class Changes:
    fixed: list[str]
    broken: list[str]
    text: str


def _by_question(report: Report) -> dict[Key, CaseRecord]:
    """A case is known by what it asks, so one that was renamed is still the same case."""
    found: dict[Key, CaseRecord] = {}
    seen: Counter[str] = Counter()
    for case in sorted(report.cases, key=lambda each: each.id):
        if case.params is not None:
            name = question_id(case.question, case.params)
        else:
            suite = released_suite(case.edition)
            name = suite.questions.get(case.id, case.id) if suite else case.id
        seen[name] += 1
        found[name, seen[name]] = case
    place = {case.id: number for number, case in enumerate(report.cases)}
    return dict(sorted(found.items(), key=lambda entry: place[entry[1].id]))


def _paired(old: Report, new: Report) -> tuple[dict[Key, CaseRecord], dict[Key, CaseRecord]]:
    before, after = _by_question(old), _by_question(new)
    # Where a report of format 1 does not show the question, the id is all that there is.
    keys = {case.id: key for key, case in after.items()}
    return {keys.get(key[0], key): case for key, case in before.items()}, after


def _is_lost(case: CaseRecord, new: Report) -> bool:
    """A passing case that the new run was meant to ask: its edition was dropped, or it stopped."""
    selection = new.selection
    wanted = not selection.filtered and case.edition in (selection.editions or [case.edition])
    gone = bool(new.stopped) or case.edition not in new.system.editions
    return case.status == "passed" and case.clause != FRESH and wanted and gone


def _followed(report: Report) -> dict[str, str]:
    return {f"{e.id} {r.id}": r.followed for e in report.editions for r in e.readings if r.followed}


def changes(old: Report, new: Report) -> Changes:
    before, after = _paired(old, new)
    both = [(before[key], case) for key, case in after.items() if key in before]
    fixed = [b.id for a, b in both if a.status != "passed" and b.status == "passed"]
    broken = [
        f"{b.id}: {b.cause}"
        for a, b in both
        if (a.status == "passed" and b.status != "passed") or (b.wrong and not a.wrong)
    ]
    lost = Counter(c.edition for k, c in before.items() if k not in after and _is_lost(c, new))
    broken += [f"{edition}: {n} cases that passed were not run" for edition, n in lost.items()]
    was, now = _followed(old), _followed(new)
    sections = {
        "Fixed": fixed,
        "Broken": broken,
        "Still failing": [b.id for a, b in both if a.wrong and b.wrong],
        "Failed before, and now unsupported": [
            b.id for a, b in both if a.wrong and b.status == "unsupported"
        ],
        "Failing, and not in the old run": [
            c.id for k, c in after.items() if k not in before and c.wrong
        ],
        "Failed before, and not in the new run": [
            c.id for k, c in before.items() if k not in after and c.wrong
        ],
        "Readings changed": [
            f"{k}: {was[k]} to {now[k]}" for k in now if was.get(k, now[k]) != now[k]
        ],
    }
    lines = [
        f"{age}: {each.system.name} {each.system.version}, {wording.headline(each)}"
        for age, each in (("Old", old), ("New", new))
    ]
    if old.suite.digest != new.suite.digest:
        lines.append("The two runs used different suites or editions.")
    for heading, entries in sections.items():
        if entries:
            lines += ["", f"{heading} ({len(entries)}):", *(f"  {each}" for each in entries)]
    lines += [
        "",
        f"{len(fixed)} fixed, {len(broken)} broken, of {len(both)} cases in both runs "
        f"({len(before) - len(both)} only in the old, {len(after) - len(both)} only in the new)",
    ]
    return Changes(fixed, broken, "\n".join(map(printable, lines)))
