"""The groups, the sides of the exposure, derivatives and unmet calls."""

from decimal import Decimal
from typing import TypeVar

from margin_reference.editions.cba_vm import CbaVm
from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Call, Calls
from margin_reference.model.questions import MarginCall, Valuation
from margin_reference.model.transactions import Deposit, Derivative, Transaction
from margin_reference.model.values import ZERO
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import creditor, owed_to, total, transfer
from margin_reference.rules.scope import Group
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, cba, czech, each, ema, having, vm

SUBJECT = Subject()
AnyCall = TypeVar("AnyCall", bound=Call)
CALL, CALLS = "1(1) 1(1) 1(1)", "margin_call two_agents"


@SUBJECT.rule(
    "groups-netted",
    Family.ISDA,
    "Nets all types of Transaction against each other where no scope is agreed",
    each("1(2) 1(1) -", "keeps each type in a group of its own"),
    "margin_call",
)
class GroupsNetted(Edition):
    def groups(self, facts: MarginCall) -> dict[str, Group]:
        groups = super().groups(facts)
        if facts.agreement.scope or len(groups) < 2:
            return groups
        whole = Group()
        for group in groups.values():
            for field, entries in vars(group).items():
                getattr(whole, field).extend(entries)
        return {"all": whole}


@SUBJECT.rule(
    "calls-netted",
    Family.ISDA,
    "Nets the calls of all the groups into one transfer",
    each("1(2) 1(1) -", "has Margin transferred for each group separately"),
    "margin_call",
)
class CallsNetted(Edition):
    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        calls = super().margin_call(facts, working).groups
        owed = {c.group: owed_to(due.to, due.amount) for c in calls if (due := c.transfer)}
        net = transfer(total(owed.values()), facts.agreement.base_currency)
        largest = max(owed, key=lambda group: abs(owed[group]), default=None)
        return Calls(
            groups=[
                call.model_copy(update={"transfer": net if call.group == largest else None})
                for call in calls
            ]
        )


@SUBJECT.rule(
    "scope-ignored",
    Family.IGNORED,
    "Groups Transactions by type whatever scope the parties have agreed",
    each("1(2) 1(1) -", "groups by type only where nothing else is agreed"),
    "scope",
)
class ScopeIgnored(Edition):
    def groups(self, facts: MarginCall) -> dict[str, Group]:
        by_type: dict[str, Group] = {}
        for name, group in super().groups(facts).items():
            names = [self.groups_by_type[item.type] for item in group.transactions]
            for type_, item in zip(names, group.transactions, strict=True):
                by_type.setdefault(type_, Group()).transactions.append(item)
            first = by_type.setdefault(names[0] if names else name, Group())
            first.margin += group.margin
            first.pending_calls += group.pending_calls
            first.independent_amounts += group.independent_amounts
        return by_type


@SUBJECT.rule(
    "deposits-left-out",
    Family.EDITION,
    "Counts nothing for Deposits and Loans, as the Czech annexes do",
    ema("1(4)", "counts them among the Liabilities"),
    "deposit",
)
class DepositsLeftOut(Edition):
    def count_transaction(self, facts: Valuation, item: Transaction, working: Working) -> None:
        if not isinstance(item, Deposit):
            super().count_transaction(facts, item, working)


SUBJECT.ignored(
    "unaffected-counted",
    "Counts derivatives that are not Affected Transactions",
    vm("1(1)", "covers Affected Transactions only"),
    "affected",
)


@SUBJECT.rule(
    "financing-counted",
    Family.EDITION,
    "Counts repos and securities loans towards variation margin",
    vm("1(3)", "counts derivatives only"),
    "repo securities_loan",
)
class FinancingCounted(CbaVm):
    groups_by_type = {"derivative": "all", "repo": "all", "securities_loan": "all"}
    clauses = CbaVm.clauses | {"repo": "1(3)", "securities_loan": "1(3)"}

    def covers(self, transaction: Transaction) -> bool:
        return transaction.type in ("repo", "securities_loan") or super().covers(transaction)


