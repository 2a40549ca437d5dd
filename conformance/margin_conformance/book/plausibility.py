"""Figures that are well formed, and yet more likely a desk's other convention than the truth."""

from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from statistics import median_low

from margin_reference.model.transactions import Repo
from margin_reference.rules.edition import Edition

from .intake import Intake
from .prices import PER, Prices
from .table import Record, Table

_HUNDRED = Decimal(100)
#: A repo's securities and its cash are taken to be within this factor of each other.
_COVER = 3
#: No lent security is taken to have risen by this factor.
_RISE = 30
_FEW = 20


def haircut_is_ratio(rules: Edition) -> bool:
    probe = Repo.model_construct(haircut=_HUNDRED, margin_ratio=None)
    return rules.agreed_ratio(probe) is not None


def check_ratios(table: Table, rules: Edition, intake: Intake) -> None:
    """A Haircut is 98% under one annex and 102% under another, and at a desk it is 2%."""
    as_ratio = haircut_is_ratio(rules)
    is_plain = not (table.further or table.conventions)
    passed: set[tuple[str, object]] = set()  # a large book has few different figures
    for index, record in enumerate(table.records):
        for column in ("haircut", "margin_ratio"):
            if column in record and record.get("type") in ("repo", "securities_loan"):
                if (key := (column, record[column])) in passed:
                    continue
                is_ratio = column != "haircut" or as_ratio
                if is_plain and _is_sound(Decimal(str(record[column])[:-1]), is_ratio):
                    passed.add(key)
                else:
                    _check_ratio(table, index, column, is_ratio, intake)


def _is_sound(figure: Decimal, is_ratio: bool) -> bool:
    return 100 <= figure <= 175 if is_ratio else 50 < figure <= 100


def _check_ratio(table: Table, index: int, column: str, is_ratio: bool, intake: Intake) -> None:
    record, name = table.records[index], column.replace("_", "-")
    written = figure = Decimal(str(record[column])[:-1])
    convention, cushion = (
        table.part(index).conventions.get(name),
        "add-on" if is_ratio else "discount",
    )
    if convention == cushion:
        figure = _HUNDRED + figure if is_ratio else _HUNDRED - figure
        record[column] = f"{figure:f}%"
    if _is_sound(figure, is_ratio) and convention in (None, "as-annex", cushion):
        return
    if convention == "as-annex" or (not figure and record.get("margin_excluded")):
        return
    meaning = (
        "the Margin Ratio, such as 102%"
        if is_ratio
        else "the share of the securities that counts, such as 98%"
    )
    meaning = (
        f"this annex's Haircut is {meaning}"
        if column == "haircut"
        else "a Margin Ratio is the whole cover, such as 102%"
    )
    if convention not in (None, cushion):
        cause = (
            f"cannot be read as {name}={convention}, as {meaning}; add --convention"
            f" {name}={cushion}"
        )
        table.spoil(index, column, cause)
        return
    cause = f"is {written:f}%, but {meaning}"
    if convention:
        cause = f"is {written:f}%, which {name}={convention} makes {figure:f}%"
    elif 0 <= figure <= 50:
        likely = _HUNDRED + figure if is_ratio else _HUNDRED - figure
        cause += f"; it probably means {likely:f}%, so add --convention {name}={cushion}"
    elif 50 < figure <= 175:
        instead = "haircut" if column == "margin_ratio" else "margin_ratio"
        cause += (
            f"; it probably means {200 - figure:f}%"
            if column == "haircut" and is_ratio
            else f"; it probably belongs in the column {instead}"
        )
    elif figure >= 5000:
        cause += f"; it probably means {figure.scaleb(-2).normalize():f}%"
    intake.doubt(table.place(index, column), name, cause)


