"""A desk's records in the protocol's terms: sides for signs, and no cell that says nothing."""

from collections.abc import Collection
from decimal import Decimal

from margin_reference.model.values import other

from .cells import is_zero
from .columns import PRODUCTS
from .conventions import POWERS
from .faults import BadFiles, Place
from .intake import Intake
from .money_signs import MINOR_UNITS
from .numbers import EXACT
from .selection import TOTAL
from .table import Record, Table, note_unused

_FINANCING = "security quantity margin_ratio haircut initial_market_value unpaid_distributions"
#: The columns of each kind of record, beyond those that every kind has.
_COLUMNS = {
    kind: frozenset(columns.split())
    for kind, columns in {
        "derivative": "value bid offer affected",
        "repo": f"{_FINANCING} seller repurchase_price purchase_price",
        "securities_loan": (
            f"{_FINANCING} borrower initial_margin_value margin_excluded return_date"
        ),
        "deposit": "debtor amount",
        "cash": "amount accrued_interest",
        "securities": "security quantity unpaid_distributions legally_eligible",
    }.items()
}
_FOREIGN = {kind: frozenset().union(*_COLUMNS.values()) - own for kind, own in _COLUMNS.items()}
# Exports often fill these on every row, with a value that says nothing.
_SILENT: Record = {"margin_excluded": False, "affected": True, "legally_eligible": True}
_NIL = frozenset(
    {
        "accrued_interest",
        "unpaid_distributions",
        "purchase_price",
        "initial_market_value",
        "initial_margin_value",
    }
)
#: A zero in the first column says nothing where the second holds a figure.
_ALTERNATIVES = (
    ("haircut", "margin_ratio"),
    ("margin_ratio", "haircut"),
    ("value", "bid"),
    ("value", "offer"),
    ("bid", "value"),
    ("offer", "value"),
)
#: The column that names a side, and the figures whose sign can give it. For each, whether it is
#: positive for the party in that column.
_SIDES: dict[str, tuple[str, dict[str, bool]]] = {
    "repo": ("seller", {"quantity": False, "repurchase_price": True}),
    "securities_loan": ("borrower", {"quantity": True}),
    "deposit": ("debtor", {"amount": False}),
    "cash": ("held_by", {"amount": True}),
    "securities": ("held_by", {"quantity": True}),
    "pending-calls": ("called_by", {"amount": True}),
}
_UNSIGNED = (
    "quantity",
    "repurchase_price",
    "purchase_price",
    "initial_market_value",
    "initial_margin_value",
    "amount",
    "unpaid_distributions",
)


def negated(number: object) -> str:
    text = str(number)
    return text[1:] if text.startswith("-") else text if is_zero(text) else f"-{text}"


def _is_negative(number: object) -> bool:
    return str(number).startswith("-") and not is_zero(number)


def restate(table: Table, intake: Intake) -> None:
    """For positions, Margin and pending calls."""
    assert table.layout
    owner, stated = table.conventions.get("signs-from"), table.headings.keys()
    if table.mapped and not owner and stated & {"value", "bid"}:
        cause = (
            'must say whose side the values are from: add signs-from = "A" or "B" to [conventions]'
        )
        raise BadFiles([Place(intake.mapping_file).fault(cause)])
    scale(table)
    _check_as_of(table, intake)
    silent = [(column, value) for column, value in _SILENT.items() if column in stated]
    for index, record in enumerate(table.records):
        if table.mapped and "id" not in stated and "id" in table.layout.columns:
            record["id"] = f"{table.short_name} row {table.rows[index]}"
        for column, value in silent:
            if record.get(column) is value:
                del record[column]
        if "security" in record and is_zero(record["security"]):
            del record["security"]
        is_first_party = None
        if table.name == "margin":
            by_quantity = (
                "quantity" in record and not is_zero(record["quantity"]) and "amount" not in record
            )
            kind = "securities" if "security" in record or by_quantity else "cash"
        elif product := PRODUCTS.get(str(record.get("type"))):
            kind, is_first_party = product
            record["type"] = kind
        else:
            kind = table.name
        _drop_what_says_nothing(table, index, kind)
        if record.pop("sign", None) == "minus":
            for column in record.keys() & {"value", "bid", "offer", "amount", "quantity"}:
                record[column] = negated(record[column])
        if kind == "derivative" and owner == "B":
            for column in record.keys() & {"value", "bid", "offer"}:
                record[column] = negated(record[column])
        elif owner and kind in _SIDES:
            _take_side(table, index, kind, is_first_party, owner, intake)
        elif is_first_party is not None:
            cause = "says which side is ours, so add --convention signs-from=A or signs-from=B"
            table.spoil(index, "type", cause)
    _drop_unaffected(table, intake)
    for at in (len(table.records) - 1, 0):
        _check_sum(table, at, intake)


def scale(table: Table) -> None:
    if table.layout and (power := POWERS.get(table.conventions.get("amounts", ""))):
        amounts = {name for name, kind in table.layout.columns.items() if kind == "amount"}
        for record in table.records:
            for column in amounts & record.keys():
                record[column] = f"{EXACT.scaleb(Decimal(record[column]), power):f}"


