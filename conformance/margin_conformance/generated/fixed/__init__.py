"""Fixed cases: what must be asked on every run, and would be tedious as scenarios.

They are made by the recipes of the fresh cases, from their own ids in place of a seed.
"""

from functools import cache
from importlib.metadata import version
from pathlib import Path

import margin_reference
from margin_reference.registry import load_edition

from ...suite.cache import Cache
from ...suite.cases import Case
from ...suite.loader import folder_of

_GENERATED = Path(__file__).parents[1]
_MAKERS = (_GENERATED, _GENERATED.with_name("suite"), Path(margin_reference.__file__).parent)


def fixed_cases(edition: str) -> list[Case]:
    """The same on every run. Each is settled, and the reference judges it."""
    return list(_kept(edition))


@cache
def _kept(edition: str) -> list[Case]:
    # A house edition's rules may lie anywhere, so a change in them would go unnoticed.
    ours = type(load_edition(edition)).__module__.startswith(f"{margin_reference.__name__}.")
    kept = Cache(folder_of(edition), ".fixed", _MAKERS, version("holidays")) if ours else None
    if kept and isinstance(cases := kept.read(), list):
        return cases
    from .making import make

    cases = make(edition)
    if kept:
        kept.write(cases)
    return cases
