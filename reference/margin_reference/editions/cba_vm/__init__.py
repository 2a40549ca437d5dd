"""Czech Banking Association master agreement: Margin Maintenance Annex for variation margin."""

from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from ...model.agreement import Agreement, IndependentAmount
from ...model.answers import AsOf, Claims, IndependentTransfers, Resolution
from ...model.margin import Securities
from ...model.questions import (
    Dispute,
    IndependentAmounts,
    MarginReturn,
    Substitution,
    Valuation,
)
from ...model.transactions import Derivative, Transaction
from ...model.values import PARTIES, ZERO, Party, other
from ...rules import (
    agreed_limits,
    deadline,
    delivery,
    duties,
    exposure,
    liabilities,
    limits,
    margin,
    returns,
    unmet_calls,
)
from ...rules import ineligibility as notices
from ...rules import interest as cash
from ...rules import scope as grouping
from ...rules import substitution as exchange
from ...rules import two_agents as agents
from ...rules.agreed_limits import note_unrounded
from ...rules.business_days import business_day_after, business_day_before, is_business_day
from ...rules.contents import amends, offered
from ...rules.disputes import common_ground
from ...rules.edition import Edition
from ...rules.money import creditor, owed_by, owed_to, rounded, total, transfer
from ...rules.substitution import securities_for_securities
from ...rules.working import Working
from . import legal_eligibility
from . import margin_offset as offset


