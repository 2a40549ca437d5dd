"""A workbook that has come back, as a system that answers from it."""

import re
import warnings
import zipfile
from collections import defaultdict
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter

from margin_reference import Refusal
from margin_reference.model.values import other
from margin_reference.registry import load_edition

from ..adapters.export_ids import question_id, unpacked
from ..adapters.system import REFUSED as REFUSAL_CODE
from ..adapters.system import Reply, System
from ..errors import CannotRun
from ..profiles.terms import as_exported
from ..reports.model import KeyedQuestion, Selection
from ..reports.wording import few
from ..suite.cases import Json
from . import sheets
from .form import REFUSED, Place, Slot, group_names, lines_for
from .typed import Typed, as_text

_MOST_BYTES, _MOST_ROWS = 50_000_000, 20_000
_KEY = re.compile(r"case ([0-9]+)(?: line ([0-9]+))?").fullmatch


class _Cell(NamedTuple):
    slot: Slot
    value: object
    address: str


def _sheets(path: Path) -> dict[str, list[tuple[Any, ...]]]:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > _MOST_BYTES:
                raise CannotRun(f"{path} unpacks to more than {_MOST_BYTES:,} bytes")
        with warnings.catch_warnings(action="ignore"), path.open("rb") as file:
            book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
            size = {"min_row": 1, "max_row": _MOST_ROWS, "min_col": 1, "max_col": sheets.KEY}
            return {s.title: list(s.iter_rows(**size, values_only=True)) for s in book.worksheets}
    except CannotRun:
        raise
    except Exception as error:  # openpyxl names no kind of error for a damaged file
        cause = getattr(error, "strerror", None) or "save it as an .xlsx workbook, with no password"
        raise CannotRun(f"cannot read {path}: {cause}") from None


def _kept(path: Path, rows: list[tuple[Any, ...]] | None) -> sheets.Kept:
    if rows is None:
        raise CannotRun(
            f"{path} was not written by `marginspec export --workbook`, or has lost its hidden "
            "sheet; copy the answers into the workbook as it was exported"
        )
    try:
        stored = unpacked("".join(as_text(row[0]) for row in rows))
        if stored.get("format") != sheets.FORMAT:
            raise CannotRun(f"{path} is of a format that this release does not read; upgrade it")
        kept = sheets.Kept.model_validate(stored)
        if len(kept.selection.editions) == 1 and len(kept.seals) == 1 + len(
            kept.selection.short or ()
        ):
            return kept
    except ValueError:
        pass
    raise CannotRun(f"{path}: the hidden sheet that holds its questions has been changed")


def _currency(keyed: KeyedQuestion) -> str:
    return str(keyed.params.get("currency") or keyed.params["agreement"]["base_currency"])


def _result(keyed: KeyedQuestion, values: dict[Place, object]) -> Json:
    """`values` are by their places in the result. An entry with no payer is no entry."""
    result: Json = {}
    for (*path, name), value in values.items():
        part: Any = result
        for step in path:
            part = part.setdefault(step, {})
        if value is not None:
            part[name] = value

    def whole(part: Any) -> Any:
        if not isinstance(part, dict):
            return part
        if 0 in part:
            return [entry for each in part.values() if (entry := whole(each))]
        payee = {"to": other(part["from"])} if "from" in part else {}
        return {name: whole(each) for name, each in part.items()} | payee or None

    if keyed.question == "margin_call":
        for number, name in enumerate(group_names(keyed.params)):
            result["groups"][number]["group"] = name
    return dict(whole(result))


