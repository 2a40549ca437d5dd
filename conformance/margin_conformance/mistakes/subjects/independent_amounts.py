"""Independent Amounts, netted into the exposure or kept apart from it."""

from decimal import Decimal

from margin_reference.editions.cba_vm import CbaVm
from margin_reference.model.agreement import Agreement, IndependentAmount
from margin_reference.model.answers import Call, IndependentTransfers
from margin_reference.model.questions import IndependentAmounts
from margin_reference.model.values import other
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import owed_to, total, transfer
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, each, having, vm

SUBJECT = Subject()

SUBJECT.ignored(
    "independent-amount-ignored",
    "Ignores an agreed Independent Amount",
    each("1(4) 1(1) -", "adds it to the exposure") | vm("1(4)", "has it transferred separately"),
    "independent_amounts",
)


@SUBJECT.misreading(
    "independent-amount-of-payer",
    Family.ISDA,
    "Has the party named for an Independent Amount give it",
    each("1(4) 1(1) 1(4)", "gives it to the party in whose favour it is agreed"),
    "independent_amounts",
)
def of_payer(params: Json) -> None:
    for agreed in having(params, "in_favour_of"):
        agreed["in_favour_of"] = other(agreed["in_favour_of"])


@SUBJECT.rule(
    "independent-amount-in-net-exposure",
    Family.MISREAD,
    "Includes Independent Amounts in the Net Exposure",
    each("1(4) 1(1) -", "adds them only in the Adjusted Net Exposure"),
    "independent_amounts",
)
class InNetExposure(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        return super().call(agreement, adjusted, adjusted, working)


@SUBJECT.rule(
    "derivative-exposure-floored",
    Family.MISREAD,
    "Takes a negative exposure on derivatives as nil before adding the Independent Amount",
    each("1(4) 1(3) -", "adds it to a Net Exposure that can be negative"),
    "independent_amounts",
)
class DerivativeExposureFloored(Edition):
    def exposure_is_floored(
        self, agreement: Agreement, group: Group, exposure: Decimal, adjustment: Decimal
    ) -> bool:
        if any(transaction.type == "derivative" for transaction in group.transactions):
            return exposure * (exposure + adjustment) < 0
        return super().exposure_is_floored(agreement, group, exposure, adjustment)


@SUBJECT.rule(
    "independent-amount-added",
    Family.EDITION,
    "Adds Independent Amounts to the exposure, as the other annexes do",
    vm("1(4)", "keeps them out of the Net Exposure VM"),
    "independent_amounts",
)
class Added(CbaVm):
    def adjustment(
        self, agreement: Agreement, agreed: list[IndependentAmount], exposure: Decimal
    ) -> Decimal:
        return Edition.adjustment(self, agreement, agreed, exposure)


SUBJECT.ignored(
    "independent-margin-as-variation",
    "Treats an Independent Amount held as ordinary Margin",
    vm("1(4)", "keeps it apart"),
    "independent",
)


@SUBJECT.rule(
    "independent-amounts-netted",
    Family.EDITION,
    "Nets the Independent Amounts that the parties owe each other",
    vm("1(4)", "has each party transfer its own"),
    "independent_amount",
)
class Netted(CbaVm):
    def independent_amount(
        self, facts: IndependentAmounts, working: Working
    ) -> IndependentTransfers:
        result = super().independent_amount(facts, working)
        net = total(owed_to(due.to, due.amount) for due in result.transfers)
        due = transfer(net, facts.agreement.base_currency)
        return result.model_copy(update={"transfers": [due] if due else []})


@SUBJECT.rule(
    "minimum-on-independent-amount",
    Family.BOUNDARY,
    "Holds back an Independent Amount that does not exceed the Minimum Transfer Amount",
    vm("1(4)", "leaves it out of that test"),
    "independent_amount",
)
class SubjectToMinimum(CbaVm):
    def independent_amount(
        self, facts: IndependentAmounts, working: Working
    ) -> IndependentTransfers:
        result = super().independent_amount(facts, working)
        moving = [
            due
            for due in result.transfers
            if self.exceeds_minimum(due.amount, self.minimum(facts.agreement, due.to))
        ]
        return result.model_copy(update={"transfers": moving})
