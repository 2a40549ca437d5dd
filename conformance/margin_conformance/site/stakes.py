"""How much money or time turns on a reading, in the scenarios that test it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations
from typing import NamedTuple

from ..suite.cases import Scenario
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


def weighed(reading: Reading, run: Iterable[Answered]) -> Weighed:
    gaps: list[tuple[Gap, Scenario]] = []
    for answered in run:
        case = answered.case
        if case.reading == reading.id and case.scenario:
            results = [reply.result or {} for reply in answered.replies.values()]
            pairs = combinations(results, 2)
            gaps += [(gap_between(*pair, case.currency), case.scenario) for pair in pairs]

    stakes = []
    for currency in dict.fromkeys(gap.currency for gap, _ in gaps if gap.amount):
        alike = [each for each in gaps if each[0].currency == currency]
        gap, scenario = max(alike, key=lambda each: each[0].amount)
        stakes.append(Stake(str(gap._replace(days=0)), scenario))
    if any(gap.days for gap, _ in gaps):
        gap, scenario = max(gaps, key=lambda each: each[0].days)
        stakes.append(Stake(str(gap._replace(amount=Decimal(0))), scenario))
    return Weighed(reading, list(dict.fromkeys(scenario for _, scenario in gaps)), stakes)
