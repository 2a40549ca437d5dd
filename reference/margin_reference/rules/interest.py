"""Interest on Cash Margin."""

from calendar import monthrange
from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal
from itertools import groupby
from typing import ClassVar

from ..model.agreement import Agreement
from ..model.answers import Payment, Payments
from ..model.errors import missing
from ..model.questions import Interest
from ..model.values import ONE, ZERO, other
from .annex import Annex
from .money import direction, rounded, total
from .working import Working, percent

DAYS_IN_YEAR = {"ACT/360": 360, "ACT/365": 365}


def month_end(month: date) -> date:
    return month.replace(day=monthrange(month.year, month.month)[1])


def latest(figures: dict[date, Decimal], day: date) -> Decimal | None:
    """The figure of the day itself, or else the last one before it."""
    known = [start for start in figures if start <= day]
    return figures[max(known)] if known else None


class InterestRules(Annex):
    #: Added to the reference rate where the parties have agreed no rate.
    default_spread: ClassVar[Decimal] = ZERO

    def interest_rate(self, facts: Interest, day: date) -> Decimal:
        agreed = facts.agreement.cash_interest
        if agreed and agreed.rate is not None:
            return agreed.rate
        fixing = latest({each.date: each.rate for each in facts.reference_rates}, day)
        if fixing is None:
            raise missing("reference_rates", cause=f"no fixing is given on or before {day}")
        if agreed and agreed.spread is not None:
            return fixing + agreed.spread
        return fixing + self.default_spread

    def default_payment_date(self, facts: Interest, day: date) -> date:
        """The month's end, or the first day before it on which the holder had to move Margin."""
        return min([month_end(day), *(each for each in facts.interim_dates if each > day)])

    def payment_date(self, facts: Interest, day: date) -> date:
        """When the interest for a day is paid."""
        if facts.agreement.interest_dates is None:
            return self.default_payment_date(facts, day)
        later = [each for each in facts.agreement.interest_dates if each > day]
        if not later:
            raise missing("agreement", "interest_dates", cause=f"no agreed date follows {day}")
        return min(later)

    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        """What is paid for a period; negative where the giver of the cash pays."""
        return accrued

    def has_floor(self, agreement: Agreement) -> bool:
        return self.payable_interest(agreement, -ONE) == ZERO

    def accrued_by_month(self, facts: Interest, paid_on: date) -> dict[date, Decimal]:
        """The interest of a whole agreed period, which starts on the agreed date before it."""
        balances = {each.from_: each.amount for each in facts.balances}
        earlier = [each for each in facts.agreement.interest_dates or [] if each < paid_on]
        day, months = max([min(balances), *earlier]), defaultdict[date, Decimal](Decimal)
        while day < paid_on:
            if balance := latest(balances, day):
                yearly = balance * self.interest_rate(facts, day)
                months[day.replace(day=1)] += yearly / DAYS_IN_YEAR[facts.day_count]
            day += timedelta(days=1)
        return months

    def after_other_months(
        self, facts: Interest, paid_on: date, accrued: Decimal, working: Working
    ) -> Decimal:
        """The month's share of a floored period that runs over several months.

        A negative month uses up the interest of the months before it, the latest first. What is
        left of it comes off the months that follow. So the shares add up to the one payment.
        """
        shares, negative = self.accrued_by_month(facts, paid_on), ZERO
        if len(shares) < 2:
            return accrued
        clause, whole = self.clauses["interest"], total(shares.values())
        working.note(clause, f"All {len(shares)} months of the period to {paid_on}", whole)
        for month in [*reversed(shares), *shares]:
            left = shares[month] + negative
            shares[month], negative = max(left, ZERO), min(left, ZERO)
        working.add(clause, "Set off against its other months", shares[facts.month] - accrued)
        return working.total(clause, "This month's share of the payment")

    def interest(self, facts: Interest, working: Working) -> Payments:
        clause = self.clauses["interest"]
        balances = {each.from_: each.amount for each in facts.balances}
        periods: dict[date, list[tuple[date, Decimal, Decimal]]] = defaultdict(list)
        for number in range(1, month_end(facts.month).day + 1):
            day = facts.month.replace(day=number)
            if balance := latest(balances, day):
                rate = self.interest_rate(facts, day)
                periods[self.payment_date(facts, day)].append((day, balance, rate))

        payments = []
        for paid_on, accruals in periods.items():
            working.start()
            for (balance, rate), run in groupby(accruals, key=lambda accrual: accrual[1:]):
                days = [day for day, _, _ in run]
                label = f"{len(days)} day(s) from {days[0]}: {balance:,f} at {percent(rate)}"
                working.add(
                    clause, label, balance * rate * len(days) / DAYS_IN_YEAR[facts.day_count]
                )
            accrued = working.total(clause, "Interest for the period")
            if facts.agreement.interest_dates and self.has_floor(facts.agreement):
                accrued = self.after_other_months(facts, paid_on, accrued, working)
            amount = rounded(self.payable_interest(facts.agreement, accrued), facts.currency)
            if amount:
                payee = other(facts.held_by) if amount > ZERO else facts.held_by
                working.note(clause, f"Payable to {payee} on {paid_on}", abs(amount))
                payment = {**direction(payee), "date": paid_on, "amount": abs(amount)}
                payments.append(Payment.model_validate(payment))
            else:
                working.note(clause, "Nothing is payable for the period")
        if not periods:
            working.note(clause, "No cash was held in the month")
        return Payments(payments=payments)
