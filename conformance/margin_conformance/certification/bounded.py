"""What `verify` checks further in a report that a profile or an agreement bounds."""

from collections.abc import Iterator, Sequence

from ..adapters.system import Reply
from ..grading import Finding, Outcome, ReadingKey
from ..reports.model import Report
from . import coverage
from .assessment import Findings, undecided_in
from .recorded import Recorded


def findings(report: Report, then: Recorded, written: Findings) -> dict[ReadingKey, Finding]:
    """With the options that the generated answers show. Another release's are taken as recorded."""
    from ..profiles.inference import with_inferred

    if then.redrawn:
        answered = [(then.cases[r.id], Reply(**r.reply.model_dump())) for r in report.cases]
        return with_inferred(written, answered, report.selection.readings)
    return {
        (edition.id, r.id): Finding(tuple(r.fits), r.demanded or [*r.fits, r.default][0], False)
        for edition in report.editions
        for r in edition.readings
    }


def objections(
    report: Report, then: Recorded, outcomes: Sequence[Outcome], shown: Findings
) -> Iterator[str]:
    selection = report.selection
    if not selection.bounded:
        if report.system.profile is not None and not report.export:
            yield "the system claims a profile, and the run has none"
        return
    from ..profiles.terms import with_claim

    if selection.profile_from != "bank" and not report.export:
        claimed = with_claim(selection.model_copy(update={"profile": None}), report.system)
        if claimed.profile != selection.profile:
            yield "the profile of the run is not the one that the system claims"
    if not (then.redrawn and then.plan):
        return
    planned = {case.id: case for case in then.plan}
    for suite in then.plan.suites:
        own = [o for o in outcomes if o.case.edition == suite.id]
        # A scenario's limbs are not in the report.
        own = [Outcome(planned.get(o.case.id, o.case), o.reply, o.status) for o in own]
        held_to = selection.readings | {
            n: f.held_to for (e, n), f in shown.items() if e == suite.id
        }
        left = coverage.untested(
            then.plan, suite, own, held_to, undecided_in(suite, shown, selection)
        )
        if [left] != [each.untested for each in report.editions if each.id == suite.id]:
            yield f"{suite.id}: what is stated under `untested` does not follow from the cases"
