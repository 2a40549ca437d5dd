"""What a tester typed, or what a spreadsheet has made of it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from openpyxl.utils.datetime import from_excel

from ..book.cells import FLAGS
from ..book.dates import read_date
from ..book.faults import quoted
from ..book.numbers import Ambiguous, from_binary, read_number
from .form import Slot

_NOBODY = {
    "none",
    "nil",
    "nobody",
    "-",
    "–",
    "—",
    "n/a",
    "nikdo",
    "nic",
    "aucun",
    "aucune",
    "néant",
}
_CLOCK = re.compile(r"(.+?),?[ T]+(\d?\d) ?[:.h] ?(\d\d)(?::(\d\d))? ?(Z|[+-]\d\d:\d\d)?").fullmatch
#: A spreadsheet's numbers for the days of about 2009 to 2064.
_SERIALS = range(40_000, 60_000)


def as_text(value: object) -> str:
    return "" if value is None else " ".join(str(value).split())


def _bare(text: str, currency: str) -> str:
    symbol = {"EUR": "€", "CZK": "Kč", "USD": "$", "GBP": "£"}.get(currency, currency)
    return text.replace(currency, "").replace(symbol, "").strip()


class Typed:
    """`1,250` and `03/02/2026` each mean two things, unless the tester's other cells show which."""

    def __init__(self, cells: Iterable[tuple[Slot, object, str]], zone: ZoneInfo) -> None:
        self._zone, shown = zone, set()
        for slot, value, currency in cells:
            with suppress(ValueError, Ambiguous):
                if isinstance(value, str) and slot.kind == "amount":
                    shown.add(read_number(_bare(as_text(value), currency))[1])
                elif isinstance(value, str) and slot.kind in ("date", "moment"):
                    shown.add(read_date(value)[1])
        # Nobody who writes a decimal comma puts the month first.
        self._habits = shown | ({"day-first"} if "comma" in shown else set())

    def read(self, slot: Slot, value: object, currency: str) -> object:
        """As the protocol writes it. Raises `ValueError`, with the reason."""
        text = as_text(value)
        if text.casefold() in _NOBODY and slot.may_be_none:
            return None
        try:
            match slot.kind:
                case "amount":
                    return self._amount(value, currency)
                case "date":
                    return self._moment(value, timed=False).date().isoformat()
                case "moment":
                    return self._moment(value, timed=True).isoformat()
                case "flag" if text.casefold() in FLAGS:
                    return FLAGS[text.casefold()]
                case "flag":
                    raise ValueError(f"{quoted(text)} is neither yes nor no")
                case "text":
                    return text
                case "choices":
                    named = re.split(r"\s*(?:[,;+&]|\band\b|\bet\b)\s*", text)
                    both = text.casefold() == "both"
                    return [_choice(slot, each) for each in (("A", "B") if both else named)]
                case _:
                    return _choice(slot, text)
        except Ambiguous as doubt:
            return self._settled(text, doubt)

    def _settled(self, text: str, doubt: Ambiguous) -> str:
        meant = [each for habit, each in doubt.meanings.items() if habit in self._habits]
        if len(meant) != 1:
            either = " or ".join(doubt.meanings.values())
            raise ValueError(
                f"{quoted(text)} could be {either}; write it as one of those"
            ) from None
        return meant[0]

    def _amount(self, value: object, currency: str) -> str:
        if isinstance(value, date | time | timedelta):
            raise ValueError("the spreadsheet has turned this amount into a date; type it again")
        if isinstance(value, int | float) and not isinstance(value, bool):
            return f"{from_binary(value):f}"
        return read_number(_bare(as_text(value), currency))[0]

    def _moment(self, value: object, *, timed: bool) -> datetime:
        if isinstance(value, int | float) and int(value) in _SERIALS:
            value = from_excel(value)
        if isinstance(value, datetime):
            # A spreadsheet keeps a time as a fraction of a day.
            return (value + timedelta(seconds=0.5)).replace(microsecond=0, tzinfo=self._zone)
        text = as_text(value)
        found = _CLOCK(text) if timed else None
        if timed and not found:
            raise ValueError(f"{quoted(text)} is not a date and a time, such as 2026-03-02 14:00")
        try:
            day = read_date(found[1] if found else text)[0]
        except Ambiguous as doubt:
            day = self._settled(text, doubt)
        clock = f"T{found[2]:0>2}:{found[3]}:{found[4] or '00'}{found[5] or ''}" if found else ""
        moment = datetime.fromisoformat(day + clock)
        return moment.replace(tzinfo=moment.tzinfo or self._zone)


def _choice(slot: Slot, text: str) -> str:
    typed = text.casefold().removeprefix("party ").replace(" ", "_")
    if chosen := next((each for each in slot.choices if each.casefold() == typed), None):
        return chosen
    raise ValueError(f"{quoted(text)} is not one of {', '.join(options_of(slot))}")


def options_of(slot: Slot) -> list[str]:
    if slot.kind == "flag":
        return ["yes", "no"]
    return [each.replace("_", " ") for each in slot.choices] + ["none"] * (
        slot.may_be_none and bool(slot.choices)
    )
