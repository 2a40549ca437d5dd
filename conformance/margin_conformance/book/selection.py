"""Which rows of a table are this agreement's records."""

import re
import shlex
from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher

from .cells import BLANKS
from .columns import plain
from .faults import Place, quoted, some
from .grid import Cell, Grid
from .header import Header
from .intake import Intake
from .mapping import LEAVE_OUT, Section
from .table import Table

_WORD = (
    "(?:sub|sous)?[-"
    " ]?totals?|totale?|totaux|sum|summe|somme|suma|gesamt(?:summe)?"
    "|celkem|(?:mezi)?sou[cč]et|spolu|razem|Σ"
)
_ANY_TOTAL = re.compile(
    rf"^\W*(?:{_WORD})\b(?![- _]?(?:return|\d))|\b(?:{_WORD})\W*$", re.IGNORECASE
).search
_BARE_TOTAL = re.compile(rf"(?:^|\s)(?:{_WORD})\W*$", re.IGNORECASE).search
_LEGAL_FORM = re.compile(r"\b(sa|as|ag|nv|bv|plc|ltd|limited|llc|inc|gmbh|sro|spa|sicav|the)\b")
TOTAL = "looks like a total, which would count the rows twice; add --convention totals=leave-out"


def _words(name: str) -> str:
    return _LEGAL_FORM.sub("", name.casefold().replace(".", ""))


def resembles(one: str, other: str) -> bool:
    one, other = plain(_words(one)), plain(_words(other))
    if min(len(one), len(other)) >= 4 and (one in other or other in one):
        return True
    return SequenceMatcher(None, one, other).ratio() >= 0.85


