"""The return of Margin once the Transactions have been performed."""

from decimal import Decimal

from ..model.answers import Return, Returns
from ..model.questions import MarginReturn
from ..model.values import PARTIES, ZERO, Party, other
from .exposure import ExposureRules
from .market import described, market_value
from .money import direction, rounded, rounded_up
from .scope import Group
from .working import Working


class ReturnRules(ExposureRules):
    def groups_to_perform(self, facts: MarginReturn, name: str, names: list[str]) -> list[str]:
        """The groups that must be performed before one group's Margin comes back."""
        return names if self.reading(facts.agreement, "discharge-scope") == "overall" else [name]

    def has_performed(self, facts: MarginReturn, party: Party, names: list[str]) -> bool:
        performed = {
            each.group and self.named_group(facts.agreement, each.group, ("discharged", index))
            for index, each in enumerate(facts.discharged)
            if each.party == party
        }
        return None in performed or performed.issuperset(names)

    def is_discharged(self, facts: MarginReturn, giver: Party, names: list[str]) -> bool:
        by_giver = self.has_performed(facts, giver, names)
        by_holder = self.has_performed(facts, other(giver), names)
        match self.reading(facts.agreement, "discharge-by"):
            case "either":
                return by_giver or by_holder
            case "both":
                return by_giver and by_holder
            case _:
                return by_giver

    def excess_margin(
        self, facts: MarginReturn, name: str, group: Group, giver: Party, working: Working
    ) -> Decimal:
        """What the giver may ask back before discharge: nothing, unless the edition says so."""
        return ZERO

    def margin_return(self, facts: MarginReturn, working: Working) -> Returns:
        clause, currency = self.clauses["return"], facts.agreement.base_currency
        groups, returns = self.groups(facts), []
        names = list(groups)
        for name, group in groups.items():
            for giver in PARTIES:
                given = [item for item in group.margin if item.held_by != giver]
                if not given:
                    continue
                working.start(name)
                if self.is_discharged(facts, giver, self.groups_to_perform(facts, name, names)):
                    for item in given:
                        label = f"Margin {item.id}: {described(item)}"
                        working.add(clause, label, market_value(facts, item))
                    value = working.total(clause, f"All returned to {giver}")
                    ground, amount = "discharge", rounded(value, currency)
                else:
                    working.note(clause, f"No discharge releases the Margin given by {giver}")
                    excess = self.excess_margin(facts, name, group, giver, working)
                    ground, amount = "excess", rounded_up(excess, currency)
                if amount:
                    owed = {**direction(giver), "group": name, "ground": ground, "amount": amount}
                    returns.append(Return.model_validate(owed))
        return Returns(returns=returns)
