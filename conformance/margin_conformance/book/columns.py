"""The tables of a book, and what each column holds. Columns bear the protocol's names."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

# A `fixing` is in per cent with or without the sign. A `quote` is a central bank's figure, in
# which a lone point or comma is always the decimal mark.
Kind = Literal[
    "text", "code", "keyword", "party", "flag", "date", "number", "percentage", "fixing", "quote"
]


def plain(heading: object) -> str:
    """A heading without its case, accents, spaces or punctuation."""
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", str(heading)).lower())


@dataclass(frozen=True)
class Layout:
    columns: Mapping[str, Kind]
    required: tuple[str, ...]
    #: Other headings for a column.
    aliases: Mapping[str, str] = field(default_factory=dict)
    #: A central bank's file has further columns, which call for no comment.
    published: bool = False

    @property
    def headings(self) -> dict[str, str]:
        return {plain(name): name for name in self.columns} | dict(self.aliases)


POSITIONS = Layout(
    {
        "id": "text",
        "type": "keyword",
        "group": "text",
        "currency": "code",
        "value": "number",
        "bid": "number",
        "offer": "number",
        "affected": "flag",
        "seller": "party",
        "borrower": "party",
        "debtor": "party",
        "security": "text",
        "quantity": "number",
        "repurchase_price": "number",
        "margin_ratio": "percentage",
        "haircut": "percentage",
        "purchase_price": "number",
        "initial_market_value": "number",
        "initial_margin_value": "number",
        "margin_excluded": "flag",
        "unpaid_distributions": "number",
        "amount": "number",
    },
    required=("id", "type"),
)
MARGIN = Layout(
    {
        "id": "text",
        "held_by": "party",
        "group": "text",
        "currency": "code",
        "amount": "number",
        "accrued_interest": "number",
        "security": "text",
        "quantity": "number",
        "unpaid_distributions": "number",
        "ineligible_from": "date",
        "independent": "flag",
        "legally_eligible": "flag",
    },
    required=("id", "held_by"),
)
PRICES = Layout(
    {"security": "text", "price": "number", "currency": "code", "per": "number"},
    required=("security", "price", "currency"),
)
SECURITIES = Layout(
    {
        "security": "text",
        "issuer": "keyword",
        "country": "code",
        "issue_date": "date",
        "maturity_date": "date",
    },
    required=("security", "issuer", "country", "issue_date", "maturity_date"),
)
PENDING_CALLS = Layout(
    {"group": "text", "called_by": "party", "amount": "number"}, required=("called_by", "amount")
)
BALANCES = Layout(
    {"from": "date", "amount": "number", "held_by": "party", "currency": "code"},
    required=("from", "amount"),
    aliases={"date": "from", "balance": "amount"},
)

#: Each table, with the names under which it is found as a file or a sheet.
TABLES = {
    "positions": ("positions", "transactions"),
    "margin": ("margin",),
    "prices": ("prices",),
    "rates": ("rates", "exchangerates", "eurofxrefhist", "eurofxref", "dennikurz"),
    "pending-calls": ("pendingcalls",),
    "securities": ("securities",),
    "balances": ("balances",),
    "fixings": ("fixings", "referencerates", "estr"),
}
