"""One certification, from a connected system to its report."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from importlib.metadata import version

from ..adapters.system import System
from ..errors import CannotRun
from ..generated.capacities import is_large
from ..grading import Outcome
from ..reports.model import (
    CaseRecord,
    DiagnosisRecord,
    ReplyRecord,
    Report,
    Selection,
    SuiteRecord,
    SystemRecord,
)
from ..suite.cases import FRESH, Case
from ..suite.loader import edition_ids
from .asking import INTERRUPTED, ask_all, describe
from .assessment import Assessment, assess
from .explaining import explain, smaller
from .plan import Plan, digest_of
from .repeating import repeat_command

#: Shrinking asks the system many more questions, so only the first few failures get it.
SHRUNK_FOR_EACH_EDITION = 3


def generator() -> str:
    """All on which the questions drawn from a seed depend."""
    return ", ".join(f"{name} {version(name)}" for name in ("marginspec", "holidays"))


def certify(
    system: System,
    selection: Selection,
    *,
    system_args: Sequence[str] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
    jobs: int = 1,
) -> Report:
    """`system_args` are the options that name the system in a command that repeats a failure."""
    stopped = None
    strays: list[str] = []
    if not system.is_live:
        from .exchange import as_exported

        selection, strays = as_exported(system, selection)
    try:
        described = describe(system)
    except (CannotRun, KeyboardInterrupt) as error:
        stopped = str(error) or INTERRUPTED
        described = SystemRecord(
            name="unknown system",
            version="",
            editions=[],
            questions=[],
            reached_by=system.reached_by,
        )
    plan = Plan(selection, described.editions)
    if plan.suites:
        plan.check_filters()
    elif not stopped:
        listed = ", ".join(described.editions) or "none"
        stopped = f"none of the editions selected is one that the system lists ({listed})"
    total = len(plan)
    answered, cut = ask_all(
        system, plan, described.questions, lambda done: progress(done, total), jobs
    )
    stopped = stopped or cut
    assessment = assess(plan, answered, stopped=bool(stopped), strays=bool(strays))

    shrunk: dict[str, Case] = {}
    # The results are in, so an interruption now costs only these extras.
    with suppress(KeyboardInterrupt):
        _diagnose(assessment)
        if system.is_live and not stopped:
            _shrink(assessment, system, shrunk)

    def record(outcome: Outcome) -> CaseRecord:
        case, wrong = outcome.case, outcome.status in ("failed", "errored")
        explanation = None
        if wrong:
            repeat = repeat_command(outcome, selection, system_args)
            readings = assessment.held_to[case.edition]
            explanation = explain(outcome, readings, repeat, shrunk.get(case.id))
        return CaseRecord(
            id=case.id,
            edition=case.edition,
            clause=case.clause,
            question=case.question,
            status=outcome.status,
            cause=outcome.cause,
            params=case.params if wrong or case.clause == FRESH else None,
            reply=ReplyRecord(**vars(outcome.reply)),
            explanation=explanation,
        )

    return Report(
        format="marginspec-report",
        format_version=1,
        created_at=datetime.now(UTC).isoformat(timespec="seconds"),
        verdict=assessment.verdict,
        summary=assessment.summary,
        stopped=stopped,
        strays=strays,
        system=described,
        suite=SuiteRecord(
            version=version("marginspec"), digest=digest_of(plan.suites), generator=generator()
        ),
        selection=selection,
        editions=assessment.editions,
        not_selected=[e for e in edition_ids() if e not in assessment.held_to],
        cases=[record(outcome) for outcome in assessment.outcomes],
    )


def _diagnose(assessment: Assessment) -> None:
    for edition in assessment.editions:
        if edition.summary.failed:
            from ..mistakes.diagnosis import diagnose

            outcomes = [each for each in assessment.outcomes if each.case.edition == edition.id]
            edition.diagnoses = [
                DiagnosisRecord(
                    mistake=d.mistake, clause=d.clause, text=d.text, cases=list(d.cases)
                )
                for d in diagnose(edition.id, outcomes, assessment.held_to[edition.id])
            ]


def _shrink(assessment: Assessment, system: System, shrunk: dict[str, Case]) -> None:
    done: Counter[tuple[str, str]] = Counter()
    for outcome in assessment.outcomes:
        case = outcome.case
        if outcome.status == "failed" and not case.scenario:
            done[case.edition, case.clause] += 1
            # A large book cannot be printed until it has been cut down.
            if done[case.edition, case.clause] <= SHRUNK_FOR_EACH_EDITION or is_large(case.params):
                shrunk[case.id] = smaller(outcome, system, assessment.held_to[case.edition])


def exit_status(report: Report) -> int:
    if report.stopped == INTERRUPTED:
        return 130
    if not report.cases:
        return 2
    if report.run_is_faulty or any(c.wrong and not c.known_failure for c in report.cases):
        return 1
    return 3 if report.summary.unsupported else 0
