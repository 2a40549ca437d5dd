"""What today's suite and reference make of the answers in a stored report."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib.metadata import version

from margin_reference import Refusal, Unsupported
from margin_reference.registry import load_edition

from ..adapters.system import Reply
from ..compare import read_result, with_month_end_unmoved
from ..generated import FRESH_BY_DEFAULT
from ..grading import Finding, Outcome, ReadingKey, grade
from ..released import correction_to
from ..reports.model import CaseRecord, Report
from ..reports.wording import several
from ..suite.cases import BY_THE_TEXT, Case
from ..suite.loader import load_suite
from .exchange import by_question
from .judging import judged_by_reference
from .recorded import Recorded

_GRADED = ("passed", "failed")


def _passes_on_a_moved_day(outcome: Outcome) -> bool:
    case = outcome.case
    if outcome.status != "passed" or case.question != "interest":
        return False
    actual = read_result(case.question, outcome.reply.result)
    return with_month_end_unmoved(case.params, case.expected[BY_THE_TEXT], actual) != actual


class Hindsight:
    def __init__(
        self, report: Report, then: Recorded, findings: Mapping[ReadingKey, Finding]
    ) -> None:
        self._report, self._then, self._findings = report, then, findings
        self.same_release = report.suite.version == version("marginspec")
        self.objections: list[str] = []
        self._on_trust: Counter[str] = Counter()

    def _today(self, case: Case, reply: Reply, *, strictly: bool = False) -> Outcome | None:
        """On the options that the system showed. Unless `strictly`, on any option of the rest."""
        shown = {name: f for (owner, name), f in self._findings.items() if owner == case.edition}
        held_to = {name: finding.held_to for name, finding in shown.items()}
        undecided = {
            name: shown[name].fits if name in shown else options
            for name, options in load_edition(case.edition).readings.items()
        }
        try:
            return judged_by_reference(case, reply, held_to, None if strictly else undecided)
        except (Refusal, Unsupported):
            return None

    def judged(self, record: CaseRecord, case: Case, reply: Reply) -> Outcome:
        """A generated case of format 1, which does not hold what was expected of it."""
        today = self._today(case, reply, strictly=record.status == "failed")
        if today is None:
            why = "the reference now refuses the question"
        elif record.status == "failed" and _passes_on_a_moved_day(today):
            why = "interest for a month that ends on a closed day may now be paid on a Business Day"
        elif (
            today.status == record.status
            or not {today.status, record.status} <= {*_GRADED}
            or not (why := correction_to(case) or "")
        ):
            return today
        self._on_trust[why] += 1
        return Outcome(case, reply, record.status, record.cause)

    def notes(self, outcomes: Mapping[str, Outcome]) -> list[str]:
        report = self._report
        notes = [
            f"Not graded again, but taken as recorded: {several(count, 'case')}, as {why}."
            for why, count in self._on_trust.items()
        ]
        if not self._then.redrawn and any(record.generated for record in report.cases):
            notes.append(
                "Its generated questions cannot be drawn again, and were taken as recorded."
            )
        changed = list(self._generated(outcomes)) if report.format_version > 1 else []
        if not self.same_release and not report.selection.features:
            changed += self._written(outcomes, notes)
        for was, now in (("passed", "fail"), ("failed", "pass")):
            if names := [name for name in changed if outcomes[name].status == was]:
                more = f" and {len(names) - 5} more" if len(names) > 5 else ""
                notes.append(
                    f"Since corrected: {several(len(names), 'answer')} that {was} would {now} "
                    f"today: {', '.join(names[:5])}{more}."
                )
        if report.verdict == "conformant" and report.selection.fresh < FRESH_BY_DEFAULT:
            notes.append(
                f"Since corrected: with {report.selection.fresh} generated cases for each edition, "
                f"and not {FRESH_BY_DEFAULT}, it would be a partial run today."
            )
        return notes

    def _generated(self, outcomes: Mapping[str, Outcome]) -> Iterator[str]:
        for name, then in outcomes.items():
            if not then.case.scenario and then.status in _GRADED:
                today = self._today(then.case, then.reply, strictly=then.status == "failed")
                if today and today.status == then.status:
                    continue
                if self._then.redrawn:
                    self.objections.append(f"{name} does not record what the reference answers")
                elif today:
                    yield name

    def _written(self, outcomes: Mapping[str, Outcome], notes: list[str]) -> list[str]:
        """Cases are matched by their questions, so a new name or new prose changes nothing."""
        report = self._report
        cases = [
            case
            for edition in report.editions
            for case in load_suite(edition.id).cases
            if case.needs <= report.takes
        ]
        today = by_question(cases)
        again, met = [], set[str]()
        written = {name: each for name, each in outcomes.items() if each.case.scenario}
        for name, then in written.items():
            same = today.get(self._then.questions.get(name, ""), [])
            met.update(case.id for case in same)
            if same:
                case = next((each for each in same if each.id == name), same[0])
                again.append((replace(case, id=name), then.reply))
        if gone := len(written) - len(again):
            notes.append(
                f"Graded only on what was expected then: {several(gone, 'case')} whose question "
                "is no longer in the suite."
            )
        if (new := len(cases) - len(met)) and not (
            report.selection.filtered or report.selection.bounded
        ):
            notes.append(f"Today's suite has {several(new, 'written case')} that it did not ask.")
        graded, _ = grade(again, report.selection.readings)
        return [o.case.id for o in graded if o.status != outcomes[o.case.id].status]
