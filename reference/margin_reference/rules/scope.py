"""The groups for which Margin is calculated separately."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..model.agreement import Agreement, IndependentAmount, Scope
from ..model.errors import Path, Problem, Refusal, missing
from ..model.margin import Margin, PendingCall
from ..model.questions import MarginCall
from ..model.transactions import Transaction

if TYPE_CHECKING:
    from .edition import Edition


@dataclass
class Group:
    transactions: list[Transaction] = field(default_factory=list)
    margin: list[Margin] = field(default_factory=list)
    pending_calls: list[PendingCall] = field(default_factory=list)
    independent_amounts: list[IndependentAmount] = field(default_factory=list)


def scope(edition: "Edition", agreement: Agreement) -> Scope:
    return agreement.scope or edition.default_scope


def covers(edition: "Edition", transaction: Transaction) -> bool:
    return True


def named_group(edition: "Edition", agreement: Agreement, name: str | None, path: Path) -> str:
    """The group that something other than a Transaction says that it belongs to."""
    scope = edition.scope(agreement)
    if scope == "all":
        return "all"
    if name is None:
        raise missing(*path, "group", cause=f"is required where the scope is {scope}")
    if scope == "by_type" and name not in edition.groups_by_type.values():
        cause = f"{name!r} is not one of {', '.join(edition.groups_by_type.values())}"
        raise Refusal(Problem("invalid", (*path, "group"), cause))
    return name


def group_of(edition: "Edition", agreement: Agreement, transaction: Transaction, path: Path) -> str:
    if transaction.type not in edition.groups_by_type:
        cause = f"{agreement.edition} does not cover a {transaction.type}"
        raise Refusal(Problem("not_in_edition", (*path, "type"), cause))
    match edition.scope(agreement):
        case "by_type":
            return edition.groups_by_type[transaction.type]
        case "each":
            return transaction.id
        case _:
            return edition.named_group(agreement, transaction.group, path)


def groups(edition: "Edition", facts: MarginCall) -> dict[str, Group]:
    agreement = facts.agreement
    groups: dict[str, Group] = defaultdict(Group)
    for index, transaction in enumerate(facts.transactions):
        if edition.covers(transaction):
            name = edition.group_of(agreement, transaction, ("transactions", index))
            groups[name].transactions.append(transaction)
    for index, item in enumerate(facts.margin):
        groups[edition.named_group(agreement, item.group, ("margin", index))].margin.append(item)
    for index, call in enumerate(facts.pending_calls):
        name = edition.named_group(agreement, call.group, ("pending_calls", index))
        groups[name].pending_calls.append(call)
    for index, agreed in enumerate(agreement.independent_amounts):
        path = ("agreement", "independent_amounts", index)
        name = edition.named_group(agreement, agreed.group, path)
        groups[name].independent_amounts.append(agreed)
    return dict(groups)
