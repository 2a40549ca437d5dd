"""How a phrase is declared and recognised.

A pattern is plain text with `{term}` or `{argument:term}` for a value, `[...]` around words that
may be left out, and `(one|another)` for words that mean the same.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property
from typing import Any, TypeVar

from ..cases import StepKind
from .terms import TERMS, StepError

Action = TypeVar("Action", bound=Callable[..., None])
_SLOT = re.compile(r"\{(?:(\w+):)?(\w+)\}")
_TOKEN = re.compile(r"(\{[\w:]+\}|[\[\]()|])")
_SYNTAX = {"[": "(?:", "]": ")?", "(": "(?:", ")": ")", "|": "|"}
#: An outcome that holds for only one option of the scenario's reading begins with this.
ON_READING = r'(?:on the "(?P<option>[^"]+)" reading, )?'


@dataclass(frozen=True)
class Phrase:
    kind: StepKind
    pattern: str
    action: Callable[..., None]
    #: For an outcome, the questions that it can follow; empty for any.
    questions: tuple[str, ...] = ()

    @cached_property
    def slots(self) -> dict[str, str]:
        """The term of each argument."""
        return {name or term: term for name, term in _SLOT.findall(self.pattern)}

    @cached_property
    def regex(self) -> re.Pattern[str]:
        def translated(token: str) -> str:
            if slot := _SLOT.fullmatch(token):
                return f"(?P<{slot[1] or slot[2]}>{TERMS[slot[2]].pattern})"
            return _SYNTAX.get(token) or re.escape(token)

        prefix = ON_READING if self.kind == "Then" else ""
        return re.compile(prefix + "".join(map(translated, _TOKEN.split(self.pattern))))

    @property
    def example(self) -> str:
        """The phrase in full, with a sample for each value."""
        used: list[str] = []

        def sample(slot: re.Match[str]) -> str:
            examples = TERMS[slot[2]].examples
            used.append(slot[2])
            return examples[(used.count(slot[2]) - 1) % len(examples)]

        plain = re.sub(r"\(([^|)]*)[^)]*\)", r"\1", self.pattern).replace("[", "").replace("]", "")
        return _SLOT.sub(sample, plain)

    @property
    def subject(self) -> str:
        return self.action.__module__.rpartition(".")[2]


PHRASES: dict[StepKind, list[Phrase]] = {"Given": [], "When": [], "Then": []}


def _declare(kind: StepKind, pattern: str, *questions: str) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        PHRASES[kind].append(Phrase(kind, pattern, action, questions))
        return action

    return register


def given(pattern: str) -> Callable[[Action], Action]:
    """The action takes the draft, and adds a fact to it."""
    return _declare("Given", pattern)


def when(pattern: str) -> Callable[[Action], Action]:
    """The action takes the draft, and has it put a question."""
    return _declare("When", pattern)


def then(pattern: str, *questions: str) -> Callable[[Action], Action]:
    """The action takes an `Expectation`, and adds to it."""
    return _declare("Then", pattern, *questions)


@cache
def recognise(kind: StepKind, text: str) -> tuple[Phrase, dict[str, str]]:
    """The phrase that a step uses, and the text of each value that it holds."""
    for phrase in PHRASES[kind]:
        if found := phrase.regex.fullmatch(text):
            return phrase, {k: v for k, v in found.groupdict().items() if v is not None}
    close = get_close_matches(text[:200], [phrase.example for phrase in PHRASES[kind]], 1, 0.5)
    hint = f"; the nearest is: {close[0]}" if close else ""
    raise StepError(f"unknown {kind} step: {text[:200]}{hint}")


def arguments(phrase: Phrase, found: dict[str, str]) -> dict[str, Any]:
    return {n: TERMS[term].read(found[n]) for n, term in phrase.slots.items() if n in found}
