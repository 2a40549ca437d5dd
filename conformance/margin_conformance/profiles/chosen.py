"""Cases for the readings that the bank's agreement chooses.

Some readings are never generated, as systems may report the exposure differently under them. Their
scenarios are carried over here, and only the transfers are graded.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from margin_reference import Refusal, Unsupported

from ..compare import only_transfers
from ..mistakes.answers import on_each_option
from ..suite.cases import CHOSEN, FIXED, Case
from ..suite.loader import load_suite
from .bounds import Bounds
from .carrying import carried
from .fairness import doubts_left

#: A scenario's sums may be lost under the agreement's limits, or beside its Independent Amounts.
_SCALES = ("1", "10", "100", "1000", "0.1", "0.2", "0.5", "2", "5", "20", "50")
_SUMS = {"amount", "value", "bid", "offer", "quantity", "amount_called", "part", "figure"}
_SUMS |= {"repurchase_price", "purchase_price", "initial_market_value", "initial_margin_value"}
_SUMS |= {"accrued_interest", "unpaid_distributions", "agent_figure", "disputing_figure"}
_SUMS |= {"quotations", "own_figures"}


def _scaled(value: Any, scale: Decimal, is_sum: bool = False) -> Any:
    if isinstance(value, dict):
        return {n: _scaled(each, scale, is_sum or n in _SUMS) for n, each in value.items()}
    if isinstance(value, list):
        return [_scaled(each, scale, is_sum) for each in value]
    return f"{(Decimal(value) * scale).normalize():f}" if is_sum else value


def _tells_apart(case: Case, readings: Mapping[str, str], name: str, other: str) -> bool:
    own, *rest = (only_transfers(a) for _, a in on_each_option(case, readings, {name: [other]}))
    return any(each != own for each in rest)


def _telling(bounds: Bounds, source: Case, readings: Mapping[str, str], other: str) -> Case | None:
    """With no doubt but those that the scenario itself was written to settle."""
    for scale in _SCALES:
        moved = carried(bounds, source.question, _scaled(source.params, Decimal(scale)))
        if not moved or bounds.outside(source.question, params := bounds.trimmed(moved)):
            return None
        name = f"{source.edition}/{CHOSEN}/{source.id.partition('/')[2]}/x{scale}"
        case = Case(name, source.edition, FIXED, source.question, params, {})
        try:
            tells = _tells_apart(case, readings, str(source.reading), other)
            if tells and doubts_left(case.question, params) <= doubts_left(
                case.question, source.params
            ):
                return replace(case, claimed=True, transfers_only=True)
        except (Refusal, Unsupported):
            return None
    return None


def chosen_cases(bounds: Bounds, readings: Mapping[str, str]) -> Iterator[Case]:
    for source in load_suite(bounds.edition).cases:
        if source.reading in readings and not source.needs and source.question in bounds.questions:
            others = [each for each in source.expected if each != readings[str(source.reading)]]
            found = (_telling(bounds, source, readings, other) for other in others)
            yield from {case.id: case for case in found if case}.values()
