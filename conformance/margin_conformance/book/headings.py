"""A file's own words for a column, where they say that it is not what it is read as."""

import re
from typing import NamedTuple

from .faults import Place, quoted
from .intake import Intake
from .table import Table


class _Misfit(NamedTuple):
    table: str
    column: str
    words: str
    meaning: str
    #: The columns, any of which removes the doubt.
    unless: tuple[str, ...] = ()
    #: Whether the words count in a title too, and not only in the column's heading.
    in_title: bool = False


_WORTH = r"market ?value|\bmv\b|collateral value|marktwert|valorisation"
_NOMINAL = "a sum of money, and a quantity is multiplied by the price; map the nominal amount"
_MISFITS = (
    _Misfit(
        "prices",
        "price",
        r"^(?!.*(?:dirty|accrued)).*(?:clean(?!ed)|pied de coupon)",
        "a clean price, but Market Value includes the accrued coupon; add a column accrued",
        ("accrued", "clean_price", "dirty_price"),
        in_title=True,
    ),
    _Misfit("positions", "quantity", _WORTH, _NOMINAL),
    _Misfit("margin", "quantity", _WORTH, _NOMINAL),
    _Misfit(
        "positions",
        "value",
        r"^(?!.*(?:mtm|value|pv)).*(?:notional|nominal)",
        "a notional amount; map the column that has the market value",
    ),
    *(
        _Misfit(
            "margin",
            column,
            r"^(?!.*(?:held|received|net)).*(?:posted|pledged|delivered|given|paid)",
            "Margin that was given, but a positive figure is read as Margin that is held; put"
            ' fixed.held_by = "them" in the mapping',
            ("held_by", "sign"),
        )
        for column in ("amount", "quantity")
    ),
)
_CONVERTED = re.compile(
    r"\b(?:base|reporting|rep|home|equiv\w*|eqv)\b|contre.?valeur", re.IGNORECASE
)
_PENCE = re.compile(r"(?i:\bpence\b)|\bGB[pX]\b|\(p\)")


def check_headings(table: Table, intake: Intake) -> None:
    base = intake.base_currency
    title = " ".join(str(cell) for _, cells in table.title for cell in cells if cell != "")
    stated = {*table.headings, *(table.records[0] if table.records else ())}

    def doubt(column: str, text: str, meaning: str) -> None:
        place = Place(table.file, None, table.headings[column])
        intake.doubt(place, "heading", f"{quoted(text)} suggests {meaning}")

    def spaced(column: str) -> str:
        return re.sub(r"_|(?<=[a-z])(?=[A-Z][a-z])", " ", table.headings.get(column, ""))

    for each in _MISFITS:
        if each.table == table.name and each.column in table.headings:
            if each.column == "quantity" and not any("security" in e for e in table.records):
                continue  # no quantity is used
            for text in (spaced(each.column), title * each.in_title):
                if stated.isdisjoint(each.unless) and re.search(each.words, text, re.IGNORECASE):
                    doubt(each.column, text, each.meaning)
    for column in ("value", "amount"):
        if base and _CONVERTED.search(spaced(column)) and _currencies(table, column) - {base}:
            meaning = (
                "figures that are already converted, and they would be converted again; put"
                f' fixed.currency = "{base}" in the mapping, in place of the currency\'s column'
            )
            doubt(column, table.headings[column], meaning)
    if table.name == "prices" and "price" in table.headings:
        currencies = _currencies(table, "price")
        for text in (table.headings["price"], title):
            if _PENCE.search(text) and "GBP" in currencies and "GBX" not in currencies:
                doubt("price", text, "pence, but the currency is GBP; write it as GBX")


def _currencies(table: Table, column: str) -> set[object]:
    return {each["currency"] for each in table.records if column in each and "currency" in each}
