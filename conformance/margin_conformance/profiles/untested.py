"""What a run within a profile, or on one agreement, says nothing of."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from ..generated.capacities import is_large
from ..mistakes.catalogue import mistakes_for
from ..mistakes.mistake import LARGE_BOOK, Mistake
from ..mistakes.trials import Trial, Trials
from ..reports.editions import PointRecord, Untested
from ..suite.cases import Case
from ..suite.loader import EditionSuite
from .bounds import Bounds
from .cases import carried_id

_COMBINATIONS = 16


class Catching:
    """Whether a case fails a system for a mistake, whichever fair options the system claims."""

    def __init__(
        self, edition: str, readings: Mapping[str, str], undecided: Mapping[str, Sequence[str]]
    ) -> None:
        self._trials, self._readings, self._undecided = Trials(edition), readings, undecided

    def _right_answers(self, case: Case, *held: tuple[str, str]) -> Iterator[Trial]:
        combinations = [{**self._readings, **dict(held)}]
        undecided = {n: each for n, each in self._undecided.items() if n not in dict(held)}
        for options in combinations:
            yield (trial := self._trials.answer(case, (), options))
            for name, taken in trial.consulted.items():
                others = [options | {name: o} for o in undecided.get(name, ()) if o != taken]
                combinations += [each for each in others if each not in combinations]

    def shows(self, case: Case, reading: str, option: str) -> bool:
        """Whether it fails a system that follows this option."""
        given = self._trials.answer(case, (), {**self._readings, reading: option})
        return all(each.differs(given) for each in islice(self._right_answers(case), _COMBINATIONS))

    def catches(self, case: Case, mistake: Mistake, *held: tuple[str, str]) -> bool:
        """`held` are options to which other cases hold the system."""
        if case.open_point or (is_large(case.params) and LARGE_BOOK not in mistake.where):
            return False
        if mistake.where.isdisjoint(self._trials.words(case)):
            return False
        given = self._trials.answer(case, (mistake,), self._readings)
        right = islice(self._right_answers(case, *held), _COMBINATIONS)
        return given.prediction.result is not None and all(r.differs(given) for r in right)


def _limbs_tested(suite: EditionSuite, cases: Iterable[Case]) -> Iterator[str]:
    """A scenario that was carried over counts only if it has kept each of its elections."""
    asked = {case.id: case for case in cases}
    yield from (
        n for c in asked.values() if c.scenario and not c.open_point for n in c.scenario.limbs
    )
    for source in suite.cases:
        if source.scenario and (case := asked.get(carried_id(source))):
            elected = source.params["agreement"].keys() - {"eligible_cash", "eligible_securities"}
            if elected <= case.params["agreement"].keys():
                yield from source.scenario.limbs


def untested(
    bounds: Bounds, suite: EditionSuite, cases: Sequence[Case], catching: Catching
) -> Untested:
    tested = set(_limbs_tested(suite, cases))
    known = mistakes_for(suite.id)
    uncaught = [each for each in known if not any(catching.catches(c, each) for c in cases)]
    # Generated cases name no limb, but they do test a clause if they catch a mistake under it.
    reached = {each.editions[suite.id].clause for each in known if each not in uncaught}
    clauses, limbs = [], []
    for clause in suite.manifest.clauses:
        testable = [limb for limb in clause.limbs if not limb.untestable]
        missed = [limb for limb in testable if limb.id not in tested]
        if missed and missed == testable and clause.number not in reached:
            clauses.append(PointRecord(id=clause.number, clause=clause.number, text=clause.title))
        else:
            limbs += [PointRecord(id=e.id, clause=e.cite, text=e.provides) for e in missed]
    asked = {case.question for case in cases}
    signed, sent = bounds.signed or {}, bounds.agreement or {}
    return Untested(
        questions=[each for each in bounds.rules.contents().questions if each not in asked],
        clauses=clauses,
        limbs=limbs,
        mistakes=[
            PointRecord(id=each.id, clause=each.editions[suite.id].clause, text=each.description)
            for each in uncaught
        ],
        elections=[name for name in signed if signed[name] and signed[name] != sent.get(name)],
    )
