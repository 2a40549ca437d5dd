"""Notices of ineligibility, the return that follows, and reinstatement."""

from ..cases import Json
from .draft import Draft, Expectation
from .phrases import given, then, when
from .terms import Money, StepError


@given("{party} delivered (an Ineligibility|a Legal Ineligibility) Notice on {date}")
def notice(draft: Draft, party: str, date: str) -> None:
    draft.facts["notice"] = {"given_by": party, "delivered_on": date}


def _notice(draft: Draft) -> Json:
    if "notice" not in draft.facts:
        raise StepError("say first who delivered the notice, and when")
    found: Json = draft.facts["notice"]
    return found


@given("the notice names {date}")
@given("the notice names no date")
def stated_date(draft: Draft, date: str | None = None) -> None:
    _notice(draft).pop("stated_date", None)
    _notice(draft).update({"stated_date": date} if date else {})


@given("the notice gives no reasons")
def no_reasons(draft: Draft) -> None:
    _notice(draft)["gives_reasons"] = False


@given("the notice does not list the Margin")
def no_list(draft: Draft) -> None:
    _notice(draft)["lists_margin"] = False


@given("the notice is not in writing")
def oral(draft: Draft) -> None:
    _notice(draft)["in_writing"] = False


@given("the notice covers only {number} of it")
def part(draft: Draft, number: str) -> None:
    """A quantity of securities, or an amount of cash."""
    _notice(draft)["part"] = number


@given("the giver has demanded its return")
def demanded(draft: Draft) -> None:
    draft.facts["return_demanded"] = True


@given("the giver still owes a transfer of Margin")
def outstanding(draft: Draft) -> None:
    draft.facts["transfers_outstanding"] = True


@given("the missing Margin is transferred on {date}")
def replaced(draft: Draft, date: str) -> None:
    draft.facts["replacement_date"] = date


@given("the giver has reasonably asked for a review of its eligibility")
def review(draft: Draft) -> None:
    draft.facts["reinstatement_requested"] = True


@given("the holder finds it legally eligible again")
def eligible_again(draft: Draft) -> None:
    draft.facts["eligible_again"] = True


@given("written rescission of the notice is delivered on {date}")
def rescinded(draft: Draft, date: str) -> None:
    draft.facts["rescinded_on"] = date


@given("the rescission covers only {number} of it")
def rescinded_part(draft: Draft, number: str) -> None:
    draft.facts["rescinded_part"] = number


@given("the holder rescinds the notice orally on {date}")
def rescinded_orally(draft: Draft, date: str) -> None:
    draft.facts |= {"rescinded_on": date, "rescinded_orally": True}


@when("the standing of that Margin on {date} is determined")
def ineligibility(draft: Draft, date: str) -> None:
    """It concerns the scenario's one item of Margin."""
    draft.ask("ineligibility", valuation_date=date)


@then("the (Ineligibility|Transfer Ineligibility) Date is {date}", "ineligibility")
@then("there is no valid notice", "ineligibility")
def effective_date(expect: Expectation, date: str | None = None) -> None:
    expect.state("notice_valid", date is not None)
    expect.state("effective_date", date)


@then("it counts for {money} as Margin", "ineligibility")
@then("it counts for nothing as Margin", "ineligibility")
def margin_value(expect: Expectation, money: Money | None = None) -> None:
    expect.state("margin_value", expect.amount(money) if money else "0")


@then("its Market Value on a close-out is {money}", "ineligibility")
def close_out_value(expect: Expectation, money: Money) -> None:
    expect.state("close_out_value", expect.amount(money))


@then("the annex gives it no value for a close-out", "ineligibility")
def no_close_out_value(expect: Expectation) -> None:
    expect.state("close_out_value", None)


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


@then("the holder (must|need{no:not}) rescind the notice", "ineligibility")
def must_rescind(expect: Expectation, no: bool = False) -> None:
    expect.state("must_rescind", not no)
