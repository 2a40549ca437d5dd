"""Each edition's cases, put to both."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import get_args

from pydantic import BaseModel

from margin_reference import Answer, Refusal, Unsupported, ask
from margin_reference.model.declaring import declarations
from margin_reference.model.errors import dotted
from margin_reference.model.protocol import QUESTIONS
from margin_reference.registry import load_edition
from margin_reference.rules.annex import Annex

from ..errors import CannotRun
from ..suite.cases import Case, Json
from ..suite.loader import EditionSuite, load_suite
from .examples import example_of, plainest
from .model import ClauseCompared, Comparison, Example, Features
from .translation import CannotPut, translated


@dataclass
class _Tally:
    put: int = 0
    examples: list[Example] = field(default_factory=list)
    not_put: Counter[str] = field(default_factory=Counter)


def _answer(case: Case, params: Json) -> Answer | Refusal:
    edition = params["agreement"]["edition"]
    try:
        return ask(case.question, params)
    except Refusal as refusal:
        return refusal
    except Unsupported:
        raise CannotPut(f"has no question {case.question}") from None
    except Exception as error:  # another package's code
        raise CannotRun(
            f"a rule of {edition} raises {type(error).__name__} on {case.id}: {error}\n"
            f"Run `marginspec check --edition {edition}`."
        ) from None


def _compared(case: Case, editions: tuple[str, str]) -> Example | None:
    other = editions[editions[0] == case.edition]
    own = _answer(case, case.params)
    home, rules = load_edition(case.edition), load_edition(other)
    params, notes = translated(case.question, case.params, home, other, rules)
    theirs = _answer(case, params)
    if isinstance(theirs, Refusal) and not isinstance(own, Refusal):
        reason, path, _ = theirs.problems[0]
        # A field is named in lower case, unlike a currency or a party under it.
        name = next((e for e in reversed(path) if isinstance(e, str) and e.islower()), dotted(path))
        if reason == "missing":
            raise CannotPut(f"needs a further fact, under {name}")
        if reason == "not_in_edition":
            raise CannotPut(f"has no place for what is stated under {name}")
    answers = (own, theirs) if case.edition == editions[0] else (theirs, own)
    return example_of(case, answers, editions, notes)


def _root(suite: EditionSuite) -> str:
    based_on = suite.manifest.based_on
    return _root(load_suite(based_on)) if based_on else suite.id


def _clauses(suites: tuple[EditionSuite, EditionSuite]) -> Iterator[ClauseCompared]:
    editions = suites[0].id, suites[1].id
    alike = _root(suites[0]) == _root(suites[1])
    tallies: dict[tuple[tuple[str, ...], str], _Tally] = defaultdict(_Tally)
    titles: dict[tuple[tuple[str, ...], str], str] = {}
    seen = set()
    for suite, other in zip(suites, reversed(editions), strict=True):
        whose: tuple[str, ...] = editions if alike else (suite.id,)
        titles |= {(whose, clause.number): clause.title for clause in suite.manifest.clauses}
        for case in suite.cases:
            asked = case.params | {"agreement": case.params["agreement"] | {"edition": ""}}
            key = whose, case.clause, case.question, json.dumps(asked, sort_keys=True)
            if key in seen:
                continue  # a variant inherits most of its cases
            seen.add(key)
            tally = tallies[whose, case.clause]
            try:
                example = _compared(case, editions)
            except CannotPut as why:
                tally.not_put[f"{other} {why}"] += 1
                continue
            tally.put += 1
            tally.examples += [example] if example else []
    for (whose, number), title in titles.items():
        if found := tallies.get((whose, number)):
            example = plainest(found.examples) if found.examples else None
            counts = found.put, len(found.examples)
            yield ClauseCompared(whose, number, title, *counts, example, dict(found.not_put))


def _titles(annotation: object) -> dict[str, str]:
    """Of every declared field, at any depth."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        found = {name: each.title for name, each in declarations(annotation).items()}
        parts = [each.annotation for each in annotation.model_fields.values()]
    else:
        found, parts = {}, list(get_args(annotation))
    return {name: title for each in parts for name, title in _titles(each).items()} | found


def _features(suite: EditionSuite, rules: Annex) -> Features:
    contents, titles = rules.contents(), dict[str, str]()
    for question in contents.questions:
        titles |= _titles(rules.model(question))
    return Features(
        questions={
            name: str(QUESTIONS[name].params.__doc__).splitlines()[0] for name in contents.questions
        },
        transactions=dict.fromkeys(getattr(rules, "groups_by_type", ()), ""),
        elections={name: titles.get(name, "") for name in contents.elections},
        facts={name: titles.get(name, "") for name in sorted(contents.facts)},
        readings={reading.id: reading.question for reading in suite.manifest.readings},
    )


def _only(suite: EditionSuite, other: EditionSuite) -> Features:
    ours, theirs = (_features(each, load_edition(each.id)) for each in (suite, other))
    only = Features(
        *(
            {name: title for name, title in has.items() if name not in has_too}
            for has, has_too in zip(ours, theirs, strict=True)
        )
    )
    for reading in suite.manifest.readings:
        if twin := other.manifest.reading(reading.id):
            own = (option for option in reading.options if option.id not in twin.option_ids)
            only.readings.update({f"{reading.id}={option.id}": option.meaning for option in own})
    return only


def compare_editions(old: str, new: str) -> Comparison:
    """Each edition answers on its own default readings. It raises `CannotRun` for a broken one."""
    suites = load_suite(old), load_suite(new)
    only = _only(*suites), _only(*reversed(suites))
    return Comparison(old, new, tuple(_clauses(suites)), *only)
