"""What an edition's verdict rests on, and what it leaves untested."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence

from ..grading import Outcome
from ..reference_system import optional_names
from ..reports.editions import Extension, PointRecord, UntestableLimb, Untested
from ..suite.cases import Case
from ..suite.loader import EditionSuite, load_suite
from ..suite.manifest import Point
from .judging import Undecided
from .plan import Plan


def points(listed: Iterable[Point]) -> list[PointRecord]:
    return [PointRecord(id=each.id, clause=each.clause, text=each.text) for each in listed]


def untestable(suite: EditionSuite) -> list[UntestableLimb]:
    return [
        UntestableLimb(cite=limb.cite, provides=limb.provides, reason=limb.untestable)
        for clause in suite.manifest.clauses
        for limb in clause.limbs
        if limb.untestable
    ]


def withdrawn(suite: EditionSuite) -> dict[str, str]:
    """What the edition withdrew, and what any edition beneath it did."""
    parent = suite.manifest.based_on
    return (withdrawn(load_suite(parent)) if parent else {}) | suite.manifest.withdrawn


def _limbs(cases: Iterable[Case]) -> set[str]:
    graded = (case.scenario for case in cases if case.scenario and not case.open_point)
    return {limb for scenario in graded for limb in scenario.limbs}


def untested(
    plan: Plan,
    suite: EditionSuite,
    outcomes: Sequence[Outcome],
    readings: Mapping[str, str],
    undecided: Undecided,
) -> Untested | None:
    if suite.id not in plan.bounds or plan.selection.filtered:
        return None
    from ..profiles import untested

    catching = untested.Catching(suite.id, readings, undecided)
    return untested.untested(plan.bounds[suite.id], suite, [o.case for o in outcomes], catching)


def extensions(
    suite: EditionSuite, takes: Collection[str], outcomes: Sequence[Outcome]
) -> list[Extension]:
    graded = [o.case for o in outcomes if o.status != "unsupported" and not o.case.open_point]
    used = Counter(name for case in graded if case.scenario or case.claimed for name in case.needs)
    reached = _limbs(case for case in suite.cases if case.needs.issubset(takes))
    limbs = [limb for clause in suite.manifest.clauses for limb in clause.limbs]
    found, (_, elections) = [], optional_names()
    for name in sorted({name for case in suite.cases for name in case.needs}):
        missed = _limbs(case for case in suite.cases if name in case.needs) - reached
        found.append(
            Extension(
                name=name,
                kind="election" if name in elections else "field",
                cases=used[name],
                limbs=[f"{limb.cite}: {limb.provides}" for limb in limbs if limb.id in missed],
            )
        )
    return found
