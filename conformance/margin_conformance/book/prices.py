"""Each security's price as the protocol wants it: of the day, with its coupon, in a currency."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal

from .columns import PRICES
from .faults import BadFiles, Place, quoted
from .intake import Intake
from .money_signs import MINOR_UNITS
from .numbers import EXACT
from .table import Record, Table, already, check_signs, require

_FIGURES = ("price", "clean_price", "dirty_price")
_BOND = re.compile(
    r"\b(bond|oat|bund|bobl|btp|gilt|bill|note|czgb|ust|dbr|olo)s?\b|\d ?%", re.IGNORECASE
)
PER = "add a column per, or --convention prices=per-100 or --convention prices=per-unit"


def restate_prices(table: Table, intake: Intake) -> None:
    if not table.headings.keys() & _FIGURES:
        cause = f"lacks the column price; it has only {', '.join(table.headings.values())}"
        raise BadFiles([Place(table.file).fault(cause)])
    for index, column, sign in table.signs:
        record = table.records[index]
        if sign == "%" and column in _FIGURES:
            if Decimal(record.setdefault("per", "100")) != 100:
                table.spoil(index, "per", "must be 100, as the price is in per cent")
        elif sign in ("p", "GBp", "GBX") and record.get("currency") == "GBP":
            record["currency"] = "GBX"
    check_signs(table, lambda record, _: record.get("currency"))
    if table.mapped:  # a file of positions has rows with no security, and rows with no price
        table.remove(
            {
                index
                for index, record in enumerate(table.records)
                if "security" not in {*record, *table.spoilt.get(index, ())}
                or {*record, *table.spoilt.get(index, ())}.isdisjoint(_FIGURES)
            }
        )
    require(table)
    per = {"per-100": "100", "per-unit": "1"}.get(table.conventions.get("prices", ""))
    for index, record in enumerate(table.records):
        if per and record.get("currency") not in MINOR_UNITS:
            record.setdefault("per", per)
        if "date" in table.headings and "date" not in record:
            table.spoil(index, "date", "is empty")
        if record.keys().isdisjoint(_FIGURES) and index not in table.spoilt:
            table.spoil(
                index, next(each for each in _FIGURES if each in table.headings), "is empty"
            )
        for column in record.keys() & {*_FIGURES, "per"}:
            if Decimal(record[column]) < 0 or (column == "per" and not Decimal(record[column])):
                table.spoil(index, column, f"must be more than zero, and is {record[column]}")


def _not_per_100(name: str, figure: Decimal) -> str | None:
    """What a figure is likely to be, if it is no bond's price."""
    if figure < 2:
        return f"{figure.scaleb(2):f}, or a yield"
    if figure < 10:
        return "a yield, or the price of one unit"
    if figure > 900 and _BOND.search(name):
        return "the price of one whole bond, or has lost its decimal mark"
    return None


