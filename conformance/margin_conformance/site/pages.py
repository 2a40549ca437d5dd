"""Every generated page, as Markdown, with the data that the pages' scripts read."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from importlib.metadata import version

from ..caveat import caveat
from ..errors import CannotRun
from ..mistakes.catalogue import MISTAKES
from ..suite.phrasebook import PHRASES, SUBJECTS, TERMS
from .calculator.data import calculator_data
from .checklist import checklist_data
from .code import rules_of
from .companions import other_names
from .comparisons import in_silence, pairs, stated_in
from .editions import Edition
from .glossary import glossary
from .habits import habits
from .linking import linked
from .links import PAGES, Links, edition_page, html
from .markdown import render
from .protocol import protocol
from .reviews import STATES, Reviews

#: Stands in docs/index.md where the links to generated pages belong.
CONTENTS = "<!-- The built site lists the editions here. -->"


@dataclass(frozen=True)
class Contents:
    """What one build shows."""

    editions: Sequence[Edition]
    reviews: Reviews
    #: Why there is no calculator, if there is none.
    unavailable: str = ""
    #: Each installed edition that has no pages, with the reason.
    left_out: dict[str, str] = field(default_factory=dict)

    def page(self, template: str, links: Links, **context: object) -> str:
        common = {"caveat": caveat(), "version": version("marginspec"), "states": STATES}
        return render(
            template, links, linked=partial(linked, links=links), **common, **vars(self), **context
        )


def _script(name: str, data: object) -> str:
    return f"marginspec.{name} = {json.dumps(data, ensure_ascii=False, separators=(',', ':'))};\n"


def _edition_pages(site: Contents, edition: Edition) -> Iterator[tuple[str, str]]:
    path = edition_page(edition.id)
    yield path, site.page("edition", Links(path), edition=edition)
    path = edition_page(edition.id, "print")
    yield path, site.page("print", Links(path, whole=True), edition=edition)
    path = edition_page(edition.id, "special-provisions")
    yield path, site.page("checklist", Links(path), edition=edition)
    path = edition_page(edition.id, "short")
    yield html(path), site.page("short.html", Links(path, whole=True), edition=edition)
    for clause in edition.manifest.clauses:
        path = edition_page(edition.id, clause.number)
        code = rules_of(edition.id, clause)
        yield path, site.page("clause", Links(path), clause=clause, edition=edition, rules=code)


def _review_data(reviews: Reviews) -> object:
    links = Links(PAGES["review"])
    items = {
        name: {
            "title": f"{each.edition} {each.clause}, {each.kind}: {each.title}",
            "page": html(links.clause(each.edition, each.clause, each.anchor)),
            "text": each.text,
        }
        for name, each in reviews.items.items()
    }
    return {"caveat": caveat(), "states": STATES, "items": items}


def _common_pages(site: Contents) -> Iterator[tuple[str, str]]:
    editions = site.editions
    questions, objects = protocol(editions)
    compared = list(pairs(editions))
    for pair in compared:
        yield pair.page, site.page("pair", Links(pair.page), pair=pair, stated_in=stated_in)
    context = {
        "by_id": {edition.id: edition for edition in editions},
        "pairs": compared,
        "in_silence": in_silence(editions),
        "habits": habits(editions),
        "entries": glossary(editions),
        "other_names": other_names(),
        "questions": questions,
        "objects": objects,
        "mistakes": MISTAKES,
        "subjects": {module.__name__.rpartition(".")[2]: module.__doc__ for module in SUBJECTS},
        "phrases": [phrase for kind in PHRASES.values() for phrase in kind],
        "terms": TERMS,
    }
    for name, path in PAGES.items():
        yield path, site.page(name, Links(path), **context)
    yield "assets/caveat.css", site.page("caveat.css", Links(""))
    yield "assets/data/calculator.js", _script("calculatorData", calculator_data(editions))
    checklists = {edition.id: checklist_data(edition) for edition in editions}
    yield "assets/data/checklist.js", _script("checklistData", checklists)
    yield "assets/data/review.js", _script("reviewData", _review_data(site.reviews))


def rehearse(edition: Edition) -> None:
    """Make all that is this edition's alone, so that a fault shows before it can stop the rest."""
    dict(_edition_pages(Contents([edition], Reviews([edition])), edition))
    json.dumps([calculator_data([edition]), checklist_data(edition)])


def generated_pages(site: Contents) -> dict[str, str]:
    pages: dict[str, str] = {}
    own = (page for each in site.editions for page in _edition_pages(site, each))
    for path, text in (*own, *_common_pages(site)):
        if path in pages:
            raise CannotRun(f"two pages would stand at {path}; rename a clause or an edition")
        pages[path] = text
    return pages


def home_page(written: str, site: Contents) -> str:
    contents = site.page("contents", Links("index.md"))
    return "---\nhide:\n  - navigation\n---\n\n" + written.replace(CONTENTS, contents)


def standing_terms_page(written: str, site: Contents) -> str:
    return f"{written}\n{site.page('standing_terms', Links('standing-terms.md'))}"
