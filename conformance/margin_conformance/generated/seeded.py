"""One value from a strategy, decided by a key and nothing else.

Hypothesis's own runner starts from the simplest values, favours constants that it finds in imported
modules, and follows the settings profile. A recorded seed must repeat a run whatever those are, so
the strategies get their choices from here.
"""

from random import Random
from typing import Any, NoReturn, TypeVar

from hypothesis.internal.conjecture.data import ConjectureData
from hypothesis.internal.conjecture.providers import PrimitiveProvider
from hypothesis.strategies import SearchStrategy

T = TypeVar("T")


class _Uniform(PrimitiveProvider):
    def __init__(self, key: str) -> None:
        super().__init__(None)
        # Python promises the same sequence in every version for `random` alone.
        self._random = Random(key).random

    def draw_integer(
        self, min_value: int | None = None, max_value: int | None = None, **hints: Any
    ) -> int:
        assert min_value is not None and max_value is not None
        return min_value + int(self._random() * (max_value - min_value + 1))

    def _unused(self, *constraints: Any, **more: Any) -> NoReturn:
        raise TypeError("a fresh case is drawn from bounded integers alone")

    draw_boolean = draw_float = draw_string = draw_bytes = _unused


def example(strategy: SearchStrategy[T], key: str) -> T:
    return ConjectureData(random=None, provider=_Uniform(key)).draw(strategy)
