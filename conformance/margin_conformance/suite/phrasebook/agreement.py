"""The agreement and its elections."""

from .draft import Draft
from .phrases import given
from .terms import Money, negated


@given("an agreement in {currency}")
def base_currency(draft: Draft, currency: str) -> None:
    draft.agreement["base_currency"] = currency


@given("Business Days follow the {calendars} calendar[s]")
def calendars(draft: Draft, calendars: list[str]) -> None:
    draft.agreement["calendars"] = calendars


@given("the parties also treat {dates} as (a holiday|holidays)")
def holidays(draft: Draft, dates: list[str]) -> None:
    draft.agreement.setdefault("holidays", []).extend(dates)


@given("the parties calculate margin by type of Transaction")
def by_type(draft: Draft) -> None:
    draft.agreement["scope"] = "by_type"


@given("the parties calculate margin for all Transactions together")
def all_together(draft: Draft) -> None:
    draft.agreement["scope"] = "all"


@given("the parties calculate margin for each Transaction separately")
def each_separately(draft: Draft) -> None:
    draft.agreement["scope"] = "each"


@given("the parties calculate margin for groups that they name")
def named_groups(draft: Draft) -> None:
    draft.agreement["scope"] = "named"


@given("an Exposure Threshold of {money} for {party}")
def threshold(draft: Draft, money: Money, party: str) -> None:
    """The party is the one that calls."""
    draft.agreement.setdefault("exposure_threshold", {})[party] = draft.base(money)


@given("a Minimum Transfer Amount of {money}[ for calls by {party}]")
def minimum(draft: Draft, money: Money, party: str | None = None) -> None:
    """For both parties, unless one is named."""
    for each in party or "AB":
        draft.agreement.setdefault("minimum_transfer_amount", {})[each] = draft.base(money)


@given("an Independent Amount of {money} in favour of {party}[ for {group}]")
def independent_amount(draft: Draft, money: Money, party: str, **group: str) -> None:
    agreed = {"in_favour_of": party, "amount": draft.base(money), **group}
    draft.agreement.setdefault("independent_amounts", []).append(agreed)


def _eligible(draft: Draft, election: str, key: str, name: str, percentage: str | None) -> None:
    """A later step replaces an earlier one, so a scenario can depart from its Background."""
    entry = {key: name} | ({"valuation_percentage": percentage} if percentage else {})
    others = [each for each in draft.agreement.get(election, []) if each[key] != name]
    draft.agreement[election] = [*others, entry]


@given("cash in {currency} is eligible[ at a Valuation Percentage of {percentage}]")
def eligible_cash(draft: Draft, currency: str, percentage: str | None = None) -> None:
    _eligible(draft, "eligible_cash", "currency", currency, percentage)


@given("{name} is eligible[ at a Valuation Percentage of {percentage}]")
def eligible_security(draft: Draft, name: str, percentage: str | None = None) -> None:
    _eligible(draft, "eligible_securities", "security", name, percentage)


@given("a Notification Time of {clock}[ Brussels time]")
def notification_time(draft: Draft, clock: str) -> None:
    draft.agreement["notification_time"] = clock


@given("a Resolution Time of {clock}[ Brussels time]")
def resolution_time(draft: Draft, clock: str) -> None:
    draft.agreement["resolution_time"] = clock


@given("the parties have{no:not} elected Negative Interest")
def negative_interest(draft: Draft, no: bool) -> None:
    draft.agreement["negative_interest"] = not no


@given("the parties have{no:not} elected Margin Offset")
def margin_offset(draft: Draft, no: bool) -> None:
    draft.agreement["margin_offset"] = not no


@given("the agreed rate on Cash Margin is {percentage}")
def fixed_rate(draft: Draft, percentage: str) -> None:
    draft.agreement["cash_interest"] = {"rate": percentage}


@given("the agreed rate on Cash Margin is the (reference rate|Interbank Rate) plus {percentage}")
def spread_above(draft: Draft, percentage: str) -> None:
    draft.agreement["cash_interest"] = {"spread": percentage}


@given("the agreed rate on Cash Margin is the (reference rate|Interbank Rate) less {percentage}")
def spread_below(draft: Draft, percentage: str) -> None:
    draft.agreement["cash_interest"] = {"spread": negated(percentage[:-1]) + "%"}


@given("the parties have agreed to pay interest on {dates}")
def interest_dates(draft: Draft, dates: list[str]) -> None:
    draft.agreement["interest_dates"] = dates


@given("the parties have designated {agents} as Valuation Agent[s]")
def valuation_agents(draft: Draft, agents: list[str]) -> None:
    draft.agreement["valuation_agents"] = agents


@given("the agreed Valuation Date(s are| is) {dates}")
def valuation_dates(draft: Draft, dates: list[str]) -> None:
    draft.agreement["valuation_dates"] = dates


@given("the parties have agreed on {date} for the transfer")
def transfer_date(draft: Draft, date: str) -> None:
    draft.agreement["transfer_date"] = date


@given("{party} (has its head office|was established|is resident) in {country}")
def country(draft: Draft, party: str, country: str) -> None:
    draft.agreement.setdefault("countries", {}).setdefault(party, []).append(country)


@given("the parties have agreed on {count} Business Day[s] of notice of ineligibility")
def notice_days(draft: Draft, count: int) -> None:
    draft.agreement["ineligibility_notice_days"] = count


@given("the reading {reading:name} is taken as {option:name}")
def reading(draft: Draft, reading: str, option: str) -> None:
    """Only for a generated scenario: it steers the reference, and reaches no other system."""
    draft.agreement.setdefault("readings", {})[reading] = option
