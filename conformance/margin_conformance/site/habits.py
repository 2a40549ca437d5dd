"""Each ISDA habit, with a written example in which it changes what must be done."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from margin_reference import Refusal

from ..mistakes.catalogue import MISTAKES, Family, Mistake, ask_variant
from ..mistakes.variants import words_in
from .answers import in_words
from .editions import Edition
from .examples import Example
from .gaps import Gap, gap_between


class Illustration(NamedTuple):
    example: Example
    right: str
    wrong: str
    gap: Gap


class Habit(NamedTuple):
    mistake: Mistake
    illustration: Illustration | None


def _illustrations(mistake: Mistake, edition: Edition) -> Iterator[Illustration]:
    for answered in edition.run:
        case, reply = answered.case, next(iter(answered.replies.values()))
        if (
            not case.scenario
            or reply.error
            or not mistake.where & words_in(case.question, case.params)
        ):
            continue
        example = edition.examples[case.scenario.id]
        if len(example.stages) > 1:
            continue
        try:
            wrong = ask_variant([mistake], case.question, case.params).to_json(working=False)
        except Refusal:
            continue
        texts = in_words(reply.result, case.currency), in_words(wrong, case.currency)
        if texts[0] != texts[1]:
            yield Illustration(example, *texts, gap_between(reply.result, wrong, case.currency))


def _plainest_first(each: Illustration) -> tuple[bool, bool, int]:
    """One that the text decides, with a gap that is worth seeing, on few facts."""
    slight = each.gap.amount < 100 and not each.gap.days
    return each.example.reading is not None, slight, len(each.example.scenario.steps)


def habits(editions: Sequence[Edition]) -> list[Habit]:
    found = []
    for mistake in (each for each in MISTAKES if each.family == Family.ISDA):
        concerned = [edition for edition in editions if edition.id in mistake.editions]
        shown = (each for edition in concerned for each in _illustrations(mistake, edition))
        found.append(Habit(mistake, min(shown, key=_plainest_first, default=None)))
    return found
