"""Disputes over the calculation."""

from datetime import date, timedelta
from decimal import Decimal

from margin_reference.editions.ema_2020 import Ema2020
from margin_reference.model.questions import Dispute
from margin_reference.rules.money import mean, total

from ...suite.cases import Json
from ..mistake import Family, Subject, each, ema

SUBJECT = Subject()
DISPUTE = "5 - 1(3)"


@SUBJECT.misreading(
    "dispute-stops-everything",
    Family.MISREAD,
    "Moves nothing while a figure is disputed",
    each(DISPUTE, "has the part that is not disputed transferred"),
    "dispute",
)
def stops_everything(params: Json) -> None:
    params["disputing_figure"] = "0"


@SUBJECT.misreading(
    "disputed-call-paid-in-full",
    Family.IGNORED,
    "Has the agent's whole figure transferred despite a dispute",
    each(DISPUTE, "moves only the part that is not disputed"),
    "dispute",
)
def paid_in_full(params: Json) -> None:
    params["disputing_figure"] = params["agent_figure"]


@SUBJECT.misreading(
    "opposite-figures-overlap",
    Family.SIDES,
    "Finds an undisputed amount where the two figures favour different parties",
    each(DISPUTE, "moves only what both parties accept"),
    "dispute",
)
def opposite_figures_overlap(params: Json) -> None:
    figure = Decimal(params["disputing_figure"]).copy_sign(Decimal(params["agent_figure"]))
    params["disputing_figure"] = f"{figure:f}"


@SUBJECT.rule(
    "outer-quotations-dropped",
    Family.ISDA,
    "Drops the highest and lowest quotations before averaging",
    ema("5", "averages them all"),
    "quotations",
)
class OuterQuotationsDropped(Ema2020):
    def recalculated(self, facts: Dispute) -> Decimal:
        inner = sorted(facts.quotations)[1:-1]
        return mean(inner) if inner else super().recalculated(facts)


@SUBJECT.rule(
    "quotations-over-four",
    Family.MISREAD,
    "Divides by four even where there are fewer quotations",
    ema("5", "averages those that there are"),
    "quotations",
)
class QuotationsOverFour(Ema2020):
    def recalculated(self, facts: Dispute) -> Decimal:
        few = 0 < len(facts.quotations) < 4
        return total(facts.quotations) / 4 if few else super().recalculated(facts)


SUBJECT.ignored(
    "resolution-time-ignored",
    "Ignores an agreed Resolution Time",
    ema("5", "lets it replace 14:00"),
    "resolution_time",
)
SUBJECT.ignored(
    "settlement-ignored",
    "Recalculates although the parties settled the dispute in time",
    ema("5", "recalculates only if consultation fails"),
    "settlement",
)


@SUBJECT.misreading(
    "objection-on-due-date-late",
    Family.BOUNDARY,
    "Treats an objection on the Due Date as late",
    ema("5", "allows it until the close of business on that day"),
    "objected_on",
)
def objection_on_due_date(params: Json) -> None:
    params["objected_on"] = str(date.fromisoformat(params["objected_on"]) + timedelta(days=1))