class Prices:
    """`held` has the largest quantity of each security in the book."""

    def __init__(
        self,
        table: Table,
        held: Mapping[str, Decimal],
        day: date,
        rated: Collection[str],
        intake: Intake,
    ) -> None:
        self._table, self._intake, self._held = table, intake, held
        #: The protocol's `prices`, and the record from which each came.
        self.params: dict[str, Record] = {}
        self.index: dict[str, int] = {}
        #: The file's own figures, where they are not the protocol's.
        self.basis: dict[str, str] = {}
        #: The securities that are priced in pence or the like, and those that bear a coupon.
        self.minor: set[str] = set()
        self.bonds: set[str] = set()
        rows: dict[str, list[int]] = defaultdict(list)
        for index, record in enumerate(table.records):
            if "security" in record:
                rows[str(record["security"])].append(index)
        used = {
            index
            for index, each in table.spoilt.items()
            if "security" in each and held.keys() - rows.keys()
        }
        for name, indices in reversed(rows.items()):
            chosen = self._of_the_day(name, indices, day)
            used.update(chosen if name in held else ())
            self.index[name] = chosen[0]
            for index in chosen[1:]:
                if table.records[index] != table.records[
                    chosen[0]
                ] and table.spoilt.keys().isdisjoint({index, chosen[0]}):
                    table.spoil(
                        index,
                        "security",
                        f"{already(table, index, chosen[0], name)}, with other figures",
                    )
            if table.spoilt.keys().isdisjoint(chosen):
                self.params[name] = self._price(name, chosen[0], rated)
        table.report(intake, used.__contains__)

    def _doubt(self, name: str, column: str, check: str, cause: str) -> None:
        if name in self._held:
            self._intake.doubt(self._table.place(self.index[name], column), check, cause)

    def _of_the_day(self, name: str, indices: list[int], day: date) -> list[int]:
        """The rows of the latest day up to this one, and any whose day cannot be told."""
        dated = {
            at: date.fromisoformat(str(self._table.records[at]["date"]))
            for at in indices
            if "date" in self._table.records[at]
        }
        if not dated:
            return indices
        taken = max((each for each in dated.values() if each <= day), default=min(dated.values()))
        chosen = [at for at in indices if dated.get(at, taken) == taken]
        self.index[name] = chosen[0]
        if taken > day or not self._intake.is_current(taken):
            cause = (
                f"a price of {quoted(name)} is needed for {day}, and the"
                f" {'first' if taken > day else 'latest'} is of {taken}"
            )
            self._doubt(name, "date", "date", cause)
        return chosen

    def _price(self, name: str, index: int, rated: Collection[str]) -> Record:
        record = self._table.records[index]
        column = next(each for each in ("dirty_price", "price", "clean_price") if each in record)
        price: Record = {"price": record[column], "currency": record["currency"]}
        price |= {
            key: each for key, each in record.items() if key == "per" or key not in PRICES.columns
        }
        basis = [f"of {record['date']}"] if "date" in record else []
        if accrued := self._accrued(name, record, column):
            price["price"] = f"{EXACT.add(Decimal(record[column]), accrued):f}"
            basis.append(f"{record[column]} clean and {accrued:f} accrued")
        if (code := str(record["currency"])) in MINOR_UNITS and code not in rated:
            price |= {
                "currency": MINOR_UNITS[code],
                "price": f"{EXACT.scaleb(Decimal(price['price']), -2):f}",
            }
            basis.append(f"{record[column]} hundredths of {MINOR_UNITS[code]}")
            self.minor.add(name)
            if Decimal(record.get("per", 1)) == 100:
                cause = (
                    f"is 100, and the currency is also in hundredths of {MINOR_UNITS[code]}, so the"
                    " price is divided twice"
                )
                self._doubt(name, "per", "price", cause)
        if not Decimal(record[column]):
            cause = (
                f"{quoted(name)} has a price of 0, which makes it worthless; the price is probably"
                " missing"
            )
            self._doubt(name, column, "price", cause)
        elif Decimal(record.get("per", 1)) == 100 and (
            meant := _not_per_100(name, Decimal(record[column]))
        ):
            cause = f"{quoted(name)} is priced at {record[column]} per 100; it is probably {meant}"
            self._doubt(name, column, "price", cause)
        elif (
            Decimal(record[column]) > 300
            and self._table.part(index).conventions.get("prices") == "per-100"
            and "per" not in self._table.part(index).headings
            and name not in self.minor
        ):
            cause = (
                f"{quoted(name)} is priced at {record[column]} per 100; it is probably a share,"
                " which needs a column per"
            )
            self._doubt(name, column, "price", cause)
        if basis:
            self.basis[name] = "; ".join(basis)
        return price

    def _accrued(self, name: str, record: Record, column: str) -> Decimal:
        """What must be added to the price."""
        accrued, price = Decimal(record.get("accrued", 0)), Decimal(record[column])
        if accrued:
            self.bonds.add(name)
        coupon = self._table.part(self.index[name]).conventions.get("coupon")
        if (
            column != "clean_price"
            and "clean_price" in record
            and (column == "dirty_price" or price != Decimal(record["clean_price"]))
        ):
            if "accrued" in record and abs(
                Decimal(record["clean_price"]) + accrued - price
            ) > Decimal("0.011"):
                self._doubt(
                    name,
                    column,
                    "accrued",
                    f"is {price}, which is not {record['clean_price']} clean and {accrued} accrued",
                )
            return Decimal(0)
        if column == "dirty_price" or coupon == "in-price":
            return Decimal(0)
        if "accrued" not in record and (column == "clean_price" or coupon == "apart"):
            if (
                "accrued" not in self._table.part(self.index[name]).headings
                or Decimal(record.get("per", 1)) == 100
            ):
                cause = (
                    f"{quoted(name)} has a clean price and no accrued coupon, which Market Value"
                    " includes; give it in a column accrued, as 0 if there is none"
                )
                self._doubt(name, column, "clean-price", cause)
        elif abs(accrued) > price / 5 > 0:
            cause = (
                f"is {accrued} on a price of {price}, so it is probably a sum of money or a count"
                " of days; give it in the same units as the price"
            )
            self._doubt(name, "accrued", "accrued", cause)
        return accrued

    def check_units(
        self, settled: Collection[str], issues: Collection[str], by_nominal: bool
    ) -> None:
        """A bond is quoted per 100, and a price with no `per` is taken for one unit."""
        for name, price in self.params.items():
            if name not in self._held or name in settled or name in self.minor:
                continue
            figure = Decimal(price["price"])
            is_bond = by_nominal or name in self.bonds or name in issues or _BOND.search(name)
            if "per" in price:
                is_nominal = is_bond and self._held[name] >= 500_000 and 50 <= figure <= 150
                part = self._table.part(self.index[name])
                if is_nominal and Decimal(price["per"]) == 1 and "prices" not in part.conventions:
                    cause = (
                        f"is 1, but {quoted(name)} looks like a bond held by its nominal amount;"
                        " it is probably 100"
                    )
                    self._doubt(name, "per", "price", cause)
            elif (is_bond and 5 <= figure <= 250) or (
                50 <= figure <= 150 and self._held[name] >= 50_000
            ):
                cause = (
                    f"{quoted(name)} may be a bond, priced at {figure} per 100 and not per unit;"
                    f" {PER}"
                )
                self._intake.faults.append(self._table.place(self.index[name]).fault(cause))
