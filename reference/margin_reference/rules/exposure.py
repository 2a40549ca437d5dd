"""From the Transactions and the Margin to the call."""

from decimal import Decimal

from ..model.agreement import Agreement, IndependentAmount
from ..model.answers import Call, Calls, GroupCall
from ..model.margin import Margin
from ..model.questions import MarginCall
from ..model.values import ZERO
from .liabilities import LiabilityRules
from .limits import LimitRules
from .margin import MarginRules
from .money import creditor, owed_to, rounded, total, transfer
from .scope import Group, ScopeRules
from .working import Working


class ExposureRules(ScopeRules, LiabilityRules, MarginRules, LimitRules):
    exposure_term = "Net Exposure"

    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        for transaction in facts.transactions:
            if not self.covers(transaction):
                working.note(self.clauses["call"], f"{transaction.id} is outside this annex")
        calls = []
        for name, group in self.groups(facts).items():
            working.start(name)
            net, adjusted = self.exposures(facts, group, working)
            terms = self.terms_for(facts, group, adjusted, working)
            call = self.call(terms, net, adjusted, working)
            calls.append(GroupCall(group=name, **vars(call)))
        return Calls(groups=calls)

    def exposures(
        self, facts: MarginCall, group: Group, working: Working
    ) -> tuple[Decimal, Decimal]:
        """The group's Net Exposure and Adjusted Net Exposure."""
        for transaction in group.transactions:
            self.count_transaction(facts, transaction, working)
        for item in self.margin_counted(group, working):
            self.count_margin(facts, item, working)
        before = working.so_far()
        adjustment = self.adjustment(facts.agreement, group.independent_amounts, before)
        if self.exposure_is_floored(facts.agreement, group, before, adjustment):
            adjustment -= before  # the new Recipient's own Net Exposure is taken as nil
        self.count_pending_calls(facts.agreement, group, before + adjustment, working)
        return self.adjusted(adjustment, working)

    def margin_counted(self, group: Group, working: Working) -> list[Margin]:
        return [item for item in group.margin if not item.independent]

    def exposure_is_floored(
        self, agreement: Agreement, group: Group, exposure: Decimal, adjustment: Decimal
    ) -> bool:
        """Whether an exposure that the Independent Amounts outweigh is left out of the sum."""
        return False

    def adjustment(
        self, agreement: Agreement, agreed: list[IndependentAmount], exposure: Decimal
    ) -> Decimal:
        """What the Independent Amounts add to a signed exposure."""
        return total(owed_to(each.in_favour_of, each.amount) for each in agreed)

    def count_pending_calls(
        self, agreement: Agreement, group: Group, exposure: Decimal, working: Working
    ) -> None:
        """A call that has not been met changes nothing, unless the edition says so."""

    def adjusted(self, adjustment: Decimal, working: Working) -> tuple[Decimal, Decimal]:
        net = working.total(self.clauses["net_exposure"], self.exposure_term)
        if adjustment == ZERO:
            return net, net
        clause = self.clauses["independent_amount"]
        working.add(clause, "Independent Amounts", adjustment)
        return net, working.total(clause, "Adjusted Net Exposure")

    def terms_for(
        self, facts: MarginCall, group: Group, exposure: Decimal, working: Working
    ) -> Agreement:
        """The agreement, less any limit that a reading lifts from a return of Margin."""
        agreement, caller = facts.agreement, creditor(exposure)
        to_return = self.margin_to_return(facts, group.margin, caller)
        threshold, minimum = self.threshold(agreement, caller), self.minimum(agreement, caller)
        if not to_return or not (threshold or minimum):
            return agreement
        if not group.transactions and self.follows(agreement, "empty-group", "returned"):
            working.note(self.clauses["return"], "No Transaction is left, so no limit applies")
            return agreement.without("exposure_threshold", "minimum_transfer_amount")
        called = abs(exposure) - threshold
        if called <= ZERO or self.exceeds_minimum(called, minimum):
            return agreement
        worth = self.market_value_needed(facts, to_return, called)
        passes = worth > called and self.exceeds_minimum(worth, minimum)
        if passes and self.follows(agreement, "minimum-measure", "market-value"):
            label = f"Market Value to be transferred, which passes the minimum of {minimum:,f}"
            working.note(self.clauses["limits"], label, worth)
            return agreement.without("minimum_transfer_amount")
        return agreement

    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        currency = agreement.base_currency
        due = self.callable_amount(agreement, adjusted, working)
        called = transfer(due, currency)
        if called:
            working.note(self.clauses["call"], f"{creditor(due)} may call for", called.amount)
        else:
            working.note(self.clauses["call"], "Nothing can be called")
        return Call(
            net_exposure=rounded(net, currency),
            adjusted_net_exposure=rounded(adjusted, currency),
            transfer=called,
        )
