"""Grades a report's recorded answers again, and says where the report departs from the result."""

from collections.abc import Iterator
from importlib.metadata import version

from margin_reference import Refusal, Unsupported

from ..adapters.system import Reply
from ..reports.model import CaseRecord, Report
from ..suite.cases import FRESH, Case
from ..suite.loader import edition_ids
from .asking import not_offered
from .assessment import Assessment, assess
from .plan import Plan, digest_of
from .run import generator


def objections(report: Report) -> list[str]:
    """Empty where the report follows from its answers and from the suite installed here."""
    if absent := [each.id for each in report.editions if each.id not in edition_ids()]:
        return [f"the edition {edition} is not installed here" for edition in absent]
    # An edition installed since the run was no part of it.
    known = [each.id for each in report.editions] + report.not_selected
    plan = Plan(report.selection, [each for each in report.system.editions if each in known])
    if digest_of(plan.suites) != report.suite.digest:
        return [
            f"it was made with another suite: version {report.suite.version}, digest "
            f"{report.suite.digest[:16]}, where the one installed has {digest_of(plan.suites)[:16]}"
        ]
    planned = {case.id: case for case in plan.written + plan.fixed}
    if same_generator(report):
        planned |= {case.id: case for case in plan.fresh}
    else:
        recorded = [
            r for r in report.cases if r.clause == FRESH and r.edition in plan.fresh_editions
        ]
        plan.fresh = [
            Case(r.id, r.edition, FRESH, r.question, r.params or {}, {}) for r in recorded
        ]
        planned = {case.id: case for case in plan.fresh} | planned

    answered, found = [], []
    for record in report.cases:
        case = planned.pop(record.id, None)
        if case is None:
            found.append(f"{record.id} is repeated, or is not a case of this run")
        elif not _is_record_of(record, case):
            found.append(f"{record.id} does not record the question that the run asks")
        else:
            answered.append((case, Reply(**record.reply.model_dump())))
    if found:
        return found
    try:
        again = assess(plan, answered, stopped=bool(report.stopped), strays=bool(report.strays))
    except (Refusal, Unsupported) as error:
        return [f"a generated question in it is not a valid one: {error}"]
    return list(_departures(report, again))


def same_generator(report: Report) -> bool:
    """Whether the seed draws the same questions here. If not, the recorded ones are graded."""
    return report.suite.generator == generator()


def _is_record_of(record: CaseRecord, case: Case) -> bool:
    about = (record.edition, record.clause, record.question)
    return about == (case.edition, case.clause, case.question) and record.params in (
        None,
        case.params,
    )


def _departures(report: Report, again: Assessment) -> Iterator[str]:
    if report.verdict != again.verdict:
        yield f"the verdict reads {report.verdict}, and the answers give {again.verdict}"
    if report.summary != again.summary:
        yield f"the summary reads {report.summary}, and the answers give {again.summary}"
    if [each.id for each in report.editions] != [each.id for each in again.editions]:
        yield "the editions listed are not those that were run"
    for stated, graded in zip(report.editions, again.editions, strict=False):
        for name, value in graded:
            if name != "diagnoses" and getattr(stated, name) != value:
                yield f"{stated.id}: what is stated under `{name}` does not follow from the answers"
    outcomes = {each.case.id: each for each in again.outcomes}
    # Another release may word a cause differently.
    same_words = report.suite.version == version("marginspec")
    for record in report.cases:
        outcome = outcomes[record.id]
        if record.status != outcome.status:
            yield f"{record.id} reads {record.status}, and its answer gives {outcome.status}"
        elif same_words and record.cause != outcome.cause:
            yield f"{record.id} states another cause than its answer gives: {outcome.cause}"
        elif record.status != "unsupported" and not_offered(outcome.case, report.system.questions):
            yield f"{record.id} has an answer to a question that the system does not list"
