"""A scenario as a worked example."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..suite.cases import Case, Scenario, Step
from ..suite.manifest import Manifest, Point, Reading
from ..suite.phrasebook.phrases import ON_READING, recognise
from .calculator.engine import ASKED
from .facts import EVENTS, NEW_DAY, Facts, Row, action_of
from .links import example_anchor
from .run import Answered
from .wording import day, sentence
from .working import Line, working_of


class Outcome(NamedTuple):
    """What follows from the facts, and the reference's way to it."""

    #: The meaning of the option on which it follows; empty where the text decides.
    reading: str
    strained: bool
    text: str
    working: list[Line]


@dataclass(frozen=True)
class Stage:
    """One question of an example. A story has several."""

    day: str
    facts: dict[str, list[Row]]
    question: str
    currency: str
    case: Case
    #: The default first.
    outcomes: list[Outcome]

    @property
    def calculable(self) -> bool:
        return self.case.question in ASKED


@dataclass(frozen=True)
class Example:
    #: Its place in its clause, which may change. The anchor does not.
    number: int
    scenario: Scenario
    reading: Reading | None
    open_point: Point | None
    stages: list[Stage]

    @property
    def anchor(self) -> str:
        return example_anchor(self.scenario)


def question_in(steps: Sequence[Step]) -> str:
    return " ".join(sentence(step.text) for step in steps if step.kind == "When")


def _stated(steps: Sequence[Step], action: str) -> str:
    """The date in the last step that takes this action."""
    known = [recognise(step.kind, step.text) for step in steps]
    return next((found["date"] for p, found in reversed(known) if action_of(p) == action), "")


def _outcome(steps: Sequence[Step], option: str) -> str:
    return " ".join(
        sentence(re.sub(f"^{ON_READING}", "", step.text))
        for step in steps
        if step.kind == "Then"
        and recognise(step.kind, step.text)[1].get("option", option) == option
    )


def _stage(answered: Answered, facts: Facts, reading: Reading | None) -> Stage:
    case = answered.case
    meanings = {option.id: option.meaning for option in reading.options} if reading else {}
    outcomes = [
        Outcome(
            meanings.get(option, ""),
            option in case.strained,
            _outcome(case.steps, option),
            [] if reply.error else working_of(case.question, case.params, reply.result),
        )
        for option, reply in answered.replies.items()
    ]
    tables, new_day = facts.tables(case.steps), _stated(case.steps, NEW_DAY)
    dated = new_day or _stated(case.steps, "market.valuation_date")
    if (
        not dated
        and "valuation_date" in case.params
        and "ineligible_from" in json.dumps(case.params)
    ):
        # The scenario relies on the usual day, which a reader cannot know.
        row = Row("Day in question", day(case.params["valuation_date"]))
        tables.setdefault(EVENTS, []).append(row)
    return Stage(new_day, tables, question_in(case.steps), case.currency, case, outcomes)


def example_of(number: int, answered: Sequence[Answered], manifest: Manifest) -> Example:
    """From the cases of one scenario."""
    scenario, facts = answered[0].case.scenario, Facts()
    assert scenario
    reading = manifest.reading(scenario.reading) if scenario.reading else None
    point = next((each for each in manifest.open_points if each.id == scenario.open_point), None)
    stages = [_stage(each, facts, reading) for each in answered]
    return Example(number, scenario, reading, point, stages)
