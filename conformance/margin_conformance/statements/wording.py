"""Parties, groups and results in words."""

from margin_reference.model import answers
from margin_reference.model.answers import Result, Transfer

from .document import figure
from .model import Contents

#: A note that begins so changes the money, and stands beside the calls.
COUNTED_AS_NIL = "Counted as nil"
CAPTIONS = {
    "margin_call": "Call",
    "margin_return": "Return",
    "independent_amount": "Independent Amounts",
    "transfer_deadline": "Deadline",
    "interest": "Interest",
}


def named(statement: Contents, party: str) -> str:
    name = statement.parties.get(party)
    return f"{name} ({party})" if name else f"Party {party}"


def group_name(statement: Contents, group: str) -> str:
    """A name that the parties gave to a group stays as they wrote it."""
    if statement.agreement.get("scope") in ("named", "each"):
        return group
    return "All Transactions" if group == "all" else group.replace("_", " ").capitalize()


def owes(statement: Contents, transfer: Transfer, verb: str = "transfers") -> str:
    amount = f"{statement.currency} {figure(transfer.amount)}"
    payer, payee = named(statement, transfer.from_), named(statement, transfer.to)
    return f"{payer} {verb} {amount} to {payee}"


def called(statement: Contents, transfer: Transfer | None) -> str:
    return owes(statement, transfer) if transfer else "nothing can be called"


def due(deadline: answers.Deadline) -> str:
    cash, securities = deadline.due_date, deadline.securities_due_date
    apart = f" in cash, or on {securities:%A %Y-%m-%d} in securities" if securities else ""
    return f"due on {cash:%A %Y-%m-%d}{apart}"


def sentences(statement: Contents, result: Result) -> list[str]:
    """What one answer requires."""
    match result:
        case answers.Calls():
            return [
                f"{group_name(statement, each.group)}: {called(statement, each.transfer)}"
                for each in result.groups
            ]
        case answers.Returns():
            return [
                f"{group_name(statement, each.group)}: {owes(statement, each, 'returns')}, "
                + ("on discharge" if each.ground == "discharge" else "as excess, if asked")
                for each in result.returns
            ]
        case answers.IndependentTransfers():
            return [f"Independent Amount: {owes(statement, each)}" for each in result.transfers]
        case answers.Deadline():
            return [f"A call is {due(result)}"]
        case answers.Payments():
            paid = [f"{each.date}: {owes(statement, each, 'pays')}" for each in result.payments]
            return paid or ["Nothing is payable"]
    return []
