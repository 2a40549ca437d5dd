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
from ..rules.business_days import business_day_after
from ..rules.edition import Edition
from ..rules.market import market_value
from ..rules.money import owed_by, owed_to
from ..rules.scope import Group
from ..rules.substitution import securities_for_securities
from ..rules.two_agents import TwoAgentRules
from ..rules.unmet_calls import UnmetCallRules
from ..rules.working import Working


class CbaMargin(UnmetCallRules, TwoAgentRules, Edition):
    zone = ZoneInfo("Europe/Prague")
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
    lacks = frozenset(
        {"notification_time", "negative_interest", "resolution_time"}
        | {"ineligibility_notice_days", "margin_offset"}
        | {"affected", "independent", "ineligible_from", "legally_eligible"}
        | {"chosen_time"}
    )

    # 1(1) General principles

    groups_by_type = {
        "repo": "repos",
        "securities_loan": "securities_loans",
        "derivative": "derivatives",
    }

    def exposure_is_floored(
        self, agreement: Agreement, group: Group, exposure: Decimal, adjustment: Decimal
    ) -> bool:
        """Only limb (I), on repos and loans, speaks of an excess "if there is one"."""
        types = {transaction.type for transaction in group.transactions}
        if not types or "derivative" in types:
            return False
        reverses = exposure * (exposure + adjustment) < ZERO
        return reverses and self.follows(agreement, "independent-amount-reversal", "floored")

    # 1(2) Calculation

    calculation_time = time(11)

    def default_agents(self, facts: ValuationDuties) -> list[Agent]:
        return list(PARTIES)

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=day, moment="time_of_calculation")

    # 1(3) Definitions

    def agreed_ratio(self, transaction: Repo | SecuritiesLoan) -> Decimal | None:
        """Here "Haircut" is another name for the Margin Ratio."""
        return transaction.margin_ratio if transaction.haircut is None else transaction.haircut

    def acceptable(self, facts: Valuation, asset: Asset, holder: Party) -> bool:
        """Liabilities take in "any" Margin transferred, so what was received may count."""
        if super().acceptable(facts, asset, holder):
            return True
        if isinstance(asset, CashMargin):
            return self.follows(facts.agreement, "unlisted-cash", "counted")
        if isinstance(asset, MarginSecurities):
            return self.follows(facts.agreement, "unlisted-securities", "counted")
        return False

    # 2(1) Notification

    may_notify_orally = True

    def entitled_to_figure(self, facts: ValuationDuties) -> list[Party]:
        return facts.figure_requested_by

    # 2(2) Transfer

    cut_off = time(11)

    def meets_cut_off(self, agreement: Agreement, received: time) -> bool:
        if self.reading(agreement, "eleven-sharp") == "late":
            return received < self.cut_off
        return received <= self.cut_off

    def due_date(self, agreement: Agreement, received: date, in_time: bool) -> date:
        return business_day_after(agreement, received, 1 if in_time else 2)

    # 2(4) Cash Margin

    default_spread = Decimal("-0.0010")

    # 2(5) Margin Securities

    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        if super().securities_acceptable(facts, asset, holder):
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

    # 2(7)(b) Return of excess Margin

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

    def free_of_consent(self, facts: Substitution) -> bool:
        return securities_for_securities(facts)
