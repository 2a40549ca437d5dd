"""Exchange rates, prices and figures that are missing."""

from decimal import Decimal

from margin_reference.model.margin import CashMargin
from margin_reference.model.questions import Valuation
from margin_reference.model.values import ONE
from margin_reference.rules.edition import Edition

from ...suite.cases import Json
from ..mistake import Family, Subject, each, having

SUBJECT = Subject()
CONVERSION, DEFINITIONS = "1(3) 1(2) 1(2)", "1(4) 1(3) 1(3)"
CONVERTS = "converts every amount into the Base Currency"


@SUBJECT.misreading(
    "rate-inverted",
    Family.MARKET,
    "Divides by the exchange rate",
    each(CONVERSION, "converts at the rate given, which is Base Currency for one unit"),
    "exchange_rates",
)
def rate_inverted(params: Json) -> None:
    rates = params["exchange_rates"]
    rates.update({currency: f"{ONE / Decimal(rate):.20f}" for currency, rate in rates.items()})


@SUBJECT.misreading(
    "rate-ignored",
    Family.MARKET,
    "Adds up amounts in different currencies without converting them",
    each(CONVERSION, CONVERTS),
    "exchange_rates",
)
def rate_ignored(params: Json) -> None:
    params["exchange_rates"] = dict.fromkeys(params["exchange_rates"], "1")


@SUBJECT.misreading(
    "price-currency-ignored",
    Family.MARKET,
    "Takes every security's price to be in the Base Currency",
    each(CONVERSION, CONVERTS),
    "prices",
)
def price_currency_ignored(params: Json) -> None:
    for price in params["prices"].values():
        price["currency"] = params["agreement"]["base_currency"]


@SUBJECT.rule(
    "interest-not-converted",
    Family.MARKET,
    "Leaves unpaid interest on foreign cash unconverted",
    each(CONVERSION, CONVERTS),
    "accrued_interest",
)
class InterestNotConverted(Edition):
    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        return super().accrued_interest(facts, cash) / facts.exchange_rates.get(cash.currency, ONE)


@SUBJECT.misreading(
    "distributions-not-converted",
    Family.MARKET,
    "Leaves unpaid Distributions in a foreign currency unconverted",
    each(CONVERSION, CONVERTS),
    "unpaid_distributions",
)
def distributions_not_converted(params: Json) -> None:
    for item in having(params, "unpaid_distributions"):
        currency = params.get("prices", {}).get(item["security"], {}).get("currency")
        rate = Decimal(params.get("exchange_rates", {}).get(currency, 1))
        item["unpaid_distributions"] = f"{Decimal(item['unpaid_distributions']) / rate:.20f}"


SUBJECT.ignored(
    "price-per-unit",
    "Takes a bond's price per 100 as a price for each unit",
    each(DEFINITIONS, "counts the Market Value, which is quantity × price ÷ 100"),
    "per",
    Family.MARKET,
)


@SUBJECT.misreading(
    "missing-rate-as-par",
    Family.MARKET,
    "Converts at par where an exchange rate is missing",
    each(CONVERSION, "needs the Applicable Exchange Rate, so no answer can be given"),
    "valuation_date",
)
def missing_rate_as_par(params: Json) -> None:
    for item in having(params, "currency"):
        params.setdefault("exchange_rates", {}).setdefault(item["currency"], "1")


@SUBJECT.misreading(
    "missing-price-as-zero",
    Family.MARKET,
    "Values a security at zero where its price is missing",
    each(DEFINITIONS, "needs its Market Value, so no answer can be given"),
    "security",
)
def missing_price_as_zero(params: Json) -> None:
    nothing = {"price": "0", "currency": params["agreement"]["base_currency"]}
    for item in having(params, "quantity"):
        params.setdefault("prices", {}).setdefault(item["security"], dict(nothing))
