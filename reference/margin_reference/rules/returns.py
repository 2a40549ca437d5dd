"""The return of Margin once the Transactions have been performed."""

from decimal import Decimal
from typing import TYPE_CHECKING

from ..model.answers import Return, Returns
from ..model.questions import MarginReturn
from ..model.values import PARTIES, ZERO, Party, other
from .market import described, market_value
from .money import direction, owed_to, rounded, rounded_up
from .scope import Group
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def groups_to_perform(
    edition: "Edition", facts: MarginReturn, name: str, names: list[str]
) -> list[str]:
    """The groups that must be performed before one group's Margin comes back."""
    return names if edition.follows(facts.agreement, "discharge-scope", "overall") else [name]


def has_performed(edition: "Edition", facts: MarginReturn, party: Party, names: list[str]) -> bool:
    performed = {
        each.group and edition.named_group(facts.agreement, each.group, ("discharged", index))
        for index, each in enumerate(facts.discharged)
        if each.party == party
    }
    return None in performed or performed.issuperset(names)


def is_discharged(edition: "Edition", facts: MarginReturn, giver: Party, names: list[str]) -> bool:
    by_giver = edition.has_performed(facts, giver, names)
    by_holder = edition.has_performed(facts, other(giver), names)
    if edition.follows(facts.agreement, "discharge-by", "either"):
        return by_giver or by_holder
    if edition.follows(facts.agreement, "discharge-by", "both"):
        return by_giver and by_holder
    return by_giver


def excess_margin(
    edition: "Edition", facts: MarginReturn, name: str, group: Group, giver: Party, working: Working
) -> Decimal:
    """What the giver may ask back before discharge: nothing, unless the edition says so."""
    return ZERO


def margin_return(edition: "Edition", facts: MarginReturn, working: Working) -> Returns:
    clause, currency = edition.cite("return"), facts.agreement.base_currency
    groups, returns = edition.groups(facts), []
    names = list(groups)
    for name, group in groups.items():
        for giver in PARTIES:
            given = [item for item in group.margin if item.held_by != giver]
            if not given:
                continue
            working.start(name)
            if edition.is_discharged(facts, giver, edition.groups_to_perform(facts, name, names)):
                for item in given:
                    label = f"Margin {item.id}: {described(item)}"
                    working.add(clause, label, market_value(facts, item))
                value = working.total(clause, f"All returned to {giver}")
                ground, amount = "discharge", rounded(value, currency)
            else:
                working.note(clause, f"No discharge releases the Margin given by {giver}")
                today = edition.with_limits_in_force(facts, name, working)
                excess = edition.excess_margin(today, name, group, giver, working)
                excess = abs(
                    edition.rounded_as_agreed(facts, group, owed_to(giver, excess), working)
                )
                ground, amount = "excess", rounded_up(excess, currency)
            if amount:
                owed = {**direction(giver), "group": name, "ground": ground, "amount": amount}
                returns.append(Return.model_validate(owed))
    return Returns(returns=returns)
