"""What one fixed case is to be."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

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