def _drop_what_says_nothing(table: Table, index: int, kind: str) -> None:
    """A mapped file has one layout for every product, so any cell of another product is dropped."""
    record, foreign = table.records[index], _FOREIGN.get(kind, frozenset())
    if table.mapped:
        for column in foreign & {*record, *table.spoilt.get(index, ())}:
            table.drop(index, column)
    zeros = [k for k, value in record.items() if str(value)[0] in "-0" and is_zero(value)]
    for column in zeros:
        if column in foreign or column in _NIL or (column == "haircut" and kind != "repo"):
            del record[column]
    for column, instead in _ALTERNATIVES if zeros else ():
        if column in zeros and instead in record and (instead not in zeros or instead == "value"):
            record.pop(column, None)


def _take_side(
    table: Table, index: int, kind: str, by_product: bool | None, owner: str, intake: Intake
) -> None:
    """Signs are those of what the owner has received: its Margin, its cash, its securities."""
    record, (column, figures) = table.records[index], _SIDES[kind]
    negative = {name for name in figures if _is_negative(record.get(name))}
    # Unsigned figures could be either side's, except in a balance, where that is their meaning.
    signed = negative or kind in ("cash", "securities", "pending-calls")
    by_sign = {(name not in negative) == ours for name, ours in figures.items() if name in record}
    stated = {by_product} - {None} | ({record[column] == owner} if column in record else set())
    if len(stated) > 1:
        table.spoil(index, column, "contradicts the product, which says the other side")
    elif not stated and column not in table.spoilt.get(index, ()):
        if signed and len(by_sign) == 1 and column not in table.headings:
            stated = {*by_sign}
        elif by_sign:
            advice = f"give the {column}" + (
                ", or map the product to one side" if "type" in record else ""
            )
            table.spoil(index, column, f"is not given, and the signs do not settle it; {advice}")
    elif stated and (first := next(iter(figures))) in negative and stated == {figures[first]}:
        cause = (
            f"is negative from the side of {intake.name(owner)}, which contradicts the {column}; "
            "the signs may be from the other side"
        )
        intake.doubt(table.place(index, first), "signs", cause)
    if len(stated) == 1:
        record[column] = owner if stated.pop() else other("A" if owner == "A" else "B")
    if (
        "accrued_interest" in record
        and record.get(column) != owner
        and (negative or column not in table.headings)
    ):
        record["accrued_interest"] = negated(record["accrued_interest"])
    for name in record.keys() & _UNSIGNED:
        record[name] = str(record[name]).removeprefix("-")


def _check_as_of(table: Table, intake: Intake) -> None:
    """A file of several days' records gives only the latest day's."""
    if "as_of" not in table.headings or not (intake.day and intake.earliest):
        return
    days = [str(record.pop("as_of", "")) for record in table.records]
    if not any(days):
        return
    current = [day for day in days if str(intake.earliest) <= day <= str(intake.day)]
    taken = max(current or days)
    taken = str(intake.values_day) if str(intake.values_day) in current else taken
    if not current:
        cause = f"is as of {taken}, and the Valuation Date is {intake.day}"
        intake.doubt(table.heading("as_of"), "date", cause)
    elif taken != str(intake.values_day):
        intake.warnings.append(f"{table.file} is as of {taken}.")
    for index in (index for index, day in enumerate(days) if not day):
        table.spoil(index, "as_of", "is empty")
    earlier = [index for index, day in enumerate(days) if day and day != taken]
    ids = {
        record.get("id") for record, day in zip(table.records, days, strict=True) if day == taken
    }
    for index in earlier:
        # Either it is another day's copy of a record, or it is a record that has not been revalued.
        if days[index] < taken and (table.records[index].get("id") or "") not in ids:
            cause = (
                f"is {days[index]}, and other rows are of {taken}; the row is left out, as one that"
                " has since ended"
            )
            intake.doubt(table.place(index, "as_of"), "date", cause)
    if earlier:
        intake.left_out.append(
            f"{len(earlier):,} of the rows of {table.file} left out: not of {taken}."
        )
        table.remove(set(earlier))


def _drop_unaffected(table: Table, intake: Intake) -> None:
    """A Transaction that the annex does not cover needs no value."""
    idle = {index for index in table.spoilt if table.records[index].get("affected") is False}
    if idle:
        note_unused(
            [each for index in sorted(idle) for each in table.spoilt[index].values()], intake
        )
        table.remove(idle)


def _check_sum(table: Table, at: int, intake: Intake) -> None:
    """A total by another name: it is the sum of the other rows, and unlike them in its id."""
    unnamed = "" if "id" in table.headings else "0"
    if len(table.records) < 3 or any(map(str.isdigit, str(table.records[at].get("id", unnamed)))):
        return
    row, rest = table.records[at], table.records[:at] + table.records[at + 1 :]
    if any(str(record.get("id", unnamed)).isalpha() for record in rest):
        return
    for column in row.keys() & {"value", "amount"}:
        if Decimal(row[column]) == sum(Decimal(record.get(column, 0)) for record in rest) != 0:
            if table.conventions.get("totals"):
                which = "last" if at else "first"
                intake.left_out.append(f"The {which} row of {table.file} left out: a total.")
                table.remove({at})
            elif intake.doubt(table.place(at), "total", TOTAL):
                table.remove({at})
            return


def refuse_minor_units(table: Table, rated: Collection[str]) -> None:
    for index, record in enumerate(table.records):
        if (code := str(record.get("currency"))) in MINOR_UNITS and code not in rated:
            cause = (
                f"is in hundredths of {MINOR_UNITS[code]}, as only a price may be; give the amounts"
                f" in {MINOR_UNITS[code]}"
            )
            table.spoil(index, "currency", cause)
            del record["currency"]
