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
from .capacities import is_large
from .gherkin import can_be_written
from .halving import LETTERS, halved, renumbered, without_unused
from .settled import settled

_REMOVED = object()
# A bond that lost its `per` would be worth a hundred times as much.
_KEPT = ("per", "id", "edition")
#: A list that has to stay longer than this is not taken apart entry by entry.
_LONG = 16


def _nodes(value: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Larger parts come before the parts within them."""
    if isinstance(value, list) and len(value) > _LONG:
        return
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


def _simpler(question: str, params: Json) -> Iterator[tuple[object, Json]]:
    """Each simplification, with a name under which to remember that it was tried."""
    for book in _one_derivative(question, params):
        yield str(book["transactions"]), book
    yield "unused", without_unused(params)
    for name in LETTERS:
        yield (name, "ids"), renumbered(params, name)
    nodes = list(_nodes(params))
    for path, value in nodes:
        place = [key for key in path if isinstance(key, str)]
        yield (*place, str(value)), _changed(params, path, _REMOVED)
    for path, value in nodes:
        for rounder in _rounder(value) if isinstance(value, str) else ():
            yield (path, rounder), _changed(params, path, rounder)


def shrink(case: Case, still_fails: Callable[[Json], bool], budget: int = 200) -> Json:
    """Fewer and rounder facts that are still settled and still fail, in at most `budget` calls."""
    question = case.question
    known = {json.dumps(case.params, sort_keys=True): True}
    asked = 0

    def fails(params: Json) -> bool:
        nonlocal asked
        text = json.dumps(params, sort_keys=True)
        if text not in known:
            fair = asked < budget and settled(question, params)
            fair = fair and (is_large(params) or can_be_written(question, params))
            asked += fair
            known[text] = fair and still_fails(params)
        return known[text]

    best = halved(case.params, fails)
    if is_large(best):
        return best  # its size is the fault, and each further question would be slow
    tried: set[object] = set()
    improved = False
    while asked < budget:
        for change, params in _simpler(question, best):
            if change in tried or params == best:
                continue
            tried.add(change)
            if fails(params):
                best, improved = params, True
                break
        else:
            if not improved:
                break
            # What could not go before may be free to go now.
            tried, improved = set(), False
    return best
