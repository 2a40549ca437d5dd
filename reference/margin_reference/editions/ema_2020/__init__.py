"""European Master Agreement, Margin Maintenance Annex (Title Transfer), Edition 2020."""

from collections.abc import Iterator
from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from ...model.agreement import Agreement
from ...model.answers import AsOf, Exchange, Standing
from ...model.errors import Problem
from ...model.margin import CashMargin, Margin
from ...model.questions import (
    Ineligibility,
    Interest,
    MarginCall,
    Notice,
    Question,
    Substitution,
    Valuation,
)
from ...model.transactions import Repo, SecuritiesLoan
from ...model.values import ONE, ZERO, other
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
)
from ...rules import ineligibility as notices
from ...rules import interest as cash
from ...rules import scope as grouping
from ...rules import substitution as exchange
from ...rules.business_days import business_day_after
from ...rules.contents import amends, offered
from ...rules.edition import Edition
from ...rules.interest import month_end
from ...rules.market import market_value
from ...rules.money import rounded
from ...rules.scope import Group
from ...rules.working import Working
from . import dispute_resolution


class Ema2020(Edition):
    """Read it beside the annex. `name = module.name` takes a shared rule from that module."""

    zone = ZoneInfo("Europe/Brussels")
    questions = (
        *("margin_call", "transfer_deadline", "interest", "valuation_duties", "check_transfer"),
        *("ineligibility", "substitution", "margin_return", "dispute"),
    )
    elections = {
        "scope": offered("1(2)"),
        "valuation_agents": offered("1(3)"),
        "independent_amounts": offered("1(4)"),
        "valuation_dates": offered("1(4)"),
        "calendars": offered("2(2)"),
        "holidays": offered("2(2)"),
        "notification_time": offered("2(2)"),
        "eligible_cash": offered("2(4)"),
        "cash_interest": offered("2(4)", "The Interest Reference Rate"),
        "interest_dates": offered("2(4)", "The second Business Day of the next month"),
        "negative_interest": offered("2(4)"),
        "eligible_securities": offered("2(5)"),
        "exposure_threshold": offered("2(6)"),
        "minimum_transfer_amount": offered("2(6)"),
        "resolution_time": offered("5"),
        "rounding": amends("2(6)"),
        "group_limits": offered("2(6)"),
        "limits_currency": offered("2(6)"),
        "zero_limits_on": amends("2(6)"),
        "eligible_by_party": offered("2(5)"),
        "transfer_days": amends("2(2)"),
        "cut_off": offered("2(2)"),
        "business_day_convention": offered("2(4)"),
        "daily_compounding": amends("2(4)"),
        "interest_schedule": offered("2(4)"),
    }
    disregards = frozenset({"countries"})
    facts = frozenset(
        {"exchange_rates", "prices", "securities", "transactions", "margin", "pending_calls"}
        | {"group", "for_group", "value", "margin_ratio", "haircut", "purchase_price"}
        | {"initial_market_value", "initial_margin_value", "margin_excluded", "return_date"}
        | {"accrued_interest", "unpaid_distributions", "ineligible_from", "reference_rates"}
        | {"exposure_in_favour_of", "figure_requested_by", "statement_requested_by"}
        | {"notice", "stated_date", "gives_reasons", "lists_margin", "in_writing", "part"}
        | {"return_demanded", "transfers_outstanding", "discharged"}
        | {"requested_by", "consent", "special_event"}
        | {"due_date", "objected_on", "settlement", "quotations", "disputed_by", "limits_rate"}
    )
    readings = {
        "ratio-reach": ("price", "both"),
        "delivery-measure": ("margin-value", "market-value"),
        "negative-accrual": ("signed", "zero"),
        "surplus-ineligible": ("spoils", "disregarded"),
        "undated-notice": ("void", "fifth-day"),
        "early-return": ("from-date", "from-notice"),
        "minimum-measure": ("amount-called", "market-value"),
        "empty-group": ("limits-apply", "returned"),
        "overpaid-undisputed": ("new-call", "refunded"),
        "short-ineligibility-notice": ("deferred", "void"),
        "discharge-by": ("giver", "either", "both"),
        "discharge-scope": ("group", "overall"),
        "dispute-limits": ("both", "threshold-only", "neither"),
        "late-objection": ("call-stands", "still-heard"),
    }
    clauses = {
        "call": "1(1)",
        "calculation": "1(3)",
        "independent_amount": "1(4) Adjusted Net Exposure",
        "net_exposure": "1(4) Net Exposure",
        "derivative": "1(4) Net Exposure (II)",
        "margin": "1(4) Net Exposure (III)",
        "securities_loan": "1(4) Liabilities (I)",
        "repo": "1(4) Liabilities (II)",
        "deposit": "1(4) Liabilities (III)",
        "valuation_date": "1(4) Valuation Date",
        "notification": "2(1)",
        "deadline": "2(2)",
        "composition": "2(3)(a)",
        "ineligibility": "2(3)(b)",
        "ineligible_return": "2(3)(c)",
        "interest": "2(4)",
        "limits": "2(6)",
        "return": "2(7)",
        "substitution": "3",
        "special_event": "4",
    }

    def objections(self, facts: Question) -> Iterator[Problem]:
        yield from super().objections(facts)
        if len(facts.agreement.valuation_agents or []) > 1:
            cause = "Section 1(3) provides for one Valuation Agent"
            yield Problem("not_in_edition", ("agreement", "valuation_agents"), cause)
        for index, item in enumerate(facts.transactions if isinstance(facts, MarginCall) else []):
            if isinstance(item, SecuritiesLoan) and item.haircut is not None:
                cause = "Section 1(4) defines a Haircut for repos only"
                yield Problem("not_in_edition", ("transactions", index, "haircut"), cause)

    # 1(1) General Principles

    # A party with a positive Adjusted Net Exposure may call for Margin.
    margin_call = exposure.margin_call
    call = exposure.call
    # A delivery must cover the call after Valuation Percentages.
    check_transfer = delivery.check_transfer
    margin_value = margin.margin_value
    valuation_percentage = margin.valuation_percentage

    # 1(2) Scope of Annex

    groups_by_type = {
        "repo": "repos",
        "securities_loan": "securities_loans",
        "derivative": "derivatives",
        "deposit": "deposits_and_loans",
    }
    covers = grouping.covers
    scope = grouping.scope
    groups = grouping.groups
    group_of = grouping.group_of
    named_group = grouping.named_group

    # 1(3) Calculation

    valuation_duties = duties.valuation_duties
    default_agents = duties.default_agents

    # 1(4) Definitions

    # Adjusted Net Exposure: the Net Exposure, and the Independent Amounts either way.
    exposures = exposure.exposures
    adjustment = exposure.adjustment
    exposure_is_floored = exposure.exposure_is_floored
    adjusted = exposure.adjusted
    # Net Exposure (I) and Liabilities: loans, repos and deposits.
    count_transaction = liabilities.count_transaction
    count_loan = liabilities.count_loan
    count_repo = liabilities.count_repo
    count_distributions = liabilities.count_distributions
    # Net Exposure (II): derivatives.
    close_out_value = liabilities.close_out_value
    # Net Exposure (III): the Margin that each party holds.
    count_margin = margin.count_margin

    def margin_counted(self, facts: MarginCall, group: Group, working: Working) -> list[Margin]:
        """The lots of cash that one party holds in one currency are one debt."""
        return margin.with_interest_netted(group.margin, self.cite("margin"), working)

    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        """Net Exposure (III): interest stands beside the Margin Value, so no percentage applies."""
        agreement = facts.agreement
        if cash.accrued_interest >= ZERO:
            return cash.accrued_interest
        if agreement.negative_interest and self.reading(agreement, "negative-accrual") == "signed":
            return cash.accrued_interest
        return ZERO

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=day, moment="close_of_business")

    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        """Liabilities (II)(a): limb (ii) where there is a Haircut, and otherwise limb (i)."""
        if repo.haircut is not None:
            return ONE, repo.haircut
        ratio = self.repo_ratio(repo)
        return ratio, ratio if self.reading(facts.agreement, "ratio-reach") == "both" else ONE

    # Margin Ratio: as agreed, or else the cover with which the Transaction began.
    agreed_ratio = liabilities.agreed_ratio
    repo_ratio = liabilities.repo_ratio
    loan_ratio = liabilities.loan_ratio
    # Valuation Date.
    is_valuation_date = duties.is_valuation_date

    # 2(1) Notification

    entitled_to_figure = duties.entitled_to_figure
    notify_by = duties.notify_by

    # 2(2) Transfer Timing

    cut_off = time(12)
    transfer_deadline = deadline.transfer_deadline
    local = deadline.local

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received < (agreement.notification_time or self.cut_off)

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return received if in_time else business_day_after(agreement, received)

    # 2(3) Composition of Margin

    # (a) The caller's own Margin comes back first.
    margin_to_return = margin.margin_to_return
    earlier_margin = delivery.earlier_margin
    parts_delivered = delivery.parts_delivered
    # (b) Non-eligible Margin is worth nothing from the Ineligibility Date.
    eligible = margin.eligible
    has_become_ineligible = margin.has_become_ineligible
    takes_effect = notices.takes_effect
    notice_in_force = notices.notice_in_force
    reinstated_value = notices.reinstated_value

    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        earliest = business_day_after(facts.agreement, notice.delivered_on, 5)
        if stated >= earliest:
            return stated
        void = self.reading(facts.agreement, "short-ineligibility-notice") == "void"
        return None if void else earliest

    def implied_date(self, facts: Ineligibility, notice: Notice) -> date | None:
        if self.follows(facts.agreement, "undated-notice", "fifth-day"):
            return business_day_after(facts.agreement, notice.delivered_on, 5)
        return None

    def ineligibility(self, facts: Ineligibility, working: Working) -> Standing:
        """The zero value does not hold for a close-out under the General Provisions."""
        standing = notices.ineligibility(self, facts, working)
        value = rounded(market_value(facts, facts.item), facts.agreement.base_currency)
        working.note("2(3)(b)", "Market Value on a close-out", value)
        return standing.model_copy(update={"close_out_value": value})

    # (c) It goes back on demand.

    def returnable(self, facts: Ineligibility, in_force: bool) -> bool:
        if in_force or self.takes_effect(facts) is None:
            return in_force
        return self.follows(facts.agreement, "early-return", "from-notice")

    # 2(4) Cash Margin

    acceptable = margin.acceptable
    interest = cash.interest
    interest_rate = cash.interest_rate
    payment_date = cash.payment_date
    has_floor = cash.has_floor
    accrued_by_month = cash.accrued_by_month
    after_other_months = cash.after_other_months

    def default_payment_date(self, facts: Interest, day: date) -> date:
        return business_day_after(facts.agreement, month_end(day), 2)

    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        """The floor is on the period's total, not on each day."""
        return accrued if agreement.negative_interest else max(accrued, ZERO)

    # 2(5) Margin Securities

    securities_acceptable = margin.securities_acceptable

    # 2(6) Margin Thresholds, Minimum Transfer Amount

    # Only the part above the threshold moves, and only if that part exceeds the minimum.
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

    # 2(7) Return of Margin

    margin_return = returns.margin_return
    is_discharged = returns.is_discharged
    has_performed = returns.has_performed
    groups_to_perform = returns.groups_to_perform
    excess_margin = returns.excess_margin

    # 3 Substitution

    free_of_consent = exchange.free_of_consent
    exchange_value = exchange.exchange_value

    def substitution(self, facts: Substitution, working: Working) -> Exchange:
        answer = exchange.substitution(self, facts, working)
        if answer.required:
            return answer  # Section 4 says nothing of cost or timing
        terms = {"cost_borne_by": other(facts.item.held_by), "simultaneous": True}
        return answer.model_copy(update=terms)

    # 4 Failure to transfer, remedies, special events

    compelled = exchange.compelled

    # 5 Dispute Resolution

    dispute = dispute_resolution.dispute
    payable_in_dispute = dispute_resolution.payable_in_dispute
    recalculated = dispute_resolution.recalculated
    overpaid = dispute_resolution.overpaid