class KeyedWorkbook(System):
    """`exported` is the bank's own copy, against which the questions are checked."""

    is_live = False

    def __init__(self, path: Path, exported: Path | None = None) -> None:
        self.reached_by, self._path = f"workbook: {path.name}", path
        self._sheets = _sheets(path)
        self._kept = _kept(path, self._sheets.get(sheets.KEPT))
        if exported and _kept(exported, _sheets(exported).get(sheets.KEPT)) != self._kept:
            raise CannotRun(f"{path} answers another export than {exported}")
        self.release, self._selection = self._kept.release, self._kept.selection
        try:
            self._replies = self._read(self._selection.short or [])
        except (Refusal, LookupError) as error:
            raise CannotRun(f"{path} holds a question that cannot be put here: {error}") from None

    def selection(self, given: Selection) -> Selection:
        """The workbook's own, with which anything that is given again must agree."""
        own = self._selection
        if set(given.editions) - set(own.editions):
            raise CannotRun(f"{self._path} is for {own.editions[0]}")
        if given.profile is not None:
            listed = {"questions": (own.profile or {}).get("questions")}
            given = given.model_copy(update={"profile": listed | given.profile})
        kept = {"editions": own.editions, "short": own.short, "seed": own.seed, "fresh": 0}
        return as_exported(given, own).model_copy(update=kept)

    def has_answer(self, question: str, params: Json) -> bool:
        return question_id(question, params) in self._replies

    def ask(self, question: str, params: Json | None = None) -> Reply:
        if question != "describe":
            return self._replies.get(question_id(question, params), Reply(fault="it is blank"))
        start = [as_text(row[1]) for row in self._sheets.get(sheets.START, [])[2:4]] + ["", ""]
        about = {"name": start[0] or "a system keyed by hand", "version": start[1], "protocol": 1}
        listed = (self._selection.profile or {}).get("questions", [])
        return Reply(about | {"editions": self._selection.editions, "questions": listed})

    def _rows(self) -> dict[tuple[int, int], tuple[int, tuple[Any, ...]]]:
        """Each row for answers, by case and line, once the words are known to be as exported."""
        words: dict[int, list[object]] = defaultdict(list)
        words[0] = [row[sheets.WORDS - 1] for row in self._sheets.get(sheets.AGREEMENT, ())]
        rows = {}
        for number, row in enumerate(self._sheets.get(sheets.CASES, ()), 1):
            if key := _KEY(as_text(row[sheets.KEY - 1])):
                words[int(key[1])].append(row[sheets.WORDS - 1])
                rows[int(key[1]), int(key[2] or -1)] = number, row
        changed = [
            f"case {number}" if number else "the agreement"
            for number, seal in enumerate(self._kept.seals)
            if seal and seal != sheets.seal(words[number])
        ]
        if changed:
            raise CannotRun(
                f"{self._path}: the facts of {few(changed, 10)} were changed, moved or deleted, so "
                "the answers may be to other questions. Restore them from the exported workbook."
            )
        return rows

    def _read(self, questions: list[KeyedQuestion]) -> dict[str, Reply]:
        rows, idle = self._rows(), self._kept.idle
        cases = [
            [
                _Cell(slot, row[column - 1], f"{get_column_letter(column)}{at}")
                for place, line in enumerate(
                    lines_for(keyed.question, keyed.params, idle[keyed.question])
                )
                for column, slot in enumerate(line.slots, sheets.FIRST_ANSWER)
                for at, row in [rows[number, place]]
            ]
            for number, keyed in enumerate(questions, 1)
        ]
        paired = list(zip(questions, cases, strict=True))
        every = ((c.slot, c.value, _currency(keyed)) for keyed, cells in paired for c in cells)
        typed = Typed(every, load_edition(self._selection.editions[0]).zone)
        replies, faults, blank = {}, list[str](), []
        for number, (keyed, cells) in enumerate(paired, 1):
            found: list[str] = []
            if reply := _reply(keyed, cells, typed, found):
                replies[question_id(keyed.question, keyed.params)] = reply
            else:
                blank.append(str(number))
            faults += [f"  case {number}, {each}" for each in found]
        if faults:
            listed = few(faults, 20, "\n")
            raise CannotRun(
                f"{self._path} has cells that cannot be read, in the sheet Cases:\n{listed}"
            )
        if blank:
            self.unanswered = (
                f"{len(blank)} of {len(questions)} answers are blank or unfinished "
                f"(case{'s' * (len(blank) > 1)} {few(blank, 8)})"
            )
        return replies


def _reply(
    keyed: KeyedQuestion, cells: list[_Cell], typed: Typed, faults: list[str]
) -> Reply | None:
    """None if a cell that is needed is blank. A slip of the tester's is added to `faults`."""
    values: dict[Place, object] = {}
    for slot, value, address in cells:
        try:
            values[slot.place] = (
                typed.read(slot, value, _currency(keyed)) if as_text(value) else None
            )
        except ValueError as error:
            faults.append(f"cell {address}: {error}")
    if faults:
        return None
    if values.pop(REFUSED.place):
        if any(each is not None for each in values.values()):
            faults.append(f"cell {cells[-1].address}: the case is both answered and refused")
        return Reply(error={"code": REFUSAL_CODE, "message": "as the tester recorded"})
    unfinished = any(cell.slot.required and not as_text(cell.value) for cell in cells)
    for lead in (cell for cell in cells if cell.slot.leads):
        entry = lead.slot.place[:-1]
        rest = [place for place in values if place[:-1] == entry and place != lead.slot.place]
        if values[lead.slot.place]:
            unfinished |= any(values[place] is None for place in rest)
        elif Decimal(str(values.get((*entry, "amount")) or 0)):
            faults += [f"cell {lead.address}: an amount is given, but not who transfers it"]
        else:
            values |= dict.fromkeys(rest)
    return None if unfinished or faults else Reply(_result(keyed, values))
