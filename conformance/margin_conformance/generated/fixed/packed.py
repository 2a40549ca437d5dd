"""The states of a group again, for each type of Transaction and under each scope.

The limits are agreed for a whole book, so here they stay put and each group is steered on to them.
That lets one question hold dozens of positions.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal, localcontext
from functools import cache, partial
from itertools import product

from margin_reference.model.values import PARTIES, ZERO, Party
from margin_reference.rules.money import ARITHMETIC, creditor, owed_to

from ...suite.cases import Json
from ..capacities import DOZENS
from ..questions import first_settled
from ..strategies import books, keyed
from ..strategies.repertoire import OutOfReach, Repertoire
from ..strategies.sketch import Sketch
from ..strategies.transactions import worth
from .covering import cover
from .states import NAMED, STEP, Position, positions

#: The size of each part of a position, by what it is and whom it is for.
Parts = dict[tuple[str, Party], int]
#: A type of Transaction, a position, and the figures that give it.
Group = tuple[str, Position, Parts]
_THRESHOLD, _MINIMUM = {"A": 600_000, "B": 900_000}, {"A": 250_000, "B": 350_000}
_SMALL = {"exposure": (50_000, 50_000), "held": (13_000, 29_000), "independent": (14_000, 23_000)}
_MORE, _CLEAR = 82_000, 170_000
_OWN_NAMES = ("named", "each")


def _limits(position: Position, party: Party) -> tuple[int, int]:
    threshold = _THRESHOLD[party] * (position.threshold != "none")
    return threshold, _MINIMUM[party] * (position.minimum != "none")


def _target(position: Position, caller: Party) -> int:
    threshold, minimum = _limits(position, caller)
    beside = {"none": _CLEAR, "passed": STEP, "equal": 0, "missed": -STEP}
    if position.threshold in ("equal", "missed"):
        return threshold + beside[position.threshold]
    return threshold + minimum + beside[position.minimum]


def _recipe(scope: str, groups: Sequence[Group], sketch: Sketch) -> None:
    sketch.facts["valuation_date"] = date(2026, 3, 2)
    books.agree_scope(sketch, scope)
    for place, election in enumerate(("exposure_threshold", "minimum_transfer_amount")):
        limits = {party: _limits(groups[0][1], party)[place] for party in PARTIES}
        sketch.agreement[election] = {p: Decimal(each) for p, each in limits.items() if each}
    agreed = sketch.agreement["independent_amounts"] = []
    calls = sketch.facts["pending_calls"] = []
    for number, (kind, _, parts) in enumerate(groups, 1):
        value = Decimal(parts.get(("exposure", "A"), 0) - parts.get(("exposure", "B"), 0))
        terms = worth(sketch, kind, value)
        name = books.trade_in_group(sketch, scope, kind, f"Desk {number}", terms)
        for (part, party), size in parts.items():
            entry = {"group": name, "amount": Decimal(size)}
            if part == "held":
                books.hold_cash(sketch, owed_to(party, Decimal(size)), name)
            elif part == "independent":
                agreed.append(entry | {"in_favour_of": party})
            elif part == "unmet":
                calls.append(entry | {"called_by": party})


def _facts(repertoire: Repertoire, scope: str, groups: Sequence[Group]) -> Json | None:
    return first_settled("margin_call", partial(_recipe, scope, groups), repertoire, "", (), 1)


@cache
def _weights(repertoire: Repertoire, kind: str) -> dict[str, int]:
    """What each part adds to a party's exposure. An edition may take no account of one."""
    weights, plain = {"exposure": 1, "held": -1}, Position._make(["none"] * len(Position._fields))
    for part in ("independent", "unmet"):
        sketch = Sketch(keyed(""), repertoire, ())
        parts: Parts = {("exposure", "A"): 9 * STEP, (part, "A"): STEP}
        _recipe(repertoire.scopes[0], [(kind, plain, parts)], sketch)
        with localcontext(ARITHMETIC):
            weights[part] = int(sum(books.exposures(sketch).values(), ZERO)) // STEP - 9
    return weights


def _solutions(position: Position, weights: dict[str, int]) -> Iterator[Parts]:
    """All parts are small but one, which brings what is left to the state of the limits."""
    holder, _, relation = position.held.partition("-")
    parts: Parts = {
        (part, party): _SMALL[part][PARTIES.index(party)]
        for part in _SMALL
        for party in NAMED[holder if part == "held" else getattr(position, part)]
    }
    if relation == "more":
        parts["held", NAMED[holder][0]] = _MORE
    free = [each for each in parts if weights[each[0]]]
    for party in NAMED[position.unmet]:
        parts["unmet", party] = sum(_limits(position, party)) + 410_000
    sign = {(part, party): weights[part] * (1 if party == "A" else -1) for part, party in parts}
    left = sum(sign[each] * size for each, size in parts.items())
    if not left and {position.threshold, position.minimum} <= {"none", "missed"}:
        yield parts
    for each, caller in product(free, PARTIES):
        wanted = owed_to(caller, Decimal(_target(position, caller)))
        if weights["unmet"] and position.unmet not in ("none", creditor(wanted).lower()):
            continue  # the exposure would have overtaken the call
        solved = parts | {each: parts[each] + (int(wanted) - left) * sign[each]}
        sizes = Counter[str]()
        for (part, _), size in solved.items():
            sizes[part] += size
        side = {
            "less": sizes["held"] < sizes["exposure"],
            "more": sizes["held"] > sizes["exposure"],
        }
        if solved[each] > 0 and side.get(relation, True):
            yield solved


@cache
def _group(repertoire: Repertoire, kind: str, position: Position) -> Group | None:
    with suppress(OutOfReach):
        for parts in _solutions(position, _weights(repertoire, kind)):
            if _facts(repertoire, repertoire.scopes[0], [(kind, position, parts)]):
                return kind, position, parts
    return None


def _strength(repertoire: Repertoire, kind: str, scope: str) -> int:
    """How many states at a time are combined. A scope that packs well takes the triples."""
    roomy = [each for each in _OWN_NAMES if each in repertoire.scopes] or repertoire.scopes
    turn = repertoire.transaction_types.index(kind)
    if scope == roomy[turn % len(roomy)] and kind != "derivative":  # `states` has those
        return 3
    return 1 if scope == "all" and turn else 2


def books_of(repertoire: Repertoire) -> Iterator[tuple[str, Json]]:
    """Only under `by_type` does a book hold more than one type."""
    within = repertoire.only(base_currencies=repertoire.base_currencies[:1])
    rows = positions(within)
    if len(within.scopes) == 1 and within.transaction_types == ("derivative",):
        return
    for scope in within.scopes:
        shelves: dict[tuple[object, ...], list[Group]] = defaultdict(list)
        for kind in within.transaction_types:
            room, filled = DOZENS // 2 if scope in _OWN_NAMES else 1, Counter[object]()
            strength = _strength(within, kind, scope)
            for position, group in cover(rows, strength, partial(_group, within, kind)):
                limits = _limits(position, "A")
                shelves[scope == "by_type" or kind, limits, filled[limits] // room].append(group)
                filled[limits] += 1
        for number, groups in enumerate(shelves.values(), 1):
            if params := _facts(within, scope, groups):
                yield f"{scope.replace('_', '-')}-{number}", params
