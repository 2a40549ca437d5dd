"""Whether a column that is not read could change the result."""

import re
import shlex
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from .cells import BLANKS, is_zero
from .columns import plain
from .dates import possible_days
from .faults import Place, quoted, some
from .grid import Cell
from .intake import Intake
from .table import Table


def _headings(words: str) -> re.Pattern[str]:
    """In plain form, alone or followed by a word such as "name"."""
    return re.compile(f"(?:{'|'.join(words.split())})(?:s|name|id|code|ref|no|number)?\\d*")


# Each describes a row, and has no bearing on what it is worth or on whether it counts.
_DESCRIPTIVE = _headings("""
    (trade|deal|product|security|instrument|asset)?desc(ription)? popis libelle nazev label tag
    trader dealer desk (trading)?book folder strategy sales(person)? analyst broker user owner
    department team cost(centre|center) region venue exchange mic custodian depository
    (data|price|pricing|rate)?source (source)?system provider uti usi upi row line index unnamed
    (external|internal|our|their|your)?ref(erence)? last(update|updated|modified)(by)? timestamp
    (created|entered|updated|modified|booked|checked|approved)(by|at|on)?
    (security|instrument|bond|issuer|currency)name rating sector ticker ric underlying assetclass
    delta gamma vega theta dv01 pv01 duration yield ytm coupon(rate|frequency)? fixedrate
    floating(rate|index) reporate strike tenor volume volumeinczkmio
""")
_DESCRIPTIVE_IN = {
    "positions": _headings("(trade|deal|execution|booking)(date|time)"),
    "margin": _headings("(trade|transfer|received|posted)date"),
    "prices": _headings("name issuer country issuedate maturity(date)? (security|asset)?type"),
    "securities": _headings("name currency (security|asset)?type"),
    "rates": _headings("name country zeme"),
    "pending-calls": _headings("id call date calldate duedate"),
    "balances": _headings("id"),
}
#: Harmless beside the column that they only repeat in another form.
_BESIDE = {
    "security": _headings("isin cusip sedol wkn figi name"),
    "value": _headings("notional(amount|currency|ccy)? nominal"),
}
_STATUS = _headings("(trade|deal|settlement)?(status|state) statut stav")
_LIVE = _headings("live active open outstanding confirmed verified validated ok settled")
_END = _headings("(maturity|end|expiry|termination|repurchase)(date)? echeance splatnost")
_START = _headings("(start|effective|settlement|value|purchase)date date datum")
#: They can only divide the rows, and so do no harm where every row has the same.
_DIVIDING = _headings("""
    portfolio account (legal)?entity branch fund (master)?agreement csa nettingset lei
    (counterparty|cpty)(lei|id|code)?
""")


#: Descriptive as a rule, but some desks name these after the counterparty.
_MAY_NAME_A_PARTY = _headings("(trading)?book broker dealer desk folder strategy owner label tag")


#: A remark is harmless, unless it says that its row no longer counts.
_REMARK = _headings("""
    (internal|user|trader|free)?(comment|note|remark|memo|text) commentaire poznamka bemerkung
""")
_DEAD = re.compile(
    r"^\W*(?:(?:trade|deal) )?(?:cancell?ed|terminated|matured|expired|unwound|novated|void(?:ed)?"
    r"|duplicate|deleted|exclude|do not (?:use|count|include)|annul[ée]e?|storn\w*|zrušen\w*)\b",
    re.IGNORECASE,
)


_DESCRIPTION = _headings("(trade|deal)?desc(ription)? popis libelle")
#: Beside prices, this may say what kind of price each is.
_TYPE = _headings("type")
_NOT_A_FULL_PRICE = re.compile(r"\W*(?:clean|yield|discount rate)(?: price)?\W*$", re.IGNORECASE)