class CbaVm(Edition):
    """Read it beside the annex. `name = module.name` takes a shared rule from that module."""

    zone = ZoneInfo("Europe/Prague")
    questions = (
        *("margin_call", "transfer_deadline", "interest", "valuation_duties", "two_agents"),
        *("check_transfer", "ineligibility", "substitution", "margin_return", "dispute"),
        *("independent_amount", "margin_offset"),
    )
    elections = {
        "valuation_agents": offered("1(2)"),
        "independent_amounts": offered("1(4)"),
        "calendars": offered("2(2)"),
        "holidays": offered("2(2)"),
        "eligible_cash": offered("2(4)"),
        "cash_interest": offered("2(4)", "The Interbank Rate less 0.10%"),
        "interest_dates": offered("2(4)", "Each month's end, and whenever the holder moves Margin"),
        "eligible_securities": offered("2(5)"),
        "ineligibility_notice_days": offered("2(6)"),
        "margin_offset": offered("2(9)"),
        "minimum_transfer_amount": offered("2(10)"),
        "rounding": amends("2(10)"),
        "limits_currency": offered("2(10)"),
        "zero_limits_on": amends("2(10)"),
        "eligible_by_party": offered("2(5)"),
        "transfer_days": amends("2(2)"),
        "cut_off": amends("2(2)"),
        "business_day_convention": offered("2(4)"),
        "daily_compounding": amends("2(4)"),
        "interest_schedule": offered("2(4)"),
        "interest_floor": amends("2(4)"),
    }
    disregards = frozenset({"countries"})
    facts = frozenset(
        {"exchange_rates", "prices", "securities", "transactions", "margin", "pending_calls"}
        | {"group", "value", "bid", "offer", "affected", "independent", "legally_eligible"}
        | {"accrued_interest", "unpaid_distributions", "ineligible_from", "limits_rate"}
        | {"exposure_in_favour_of", "figure_requested_by", "statement_requested_by", "chosen_time"}
        | {"reference_rates", "interim_dates", "discharged", "due_date", "notified_by"}
        | {"notice", "stated_date", "gives_reasons", "lists_margin", "in_writing", "part"}
        | {"return_demanded", "transfers_outstanding", "replacement_date", "eligible_again"}
        | {"reinstatement_requested", "rescinded_on", "rescinded_part", "rescinded_orally"}
        | {"requested_by", "consent", "special_event"}
        # A book may hold repos and loans, which this annex leaves out.
        | {"margin_ratio", "haircut", "purchase_price", "initial_market_value"}
        | {"initial_margin_value", "margin_excluded"}
    )
    readings = {
        "delivery-measure": ("margin-value", "market-value"),
        "overtaken-call": ("as-settled", "lapsed", "literal", "dropped"),
        "both-negative": ("larger-debt", "higher-number"),
        "uncontested-minimum": ("applies", "waived"),
        "surplus-independent-amount": ("kept", "returned"),
        "closed-day-call": ("second-day", "next-opening"),
        "surplus-ineligible": ("spoils", "disregarded"),
        "undated-notice": ("void", "fifth-day"),
        "return-without-demand": ("on-demand", "by-replacement"),
        "minimum-measure": ("amount-called", "market-value"),
        "empty-group": ("limits-apply", "returned"),
        "substitute-measure": ("margin-value", "market-value"),
        "discharge-by": ("giver", "either", "both"),
    }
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

    # 1(1) General Principles

    # The Recipient may call for Margin that covers the Net Exposure VM.
    margin_call = exposure.margin_call
    call = exposure.call
    # A delivery must cover the call after Valuation Percentages.
    check_transfer = delivery.check_transfer
    margin_value = margin.margin_value
    valuation_percentage = margin.valuation_percentage
    # All the Affected Transactions are one group.
    default_scope = "all"
    groups_by_type = {"derivative": "all"}
    scope = grouping.scope
    groups = grouping.groups
    group_of = grouping.group_of
    named_group = grouping.named_group

    def covers(self, transaction: Transaction) -> bool:
        return isinstance(transaction, Derivative) and transaction.affected

    # 1(2) Calculation

    calculation_time = time(11)
    valuation_duties = duties.valuation_duties
    default_agents = duties.default_agents

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=business_day_before(agreement, day), moment="close_of_business")

    # 1(3) Definitions

    # Net Exposure VM: (a) less any unmet call, (b) half the difference where two agents disagree,
    # and (c) in a dispute, at least what neither party contests.
    exposure_term = "Net Exposure VM"
    exposures = exposure.exposures
    adjusted = exposure.adjusted
    exposure_is_floored = exposure.exposure_is_floored
    count_pending_calls = unmet_calls.count_pending_calls
    two_agents = agents.two_agents
    reconciled = agents.reconciled

    def dispute(self, facts: Dispute, working: Working) -> Resolution:
        facts = self.with_limits_in_force(facts, None, working)
        note_unrounded(self, facts.agreement, working)
        agreement, uncontested = facts.agreement, common_ground(facts)
        working.note("1(3) Net Exposure VM (c)", "Exposure that neither contests", uncontested)
        if self.reading(agreement, "uncontested-minimum") == "applies":
            uncontested = self.above_minimum(agreement, uncontested, working)
        undisputed = transfer(uncontested, agreement.base_currency)
        return Resolution.model_validate({"undisputed": undisputed})

    # Potential Final Settlement Amount: the derivatives, and the Margin Claims.
    count_transaction = liabilities.count_transaction
    close_out_value = liabilities.close_out_value
    count_margin = margin.count_margin
    accrued_interest = margin.accrued_interest
    # Valuation Date.
    is_valuation_date = duties.is_valuation_date

    # 1(4) Independent Amount

    margin_counted = exposure.margin_counted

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
    entitled_to_figure = duties.entitled_to_figure

    def notify_by(self, day: date) -> date | None:
        return day

    # 2(2) Transfer

    cut_off = time(11)
    transfer_deadline = deadline.transfer_deadline
    local = deadline.local

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received <= self.cut_off

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        if in_time:
            return received
        closed = not is_business_day(agreement, received)
        at_opening = closed and self.follows(agreement, "closed-day-call", "next-opening")
        return business_day_after(agreement, received, 1 if at_opening else 2)

    # 2(3) Composition of Margin

    # The caller's own Margin comes back first.
    margin_to_return = margin.margin_to_return
    earlier_margin = delivery.earlier_margin
    parts_delivered = delivery.parts_delivered

    # 2(4) Cash Margin

    acceptable = margin.acceptable
    default_spread = Decimal("-0.0010")
    default_payment_date = cash.default_payment_date
    payable_interest = cash.payable_interest
    interest = cash.interest
    interest_rate = cash.interest_rate
    payment_date = cash.payment_date
    has_floor = cash.has_floor
    accrued_by_month = cash.accrued_by_month
    after_other_months = cash.after_other_months

    # 2(5) Margin Securities

    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        return margin.securities_acceptable(self, facts, asset, holder) and asset.legally_eligible

    # 2(6) Legally Ineligible Margin

    # After a valid notice, Margin stops counting on the Transfer Ineligibility Date.
    ineligibility = legal_eligibility.ineligibility
    takes_effect = notices.takes_effect
    effective_date = legal_eligibility.effective_date
    end_of_notice = legal_eligibility.end_of_notice
    implied_date = legal_eligibility.implied_date
    notice_in_force = notices.notice_in_force
    eligible = margin.eligible
    has_become_ineligible = margin.has_become_ineligible

    # 2(7) Return of Ineligible Margin

    returnable = legal_eligibility.returnable

    # 2(8) Reinstatement of eligibility of Margin

    reinstated = legal_eligibility.reinstated
    rescinded = legal_eligibility.rescinded
    reinstated_value = legal_eligibility.reinstated_value

    # 2(9) Margin Offset

    margin_offset = offset.margin_offset
    offset_applies = offset.offset_applies
    #: An excess is owed under the first of these before the second.
    annexes_in_order = offset.ANNEXES

    # 2(10) Minimum Transfer Amount

    # A call moves only if it exceeds the minimum. No threshold can be agreed, so that is zero.
    callable_amount = limits.callable_amount
    threshold = limits.threshold
    above_threshold = limits.above_threshold
    minimum = limits.minimum
    above_minimum = limits.above_minimum
    exceeds_minimum = limits.exceeds_minimum
    terms_for = limits.terms_for
    # Special Provisions can vary the limits, and round what passes them.
    with_limits_in_force = agreed_limits.with_limits_in_force
    rounded_as_agreed = agreed_limits.rounded_as_agreed

    # 2(11) Return of Margin

    margin_return = returns.margin_return
    is_discharged = returns.is_discharged
    has_performed = returns.has_performed
    excess_margin = returns.excess_margin

    def groups_to_perform(self, facts: MarginReturn, name: str, names: list[str]) -> list[str]:
        """There is only the one group."""
        return [name]

    # 3 Provisions Applicable to Margin Securities

    substitution = exchange.substitution
    exchange_value = exchange.exchange_value

    def free_of_consent(self, facts: Substitution) -> bool:
        return securities_for_securities(facts)

    # (b) A special event compels a substitution if either party asks.
    compelled = exchange.compelled
