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
from ...rules.business_days import business_day_after
from ...rules.edition import Edition
from ...rules.ineligibility import IneligibilityRules
from ...rules.interest import month_end
from ...rules.margin import with_interest_netted
from ...rules.market import market_value
from ...rules.money import rounded
from ...rules.scope import Group
from ...rules.working import Working
from .dispute_resolution import DisputeResolution


class Ema2020(Edition, IneligibilityRules, DisputeResolution):
    zone = ZoneInfo("Europe/Brussels")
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
    lacks = frozenset(
        {"transfer_date", "ineligibility_notice_days", "margin_offset"}
        | {"bid", "offer", "affected", "independent", "legally_eligible", "interim_dates"}
        | {"replacement_date", "reinstatement_requested", "eligible_again", "rescinded_on"}
        | {"oral", "chosen_time", "rescinded_part", "rescinded_orally"}
    )

    def objections(self, facts: Question) -> Iterator[Problem]:
        yield from super().objections(facts)
        if len(facts.agreement.valuation_agents or []) > 1:
            cause = "Section 1(3) provides for one Valuation Agent"
            yield Problem("not_in_edition", ("agreement", "valuation_agents"), cause)
        for index, item in enumerate(facts.transactions if isinstance(facts, MarginCall) else []):
            if isinstance(item, SecuritiesLoan) and item.haircut is not None:
                cause = "Section 1(4) defines a Haircut for repos only"
                yield Problem("not_in_edition", ("transactions", index, "haircut"), cause)

    # 1(2) Scope

    groups_by_type = {
        "repo": "repos",
        "securities_loan": "securities_loans",
        "derivative": "derivatives",
        "deposit": "deposits_and_loans",
    }

    # 1(4) Definitions

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=day, moment="close_of_business")

    def margin_counted(self, group: Group, working: Working) -> list[Margin]:
        """Net Exposure (III): the lots that one party holds in one currency are one debt."""
        margin, clause = super().margin_counted(group, working), self.clauses["margin"]
        return with_interest_netted(margin, clause, working)

    def accrued_interest(self, facts: Valuation, cash: CashMargin) -> Decimal:
        """Net Exposure (III): interest stands beside the Margin Value, so no percentage applies."""
        agreement = facts.agreement
        if cash.accrued_interest >= ZERO:
            return cash.accrued_interest
        if agreement.negative_interest and self.reading(agreement, "negative-accrual") == "signed":
            return cash.accrued_interest
        return ZERO

    def repo_factors(self, facts: Valuation, repo: Repo) -> tuple[Decimal, Decimal]:
        """Liabilities (II)(a): limb (ii) where there is a Haircut, and otherwise limb (i)."""
        if repo.haircut is not None:
            return ONE, repo.haircut
        ratio = self.repo_ratio(repo)
        return ratio, ratio if self.reading(facts.agreement, "ratio-reach") == "both" else ONE

    # 2(2) Transfer timing

    cut_off = time(12)

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        return received < (agreement.notification_time or self.cut_off)

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return received if in_time else business_day_after(agreement, received)

    # 2(3)(b) Non-eligible Margin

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

    def returnable(self, facts: Ineligibility, in_force: bool) -> bool:
        if in_force or self.takes_effect(facts) is None:
            return in_force
        return self.follows(facts.agreement, "early-return", "from-notice")

    def ineligibility(self, facts: Ineligibility, working: Working) -> Standing:
        """The zero value does not hold for a close-out under the General Provisions."""
        standing = super().ineligibility(facts, working)
        value = rounded(market_value(facts, facts.item), facts.agreement.base_currency)
        working.note("2(3)(b)", "Market Value on a close-out", value)
        return standing.model_copy(update={"close_out_value": value})

    # 2(4) Cash Margin

    def default_payment_date(self, facts: Interest, day: date) -> date:
        return business_day_after(facts.agreement, month_end(day), 2)

    def payable_interest(self, agreement: Agreement, accrued: Decimal) -> Decimal:
        """The floor is on the period's total, not on each day."""
        return accrued if agreement.negative_interest else max(accrued, ZERO)

    # 3 Substitution

    def substitution(self, facts: Substitution, working: Working) -> Exchange:
        exchange = super().substitution(facts, working)
        if exchange.required:
            return exchange  # Section 4 says nothing of cost or timing
        terms = {"cost_borne_by": other(facts.item.held_by), "simultaneous": True}
        return exchange.model_copy(update=terms)
