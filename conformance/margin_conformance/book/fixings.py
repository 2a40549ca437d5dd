"""The reference rate for each day, from a plain table or a central bank's download."""

import re
from bisect import bisect_right
from datetime import date
from decimal import Decimal
from itertools import pairwise

from margin_reference.model.agreement import Agreement

from ..suite.cases import Json
from .cells import Bare
from .columns import FIXINGS, Layout, plain
from .faults import Place, some
from .intake import Intake
from .staleness import is_open, is_stale, too_old
from .table import Table, already

_PORTAL = Layout(
    {"date": "date", "rate": "fixing", "key": "code"},
    required=("date", "rate"),
    aliases={"timeperiod": "date", "obsvalue": "rate"},
    published=True,
)
_KEY = re.compile(r"\b[A-Z]{2,3}(?:\.[A-Z0-9_]+){3,}").search
_ESTR = "EST.B.EU000A2X2A25.WT"
_CURRENCIES = {
    "EUR": r"\best\b|[e€]ste?r\b|\beonia|euro short",
    "CZK": "czeonia|pribor",
    "USD": "sofr",
    "GBP": r"\bsonia",
    "CHF": "saron",
}
#: In per cent: the most that a rate is taken to be, to move in a day, and to be as a fraction.
_MOST, _JUMP, _FRACTION = 25, Decimal("1.5"), Decimal("0.1")
#: No overnight rate is published more finely than this.
_LAST_PLACE = Decimal("0.000001")


def layout_for(headings: list[str]) -> Layout:
    names = set(map(plain, headings))
    if "obsvalue" in names:
        return _PORTAL
    if {"date", "timeperiod"} <= names:  # the portal's other form, with a column for each series
        series = [each for each in headings if plain(each) not in ("date", "timeperiod", "")]
        if chosen := [each for each in series if _ESTR in each] or (
            series if len(series) == 1 else []
        ):
            return Layout(
                {"date": "date", "rate": "fixing"},
                ("date", "rate"),
                {plain(chosen[0]): "rate"},
                published=True,
            )
    return FIXINGS


def fixings_for(
    days: list[date],
    month: date,
    table: Table,
    terms: Agreement | None,
    currency: str,
    intake: Intake,
) -> list[Json]:
    """The fixings that apply to these days, none of which may be stale."""
    fixings = _by_day(table, currency)
    dates = sorted(fixings)
    applied = {day: dates[at - 1] if (at := bisect_right(dates, day)) else None for day in days}
    used = [fixings[dated] for dated in dict.fromkeys(applied.values()) if dated]
    carried = [
        day for day, dated in applied.items() if dated != day and terms and is_open(terms, day)
    ]
    # A row whose date cannot be read may be one that is lacking.
    lacking = {
        at
        for at, each in table.spoilt.items()
        if "date" in each and (carried or None in applied.values())
    }
    table.report(intake, {*used, *lacking}.__contains__)
    if not (terms and table.usable) or table.spoilt.keys() & {*used, *lacking}:
        return []

    allowed = intake.options.max_rate_age
    refused: set[date | None] = set()
    for day, dated in applied.items():
        why = "" if day.replace(day=1) == month else ", which is in the same agreed interest period"
        if dated is None and dated not in refused:
            refused.add(dated)
            cause = f"a fixing on or before {day} is needed{why}, and there is none"
            intake.faults.append(Place(table.file or "--fixings").fault(cause))
        elif dated and dated not in refused and is_stale(terms, dated, day, allowed):
            refused.add(dated)
            cause = f"a fixing is needed for {day}{why}, and the latest is of {dated}, "
            intake.faults.append(table.place(fixings[dated]).fault(cause + too_old(allowed)))
    if carried and not refused:
        listed = some(f"{day} (that of {applied[day]})" for day in carried)
        intake.warnings.append(f"Business Days that take an earlier fixing: {listed}.")
    if used and not _is_another_series(table, used, currency, intake):
        _check_scale(table, used, intake)
    return [{key: str(table.records[at][key]) for key in ("date", "rate")} for at in used]


