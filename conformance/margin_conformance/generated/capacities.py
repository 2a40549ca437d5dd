"""How much a system is asked to hold. The certificate prints it, so it imports nothing heavy."""

from typing import Any

TRANSACTIONS = 2000
MARGIN_ITEMS = 120
GROUPS = 60
SECURITIES = 48
CURRENCIES = ("EUR", "CZK", "USD", "GBP", "CHF", "JPY", "HUF", "PLN")
#: The length of a list for which nothing else is stated.
DOZENS = 36
ID_LENGTH = 52
NAME_LENGTH = 70
PLACES = 10
#: As many as a binary double holds.
SIGNIFICANT_DIGITS = 15

CAPACITIES = (
    f"A book has up to {TRANSACTIONS:,} Transactions, {MARGIN_ITEMS} items of Margin and "
    f"{SECURITIES} securities, in up to {GROUPS} groups where the edition has groups.",
    "A list of Independent Amounts, unmet calls, holidays, Valuation Dates, limits for groups, or "
    f"items that are offered or due has up to {DOZENS} entries. A month has up to 31 balances and "
    "31 fixings, and interest may fall due on each of its Business Days.",
    f"A book holds up to eight currencies: {', '.join(CURRENCIES)}. The Base Currency may be HUF, "
    "which has two minor digits, or JPY, which has none. A few small cases use other "
    "currencies, among them KWD, which has three.",
    f"An id has up to {ID_LENGTH} characters, and the name of a security or a group up to "
    f"{NAME_LENGTH}. Two of them may differ only in the last character, in case, in "
    "punctuation, spaces or leading zeros, or in a Czech diacritic, and are then different. "
    "A Transaction and an item of Margin may have the same id.",
    f"An exchange rate, a price, a percentage or a fixing has up to {PLACES} decimal places, on "
    "amounts that are large enough for them to show. A quantity may have a fraction.",
    "A price, a quantity, a value, a balance or an agreed percentage may be zero, which is not "
    "the same as missing.",
    "A list may come in any order, and may hold equal entries, each of which counts.",
    f"No figure has more than {SIGNIFICANT_DIGITS} significant digits, so a system may store "
    "figures as binary doubles.",
)


def is_large(params: dict[str, Any]) -> bool:
    """Whether a book is too long for a person to read, or to try every known mistake on."""
    return len(params.get("transactions", ())) + len(params.get("margin", ())) > 50
