"""The editions side by side, and one set of facts put to each of them."""

import tomllib
from collections.abc import Sequence
from importlib.resources import files
from typing import NamedTuple

from margin_reference import Refusal, Unsupported, ask

from ..suite.cases import Json, Step
from ..suite.phrasebook import Draft
from .answers import in_words
from .editions import Edition
from .examples import question_in
from .facts import Facts, Row
from .gaps import gap_between
from .working import Line, working_of


class Answer(NamedTuple):
    edition: str
    clause: str | None
    text: str
    #: From the first edition's answer. None for that edition, and where there is no answer.
    difference: str | None = None
    currency: str = ""
    working: Sequence[Line] = ()


class Comparison(NamedTuple):
    id: str
    title: str
    why: str
    facts: dict[str, list[Row]]
    question: str
    answers: list[Answer]


def _read(name: str) -> Json:
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))


def side_by_side() -> Json:
    return _read("side_by_side.toml")


def _answers(steps: list[Step], clauses: Json, editions: Sequence[Edition]) -> list[Answer]:
    answers: list[Answer] = []
    first: Json | None = None
    for edition in editions:
        draft = Draft(edition.id, edition.manifest.default_scope)
        for step in steps:
            draft.take(step)
        asked, clause = draft.asked[0], clauses.get(edition.id)
        try:
            answer = ask(asked.question, asked.params)
        except Unsupported:
            answers.append(Answer(edition.id, clause, "This annex has no rule on the point."))
            continue
        except Refusal as refusal:
            if refusal.reason != "not_in_edition" and clause:
                raise
            answers.append(Answer(edition.id, clause, "This annex has no place for these facts."))
            continue
        result, currency, difference = answer.to_json(), answer.currency, None
        text = in_words(result, currency)
        if first is None:
            first = result
        elif text == in_words(first, currency):
            difference = "None"
        else:
            difference = str(gap_between(first, result, currency)) or "The opposite result"
        working = working_of(asked.question, asked.params, result)
        answers.append(Answer(edition.id, clause, text, difference, currency, working))
    return answers


def same_facts(editions: Sequence[Edition]) -> list[Comparison]:
    comparisons = []
    for entry in _read("same_facts.toml")["comparisons"]:
        steps = [Step("Given", "Given", text, 0) for text in entry["given"]]
        steps.append(Step("When", "When", entry["when"], 0))
        answers = _answers(steps, entry["clauses"], editions)
        about = entry["id"], entry["title"], entry["why"]
        comparisons.append(Comparison(*about, Facts().tables(steps), question_in(steps), answers))
    return comparisons
