"""What a cell means in its column, and the conventions that a file's cells prove."""

import re
import sys
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cache

from .columns import Kind, plain
from .conventions import POWERS
from .dates import read_date
from .faults import quoted
from .grid import Cell, Percentage, Unreadable
from .intake import Intake
from .money_signs import Marked, currency_code, sign_in, without_sign
from .numbers import Ambiguous, read_number, without_noise

Value = str | bool | int
#: Ways of saying that a column does not apply to a row.
BLANKS = frozenset({"", "-", "–", "—", "N/A", "n/a", "NULL", "null"})
_YES, _NO = (
    "true yes y 1 ano pravda vrai oui o wahr ja",
    "false no n 0 ne nepravda faux non falsch nein",
)
FLAGS = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)
_ZERO = re.compile(r"-?0+([.,]0+)? ?%?").fullmatch


def as_text(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        raise ValueError(cell.cause)
    return f"{cell:f}" if isinstance(cell, Decimal) else str(cell)


def is_zero(cell: object) -> bool:
    return _ZERO(str(cell)) is not None


def keyword(text: str) -> str:
    return sys.intern(re.sub(r"[\s-]+", "_", text.lower()))


def party_named(text: str, names: dict[str, str]) -> str:
    for party in ("A", "B"):
        if text.casefold() == names.get(party, "").casefold():
            return party
    if plain(text) in ("a", "b", "partya", "partyb"):
        return plain(text)[-1].upper()
    known = "".join(f", {name}" for name in names.values())
    raise ValueError(f"{quoted(text)} is not a party; write one of A, B{known}")


class Bare(str):
    """A figure that was taken to be in per cent, though it was written without the sign."""


class CellReader:
    """Reads the cells of one table. It raises `ValueError`, or `Ambiguous` to be settled later."""

    def __init__(
        self,
        table: str,
        intake: Intake,
        delimiter: str | None = None,
        doubtful: frozenset[str] = frozenset(),
        percentages: str | None = None,
    ) -> None:
        self._table, self._intake, self._percentages = table, intake, percentages
        self._delimiter, self._doubtful = delimiter, doubtful
        self._proved: dict[str, set[str | None]] = {"decimal": set(), "dates": set()}
        #: Whether any number has been `Marked`, and whether any has been `Bare`.
        self.marked = self.bare = False

    def reader(self, kind: Kind, heading: str = "") -> Callable[[Cell], Value]:
        sign = sign_in(heading if kind == "price" else heading.replace("%", ""))
        readers: dict[Kind, Callable[[Cell], Value]] = {
            "text": self._text,
            "code": lambda cell: sys.intern(as_text(cell).upper()),
            "currency": cache(lambda cell: currency_code(as_text(cell))),
            "keyword": cache(lambda cell: keyword(as_text(cell))),
            "party": self._party,
            "flag": self._flag,
            "sign": self._sign,
            "date": self._date,
            "count": self._count,
            "number": self._number,
            "amount": lambda cell: self._money(cell, sign, is_price=False),
            "price": lambda cell: self._money(cell, sign, is_price=True),
            "quote": lambda cell: self._number(cell, thousands=False),
            "percentage": lambda cell: self._percentage(cell, bare="%" in heading),
            "fixing": lambda cell: self._percentage(cell, bare=True),
        }
        return readers[kind]

    def apart(self) -> "CellReader":
        """A reader whose cells prove nothing to this one."""
        return CellReader(self._table, self._intake)

    def _western(self, text: str) -> str:
        return text.encode("windows-1250", "replace").decode("windows-1252", "replace")

    def _text(self, cell: Cell) -> str:
        text = as_text(cell)
        if "\n" in text:
            raise ValueError(f"{quoted(text)} runs over more than one line")
        if self._doubtful and not self._doubtful.isdisjoint(text):
            raise ValueError(
                f"could be {quoted(text)} or {quoted(self._western(text))}, and nothing settles "
                "the code page; add --encoding windows-1250 or --encoding windows-1252"
            )
        return text

    def _party(self, cell: Cell) -> str:
        if cell in ("A", "B"):
            return str(cell)
        return party_named(self._text(cell), self._intake.parties)

    def _flag(self, cell: Cell) -> bool:
        text = as_text(cell)
        if text.lower() not in FLAGS:
            raise ValueError(f"{quoted(text)} is neither yes nor no")
        return FLAGS[text.lower()]

    def _count(self, cell: Cell) -> int:
        if not re.fullmatch("-?[0-9]{1,18}", text := as_text(cell)):
            raise ValueError(f"{quoted(text)} is not a whole number")
        return int(text)

    def _sign(self, cell: Cell) -> str:
        if cell not in ("plus", "minus"):
            raise ValueError(f"{quoted(as_text(cell))} is neither plus nor minus")
        return str(cell)

    def _date(self, cell: Cell) -> str:
        if isinstance(cell, date):
            return cell.isoformat()
        if isinstance(cell, Decimal) and cell < 100_000:
            raise ValueError(f"{cell:f} is a number; format the cell as a date")
        day, order = read_date(as_text(cell))
        self._proved["dates"].add(order)
        return day

    def _number(self, cell: Cell, *, thousands: bool = True, money: bool = False) -> str:
        if isinstance(cell, Decimal):
            number = f"{cell:f}"
        else:
            number, mark = read_number(as_text(cell), thousands=thousands)
            self._proved["decimal"].add(mark)
        return number if len(number) < 14 else without_noise(number, money=money)

    def _money(self, cell: Cell, sign: str | None, *, is_price: bool) -> str:
        try:
            if not sign:
                return self._number(cell, money=not is_price)
        except ValueError:
            if not (split := self._signed(cell, is_price)):
                raise
            cell, sign = split
        else:
            cell, sign = self._signed(cell, is_price) or (cell, sign)
        self.marked = True
        try:
            return Marked(self._number(cell, thousands=sign != "%", money=not is_price), sign)
        except Ambiguous as doubt:
            raise Ambiguous({k: Marked(v, sign) for k, v in doubt.meanings.items()}) from None

    def _signed(self, cell: Cell, is_price: bool) -> tuple[Cell, str] | None:
        if isinstance(cell, Percentage):
            return (cell.shown, "%") if is_price else None
        if not isinstance(cell, str):
            return None
        if is_price and cell.endswith("%"):
            return cell[:-1].rstrip(), "%"
        return without_sign(cell) or (without_sign(self._western(cell)) if self._doubtful else None)

    def _percentage(self, cell: Cell, *, bare: bool) -> str:
        if isinstance(cell, Percentage):
            return self._number(cell.shown) + "%"
        if isinstance(cell, str) and cell.endswith("%") and cell != "%":
            return self._number(cell[:-1].rstrip(), thousands=False) + "%"
        if isinstance(cell, str) and (found := re.fullmatch(r"(.+?) ?bps?", cell, re.IGNORECASE)):
            with suppress(ValueError):
                return f"{Decimal(self._number(found[1], thousands=False)).scaleb(-2):f}%"
        number = self._number(cell, thousands=False)
        if self._percentages or not Decimal(number):
            return f"{Decimal(number).scaleb(POWERS.get(self._percentages or '', 0)):f}%"
        if not bare:
            raise ValueError(self.either_scale(number))
        self.bare = True
        return Bare(number + "%")

    def either_scale(self, number: str) -> str:
        option = f"--convention {self._table}.percentages"
        return (
            f"{quoted(number)} could be {number}% or {Decimal(number).scaleb(2):f}%; write the % "
            f"sign, or add {option}=per-cent or {option}=fraction"
        )

    def settle(self, cell: Cell, doubt: Ambiguous, *, money: bool = False) -> str:
        """The meaning of an ambiguous cell, once every other cell has been read."""
        meanings = doubt.meanings
        option = "decimal" if "point" in meanings else "dates"
        own, general = self._intake.options.chosen(option, self._table)
        proved = {each for each in self._proved[option] if each}
        if self._table == "agreement" and money:
            # It is typed by hand, so no other figure shows that a sum has three decimal places.
            proved = (
                {each for each in proved if "." not in meanings[each]}
                if len(proved) == 1
                else set()
            )
        if own or len(proved) == 1:
            return meanings[own or proved.pop()]
        scope = ""
        if not proved and self._delimiter == "," and "." in meanings.get("point", ""):
            # Where commas part the cells, points mark the decimals; but 250.000 is no sum in cents.
            if general == "comma":
                general, scope = None, f"{self._table}="
            elif not (money and meanings["point"].endswith("00")):
                return meanings["point"]
        if general:
            return meanings[general]
        why = "the file has both forms" if proved else "nothing in the file settles it"
        choices = " or ".join(f"--{option} {scope}{each}" for each in meanings)
        either = " or ".join(each.removesuffix(".000") for each in meanings.values())
        raise ValueError(f"{quoted(cell)} could be {either}, and {why}; add {choices}")
