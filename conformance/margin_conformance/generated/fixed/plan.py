"""What one fixed case is to be."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from margin_reference.model.values import PARTIES

from ...suite.cases import Json
from ..strategies import Recipe
from ..strategies.sketch import Trait


@dataclass(frozen=True)
class Planned:
    """It is left out under an edition that has no settled question of the kind."""

    name: str
    question: str
    recipe: Recipe
    #: The choices of the repertoire that it narrows.
    only: Mapping[str, Collection[str]] = field(default_factory=dict)
    traits: Collection[Trait] = ()
    #: An election that must change the answer, or the case would show nothing.
    turns_on: str | None = None
    #: How often to draw it, where the recipe leaves something to chance.
    attempts: int = 1


_Point = Callable[..., None]


class Points:
    """Recipes that take a party first, and are asked once for each party."""

    def __init__(self) -> None:
        self._recipes: list[tuple[str, str, _Point]] = []

    def add(self, question: str, **variants: Json) -> Callable[[_Point], _Point]:
        """A variant is a name, and the facts in which it departs from the recipe."""

        def add(recipe: _Point) -> _Point:
            for name, facts in (variants or {"": {}}).items():
                title = f"{recipe.__name__}_{name}".strip("_").replace("_", "-")
                self._recipes.append((title, question, partial(recipe, **facts)))
            return recipe

        return add

    def planned(self) -> Iterator[Planned]:
        for name, question, recipe in self._recipes:
            for party in PARTIES:
                own = partial(recipe, party)
                yield Planned(f"{name}-{party.lower()}", question, own, attempts=10)
