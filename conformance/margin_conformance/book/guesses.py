"""What trading systems commonly call things. These serve only for a draft that a user checks."""

import re

from .columns import LAYOUTS, plain
from .money_signs import sign_in

_HELD = {
    "counterparty": (
        "counterparty cpty cp client customer party kontrahent controparte contraparte"
    ),
    "currency": (
        "ccy cur curr devise mena wahrung divisa valuta waluta tradecurrency mtmccy mtmcurrency"
    ),
    "security": "isin securityid cusip sedol bond titre wertpapier asset collateral",
    "quantity": (
        "nominal qty facevalue face units shares nominalamount nominale nennwert mnozstvi quantite"
    ),
    "group": "nettingset margingroup",
}
#: For each table and column, plain headings, the likeliest first.
_HEADINGS = {
    "positions": (
        _HELD
        | {
            "id": (
                "tradeid dealid tradeno dealno tradenumber dealnumber traderef trade deal ref"
                " reference ticket obchod cisloobchodu geschaftsnr geschaftsnummer geschaft"
                " referenz operation operazione operacion contract contractid"
            ),
            "type": (
                "product producttype tradetype dealtype instrumenttype instrument produit"
                " produkt typ geschaftsart typobchodu prodotto producto tipo"
            ),
            "value": (
                "mtm marktomarket npv pv mtmvalue marketvalue fairvalue exposure valuation"
                " valorisation hodnota marktwert barwert trznihodnota realnahodnota valeurdemarche"
                " valeur valore valor wycena presentvalue"
            ),
            "repurchase_price": "repurchaseamount startcash cashamount cash principal",
            "haircut": "hc decote",
            "margin_ratio": "initialmargin marginpct",
        }
    ),
    "margin": (
        _HELD
        | {
            "id": "collateralid ref reference",
            "held_by": "holder heldat",
            "amount": (
                "balance cashbalance solde zustatek montant castka saldo betrag bestand importo"
                " importe"
            ),
            "accrued_interest": "interest accrued",
        }
    ),
    "prices": {
        "security": _HELD["security"],
        "currency": f"priceccy pricecurrency {_HELD['currency']}",
        "price": "px pxlast last close mid cours cena prix kurs preis prezzo precio",
    },
    "rates": {"currency": _HELD["currency"], "rate": "fx fxrate spot mid kurs kurz cours taux"},
    "balances": {
        "from": "valuedate datum",
        "amount": "cashbalance solde zustatek",
        "currency": _HELD["currency"],
    },
    "fixings": {"date": "day fixingdate effectivedate", "rate": "value ratepct overnight on"},
}
_PRODUCTS = {
    "repo_as_buyer": r"rev(erse)?\W*repo|buy\W*sell|prise en pension",
    "repo": r"repo|sell\W*buy|pension",
    "securities_borrowed": r"(sec|stock|bond)\w*\W*borrow",
    "securities_lent": r"(sec|stock|bond)\w*\W*lend",
    "securities_loan": r"(sec|stock|bond)\w*\W*loan",
    "derivative": r"swap|forward|fwd|option|opce|future|deriv|termingesch"
    r"|\b(irs|ccs|cirs|xccy|ois|fra|ndf|cds|trs|cap|floor|collar)\b",
    "deposit": r"depo|\bloan",
}
REPO_INTEREST = ("repointerest", "accruedrepointerest", "pricedifferential")


def columns_for(table: str, headings: list[str]) -> dict[str, str]:
    """The heading for each column that seems to have one."""
    own, named = LAYOUTS[table].headings, {plain(each): each for each in headings}
    for each in headings:  # "MTM (EUR)" serves where there is no plain "MTM"
        named.setdefault(plain(each.replace(sign_in(each) or "", "")), each)
    found = {own[name]: heading for name, heading in named.items() if name in own}
    for column, names in _HEADINGS.get(table, {}).items():
        free = [named[e] for e in names.split() if e in named and named[e] not in found.values()]
        if free and column not in found:
            found[column] = free[0]
    return found


def product_for(name: str) -> str | None:
    text = name.replace("_", " ")
    return next(
        (k for k, words in _PRODUCTS.items() if re.search(words, text, re.IGNORECASE)), None
    )


def table_for(name: str, headings: list[str]) -> str | None:
    """Which table a file with this name and these headings is likely to be."""
    found = {table: columns_for(table, headings).keys() for table in _HEADINGS}
    if "type" in found["positions"] and found["positions"] & {"value", "bid", "repurchase_price"}:
        return "positions"
    if "from" in found["balances"] and "amount" in found["balances"] and "balance" in plain(name):
        return "balances"
    if (
        "value" in found["positions"]
        and "amount" not in found["margin"]
        and not re.search("coll|margin", plain(name))
    ):
        return "positions"
    if found["margin"] & {"amount", "quantity"}:
        return "margin"
    if "security" in found["prices"] and has_prices(headings):
        return "prices"
    return next((t for t in ("rates", "fixings") if found[t] >= set(LAYOUTS[t].required)), None)


def has_prices(headings: list[str]) -> bool:
    return bool(columns_for("prices", headings).keys() & {"price", "clean_price", "dirty_price"})
