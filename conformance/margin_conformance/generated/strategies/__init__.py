"""Hypothesis strategies for the facts of each question.

They aim at realistic facts near a boundary. Whether the answer is settled is decided apart.
"""

from collections.abc import Callable
from decimal import localcontext

from hypothesis import strategies as st

from margin_reference.rules.money import ARITHMETIC

from ...suite.cases import Json
from . import books, deliveries, figures, timing
from .sketch import Sketch

_RECIPES: dict[str, Callable[[Sketch], None]] = {
    "margin_call": books.margin_call,
    "transfer_deadline": timing.transfer_deadline,
    "interest": timing.interest,
    "valuation_duties": timing.valuation_duties,
    "two_agents": figures.two_agents,
    "check_transfer": deliveries.check_transfer,
    "ineligibility": deliveries.ineligibility,
    "substitution": deliveries.substitution,
    "margin_return": books.margin_return,
    "dispute": figures.dispute,
    "independent_amount": books.independent_amount,
    "margin_offset": figures.margin_offset,
}


@st.composite
def facts_for(draw: st.DrawFn, edition: str, question: str) -> Json:
    """The parameters of a question, as the protocol writes them."""
    with localcontext(ARITHMETIC):
        sketch = Sketch(draw, edition)
        _RECIPES[question](sketch)
        return sketch.params()
