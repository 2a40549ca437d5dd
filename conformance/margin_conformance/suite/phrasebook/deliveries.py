"""Checking a delivery, and substituting one item of Margin for another."""

from ..cases import Json
from .draft import Draft, Expectation
from .phrases import given, then, when
from .terms import Money


def _offer(draft: Draft, name: str, asset: Json) -> None:
    draft.introduce(name, "offered_securities" if "security" in asset else "offered_cash", asset)


@given("{party} has called for {money}")
def called(draft: Draft, party: str, money: Money) -> None:
    draft.facts |= {"called_by": party, "amount_called": draft.base(money)}


@given("the other party offers {asset}")
def offered(draft: Draft, asset: Json) -> None:
    _offer(draft, "delivery", asset)


@when("the delivery is checked")
def check_transfer(draft: Draft) -> None:
    draft.ask("check_transfer")


@then("the delivery is{no:not} (eligible|wholly eligible)", "check_transfer")
def eligible(expect: Expectation, no: bool) -> None:
    expect.state("eligible", not no)


@then("its eligible items have a Market Value of {money}", "check_transfer")
def market_value(expect: Expectation, money: Money) -> None:
    expect.state("market_value", expect.amount(money))


@then("it is worth {money} after Valuation Percentages", "check_transfer")
def margin_value(expect: Expectation, money: Money) -> None:
    expect.state("margin_value", expect.amount(money))


@then("the (delivery|replacement) falls short by {money}", "check_transfer", "substitution")
@then("the (delivery|replacement) is enough", "check_transfer", "substitution")
def shortfall(expect: Expectation, money: Money | None = None) -> None:
    expect.state("shortfall", expect.amount(money) if money else "0")


@then("the delivery does{no:not} exceed the Minimum Transfer Amount", "check_transfer")
@then("the delivery exceeds the Minimum Transfer Amount", "check_transfer")
def exceeds_minimum(expect: Expectation, no: bool = False) -> None:
    expect.state("exceeds_minimum", not no)


@then("the rule on returning earlier Margin first is{no:not} kept", "check_transfer")
def in_order(expect: Expectation, no: bool) -> None:
    expect.state("returns_earlier_margin_first", not no)


@then("the delivery is{no:not} acceptable", "check_transfer")
def acceptable(expect: Expectation, no: bool) -> None:
    expect.state("acceptable", not no)


@given("{party} asks for a substitution")
def asks(draft: Draft, party: str) -> None:
    draft.facts["requested_by"] = party


@given("the replacement offered (is|includes) {asset}")
def replacement(draft: Draft, asset: Json) -> None:
    _offer(draft, "replacement", asset)


@given("the holder (consents|does{no:not} consent)")
def consent(draft: Draft, no: bool = False) -> None:
    draft.facts["consent"] = not no


@given("a special event has occurred")
def special_event(draft: Draft) -> None:
    draft.facts["special_event"] = True


@when("the substitution is considered")
def substitution(draft: Draft) -> None:
    """It concerns the scenario's one item of Margin."""
    draft.ask("substitution")


@then("a substitution is{no:not} required", "substitution")
def required(expect: Expectation, no: bool) -> None:
    expect.state("required", not no)


@then("the holder's consent is{no:not} needed", "substitution")
def consent_needed(expect: Expectation, no: bool) -> None:
    expect.state("consent_needed", not no)


@then("the substitution may{no:not} go ahead", "substitution")
def allowed(expect: Expectation, no: bool) -> None:
    expect.state("allowed", not no)


@then("the Transaction is neither changed nor ended", "substitution")
def transaction_stands(expect: Expectation) -> None:
    expect.state("transaction_stands", True)


@then("{party} bears the cost of the exchange", "substitution")
def cost_borne_by(expect: Expectation, party: str) -> None:
    expect.state("cost_borne_by", party)


@then("the old and the new Margin must change hands together", "substitution")
def simultaneous(expect: Expectation) -> None:
    expect.state("simultaneous", True)