class Selection:
    """Sees each row before it is read, so that a row left out cannot stop the work."""

    def __init__(
        self, table: Table, header: Header, grid: Grid, section: Section, intake: Intake
    ) -> None:
        assert table.layout
        self._table, self._intake, self._hidden = table, intake, grid.hidden
        self._is_counted = table.layout.counted
        self._id, self._counterparty = header.of("id"), header.of("counterparty")
        self._filters = [
            (
                heading,
                header.position(heading),
                {plain(each) for each in section.keep.get(heading, ())},
                {
                    each if each == "*" else plain(each)
                    for each in section.leave_out.get(heading, ())
                },
            )
            for heading in section.filters
        ]
        self._type = header.of("type")
        self._unwanted = {k.casefold() for k, each in section.products.items() if each == LEAVE_OUT}
        self._left_out = Counter[str]()
        #: The rows of each counterparty, the first of them, and the party that it is, if either.
        self._named = Counter[str]()
        self._first: dict[str, tuple[int, str | None]] = {}

    def takes(self, number: int, cells: Sequence[Cell]) -> bool:
        def text(position: int | None) -> str:
            return str(cells[position]) if position is not None and position < len(cells) else ""

        table, intake = self._table, self._intake
        if self._is_counted and self._is_total(text(self._id), cells):
            if table.conventions.get("totals"):
                return self._leave("totals")
            if intake.doubt(Place(table.file, number), "total", TOTAL):
                return False
        if self._unwanted and text(self._type).casefold() in self._unwanted:
            return self._leave(f"the product is {quoted(text(self._type))}")
        if self._counterparty is not None and not self._is_ours(number, text(self._counterparty)):
            return False
        for heading, position, kept, unwanted in self._filters:
            value = text(position)
            if plain(value) in unwanted or ("*" in unwanted and plain(value) not in kept):
                return self._leave(f"{heading} is {quoted(value)}")
            if kept and plain(value) not in kept:
                cause = f"{quoted(value)} is new to the mapping; list it under keep or leave_out"
                intake.faults.append(Place(table.file, number, heading).fault(cause))
                return False
        if self._is_counted and number in self._hidden:
            choice = table.conventions.get("hidden-rows")
            if choice == "leave-out":
                return self._leave("hidden")
            if not choice:
                cause = (
                    "is hidden, filtered out or struck through; add --convention hidden-rows=count "
                    "or --convention hidden-rows=leave-out"
                )
                intake.faults.append(Place(table.file, number).fault(cause))
                return False
        return True

    def _leave(self, why: str) -> bool:
        self._left_out[why] += 1
        return False

    def _is_total(self, name: str, cells: Sequence[Cell]) -> bool:
        if name:
            return _ANY_TOTAL(name) is not None
        # "Total SA" may be a counterparty, unless its row lacks the id that the others have.
        search = _BARE_TOTAL if self._id is None else _ANY_TOTAL
        labels = [cell for cell in cells if cell != ""][: 1 if self._id is None else None]
        return any(isinstance(cell, str) and search(cell) for cell in labels)

    def _is_ours(self, number: int, name: str) -> bool:
        if name in BLANKS:
            if self._is_counted:
                cause = "is empty, so the row may or may not be this agreement's"
                self._intake.faults.append(self._place(number).fault(cause))
            return not self._is_counted
        self._named[name] += 1
        if name not in self._first:
            self._first[name] = (number, self._intake.party_called(name))
        return self._first[name][1] is not None or not self._intake.knows_counterparty

    def _place(self, number: int | None) -> Place:
        return self._table.heading("counterparty")._replace(row=number)

    def finish(self) -> None:
        table, intake = self._table, self._intake
        if not self._is_counted:
            return
        if self._named:
            self._check_counterparties()
        for why, count in self._left_out.items():
            intake.left_out.append(
                f"{count:,} row{'s' * (count != 1)} of {table.file} left out: {why}."
            )

    def _check_counterparties(self) -> None:
        intake = self._intake
        others = [name for name, (_, party) in self._first.items() if party is None]
        found = {party for _, party in self._first.values() if party}
        # A file may have no row of ours, if it calls the others what an earlier file did.
        unknown = not found and not intake.other_counterparties.issuperset(others)
        advice = "name the parties under [parties] in the agreement, or add --counterparty NAME"
        if not intake.knows_counterparty:
            if len(others) > 1:
                cause = f"has several counterparties, {some(map(quoted, others))}; {advice}"
                intake.faults.append(self._place(None).fault(cause))
            return
        if unknown:
            cause = (
                "has no row of"
                f" {' or '.join([*intake.parties.values(), *intake.options.counterparties])}, only"
                f" of {some(map(quoted, others))}; if one is the counterparty, add --counterparty"
                " NAME"
            )
            if intake.doubt(self._place(None), "names", cause):
                return
        for name in others:
            if like := next((e for e in intake.parties.values() if resembles(name, e)), None):
                cause = (
                    f"{quoted(name)} is left out, but looks like {like}; if they are one, add "
                    f"--counterparty {shlex.quote(name)}"
                )
                intake.doubt(self._place(self._first[name][0]), "names", cause)
        self._check_side(found & {"A", "B"})
        if found:
            intake.other_counterparties.update(others)
        if others:
            self._left_out[f"other counterparties ({some(others)})"] = sum(
                self._named[e] for e in others
            )

    def _check_side(self, counterparties: set[str]) -> None:
        """Whoever made the file is not its counterparty, and signs are usually its maker's."""
        owner, intake = self._table.conventions.get("signs-from"), self._intake
        if len(counterparties) > 1:
            cause = "names both parties, so the file may hold each Transaction from both sides"
        elif owner in counterparties:
            cause = f"names {intake.name(str(owner))}, from whose own side the signs are said to be"
        elif (
            owner is None
            and "A" in counterparties
            and {"value", "bid"} & self._table.headings.keys()
        ):
            cause = (
                f"names {intake.name('A')}, so the signs are probably from the side of "
                f"{intake.name('B')}; add --convention signs-from=B"
            )
        else:
            return
        intake.doubt(self._place(None), "signs", cause)
