"""A long book that fails, cut down by halves. Each entry that it needs costs a dozen questions."""

from collections.abc import Callable
from typing import cast

from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..suite.cases import Json
from .capacities import GROUPS

#: The lists that can be long, with the letter of the ids that the phrasebook gives their entries.
LETTERS = {"transactions": "T", "margin": "M"}
_EXTRAS = (
    ("pending_calls", "independent_amounts"),
    ("exposure_threshold", "minimum_transfer_amount"),
    ("margin",),
)
_SHORT = 6
_MOST_NEEDED = 4
Fails = Callable[[Json], bool]


def _filled(part: Json) -> Json:
    return {name: each for name, each in part.items() if each not in ([], {})}


def renumbered(params: Json, name: str) -> Json:
    """With ids as short as the phrasebook's, unless they also name the groups."""
    if name == "transactions" and params["agreement"].get("scope") == "each":
        return params
    numbered = enumerate(params.get(name, []), 1)
    return _filled(params | {name: [each | {"id": f"{LETTERS[name]}{n}"} for n, each in numbered]})


def without_unused(params: Json) -> Json:
    """Without the prices, rates and eligible Margin that nothing in a book refers to."""
    if not params.keys() & LETTERS.keys() or "delivery" in params:
        return params
    rows = [row for name in LETTERS for row in params.get(name, [])]
    used = {row[key] for row in rows for key in ("security", "currency") if key in row}
    prices = {name: each for name, each in params.get("prices", {}).items() if name in used}
    used |= {each["currency"] for each in prices.values()}
    rates = {name: each for name, each in params.get("exchange_rates", {}).items() if name in used}
    agreement = dict(params["agreement"])
    for name, key in (("eligible_cash", "currency"), ("eligible_securities", "security")):
        agreement[name] = [each for each in agreement.get(name, []) if each[key] in used]
    return _filled(
        params | {"agreement": _filled(agreement), "prices": prices, "exchange_rates": rates}
    )


def _by_type(agreement: Json) -> dict[str, str]:
    return cast(Edition, load_edition(agreement["edition"])).groups_by_type


def _group(agreement: Json, transaction: Json) -> str | None:
    if agreement.get("scope") == "each":
        return str(transaction["id"])
    return transaction.get("group") or _by_type(agreement).get(transaction["type"])


def _with(params: Json, name: str, entries: list[Json]) -> Json:
    """A group that loses its last Transaction loses all else, or it would not be settled."""
    changed, agreement = params | {name: entries}, params["agreement"]
    if name == "transactions":
        left = {None, *(_group(agreement, each) for each in entries)}

        def kept(part: Json, field: str) -> Json:
            return {field: [e for e in part.get(field, []) if e.get("group") in left]}

        changed |= kept(params, "margin") | kept(params, "pending_calls")
        changed["agreement"] = _filled(agreement | kept(agreement, "independent_amounts"))
    return _filled(changed)


def _shortest(entries: list[Json], fails: Callable[[list[Json]], bool]) -> list[Json]:
    """Finds the last entry that the failure needs, then the last before that, and so on."""
    needed: list[Json] = []
    rest = entries
    while rest and len(needed) < _MOST_NEEDED:
        if needed and fails(needed):
            return needed
        # Where none of these can go, it is the length of the list that matters.
        samples = (0, len(rest) // 2, len(rest) - 1)
        if needed and not any(fails(rest[:n] + rest[n + 1 :] + needed) for n in samples):
            break
        passes, length = 0, len(rest)
        while length - passes > 1:
            middle = (passes + length) // 2
            if fails(rest[:middle] + needed):
                length = middle
            else:
                passes = middle
        rest, needed = rest[: length - 1], [rest[length - 1], *needed]
    return rest + needed


def _plain(params: Json, name: str, count: int) -> Json:
    """So many entries, all alike, which one step can state."""
    agreement = params["agreement"]
    base = {"currency": agreement["base_currency"]}
    derivative = {"id": "T1", "type": "derivative", **base, "value": "1000"}
    plain = {
        "agreement": {"edition": agreement["edition"], "base_currency": base["currency"]},
        "valuation_date": params["valuation_date"],
        "transactions": [derivative] * (count if name == "transactions" else 1),
    }
    if name == "margin":
        group = (
            {"group": _by_type(agreement).get("derivative")} if "group" in params[name][0] else {}
        )
        plain[name] = [{"held_by": "A", **group, **base, "amount": "1000"}] * count
    return renumbered(plain, name)


def _cut_down(params: Json, name: str, fails: Fails) -> Json:
    if len(params.get(name, [])) <= _SHORT:
        return params
    kept = _shortest(params[name], lambda entries: fails(_with(params, name, entries)))
    return _with(params, name, kept)


def _without(part: Json, fields: tuple[str, ...]) -> Json:
    return {name: each for name, each in part.items() if name not in fields}


def halved(params: Json, fails: Fails) -> Json:
    if "delivery" in params or all(len(params.get(name, [])) <= _SHORT for name in LETTERS):
        return params
    # These go first, since they could leave a smaller book unsettled.
    for fields in _EXTRAS:
        agreement = _without(params["agreement"], fields)
        if fails(bare := _without(params, fields) | {"agreement": agreement}):
            params = bare
    for name in LETTERS:
        params = _cut_down(params, name, fails)
    for name in LETTERS:
        if (count := len(params.get(name, []))) > _SHORT:
            if fails(plain := _plain(params, name, count)):
                return plain
            # A limit on the number of groups shows where each Transaction is one.
            apart = _plain(params, name, min(count, GROUPS))
            apart["agreement"]["scope"] = "each"
            if fails(apart):
                return _cut_down(apart, name, fails)
    return tidy if fails(tidy := without_unused(params)) else params
