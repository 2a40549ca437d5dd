"""A system under test in a pytest run, where each scenario is graded by itself."""

from collections.abc import Mapping

from ..adapters.system import System
from ..certification.asking import ask, describe, not_offered
from ..certification.explaining import working_of
from ..grading import Outcome, grade
from ..reports.terminal import differences_table, working_table
from ..suite.cases import Case
from ..suite.loader import load_suite
from ..text import printable


class Trial:
    def __init__(self, system: System, demanded: Mapping[str, str]) -> None:
        self.system, self.demanded = system, demanded
        self.described = describe(system)

    def takes(self, case: Case) -> bool:
        return case.needs <= self.described.takes

    def answers(self, case: Case) -> bool:
        return self.takes(case) and not not_offered(case, self.described.questions)

    def outcome(self, case: Case) -> Outcome:
        """A case on a reading is graded with the others on it, so that a mix of options fails."""
        peers = [
            each
            for each in load_suite(case.edition).cases
            if case.reading and each.reading == case.reading and each.id != case.id
        ]
        asked = [each for each in [case, *peers] if self.answers(each)]
        replies = [(each, ask(self.system, each.question, each.params)) for each in asked]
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
