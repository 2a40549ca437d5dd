"""Where things stand in the workbook, which the writer and the reader both need to know."""

from collections.abc import Iterable

from pydantic import Field

from ..adapters.export_ids import hashed
from ..reports.editions import Part
from ..reports.model import Selection
from .typed import as_text

FORMAT = 1
START, AGREEMENT, CASES, KEPT = "Start here", "Agreement", "Cases", "marginspec"
#: Columns of the cases, counted from 1. The last is hidden, and says what each row is.
NUMBER, WORDS, FIRST_ANSWER, KEY = 1, 2, 3, 9
#: On the first sheet.
NAME_CELL, VERSION_CELL = "B3", "B4"


class Kept(Part):
    """What the hidden sheet holds: the questions, and nothing of their answers or their purpose."""

    format: int
    release: str
    selection: Selection
    idle: dict[str, list[str]] = Field(description="By question, the fields not asked for.")
    seals: list[str] = Field(description="Of the words of the agreement, and then of each case.")


def seal(words: Iterable[object]) -> str:
    return hashed([text for each in words if (text := as_text(each))])[:12]
