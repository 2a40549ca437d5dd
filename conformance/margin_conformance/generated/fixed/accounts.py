"""Every three of the elections and facts that bear on interest, together."""

from collections.abc import Iterator
from datetime import date
from itertools import product
from typing import NamedTuple

from ..strategies import Recipe, market
from ..strategies.days import Diary
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from .covering import cover
from .plan import Planned


class Account(NamedTuple):
    day_count: str
    rate: str
    #: A third fact is needed beside each pair, as a floor hides all else in a negative month.
    sign: str
    dates: str
    negative_interest: bool
    holder: str
    foreign: bool
    leap: bool


def _recipe(account: Account) -> Recipe:
    def recipe(sketch: Sketch) -> None:
        # In both years these days of February, and its last, are Business Days.
        year = 2028 if account.leap else 2030
        first, interim, agreed, last = (date(year, 2, day) for day in (1, 8, 15, 22))
        Diary(sketch, first)
        others = [each for each in sketch.repertoire.currencies if each != sketch.base]
        if account.foreign and not sketch.takes("eligible_cash"):
            raise OutOfReach("only the Base Currency is eligible")
        currency = sketch.one_of(others) if account.foreign else sketch.base
        market.specify(sketch, {"currency": currency})
        sketch.facts |= {"month": f"{first:%Y-%m}", "held_by": account.holder}
        sketch.facts |= {"currency": currency, "day_count": account.day_count}
        sketch.facts["balances"] = [
            {"from": day, "amount": sketch.any_sum(2000, 40_000, currency)} for day in (first, last)
        ]
        sketch.facts["reference_rates"] = [{"date": first, "rate": f"{account.sign}0.85%"}]
        figure = {"rate": f"{account.sign}1.35%", "spread": "0.25%"}.get(account.rate)
        sketch.agreement["cash_interest"] = {account.rate: figure}
        sketch.agreement["negative_interest"] = account.negative_interest or None
        if "agreed" in account.dates:
            sketch.agreement["interest_dates"] = [agreed, date(year, 3, 1)]
        if "interim" in account.dates:
            sketch.facts["interim_dates"] = [interim]

    return recipe


def combined(repertoire: Repertoire) -> Iterator[Planned]:
    def takes(field: str) -> bool:
        return field not in repertoire.lacks

    agreed = ("", "agreed")[: 1 + takes("interest_dates")]
    interim = ("", "interim")[: 1 + takes("interim_dates")]
    choices = product(
        ("ACT/360", "ACT/365"),
        ("reference", "rate", "spread") if takes("cash_interest") else ("reference",),
        ("", "-"),
        map("".join, product(agreed, interim)),
        (False, True)[: 1 + takes("negative_interest")],
        "AB",
        (False, True),
        (False, True),
    )
    for number, (_, recipe) in enumerate(cover([*map(Account._make, choices)], 3, _recipe), 1):
        yield Planned(f"account-{number}", "interest", recipe, attempts=3)
