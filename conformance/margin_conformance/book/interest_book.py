"""A month's balances and fixings, put together as the facts of `interest`."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.rules.interest import latest, month_end

from ..suite.cases import Json
from .agreement import AgreementFile
from .cells import party_named
from .columns import BALANCES, Layout
from .faults import Place, some
from .intake import Intake
from .sources import Sources
from .staleness import is_open, is_stale, too_old
from .tables import Table, read_table, repeats, require

_FIXINGS = Layout(
    {"date": "date", "rate": "fixing"},
    required=("date", "rate"),
    aliases={"referencedate": "date", "fixing": "rate"},
)
_PORTAL = Layout(
    {"date": "date", "rate": "fixing"},
    required=("date", "rate"),
    aliases={"timeperiod": "date", "obsvalue": "rate"},
    published=True,
)


@dataclass
class InterestBook:
    agreement: AgreementFile
    params: Json
    balances_file: str
    fixings_file: str

    def place(self, path: errors.Path) -> Place:
        """Where a field of the question came from."""
        name = str(path[0]) if path else "agreement"
        if name == "agreement":
            return self.agreement.place(path[1:])
        files = {"balances": self.balances_file, "reference_rates": self.fixings_file}
        return Place(files.get(name) or f"--{name.removesuffix('s')}".replace("_", "-"))


def _layout(headings: list[str]) -> Layout:
    return _PORTAL if "obsvalue" in headings else _FIXINGS


def read_interest_book(
    agreement: AgreementFile,
    sources: Sources,
    intake: Intake,
    *,
    month: date,
    day_count: str,
    held_by: str | None,
    currency: str | None,
    interim_dates: Sequence[date],
) -> InterestBook:
    terms = agreement.terms
    table = read_table("balances", BALANCES, sources, intake)
    if sources.complete and "balances" not in sources.given:
        cause = "no balances were given; name their file, or a folder or workbook that has them"
        intake.faults.append(Place("--balances").fault(cause))
    require(table, intake)
    repeats(table, ("from", "held_by", "currency"), intake)
    try:
        held_by = held_by and party_named(held_by, intake.parties)
    except ValueError as error:
        intake.faults.append(Place("--held-by").fault(str(error)))
        table.usable = False
    account = _account(
        table, {"held_by": held_by, "currency": currency and currency.upper()}, intake
    )
    balances = _balances(table, account, intake)

    for day in interim_dates:
        if day.replace(day=1) != month:
            intake.faults.append(Place("--interim-date").fault(f"{day} is not in {month:%Y-%m}"))
    params: Json = {
        "agreement": agreement.params,
        "month": f"{month:%Y-%m}",
        "day_count": day_count.upper(),
        "currency": terms and terms.base_currency,
        **account,
        "balances": [{"from": str(day), "amount": f"{balances[day]:f}"} for day in balances],
    }
    if interim_dates:
        params["interim_dates"] = [str(day) for day in interim_dates]
    book = InterestBook(agreement, params, table.file, "")
    if terms and terms.cash_interest and terms.cash_interest.rate is not None:
        if "fixings" in sources.given:
            intake.warnings.append("The fixings were not read, as the agreement has a fixed rate.")
        return book

    fixings = read_table("fixings", _layout, sources, intake)
    book.fixings_file = fixings.file or "--fixings"
    days = [month + timedelta(days=number) for number in range(month_end(month).day)]
    accruing = [day for day in days if latest(balances, day)]
    params["reference_rates"] = _fixings_for(accruing, fixings, terms, intake)
    return book


def _account(table: Table, chosen: dict[str, str | None], intake: Intake) -> dict[str, str]:
    """The holder and the currency: as the options say, or else as the table does."""
    account = {}
    for column, choice in chosen.items():
        found = sorted({str(record[column]) for record in table.records if column in record})
        option = Place(f"--{column.replace('_', '-')}")
        if choice and found and choice not in found and table.usable:
            intake.faults.append(option.fault(f"{table.file} has no rows for {choice}"))
        elif choice or len(found) == 1:
            account[column] = choice or found[0]
        elif found:
            intake.faults.append(option.fault(f"is needed, as {table.file} has {some(found)}"))
        elif column == "held_by" and table.usable and table.file and not table.spoilt:
            intake.faults.append(option.fault(f"is needed, as {table.file} does not say"))
        for index, record in enumerate(table.records if found else []):
            if column not in record and index not in table.spoilt:
                intake.faults.append(table.place(index, column).fault("is empty"))
    return account


def _balances(table: Table, account: dict[str, str], intake: Intake) -> dict[date, Decimal]:
    balances, others = {}, 0
    for index, record in enumerate(table.records):
        if index in table.spoilt:
            continue
        if Decimal(record["amount"]) < 0:
            cause = "must not be negative: give the whole balance from that day, not the change"
            intake.faults.append(table.place(index, "amount").fault(cause))
        elif all(record.get(column, value) == value for column, value in account.items()):
            balances[date.fromisoformat(str(record["from"]))] = Decimal(record["amount"])
        else:
            others += 1
    if others:
        intake.warnings.append(
            f"Rows of {table.file} for another holder or currency, which need a statement of "
            f"their own: {others:,}."
        )
    return dict(sorted(balances.items()))


def _fixings_for(
    days: list[date], table: Table, terms: Agreement | None, intake: Intake
) -> list[Json]:
    """The fixings that apply to these days, none of which may be stale."""
    repeats(table, ("date",), intake)
    fixings = {}
    for index, record in enumerate(table.records):
        if "date" in record and "rate" in record:
            fixings[date.fromisoformat(str(record["date"]))] = index
        elif "date" not in record and index not in table.spoilt:
            intake.faults.append(table.place(index, "date").fault("is empty"))
    if not (terms and table.usable) or table.spoilt:
        return []

    applied = {day: max((each for each in fixings if each <= day), default=None) for day in days}
    allowed, carried = intake.options.max_rate_age, []
    refused: set[date | None] = set()
    for day, dated in applied.items():
        if dated in refused:
            continue
        if dated is None:
            refused.add(dated)
            cause = f"a fixing on or before {day} is needed, and there is none"
            intake.faults.append(Place(table.file or "--fixings").fault(cause))
        elif is_stale(terms, dated, day, allowed):
            refused.add(dated)
            cause = f"a fixing is needed for {day}, and the latest is of {dated}, "
            intake.faults.append(table.place(fixings[dated]).fault(cause + too_old(allowed)))
        elif dated != day and is_open(terms, day):
            carried.append(f"{day} (that of {dated})")
    if carried:
        intake.warnings.append(f"Business Days that take an earlier fixing: {some(carried)}.")
    return [
        {"date": str(dated), "rate": table.records[fixings[dated]]["rate"]}
        for dated in dict.fromkeys(applied.values())
        if dated
    ]
