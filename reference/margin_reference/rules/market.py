"""Market Values in the Base Currency, from the prices and rates in the question."""

from decimal import Decimal
from typing import TypeVar, cast

from ..model.errors import missing
from ..model.margin import Cash, Price, Securities
from ..model.questions import Valuation
from ..model.values import ZERO

Sized = TypeVar("Sized", bound=Cash | Securities)


def converted(facts: Valuation, amount: Decimal, currency: str) -> Decimal:
    if currency == facts.agreement.base_currency:
        return amount
    if currency not in facts.exchange_rates:
        cause = f"no rate is given from {currency} to {facts.agreement.base_currency}"
        raise missing("exchange_rates", currency, cause=cause)
    return amount * facts.exchange_rates[currency]


def price_of(facts: Valuation, security: str) -> Price:
    if security not in facts.prices:
        raise missing("prices", security, cause="no price is given for this security")
    return facts.prices[security]


def securities_value(facts: Valuation, security: str, quantity: Decimal) -> Decimal:
    price = price_of(facts, security)
    return converted(facts, quantity * price.price, price.currency) / price.per


def distributions_value(facts: Valuation, security: str, amount: Decimal) -> Decimal:
    return converted(facts, amount, price_of(facts, security).currency) if amount else ZERO


def market_value(facts: Valuation, asset: Cash | Securities) -> Decimal:
    if isinstance(asset, Cash):
        return converted(facts, asset.amount, asset.currency)
    return securities_value(facts, asset.security, asset.quantity)


def size(asset: Cash | Securities) -> Decimal:
    return asset.amount if isinstance(asset, Cash) else asset.quantity


def resized(asset: Sized, to: Decimal) -> Sized:
    field = "amount" if isinstance(asset, Cash) else "quantity"
    return cast(Sized, asset.model_copy(update={field: to}))


def described(asset: Cash | Securities) -> str:
    if isinstance(asset, Cash):
        return f"{asset.currency} {asset.amount:,f}"
    return f"{asset.quantity:,f} of {asset.security}"
