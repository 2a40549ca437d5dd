"""What is eligible as Margin, and what Margin is worth."""

from collections import defaultdict
from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.agreement import Agreement
from ..model.margin import Asset, Cash, CashMargin, Margin, MarginSecurities, Securities
from ..model.questions import Valuation
from ..model.values import ONE, ZERO, Party
from .market import converted, described, distributions_value, market_value
from .money import owed_by
from .working import Working, percent

if TYPE_CHECKING:
    from .edition import Edition


def with_interest_netted(margin: list[Margin], clause: str, working: Working) -> list[Margin]:
    """Where lots bear interest of both signs, the first of them carries the net figure."""
    debts: dict[tuple[Party, str], list[CashMargin]] = defaultdict(list)
    for item in margin:
        if isinstance(item, CashMargin) and item.accrued_interest:
            debts[item.held_by, item.currency].append(item)
    netted: dict[str, Margin] = {}
    for (holder, currency), lots in debts.items():
        if len({lot.accrued_interest > ZERO for lot in lots}) == 2:
            net = sum(lot.accrued_interest for lot in lots)
            label = f"Interest on the {len(lots)} lots of {currency} held by {holder} nets to"
            working.note(clause, f"{label} {currency} {net:,f}, shown on {lots[0].id}")
            for lot in lots:
                interest = net if lot is lots[0] else ZERO
                netted[lot.id] = lot.model_copy(update={"accrued_interest": interest})
    return [netted.get(item.id, item) for item in margin]


def own_percentage(agreement: Agreement, asset: Asset, holder: Party) -> Decimal | None:
    """The Valuation Percentage agreed for the one party that gives it, if there is one."""
    for each in agreement.eligible_by_party:
        if each.given_by != holder and (
            each.currency == asset.currency
            if isinstance(asset, Cash)
            else each.security == asset.security
        ):
            return each.valuation_percentage
    return None


def securities_acceptable(
    edition: "Edition", facts: Valuation, asset: Securities, holder: Party
) -> bool:
    listed = asset.security in facts.agreement.security_percentages
    return listed or own_percentage(facts.agreement, asset, holder) is not None


def acceptable(edition: "Edition", facts: Valuation, asset: Asset, holder: Party) -> bool:
    """Whether it could be Margin in the holder's hands, leaving aside any notice."""
    if isinstance(asset, Cash):
        listed = asset.currency in facts.agreement.cash_percentages
        return listed or own_percentage(facts.agreement, asset, holder) is not None
    return edition.securities_acceptable(facts, asset, holder)


def has_become_ineligible(edition: "Edition", facts: Valuation, asset: Asset) -> bool:
    return asset.ineligible_from is not None and asset.ineligible_from <= facts.valuation_date


def eligible(edition: "Edition", facts: Valuation, asset: Asset, holder: Party) -> bool:
    return edition.acceptable(facts, asset, holder) and not edition.has_become_ineligible(
        facts, asset
    )


def valuation_percentage(edition: "Edition", facts: Valuation, asset: Asset) -> Decimal:
    if facts.agreement.eligible_by_party and isinstance(asset, CashMargin | MarginSecurities):
        own = own_percentage(facts.agreement, asset, asset.held_by)
        if own is not None:
            return own
    if isinstance(asset, Cash):
        return facts.agreement.cash_percentages.get(asset.currency, ONE)
    return facts.agreement.security_percentages.get(asset.security, ONE)


def margin_value(edition: "Edition", facts: Valuation, asset: Asset, holder: Party) -> Decimal:
    if not edition.eligible(facts, asset, holder):
        return ZERO
    percentage = own_percentage(facts.agreement, asset, holder)
    if percentage is None:
        percentage = edition.valuation_percentage(facts, asset)
    return market_value(facts, asset) * percentage


def margin_to_return(
    edition: "Edition", facts: Valuation, margin: list[Margin], caller: Party
) -> list[Margin]:
    """The caller's own Margin that the other party holds, and must give back first."""
    return [
        item
        for item in margin
        if item.held_by != caller
        and not item.independent
        and edition.eligible(facts, item, item.held_by)
    ]


def accrued_interest(edition: "Edition", facts: Valuation, cash: CashMargin) -> Decimal:
    """The unpaid interest that counts, in the currency of the cash."""
    if cash.accrued_interest < ZERO and facts.agreement.interest_floor:
        return ZERO
    return cash.accrued_interest * edition.valuation_percentage(facts, cash)


def count_margin(edition: "Edition", facts: Valuation, item: Margin, working: Working) -> None:
    """The holder owes the Margin back, with the interest and Distributions on it."""
    clause, holder = edition.cite("margin"), item.held_by
    label = f"Margin {item.id} held by {holder}"
    if not edition.acceptable(facts, item, holder):
        working.add(clause, f"{label}: {described(item)}, never eligible", ZERO)
        return
    if edition.has_become_ineligible(facts, item):
        basis = f"ineligible from {item.ineligible_from}"
    else:
        basis = f"at {percent(edition.valuation_percentage(facts, item))}"
    value = edition.margin_value(facts, item, holder)
    working.add(clause, f"{label}: {described(item)} {basis}", owed_by(holder, value))

    if isinstance(item, CashMargin):
        if item.accrued_interest:
            interest = converted(facts, edition.accrued_interest(facts, item), item.currency)
            working.add(clause, f"{label}: unpaid interest", owed_by(holder, interest))
    elif item.unpaid_distributions:
        unpaid = distributions_value(facts, item.security, item.unpaid_distributions)
        working.add(clause, f"{label}: unpaid Distributions", owed_by(holder, unpaid))
