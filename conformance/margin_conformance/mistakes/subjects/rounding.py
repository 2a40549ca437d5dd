"""Arithmetic that is not exact. The standing terms round once, for the answer."""

from decimal import ROUND_HALF_UP, Decimal

from margin_reference.model.questions import MarginCall
from margin_reference.model.transactions import Repo, SecuritiesLoan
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


@SUBJECT.rule(
    "binary-floats",
    Family.ROUNDING,
    "Adds up the exposure in binary floating point",
    each(CALCULATION, EXACT),
    "margin_call",
)
class BinaryFloats(Edition):
    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        earlier = len(items(working))
        net, adjusted = super().exposures(facts, group, working)
        amounts, running = items(working)[earlier:], 0.0
        for amount in amounts:  # not `sum`, which corrects for rounding from Python 3.12
            running += float(amount)
        error = Decimal(repr(running)) - total(amounts)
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


@SUBJECT.misreading(
    "prices-rounded",
    Family.ROUNDING,
    "Rounds prices to two decimal places",
    each(CALCULATION, EXACT),
    "prices",
)
def prices_rounded(params: Json) -> None:
    for price in having(params, "price"):
        price["price"] = f"{to_places(price['price'], 2):f}"


@SUBJECT.misreading(
    "rates-rounded",
    Family.ROUNDING,
    "Rounds exchange rates to four decimal places",
    each(CALCULATION, EXACT),
    "exchange_rates",
)
def rates_rounded(params: Json) -> None:
    rates = params["exchange_rates"]
    for currency, rate in rates.items():
        rates[currency] = f"{max(to_places(rate, 4), Decimal('0.0001')):f}"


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