@SUBJECT.rule(
    "exposure-sign-reversed",
    Family.SIDES,
    "Reports the exposure as positive where Party A owes it",
    each("1(4) 1(2) 1(2)", "makes it positive for the party that is owed, seen here from A's side"),
    CALLS,
)
class SignReversed(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        call = super().call(agreement, net, adjusted, working)
        fields = ("net_exposure", "adjusted_net_exposure")
        return call.model_copy(update={field: ZERO - getattr(call, field) for field in fields})


@SUBJECT.rule(
    "transfer-reversed",
    Family.SIDES,
    "Has the party that is owed make the transfer",
    each(CALL, "has it receive the Margin"),
    CALLS,
)
class TransferReversed(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        return _sent_back(super().call(agreement, net, adjusted, working), agreement)

    def margin_call(self, facts: MarginCall, working: Working) -> Calls:
        """An agreed rounding works the transfer out afresh."""
        calls = super().margin_call(facts, working)
        if not facts.agreement.rounding:
            return calls
        return Calls(groups=[_sent_back(each, facts.agreement) for each in calls.groups])


def _sent_back(call: AnyCall, agreement: Agreement) -> AnyCall:
    if call.transfer is None:
        return call
    back = transfer(owed_to(call.transfer.from_, call.transfer.amount), agreement.base_currency)
    return call.model_copy(update={"transfer": back})


@SUBJECT.rule(
    "only-a-calls",
    Family.SIDES,
    "Never lets Party B call for Margin",
    each(CALL, "works both ways"),
    CALLS,
)
class OnlyACalls(Edition):
    def call(self, agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working) -> Call:
        call = super().call(agreement, net, adjusted, working)
        return call if creditor(adjusted) == "A" else call.model_copy(update={"transfer": None})


@SUBJECT.rule(
    "derivative-sign-lost",
    Family.SIDES,
    "Counts every derivative in Party A's favour",
    each("1(4) 1(3) 1(3)", "nets what each party would owe on a close-out"),
    "derivative",
)
class DerivativeSignLost(Edition):
    def close_out_value(self, derivative: Derivative) -> Decimal:
        return abs(super().close_out_value(derivative))


@SUBJECT.misreading(
    "bid-for-mid",
    Family.MARKET,
    "Values a quoted derivative at its bid",
    czech("1(3)", "takes the mean of bid and offer"),
    "bid",
)
def bid_for_mid(params: Json) -> None:
    for derivative in having(params, "bid"):
        derivative["offer"] = derivative["bid"]


@SUBJECT.rule(
    "unmet-call-deducted",
    Family.EDITION,
    "Deducts a call that has not been met, as the Czech annexes do",
    ema("1(4)", "counts only Margin that has been transferred"),
    "pending_calls",
)
class UnmetCallDeducted(Edition):
    def count_pending_calls(
        self, agreement: Agreement, group: Group, exposure: Decimal, working: Working
    ) -> None:
        for call in group.pending_calls:
            working.add(self.clauses["call"], "Unmet call", -owed_to(call.called_by, call.amount))


SUBJECT.ignored(
    "unmet-call-ignored",
    "Deducts nothing for a call that has not been met, as ema-2020 does",
    czech("1(3)", "deducts the exposure on which it was made"),
    "pending_calls",
    Family.EDITION,
)


@SUBJECT.misreading(
    "unmet-call-always-by-a",
    Family.SIDES,
    "Treats every unmet call as Party A's",
    czech("1(3)", "deducts it from the exposure of the party that called"),
    "pending_calls",
)
def unmet_call_by_a(params: Json) -> None:
    for call in params.get("pending_calls", []):
        call["called_by"] = "A"


@SUBJECT.misreading(
    "unmet-call-after-threshold",
    Family.ISDA,
    "Deducts the sum called for an unmet call, which is after the threshold",
    cba("1(3)", "deducts the whole earlier Adjusted Net Exposure"),
    "pending_calls",
)
def unmet_call_after_threshold(params: Json) -> None:
    thresholds = params["agreement"].get("exposure_threshold", {})
    for call in params.get("pending_calls", []):
        called = Decimal(call["amount"]) - Decimal(thresholds.get(call["called_by"], 0))
        call["amount"] = f"{max(called, ZERO):f}"
