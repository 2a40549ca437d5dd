"""What a header and the lines above it say of the figures below: their scale, and their day."""

import re

from .dates import possible_days
from .faults import Place, quoted
from .intake import Intake
from .table import Table

_SCALES = {
    "thousands": (
        r"thousands?|['’]000s?|\b000s|\btis\b|tisících"
        r"|milliers|\b[kt](?:eur|usd|czk)\b|\bk€|tausend|\(k\)"
    ),
    "millions": (
        r"millions?\b|\bmio\b|\bmil\.|\(mn?\)|milionech|\bm(?:eur|usd|czk)\b|\bm€|\b(?:eur|usd|czk)"
        r" ?mn?\b"
    ),
}
_AS_OF = re.compile(
    r"\b(?:cob|close of business|as (?:of|at)|(?:valuation|business|price|position) date|k|ke"
    r" dni|au)\b"
    r"[ :]+(\d[\d ./-]{6,11}\d|\d\d?[- ][^\W\d]+[- ]\d{4})",
    re.IGNORECASE,
)


def check_title(table: Table, header_row: int, intake: Intake) -> None:
    assert table.layout
    for number, cells in [*table.title, (header_row, list(table.headings.values()))]:
        text, place = " ".join(str(cell) for cell in cells if cell != ""), Place(table.file, number)
        for scale, words in _SCALES.items() if table.layout.counted else ():
            found = re.search(rf"(?<!\d)(?<!\d )(?:{words})", text, re.IGNORECASE)
            if found and "amounts" not in table.conventions:
                option = f"--convention {table.name}.amounts"
                cause = (
                    f"{quoted(text)} suggests amounts in {scale}; add {option}={scale} or"
                    f" {option}=units"
                )
                intake.faults.append(place.fault(cause))
        dated = _AS_OF.search(text) if table.name in ("positions", "margin", "prices") else None
        if dated and (days := possible_days(dated[1])) and not any(map(intake.is_current, days)):
            intake.doubt(
                place, "date", f"is as of {dated[1]}, and the Valuation Date is {intake.day}"
            )
