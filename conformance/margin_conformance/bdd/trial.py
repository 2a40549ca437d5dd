"""A system under test in a pytest run, where each scenario is graded by itself."""

from collections.abc import Mapping, Sequence

from ..adapters.system import System
from ..certification.asking import ask, describe, not_offered
from ..certification.explaining import working_of
from ..grading import Outcome, grade
from ..reports.model import Selection
from ..reports.terminal import differences_table, working_table
from ..suite.cases import Case
from ..suite.loader import load_suite
from ..text import printable


class Trial:
    def __init__(self, system: System, demanded: Mapping[str, str]) -> None:
        self.system, self.demanded = system, demanded
        self.described = describe(system)
        self._suites: dict[str, list[Case]] = {}

    def cases(self, edition: str) -> list[Case]:
        """The written cases, as a certification would put them to this system."""
        if edition not in self._suites:
            cases = self._inside_profile(edition)
            self._suites[edition] = [case for case in cases if case.needs <= self.described.takes]
        return self._suites[edition]

    def _inside_profile(self, edition: str) -> Sequence[Case]:
        if self.described.profile is None:
            return load_suite(edition).cases
        from ..profiles.bounded import Bounded
        from ..profiles.terms import with_claim

        # Naming the cases makes it a part of a run, for which no generated case is made.
        selection = with_claim(Selection(cases=[edition]), self.described)
        bounds = Bounded(selection, edition, self.described.takes)
        return list(filter(bounds.admits, bounds.written()))

    def answers(self, case: Case) -> bool:
        return not not_offered(case, self.described.questions)

    def outcome(self, case: Case) -> Outcome:
        """A case on a reading is graded with the others on it, so that a mix of options fails."""
        peers = [
            each
            for each in self.cases(case.edition)
            if case.reading and each.reading == case.reading and each.id != case.id
        ]
        asked = [each for each in [case, *peers] if self.answers(each)]
        replies = [(e, ask(self.system, e.question, e.params, e.transfers_only)) for e in asked]
        return grade(replies, self.demanded)[0][0]


def complaint(outcome: Outcome) -> str:
    case = outcome.case
    assert case.scenario
    readings = {case.reading: outcome.option} if case.reading else {}
    parts = [
        printable(f"{case.id} ({case.scenario.location}): {outcome.cause}"),
        printable(case.scenario.as_gherkin(), lines=True),
        differences_table(outcome.differences) if outcome.differences else "",
        working_table(working_of(case, readings)),
    ]
    return "\n\n".join(filter(None, parts))
