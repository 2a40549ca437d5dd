"""A fresh case as a feature file that runs as it stands."""

import re
from collections.abc import Iterable, Mapping
from typing import cast

from margin_reference import ask
from margin_reference.model.protocol import OPTIONAL_ANSWERS
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..reference_system import with_readings
from ..suite.cases import FIXED, FRESH, Case, Json, Step
from ..suite.phrasebook import Draft, StepError
from ..suite.phrasebook.printing import answer_steps, question_steps
from .capacities import is_large

MOST_STEPS = 250


def _answer(case: Case, readings: Mapping[str, str]) -> Json:
    return ask(case.question, with_readings(case.params, readings)).to_json(working=False)


def _readings_that_matter(case: Case, readings: Mapping[str, str]) -> dict[str, str]:
    known = load_edition(case.edition).readings
    kept = {name: readings[name] for name in known if readings.get(name) in known[name][1:]}
    answer = _answer(case, kept)
    # Two options may matter only together, so one that was kept can fall with a later one.
    while True:
        for name in kept:
            rest = {each: option for each, option in kept.items() if each != name}
            if _answer(case, rest) == answer:
                kept = rest
                break
        else:
            return kept


def _block(keyword: str, steps: Iterable[str]) -> list[str]:
    return [f"    {'And' if place else keyword} {text}" for place, text in enumerate(steps)]


def title_of(case: Case) -> str:
    return f"A {'fixed' if case.clause == FIXED else 'generated'} {case.question} question"


def _size(params: Json) -> str:
    transactions, items = (len(params.get(name, ())) for name in ("transactions", "margin"))
    book = f"{transactions:,} Transaction{'s' * (transactions != 1)}"
    return f"{book} and {items:,} item{'s' * (items != 1)} of Margin" if items else book


def as_feature(case: Case, readings: Mapping[str, str]) -> str:
    """The outcomes are the reference's whole answer on those readings.

    A question that cannot be printed gives only a comment that says why.
    """
    try:
        return _feature(case, readings)
    except StepError as error:
        return (
            f"# {error}.\n# The JSON report holds the question as it was asked, under `params`.\n"
        )


def _feature(case: Case, readings: Mapping[str, str]) -> str:
    if len(question_steps(case.question, case.params)[0]) > MOST_STEPS:
        raise StepError(f"This book has {_size(case.params)}, which are too many to print")
    size = [f"    The book has {_size(case.params)}."] if is_large(case.params) else []
    taken = _readings_that_matter(case, readings)
    facts, when = question_steps(case.question, with_readings(case.params, taken))
    # With an optional field, the file would run only against a system that lists it.
    answer = {n: each for n, each in _answer(case, taken).items() if n not in OPTIONAL_ANSWERS}
    name = re.sub("[^a-z0-9]+", "-", " ".join(case.id.split("/")[-2:]).lower()).strip("-")
    lines = [
        f"@edition:{case.edition} @clause:{FRESH}",
        f"Feature: A {FIXED if case.clause == FIXED else FRESH} case",
        "",
        f"  @id:{name}",
        f"  Scenario: {title_of(case)}",
        "    The outcomes are the reference's answer.",
        *size,
        "",
        *_block("Given", facts),
        *_block("When", [when]),
        *_block("Then", answer_steps(case.question, case.params, answer)),
    ]
    return "\n".join(lines) + "\n"


def can_be_written(question: str, params: Json) -> bool:
    """Whether the phrasebook reads the steps for these valid facts back as the very same facts."""
    edition = params["agreement"]["edition"]
    draft = Draft(edition, cast(Edition, load_edition(edition)).default_scope)
    try:
        given, when = question_steps(question, params)
        for text in given:
            draft.take(Step("Given", "Given", text, 0))
        draft.take(Step("When", "When", when, 0))
    except StepError:
        return False
    return draft.asked[0].params == params
