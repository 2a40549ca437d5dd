"""Doubts about cash and securities, whichever question values them."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from margin_reference.model.margin import Asset, Cash, CashMargin, Margin, MarginSecurities
from margin_reference.model.questions import Valuation
from margin_reference.model.values import ONE, ZERO
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import market_value

from .provisions import base_percentages


def unpaid(item: Asset) -> bool:
    """Whether interest or Distributions are outstanding on it."""
    if isinstance(item, CashMargin):
        return bool(item.accrued_interest)
    return isinstance(item, MarginSecurities) and bool(item.unpaid_distributions)


def worthless(facts: Valuation, assets: Iterable[Asset]) -> Iterator[str]:
    """For Margin that is to move, and not only to be valued."""
    if not all(market_value(facts, asset) for asset in assets):
        yield "whether an item that is worth nothing must, or may, be transferred"


def in_assets(facts: Valuation, assets: Iterable[Asset]) -> Iterator[str]:
    for asset in assets:
        # This refuses a missing price or rate, even for something that counts as nil.
        market_value(facts, asset)
        if not isinstance(asset, Cash) and (issue := facts.securities.get(asset.security)):
            if (issue.issue_date.month, issue.issue_date.day) == (2, 29):
                yield "the anniversary of 29 February"
            if not issue.issue_date <= facts.valuation_date < issue.maturity_date:
                yield "a security that is not outstanding"


def in_margin(rules: Edition, facts: Valuation, margin: list[Margin]) -> Iterator[str]:
    yield from in_assets(facts, margin)
    for item in filter(unpaid, margin):
        if not rules.acceptable(facts, item, item.held_by):
            yield "interest or Distributions on Margin that never was eligible"
        elif rules.has_become_ineligible(facts, item) and "rescinded_on" not in rules.lacks:
            yield "interest or Distributions in the Margin Claim for what is no longer eligible"


def has_margin_claims(rules: Edition) -> bool:
    """An edition that counts unpaid income beside the Margin has its own rule for interest."""
    return type(rules).accrued_interest is Edition.accrued_interest


def discounted_income(rules: Edition, facts: Valuation, item: Margin) -> bool:
    """Whether a Valuation Percentage may apply to the unpaid interest or Distributions on it."""
    if not isinstance(item, CashMargin):
        in_claim = unpaid(item) and has_margin_claims(rules)
        return in_claim and rules.valuation_percentage(facts, item) != ONE
    return rules.accrued_interest(facts, item) not in (item.accrued_interest, ZERO)


def lowest_percentage(rules: Edition, facts: Valuation, margin: list[Margin]) -> Decimal:
    """Of this Margin and of cash in the Base Currency, in which the rest of a call is met."""
    base = base_percentages(facts.agreement)
    return min([*base, *(rules.valuation_percentage(facts, item) for item in margin)])
