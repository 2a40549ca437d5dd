"""Every generated page, as Markdown."""

import re
from collections.abc import Iterator, Sequence
from importlib.metadata import version

from markupsafe import Markup

from ..errors import CannotRun
from ..mistakes.catalogue import MISTAKES
from ..suite.phrasebook import PHRASES, SUBJECTS, TERMS
from .comparisons import same_facts, side_by_side
from .editions import Edition
from .glossary import glossary
from .habits import habits
from .links import PAGES, Links, edition_page
from .markdown import render
from .protocol import protocol

#: Stands in docs/index.md where the links to generated pages belong.
CONTENTS = "<!-- The built site lists the editions here. -->"


def _as_appendix(page: str) -> Markup:
    """A page of docs/ without its title and links, and with its headings one level down."""
    body = re.sub(r"\[([^\]]+)\]\([^)]+\)", r"\1", page.partition("\n")[2])
    return Markup(re.sub(r"(?m)^#", "##", body))


def _edition_pages(edition: Edition, standing_terms: str) -> Iterator[tuple[str, str]]:
    about = {"edition": edition, "version": version("marginspec")}
    path = edition_page(edition.id)
    yield path, render("edition", Links(path), **about)
    path, appendix = edition_page(edition.id, "print"), _as_appendix(standing_terms)
    yield path, render("print", Links(path, whole=True), standing_terms=appendix, **about)
    for clause in edition.manifest.clauses:
        path = edition_page(edition.id, clause.number)
        yield path, render("clause", Links(path), clause=clause, **about)


def _common_pages(editions: Sequence[Edition]) -> Iterator[tuple[str, str]]:
    questions, objects = protocol(editions)
    context = {
        "editions": editions,
        "by_id": {edition.id: edition for edition in editions},
        "table": side_by_side(),
        "comparisons": same_facts(editions),
        "habits": habits(editions),
        "entries": glossary(editions),
        "questions": questions,
        "objects": objects,
        "mistakes": MISTAKES,
        "subjects": {module.__name__.rpartition(".")[2]: module.__doc__ for module in SUBJECTS},
        "phrases": [phrase for kind in PHRASES.values() for phrase in kind],
        "terms": TERMS,
    }
    for name, path in PAGES.items():
        yield path, render(name, Links(path), **context)


def generated_pages(editions: Sequence[Edition], standing_terms: str) -> dict[str, str]:
    pages: dict[str, str] = {}
    own = (page for edition in editions for page in _edition_pages(edition, standing_terms))
    for path, text in (*own, *_common_pages(editions)):
        if path in pages:
            raise CannotRun(f"two pages would stand at {path}; rename a clause or an edition")
        pages[path] = text
    return pages


def home_page(written: str, editions: Sequence[Edition]) -> str:
    contents = render("contents", Links("index.md"), editions=editions)
    return "---\nhide:\n  - navigation\n---\n\n" + written.replace(CONTENTS, contents)
