"""Turns the clause numbers and defined terms in an edition's prose into links."""

import re
from functools import cache

from markupsafe import Markup

from margin_reference.registry import installed

from .editions import Edition
from .links import Links, html
from .markdown import escaped

_CITE = r"\d+\(\d+\)(?:\([a-z]+\))*"
#: What marks a number as that of another document's clause.
_AFTER = re.compile(r"(?:,? (?:and|or|to) (?:\d|\(\w+\))+|, [\d()a-z]+)* of (?!this )")
_BEFORE = re.compile(r"(?:Provisions|Annex|annex's),? (?:Sections? )?$")


@cache
def _pattern(edition: Edition) -> re.Pattern[str]:
    terms = sorted((term.english for term in edition.manifest.terms), key=len, reverse=True)
    words = "|".join(map(re.escape, terms)) or "(?!)"
    cite = rf"{_CITE}|(?:(?<=[Ss]ection )|(?<=Article ))\d+\b(?!\()"
    return re.compile(rf"(?<![\w(])(?:(?P<cite>{cite})|(?P<term>{words})s?\b)")


def _target(found: re.Match[str], edition: Edition, links: Links) -> str | None:
    if found["term"]:
        return links.page("glossary", links.named("term", found["term"]))
    text, clause = found.string, edition.clause_of(found["cite"])
    if not clause or _AFTER.match(text, found.end()) or _BEFORE.search(text, 0, found.start()):
        return None
    if text[: found.start()].rstrip().endswith(tuple(installed().keys() - {edition.id})):
        return None
    return None if links.is_page_of(edition.id, clause) else links.clause(edition.id, clause)


def linked(text: str, edition: Edition, links: Links, terms: bool = True) -> Markup:
    """As paragraphs. A term is linked where it first appears; paper has no use for that."""
    seen: set[str] = set()

    def paragraph(words: str) -> Markup:
        parts, at = [], 0
        for found in _pattern(edition).finditer(words):
            if (term := found["term"]) and (term in seen or links.whole or not terms):
                continue
            if target := _target(found, edition, links):
                seen.add(term)
                look = Markup(' class="defined"' if term else "")
                link = Markup('<a{} href="{}">{}</a>').format(look, html(target), escaped(found[0]))
                parts += [_spaced(words[at : found.start()]), link]
                at = found.end()
        return Markup().join([*parts, _spaced(words[at:])])

    blocks = re.split(r"\n\s*\n", text.strip())
    return Markup("\n\n").join(paragraph(" ".join(each.split())) for each in blocks)


def _spaced(words: str) -> Markup:
    """Escaping trims its text, and here the spaces beside a link must stay."""
    return " " * words.startswith(" ") + escaped(words) + " " * words[1:].endswith(" ")
