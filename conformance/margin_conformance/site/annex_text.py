"""Finds each clause in the reader's own copy of an annex, which may be a damaged scan.

A scan garbles numbers and headings alike, but seldom both on one line. So each line is scored on
both together, and the best lines that keep the clauses in order are taken as their beginnings.
"""

import re
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from ..errors import CannotRun
from .wording import unaccented

_LARGEST = 1_000_000
_NAMED = r"(?i:article|art\.|section|clause|annex|článek|§)\s*"
#: "(3)", "3." or "Article 3 -", or what a scan has left of one, such as "?3)" or "(@)".
_MARKER = re.compile(
    rf"(?:{_NAMED}([0-9]+|[IVX]+)\b[\s.:–-]*|(\S{{0,2}}[\d(@)]\S{{0,3}})(?:\s+|$))"
)
_ALIKE, _THE_SAME = 0.65, 0.85


class Passage(NamedTuple):
    text: str
    #: Why it may be the wrong passage, or more than the clause.
    doubts: list[str]


class _Opening(NamedTuple):
    """A line, taken as though it began a clause."""

    line: int
    marker: str
    number: str
    heading: str
    #: It is a line such as "Article 9 - Frequency", which stands alone and leaves no doubt.
    is_title: bool


def read_copy(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST + 1)
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    advice = "save the annex alone as plain text in UTF-8"
    if data.startswith((b"%PDF", b"PK\x03\x04", b"\xd0\xcf", b"{\\rtf")):
        raise CannotRun(f"{path} is a PDF or a word processor's file; {advice}")
    if len(data) > _LARGEST:
        raise CannotRun(f"{path} is too long to be an annex; {advice}")
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise CannotRun(f"{path} is not in UTF-8; {advice}") from None


def _undecorated(line: str) -> str:
    """Without the marks of Markdown that a converter leaves."""
    line = re.sub(r"^\s*(#+|-)\s+", "", line)
    return re.sub(r"(\*{1,2})(?=\S)([^*]+)\1", r"\2", line).strip()


def _letters(text: str) -> str:
    return " ".join(re.findall(r"[a-z]+", unaccented(text).lower()))


def _last_number(text: str) -> str:
    return ["", *re.findall(r"\d+|(?<!\()\b[IVX]+\b", text)][-1]


def _openings(lines: Sequence[str]) -> list[_Opening]:
    found = []
    for place, line in enumerate(lines):
        marker = _MARKER.match(line)
        words = " ".join([line[marker.end() if marker else 0 :], *lines[place + 1 : place + 2]])
        stands_apart = line and (marker or place == 0 or not lines[place - 1])
        if stands_apart and (words.strip()[:1].isupper() or (marker and marker[1])):
            shown = marker[0].strip() if marker else ""
            heading = _letters(words.partition(".")[0][:120])
            alone = (place == 0 or not lines[place - 1]) and not re.search(r"\(|[,;]$", line)
            is_title = bool(marker and marker[1] and alone)
            found.append(_Opening(place, shown, _last_number(shown), heading, is_title))
    return found


def _likeness(opening: _Opening, title: str) -> float:
    """After a number, the heading may be a longer or shorter form of the title."""
    title, heading = _letters(title), opening.heading
    shortest = max(min(len(title), len(heading)), 8)
    pairs = [(title, heading), *([(title[:shortest], heading[:shortest])] * bool(opening.marker))]
    return max(SequenceMatcher(None, *pair).ratio() for pair in pairs)


def _score(opening: _Opening, number: str, titles: Sequence[str]) -> tuple[float, str]:
    """Zero if the clause cannot begin here. Otherwise, with any doubt that remains."""
    likeness, wanted = max(_likeness(opening, each) for each in titles), _last_number(number)
    if wanted and opening.number == wanted:
        if likeness >= _ALIKE or (opening.is_title and "(" not in number):
            return 2 + likeness, ""
        well_formed = (")" in number) == (")" in opening.marker)
        return 0.5 * well_formed, "It was found by its number alone, under another heading."
    if likeness < _THE_SAME:
        return 0, ""
    if opening.number:
        return 0.6, f"It was found by its heading, but is numbered {opening.marker}."
    return 1 + likeness, ""


def _in_order(scores: Sequence[Sequence[float]]) -> dict[int, int]:
    """For each clause that can be placed, its opening: the best total that keeps their order."""
    best: list[tuple[float, dict[int, int]]] = [(0, {})] * (len(scores[0]) + 1)
    for clause, row in enumerate(scores):
        before, best = best, [best[0]]
        for place, score in enumerate(row):
            total, chosen = before[place]
            taken = [(total + score, chosen | {clause: place})] if score else []
            best.append(max([best[-1], before[place + 1], *taken], key=lambda each: each[0]))
    return best[-1][1]


def _ends_before(opening: _Opening, own: _Opening, following: str) -> bool:
    """At the heading of the next section, or at an article that the edition does not cover."""
    section = re.fullmatch(r"(\d+)\(1\)", following)
    return bool(section and opening.marker == f"{section[1]}.") or (
        opening.is_title and own.is_title
    )


def _next_paragraph(number: str, within: Sequence[_Opening]) -> str:
    own = re.fullmatch(r"\d+\((\d+)\)", number)
    return next((o.marker for o in within if own and o.number == str(int(own[1]) + 1)), "")


def passages(copy: str, titles: Mapping[str, Sequence[str]]) -> dict[str, Passage]:
    """`titles` has each clause's number, in order, with its title in any language."""
    lines = [_undecorated(line) for line in copy.splitlines()]
    numbers, openings = list(titles), _openings(lines)
    if not numbers or not openings:
        return {}
    scored = [[_score(each, number, titles[number]) for each in openings] for number in numbers]
    chosen = _in_order([[score for score, _ in row] for row in scored])
    found, suspect = {}, 0
    for clause, place in chosen.items():
        following = numbers[clause + 1] if clause + 1 < len(numbers) else ""
        limit = min((each for each in chosen.values() if each > place), default=len(openings))
        stops = [
            o for o in openings[place + 1 : limit] if _ends_before(o, openings[place], following)
        ]
        end = next((each.line for each in [*stops, *openings[limit:]]), len(lines))
        doubts = [scored[clause][place][1]]
        within = [each for each in openings[place + 1 : limit] if each.line < end]
        lost = following and clause + 1 not in chosen
        if not lost and (further := _next_paragraph(numbers[clause], within)):
            doubts.append(f"It runs on into a paragraph {further}, which this edition lacks.")
        suspect += any(doubts)
        if lost:
            doubts.append(f"It may run on into {following}, which was not found.")
        text = "\n".join(lines[openings[place].line : end]).strip()
        found[numbers[clause]] = Passage(text, [each for each in doubts if each])
    # Any document has a paragraph (1), and another margin annex shares many of the headings.
    return found if 3 * suspect <= len(found) else {}
