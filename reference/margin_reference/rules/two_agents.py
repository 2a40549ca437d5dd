"""The exposure where each party calculates its own figure."""

from decimal import Decimal

from ..model.answers import Call
from ..model.errors import contradictory
from ..model.questions import TwoAgents
from ..model.values import PARTIES, ZERO
from .exposure import ExposureRules
from .working import Working


class TwoAgentRules(ExposureRules):
    def two_agents(self, facts: TwoAgents, working: Working) -> Call:
        agreement, figures = facts.agreement, facts.own_figures
        label = f"From A's own figure of {figures.A:,f} and B's of {figures.B:,f}"
        exposure = self.reconciled(facts)
        working.add(self.clauses["two_agents"], label, exposure)
        agreed = [
            each
            for index, each in enumerate(agreement.independent_amounts)
            if self.named_group(agreement, each.group, ("agreement", "independent_amounts", index))
            == self.named_group(agreement, facts.group, ())
        ]
        net, adjusted = self.adjusted(self.adjustment(agreement, agreed, exposure), working)
        return self.call(agreement, net, adjusted, working)

    def reconciled(self, facts: TwoAgents) -> Decimal:
        """Half the difference, owed by the party with the lower figure."""
        a, b = facts.own_figures.A, facts.own_figures.B
        agents = facts.agreement.valuation_agents or list(PARTIES)
        if "third_party" in agents:
            cause = "this question has no figure for a third party"
            raise contradictory("agreement", "valuation_agents", cause=cause)
        if agents == ["A"]:
            return a
        if agents == ["B"]:
            return -b
        if max(a, b) < ZERO and self.reading(facts.agreement, "both-negative") == "higher-number":
            return (b - a) / 2
        return (a - b) / 2
