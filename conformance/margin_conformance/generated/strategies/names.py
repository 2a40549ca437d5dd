"""Ids and names as a bank has them. All are invented, and neighbours are easily confused."""

from typing import NamedTuple

from ..capacities import CURRENCIES, GROUPS, ID_LENGTH, NAME_LENGTH, SECURITIES


class Security(NamedTuple):
    name: str
    currency: str
    #: Whether it is quoted for 100 of nominal amount.
    is_bond: bool


def transaction_identifier(letter: str, number: int) -> str:
    """Like a UTI. Each four differ only in the first character, or the last's case or diacritic."""
    serial, place = divmod(number - 1, 4)
    issuer = "915700EXAMPLEBANK042" if place == 2 else "315700EXAMPLEBANK042"
    return f"{issuer}{letter}{serial:0{ID_LENGTH - 22}d}{'ZzZŽ'[place]}"


def _isin(country: str, number: int) -> str:
    body = f"{country}0009{number:05d}"
    digits = "".join(str(int(each, 36)) for each in body)[::-1]
    doubled = "".join(str(int(each) * (2 - place % 2)) for place, each in enumerate(digits))
    return f"{body}{-sum(map(int, doubled)) % 10}"


PLAIN_SECURITIES = (
    Security("Bund", "EUR", True),
    Security("OAT", "EUR", True),
    Security("Czech state bond", "CZK", True),
    Security("US Treasury", "USD", True),
    Security("Gilt", "GBP", True),
    Security("Utility share", "EUR", False),
    Security("Brewery share", "CZK", False),
)
_BOND = "Střednědobý státní dluhopis České republiky, 2,50 % ročně, tranše č. "
_COUNTRIES = dict(zip(CURRENCIES, ("DE", "CZ", "US", "GB", "CH", "JP", "HU", "PL"), strict=True))
_ISINS = (
    Security(_isin(country, 71_000 + 10 * turn + n), currency, turn < 2)
    for turn in range(3)
    for currency, country in _COUNTRIES.items()
    for n in range(2)
)
REAL_SECURITIES = (
    *(Security(_BOND + letter, "CZK", True) for letter in "ŽZž"),
    Security("Příbramské železárny, kmenová akcie", "CZK", False),
    *_ISINS,
)[:SECURITIES]

PLAIN_GROUPS = ("Treasury", "Markets", "Funding", "Custody")
_DESKS = ("Ústí nad Labem", "České Budějovice", "Žďár nad Sázavou", "Plzeň")
REAL_GROUPS = tuple(
    f"Zajištěné obchody pobočky {desk}, portfolio č. "
    f"{number:0{NAME_LENGTH - 43 - len(desk)}d} {letter}"
    for number in range(1, 6)
    for desk in _DESKS
    for letter in "ŘRř"
)[:GROUPS]
