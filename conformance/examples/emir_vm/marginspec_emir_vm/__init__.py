"""Variation margin under Commission Delegated Regulation (EU) 2016/2251.

An example on the text of January 2019. It is no compliance check.
"""

from datetime import date, datetime, time
from decimal import Decimal
from typing import TypeVar, cast
from zoneinfo import ZoneInfo

from margin_reference.model.agreement import Agent, Agreement
from margin_reference.model.answers import AsOf, Deadline, Resolution
from margin_reference.model.errors import missing
from margin_reference.model.margin import Asset, Cash, Securities
from margin_reference.model.questions import (
    Dispute,
    MarginCall,
    Question,
    TransferDeadline,
    Valuation,
    ValuationDuties,
)
from margin_reference.model.transactions import Transaction
from margin_reference.model.values import ONE, PARTIES, ZERO, Party, other
from margin_reference.rules import duties, exposure, liabilities, limits, margin
from margin_reference.rules.business_days import (
    business_day_after,
    business_day_before,
    is_business_day,
)
from margin_reference.rules.contents import offered
from margin_reference.rules.disputes import common_ground
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import converted, price_of
from margin_reference.rules.money import transfer
from margin_reference.rules.working import Working

from .declarations import Contract, DisputedAmount, Procedures, Security

Asked = TypeVar("Asked", bound=Question)


def _stated(facts: Valuation, asset: Securities) -> Security:
    security = cast(Security, price_of(facts, asset.security))
    if security.asset_class is None:
        cause = "is required, and this example values only government bonds and equities"
        raise missing("prices", asset.security, "asset_class", cause=cause)
    return security


