"""Notices of ineligibility, the return that follows, and reinstatement."""

from collections.abc import Iterator

from margin_reference.model.declaring import Says

from ..cases import Json
from .draft import Draft, Expectation
from .outcomes import outcome, prints
from .phrases import given, then, when
from .writer import Writer


@given("{party} delivered (an Ineligibility|a Legal Ineligibility) Notice on {date}")
def notice(draft: Draft, party: str, date: str) -> None:
    draft.facts["notice"] = {"given_by": party, "delivered_on": date}


@given("the holder rescinds the notice orally on {date}")
def rescinded_orally(draft: Draft, date: str) -> None:
    draft.facts |= {"rescinded_on": date, "rescinded_orally": True}


def facts(writer: Writer) -> Iterator[str]:
    if sent := writer.params.get("notice"):
        yield writer.say(notice, party=sent["given_by"], date=sent["delivered_on"])
        yield from writer.declared(sent, "notice")
    if writer.params.get("rescinded_orally"):
        yield writer.say(rescinded_orally, date=writer.params["rescinded_on"])


@when("the standing of that Margin on {valuation_date:date} is determined")
def ineligibility(draft: Draft, valuation_date: str) -> None:
    """It concerns the scenario's one item of Margin."""
    draft.ask("ineligibility", valuation_date=valuation_date)


@then("the (Ineligibility|Transfer Ineligibility) Date is {date}", "ineligibility")
@then("there is no valid notice", "ineligibility")
def effective_date(expect: Expectation, date: str | None = None) -> None:
    expect.state("notice_valid", date is not None)
    expect.state("effective_date", date)


@then("no last day is set for a return", "ineligibility")
def no_return_by(expect: Expectation) -> None:
    expect.state("return_by", None)


@then("the holder must return it[ by {date}]", "ineligibility")
def must_return(expect: Expectation, date: str | None = None) -> None:
    expect.state("must_return", True)
    expect.state("return_by", date)


@then("the holder need not return it", "ineligibility")
def need_not_return(expect: Expectation) -> None:
    expect.state("must_return", False)
    expect.state("return_by", None)


@prints("ineligibility")
def _standing(answer: Json, writer: Writer) -> Iterator[str]:
    yield writer.say(effective_date, date=answer["effective_date"])
    action = must_return if answer["must_return"] else need_not_return
    yield writer.say(action, date=answer["return_by"])


outcome(
    "ineligibility",
    "margin_value",
    "it counts for {value:base} as Margin",
    Says("it counts for nothing as Margin", "0"),
)
outcome(
    "ineligibility",
    "close_out_value",
    "its Market Value on a close-out is {value:base}",
    Says("the annex gives it no value for a close-out", None),
)
outcome("ineligibility", "must_rescind", "the holder (must|need{no:not}) rescind the notice")
