"""The editions compared: what each declares, and what `compare_editions` finds."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from ..comparing import Comparison, Example, compare_editions
from ..errors import CannotRun
from ..suite.cases import Step
from ..suite.phrasebook.phrases import recognise
from .editions import Edition
from .examples import question_in
from .facts import NEW_DAY, Facts, Row, action_of
from .links import slug


class Pair(NamedTuple):
    old: Edition
    new: Edition
    #: Or why there is none.
    comparison: Comparison | str

    @property
    def page(self) -> str:
        return f"compared/{slug(self.old.id)}--{slug(self.new.id)}.md"


class Cell(NamedTuple):
    says: str
    clause: str | None


def pairs(editions: Sequence[Edition]) -> Iterator[Pair]:
    for old, new in combinations(editions, 2):
        try:
            yield Pair(old, new, compare_editions(old.id, new.id))
        except CannotRun as error:  # one edition's rules failed on the other's facts
            yield Pair(old, new, str(error))


def stated_in(example: Example) -> tuple[dict[str, list[Row]], str]:
    """Its facts and its question. Of a story's earlier days, only the elections remain."""
    case = example.case
    steps = case.scenario.steps if case.scenario else case.steps
    given: list[tuple[str, Step]] = []
    for step in (each for each in steps[: steps.index(case.steps[-1])] if each.kind == "Given"):
        if (action := action_of(recognise(step.kind, step.text)[0])) == NEW_DAY:
            given = [each for each in given if each[0].startswith("agreement.")]
        given.append((action, step))
    return Facts().tables(step for _, step in given), question_in(case.steps)


def in_silence(editions: Sequence[Edition]) -> dict[str, dict[str, Cell]]:
    """By the election's title and then by edition, what applies where it is not made."""
    rows: dict[str, dict[str, Cell]] = {}
    for edition in editions:
        for each in (election for election in edition.elections if election.declared):
            cell = Cell(each.silence, edition.clause_of(each.clause))
            rows.setdefault(each.title, {})[edition.id] = cell
    return rows
