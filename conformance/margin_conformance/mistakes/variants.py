"""The reference with some mistakes built in."""

import json
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from margin_reference import Answer, ask
from margin_reference.asking import read_facts
from margin_reference.registry import installed, load_edition

from ..adapters.in_process import InProcess
from ..adapters.system import System
from ..following import Following
from ..generated.capacities import is_large
from ..reference_system import Reference
from ..suite.cases import Json
from .mistake import LARGE_BOOK, Mistake, parts


@cache
def lineage(edition: str) -> tuple[str, ...]:
    """The edition, and then the installed editions whose rules it inherits, the nearest first."""
    ancestors = [f"{each.__module__}:{each.__name__}" for each in type(load_edition(edition)).mro()]
    named = {entry.value: name for name, entry in installed().items()}
    return (edition, *(named[each] for each in ancestors[1:] if each in named))


def words_in(question: str, params: Json) -> frozenset[str]:
    """What `Mistake.where` is matched against."""
    words = {question, LARGE_BOOK} if is_large(params) else {question}
    for part in parts(params):
        words.update(field for field, value in part.items() if value is not None)
    return frozenset(words | {item["type"] for item in params.get("transactions", [])})


@lru_cache(maxsize=4096)
def faulty_rules(edition: str, mistakes: tuple[Mistake, ...]) -> type[Following]:
    rules = type(load_edition(edition))
    mixins = [mistake.mixin for mistake in mistakes if mistake.mixin]
    return type(f"Faulty{rules.__name__}", (Following, *mixins, rules), {})


def misread(params: Json, mistakes: Iterable[Mistake]) -> Json:
    """The facts as the mistakes take them in: the very same object if none of them misreads."""
    misreadings = [mistake.misreading for mistake in mistakes if mistake.misreading]
    if misreadings:
        params = json.loads(json.dumps(params))
        for misreading in misreadings:
            misreading(params)
    return params


def in_order(mistakes: Iterable[Mistake]) -> tuple[Mistake, ...]:
    """Mistakes compose in the order of their ids, so that a set of them has one behaviour."""
    by_id = {mistake.id: mistake for mistake in mistakes}
    return tuple(by_id[name] for name in sorted(by_id))


def ask_variant(
    mistakes: Iterable[Mistake],
    question: str,
    params: Json,
    readings: Mapping[str, str] | None = None,
) -> Answer:
    """What a system with these mistakes answers. It raises as `margin_reference.ask` does.

    A mistake has no effect under an edition to which it does not apply. Only the result is the
    faulty system's: the working need not add up to it.
    """
    facts = read_facts(question, params)
    edition, words = facts.agreement.edition, words_in(question, params)
    editions = set(lineage(edition))
    made = in_order(m for m in mistakes if m.where & words and editions & m.editions.keys())
    rules = faulty_rules(edition, made)(readings or {})
    taken = misread(params, made)
    return ask(question, facts if taken is params else taken, rules)


def faulty_system(mistakes: Iterable[Mistake], readings: Mapping[str, str] | None = None) -> System:
    """A system that makes these mistakes and no others, and follows these readings."""
    made = in_order(mistakes)

    def answer(question: str, params: Any) -> Json:
        if question == "describe":
            name = f"reference with {', '.join(each.id for each in made) or 'no mistake'}"
            return Reference()(question) | {"name": name}
        return ask_variant(made, question, params, readings).to_json(working=False)

    return InProcess(answer)
