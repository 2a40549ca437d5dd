"""A disagreement, cut down to what causes it.

Hypothesis's shrinker would take thousands of calls and end on sums of nil. Here each call is a
question to another party's system, and a person has to read the result.
"""

import json
from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal, InvalidOperation
from typing import Any

from margin_reference import ask
from margin_reference.model.errors import Path

from ..suite.cases import Case, Json
from .gherkin import can_be_written
from .settled import settled

_REMOVED = object()
# A bond that lost its `per` would be worth a hundred times as much.
_KEPT = ("per", "id", "edition")


def _nodes(value: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Larger parts come before the parts within them."""
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    inner = [((*path, key), each) for key, each in parts if key not in _KEPT]
    yield from inner
    for place, each in inner:
        if isinstance(each, dict | list):
            yield from _nodes(each, place)


def _changed(value: Any, path: Path, new: Any) -> Any:
    """A copy with one part replaced or removed, and without a list or table left empty."""
    if not path:
        return new
    copy = value.copy()
    copy[path[0]] = _changed(value[path[0]], path[1:], new)
    if copy[path[0]] in (_REMOVED, [], {}):
        del copy[path[0]]
    return copy


def _rounder(text: str) -> Iterator[str]:
    """The same figure to fewer significant digits, fewest first."""
    figure, sign = text.removesuffix("%"), "%" * text.endswith("%")
    try:
        number = Decimal(figure)
    except InvalidOperation:
        return
    for digits in range(1, min(len(number.normalize().as_tuple().digits), 5)):
        for rounding in (ROUND_HALF_UP, ROUND_DOWN):
            yield f"{Context(digits, rounding).create_decimal(number).normalize():f}{sign}"


def _one_derivative(question: str, params: Json) -> Iterator[Json]:
    """Each group as one derivative with its exposure, which keeps a failure at a limit."""
    if (
        question != "margin_call"
        or len(params.get("transactions", []) + params.get("margin", [])) < 2
    ):
        return
    agreement = params["agreement"]
    kept = ("edition", "base_currency", "exposure_threshold", "minimum_transfer_amount")
    for group in ask(question, params).to_json(working=False)["groups"]:
        value = f"{Decimal(group['adjusted_net_exposure']):f}".removesuffix(".00")
        derivative = {"type": "derivative", "currency": agreement["base_currency"], "value": value}
        yield {
            "agreement": {name: agreement[name] for name in kept if name in agreement},
            "valuation_date": params["valuation_date"],
            "transactions": [{"id": "T1", **derivative}],
        }


def _renumbered(params: Json) -> Json:
    """The phrasebook numbers the items of Margin itself."""
    margin = [item | {"id": f"M{n}"} for n, item in enumerate(params.get("margin", []), 1)]
    return params | {"margin": margin} if margin else params


def _simpler(question: str, params: Json) -> Iterator[tuple[object, Json]]:
    """Each simplification, with a name under which to remember that it was tried."""
    for book in _one_derivative(question, params):
        yield str(book["transactions"]), book
    nodes = list(_nodes(params))
    for path, value in nodes:
        place = [key for key in path if isinstance(key, str)]
        yield (*place, str(value)), _renumbered(_changed(params, path, _REMOVED))
    for path, value in nodes:
        for rounder in _rounder(value) if isinstance(value, str) else ():
            yield (path, rounder), _changed(params, path, rounder)


def shrink(case: Case, still_fails: Callable[[Json], bool], budget: int = 200) -> Json:
    """Fewer and rounder facts that are still settled and still fail, in at most `budget` calls."""
    question, best = case.question, case.params
    asked: set[str] = set()
    tried: set[object] = set()
    improved = False
    while len(asked) < budget:
        for change, params in _simpler(question, best):
            text = json.dumps(params, sort_keys=True)
            if change in tried or text in asked:
                continue
            tried.add(change)
            if not (settled(question, params) and can_be_written(question, params)):
                continue
            asked.add(text)
            if still_fails(params):
                best, improved = params, True
            break
        else:
            if not improved:
                break
            # What could not go before may be free to go now.
            tried, improved = set(), False
    return best
