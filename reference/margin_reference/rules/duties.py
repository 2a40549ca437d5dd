"""Who calculates the exposure, when, and who must be told."""

from abc import ABC, abstractmethod
from datetime import date, datetime, time
from typing import ClassVar

from ..model.agreement import Agent, Agreement
from ..model.answers import AsOf, Duties
from ..model.errors import missing
from ..model.questions import ValuationDuties
from ..model.values import PARTIES, Party
from .annex import Annex
from .business_days import is_business_day
from .working import Working


class DutyRules(Annex, ABC):
    #: The time of day by which to calculate, if the annex sets one.
    calculation_time: ClassVar[time | None] = None
    #: Whether the annex lets the figure be told by word of mouth, if it says.
    may_notify_orally: ClassVar[bool | None] = None

    def is_valuation_date(self, agreement: Agreement, day: date) -> bool:
        if agreement.valuation_dates is not None:
            return day in agreement.valuation_dates
        return is_business_day(agreement, day)

    def default_agents(self, facts: ValuationDuties) -> list[Agent]:
        """The party that is entitled to Margin."""
        if facts.exposure_in_favour_of is None:
            cause = "is required where no Valuation Agent is designated"
            raise missing("exposure_in_favour_of", cause=cause)
        return [facts.exposure_in_favour_of]

    @abstractmethod
    def values_as_of(self, agreement: Agreement, day: date) -> AsOf: ...

    def entitled_to_figure(self, facts: ValuationDuties) -> list[Party]:
        return list(PARTIES)

    def notify_by(self, day: date) -> date | None:
        return None

    def valuation_duties(self, facts: ValuationDuties, working: Working) -> Duties:
        agreement, day, clause = facts.agreement, facts.date, self.clauses["calculation"]
        if not self.is_valuation_date(agreement, day):
            working.note(self.clauses["valuation_date"], f"{day} is not a Valuation Date")
            return Duties.model_validate({"is_valuation_date": False})
        agents = agreement.valuation_agents or self.default_agents(facts)
        as_of = self.values_as_of(agreement, day)
        if facts.chosen_time is not None:
            as_of = AsOf(date=as_of.date, moment="chosen_time")
        # A sole agent does not report to itself.
        others = [party for party in PARTIES if agents != [party]]
        notify = [party for party in others if party in self.entitled_to_figure(facts)]
        by = self.calculation_time
        working.note(self.clauses["valuation_date"], f"{day} is a Valuation Date")
        working.note(clause, f"Valuation Agent: {' and '.join(agents)}".replace("_", " "))
        working.note(clause, f"Values: {as_of.moment.replace('_', ' ')} on {as_of.date}")
        working.note(
            self.clauses["notification"], f"To be told: {' and '.join(notify) or 'nobody'}"
        )
        return Duties(
            is_valuation_date=True,
            valuation_agents=agents,
            values_as_of=as_of,
            calculate_by=None if by is None else datetime.combine(day, by, self.zone),
            notify=notify,
            notify_by=self.notify_by(day),
            statement_to=[party for party in others if party in facts.statement_requested_by],
            may_notify_orally=self.may_notify_orally,
        )
