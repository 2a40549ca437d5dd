"""Arithmetic that is not exact. The standing terms round once, for the answer.

Binary doubles are no mistake: they hold the 15 significant digits within which every case keeps.
"""

from array import array
from decimal import ROUND_HALF_UP, Decimal

from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Call
from margin_reference.model.questions import MarginCall
from margin_reference.model.transactions import Repo, SecuritiesLoan
from margin_reference.model.values import ONE, ZERO
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import rounded, total
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, each, having

SUBJECT = Subject()
CALCULATION = "1(3) 1(2) 1(2)"
EXACT = "is applied to exact figures under the standing terms"


def to_places(figure: Decimal | str, places: int) -> Decimal:
    return Decimal(figure).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def items(working: Working) -> list[Decimal]:
    return [line.amount for line in working.lines if line.kind == "item" and line.amount]


def binary_error(amounts: list[Decimal], width: str) -> Decimal:
    """By how much a sum is off if each step is held as a float of this `array` type."""
    running = 0.0
    for amount in amounts:
        [running] = array(width, [running + float(amount)])
    return Decimal(repr(running)) - total(amounts)


@SUBJECT.rule(
    "binary-floats",
    Family.ROUNDING,
    "Adds up the exposure in binary floating point, and tests the limits without rounding the sum",
    each(CALCULATION, EXACT),
    "margin_call",
)
class BinaryFloats(Edition):
    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        earlier = len(items(working))
        net, adjusted = super().exposures(facts, group, working)
        error = binary_error(items(working)[earlier:], "d")
        return net + error, adjusted + error


@SUBJECT.rule(
    "single-precision",
    Family.ROUNDING,
    "Adds up the exposure in single precision, which holds about seven digits",
    each(CALCULATION, EXACT),
    "margin_call",
)
class SinglePrecision(Edition):
    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        earlier = len(items(working))
        net, adjusted = super().exposures(facts, group, working)
        error = binary_error(items(working)[earlier:], "f")
        return net + error, adjusted + error


@SUBJECT.rule(
    "items-rounded",
    Family.ROUNDING,
    "Rounds each item to the minor unit before adding up",
    each(CALCULATION, EXACT),
    "margin_call",
)
class ItemsRounded(Edition):
    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        earlier, currency = len(items(working)), facts.agreement.base_currency
        net, adjusted = super().exposures(facts, group, working)
        error = total(rounded(amount, currency) - amount for amount in items(working)[earlier:])
        return net + error, adjusted + error


def _held_to(places: int, id: str, what: str, where: str, *fields: str) -> None:
    """A percentage is held to so many places of a per cent."""
    description = f"Rounds {what} to {_WORDS[places]} decimal places"
    breaches = each("2(4) 2(4) 2(4)" if where == "reference_rates" else CALCULATION, EXACT)

    def stored(text: str, least: Decimal) -> str:
        figure = to_places(text.removesuffix("%"), places) or least
        return f"{figure:f}{'%' * text.endswith('%')}"

    @SUBJECT.misreading(id, Family.ROUNDING, description, breaches, where)
    def round_them(params: Json) -> None:
        for field in fields:
            for part in having(params, field):
                if isinstance(rates := part[field], dict):
                    # An exchange rate of nil would be refused.
                    part[field] = {k: stored(v, ONE.scaleb(-places)) for k, v in rates.items()}
                else:
                    part[field] = stored(part[field], ZERO)


_WORDS = {2: "two", 4: "four", 6: "six"}
_held_to(2, "prices-rounded", "prices", "prices", "price")
_held_to(6, "prices-to-six-places", "prices", "prices", "price")
_held_to(4, "rates-rounded", "exchange rates", "exchange_rates", "exchange_rates")
_held_to(6, "rates-to-six-places", "exchange rates", "exchange_rates", "exchange_rates")
_held_to(4, "fixings-rounded", "fixings", "reference_rates", "rate")
_PERCENTAGES = ("valuation_percentage", "margin_ratio", "haircut")
_held_to(4, "percentages-rounded", "agreed percentages", " ".join(_PERCENTAGES), *_PERCENTAGES)


@SUBJECT.rule(
    "whole-forints",
    Family.ROUNDING,
    "Gives the forint no minor unit",
    each(CALCULATION, "is rounded to the currency's two places under the standing terms"),
    "margin_call",
)
class WholeForints(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        if agreement.base_currency == "HUF":
            net, adjusted = to_places(net, 0), to_places(adjusted, 0)
        return super().call(agreement, net, adjusted, working)


@SUBJECT.rule(
    "ratio-rounded",
    Family.ROUNDING,
    "Rounds a default Margin Ratio to a hundredth of a per cent",
    each("1(4) 1(3) -", EXACT),
    "initial_market_value",
)
class RatioRounded(Edition):
    def repo_ratio(self, repo: Repo) -> Decimal:
        return to_places(super().repo_ratio(repo), 4)

    def loan_ratio(self, loan: SecuritiesLoan) -> Decimal:
        return to_places(super().loan_ratio(loan), 4)
