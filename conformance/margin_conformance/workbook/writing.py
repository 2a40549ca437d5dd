"""The workbook as it goes to the tester."""

import io
from collections.abc import Mapping, Sequence
from importlib.metadata import version
from math import ceil
from pathlib import Path
from textwrap import wrap
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ..adapters.export_ids import packed
from ..certification.plan import Plan
from ..errors import CannotRun
from ..files import write_atomically
from ..profiles.bounded import Bounded
from ..reports.model import KeyedQuestion, Selection
from ..suite.cases import Case
from ..suite.loader import edition_ids
from ..suite.phrasebook.printing import question_steps
from ..text import printable
from . import sheets
from .choosing import answer_to, choose, facts_in
from .form import Slot, idle_fields, lines_for
from .typed import options_of

#: Fewer than would bring a large book, which nobody could key.
_FRESH = 24
_WIDTH = 92
_ANY_DAY = {"valuation_date": "2026-03-02"}
_CELL_LENGTH = 30_000
_EDGE = Side(style="thin", color="999999")
_INSTRUCTIONS = (
    "The sheet Cases has {count} cases under {title}. Key each one into the system, and copy what "
    "the system shows into the yellow cells. Do not work the answers out yourself.",
    "Each case stands alone. {terms} What is not stated was not agreed, or does not exist.",
    "The parties are A and B. Under Who transfers, write A, B or none. Where it is none, leave the "
    "amount empty. The amount of a transfer is never negative. A blank is not taken for none.",
    "Write amounts to the cent, in the Base Currency. Interest is in the currency of the cash. "
    "1250000.50 and 1 250 000,50 are both understood.",
    "In the cases themselves, a comma separates thousands and a point comes before the decimals.",
    "Write a date as 2026-03-02 or 2. 3. 2026. Write a time as 2026-03-02 14:00, on the clock of "
    "{zone}. Where several parties are wanted, write A, B.",
    "Change nothing but the yellow cells. Save the file as .xlsx, in Excel or LibreOffice.",
)
_PROMPTS = {"amount": "An amount", "date": "A date", "moment": "A date and a time"}


def _plan(selection: Selection) -> Plan:
    """A workbook is for one edition: the one that is named, or else the first that fits."""
    if len(selection.editions) > 1:
        raise CannotRun("a workbook is for one edition, so give --edition once")
    reasons = []
    for edition in selection.editions or edition_ids():
        one = selection.model_copy(update={"editions": [edition], "fresh": _FRESH})
        one.profile = one.profile or {}
        try:
            one.profile = {"questions": Bounded(one, edition).questions} | one.profile
            return Plan(one, [edition])
        except CannotRun as error:
            reasons.append(f"{edition} cannot be run, as {error}")
    raise CannotRun("\n".join(reasons))


def export_workbook(path: Path, selection: Selection) -> tuple[Selection, list[str]]:
    """What was written, and the known mistakes that small cases catch but it had no room for."""
    plan = _plan(selection)
    [suite], agreed = plan.suites, []
    bounds = plan.bounds[suite.id]
    if bounds.agreement:
        agreed = question_steps("margin_call", {"agreement": bounds.agreement, **_ANY_DAY})[0]
        agreed = [each for each in agreed if not each.startswith("the Valuation Date is")]
    cases, missed = choose(suite, list(plan), selection.readings, len(agreed), selection.seed)
    short = [KeyedQuestion(question=case.question, params=case.params) for case in cases]
    selection = plan.selection.model_copy(update={"short": short, "fresh": 0})

    idle = {}
    for question in bounds.questions:
        # From the whole edition, so that what is left out says nothing of these cases.
        every = (case for case in [*suite.cases, *cases] if case.question == question)
        answers = [] if question == "margin_call" else list(map(answer_to, every))
        idle[question] = idle_fields(question, answers, bounds.claim.transfers_only)

    book = Workbook()
    terms = "It states its own agreement."
    if agreed:
        terms = "All are on the one agreement in the sheet Agreement, which you set up once."
        agreed += _chosen_readings(plan)
    told = {"count": len(cases), "title": f"{suite.manifest.title} ({suite.id})", "terms": terms}
    _start(book.active, [each.format(zone=bounds.rules.zone.key, **told) for each in _INSTRUCTIONS])
    seals = [_agreement(book.create_sheet(sheets.AGREEMENT), agreed) if agreed else ""]
    seals += _cases(book.create_sheet(sheets.CASES), cases, agreed, idle)
    kept = sheets.Kept(
        format=sheets.FORMAT,
        release=version("marginspec"),
        selection=selection,
        idle=idle,
        seals=seals,
    )
    hidden = book.create_sheet(sheets.KEPT)
    hidden.sheet_state = "hidden"
    text = packed(kept.model_dump(exclude_defaults=True))
    for row, piece in enumerate(wrap(text, _CELL_LENGTH, break_on_hyphens=False), 1):
        _put(hidden, row, 1, piece)
    book.save(data := io.BytesIO())
    write_atomically(path, data.getvalue())
    return selection, missed


