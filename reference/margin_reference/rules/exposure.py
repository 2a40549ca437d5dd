"""From the Transactions and the Margin to the call."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.agreement import Agreement, IndependentAmount
from ..model.answers import Call, Calls, GroupCall
from ..model.margin import Margin
from ..model.questions import MarginCall
from ..model.values import ZERO
from .margin import with_interest_netted
from .money import creditor, owed_to, rounded, total, transfer
from .scope import Group
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def margin_call(edition: "Edition", facts: MarginCall, working: Working) -> Calls:
    for transaction in facts.transactions:
        if not edition.covers(transaction):
            working.note(edition.cite("call"), f"{transaction.id} is outside this annex")
    calls = []
    for name, group in edition.groups(facts).items():
        working.start(name)
        net, adjusted = edition.exposures(facts, group, working)
        today = edition.with_limits_in_force(facts, name, working)
        terms = edition.terms_for(today, group, adjusted, working)
        call = edition.call(terms, net, adjusted, working)
        if terms.rounding and call.transfer:
            due = edition.callable_amount(terms, adjusted, Working())
            due = edition.rounded_as_agreed(facts, group, due, working)
            call = call.model_copy(update={"transfer": transfer(due, terms.base_currency)})
        calls.append(GroupCall(group=name, **vars(call)))
    return Calls(groups=calls)


def exposures(
    edition: "Edition", facts: MarginCall, group: Group, working: Working
) -> tuple[Decimal, Decimal]:
    """The group's Net Exposure and Adjusted Net Exposure."""
    for transaction in group.transactions:
        edition.count_transaction(facts, transaction, working)
    for item in edition.margin_counted(facts, group, working):
        edition.count_margin(facts, item, working)
    before = working.so_far()
    adjustment = edition.adjustment(facts.agreement, group.independent_amounts, before)
    if edition.exposure_is_floored(facts.agreement, group, before, adjustment):
        adjustment -= before  # the new Recipient's own Net Exposure is taken as nil
    edition.count_pending_calls(facts.agreement, group, before + adjustment, working)
    return edition.adjusted(adjustment, working)


def margin_counted(
    edition: "Edition", facts: MarginCall, group: Group, working: Working
) -> list[Margin]:
    margin = [item for item in group.margin if not item.independent]
    if facts.agreement.interest_floor:
        return with_interest_netted(margin, edition.cite("margin"), working)
    return margin


def exposure_is_floored(
    edition: "Edition", agreement: Agreement, group: Group, exposure: Decimal, adjustment: Decimal
) -> bool:
    """Whether an exposure that the Independent Amounts outweigh is left out of the sum."""
    return False


def adjustment(
    edition: "Edition", agreement: Agreement, agreed: list[IndependentAmount], exposure: Decimal
) -> Decimal:
    """What the Independent Amounts add to a signed exposure."""
    return total(owed_to(each.in_favour_of, each.amount) for each in agreed)


def adjusted(edition: "Edition", adjustment: Decimal, working: Working) -> tuple[Decimal, Decimal]:
    net = working.total(edition.cite("net_exposure"), edition.exposure_term)
    if adjustment == ZERO:
        return net, net
    clause = edition.cite("independent_amount")
    working.add(clause, "Independent Amounts", adjustment)
    return net, working.total(clause, "Adjusted Net Exposure")


def call(
    edition: "Edition", agreement: Agreement, net: Decimal, adjusted: Decimal, working: Working
) -> Call:
    currency = agreement.base_currency
    due = edition.callable_amount(agreement, adjusted, working)
    called = transfer(due, currency)
    if called:
        working.note(edition.cite("call"), f"{creditor(due)} may call for", called.amount)
    else:
        working.note(edition.cite("call"), "Nothing can be called")
    return Call(
        net_exposure=rounded(net, currency),
        adjusted_net_exposure=rounded(adjusted, currency),
        transfer=called,
    )
