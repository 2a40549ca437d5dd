"""An export's answers, graded by a suite that may have changed since.

Our change is never the vendor's failure. What cannot be graded fairly is left out and counted, and
the run is then a partial one.
"""

from collections import Counter
from functools import cached_property

from margin_reference import Refusal, Unsupported

from ..adapters.answer_file import AnswerFile
from ..adapters.export_ids import question_id, unmarked
from ..errors import CannotRun
from ..grading import Outcome, grade
from ..released import RELEASE, ReleasedSuite, correction_to, released_suite
from ..reports.model import ExportRecord, Selection
from ..suite.cases import FRESH, Case
from .asking import ask
from .assessment import Assessment
from .exchange import Questions, by_question, fingerprint, marked
from .judging import judged_by_reference
from .plan import Plan, digest_of


class Answered:
    def __init__(self, answers: AnswerFile, selection: Selection, kept: Questions | None) -> None:
        self._answers, self._export, self._kept = answers, answers.export, kept
        if absent := set(selection.editions) - set(answers.editions):
            raise CannotRun(f"the export did not include {', '.join(sorted(absent))}")
        self._bounds = Selection()
        if selection.bounded or self._export.bounds:
            from ..profiles.terms import as_exported, exported_bounds

            self._bounds = exported_bounds(self._export.bounds)
            selection = as_exported(selection, self._bounds)
        drawn = {"seed": answers.seed, "fresh": answers.fresh}
        #: With the export's seed, count and editions.
        self.selection = selection.model_copy(
            update=drawn | {"editions": selection.editions or list(answers.editions)}
        )
        self.record = ExportRecord(
            release=self._export.release or RELEASE,
            includes=list(self._export.includes),
            questions_kept=bool(kept),
        )
        self._ids = {unmarked(name): name for name in [*answers.answered, *(kept or ())]}
        self._written_then = {q for suite in self._released for q in suite.questions.values()}
        self._exported, short = self._what_was_exported()
        self.strays = answers.strays_among(self._exported) + short

    @cached_property
    def _released(self) -> list[ReleasedSuite]:
        """The suites from which a file of format 1 was exported, if they are known."""
        editions = () if self._export.release else self._export.editions
        suites = [suite for edition in editions if (suite := released_suite(edition))]
        known = digest_of({suite.id: suite.digest for suite in suites})
        return suites if known.startswith(self._export.digest) else []

    @cached_property
    def _today(self) -> dict[str, list[Case]]:
        """What the same command would export now."""
        export = self._export
        whole = self._bounds.model_copy(update={"seed": export.seed, "fresh": export.fresh})
        return by_question(Plan(whole, export.editions, export.includes))

    def _what_was_exported(self) -> tuple[set[str], list[str]]:
        export, answered = self._export, set(map(unmarked, self._answers.answered))
        if self._kept is not None:
            return set(map(unmarked, self._kept)), []
        if export.release and fingerprint(self._today) == export.digest:
            return set(self._today), []
        names, count = answered | self._written_then, export.questions
        if export.release:
            whole = fingerprint(names) == export.digest
        elif self._released and all(len(s.questions) == len(s.cases) for s in self._released):
            count = len(self._written_then) + export.fresh * len(export.editions)
            whole = len(names) == count
        else:
            whole = True  # nothing says what was exported
        short = (
            f"its answers are not those to the {count} questions that were exported; "
            "give --questions FILE to see which are missing or foreign"
        )
        return names, [] if whole else [short]

    def narrow(self, plan: Plan) -> None:
        """Leave in the plan only what was exported, with kept questions for the fresh ones lost."""
        full, drawn = len(plan), Counter(case.edition for case in plan.fresh)
        plan.keep(lambda case: question_id(case.question, case.params) in self._exported)
        lacking = drawn - Counter(case.edition for case in plan.fresh)
        self.record.not_asked = full - len(plan)
        gone = self._exported - self._today.keys()
        self.record.set_aside = len(gone)
        numbers: Counter[str] = Counter()
        for name, (question, params) in (self._kept or {}).items():
            edition = params["agreement"]["edition"]
            stem = f"{edition}/{FRESH}/{question}"
            case = Case(f"{stem}/kept-{numbers[stem] + 1}", edition, FRESH, question, params, {})
            if unmarked(name) not in gone or not self._was_generated(name, case):
                continue
            numbers[stem] += 1
            self.record.set_aside -= 1
            if edition in plan.fresh_editions and plan.admits(case) and plan.selects(case):
                case = plan.bounds[edition].claimed(case) if plan.bounds else case
                plan.fresh.append(case)
                self.record.not_asked -= lacking[edition] > 0
                lacking[edition] -= 1

    def _was_generated(self, name: str, case: Case) -> bool:
        """And whether the reference can still judge it."""
        try:
            today = marked(unmarked(name), [case])
        except (Refusal, Unsupported):
            return False
        if self._export.release:
            return name == today
        from ..generated.settled import settled

        return name not in self._written_then and settled(case.question, case.params)

    def excuse(self, plan: Plan, assessment: Assessment) -> bool:
        """Take out of the plan each failure that is only our correction. True if there is one."""
        failed = [each for each in assessment.outcomes if each.status == "failed"]
        excused = {each.case.id: each for each in failed if self._was_corrected(each)}
        # An option that was fair at the time also explains the generated answers that follow it.
        lapsed = {(each.case.edition, each.case.reading) for each in excused.values()}
        for edition in assessment.editions:
            then = {r.id: r.fits for r in edition.readings if (edition.id, r.id) in lapsed}
            held_to = assessment.held_to[edition.id]
            for each in failed if then else ():
                if each.case.edition == edition.id and not each.case.scenario:
                    again = judged_by_reference(each.case, each.reply, held_to, then)
                    excused |= {each.case.id: each} if again.status == "passed" else {}
        plan.keep(lambda case: case.id not in excused)
        self.record.corrected = list(excused)
        self.record.not_asked += len(excused)
        return bool(excused)

    def _was_corrected(self, outcome: Outcome) -> bool:
        case = outcome.case
        name = question_id(case.question, case.params)
        if self._export.release:
            return self._ids[name] != marked(name, self._today.get(name, [case]))
        if not case.scenario:
            return correction_to(case) is not None
        return name in self._right_then

    @cached_property
    def _right_then(self) -> set[str]:
        """The questions on which release 0.1.0 would have passed these answers."""
        replies, names = [], {}
        for suite in self._released:
            for case in suite.cases.values():
                name = names[case.id] = suite.questions.get(case.id, "")
                if name in self._today:
                    asked = self._today[name][0]
                    replies.append((case, ask(self._answers, asked.question, asked.params)))
        outcomes, _ = grade(replies, self.selection.readings)
        wrong = {names[each.case.id] for each in outcomes if each.status != "passed"}
        return {names[each.case.id] for each in outcomes} - wrong