def check_cover(
    table: Table, prices: Prices, rates: Mapping[str, Decimal], intake: Intake
) -> set[str]:
    """A repo's securities are worth about its cash. It gives the securities that it has judged."""
    units = {
        name: Decimal(price["price"]) * rate / Decimal(price.get("per", 1))
        for name, price in prices.params.items()
        if (rate := rates.get(str(price["currency"])))
    }
    judged: set[str] = set()
    odd: dict[str, dict[int, Decimal]] = defaultdict(dict)

    def compare(index: int, column: str, securities: Decimal, cash: Decimal) -> None:
        if min(securities, cash) >= 0 and max(securities, cash) > _COVER * min(securities, cash):
            odd[column][index] = securities / cash if cash else Decimal("Infinity")

    for index, record in enumerate(table.records):
        if "security" not in record or index in table.spoilt:
            continue
        unit, rate = units.get(str(record["security"])), rates.get(str(record.get("currency")))
        if unit and rate and "quantity" in record and "repurchase_price" in record:
            judged.add(str(record["security"]))
            compare(
                index,
                "quantity",
                unit * Decimal(record["quantity"]),
                rate * Decimal(record["repurchase_price"]),
            )
        elif unit and record.keys() >= {"borrower", "quantity", "initial_market_value"}:
            # The opening value may be in the Base Currency, or in that of the price.
            price = prices.params[str(record["security"])]
            now = unit * Decimal(record["quantity"])
            own = now / rates[str(price["currency"])]
            opened_at = Decimal(record["initial_market_value"])
            if min(now, own) > _RISE * opened_at > 0:
                cause = (
                    f"makes the securities worth {own / opened_at:,.0f}"
                    " times their opening value; the price is probably per 100 or in pence"
                )
                intake.doubt(table.place(index, "quantity"), "cover", cause)
        if "initial_market_value" in record and record.keys().isdisjoint(
            {"haircut", "margin_ratio"}
        ):
            opening = record.get("purchase_price") or record.get("initial_margin_value")
            if opening:
                compare(
                    index,
                    "initial_market_value",
                    Decimal(record["initial_market_value"]),
                    Decimal(opening),
                )
    for column, covers in odd.items():
        middle = median_low(covers.values())
        alike = sum(middle / 2 <= each <= middle * 2 for each in covers.values())
        if len(covers) > _FEW and alike * 2 < len(covers):
            # A convention is out by one factor. Many different factors are no misreading.
            intake.warnings.append(
                f"In {len(covers):,} rows of {table.file}, the securities and the cash differ by"
                f" more than {_COVER} times."
            )
            continue
        for index, cover in covers.items():
            cause = _odd_cover(
                cover,
                (
                    prices.params.get(str(table.records[index]["security"]), {})
                    if column == "quantity"
                    else None
                ),
            )
            intake.doubt(table.place(index, column), "cover", cause)
    return judged


def _odd_cover(cover: Decimal, price: Record | None) -> str:
    if not cover or cover.is_infinite():
        return f"is 0 for the {'cash' if cover else 'securities'}, but not for the other leg"
    times = f"about {cover:,.0f} times" if cover > 1 else f"about 1/{1 / cover:,.0f} of"
    cause = f"makes the securities worth {times} the cash"
    if price is not None and 50 < cover < 200:
        return f"{cause}; the price is probably per 100 or in pence, so " + (
            PER if "per" not in price else "check its per and its currency"
        )
    if price is not None and 50 < 1 / cover < 200:
        return (
            f"{cause}; the price is probably for one unit, or the quantity counts bonds and is not"
            " their nominal amount"
        )
    return f"{cause}; check the currency, and whether a figure is in thousands"


def check_interest(table: Table, intake: Intake) -> None:
    for index, record in enumerate(table.records):
        if abs(Decimal(record.get("accrued_interest", 0))) >= Decimal(record.get("amount", 0)) > 0:
            cause = "is no less than the cash itself; it probably includes the cash"
            intake.doubt(table.place(index, "accrued_interest"), "accrued", cause)
