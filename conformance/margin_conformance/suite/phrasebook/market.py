"""The day, and its prices and rates."""

from collections.abc import Iterator

from .draft import Draft
from .phrases import given
from .terms import Money
from .writer import Writer


@given("(the Valuation Date|today) is {date}")
def valuation_date(draft: Draft, date: str) -> None:
    """Monday 2 March 2026 where a scenario names no day."""
    draft.facts["valuation_date"] = date


@given("on {date} the position is as follows")
def next_day(draft: Draft, date: str) -> None:
    """For a story: keeps the agreement and forgets all else, so each question is complete."""
    draft.start_again()
    draft.facts["valuation_date"] = date


@given("{currency} 1 is worth {money}")
def exchange_rate(draft: Draft, currency: str, money: Money) -> None:
    draft.facts.setdefault("exchange_rates", {})[currency] = draft.base(money)


@given("{name} is priced at {money}[ per {number}]")
def price(draft: Draft, name: str, money: Money, number: str | None = None) -> None:
    quoted = {"price": money.amount, "currency": money.currency}
    entry = draft.facts.setdefault("prices", {}).setdefault(name, {})
    entry.pop("per", None)
    entry |= quoted | ({"per": number} if number else {})


def _issued(draft: Draft, name: str, issuer: str, country: str, start: str, end: str) -> None:
    issue = {"issuer": issuer, "country": country, "issue_date": start, "maturity_date": end}
    draft.facts.setdefault("securities", {}).setdefault(name, {}).update(issue)


@given(
    "{name} was issued by the central government of {country} on {start:date} "
    "and matures on {end:date}"
)
def government_issue(draft: Draft, name: str, country: str, start: str, end: str) -> None:
    _issued(draft, name, "central_government", country, start, end)


@given(
    "{name} was issued by a (company|region|city) in {country} on {start:date} "
    "and matures on {end:date}"
)
def other_issue(draft: Draft, name: str, country: str, start: str, end: str) -> None:
    _issued(draft, name, "other", country, start, end)


def facts(writer: Writer) -> Iterator[str]:
    params = writer.params
    if "valuation_date" in params:
        yield writer.say(valuation_date, date=params["valuation_date"])
    for currency, rate in params.get("exchange_rates", {}).items():
        yield writer.say(exchange_rate, currency=currency, money=writer.base(rate))
    for name, quoted in params.get("prices", {}).items():
        money = Money(quoted["currency"], quoted["price"])
        yield writer.say(price, name=name, money=money, number=quoted.get("per"))
        yield from writer.declared(quoted, "prices", security=name)
    for name, issue in params.get("securities", {}).items():
        action = government_issue if issue["issuer"] == "central_government" else other_issue
        term = {"start": issue["issue_date"], "end": issue["maturity_date"]}
        yield writer.say(action, name=name, country=issue["country"], **term)
        yield from writer.declared(issue, "securities", security=name)
