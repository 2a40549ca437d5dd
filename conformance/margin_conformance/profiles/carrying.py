"""A case from outside the bounds, with its facts carried over to the inside."""

import json
import re
from typing import Any

from margin_reference.rules.money import minor_unit

from ..generated.strategies.sketch import PER_EURO
from ..suite.cases import Json
from .bounds import Bounds, currencies_in
from .drawing import completed
from .sketches import agreed_groups, eligible, repertoire_within


def _renamed(value: Any, names: dict[str, str]) -> Any:
    if isinstance(value, dict):
        return {names.get(key, key): _renamed(each, names) for key, each in value.items()}
    if isinstance(value, list):
        return [_renamed(each, names) for each in value]
    return names.get(value, value) if isinstance(value, str) else value


def _new_names(bounds: Bounds, params: Json) -> dict[str, str] | None:
    """What is eligible stays eligible, and what is not stays so, as far as there are names."""
    repertoire, old, new = repertoire_within(bounds), params["agreement"], bounds.agreement
    base, stated = old["base_currency"], currencies_in(params)
    if new is None:
        kept = [each for each in stated if each in (bounds.claim.currencies or stated)]
        names = {each: each for each in kept}
    else:
        names = dict(zip(eligible(old, "currency"), eligible(new, "currency"), strict=False))
        names |= zip(eligible(old, "security"), eligible(new, "security"), strict=False)
    spare = [c for c in repertoire.currencies if c not in names.values()]
    others = [each for each in dict.fromkeys([base, *stated]) if each not in names]
    names |= zip(others, spare, strict=False)
    text = json.dumps(params | {"agreement": None, "prices": None, "exchange_rates": None})
    coarser = any(minor_unit(names[c]) > minor_unit(c) for c in stated if c in names)
    if base not in names or (coarser and re.search(r'[0-9]\.[0-9]+"', text)):
        return None
    # What has no new name must not be mistaken for what has taken its old one.
    return dict.fromkeys(names.values(), "") | names


def _regroup(bounds: Bounds, params: Json, old: str, new: str) -> None:
    by_type = bounds.rules.groups_by_type
    spare = agreed_groups(bounds.agreement or {}) if new == "named" else []
    moved: dict[str | None, str | None] = {}
    for each in params.get("transactions", ()):
        names = {"by_type": by_type.get(each["type"]), "each": each["id"], "all": None}
        before = names.get(old, each.pop("group", None))
        if new == "named":
            if before not in moved:
                moved[before] = spare.pop(0) if spare else before or "Treasury"
            each["group"] = moved[before]
        else:
            moved.setdefault(before, names[new])
    rows = [
        row for name in ("margin", "pending_calls", "discharged") for row in params.get(name, ())
    ]
    for row in [*rows, *params["agreement"].get("independent_amounts", ())]:
        before = row.pop("group", None)
        after = moved.get(None if old == "all" else before, before if new == "by_type" else None)
        if after and new != "all" and (before or "party" not in row):
            row["group"] = after


def carried(bounds: Bounds, question: str, params: Json) -> Json | None:
    """In the bounds' own currencies, securities and scope, and on the bank's agreement if any."""
    if (names := _new_names(bounds, params)) is None:
        return None
    params = dict(_renamed(params, names))
    for table in params.keys() & {"exchange_rates", "prices", "securities"}:
        params[table] = {
            name: each
            for name, each in params[table].items()
            if name and (table != "prices" or each["currency"])
        }
    old = bounds.scope_of(params["agreement"])
    scopes = repertoire_within(bounds).scopes
    if old not in scopes:
        _regroup(bounds, params, old, scopes[0])
        params["agreement"].pop("scope", None)
        if scopes[0] != bounds.rules.default_scope:
            params["agreement"]["scope"] = scopes[0]
    if (agreement := bounds.agreement) is None:
        stated, claimed = params["agreement"].get("calendars"), bounds.claim.calendars
        if stated and claimed and not set(stated) <= set(claimed):
            params["agreement"]["calendars"] = claimed[: len(stated)]
        return params
    base = agreement["base_currency"]
    if (currency := agreement.get("limits_currency", base)) != base:
        rate = PER_EURO.get(base, 1) / PER_EURO.get(str(currency), PER_EURO["EUR"])
        params.setdefault("exchange_rates", {}).setdefault(currency, f"{rate:.4f}")
    return completed(bounds, question, params | {"agreement": agreement})
