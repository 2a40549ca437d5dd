"""The base of every edition."""

from datetime import date, time
from decimal import Decimal
from typing import ClassVar

from ..model.agreement import Agreement, Scope
from ..model.answers import AsOf
from ..model.questions import Ineligibility, Notice
from ..model.values import ZERO
from . import (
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
from . import ineligibility as notices
from . import interest as cash
from . import scope as grouping
from . import substitution as exchange
from . import two_agents as agents
from .annex import Annex


class Edition(Annex):
    """Each shared rule is a plain function in the module named beside it.

    An edition names the ones that it uses under its own clauses, and writes out the rest.
    """

    default_scope: ClassVar[Scope] = "by_type"
    #: The types of Transaction that the annex covers, each with its default group.
    groups_by_type: ClassVar[dict[str, str]]
    scope = grouping.scope
    covers = grouping.covers
    named_group = grouping.named_group
    group_of = grouping.group_of
    groups = grouping.groups

    agreed_ratio = liabilities.agreed_ratio
    repo_ratio = liabilities.repo_ratio
    loan_ratio = liabilities.loan_ratio
    repo_factors = liabilities.repo_factors
    close_out_value = liabilities.close_out_value
    count_transaction = liabilities.count_transaction
    count_repo = liabilities.count_repo
    count_loan = liabilities.count_loan
    count_distributions = liabilities.count_distributions

    securities_acceptable = margin.securities_acceptable
    acceptable = margin.acceptable
    has_become_ineligible = margin.has_become_ineligible
    eligible = margin.eligible
    valuation_percentage = margin.valuation_percentage
    margin_value = margin.margin_value
    margin_to_return = margin.margin_to_return
    accrued_interest = margin.accrued_interest
    count_margin = margin.count_margin

    exposure_term = "Net Exposure"
    margin_call = exposure.margin_call
    exposures = exposure.exposures
    margin_counted = exposure.margin_counted
    exposure_is_floored = exposure.exposure_is_floored
    adjustment = exposure.adjustment
    adjusted = exposure.adjusted
    call = exposure.call
    reconciled = agents.reconciled

    threshold = limits.threshold
    minimum = limits.minimum
    exceeds_minimum = limits.exceeds_minimum
    above_threshold = limits.above_threshold
    above_minimum = limits.above_minimum
    callable_amount = limits.callable_amount
    terms_for = limits.terms_for
    with_limits_in_force = agreed_limits.with_limits_in_force
    rounded_as_agreed = agreed_limits.rounded_as_agreed

    #: The time of day by which to calculate, if the annex sets one.
    calculation_time: ClassVar[time | None] = None
    #: Whether the annex lets the figure be told by word of mouth, if it says.
    may_notify_orally: ClassVar[bool | None] = None
    is_valuation_date = duties.is_valuation_date
    default_agents = duties.default_agents
    entitled_to_figure = duties.entitled_to_figure
    notify_by = duties.notify_by
    valuation_duties = duties.valuation_duties

    #: The annex's own cut-off, in its own zone.
    cut_off: ClassVar[time]
    local = deadline.local
    transfer_deadline = deadline.transfer_deadline

    earlier_margin = delivery.earlier_margin
    parts_delivered = delivery.parts_delivered
    check_transfer = delivery.check_transfer

    #: Added to the reference rate where the parties have agreed no rate.
    default_spread: ClassVar[Decimal] = ZERO
    interest_rate = cash.interest_rate
    default_payment_date = cash.default_payment_date
    payment_date = cash.payment_date
    payable_interest = cash.payable_interest
    has_floor = cash.has_floor
    accrued_by_month = cash.accrued_by_month
    after_other_months = cash.after_other_months
    interest = cash.interest

    implied_date = notices.implied_date
    takes_effect = notices.takes_effect
    notice_in_force = notices.notice_in_force
    reinstated_value = notices.reinstated_value
    returnable = notices.returnable

    free_of_consent = exchange.free_of_consent
    exchange_value = exchange.exchange_value
    compelled = exchange.compelled
    substitution = exchange.substitution

    groups_to_perform = returns.groups_to_perform
    has_performed = returns.has_performed
    is_discharged = returns.is_discharged
    excess_margin = returns.excess_margin
    margin_return = returns.margin_return

    # No two annexes agree on these, so an edition that needs one must write it.

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        """The moment whose values are used on a Valuation Date."""
        raise NotImplementedError

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        """Whether a call received at this local time on a Business Day is in time."""
        raise NotImplementedError

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        """The last day on which to meet a call."""
        raise NotImplementedError

    def effective_date(self, facts: Ineligibility, notice: Notice, stated: date) -> date | None:
        """When a reasoned and dated notice from the holder takes effect, if it ever does."""
        raise NotImplementedError
