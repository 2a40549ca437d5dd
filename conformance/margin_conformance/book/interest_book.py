"""A month's balances and fixings, put together as the facts of `interest`."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from margin_reference.model import errors
from margin_reference.model.agreement import Agreement
from margin_reference.model.values import YEARS
from margin_reference.rules.agreed_days import agreed_interest_dates
from margin_reference.rules.interest import latest, month_end

from ..errors import CannotRun
from ..suite.cases import Json
from .agreement import AgreementFile
from .cells import party_named
from .columns import BALANCES
from .faults import Fault, Place, quoted, some
from .fixings import fixings_for, layout_for
from .intake import Intake
from .margin_book import rules_of
from .money_signs import is_currency
from .restating import negated, scale
from .sources import Sources
from .table import Table, check_signs, note_unused, repeats, require
from .tables import read_table


@dataclass
class InterestBook:
    agreement: AgreementFile
    params: Json
    balances_file: str
    fixings_file: str
    #: Where the currency was stated.
    currency: Place

    def place(self, path: errors.Path) -> Place:
        """Where a field of the question came from."""
        name = str(path[0]) if path else "agreement"
        if name == "agreement":
            return self.agreement.place(path[1:])
        if name == "currency":
            return self.currency
        files = {"balances": self.balances_file, "reference_rates": self.fixings_file}
        return Place(files.get(name) or f"--{name.removesuffix('s')}".replace("_", "-"))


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
    if terms and not rules_of(terms.edition).answers("interest"):
        raise CannotRun(f"{terms.edition} has no clause on interest")
    table = read_table("balances", BALANCES, sources, intake)
    sources.lacks("balances")
    scale(table)
    require(table)
    check_signs(
        table, lambda record, column: record.get("currency") or (currency and currency.upper())
    )
    if (owner := table.conventions.get("signs-from")) and "held_by" not in table.headings:
        _by_holder(table, owner)
    for index, record in enumerate(table.records):
        if "currency" in record and not is_currency(str(record["currency"])):
            table.spoil(
                index, "currency", f"{quoted(record.pop('currency'))} is not a currency code"
            )
    repeats(table, ("from", "held_by", "currency"))
    try:
        held_by = held_by and party_named(held_by, intake.parties)
    except ValueError as error:
        intake.faults.append(Place("--held-by").fault(str(error)))
        table.usable = False
    account = _account(
        table, {"held_by": held_by, "currency": currency and currency.upper()}, intake
    )
    first, last = _span(month, terms)
    balances = _balances(table, account, last, intake)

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
    given = (
        Place(table.file, None, table.headings.get("currency"))
        if "currency" in account
        else agreement.place(("base_currency",))
    )
    book = InterestBook(
        agreement, params, table.file, "", Place("--currency") if currency else given
    )
    if terms and terms.cash_interest and terms.cash_interest.rate is not None:
        if "fixings" in sources.given:
            intake.warnings.append("The fixings were not read, as the agreement has a fixed rate.")
        return book

    fixings = read_table("fixings", layout_for, sources, intake)
    book.fixings_file = fixings.file or "--fixings"
    days = [first + timedelta(days=number) for number in range((last - first).days + 1)]
    start = min(balances, default=last)
    compounds = terms and terms.daily_compounding  # so interest is earned after the cash has gone
    accruing = [day for day in days if day >= start and (compounds or latest(balances, day))]
    params["reference_rates"] = fixings_for(
        accruing, month, fixings, terms, params["currency"], intake
    )
    return book


def _span(month: date, terms: Agreement | None) -> tuple[date, date]:
    """The days that bear on the month's interest.

    Interest compounds from the start of an agreed period, and a floor applies to the whole of it.
    """
    first, last = month, month_end(month)
    if terms and (agreed := agreed_interest_dates(terms, last)):
        has_floor = rules_of(terms.edition).has_floor(terms)
        if has_floor or terms.daily_compounding:
            first = max((day for day in agreed if day <= first), default=date(YEARS[0], 1, 1))
        if has_floor and (due := min((day for day in agreed if day > last), default=None)):
            last = due - timedelta(days=1)
    return first, last


def _by_holder(table: Table, owner: str) -> None:
    """A signed balance is one party's while it is positive, and the other's while negative."""
    signs = {str(each["amount"]).startswith("-") for each in table.records if "amount" in each}
    holders = {False: owner, True: "B" if owner == "A" else "A"}
    for index, record in enumerate(list(table.records)):
        is_negative = str(record.get("amount")).startswith("-")
        record["held_by"] = holders[is_negative]
        if is_negative:
            record["amount"] = negated(record["amount"])
        if len(signs) > 1 and index not in table.spoilt:
            table.records.append(record | {"held_by": holders[not is_negative], "amount": "0"})
            table.rows.append(table.rows[index])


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
            if column not in record:
                table.spoil(index, column, "is empty")
    return account


def _balances(
    table: Table, account: dict[str, str], last: date, intake: Intake
) -> dict[date, Decimal]:
    balances, others = {}, 0
    unused: list[Fault] = []
    for index, record in enumerate(table.records):
        if Decimal(record.get("amount", 0)) < 0:
            cause = (
                "must not be negative: give the whole balance from that day, not the change; if "
                "its sign gives the holder, add --convention signs-from=A or B"
            )
            table.spoil(index, "amount", cause)
        is_ours = all(record.get(column, value) == value for column, value in account.items())
        others += not is_ours
        if index in table.spoilt:
            is_used = is_ours and str(record.get("from", "")) <= str(last)
            (intake.faults if is_used else unused).extend(table.spoilt[index].values())
        elif is_ours:
            balances[date.fromisoformat(str(record["from"]))] = Decimal(record["amount"])
    note_unused(unused, intake)
    if others:
        intake.warnings.append(
            f"Rows of {table.file} for another holder or currency, which need a statement of "
            f"their own: {others:,}."
        )
    return dict(sorted(balances.items()))
