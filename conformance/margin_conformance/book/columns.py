"""The tables of a book, and what each column holds. Columns bear the protocol's names."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, cast

# A `fixing` is in per cent with or without the sign. A `quote` is a central bank's figure, in
# which a lone point or comma is always the decimal mark. An `amount` or a `price` may bear a sign.
Kind = Literal[
    "text", "code", "currency", "keyword", "party", "flag", "sign", "date",
    "count", "number", "amount", "price", "percentage", "fixing", "quote",
]  # fmt: skip


def plain(heading: object) -> str:
    """A heading without its case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", str(heading)).casefold())


@dataclass(frozen=True)
class Layout:
    columns: Mapping[str, Kind]
    required: tuple[str, ...]
    #: Other headings for a column.
    aliases: Mapping[str, str] = field(default_factory=dict)
    #: A central bank's file has further columns, which call for no comment.
    published: bool = False
    #: Every row counts, where in other tables a row is looked up only if it is needed.
    counted: bool = False
    #: Where fewer are required under a mapping, which can supply the rest.
    required_if_mapped: tuple[str, ...] | None = None

    @cached_property
    def headings(self) -> dict[str, str]:
        return {plain(name): name for name in self.columns} | dict(self.aliases)


def _columns(**kinds: str) -> dict[str, Kind]:
    """From each kind, with the names of its columns."""
    return {name: cast(Kind, kind) for kind, names in kinds.items() for name in names.split()}


def _aliases(**headings: str) -> dict[str, str]:
    return {alias: column for column, aliases in headings.items() for alias in aliases.split()}


_COUNTERPARTY = _aliases(
    counterparty="counterpartyname cpty cptyname ctpy contrepartie protistrana gegenpartei"
)
_AS_OF = "asofdate asat valuationdate cob cobdate businessdate"

POSITIONS = Layout(
    _columns(
        text="id group security counterparty",
        keyword="type",
        currency="currency",
        amount="value bid offer quantity repurchase_price purchase_price initial_market_value "
        "initial_margin_value unpaid_distributions amount",
        percentage="margin_ratio haircut",
        party="seller borrower debtor",
        flag="affected margin_excluded",
        sign="sign",
        date="return_date as_of",
    ),
    required=("id", "type"),
    aliases=_COUNTERPARTY | _aliases(as_of=_AS_OF),
    counted=True,
    required_if_mapped=("type",),
)
MARGIN = Layout(
    _columns(
        text="id group security counterparty",
        party="held_by",
        currency="currency",
        amount="amount accrued_interest quantity unpaid_distributions",
        date="ineligible_from as_of",
        flag="independent legally_eligible",
        sign="sign",
    ),
    required=("id", "held_by"),
    aliases=_COUNTERPARTY | _aliases(as_of=_AS_OF),
    counted=True,
    required_if_mapped=(),
)
PRICES = Layout(
    _columns(
        text="security counterparty",
        price="price clean_price dirty_price accrued",
        currency="currency",
        number="per",
        date="date",
    ),
    required=("security", "currency"),
    aliases=_aliases(
        clean_price="clean priceclean",
        dirty_price="dirty pricedirty fullprice",
        accrued="accruedinterest accruedcoupon couponcouru auv",
        date=f"datum pricedate pricingdate asof {_AS_OF}",
    ),
)
SECURITIES = Layout(
    _columns(text="security", keyword="issuer", code="country", date="issue_date maturity_date"),
    required=("security", "issuer", "country", "issue_date", "maturity_date"),
)
PENDING_CALLS = Layout(
    _columns(text="group counterparty", party="called_by", amount="amount", currency="currency"),
    required=("called_by", "amount"),
    aliases=_COUNTERPARTY,
    counted=True,
    required_if_mapped=("amount",),
)
RATES = Layout(
    _columns(code="currency", currency="against", number="rate per", date="date"),
    required=("currency", "rate"),
    aliases=_aliases(
        per="amount units",
        rate="exchangerate",
        date=f"datum ratedate asof {_AS_OF}",
        currency="pair currencypair ccypair from fromcurrency",
        against="to tocurrency quotecurrency",
    ),
)
BALANCES = Layout(
    _columns(
        date="from", amount="amount", party="held_by", currency="currency", text="counterparty"
    ),
    required=("from", "amount"),
    aliases=_COUNTERPARTY | {"date": "from", "balance": "amount"},
    counted=True,
)
FIXINGS = Layout(
    _columns(date="date", fixing="rate", currency="currency"),
    required=("date", "rate"),
    aliases=_aliases(
        date="referencedate datum validfor",
        rate="fixing sazba taux str estr ester eonia czeonia pribor sofr sonia saron",
    ),
)
LAYOUTS = {
    "positions": POSITIONS,
    "margin": MARGIN,
    "prices": PRICES,
    "rates": RATES,
    "pending-calls": PENDING_CALLS,
    "securities": SECURITIES,
    "balances": BALANCES,
    "fixings": FIXINGS,
}

#: Each table, with the names under which it is found as a file or a sheet.
TABLES = {name: (plain(name),) for name in LAYOUTS} | {
    "positions": ("positions", "transactions"),
    "rates": (
        "rates",
        "exchangerates",
        "dennikurz",
        *(f"eurofxref{each}" for each in ("", "daily", "hist", "hist90d")),
    ),
    "fixings": ("fixings", "referencerates", "estr", "czeonia", "pribor"),
}

#: What a product may be: its type, and for one that names a side, whether the party from whose
#: side the signs are is the Seller, the Borrower or the debtor.
PRODUCTS: dict[str, tuple[str, bool | None]] = {
    "derivative": ("derivative", None),
    "repo": ("repo", None),
    "repo_as_seller": ("repo", True),
    "repo_as_buyer": ("repo", False),
    "securities_loan": ("securities_loan", None),
    "securities_borrowed": ("securities_loan", True),
    "securities_lent": ("securities_loan", False),
    "deposit": ("deposit", None),
    "deposit_taken": ("deposit", True),
    "deposit_placed": ("deposit", False),
}
