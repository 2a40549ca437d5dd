"""One certification, from a connected system to its report."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from importlib.metadata import version
from typing import TYPE_CHECKING

from ..adapters.answer_file import AnswerFile
from ..adapters.system import System
from ..errors import CannotRun
from ..generated import FRESH_BY_DEFAULT
from ..generated.capacities import CAPACITIES, is_large
from ..grading import Outcome
from ..reports.editions import DiagnosisRecord, EditionRecord
from ..reports.model import (
    CaseRecord,
    ExportRecord,
    ReplyRecord,
    Report,
    Selection,
    SuiteRecord,
    SystemRecord,
)
from ..suite.loader import edition_ids
from .asking import INTERRUPTED, ask_all, describe
from .assessment import Assessment, assess
from .explaining import explain, facts_of, smaller
from .plan import Plan, digest_of
from .repeating import repeat_command

if TYPE_CHECKING:
    from .exchange import Questions

#: Shrinking asks the system many more questions, so only a few failures of each kind get it.
SHRUNK_FOR_EACH_EDITION = 3


def generator() -> str:
    """All on which the questions drawn from a seed depend."""
    return ", ".join(f"{name} {version(name)}" for name in ("marginspec", "holidays"))


def _described(system: System) -> tuple[SystemRecord, str | None]:
    try:
        return describe(system), None
    except (CannotRun, KeyboardInterrupt) as error:
        nobody = SystemRecord(
            name="unknown system",
            version="",
            editions=[],
            questions=[],
            reached_by=system.reached_by,
        )
        return nobody, str(error) or INTERRUPTED


def certify(
    system: System,
    selection: Selection,
    *,
    system_args: Sequence[str] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
    jobs: int = 1,
    kept: "Questions | None" = None,
    draw_ahead: bool = False,
) -> Report:
    """`system_args` are the options that name the system in a command that repeats a failure.

    `kept` are the questions that an answer file answers. With `draw_ahead`, other processes
    help to make the cases.
    """
    files = None
    if isinstance(system, AnswerFile):
        from .answered import Answered

        files = Answered(system, selection, kept)
        selection = files.selection
    strays, export = (files.strays, files.record) if files else ([], None)
    described, stopped = _described(system)
    # The questions of an export were fixed before the system could claim anything.
    if selection.bounded or (described.profile is not None and not files):
        from ..profiles.terms import with_claim

        claimant = described.model_copy(update={"profile": None}) if files else described
        selection = with_claim(selection, claimant)
    takes = described.takes & set(export.includes) if export else described.takes
    plan = Plan(selection, described.editions, takes)
    if files:
        files.narrow(plan)
    elif draw_ahead:
        plan.draw_ahead()
    if plan.suites:
        plan.check_filters()
    elif not stopped:
        listed = ", ".join(described.editions) or "none"
        stopped = f"none of the editions selected is one that the system lists ({listed})"
    total = len(plan)
    if selection.short and not selection.filtered and (lost := len(selection.short) - total):
        export = ExportRecord(release=getattr(system, "release", ""), not_asked=lost)
    cases = (case for case in plan if system.has_answer(case.question, case.params))
    answered, cut = ask_all(system, cases, described.questions, lambda n: progress(n, total), jobs)
    stopped = stopped or cut or (None if selection.cases else system.unanswered)
    assessed = partial(assess, plan, stopped=bool(stopped), strays=bool(strays), export=export)
    assessment = assessed(answered)
    if files and files.excuse(plan, assessment):
        left = {case.id for case in plan}
        assessment = assessed([each for each in answered if each[0].id in left])

    shrunk: dict[str, Outcome] = {}
    # The results are in, so an interruption now costs only these extras.
    with suppress(KeyboardInterrupt):
        for edition in assessment.editions:
            if edition.summary.wrong:
                live = system if system.is_live and not stopped else None
                _find_causes(edition, assessment, live, shrunk, plan)
    causes: dict[str, list[str]] = {}
    for cause in (cause for edition in assessment.editions for cause in edition.causes):
        for name in cause.cases:
            causes.setdefault(name, []).append(cause.id)

    def record(outcome: Outcome) -> CaseRecord:
        case, explanation = outcome.case, None
        if outcome.status in ("failed", "errored"):
            repeat = repeat_command(outcome, selection, system_args)
            small = shrunk[case.id].case if case.id in shrunk else None
            explanation = explain(outcome, assessment.held_to[case.edition], repeat, small)
        return CaseRecord(
            id=case.id,
            edition=case.edition,
            clause=case.clause,
            question=case.question,
            status=outcome.status,
            cause=outcome.cause,
            generated=not case.scenario,
            params=case.params,
            expected=case.expected,
            reading=case.reading,
            strained=case.strained,
            open_point=case.open_point,
            reply=ReplyRecord(**vars(outcome.reply)),
            causes=causes.get(case.id, []),
            explanation=explanation,
        )

    digest = digest_of({each.id: each.digest for each in assessment.editions})
    return Report(
        format="marginspec-report",
        format_version=2,
        created_at=datetime.now(UTC).isoformat(timespec="seconds"),
        verdict=assessment.verdict,
        summary=assessment.summary,
        stopped=stopped,
        strays=strays,
        system=described,
        suite=SuiteRecord(version=version("marginspec"), digest=digest, generator=generator()),
        selection=selection,
        editions=assessment.editions,
        not_selected=[e for e in edition_ids() if e not in {*assessment.held_to, *plan.broken}],
        broken=plan.broken,
        full_count=FRESH_BY_DEFAULT,
        capacities=list(CAPACITIES),
        export=export,
        cases=[record(outcome) for outcome in assessment.outcomes],
    )


def _find_causes(
    edition: EditionRecord,
    assessment: Assessment,
    live: System | None,
    shrunk: dict[str, Outcome],
    plan: Plan,
) -> None:
    from ..mistakes.diagnosis import diagnose
    from .causes import Causes

    outcomes = [each for each in assessment.outcomes if each.case.edition == edition.id]
    readings = assessment.held_to[edition.id]
    graded = [each for each in outcomes if not each.case.open_point]
    edition.diagnoses = [
        DiagnosisRecord(mistake=d.mistake, clause=d.clause, text=d.text, cases=list(d.cases))
        for d in diagnose(edition.id, graded, readings)
    ]
    causes = Causes(edition, outcomes, readings)
    done: Counter[bool] = Counter()
    for each in causes.worth_shrinking() if live else ():
        done[large := is_large(each.case.params)] += 1
        if live and done[large] <= SHRUNK_FOR_EACH_EDITION:
            shrunk[each.case.id] = smaller(
                each, live, readings, assessment.undecided[edition.id], plan.admits
            )
    edition.causes = causes.records(shrunk, partial(facts_of, readings=readings))


def exit_status(report: Report) -> int:
    if report.stopped == INTERRUPTED:
        return 130
    if not report.cases:
        return 2
    if report.run_is_faulty or any(c.wrong and not c.known_failure for c in report.cases):
        return 1
    if report.broken.keys() & set(report.selection.editions):
        return 2
    return 3 if report.summary.unsupported else 0
