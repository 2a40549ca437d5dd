"""The steps that an edition's scenarios may use: the common ones, and its own."""

from difflib import get_close_matches
from functools import cache
from typing import TYPE_CHECKING

from margin_reference import Refusal
from margin_reference.model.extending import Extensions
from margin_reference.registry import installed, load_edition

from ..cases import StepKind
from .declared import phrases_of
from .parts import declared
from .phrases import PHRASES, Phrase
from .terms import StepError

if TYPE_CHECKING:
    from margin_reference.rules.annex import Annex

Recognised = tuple[Phrase, dict[str, str]]


def rules_of(edition: str) -> "Annex | None":
    """A folder of scenarios can be checked before its edition is installed, or is whole."""
    try:
        return load_edition(edition)
    except Refusal:
        return None


def extensions_of(edition: str) -> Extensions:
    return tuple(rules.extends) if (rules := rules_of(edition)) else ()


def _matched(phrases: list[Phrase], text: str) -> Recognised | None:
    for phrase in phrases:
        if found := phrase.wording.regex.fullmatch(text):
            return phrase, {k: v for k, v in found.groupdict().items() if v is not None}
    return None


@cache
def own_phrases(extends: Extensions) -> list[Phrase]:
    own = [p for each in declared(extends)[len(declared(())) :] for p in phrases_of(each)]
    for phrase in (*own, *PHRASES["Given"]):
        rivals = [*PHRASES["Given"], *own] if phrase in own else own
        if (first := _matched(rivals, phrase.example)) and first[0].name != phrase.name:
            both = f"{phrase.name} and {first[0].name}"
            raise StepError(f"the steps of {both} cannot be told apart: {phrase.example}")
    return own


@cache
def _common(kind: StepKind, text: str) -> Recognised | None:
    return _matched(PHRASES[kind], text)


def recognised(kind: StepKind, text: str, edition: str) -> Recognised:
    extends = extensions_of(edition) if edition and kind == "Given" else ()
    own = own_phrases(extends) if extends else []
    if found := _matched(own, text) or _common(kind, text):
        return found
    for other in installed() if kind == "Given" else ():
        try:
            found = _matched(own_phrases(extensions_of(other)), text)
        except StepError:  # that edition's own `check` reports it
            continue
        if found and edition:
            raise StepError(f"{edition} has no {found[0].name}: only {other} has this step")
        if found:
            return found
    close = get_close_matches(text[:200], [p.example for p in (*own, *PHRASES[kind])], 1, 0.5)
    hint = f"; the nearest is: {close[0]}" if close else ""
    raise StepError(f"unknown {kind} step: {text[:200]}{hint}")