def _telling(heading: str, cells: set[Cell], table: Table, intake: Intake) -> set[Cell]:
    """Of a column that only describes its rows, the cells that yet bear on the result."""
    name = plain(heading)
    if _TYPE.fullmatch(name) and "price" in table.headings and "accrued" not in table.headings:
        return {cell for cell in cells if _NOT_A_FULL_PRICE.match(str(cell))}
    is_whose_open = "counterparty" not in table.headings
    if _MAY_NAME_A_PARTY.fullmatch(name) and is_whose_open and _divides_by_party(cells, intake):
        return cells
    if not (table.layout and table.layout.counted):
        return set()
    ours = " ".join(intake.parties.values())
    others = {plain(each.split()[0]) for each in intake.other_counterparties if is_whose_open}
    others = {each for each in others if each[3:] and each not in plain(ours)}
    return {
        cell
        for cell in cells
        if _DEAD.match(str(cell)) or (others and others & {*map(plain, str(cell).split())})
    }


def is_watched(heading: str, table: Table) -> bool:
    """Whether what it holds must be looked at."""
    doubtful = (_MAY_NAME_A_PARTY, _REMARK, _DESCRIPTION, _TYPE)
    return not is_harmless(heading, table) or any(e.fullmatch(plain(heading)) for e in doubtful)


def _divides_by_party(cells: set[Cell], intake: Intake) -> bool:
    """Whether some of the cells, and not all, have the first word of a party's name."""
    words = [plain(name.split()[0]) for name in intake.parties.values()]
    return any(len({word in plain(cell) for cell in cells}) > 1 for word in words if word[2:])


def is_harmless(heading: str, table: Table) -> bool:
    """Whatever it holds."""
    patterns = [_REMARK, _DESCRIPTIVE]
    patterns += [each for name, each in _BESIDE.items() if name in table.headings]
    patterns += [_DESCRIPTIVE_IN[table.name]] if table.name in _DESCRIPTIVE_IN else []
    return any(each.fullmatch(plain(heading)) for each in patterns)


def danger_in(heading: str, cells: set[Cell], day: date | None) -> str | None:
    """What the column holds that could matter, if anything."""
    name, shown = plain(heading), sorted(map(str, cells))
    if not heading:
        numbers = [each for each in shown if re.fullmatch(r"[-(]?\d[\d., ]*\)?", each)]
        counts = all(each.isdigit() and Decimal(each) <= len(shown) for each in numbers)
        return None if counts else f"figures such as {quoted(numbers[0])}"
    if _STATUS.fullmatch(name):
        shown = [each for each in shown if not _LIVE.fullmatch(plain(each))]
    elif day and _END.fullmatch(name):
        ended = [each for each in shown if any(end <= day for end in possible_days(each))]
        return f"{quoted(ended[0])}, which may have ended by {day}" if ended else None
    elif day and _START.fullmatch(name):
        later = [each for each in shown if any(start > day for start in possible_days(each))]
        if later or name not in ("date", "datum"):
            return f"{quoted(later[0])}, which may not have begun on {day}" if later else None
        shown = [each for each in shown if day not in possible_days(each)]
    elif _DIVIDING.fullmatch(name) and len(shown) == 1:
        return None
    return some(map(quoted, shown[:3])) + " and more" * (len(shown) > 3) if shown else None


def judge_unread(
    table: Table, row: int, columns: Iterable[tuple[int, str, set[Cell]]], intake: Intake
) -> None:
    """Each column comes with its position, its heading, and what it holds in the rows read."""
    passed = []
    for position, heading, held in columns:
        cells = {cell for cell in held if cell not in BLANKS and not is_zero(cell)}
        name = heading or str(position + 1)
        if is_harmless(heading, table):
            cells = _telling(heading, cells, table, intake)
        if cells and (danger := danger_in(heading, cells, intake.day)):
            mend = (
                "say what it is in the mapping"
                if table.mapped
                else "map it (--draft-mapping mapping.toml writes a draft)"
            )
            cause = (
                "is not read, and could change the result: it"
                f" {'' if heading else 'has no heading, and '}holds {danger}. Either {mend}, or add"
                f" --ignore-column {shlex.quote(name)}"
            )
            intake.faults.append(Place(table.file, row, name).fault(cause))
        elif heading or cells:
            passed.append(name)
    if passed:
        intake.warnings.append(f"Columns not read in {table.file}: {some(passed)}.")
