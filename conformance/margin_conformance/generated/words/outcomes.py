"""The steps that state every field of an answer."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from ...suite.cases import Json
from .values import day, exposure, for_group, instant, money, movement, no, party, several


class Setting(NamedTuple):
    currency: str
    zone: ZoneInfo

    def money(self, amount: str) -> str:
        return money(self.currency, amount)

    def moves(self, transfer: Json, verb: str) -> str:
        amount = self.money(transfer["amount"])
        return f"{party(transfer['from'])} must {verb} {amount} to {party(transfer['to'])}"


def _call(answer: Json, at: Setting, group: str = "") -> Iterator[str]:
    yield f"the Net Exposure{group} is {exposure(at.currency, answer['net_exposure'])}"
    adjusted = exposure(at.currency, answer["adjusted_net_exposure"])
    yield f"the Adjusted Net Exposure{group} is {adjusted}"
    transfer = answer["transfer"]
    yield (at.moves(transfer, "transfer") if transfer else "no Margin is due") + group


def _calls(answer: Json, at: Setting) -> Iterator[str]:
    for each in answer["groups"]:
        yield from _call(each, at, for_group(each) if len(answer["groups"]) > 1 else "")


def _deadline(answer: Json, at: Setting) -> Iterator[str]:
    yield f"the transfer is due by {day(answer['due_date'])}"


def _payments(answer: Json, at: Setting) -> Iterator[str]:
    for each in answer["payments"]:
        yield f"{at.moves(each, 'pay interest of')} on {day(each['date'])}"
    if not answer["payments"]:
        yield "no interest is payable"


def _duties(answer: Json, at: Setting) -> Iterator[str]:
    yield f"that day is{no(answer['is_valuation_date'])} a Valuation Date"
    if as_of := answer["values_as_of"]:
        agents = answer["valuation_agents"]
        verb = "Agents are" if len(agents) > 1 else "Agent is"
        yield f"the Valuation {verb} {several(agents, party)}"
        moment = as_of["moment"].replace("_", " ")
        yield f"values are taken as of the {moment} on {day(as_of['date'])}"
    else:
        yield "nobody need calculate the exposure"
    if by := answer["calculate_by"]:
        yield f"the calculation is due by {instant(by, at.zone)}"
    else:
        yield "no time is set for the calculation"
    yield f"the figure must be notified to {several(answer['notify'], party)}"
    by = answer["notify_by"]
    yield f"the notification is due {f'on {day(by)}' if by else 'promptly, with no day fixed'}"
    yield f"a statement must be given to {several(answer['statement_to'], party)}"


def _shortfall(what: str, answer: Json, at: Setting) -> str:
    short = answer["shortfall"]
    return f"the {what} " + (f"falls short by {at.money(short)}" if Decimal(short) else "is enough")


def _check(answer: Json, at: Setting) -> Iterator[str]:
    yield f"the delivery is{no(answer['eligible'])} wholly eligible"
    yield f"its eligible items have a Market Value of {at.money(answer['market_value'])}"
    yield f"it is worth {at.money(answer['margin_value'])} after Valuation Percentages"
    yield _shortfall("delivery", answer, at)
    verb = "exceeds" if answer["exceeds_minimum"] else "does not exceed"
    yield f"the delivery {verb} the Minimum Transfer Amount"
    kept = no(answer["returns_earlier_margin_first"])
    yield f"the rule on returning earlier Margin first is{kept} kept"
    yield f"the delivery is{no(answer['acceptable'])} acceptable"


def _standing(answer: Json, at: Setting) -> Iterator[str]:
    effective, value, by = answer["effective_date"], answer["close_out_value"], answer["return_by"]
    yield f"the Ineligibility Date is {day(effective)}" if effective else "there is no valid notice"
    yield f"it counts for {at.money(answer['margin_value'])} as Margin"
    if value is None:
        yield "the annex gives it no value for a close-out"
    else:
        yield f"its Market Value on a close-out is {at.money(value)}"
    if answer["must_return"]:
        yield "the holder must return it" + (f" by {day(by)}" if by else "")
    else:
        yield "the holder need not return it"
        yield "no last day is set for a return"
    yield f"the holder {'must' if answer['must_rescind'] else 'need not'} rescind the notice"


def _exchange(answer: Json, at: Setting) -> Iterator[str]:
    yield f"a substitution is{no(answer['required'])} required"
    yield f"the holder's consent is{no(answer['consent_needed'])} needed"
    yield _shortfall("replacement", answer, at)
    yield f"the substitution may{no(answer['allowed'])} go ahead"


def _returns(answer: Json, at: Setting) -> Iterator[str]:
    for each in answer["returns"]:
        group = "" if each["group"] == "all" else for_group(each)
        if each["ground"] == "excess":
            yield at.moves(each, "return an excess of") + group
        else:
            held = f"all Margin held{group}, worth {at.money(each['amount'])}"
            yield f"{party(each['from'])} must return to {party(each['to'])} {held}"
    if not answer["returns"]:
        yield "no Margin need be returned"


def _resolution(answer: Json, at: Setting) -> Iterator[str]:
    undisputed, by = answer["undisputed"], answer["undisputed_by"]
    if undisputed:
        yield at.moves(undisputed, "transfer an undisputed") + (f" by {day(by)}" if by else "")
    else:
        yield "no undisputed amount is due"
    if answer["objection_in_time"] is None:
        yield "the annex sets no procedure for the rest of the dispute"
        return
    yield f"the objection is{no(answer['objection_in_time'])} in time"
    if ends := answer["resolution_time"]:
        yield f"the Resolution Time is {instant(ends, at.zone)}"
    else:
        yield "there is no consultation"
    if results := answer["results_by"]:
        yield f"the recalculation must be notified by {instant(results, at.zone)}"
    else:
        yield "there is no recalculation"
    yield f"the final exposure is {exposure(at.currency, answer['final_exposure'])}"
    further = answer["further_transfer"]
    yield at.moves(further, "then transfer") if further else "nothing further is due"


def _independent(answer: Json, at: Setting) -> Iterator[str]:
    for each in answer["transfers"]:
        yield f"{at.moves(each, 'transfer')} as an Independent Amount"
    if not answer["transfers"]:
        yield "no Independent Amount is due"
    for letter, claim in answer["margin_claims"].items():
        yield f"{party(letter)} has a Margin Claim of {at.money(claim)} for its Independent Amount"


def _offset(answer: Json, at: Setting) -> Iterator[str]:
    for each in answer["transfers"]:
        yield f"{party(each['from'])} must transfer {movement(each)}"
    if not answer["transfers"]:
        yield "nothing need be transferred under either annex"
    for each in answer["deemed_received"]:
        yield f"{party(each['to'])} is deemed to have received {movement(each)}"
    if not answer["deemed_received"]:
        yield "nothing is deemed received"


THEN: dict[str, Callable[[Json, Setting], Iterator[str]]] = {
    "margin_call": _calls,
    "transfer_deadline": _deadline,
    "interest": _payments,
    "valuation_duties": _duties,
    "two_agents": _call,
    "check_transfer": _check,
    "ineligibility": _standing,
    "substitution": _exchange,
    "margin_return": _returns,
    "dispute": _resolution,
    "independent_amount": _independent,
    "margin_offset": _offset,
}
