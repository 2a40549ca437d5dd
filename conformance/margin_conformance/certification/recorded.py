"""A stored report's cases, with what was expected of them at the time."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from importlib.metadata import version
from pathlib import Path

from ..adapters.export_ids import question_id
from ..errors import CannotRun
from ..released import RELEASE, released_suite, stand_in
from ..reports.model import CaseRecord, Report
from ..suite.cases import CHOSEN, CORE_QUESTIONS, Case
from ..suite.loader import edition_ids, load_feature, load_suite
from .asking import not_offered
from .plan import Plan, content_digest, digest_of, selects
from .run import generator


class UnknownSuite(Exception):
    """Nothing here says what the report's run should have asked."""


@dataclass
class Recorded:
    #: By id. A generated case of format 1 has no expected answer.
    cases: dict[str, Case] = field(default_factory=dict)
    #: The hash of each case's question, where it is known.
    questions: dict[str, str] = field(default_factory=dict)
    #: The cases that the run had to ask, as far as that is known.
    required: list[Case] = field(default_factory=list)
    #: The cases that the system should not have been asked.
    withheld: set[str] = field(default_factory=set)
    objections: list[str] = field(default_factory=list)
    #: The generated questions could be drawn again.
    redrawn: bool = False
    #: The same run as it would be made here, if this is the release that made it.
    plan: Plan | None = None


def recorded(report: Report) -> Recorded:
    stated = report.suite
    if _numbers(stated.version) > _numbers(version("marginspec")):
        raise UnknownSuite(
            f"it was made with marginspec {stated.version}, which is later than this"
        )
    if digest_of({each.id: each.digest for each in report.editions}) != stated.digest:
        raise UnknownSuite(f"it names another suite than its editions': {stated.digest[:16]}")
    found = Recorded()
    if report.format_version == 1:
        _from_the_record(report, found)
    else:
        found.cases = {record.id: _as_asked(report, record) for record in report.cases}
        found.withheld = {
            name
            for name, case in found.cases.items()
            if "agreement" not in case.params or not_offered(case, report.system.questions)
        }
        _against_the_suite(report, found)
    for record in report.cases:
        if record.params is not None:
            asked = question_id(record.question, record.params)
            if found.questions.setdefault(record.id, asked) != asked:
                found.objections.append(
                    f"{record.id} does not record the question that the run asks"
                )
    return found


def _numbers(release: str) -> list[int]:
    return [int(each) for each in re.findall("[0-9]{1,9}", release)[:3]]


def _case(record: CaseRecord) -> Case:
    about = (record.id, record.edition, record.clause, record.question, record.params or {})
    case = Case(*about, record.expected, record.reading, strained=record.strained)
    return case if record.generated else stand_in(case, record.open_point)


def _as_asked(report: Report, record: CaseRecord) -> Case:
    transfers_only = bool((report.selection.profile or {}).get("transfers_only"))
    transfers_only |= record.id.startswith(f"{record.edition}/{CHOSEN}/")
    return replace(_case(record), claimed=report.selection.bounded, transfers_only=transfers_only)


def _from_the_record(report: Report, found: Recorded) -> None:
    only_core = set(report.system.questions) <= set(CORE_QUESTIONS)
    for edition in report.editions:
        suite = released_suite(edition.id)
        if suite is None:
            raise UnknownSuite(f"the edition {edition.id} is not installed here")
        if suite.digest != edition.digest:
            raise UnknownSuite(
                f"it was made with another suite: {edition.id} had the digest "
                f"{edition.digest[:16]}, where release {RELEASE} has {suite.digest[:16]}"
            )
        if not report.selection.features:
            found.cases |= suite.cases
            found.questions |= suite.questions
            found.withheld |= suite.beyond_the_core if only_core else set()
    for path in report.selection.features:
        try:
            found.cases |= {case.id: case for case in load_feature(Path(path))}
        except CannotRun as error:
            raise UnknownSuite(f"its run needs the file that it was made with: {error}") from None
    editions = {each.id for each in report.editions}
    found.required = [
        c for c in found.cases.values() if c.edition in editions and selects(report.selection, c)
    ]
    found.cases |= {r.id: replace(_case(r), expected={}) for r in report.cases if r.generated}
    listed = report.system.questions
    found.withheld |= {name for name, case in found.cases.items() if case.question not in listed}


def _against_the_suite(report: Report, found: Recorded) -> None:
    """An earlier release's report stands on the questions that it holds."""
    earlier = _numbers(report.suite.version) < _numbers(version("marginspec"))
    same = list(_installed(report, earlier))
    if report.selection.features or not same or earlier:
        return
    plan = found.plan = Plan(report.selection, same, report.takes)
    found.redrawn = report.suite.generator == generator()
    planned = list(plan) if found.redrawn else plan.written
    if report.export:
        planned = [case for case in planned if case.id in found.cases]
        found.required = [] if report.export.not_asked else plan.written
    else:
        found.required = planned
    for case in planned:
        found.questions[case.id] = question_id(case.question, case.params)
        held = found.cases.get(case.id, case)
        if case.scenario and (held.expected, held.open_point) != (case.expected, case.open_point):
            found.objections.append(f"{case.id} does not record what the suite expects")


def _installed(report: Report, earlier: bool) -> Iterator[str]:
    """The report's editions whose written cases are the same here."""
    for edition in report.editions:
        if edition.id not in edition_ids():
            raise UnknownSuite(f"the edition {edition.id} is not installed here")
        try:
            here = content_digest(load_suite(edition.id))
        except CannotRun as error:
            raise UnknownSuite(f"the edition {edition.id} cannot be read here: {error}") from None
        if here == edition.digest:
            yield edition.id
        elif not earlier:
            raise UnknownSuite(
                f"it was made with another suite: {edition.id} had the digest "
                f"{edition.digest[:16]}, and under the same release it has {here[:16]} here"
            )
