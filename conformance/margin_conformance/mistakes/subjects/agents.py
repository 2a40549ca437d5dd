"""Who calculates, when and for whom, and what follows where two agents differ."""

from datetime import date, time
from decimal import Decimal

from margin_reference.model.agreement import Agent, Agreement
from margin_reference.model.answers import AsOf
from margin_reference.model.questions import TwoAgents, ValuationDuties
from margin_reference.model.values import PARTIES, Party, other
from margin_reference.rules.edition import Edition

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, czech, each, ema, vm

SUBJECT = Subject()
DUTIES = "valuation_duties"

SUBJECT.ignored(
    "valuation-dates-ignored",
    "Values on every Business Day although other dates are agreed",
    each("1(4) 1(3) -", "makes the agreed dates the Valuation Dates"),
    "valuation_dates",
)


@SUBJECT.misreading(
    "designated-agent-ignored",
    Family.IGNORED,
    "Ignores the designation of a Valuation Agent",
    each("1(3) 1(2) 1(2)", "has the person designated calculate"),
    "valuation_agents",
)
def designation_ignored(params: Json) -> None:
    del params["agreement"]["valuation_agents"]
    if "date" in params:
        params.setdefault("exposure_in_favour_of", "A")


@SUBJECT.misreading(
    "payer-as-agent",
    Family.SIDES,
    "Makes the party that owes Margin the Valuation Agent by default",
    each("1(3) - 1(2)", "names the party that receives it"),
    "exposure_in_favour_of",
)
def payer_as_agent(params: Json) -> None:
    params["exposure_in_favour_of"] = other(params["exposure_in_favour_of"] or "B")


@SUBJECT.rule(
    "recipient-as-sole-agent",
    Family.EDITION,
    "Makes the Recipient the only Valuation Agent by default, as the other annexes do",
    cba("1(2)", "has each party calculate"),
    DUTIES,
)
class RecipientAsSoleAgent(Edition):
    def default_agents(self, facts: ValuationDuties) -> list[Agent]:
        return [facts.exposure_in_favour_of or "A"]


@SUBJECT.rule(
    "values-of-the-day",
    Family.EDITION,
    "Takes values at the close of the Valuation Date, as ema-2020 does",
    cba("1(3)", "takes them at the time of calculation")
    | vm("1(2)", "takes them at the end of the Business Day before"),
    DUTIES,
)
class ValuesOfTheDay(Edition):
    def values_as_of(self, agreement: Agreement, day: date) -> AsOf:
        return AsOf(date=day, moment="close_of_business")


@SUBJECT.rule(
    "calculation-by-eleven",
    Family.EDITION,
    "Requires the calculation by 11:00, as the Czech annexes do",
    ema("1(3)", "sets no time for it"),
    DUTIES,
)
class CalculationByEleven(Edition):
    calculation_time = time(11)


@SUBJECT.rule(
    "notified-unasked",
    Family.EDITION,
    "Requires the figure to be notified unasked, as the other annexes do",
    cba("2(1)", "requires it only on request"),
    DUTIES,
)
class NotifiedUnasked(Edition):
    def entitled_to_figure(self, facts: ValuationDuties) -> list[Party]:
        return list(PARTIES)


SUBJECT.ignored(
    "statement-request-ignored",
    "Gives no statement to a party that asks for one",
    each("2(1) 2(1) 2(1)", "requires it on request"),
    "statement_requested_by",
)


def both_calculate(facts: TwoAgents) -> bool:
    return len(facts.agreement.valuation_agents or PARTIES) > 1


@SUBJECT.rule(
    "own-figures-averaged",
    Family.SIDES,
    "Averages the two agents' figures as if both were signed from Party A's side",
    czech("1(3)", "takes half their difference, since each is signed from its own side"),
    "two_agents",
)
class OwnFiguresAveraged(Edition):
    def reconciled(self, facts: TwoAgents) -> Decimal:
        mean = (facts.own_figures.A + facts.own_figures.B) / 2
        return mean if both_calculate(facts) else super().reconciled(facts)


@SUBJECT.rule(
    "difference-not-halved",
    Family.MISREAD,
    "Takes the whole difference between the two agents' figures",
    czech("1(3)", "takes half of it"),
    "two_agents",
)
class DifferenceNotHalved(Edition):
    def reconciled(self, facts: TwoAgents) -> Decimal:
        return super().reconciled(facts) * (2 if both_calculate(facts) else 1)


@SUBJECT.rule(
    "second-agent-ignored",
    Family.IGNORED,
    "Takes Party A's figure where both parties calculate",
    czech("1(3)", "takes half the difference between the two"),
    "two_agents",
)
class SecondAgentIgnored(Edition):
    def reconciled(self, facts: TwoAgents) -> Decimal:
        return facts.own_figures.A if both_calculate(facts) else super().reconciled(facts)
