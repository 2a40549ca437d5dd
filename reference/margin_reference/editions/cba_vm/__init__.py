"""Czech Banking Association master agreement: Margin Maintenance Annex for variation margin."""

from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from ...model.agreement import Agreement, IndependentAmount
from ...model.answers import AsOf, Claims, IndependentTransfers, Resolution, Standing
from ...model.errors import contradictory
from ...model.margin import Margin, Securities
from ...model.questions import (
    Dispute,
    IndependentAmounts,
    Ineligibility,
    MarginReturn,
    Notice,
    Substitution,
    Valuation,
)
from ...model.transactions import Derivative, Transaction
from ...model.values import PARTIES, ZERO, Party, other
from ...rules.business_days import business_day_after, business_day_before
from ...rules.disputes import common_ground
from ...rules.edition import Edition
from ...rules.ineligibility import IneligibilityRules
from ...rules.market import resized, size
from ...rules.money import creditor, owed_by, owed_to, rounded, total, transfer
from ...rules.substitution import securities_for_securities
from ...rules.two_agents import TwoAgentRules
from ...rules.unmet_calls import UnmetCallRules
from ...rules.working import Working
from .margin_offset import MarginOffsetRules


def lawful(item: Margin) -> Margin:
    is_securities = isinstance(item, Securities)
    return item.model_copy(update={"legally_eligible": True}) if is_securities else item


def notified(facts: Ineligibility) -> Decimal:
    """The amount or quantity that the notice covers."""
    part = facts.notice.part if facts.notice else None
    return size(facts.item) if part is None else part


