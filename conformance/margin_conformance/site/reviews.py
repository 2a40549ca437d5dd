"""Lawyers' marks on summaries, readings and examples, and whether each still fits its item."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, ValidationError

from margin_reference.model.validation import problems_in

from ..errors import CannotRun
from ..suite.manifest import Reading
from .editions import Edition
from .links import example_anchor

KIND, FORMAT = "marginspec-reviews", 1
#: What a mark can be today, with the most pressing first.
STATES = {
    "disputed": "Disputed",
    "changed": "Changed since it was reviewed.",
    "gone": "No longer on the site.",
    "agreed": "Agreed",
}


class Mark(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)

    item: str
    verdict: Literal["agreed", "disputed"]
    name: Annotated[str, Field(pattern=r"\S")]
    date: AwareDatetime
    comment: str = ""
    #: The item as it stood when it was marked, so that a change can be shown as well as noticed.
    text: str


class _File(BaseModel):
    model_config = ConfigDict(defer_build=True)

    marks: list[Mark]


class Item(NamedTuple):
    edition: str
    kind: str
    clause: str
    anchor: str
    title: str
    text: str


def read_marks(path: Path) -> list[Mark]:
    try:
        found = json.loads(path.read_bytes())
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError):
        raise CannotRun(f"{path} is not JSON, or has been cut short") from None
    if not isinstance(found, dict) or found.get("kind") != KIND:
        raise CannotRun(f"{path} is not a file of reviews; the site's Review page saves those")
    if found.get("format") != FORMAT:
        raise CannotRun(f"{path} has format {found.get('format')}; this release reads {FORMAT}")
    try:
        return _File.model_validate(found).marks
    except ValidationError as error:
        raise CannotRun(f"{path}: {problems_in(error)[0]}") from None


def _reading_text(reading: Reading) -> list[str]:
    options = [
        f"{option.id}: {option.meaning} {option.argument} {option.strained or ''}".strip()
        for option in reading.options
    ]
    return [reading.question, *options, reading.reason_for_default]


def _items(edition: Edition) -> Iterator[tuple[str, Item]]:
    def item(kind: str, name: str, clause: str, anchor: str, *texts: str) -> tuple[str, Item]:
        text = "\n".join(texts).strip()
        return f"{edition.id}/{name} {kind}", Item(edition.id, kind, clause, anchor, texts[0], text)

    for clause in edition.manifest.clauses:
        czech = edition.czech.clauses.get(clause.number)
        texts = clause.title, clause.summary, czech.summary if czech else ""
        yield item("summary", clause.number, clause.number, "on_provisions", *texts)
    for each in edition.manifest.readings:
        translated = edition.czech.readings.get(each.id)
        meanings = [option.meaning for option in translated.options.values()] if translated else []
        about = each.id, each.clause, f"reading_{each.id}"
        yield item("reading", *about, *_reading_text(each), *meanings)
    for one in (example.scenario for example in edition.examples.values()):
        about = f"{one.clause}/{one.name}", one.clause, example_anchor(one)
        yield item("example", *about, one.title, one.as_gherkin().partition("\n")[2])


class Reviews:
    """Each reviewer's latest mark on an item stands, whatever the order of the files."""

    def __init__(self, editions: Sequence[Edition], marks: Iterable[Mark] = ()) -> None:
        self.items = dict(each for edition in editions for each in _items(edition))
        latest: dict[tuple[str, str], Mark] = {}
        for mark in sorted(marks, key=lambda each: (each.date, each.verdict, each.comment)):
            latest[mark.item, mark.name.strip().casefold()] = mark
        self.marks: dict[str, list[Mark]] = defaultdict(list)
        for mark in latest.values():
            self.marks[mark.item].append(mark)
        self.marks = dict(self.marks)

    def state(self, mark: Mark) -> str:
        if mark.item not in self.items:
            return "gone"
        same = mark.text.split() == self.items[mark.item].text.split()
        return mark.verdict if same else "changed"

    def that_are(self, state: str, edition: str = "", kind: str = "") -> list[str]:
        """The items of which this is the most pressing state."""
        return [
            name
            for name, marks in self.marks.items()
            if min(map(self.state, marks), key=list(STATES).index) == state
            and name.startswith(edition and f"{edition}/")
            and name.endswith(kind)
        ]

    def count(self, edition: str, kind: str) -> int:
        return sum((each.edition, each.kind) == (edition, kind) for each in self.items.values())