def _by_day(table: Table, currency: str) -> dict[date, int]:
    has_estr = any(record.get("key") == _ESTR for record in table.records)
    fixings: dict[date, int] = {}
    for index, record in enumerate(table.records):
        if record.get("currency", currency) != currency or (
            has_estr and record.get("key") != _ESTR
        ):
            continue
        if "date" not in record:
            table.spoil(index, "date", "is empty")
        elif "rate" in record or index in table.spoilt:
            day = date.fromisoformat(str(record["date"]))
            earlier = fixings.setdefault(day, index)
            if earlier not in table.spoilt and table.records[earlier] != record:
                table.spoil(
                    index, "rate", f"{already(table, index, earlier, day)}, with another rate"
                )
                fixings[day] = index
    return fixings


def _is_another_series(table: Table, used: list[int], currency: str, intake: Intake) -> bool:
    named = f"{table.records[used[0]].get('key', '')} {table.headings['rate']}"
    key, place = _KEY(named), table.heading("key" if "key" in table.headings else "rate")
    if key and key[0].startswith(("EST.", "EXR.")) and key[0] != _ESTR:
        what = "the compounded index" if key[0].endswith(".CI") else "another series"
        cause = f"{key[0]} is {what}, and not an overnight rate; download {_ESTR}"
        return intake.doubt(place, "fixing", cause)
    for text in (named, table.short_name.replace("_", " ")):
        meant = [
            code for code, words in _CURRENCIES.items() if re.search(words, text, re.IGNORECASE)
        ]
        if meant:
            cause = f"is a rate for {meant[0]}, and the cash is in {currency}"
            return currency not in meant and intake.doubt(place, "fixing", cause)
    return False


def _check_scale(table: Table, used: list[int], intake: Intake) -> None:
    rates = {at: Decimal(str(table.records[at]["rate"])[:-1]) for at in used}
    option = "--convention fixings.percentages"
    if high := [at for at, rate in rates.items() if abs(rate) > _MOST]:
        cause = (
            f"{rates[high[0]]:f}% is not an overnight rate; it is probably an index, or else in"
            f" basis points, for which add {option}=basis-points"
        )
        intake.doubt(table.place(high[0], "rate"), "fixing", cause)
        return
    heading = table.headings["rate"]
    is_stated = table.published or "%" in heading or (table.layout and table.layout.published)
    is_bare = any(isinstance(table.records[at]["rate"], Bare) for at in used)
    every = [Decimal(str(each["rate"])[:-1]) for each in table.records if "rate" in each]
    # As a fraction, -0.08 would be far below any rate that has ever been set.
    if is_bare and not is_stated and min(every) > -_FRACTION / 10 and max(every) < _FRACTION:
        most = max(every, key=abs)
        cause = (
            f"goes no further than {most:f}%; that probably means {most.scaleb(2):f}%, so add"
            f" {option}=fraction"
        )
        intake.doubt(table.heading("rate"), "fixing", cause)
    steps = [rates[after] - rates[before] for before, after in pairwise(used)]
    creeps = len(steps) > 5 and all(0 < step < Decimal("0.005") for step in steps)
    if creeps and any(step % _LAST_PLACE for step in steps):
        cause = (
            "rises a little every day, and has more decimals than a rate; it is probably an index"
        )
        intake.doubt(table.heading("rate"), "fixing", cause)
    for before, after in pairwise(used):
        if rates[before] * rates[after] < 0 and min(abs(rates[before]), abs(rates[after])) > 1:
            negative, positive = sorted((before, after), key=rates.__getitem__)
            cause = (
                f"is {rates[negative]:f}%, beside {rates[positive]:f}%; a sign is probably wrong"
            )
            intake.doubt(table.place(negative, "rate"), "fixing", cause)
        small, large = sorted((before, after), key=lambda at: abs(rates[at]))
        if abs(rates[large]) - abs(rates[small]) > _JUMP and abs(rates[large]) > 8 * abs(
            rates[small]
        ):
            cause = (
                f"is {rates[small]:f}%, beside {rates[large]:f}% in row {table.rows[large]}; one of"
                " them is probably missing or on another scale"
            )
            intake.doubt(table.place(small, "rate"), "fixing", cause)
