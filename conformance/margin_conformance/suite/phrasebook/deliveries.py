"""Checking a delivery, and substituting one item of Margin for another."""

from collections.abc import Iterator

from margin_reference.model.declaring import Says

from ..cases import Json
from .draft import Draft
from .outcomes import outcome
from .phrases import given, when
from .terms import Money
from .writer import Writer

_CHECK, _EXCHANGE = "check_transfer", "substitution"


def _offer(draft: Draft, name: str, asset: Json) -> None:
    draft.introduce(name, "offered_securities" if "security" in asset else "offered_cash", asset)


@given("{party} has called for {money}")
def called(draft: Draft, party: str, money: Money) -> None:
    draft.facts |= {"called_by": party, "amount_called": draft.base(money)}


@given("the other party offers {asset}")
def offered(draft: Draft, asset: Json) -> None:
    _offer(draft, "delivery", asset)


@given("the replacement offered (includes|is) {asset}")
def replacement(draft: Draft, asset: Json) -> None:
    _offer(draft, "replacement", asset)


def facts(writer: Writer) -> Iterator[str]:
    params = writer.params
    if "called_by" in params:
        money = writer.base(params["amount_called"])
        yield writer.say(called, party=params["called_by"], money=money)
    for name, action in (("delivery", offered), ("replacement", replacement)):
        for asset in params.get(name, []):
            yield writer.say(action, asset=asset)
            yield from writer.declared(asset, name)


@when("the delivery is checked")
def check_transfer(draft: Draft) -> None:
    draft.ask(_CHECK)


outcome(_CHECK, "eligible", "the delivery is{no:not} (wholly eligible|eligible)")
outcome(_CHECK, "market_value", "its eligible items have a Market Value of {value:base}")
outcome(_CHECK, "margin_value", "it is worth {value:base} after Valuation Percentages")
outcome(
    _CHECK,
    "exceeds_minimum",
    Says("the delivery exceeds the Minimum Transfer Amount", True),
    "the delivery does{no:not} exceed the Minimum Transfer Amount",
)
outcome(
    _CHECK,
    "returns_earlier_margin_first",
    "the rule on returning earlier Margin first is{no:not} kept",
)


@when("the substitution is considered")
def substitution(draft: Draft) -> None:
    """It concerns the scenario's one item of Margin."""
    draft.ask(_EXCHANGE)


outcome(_EXCHANGE, "required", "a substitution is{no:not} required")
outcome(_EXCHANGE, "consent_needed", "the holder's consent is{no:not} needed")
for _offer_is, _asked in (("delivery", (_CHECK, _EXCHANGE)), ("replacement", (_EXCHANGE, _CHECK))):
    outcome(
        _asked[0],
        "shortfall",
        f"the {_offer_is} falls short by {{value:base}}",
        Says(f"the {_offer_is} is enough", "0"),
        also=_asked[1:],
    )
outcome(_CHECK, "acceptable", "the delivery is{no:not} acceptable")
outcome(_EXCHANGE, "allowed", "the substitution may{no:not} go ahead")
outcome(_EXCHANGE, "transaction_stands", Says("the Transaction is neither changed nor ended", True))
outcome(_EXCHANGE, "cost_borne_by", "{value:party} bears the cost of the exchange")
outcome(
    _EXCHANGE, "simultaneous", Says("the old and the new Margin must change hands together", True)
)
