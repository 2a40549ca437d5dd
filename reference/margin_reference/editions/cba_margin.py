"""Czech Banking Association master agreement: Příloha o udržování finančního zajištění."""

from dataclasses import replace
from datetime import date, time
from decimal import Decimal
from zoneinfo import ZoneInfo

from ..model.agreement import Agent, Agreement
from ..model.answers import AsOf
from ..model.errors import missing
from ..model.margin import Asset, CashMargin, Issue, MarginSecurities, Securities
from ..model.questions import MarginReturn, Substitution, Valuation, ValuationDuties
from ..model.transactions import Derivative, Repo, SecuritiesLoan
from ..model.values import PARTIES, ZERO, Party, other
from ..rules import (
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
from ..rules import interest as cash
from ..rules import scope as grouping
from ..rules import substitution as exchange
from ..rules import two_agents as agents
from ..rules.business_days import business_day_after
from ..rules.contents import amends, offered
from ..rules.edition import Edition
from ..rules.market import market_value
from ..rules.money import owed_by, owed_to
from ..rules.scope import Group
from ..rules.substitution import securities_for_securities
from ..rules.working import Working


class CbaMargin(Edition):
    """Read it beside the annex. `name = module.name` takes a shared rule from that module."""

    zone = ZoneInfo("Europe/Prague")
    questions = (
        *("margin_call", "transfer_deadline", "interest", "valuation_duties", "two_agents"),
        *("check_transfer", "substitution", "margin_return"),
    )
    elections = {
        "scope": offered("1(1)"),
        "independent_amounts": offered("1(1)"),
        "valuation_agents": offered("1(2)", "Each party calculates"),
        "valuation_dates": offered("1(3)"),
        "calendars": offered("2(2)"),
        "holidays": offered("2(2)"),
        "transfer_date": offered("2(2)", "The next Business Day, or the second after a late call"),
        "eligible_cash": offered("2(4)"),
        "cash_interest": offered("2(4)", "The Interbank Rate less 0.10%"),
        "interest_dates": offered("2(4)", "Each month's end, and whenever the holder moves Margin"),
        "eligible_securities": offered("2(5)", "Only short bonds of the Recipient's government"),
        "countries": offered("2(5)"),
        "exposure_threshold": offered("2(6)"),
        "minimum_transfer_amount": offered("2(6)"),
        "rounding": amends("2(6)"),
        "group_limits": offered("2(6)"),
        "limits_currency": offered("2(6)"),
        "zero_limits_on": amends("2(6)"),
        "eligible_by_party": offered("2(5)"),
        "transfer_days": offered("2(2)"),
        "cut_off": amends("2(2)"),
        "business_day_convention": offered("2(4)"),
        "daily_compounding": amends("2(4)"),
        "interest_schedule": offered("2(4)"),
        "interest_floor": amends("2(4)"),
    }
    facts = frozenset(
        {"exchange_rates", "prices", "securities", "transactions", "margin", "pending_calls"}
        | {"group", "for_group", "value", "bid", "offer", "margin_ratio", "haircut"}
        | {"purchase_price", "initial_market_value", "initial_margin_value", "margin_excluded"}
        | {"return_date", "accrued_interest", "unpaid_distributions", "limits_rate", "oral"}
        | {"exposure_in_favour_of", "figure_requested_by", "statement_requested_by"}
        | {"reference_rates", "interim_dates", "discharged"}
        | {"requested_by", "consent", "special_event"}
    )
    readings = {
        "delivery-measure": ("margin-value", "market-value"),
        "independent-amount-reversal": ("signed", "floored"),
        "overtaken-call": ("as-settled", "lapsed", "literal", "dropped"),
        "both-negative": ("larger-debt", "higher-number"),
        "unlisted-cash": ("nil", "counted"),
        "unlisted-securities": ("nil", "counted"),
        "eleven-sharp": ("in-time", "late"),
        "surplus-ineligible": ("spoils", "disregarded"),
        "minimum-measure": ("amount-called", "market-value"),
        "empty-group": ("limits-apply", "returned"),
        "excess-mixed-group": ("no-right", "whole-group"),
        "substitute-measure": ("margin-value", "market-value"),
        "discharge-by": ("giver", "either", "both"),
        "discharge-scope": ("group", "overall"),
        "excess-basis": ("gross", "net"),
        "excess-measure": ("margin-value", "market-value"),
    }
    clauses = {
        "call": "1(1)",
        "independent_amount": "1(1)",
        "calculation": "1(2)",
        "net_exposure": "1(3) Net Exposure",
        "derivative": "1(3) Net Exposure (II)",
        "unmet_call": "1(3) Net Exposure (b)",
        "two_agents": "1(3) Net Exposure (c)",
        "repo": "1(3) Liabilities",
        "securities_loan": "1(3) Liabilities",
        "margin": "1(3) Liabilities",
        "valuation_date": "1(3) Valuation Date",
        "notification": "2(1)",
        "deadline": "2(2)",
        "composition": "2(3)",
        "interest": "2(4)",
        "limits": "2(6)",
        "return": "2(7)(a)",
        "substitution": "3(a)",
        "special_event": "3(b)",
    }

    # 1(1) General principles

    # The Recipient may call for Margin that covers the Adjusted Net Exposure.
    margin_call = exposure.margin_call
    call = exposure.call
    # A delivery must cover the call after Valuation Percentages.
    check_transfer = delivery.check_transfer
    margin_value = margin.margin_value
    valuation_percentage = margin.valuation_percentage
    # That is the Net Exposure, and the Independent Amounts either way.
    adjustment = exposure.adjustment
    adjusted = exposure.adjusted

    def exposure_is_floored(
        self, agreement: Agreement, group: Group, exposure: Decimal, adjustment: Decimal
    ) -> bool:
        """Only limb (I), on repos and loans, speaks of an excess "if there is one"."""
        types = {transaction.type for transaction in group.transactions}
        if not types or "derivative" in types:
            return False
        reverses = exposure * (exposure + adjustment) < ZERO
        return reverses and self.follows(agreement, "independent-amount-reversal", "floored")

    # It is worked out for each type of Transaction, unless the parties agree otherwise.
    groups_by_type = {
        "repo": "repos",
        "securities_loan": "securities_loans",
        "derivative": "derivatives",
    }
    covers = grouping.covers
    scope = grouping.scope
    groups = grouping.groups
    group_of = grouping.group_of
    named_group = grouping.named_group

    # 1(2) Calculation

    calculation_time = time(11)
    valuation_duties = duties.valuation_duties

    def default_agents(self, facts: ValuationDuties) -> list[Agent]:
        return list(PARTIES)

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=day, moment="time_of_calculation")

    # 1(3) Definitions

    # Net Exposure: (a) the sum for all the Transactions, (b) less any unmet call, and (c) half the
    # difference where two agents disagree.
    exposures = exposure.exposures
    count_pending_calls = unmet_calls.count_pending_calls
    two_agents = agents.two_agents
    reconciled = agents.reconciled
    # Liabilities: the Transactions, and the Margin that each party holds.
    count_transaction = liabilities.count_transaction
    count_loan = liabilities.count_loan
    count_repo = liabilities.count_repo
    count_distributions = liabilities.count_distributions
    repo_factors = liabilities.repo_factors
    margin_counted = exposure.margin_counted
    count_margin = margin.count_margin
    accrued_interest = margin.accrued_interest

    def acceptable(self, facts: Valuation, asset: Asset, holder: Party) -> bool:
        """Liabilities take in "any" Margin transferred, so what was received may count."""
        if margin.acceptable(self, facts, asset, holder):
            return True
        if isinstance(asset, CashMargin):
            return self.follows(facts.agreement, "unlisted-cash", "counted")
        if isinstance(asset, MarginSecurities):
            return self.follows(facts.agreement, "unlisted-securities", "counted")
        return False

    # Margin Ratio: as agreed, or else the cover with which the Transaction began.
    repo_ratio = liabilities.repo_ratio
    loan_ratio = liabilities.loan_ratio

    def agreed_ratio(self, transaction: Repo | SecuritiesLoan) -> Decimal | None:
        """Here "Haircut" is another name for the Margin Ratio."""
        return transaction.margin_ratio if transaction.haircut is None else transaction.haircut

    # Potential Final Settlement Amount, and Valuation Date.
    close_out_value = liabilities.close_out_value
    is_valuation_date = duties.is_valuation_date

    # 2(1) Notification

    may_notify_orally = True
    notify_by = duties.notify_by

    def entitled_to_figure(self, facts: ValuationDuties) -> list[Party]:
        return facts.figure_requested_by

    # 2(2) Transfer

    cut_off = time(11)
    transfer_deadline = deadline.transfer_deadline
    local = deadline.local

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        if self.reading(agreement, "eleven-sharp") == "late":
            return received < self.cut_off
        return received <= self.cut_off

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return business_day_after(agreement, received, 1 if in_time else 2)

    # 2(3) Composition of Margin

    # The caller's own Margin comes back first.
    margin_to_return = margin.margin_to_return
    earlier_margin = delivery.earlier_margin
    parts_delivered = delivery.parts_delivered

    # 2(4) Cash Margin

    eligible = margin.eligible
    has_become_ineligible = margin.has_become_ineligible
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
        if margin.securities_acceptable(self, facts, asset, holder):
            return True
        issue = facts.securities.get(asset.security)
        if issue is None or issue.issuer != "central_government" or not self.short_dated(issue):
            return False
        if holder not in facts.agreement.countries:
            cause = f"is required to tell whether {asset.security} is eligible under 2(5)(b)"
            raise missing("agreement", "countries", holder, cause=cause)
        return issue.country in facts.agreement.countries[holder]

    def short_dated(self, issue: Issue) -> bool:
        """An original maturity of five years at most, however little of it is left."""
        start, end = issue.issue_date, issue.maturity_date
        return (end.year, end.month, end.day) <= (start.year + 5, start.month, start.day)

    # 2(6) Exposure Threshold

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

    # (a) All of it goes back on full performance.
    margin_return = returns.margin_return
    is_discharged = returns.is_discharged
    has_performed = returns.has_performed
    groups_to_perform = returns.groups_to_perform

    # (b) For derivatives, so does any excess.

    def excess_margin(
        self, facts: MarginReturn, name: str, group: Group, giver: Party, working: Working
    ) -> Decimal:
        agreement, holder, clause = facts.agreement, other(giver), "2(7)(b)"
        kinds = {type(transaction) for transaction in group.transactions}
        if Derivative not in kinds and (kinds or name != "derivatives"):
            return ZERO
        if len(kinds) > 1 and not self.follows(agreement, "excess-mixed-group", "whole-group"):
            return ZERO

        plain = self.reading(agreement, "excess-measure") == "market-value"
        for item in group.margin:
            if item.held_by == holder and self.eligible(facts, item, holder):
                value = (
                    market_value(facts, item) if plain else self.margin_value(facts, item, holder)
                )
                working.add(clause, f"Margin {item.id} given by {giver}", value)

        if self.reading(agreement, "excess-basis") == "gross":
            group = replace(group, margin=[item for item in group.margin if item.held_by == giver])
        _, exposure = self.exposures(facts, group, Working())
        owed, threshold = owed_by(giver, exposure), self.threshold(agreement, holder)
        working.note(clause, f"Adjusted Net Exposure of {giver}", owed)
        label = f"To be kept covered, above the threshold of {threshold:,f}"
        working.add(clause, label, -max(owed - threshold, ZERO))
        excess = max(working.total(clause, "Excess Margin"), ZERO)
        return abs(self.above_minimum(agreement, owed_to(giver, excess), working))

    # 3 Margin Securities

    substitution = exchange.substitution
    exchange_value = exchange.exchange_value

    def free_of_consent(self, facts: Substitution) -> bool:
        return securities_for_securities(facts)

    # (b) A special event compels a substitution if either party asks.
    compelled = exchange.compelled
