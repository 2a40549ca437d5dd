"""The steps that state the agreement."""

from collections.abc import Iterator

from ...suite.cases import Json
from .values import day, for_group, money, no, party, several

_SCOPES = {
    "by_type": "by type of Transaction",
    "all": "for all Transactions together",
    "each": "for each Transaction separately",
    "named": "for groups that they name",
}


def _at(entry: Json) -> str:
    share = entry.get("valuation_percentage")
    return f" at a Valuation Percentage of {share}" if share else ""


def agreement_steps(agreement: Json) -> Iterator[str]:
    base, elected = agreement["base_currency"], agreement.get
    yield f"an agreement in {base}"
    if calendars := elected("calendars"):
        yield f"Business Days follow the {several(calendars)} calendar{'s' * (len(calendars) > 1)}"
    for holiday in elected("holidays", []):
        yield f"the parties also treat {day(holiday)} as a holiday"
    if scope := elected("scope"):
        yield f"the parties calculate margin {_SCOPES[scope]}"
    for caller, amount in elected("exposure_threshold", {}).items():
        yield f"an Exposure Threshold of {money(base, amount)} for {party(caller)}"
    for caller, amount in elected("minimum_transfer_amount", {}).items():
        yield f"a Minimum Transfer Amount of {money(base, amount)} for calls by {party(caller)}"
    for each in elected("independent_amounts", []):
        agreed = f"{money(base, each['amount'])} in favour of {party(each['in_favour_of'])}"
        yield f"an Independent Amount of {agreed}{for_group(each)}"
    for each in elected("eligible_cash", []):
        yield f"cash in {each['currency']} is eligible{_at(each)}"
    for each in elected("eligible_securities", []):
        yield f'"{each["security"]}" is eligible{_at(each)}'
    for letter, countries in elected("countries", {}).items():
        yield from (f"{party(letter)} is resident in {country}" for country in countries)
    if "margin_offset" in agreement:
        yield f"the parties have{no(agreement['margin_offset'])} elected Margin Offset"
    yield from _interest(agreement)
    yield from _timetable(agreement)


def _interest(agreement: Json) -> Iterator[str]:
    if "negative_interest" in agreement:
        yield f"the parties have{no(agreement['negative_interest'])} elected Negative Interest"
    agreed = agreement.get("cash_interest", {})
    if "rate" in agreed:
        yield f"the agreed rate on Cash Margin is {agreed['rate']}"
    if spread := agreed.get("spread"):
        change = f"less {spread[1:]}" if spread.startswith("-") else f"plus {spread}"
        yield f"the agreed rate on Cash Margin is the reference rate {change}"
    if dates := agreement.get("interest_dates"):
        yield f"the parties have agreed to pay interest on {several(dates, day)}"


def _timetable(agreement: Json) -> Iterator[str]:
    elected = agreement.get
    if agents := elected("valuation_agents"):
        plural = "s" * (len(agents) > 1)
        yield f"the parties have designated {several(agents, party)} as Valuation Agent{plural}"
    if dates := elected("valuation_dates"):
        verb = "Dates are" if len(dates) > 1 else "Date is"
        yield f"the agreed Valuation {verb} {several(dates, day)}"
    if clock := elected("notification_time"):
        yield f"a Notification Time of {clock} Brussels time"
    if clock := elected("resolution_time"):
        yield f"a Resolution Time of {clock} Brussels time"
    if agreed := elected("transfer_date"):
        yield f"the parties have agreed on {day(agreed)} for the transfer"
    if (days := elected("ineligibility_notice_days")) is not None:
        yield f"the parties have agreed on {days} Business Days of notice of ineligibility"
