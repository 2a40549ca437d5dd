"""Recipes for the facts of each question.

They aim at realistic facts near a boundary. Whether the answer is settled is decided apart.
"""

from collections.abc import Callable, Collection
from decimal import localcontext
from random import Random
from typing import TYPE_CHECKING

from margin_reference.rules.money import ARITHMETIC

from ...suite.cases import Json
from . import bank, books, deliveries, figures, lists, timing
from .repertoire import Repertoire, repertoire_of
from .sketch import Sketch, Source, Trait

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

Recipe = Callable[[Sketch], object]

#: For each question, the usual recipe, and then those in which every list is long.
RECIPES: dict[str, tuple[Recipe, ...]] = {
    "margin_call": (books.margin_call, bank.small_book),
    "transfer_deadline": (timing.transfer_deadline,),
    "interest": (timing.interest, lists.daily_fixings),
    "valuation_duties": (timing.valuation_duties,),
    "two_agents": (figures.two_agents, lists.several_independent_amounts),
    "check_transfer": (
        *(deliveries.check_transfer, lists.delivery_in_parts, lists.delivery_after_margin),
    ),
    "ineligibility": (deliveries.ineligibility,),
    "substitution": (deliveries.substitution, lists.replacement_in_parts),
    "margin_return": (books.margin_return, bank.final_returns),
    "dispute": (figures.dispute, lists.equal_quotations),
    "independent_amount": (books.independent_amount, bank.independent_amounts),
    "margin_offset": (figures.margin_offset, lists.offset_in_parts),
}


def keyed(key: str) -> Source:
    """Choices that the key alone decides."""
    # Python promises the same sequence in every version for `random` alone.
    random = Random(key).random
    return lambda low, high: low + int(random() * (high - low + 1))


def any_recipe(question: str) -> Recipe:
    usual, *long = RECIPES[question]
    return lambda sketch: (sketch.one_of(long) if long and sketch.chance(15) else usual)(sketch)


def drawn(
    recipe: Recipe, repertoire: Repertoire, source: Source, traits: Collection[Trait] | None = None
) -> Json:
    """The parameters of a question, as the protocol writes them."""
    with localcontext(ARITHMETIC):
        sketch = Sketch(source, repertoire, traits)
        recipe(sketch)
        sketch.shuffle()
        return sketch.params()


def example(edition: str, question: str, key: str) -> Json:
    """The facts that a key gives, whether or not they are settled."""
    return drawn(any_recipe(question), repertoire_of(edition), keyed(key))


def facts_for(edition: str, question: str) -> "SearchStrategy[Json]":
    """The same recipes, with each choice made by Hypothesis. A certification never imports it."""
    from hypothesis import strategies as st

    @st.composite
    def facts(draw: st.DrawFn) -> Json:
        def source(low: int, high: int) -> int:
            return draw(st.integers(low, high))

        return drawn(any_recipe(question), repertoire_of(edition), source)

    return facts()
