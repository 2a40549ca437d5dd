"""The steps that state a question's own facts, and the step that puts it."""

from collections.abc import Callable, Iterator
from zoneinfo import ZoneInfo

from margin_reference.registry import load_edition

from ...suite.cases import Json
from .agreement import agreement_steps
from .positions import particulars, position_steps
from .values import (
    asset,
    day,
    favouring,
    for_group,
    instant,
    money,
    month,
    movement,
    number,
    party,
    several,
)

_FLAGS = {
    "consent": "the holder consents",
    "special_event": "a special event has occurred",
    "return_demanded": "the giver has demanded its return",
    "transfers_outstanding": "the giver still owes a transfer of Margin",
    "reinstatement_requested": "the giver has reasonably asked for a review of its eligibility",
    "eligible_again": "the holder finds it legally eligible again",
}
_DAYS = {
    "replacement_date": "the missing Margin is transferred on",
    "rescinded_on": "written rescission of the notice is delivered on",
    "due_date": "the Due Date is",
    "objected_on": "the dispute is notified during business hours on",
}
_FLAWS = {
    "gives_reasons": "the notice gives no reasons",
    "lists_margin": "the notice does not list the Margin",
    "in_writing": "the notice is not in writing",
}


def zone_of(params: Json) -> ZoneInfo:
    return load_edition(params["agreement"]["edition"]).zone


def _interest(params: Json) -> Iterator[str]:
    for each in params.get("balances", []):
        held = money(params["currency"], each["amount"])
        yield f"{party(params['held_by'])} holds Cash Margin of {held} from {day(each['from'])}"
    for each in params.get("reference_rates", []):
        yield f"the reference rate is {each['rate']} from {day(each['date'])}"
    if dates := params.get("interim_dates"):
        yield f"the holder had to provide or return Margin on {several(dates, day)}"


def _duties(params: Json) -> Iterator[str]:
    if letter := params.get("exposure_in_favour_of"):
        yield f"the exposure is in favour of {party(letter)}"
    for letter in params.get("figure_requested_by", []):
        yield f"{party(letter)} has asked for the figure"
    for letter in params.get("statement_requested_by", []):
        yield f"{party(letter)} has asked for a statement of the calculation"


def _offers(params: Json, base: str) -> Iterator[str]:
    if letter := params.get("called_by"):
        yield f"{party(letter)} has called for {money(base, params['amount_called'])}"
    if letter := params.get("requested_by"):
        yield f"{party(letter)} asks for a substitution"
    offers = {
        "delivery": "the other party offers",
        "replacement": "the replacement offered includes",
    }
    for field, words in offers.items():
        for each in params.get(field, []):
            yield f"{words} {asset(each)}"
            yield from particulars(params, each)


def _notice(params: Json) -> Iterator[str]:
    if notice := params.get("notice"):
        giver, delivered = party(notice["given_by"]), day(notice["delivered_on"])
        yield f"{giver} delivered an Ineligibility Notice on {delivered}"
        stated = notice.get("stated_date")
        yield f"the notice names {day(stated) if stated else 'no date'}"
        yield from (words for field, words in _FLAWS.items() if notice.get(field) is False)
        if "part" in notice:
            yield f"the notice covers only {number(notice['part'])} of it"


def _figures(params: Json, base: str) -> Iterator[str]:
    for letter, figure in params.get("own_figures", {}).items():
        yield f"{party(letter)} calculates its own figure as {money(base, figure)}"
    if "agent_figure" in params:
        yield f"the Valuation Agent puts the exposure at {favouring(base, params['agent_figure'])}"
        yield f"the disputing party puts it at {favouring(base, params['disputing_figure'])}"
    if agreed := params.get("settlement"):
        when = instant(agreed["at"], zone_of(params))
        yield f"the parties agree on {favouring(base, agreed['figure'])} at {when}"
    for figure in params.get("quotations", []):
        yield f"a reference bank's quotation puts it at {favouring(base, figure)}"


def _obligations(params: Json) -> Iterator[str]:
    for each in params.get("discharged", []):
        yield f"{party(each['party'])} has performed all its obligations{for_group(each, 'under')}"
    for each in params.get("intended", []):
        yield f"{party(each['from'])} owes {movement(each)}"
    if notified := params.get("notified_by"):
        verb = "have each" if len(notified) > 1 else "has"
        yield f"{several(notified, party)} {verb} notified what it will deliver"


def given_steps(question: str, params: Json) -> Iterator[str]:
    base = params["agreement"]["base_currency"]
    yield from agreement_steps(params["agreement"])
    if "valuation_date" in params and question != "ineligibility":
        yield f"the Valuation Date is {day(params['valuation_date'])}"
    yield from position_steps(params)
    yield from _interest(params)
    yield from _duties(params)
    yield from _offers(params, base)
    yield from _notice(params)
    yield from _figures(params, base)
    yield from _obligations(params)
    yield from (words for field, words in _FLAGS.items() if params.get(field))
    yield from (
        f"{words} {day(params[field])}" for field, words in _DAYS.items() if field in params
    )


WHEN: dict[str, Callable[[Json], str]] = {
    "margin_call": lambda p: "margin is calculated",
    "transfer_deadline": lambda p: f"a call is received at {instant(p['received_at'], zone_of(p))}",
    "interest": lambda p: f"interest for {month(p['month'])} is calculated on {p['day_count']}",
    "valuation_duties": lambda p: f"the duties for {day(p['date'])} are determined",
    "two_agents": lambda p: f"the two figures{for_group(p)} are compared",
    "check_transfer": lambda p: "the delivery is checked",
    "ineligibility": lambda p: (
        f"the standing of that Margin on {day(p['valuation_date'])} is determined"
    ),
    "substitution": lambda p: "the substitution is considered",
    "margin_return": lambda p: "the rights to a return are determined",
    "dispute": lambda p: "the dispute is worked through",
    "independent_amount": lambda p: "the Independent Amounts are determined",
    "margin_offset": lambda p: "Margin Offset is considered",
}
