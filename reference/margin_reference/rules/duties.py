"""Who calculates the exposure, when, and who must be told."""

from datetime import date, datetime
from typing import TYPE_CHECKING

from ..model.agreement import Agent, Agreement
from ..model.answers import AsOf, Duties
from ..model.errors import missing
from ..model.questions import ValuationDuties
from ..model.values import PARTIES, Party
from .agreed_days import moved
from .business_days import is_business_day
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def is_valuation_date(edition: "Edition", agreement: Agreement, day: date) -> bool:
    if agreement.valuation_dates is not None:
        return any(moved(agreement, each) == day for each in agreement.valuation_dates)
    return is_business_day(agreement, day)


def default_agents(edition: "Edition", facts: ValuationDuties) -> list[Agent]:
    """The party that is entitled to Margin."""
    if facts.exposure_in_favour_of is None:
        cause = "is required where no Valuation Agent is designated"
        raise missing("exposure_in_favour_of", cause=cause)
    return [facts.exposure_in_favour_of]


def entitled_to_figure(edition: "Edition", facts: ValuationDuties) -> list[Party]:
    return list(PARTIES)


def notify_by(edition: "Edition", day: date) -> date | None:
    return None


def valuation_duties(edition: "Edition", facts: ValuationDuties, working: Working) -> Duties:
    agreement, day, clause = facts.agreement, facts.date, edition.cite("calculation")
    if not edition.is_valuation_date(agreement, day):
        working.note(edition.cite("valuation_date"), f"{day} is not a Valuation Date")
        return Duties.model_validate({"is_valuation_date": False})
    agents = agreement.valuation_agents or edition.default_agents(facts)
    as_of = edition.values_as_of(agreement, day)
    if facts.chosen_time is not None:
        as_of = AsOf(date=as_of.date, moment="chosen_time")
    # A sole agent does not report to itself.
    others = [party for party in PARTIES if agents != [party]]
    notify = [party for party in others if party in edition.entitled_to_figure(facts)]
    by = edition.calculation_time
    working.note(edition.cite("valuation_date"), f"{day} is a Valuation Date")
    working.note(clause, f"Valuation Agent: {' and '.join(agents)}".replace("_", " "))
    working.note(clause, f"Values: {as_of.moment.replace('_', ' ')} on {as_of.date}")
    working.note(edition.cite("notification"), f"To be told: {' and '.join(notify) or 'nobody'}")
    return Duties(
        is_valuation_date=True,
        valuation_agents=agents,
        values_as_of=as_of,
        calculate_by=None if by is None else datetime.combine(day, by, edition.zone),
        notify=notify,
        notify_by=edition.notify_by(day),
        statement_to=[party for party in others if party in facts.statement_requested_by],
        may_notify_orally=edition.may_notify_orally,
    )
