"""What a header and the lines above it say of the figures below: their scale, day and side."""

import re

from .columns import plain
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


_IN_NAME = re.compile(r"(?<!\d)(?:20\d\d([-_.]?)\d\d\1\d\d|\d\d([-_.]?)\d\d\2(?:20\d\d))(?!\d)")
#: In plain form, the words round a party's name which say that the signs are from its side.
_SIDE = (
    "(?:positive|plus)(?:(?!negative|minus).){{0,30}}?(?:favou?rof|(?:due|owed|payable)to){0}"
    "|(?:perspective|pointofview|viewpoint|side)of{0}|{0}s?(?:perspective|pointofview|view|side)"
    "|(?:sichtvon|sichtde[rs]|zpohledu|pointdevuede){0}"
)


def check_title(table: Table, header_row: int, intake: Intake) -> None:
    assert table.layout
    _check_side(table, intake)
    is_dated = not table.headings.keys().isdisjoint({"date", "as_of"})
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
        is_dated |= dated is not None
        if dated and (days := possible_days(dated[1])) and not any(map(intake.is_current, days)):
            intake.doubt(
                place, "date", f"is as of {dated[1]}, and the Valuation Date is {intake.day}"
            )
    if not (is_dated or table.layout.published or table.published):
        _check_file_name(table, intake)


def _check_file_name(table: Table, intake: Intake) -> None:
    """A later day in a name may be that of the export, but an earlier one is an old file's."""
    found = _IN_NAME.search(table.short_name)
    if not (found and intake.earliest and table.name in ("positions", "margin", "prices", "rates")):
        return
    digits = re.sub(r"\D", "", found[0])
    days = possible_days(digits) + possible_days(f"{digits[:2]}/{digits[2:4]}/{digits[4:]}")
    days = [day for day in days if abs(day.year - intake.earliest.year) < 10]
    if days and max(days) < intake.earliest:
        cause = (
            f"is named for {found[0]}, and the Valuation Date is {intake.day}; it is probably an"
            " old file"
        )
        intake.doubt(Place(table.file), "date", cause)


def _check_side(table: Table, intake: Intake) -> None:
    if table.headings.keys().isdisjoint({"value", "bid"}):
        return
    party = "A" if table.conventions.get("signs-from") == "B" else "B"
    words = _SIDE.format(f"(?:{plain(intake.name(party))}|party{party.lower()})")
    for number, cells in table.title:
        if re.search(words, plain(" ".join(map(str, cells)))):
            cause = (
                f"says that the signs are from the side of {intake.name(party)}; add --convention"
                f" signs-from={party}"
            )
            intake.doubt(Place(table.file, number), "signs", cause)
