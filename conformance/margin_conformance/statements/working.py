"""The reference's working, as tables."""

from collections.abc import Callable, Iterator
from decimal import Decimal, localcontext
from itertools import groupby

from margin_reference import Answer
from margin_reference.rules.money import ARITHMETIC, rounded, total
from margin_reference.rules.working import Line

from .document import Row, Table, figure
from .model import Detail

#: The lines of one run, and the groups, that the short form shows.
SHORT = 30


def working_tables(
    answer: Answer, detail: Detail = "full", caption: str = "", name_of: Callable[[str], str] = str
) -> Iterator[Table]:
    """One table for each group, made only when it is wanted."""
    for place, (group, lines) in enumerate(groupby(answer.working, key=lambda line: line.group)):
        if detail == "short" and place == SHORT:
            rest = Row(("", "More groups follow (--working full shows them)", ""), "note")
            yield Table(("Clause", "Item", ""), [rest], caption=caption)
            return
        rows = []
        with localcontext(ARITHMETIC):
            for _, run in groupby(lines, key=lambda line: line.kind):
                shown = list(run)
                if detail == "short" and len(shown) > SHORT + 1:
                    shown[SHORT:] = [_summed(shown[SHORT:])]
                rows += [_row(line, answer.currency) for line in shown]
        has_figures = any(row.cells[2] for row in rows)
        headings = ("Clause", "Item", answer.currency if has_figures else "")
        yield Table(
            headings,
            rows,
            figures=(2,),
            caption=": ".join(filter(None, (caption, group and name_of(group)))),
        )


def _summed(lines: list[Line]) -> Line:
    amounts = [line.amount or Decimal(0) for line in lines]
    amount = total(amounts) if lines[0].kind == "item" else None
    label = f"{len(lines):,} more lines (--working full shows them)"
    return Line(lines[0].kind, "", label, amount, None)


def _row(line: Line, currency: str) -> Row:
    amount = None if line.amount is None else rounded(line.amount, currency)
    return Row((line.clause, line.label, figure(amount)), line.kind)
