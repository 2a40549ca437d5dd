"""How much money or time turns on a reading, in the scenarios that test it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import NamedTuple

from ..suite.cases import Case, Scenario
from ..suite.manifest import Reading
from .gaps import Gap, gap_between
from .run import Answered


class Stake(NamedTuple):
    size: str
    scenario: Scenario


@dataclass(frozen=True)
class Weighed:
    reading: Reading
    scenarios: list[Scenario]
    #: The widest gap between two options in each currency, and in days.
    stakes: list[Stake]
    #: That of the first stake, or else the first that turns on the reading.
    case: Case | None


def weighed(reading: Reading, run: Iterable[Answered]) -> Weighed:
    gaps: list[tuple[Gap, Case, Scenario]] = []
    for answered in run:
        case = answered.case
        if case.reading == reading.id and case.scenario:
            results = [reply.result or {} for reply in answered.replies.values()]
            pairs = combinations(results, 2)
            gaps += [(gap_between(*pair, case.currency), case, case.scenario) for pair in pairs]

    scenarios = list(dict.fromkeys(scenario for _, _, scenario in gaps))
    # The point is plainest where there is one question, and no Special Provision beside it.
    gaps = [each for each in gaps if each[1].id == each[2].id and not each[1].needs] or gaps
    widest = []
    for currency in dict.fromkeys(gap.currency for gap, _, _ in gaps if gap.amount):
        alike = [each for each in gaps if each[0].currency == currency]
        gap, case, scenario = max(alike, key=lambda each: each[0].amount)
        widest.append((gap._replace(days=0), case, scenario))
    if any(gap.days for gap, _, _ in gaps):
        gap, case, scenario = max(gaps, key=lambda each: each[0].days)
        widest.append((gap._replace(amount=Decimal(0)), case, scenario))
    return Weighed(
        reading,
        scenarios,
        [Stake(str(gap), scenario) for gap, _, scenario in widest],
        next((case for _, case, _ in (*widest, *gaps)), None),
    )
