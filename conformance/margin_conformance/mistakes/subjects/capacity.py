"""What goes wrong only on data like a bank's: long books, long names and figures of zero."""

import unicodedata
from collections.abc import Callable
from decimal import Decimal

from margin_reference.model.answers import Calls
from margin_reference.model.questions import MarginCall
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import LARGE_BOOK, Breaches, Family, Subject, czech, each, having

SUBJECT = Subject()
EXPOSURE, INTEREST = "1(4) 1(3) 1(3)", "2(4) 2(4) 2(4)"
EVERY_TRANSACTION = each(EXPOSURE, "counts every Transaction")
EACH_SECURITY = each(EXPOSURE, "counts each security at its own price")
EACH_GROUP = each("1(2) 1(1) -", "has a calculation for each group")


def is_zero(figure: str) -> bool:
    return not Decimal(figure.removesuffix("%"))


def _cut(field: str, most: int, id: str, what: str, breaches: Breaches) -> None:
    description = f"Reads only the first {most:,} {what}"

    @SUBJECT.misreading(id, Family.CAPACITY, description, breaches, LARGE_BOOK)
    def cut(params: Json) -> None:
        del params.get(field, [])[most:]


_cut("transactions", 1000, "book-truncated", "Transactions", EVERY_TRANSACTION)
_cut("margin", 100, "margin-truncated", "items of Margin", each(EXPOSURE, "counts all Margin"))


@SUBJECT.rule(
    "groups-truncated", Family.CAPACITY, "Answers for 50 groups at most", EACH_GROUP, LARGE_BOOK
)
class GroupsTruncated(Edition):
    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        return Calls(groups=super().margin_call(facts, working).groups[:50])


def _keyed_by(id: str, description: str, key: Callable[[str], str]) -> None:
    @SUBJECT.misreading(id, Family.CAPACITY, description, EVERY_TRANSACTION, "transactions")
    def keep_the_last(params: Json) -> None:
        book = params.get("transactions", [])
        book[:] = {key(each["id"]): each for each in book}.values()


_keyed_by("ids-cut", "Takes ids that share 35 characters for one", lambda id: id[:35])
_keyed_by("ids-case-folded", "Takes ids that differ only in case for one", str.casefold)


def _without_diacritics(name: str) -> str:
    return unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()


def _priced_by(id: str, description: str, key: Callable[[str], str]) -> None:
    @SUBJECT.misreading(id, Family.CAPACITY, description, EACH_SECURITY, "prices")
    def take_the_last_price(params: Json) -> None:
        prices = {key(name): price for name, price in params["prices"].items()}
        params["prices"] = {name: prices[key(name)] for name in params["prices"]}


_priced_by(
    "securities-case-folded", "Confuses securities whose names differ only in case", str.casefold
)
_priced_by(
    "securities-lose-diacritics",
    "Confuses securities whose names differ only in a diacritic",
    _without_diacritics,
)


def _renamed(id: str, description: str, change: Callable[[str], str]) -> None:
    @SUBJECT.misreading(id, Family.CAPACITY, description, EACH_GROUP, "scope")
    def rename(params: Json) -> None:
        if params["agreement"].get("scope") == "named":
            for part in having(params, "group"):
                part["group"] = change(part["group"])


_renamed("group-names-cut", "Cuts the name of a group to 40 characters", lambda name: name[:40])
_renamed(
    "group-names-mangled",
    "Reads the name of a group as Latin-1, not as UTF-8",
    lambda name: name.encode().decode("latin-1"),
)


@SUBJECT.misreading(
    "zero-price-as-par", Family.CAPACITY, "Takes a price of zero as par", EACH_SECURITY, "prices"
)
def zero_price_as_par(params: Json) -> None:
    for quoted in having(params, "price"):
        if is_zero(quoted["price"]):
            quoted["price"] = quoted.get("per", "1")


@SUBJECT.misreading(
    "zero-price-as-missing",
    Family.CAPACITY,
    "Takes a price of zero as missing, and leaves out the repo",
    each("1(4) 1(3) -", "still counts its Repurchase Price"),
    "repo",
)
def zero_price_as_missing(params: Json) -> None:
    worthless = {name for name, each in params.get("prices", {}).items() if is_zero(each["price"])}
    book = params.get("transactions", [])
    book[:] = [each for each in book if each["type"] != "repo" or each["security"] not in worthless]


@SUBJECT.misreading(
    "zero-percentage-as-absent",
    Family.CAPACITY,
    "Takes a Valuation Percentage of 0% as not stated, and so as 100%",
    each(EXPOSURE, "applies the percentage agreed"),
    "valuation_percentage",
)
def zero_percentage(params: Json) -> None:
    for entry in having(params, "valuation_percentage"):
        if is_zero(entry["valuation_percentage"]):
            del entry["valuation_percentage"]


@SUBJECT.misreading(
    "zero-spread-as-absent",
    Family.CAPACITY,
    "Takes an agreed spread of 0% as not stated",
    czech("2(4)", "makes its deduction only where no rate is agreed"),
    "spread",
)
def zero_spread(params: Json) -> None:
    if is_zero(params["agreement"].get("cash_interest", {}).get("spread", "1")):
        del params["agreement"]["cash_interest"]


def _zeros_skipped(field: str, figure: str, id: str, what: str) -> None:
    description = f"Skips a {what} of zero, so that the one before it runs on"
    breaches = each(INTEREST, f"applies each day's own {what}")

    @SUBJECT.misreading(id, Family.CAPACITY, description, breaches, field)
    def skip(params: Json) -> None:
        params[field] = [each for each in params[field] if not is_zero(each[figure])]


_zeros_skipped("balances", "amount", "zero-balance-skipped", "balance")
_zeros_skipped("reference_rates", "rate", "zero-fixing-skipped", "fixing")
