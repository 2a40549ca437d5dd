"""A document as plain text."""

import textwrap
from collections.abc import Iterator

from ..text import printable
from .document import Aside, Document, Table

WIDTH = 100
# One long name must not push a whole column across the screen.
_WIDEST_COLUMN = 72


def as_text(document: Document) -> str:
    width = max((len(name) for name, _ in document.particulars), default=0)
    lines = [document.title, "=" * len(document.title)]
    lines += [f"{name:{width}}  {printable(value)}" for name, value in document.particulars]
    for section in document.sections:
        lines += ["", section.heading, "-" * len(section.heading)]
        for place, block in enumerate(section):
            if place and not isinstance(block, list):
                lines.append("")
            if isinstance(block, Table):
                lines += _table(block)
            elif isinstance(block, list):
                lines += [
                    _wrapped(item, "  ! " if isinstance(item, Aside) else "- ") for item in block
                ]
            else:
                lines.append(_wrapped(block))
    return "\n".join([*lines, "", _wrapped(document.caveat)])


def _wrapped(text: str, bullet: str = "") -> str:
    text = bullet + printable(text)
    if len(text) <= WIDTH:
        return text
    indent = " " * len(bullet)
    return textwrap.fill(
        text, WIDTH, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _table(table: Table) -> Iterator[str]:
    """Aligned here, as `tabulate` takes minutes over the working of a large book."""
    if table.caption:
        yield printable(table.caption)
    rows = [table.headings, *([printable(cell) for cell in row.cells] for row in table.rows)]
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)]
    aligned = [str.rjust if at in table.figures else str.ljust for at in range(len(widths))]
    for cells, kind in zip(rows, ["", *(row.kind for row in table.rows)], strict=True):
        if kind == "total":
            yield " " * (sum(widths) + 2 * len(widths) - widths[-1]) + "-" * widths[-1]
        padded = (pad(cell, w) for pad, cell, w in zip(aligned, cells, widths, strict=True))
        yield f"  {'  '.join(padded)}".rstrip()