def _chosen_readings(plan: Plan) -> list[str]:
    chosen = plan.selection.readings
    return [
        f"{reading.question} The parties have agreed: {option.meaning.rstrip('.')}"
        for reading in plan.suites[0].manifest.readings
        for option in reading.options
        if chosen.get(reading.id) == option.id
    ]


def _put(sheet: Any, row: int, column: int, text: str, **font: Any) -> str:
    """Always as text, whatever it begins with."""
    cell = sheet.cell(row, column, shown := printable(text))
    cell.data_type, cell.font = "s", Font(name="Calibri", size=font.pop("size", 11), **font)
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    if sheet.title != sheets.KEPT and len(text) > _WIDTH:
        sheet.row_dimensions[row].height = 15 * ceil(len(text) / _WIDTH) + 2
    return shown


def _to_fill(cell: Any) -> None:
    # As text, so that a spreadsheet does not take 12.5 for the twelfth of May.
    cell.number_format, cell.fill = "@", PatternFill("solid", fgColor="FFF6C8")
    cell.border = Border(_EDGE, _EDGE, _EDGE, _EDGE)
    cell.alignment = Alignment(horizontal="right", vertical="top")


def _lay_out(sheet: Any, *widths: int) -> None:
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width


def _start(sheet: Any, instructions: Sequence[str]) -> None:
    sheet.title = sheets.START
    _lay_out(sheet, 22, _WIDTH)
    _put(sheet, 1, 2, "Margin annex conformance test: the short set", bold=True, size=14)
    for place, label in ((sheets.NAME_CELL, "System's name"), (sheets.VERSION_CELL, "Its version")):
        _put(sheet, sheet[place].row, 1, label, bold=True)
        _to_fill(sheet[place])
        sheet[place].alignment = Alignment(horizontal="left")
    _put(sheet, 6, 1, "What to do", bold=True)
    for row, text in enumerate(instructions, 6):
        _put(sheet, row, 2, text)
        sheet.row_dimensions[row].height = 15 * ceil(len(text) / _WIDTH) + 10


def _sentence(step: str) -> str:
    return f"{step[:1].upper()}{step[1:]}."


def _agreement(sheet: Any, steps: Sequence[str]) -> str:
    _lay_out(sheet, 10, _WIDTH)
    words = [_put(sheet, 1, sheets.WORDS, "The agreement for every case", bold=True, size=14)]
    words += [_put(sheet, row, sheets.WORDS, _sentence(s)) for row, s in enumerate(steps, 3)]
    return sheets.seal(words)


def _prompt(sheet: Any, prompts: dict[str, DataValidation], slot: Slot, cell: Any) -> None:
    """A list to pick from, or a word on what to type. Neither bars anything."""
    options = options_of(slot) + ["both"] * (slot.kind == "choices")
    text = _PROMPTS.get(slot.kind) or ", ".join(options) or "Its name, as in the case"
    if text not in prompts:
        listed = f'"{",".join(options)}"' if options else None
        prompts[text] = DataValidation(type="list" if options else None, formula1=listed)
        prompts[text].prompt, prompts[text].showInputMessage = text, True
        sheet.add_data_validation(prompts[text])
    prompts[text].add(cell)


def _cases(
    sheet: Any, cases: Sequence[Case], agreed: Sequence[str], idle: Mapping[str, list[str]]
) -> list[str]:
    _lay_out(sheet, 10, _WIDTH, *[22] * (sheets.KEY - sheets.FIRST_ANSWER - 1), 2)
    sheet.column_dimensions[get_column_letter(sheets.KEY)].hidden = True
    prompts: dict[str, DataValidation] = {}
    row, seals = 0, []
    for number, case in enumerate(cases, 1):
        *facts, asked = facts_in(case)
        words = []
        _put(sheet, row + 1, sheets.NUMBER, f"Case {number}", bold=True)
        for column in range(1, sheets.KEY):
            sheet.cell(row + 1, column).fill = PatternFill("solid", fgColor="DDE5F0")
        title = case.question.replace("_", " ").capitalize()
        told = [(title, True), *((_sentence(f), False) for f in facts if f not in agreed)]
        for text, bold in [*told, (f"What does the system show when {asked}?", True)]:
            words.append(_put(sheet, row := row + 1, sheets.WORDS, text, bold=bold))
            sheet.cell(row, sheets.KEY, f"case {number}")
        for place, line in enumerate(lines_for(case.question, case.params, idle[case.question])):
            words.append(_put(sheet, row := row + 1, sheets.WORDS, line.label, italic=True))
            sheet.cell(row, sheets.KEY, f"case {number} line {place}")
            for column, heading in enumerate(line.headings, sheets.FIRST_ANSWER):
                _put(sheet, row, column, heading, bold=True)
                sheet.cell(row, column).alignment = Alignment(horizontal="right", vertical="bottom")
            for column, slot in enumerate(line.slots, sheets.FIRST_ANSWER):
                _to_fill(cell := sheet.cell(row, column))
                _prompt(sheet, prompts, slot, cell)
        seals.append(sheets.seal(words))
        row += 1
    sheet.print_area = f"A1:{get_column_letter(sheets.KEY - 2)}{row}"
    return seals
