"""The site's menu."""

from collections.abc import Collection, Sequence
from html import escape

from ..text import printable
from .editions import Edition
from .links import PAGES, edition_page

Entry = str | dict[str, "str | list[Entry]"]

#: Each name is that of a page in docs/ or a key of `PAGES`.
_SECTIONS = {
    "Calculator": "calculator",
    "Compared": "side_by_side habits pictures",
    "Open points": "readings standing-terms special-provisions defects reconstructions documents",
    "Glossary": "glossary",
    "Review": "review",
    "For certifiers": "first-certificate certifying profiles own-agreement workbook "
    "adapters protocol fields fresh-cases "
    "known-mistakes mistakes mutation your-files mappings checks rates file-formats "
    "business-days statements python speed",
    "For authors": "authoring phrasebook new-edition compare architecture site",
}
_GUIDE = "worked-examples.md"


def _label(text: str) -> str:
    """The theme prints a label as it is."""
    return escape(printable(text))


def _edition(edition: Edition) -> Entry:
    pages: list[Entry] = [edition_page(edition.id)]
    pages.append({"What to settle": edition_page(edition.id, "special-provisions")})
    for clause in edition.manifest.clauses:
        label = _label(f"{clause.number} {clause.title}")
        pages.append({label: edition_page(edition.id, clause.number)})
    pages.append(
        {"Short edition, to print or send": edition_page(edition.id, "short")[:-2] + "html"}
    )
    pages.append({"Full edition, to print": edition_page(edition.id, "print")})
    return {_label(edition.id): pages}


def navigation(
    editions: Sequence[Edition], written: Collection[str], compared: Sequence[str] = ()
) -> list[Entry]:
    """`written` holds the pages in docs/. Those that no section names come last."""
    menu: list[Entry] = [{"Home": "index.md"}, {"The annexes": [_GUIDE, *map(_edition, editions)]}]
    placed = {"index.md", _GUIDE}
    for title, names in _SECTIONS.items():
        paths = [PAGES.get(name, f"{name}.md") for name in names.split()]
        present: list[Entry] = [p for p in paths if p in written or p in PAGES.values()]
        if title == "Compared":
            present[1:1] = compared
        menu.append({title: paths[0] if len(paths) == 1 else present})
        placed.update(paths)
    others: list[Entry] = [path for path in sorted(written) if path not in placed]
    return [*menu, {"More": others}] if others else menu
