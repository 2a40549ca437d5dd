"""A document as one printable page, which loads nothing else."""

from collections.abc import Iterator
from functools import cache, lru_cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from ..text import printable
from .document import Aside, Document, Table

_ROWS_AT_ONCE = 2_000
_OPENING = {"item": "<tr>", "total": '<tr class="total">', "note": '<tr class="note">'}


def as_html(document: Document) -> Iterator[str]:
    environment = Environment(
        loader=PackageLoader(__package__, "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) in (str, Aside) else value,
    )
    environment.tests["table"] = lambda block: isinstance(block, Table)
    environment.tests["aside"] = lambda item: isinstance(item, Aside)
    environment.filters |= {"rows": _rows, "headings": _headings}
    return environment.get_template("statement.html").generate(document=document)


@cache
def _cells(start: str, end: str, count: int, figures: tuple[int, ...]) -> str:
    marks = (' class="figure"' * (at in figures) for at in range(count))
    return "".join(f"<{start}{mark}>{{}}</{end}>" for mark in marks)


@lru_cache(64)
def _headings(headings: tuple[str, ...], figures: tuple[int, ...]) -> Markup:
    form = Markup(_cells('th scope="col"', "th", len(headings), figures))
    return form.format(*map(printable, headings))


def _rows(table: Table) -> Iterator[Markup]:
    """Many cells are escaped at once, as a loop in the template takes a third of a large run."""
    cells = _cells("td", "td", len(table.headings), table.figures)
    for start in range(0, len(table.rows), _ROWS_AT_ONCE):
        rows = table.rows[start : start + _ROWS_AT_ONCE]
        form = "".join(f"{_OPENING[row.kind]}{cells}</tr>\n" for row in rows)
        # `printable` leaves no line break in a cell.
        texts = "\n".join([printable(cell) for row in rows for cell in row.cells])
        yield Markup(form.format(*str(escape(texts)).split("\n")))
