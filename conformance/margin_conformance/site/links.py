"""Where each page stands, and how one page points to another."""

import posixpath
import re
from dataclasses import dataclass
from urllib.parse import quote

from markupsafe import Markup

from ..suite.cases import Scenario

#: The pages that cover all editions. No page in docs/ may have one of these names.
PAGES = {
    "calculator": "calculator.md",
    "review": "review.md",
    "side_by_side": "compared/side-by-side.md",
    "habits": "compared/isda-habits.md",
    "pictures": "compared/pictures.md",
    "readings": "registers/readings.md",
    "defects": "registers/drafting-defects.md",
    "reconstructions": "registers/reconstructions.md",
    "documents": "registers/documents.md",
    "glossary": "registers/glossary.md",
    "fields": "reference/protocol-fields.md",
    "mistakes": "reference/mistakes.md",
    "phrasebook": "reference/phrasebook.md",
}


def slug(text: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", text.lower()))


def edition_page(edition: str, name: str = "index") -> str:
    return f"{slug(edition)}/{slug(name)}.md"


def html(link: str) -> Markup:
    """MkDocs rewrites the links of Markdown, and leaves those that are written as HTML."""
    return Markup(re.sub(r"\.md(?=#|$)", ".html", link))


def example_anchor(scenario: Scenario) -> str:
    """No id has two hyphens together, or the underscore that every other anchor has."""
    return scenario.name.replace("/", "--")


@dataclass(frozen=True)
class Links:
    """The links that one page makes."""

    source: str
    #: The page holds a whole edition, so a link to a clause stays within it.
    whole: bool = False

    def to(self, path: str, anchor: str = "") -> Markup:
        relative = posixpath.relpath(f"/{path}", f"/{posixpath.dirname(self.source)}")
        return Markup(f"{relative}#{anchor}" if anchor else relative)

    def page(self, name: str, anchor: str = "") -> Markup:
        return self.to(PAGES[name], anchor)

    def edition(self, edition: str, name: str = "index") -> Markup:
        return self.to(edition_page(edition, name))

    def named(self, *words: str) -> Markup:
        return Markup("_".join(map(slug, words)))

    def anchor(self, clause: str, name: str = "") -> Markup:
        """Of something within a clause."""
        return Markup(f"clause_{slug(clause)}_{name}".rstrip("_") if self.whole else name)

    def is_page_of(self, edition: str, clause: str) -> bool:
        return self.source == edition_page(edition, clause)

    def calculator(self, case: str) -> Markup:
        return Markup(f"{html(self.page('calculator'))}#example={quote(case, safe='')}")

    def clause(self, edition: str, clause: str, name: str = "") -> Markup:
        page = edition_page(edition, clause)
        if self.whole or (name and page == self.source):
            return Markup(f"#{self.anchor(clause, name)}")
        return self.to(page, name)

    def example(self, scenario: Scenario) -> Markup:
        return self.clause(scenario.edition, scenario.clause, example_anchor(scenario))
