"""A pattern reads a step and prints one.

It is plain text with `{term}` or `{argument:term}` for a value, `[...]` around words that may be
left out, and `(one|another)` for words that mean the same. Where a value is a list or a count,
`[s]` and `(one|many)` are printed to agree with it.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from .terms import TERMS, Setting, StepError, Term

_SLOT = re.compile(r"\{(?:(\w+):)?(\w+)\}")
_TOKEN = re.compile(r"(\{[\w:]+\}|[\[\]()|])")
_SYNTAX = {"[": "(?:", "]": ")?", "(": "(?:", ")": ")", "|": "|"}


def slots_of(text: str) -> dict[str, str]:
    """The term of each argument."""
    return {name or term: term for name, term in _SLOT.findall(text)}


class _Brackets(NamedTuple):
    optional: bool
    wordings: list[list["str | _Brackets"]]


def _parsed(tokens: Iterator[str], optional: bool = False) -> _Brackets:
    wordings: list[list[str | _Brackets]] = [[]]
    for token in tokens:
        if token in ")]":
            break
        if token == "|":
            wordings.append([])
        else:
            wordings[-1].append(_parsed(tokens, token == "[") if token in "([" else token)
    return _Brackets(optional, wordings)


class Pattern:
    def __init__(self, text: str, own: Mapping[str, Term] | None = None, prefix: str = "") -> None:
        """`own` gives the term of any argument for which the phrasebook has none."""
        self.text, self._prefix, own = text, prefix, own or {}
        slots = slots_of(text)
        if unknown := [t for name, t in slots.items() if name not in own and t not in TERMS]:
            raise StepError(f'"{text}" has an unknown term {unknown[0]}: use {", ".join(TERMS)}')
        self.terms = {name: own.get(name) or TERMS[term] for name, term in slots.items()}

    @cached_property
    def regex(self) -> re.Pattern[str]:
        def translated(token: str) -> str:
            if slot := _SLOT.fullmatch(token):
                name = slot[1] or slot[2]
                return f"(?P<{name}>{self.terms[name].pattern})"
            return _SYNTAX.get(token) or re.escape(token)

        try:
            return re.compile(self._prefix + "".join(map(translated, _TOKEN.split(self.text))))
        except re.error:
            raise StepError(f'"{self.text}" repeats a value or leaves a bracket open') from None

    @property
    def example(self) -> str:
        """The pattern in full, with a sample for each value."""
        used: list[str] = []

        def sample(slot: re.Match[str]) -> str:
            examples = self.terms[slot[1] or slot[2]].examples
            used.append(slot[2])
            return examples[(used.count(slot[2]) - 1) % len(examples)]

        plain = re.sub(r"\(([^|)]*)[^)]*\)", r"\1", self.text).replace("[", "").replace("]", "")
        return _SLOT.sub(sample, plain)

    def read(self, found: Mapping[str, str]) -> dict[str, Any]:
        return {name: term.read(found[name]) for name, term in self.terms.items() if name in found}

    @cached_property
    def _tree(self) -> _Brackets:
        return _parsed(filter(None, _TOKEN.split(self.text)))

    def write(self, values: Mapping[str, Any], setting: Setting) -> str | None:
        """`None` unless the pattern has a place for each value, and needs no other."""
        given = {name: v for name, v in values.items() if v is not None and v is not False}
        if not given.keys() <= self.terms.keys():
            return None
        many = any(isinstance(value, list) and len(value) > 1 for value in given.values())
        written = self._best(self._tree, given, setting, many)
        fits = written and written[1] == len(given) and self.regex.fullmatch(written[0])
        return written[0] if written and fits else None

    def _best(
        self, part: _Brackets, given: dict[str, Any], setting: Setting, many: bool
    ) -> tuple[str, int] | None:
        """The wording that holds most values, with their number."""
        wordings = part.wordings[::-1] if many else part.wordings
        found = (self._words(each, given, setting, many) for each in wordings)
        return max(filter(None, found), key=lambda each: each[1], default=None)

    def _words(
        self, wording: list[str | _Brackets], given: dict[str, Any], setting: Setting, many: bool
    ) -> tuple[str, int] | None:
        text, held, plural, after_value = "", 0, many, False
        for part in wording:
            slot = _SLOT.fullmatch(part) if isinstance(part, str) else None
            if isinstance(part, _Brackets):
                words, count = (inner := self._best(part, given, setting, many)) or ("", 0)
                if inner is None and not part.optional:
                    return None
                # Optional words with no value are printed only as a plural or as a value's unit.
                if count or not part.optional or (plural if words == "s" else after_value):
                    text, held = text + words, held + count
            elif slot is None:
                text += part
            elif (name := slot[1] or slot[2]) in given:
                text, held = text + self.terms[name].written(given[name], setting), held + 1
                plural = given[name] != 1 if slot[2] == "count" else plural
            elif slot[2] != "not":
                return None
            after_value = slot is not None
        return text, held