class EmirVm(Edition):
    """Read it beside the Regulation. `name = module.name` takes a shared rule from that module."""

    zone = ZoneInfo("Europe/Brussels")
    extends = (Procedures, Contract, Security, DisputedAmount)
    questions = ("valuation_duties", "margin_call", "transfer_deadline", "dispute")
    elections = {
        "calendars": offered("9", "The Regulation names none, so they must be stated"),
        "holidays": offered("9"),
        "time_zones": offered("9"),
        "two_business_days": offered("12"),
        "pegged_currencies": offered("21"),
        "minimum_transfer_amount": offered("25"),
        "agreed_currencies": offered("II"),
    }
    facts = frozenset(
        {"transactions", "value", "entry_value", "entered_at", "margin", "exchange_rates"}
        | {"prices", "asset_class", "credit_quality_step", "short_term_assessment"}
        | {"years_to_maturity", "tied_to", "due_date", "euro_rate"}
    )
    readings = {
        "undisputed-minimum": ("applies", "waived"),
        "excessive-minimum": ("capped", "void"),
        "contract-currency": ("not-agreed", "agreed"),
    }
    clauses = {
        "calculation": "9(1)",
        "valuation_date": "9(1)",
        "notification": "9",
        "call": "10",
        "net_exposure": "10",
        "derivative": "10",
        "margin": "10",
        "limits": "25",
    }

    # Article 4 Eligible collateral

    def acceptable(self, facts: Valuation, asset: Asset, holder: Party) -> bool:
        """Cash will do in any currency."""
        return isinstance(asset, Cash) or self.securities_acceptable(facts, asset, holder)

    def securities_acceptable(self, facts: Valuation, asset: Securities, holder: Party) -> bool:
        security = _stated(facts, asset)
        if security.asset_class == "main_index_equity":
            return security.tied_to != other(holder)
        return security.asset_class == "government_bond"

    # Article 9 Frequency of calculation and determination of the calculation date

    valuation_duties = duties.valuation_duties
    is_valuation_date = duties.is_valuation_date

    def default_agents(self, facts: ValuationDuties) -> list[Agent]:
        return list(PARTIES)

    def entitled_to_figure(self, facts: ValuationDuties) -> list[Party]:
        return []

    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=business_day_before(agreement, day), moment="close_of_business")

    def in_netting_set(self, facts: Valuation, contract: Contract) -> bool:
        """9(3): all of the previous business day counts, or across time zones only until 16:00."""
        if contract.entered_at is None:
            return True
        stated = cast(Procedures, facts.agreement).time_zones
        zones = [ZoneInfo(stated[party]) if party in stated else self.zone for party in PARTIES]
        day = business_day_before(facts.agreement, facts.valuation_date)
        first, second = sorted(datetime.combine(day, time(16), zone) for zone in zones)
        if first.utcoffset() == second.utcoffset():
            return contract.entered_at.astimezone(first.tzinfo).date() <= day
        return contract.entered_at < first

    # Article 10 Calculation of variation margin

    default_scope = "all"
    groups_by_type = {"derivative": "all"}
    exposure_term = "Variation margin to be collected"
    margin_call = exposure.margin_call
    count_margin = margin.count_margin

    def count_transaction(self, facts: Valuation, item: Transaction, working: Working) -> None:
        contract = cast(Contract, item)
        if not self.in_netting_set(facts, contract):
            working.note("9(3)", f"Derivative {contract.id} is too new to count")
            return
        liabilities.count_transaction(self, facts, contract, working)
        if contract.entry_value:
            working.add("10", f"Less the value of {contract.id} on entry", -contract.entry_value)

    # Article 12 Provision of variation margin

    def transfer_deadline(self, facts: TransferDeadline, working: Working) -> Deadline:
        """There is no cut-off: the hour of the call does not matter."""
        agreement, day = cast(Procedures, facts.agreement), self.local(facts.received_at).date()
        if not is_business_day(agreement, day):
            day = business_day_after(agreement, day)
        working.note("12(1)", f"The calculation date is {day:%A %Y-%m-%d}")
        due = business_day_after(agreement, day, 2) if agreement.two_business_days else day
        working.note("12(1)", f"Due on {due:%A %Y-%m-%d}")
        return Deadline(due_date=due)

    def dispute(self, facts: Dispute, working: Working) -> Resolution:
        facts = self.with_limits_in_force(facts, None, working)
        agreement, undisputed = facts.agreement, common_ground(facts)
        working.note("12(3)", "The part that is not disputed", undisputed)
        if self.reading(agreement, "undisputed-minimum") == "applies":
            undisputed = self.above_minimum(agreement, undisputed, working)
        moves = transfer(undisputed, agreement.base_currency)
        return Resolution.model_validate(
            {"undisputed": moves, "undisputed_by": facts.due_date if moves else None}
        )

    # Article 21 Calculation of the adjusted value of collateral

    def valuation_percentage(self, facts: Valuation, asset: Asset) -> Decimal:
        if isinstance(asset, Cash):
            return ONE
        return ONE - self.haircut(facts, asset) - self.currency_haircut(facts, asset)

    def is_pegged(self, agreement: Agreement, currency: str) -> bool:
        return currency in cast(Procedures, agreement).pegged_currencies

    # Article 25 Minimum transfer amount

    cap_in_euros = Decimal(500_000)
    above_minimum = limits.above_minimum
    exceeds_minimum = limits.exceeds_minimum

    def cap(self, facts: Question) -> Decimal:
        if isinstance(facts, Valuation):
            return converted(facts, self.cap_in_euros, "EUR")
        if facts.agreement.base_currency == "EUR":
            return self.cap_in_euros
        if (rate := cast(DisputedAmount, facts).euro_rate) is None:
            raise missing("euro_rate", cause="is required to hold the minimum against its cap")
        return self.cap_in_euros * rate

    def with_limits_in_force(self, facts: Asked, group: str | None, working: Working) -> Asked:
        """The same facts, with no minimum above the cap."""
        agreement, lawful = facts.agreement, {}
        for party, minimum in agreement.minimum_transfer_amount.items():
            lawful[party] = minimum
            if minimum and minimum > (cap := self.cap(facts)):
                capped = self.reading(agreement, "excessive-minimum") == "capped"
                lawful[party] = cap if capped else ZERO
                label = f"The minimum of {minimum:,f} for {party} is above the cap, and counts as"
                working.note("25(1)", label, lawful[party])
        amended = agreement.amended(minimum_transfer_amount=lawful)
        return facts.model_copy(update={"agreement": amended})

    # Annex II Haircuts

    #: Table 1, first column: up to one year, up to five years, and longer.
    step_1 = (Decimal("0.005"), Decimal("0.02"), Decimal("0.04"))
    steps_2_and_3 = (Decimal("0.01"), Decimal("0.03"), Decimal("0.06"))
    lower_steps = Decimal("0.15")
    #: Table 2, first column: step 1, and any other.
    short_term = (Decimal("0.005"), Decimal("0.01"))
    equities = Decimal("0.15")
    currency_mismatch = Decimal("0.08")

    def haircut(self, facts: Valuation, asset: Securities) -> Decimal:
        security = _stated(facts, asset)
        if security.asset_class != "government_bond":
            return self.equities
        step, years = security.credit_quality_step, security.years_to_maturity
        if step is None:
            raise missing("prices", asset.security, "credit_quality_step", cause="is required")
        if security.short_term_assessment:
            return self.short_term[0] if step == 1 else self.short_term[1]
        if step >= 4:
            return self.lower_steps
        if years is None:
            raise missing("prices", asset.security, "years_to_maturity", cause="is required")
        short, medium, long = self.step_1 if step == 1 else self.steps_2_and_3
        if years <= 1:
            return short
        return medium if years <= 5 else long

    def currency_haircut(self, facts: Valuation, asset: Securities) -> Decimal:
        agreement = cast(Procedures, facts.agreement)
        currency = price_of(facts, asset.security).currency
        if currency == agreement.base_currency or currency in agreement.agreed_currencies:
            return ZERO
        if self.is_pegged(agreement, currency):
            return ZERO
        contracts = cast(list[Contract], cast(MarginCall, facts).transactions)
        in_a_contract = any(
            each.currency == currency and self.in_netting_set(facts, each) for each in contracts
        )
        if in_a_contract and self.reading(agreement, "contract-currency") == "agreed":
            return ZERO
        return self.currency_mismatch
