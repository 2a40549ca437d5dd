"""What is eligible as Margin, and what Margin is worth."""

from collections import defaultdict
from decimal import Decimal

from ..model.margin import Asset, Cash, CashMargin, Margin, Securities
from ..model.questions import Valuation
from ..model.values import ONE, ZERO, Party
from .annex import Annex
from .market import converted, described, distributions_value, market_value
from .money import owed_by, total
from .working import Working, percent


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


class MarginRules(Annex):
    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        return asset.security in facts.agreement.security_percentages

    def acceptable(self, facts: Valuation, asset: Asset, holder: Party) -> bool:
        """Whether it could be Margin in the holder's hands, leaving aside any notice."""
        if isinstance(asset, Cash):
            return asset.currency in facts.agreement.cash_percentages
        return self.securities_acceptable(facts, asset, holder)

    def has_become_ineligible(self, facts: Valuation, asset: Asset) -> bool:
        return asset.ineligible_from is not None and asset.ineligible_from <= facts.valuation_date

    def eligible(self, facts: Valuation, asset: Asset, holder: Party) -> bool:
        return self.acceptable(facts, asset, holder) and not self.has_become_ineligible(
            facts, asset
        )

    def valuation_percentage(self, facts: Valuation, asset: Asset) -> Decimal:
        if isinstance(asset, Cash):
            return facts.agreement.cash_percentages.get(asset.currency, ONE)
        return facts.agreement.security_percentages.get(asset.security, ONE)

    def margin_value(self, facts: Valuation, asset: Asset, holder: Party) -> Decimal:
        if not self.eligible(facts, asset, holder):
            return ZERO
        return market_value(facts, asset) * self.valuation_percentage(facts, asset)

    def margin_to_return(
        self, facts: Valuation, margin: list[Margin], caller: Party
    ) -> list[Margin]:
        """The caller's own Margin that the other party holds, and must give back first."""
        return [
            item
            for item in margin
            if item.held_by != caller
            and not item.independent
            and self.eligible(facts, item, item.held_by)
        ]

    def market_value_needed(
        self, facts: Valuation, to_return: list[Margin], called: Decimal
    ) -> Decimal:
        """The least Market Value that meets a call: earlier Margin first, and then cash."""
        worth = ZERO
        for item in sorted(to_return, key=lambda each: -self.valuation_percentage(facts, each)):
            if covered := min(called, self.margin_value(facts, item, item.held_by)):
                worth += covered / self.valuation_percentage(facts, item)
                called -= covered
        return total([worth, called])

    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        """The unpaid interest that counts, in the currency of the cash."""
        return cash.accrued_interest * self.valuation_percentage(facts, cash)

    def count_margin(self, facts: Valuation, item: Margin, working: Working) -> None:
        """The holder owes the Margin back, with the interest and Distributions on it."""
        clause, holder = self.clauses["margin"], item.held_by
        label = f"Margin {item.id} held by {holder}"
        if not self.acceptable(facts, item, holder):
            working.add(clause, f"{label}: {described(item)}, never eligible", ZERO)
            return
        if self.has_become_ineligible(facts, item):
            basis = f"ineligible from {item.ineligible_from}"
        else:
            basis = f"at {percent(self.valuation_percentage(facts, item))}"
        value = self.margin_value(facts, item, holder)
        working.add(clause, f"{label}: {described(item)} {basis}", owed_by(holder, value))

        if isinstance(item, CashMargin):
            if item.accrued_interest:
                interest = converted(facts, self.accrued_interest(facts, item), item.currency)
                working.add(clause, f"{label}: unpaid interest", owed_by(holder, interest))
        elif item.unpaid_distributions:
            unpaid = distributions_value(facts, item.security, item.unpaid_distributions)
            working.add(clause, f"{label}: unpaid Distributions", owed_by(holder, unpaid))
