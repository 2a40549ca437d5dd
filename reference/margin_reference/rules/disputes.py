"""The common ground between two figures."""

from decimal import Decimal

from ..model.questions import Dispute
from ..model.values import ZERO


def common_ground(facts: Dispute) -> Decimal:
    """The exposure that both accept: the smaller figure, or none if they point opposite ways."""
    if facts.agent_figure * facts.disputing_figure < ZERO:
        return ZERO
    return min(facts.agent_figure, facts.disputing_figure, key=abs)