class CbaVm(UnmetCallRules, TwoAgentRules, Edition, IneligibilityRules, MarginOffsetRules):
    zone = ZoneInfo("Europe/Prague")
    clauses = {
        "call": "1(1)",
        "calculation": "1(2)",
        "net_exposure": "1(3) Net Exposure VM",
        "unmet_call": "1(3) Net Exposure VM (a)",
        "two_agents": "1(3) Net Exposure VM (b)",
        "derivative": "1(3) Potential Final Settlement Amount",
        "margin": "1(3) Potential Final Settlement Amount (b)",
        "valuation_date": "1(3) Valuation Date",
        "independent_amount": "1(4)",
        "notification": "2(1)",
        "deadline": "2(2)",
        "composition": "2(3)",
        "interest": "2(4)",
        "ineligibility": "2(6)",
        "ineligible_return": "2(7)",
        "limits": "2(10)",
        "return": "2(11)",
        "substitution": "3(a)",
        "special_event": "3(b)",
    }
    readings = {
        "delivery-measure": ("margin-value", "market-value"),
        "overtaken-call": ("as-settled", "lapsed", "literal", "dropped"),
        "both-negative": ("larger-debt", "higher-number"),
        "uncontested-minimum": ("applies", "waived"),
        "surplus-independent-amount": ("kept", "returned"),
        "surplus-ineligible": ("spoils", "disregarded"),
        "undated-notice": ("void", "fifth-day"),
        "return-without-demand": ("on-demand", "by-replacement"),
        "minimum-measure": ("amount-called", "market-value"),
        "empty-group": ("limits-apply", "returned"),
        "substitute-measure": ("margin-value", "market-value"),
        "discharge-by": ("giver", "either", "both"),
    }
    lacks = frozenset(
        {"scope", "exposure_threshold", "valuation_dates", "transfer_date"}
        | {"notification_time", "negative_interest", "resolution_time"}
        | {"objected_on", "settlement", "quotations", "disputed_by", "oral", "return_date"}
    )

    # 1(1) General principles

    default_scope = "all"
    groups_by_type = {"derivative": "all"}

    def covers(self, transaction: Transaction) -> bool:
        return isinstance(transaction, Derivative) and transaction.affected

    # 1(2) Calculation

    calculation_time = time(11)

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=business_day_before(agreement, day), moment="close_of_business")

    # 1(3) Net Exposure VM

    exposure_term = "Net Exposure VM"

    def dispute(self, facts: Dispute, working: Working) -> Resolution:
        agreement, uncontested = facts.agreement, common_ground(facts)
        working.note("1(3) Net Exposure VM (c)", "Exposure that neither contests", uncontested)
        if self.reading(agreement, "uncontested-minimum") == "applies":
            uncontested = self.above_minimum(agreement, uncontested, working)
        undisputed = transfer(uncontested, agreement.base_currency)
        return Resolution.model_validate({"undisputed": undisputed})

    # 1(4) Independent Amount

    def adjustment(
        self, agreement: Agreement, agreed: list[IndependentAmount], exposure: Decimal
    ) -> Decimal:
        """It stands apart from the Net Exposure VM."""
        return ZERO

    def independent_amount(
        self, facts: IndependentAmounts, working: Working
    ) -> IndependentTransfers:
        """Each way in full, whatever the exposure and the minimum."""
        currency = facts.agreement.base_currency
        owed, claims = dict.fromkeys(PARTIES, ZERO), {}
        for holder in PARTIES:
            working.start()
            for item in facts.margin:
                if item.independent and item.held_by == holder:
                    self.count_margin(facts, item, working)
            claims[other(holder)] = rounded(owed_by(holder, working.so_far()), currency)
            agreed = facts.agreement.independent_amounts
            amount = total(each.amount for each in agreed if each.in_favour_of == holder)
            working.add(
                "1(4)", f"Independent Amount in favour of {holder}", owed_to(holder, amount)
            )
            lacking = working.total("1(4)", f"Agreed for {holder}, less what it holds")
            surplus = owed_to(holder, lacking) < ZERO
            if not surplus or self.follows(
                facts.agreement, "surplus-independent-amount", "returned"
            ):
                owed[creditor(lacking)] += lacking
        transfers = [due for amount in owed.values() if (due := transfer(amount, currency))]
        return IndependentTransfers(transfers=transfers, margin_claims=Claims(**claims))

    # 2(1) Notification

    may_notify_orally = True

    def notify_by(self, day: date) -> date | None:
        return day

    # 2(2) Transfer

    cut_off = time(11)

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received <= self.cut_off

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return received if in_time else business_day_after(agreement, received, 2)

    # 2(4) Cash Margin

    default_spread = Decimal("-0.0010")

    # 2(5) Margin Securities

    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        return super().securities_acceptable(facts, asset, holder) and asset.legally_eligible

    # 2(6) Legally ineligible Margin

    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        if not (notice.in_writing and notice.lists_margin):
            return None
        if isinstance(facts.item, Securities) and not facts.item.legally_eligible:
            return stated
        return max(stated, self.end_of_notice(facts.agreement, notice))

    def end_of_notice(self, agreement: Agreement, notice: Notice) -> date:
        agreed = agreement.ineligibility_notice_days
        return business_day_after(agreement, notice.delivered_on, 5 if agreed is None else agreed)

    def implied_date(self, facts: Ineligibility, notice: Notice) -> date | None:
        if self.follows(facts.agreement, "undated-notice", "fifth-day"):
            return self.end_of_notice(facts.agreement, notice)
        return None

    # 2(7) Return of Ineligible Margin, and 2(8) Reinstatement

    def returnable(self, facts: Ineligibility, in_force: bool) -> bool:
        item = facts.item
        if not self.acceptable(facts, item, item.held_by):
            return not self.acceptable(facts, lawful(item), item.held_by) or (
                self.reinstated(facts) < size(item)
            )
        return in_force and not self.rescinded(facts)

    def reinstated(self, facts: Ineligibility) -> Decimal:
        """The amount or quantity for which a valid notice has been rescinded in writing."""
        delivered = facts.rescinded_on is not None and facts.rescinded_on <= facts.valuation_date
        if not delivered or facts.rescinded_orally or self.takes_effect(facts) is None:
            return ZERO
        if facts.rescinded_part is None:
            return notified(facts)
        if facts.rescinded_part > notified(facts):
            raise contradictory("rescinded_part", cause="is more than the notice covers")
        return facts.rescinded_part

    def rescinded(self, facts: Ineligibility) -> bool:
        """Whether nothing is left of the notice."""
        return self.reinstated(facts) == notified(facts) != ZERO

    def reinstated_value(self, facts: Ineligibility, in_force: bool) -> Decimal:
        """Rescission also cures securities that were unlawful at transfer."""
        item, holder = facts.item, facts.item.held_by
        if not in_force and self.acceptable(facts, item, holder):
            return ZERO  # it never stopped counting
        return self.margin_value(facts, resized(lawful(item), self.reinstated(facts)), holder)

    def ineligibility(self, facts: Ineligibility, working: Working) -> Standing:
        undemanded = facts.replacement_date and not facts.return_demanded
        if undemanded and self.follows(facts.agreement, "return-without-demand", "by-replacement"):
            facts = facts.model_copy(update={"return_demanded": True})
        standing = super().ineligibility(facts, working)
        reviewed = facts.reinstatement_requested and facts.eligible_again
        must_rescind = standing.notice_valid and reviewed and not self.rescinded(facts)
        if must_rescind:
            working.note("2(8)", f"{facts.item.held_by} must rescind the notice")
        return_by = facts.replacement_date if standing.must_return else None
        return standing.model_copy(update={"return_by": return_by, "must_rescind": must_rescind})

    # 2(11) Return of Margin

    def groups_to_perform(self, facts: MarginReturn, name: str, names: list[str]) -> list[str]:
        """There is only the one group."""
        return [name]

    # 3 Margin Securities

    def free_of_consent(self, facts: Substitution) -> bool:
        return securities_for_securities(facts)
