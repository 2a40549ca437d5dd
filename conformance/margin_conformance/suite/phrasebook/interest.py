"""Interest on Cash Margin. Any payment that a scenario does not state must not be due."""

from collections.abc import Iterator

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import prints
from .phrases import given, recognise, then, when
from .terms import Money, StepError, amount_in
from .writer import Writer


@given("{party} holds Cash Margin of {money} from {date}")
def balance(draft: Draft, party: str, money: Money, date: str) -> None:
    """The whole balance from that day on."""
    if draft.facts.setdefault("held_by", party) != party:
        raise StepError("a question on interest concerns one holder")
    currency = draft.facts.setdefault("currency", money.currency)
    draft.add("balances", {"from": date, "amount": amount_in(currency, money)})


@given("the (reference rate|Interbank Rate) is {percentage} from {date}")
def fixing(draft: Draft, percentage: str, date: str) -> None:
    draft.add("reference_rates", {"date": date, "rate": percentage})


@given("the (reference rate|Interbank Rate) was fixed as follows:")
def fixings(draft: Draft) -> None:
    """The table has the columns `date` and `rate`."""
    if draft.table[0] != ("date", "rate") or any(len(row) != 2 for row in draft.table):
        raise StepError("the table needs the columns date and rate")
    for date, rate in draft.table[1:]:
        phrase, found = recognise("Given", f"the reference rate is {rate} from {date}")
        fixing(draft, **phrase.wording.read(found))


def facts(writer: Writer) -> Iterator[str]:
    params = writer.params
    for each in params.get("balances", []):
        money = Money(params["currency"], each["amount"])
        yield writer.say(balance, party=params["held_by"], money=money, date=each["from"])
        yield from writer.declared(each, "balances")
    for each in params.get("reference_rates", []):
        yield writer.say(fixing, percentage=each["rate"], date=each["date"])
        yield from writer.declared(each, "reference_rates")


@when("interest for {month} is calculated on {day_count}")
def interest(draft: Draft, month: str, day_count: str) -> None:
    draft.ask("interest", {"payments": []}, month=month, day_count=day_count)


@then("{payer:party} must pay interest of {money} to {payee:party} on {date}", "interest")
def payment(expect: Expectation, payer: str, money: Money, payee: str, date: str) -> None:
    expect.add("payments", {"date": date, **expect.transfer(payer, money, payee)})


@then("no interest is payable", "interest")
def no_payment(expect: Expectation) -> None:
    expect.none("payments")


@prints("interest")
def _payments(answer: Json, writer: Writer) -> Iterator[str]:
    for each in answer["payments"]:
        yield writer.say(payment, **writer.moves(each), date=each["date"])
    if not answer["payments"]:
        yield writer.say(no_payment)
