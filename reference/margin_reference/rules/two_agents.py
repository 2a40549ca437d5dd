"""The exposure where each party calculates its own figure."""

from decimal import Decimal
from typing import TYPE_CHECKING, Any

from ..model.answers import Call
from ..model.errors import contradictory
from ..model.questions import TwoAgents
from ..model.values import PARTIES, ZERO
from .agreed_limits import note_unrounded
from .annex import Annex
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def two_agents(edition: "Edition", facts: TwoAgents, working: Working) -> Call:
    facts = edition.with_limits_in_force(facts, facts.group, working)
    note_unrounded(edition, facts.agreement, working)
    agreement, figures = facts.agreement, facts.own_figures
    label = f"From A's own figure of {figures.A:,f} and B's of {figures.B:,f}"
    exposure = edition.reconciled(facts)
    working.add(edition.cite("two_agents"), label, exposure)
    agreed = [
        each
        for index, each in enumerate(agreement.independent_amounts)
        if edition.named_group(agreement, each.group, ("agreement", "independent_amounts", index))
        == edition.named_group(agreement, facts.group, ())
    ]
    net, adjusted = edition.adjusted(edition.adjustment(agreement, agreed, exposure), working)
    return edition.call(agreement, net, adjusted, working)


def reconciled(edition: "Edition", facts: TwoAgents) -> Decimal:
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
    if max(a, b) < ZERO and edition.follows(facts.agreement, "both-negative", "higher-number"):
        return (b - a) / 2
    return (a - b) / 2


class TwoAgentRules(Annex):
    """A base that gives an edition the question `two_agents`."""

    two_agents: Any = two_agents
