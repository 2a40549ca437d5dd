"""What lies inside a profile, under one edition and perhaps one agreement."""

import json
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, cast

from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import minor_unit

from ..mistakes.mistake import parts
from ..suite.cases import Case, Json
from .claims import Claim

#: The questions that put Transactions into groups.
BOOKS = ("margin_call", "margin_return", "independent_amount")
_ASSETS = ("margin", "delivery", "replacement", "item", "intended")
_ELIGIBLE = ("eligible_cash", "eligible_securities", "eligible_by_party")
_FOR_CASH = {"cash_interest", "negative_interest", "interest_dates", "interest_schedule"}
_FOR_CASH |= {"daily_compounding", "interest_floor"}


def _is_currency(name: str) -> bool:
    try:
        return name.isupper() and bool(minor_unit(name))
    except LookupError:
        return False


def _allows(listed: Collection[str] | None, name: str) -> bool:
    return listed is None or name in listed


def _assets(params: Json) -> Iterator[Json]:
    for name in _ASSETS:
        stated = params.get(name, [])
        for each in stated if isinstance(stated, list) else [stated]:
            if asset := each.get("asset"):
                yield {"currency" if _is_currency(asset) else "security": asset}
            else:
                yield each


def _kind(asset: Json) -> str:
    return "securities" if "security" in asset else "cash"


def currencies_in(params: Json) -> list[str]:
    """In the order of their first mention."""
    keys = ("base_currency", "currency", "limits_currency")
    found = [
        part[key] for part in (*parts(params), *_assets(params)) for key in keys if key in part
    ]
    return list(dict.fromkeys([*found, *params.get("exchange_rates", ())]))


def _filled(part: Json, before: Json) -> Json:
    """Without a list or table that has just been emptied."""
    return {name: each for name, each in part.items() if each or each == before[name]}


class Bounds:
    """`agreement` is the bank's, as the protocol writes it and without its readings."""

    def __init__(self, edition: str, claim: Claim, agreement: Json | None = None) -> None:
        self.edition, self.claim, self.signed = edition, claim, agreement
        self.rules = cast(Edition, load_edition(edition))
        self.without = frozenset(claim.without)
        self.key = json.dumps([edition, claim.stated(), agreement], sort_keys=True)

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Bounds) and self.key == other.key

    @cached_property
    def questions(self) -> list[str]:
        answered = self.rules.contents().questions
        return [each for each in answered if _allows(self.claim.questions, each)]

    @cached_property
    def transaction_types(self) -> list[str]:
        return [t for t in self.rules.groups_by_type if _allows(self.claim.transaction_types, t)]

    @cached_property
    def margin_types(self) -> list[str]:
        kinds = ["cash"] if "prices" in self.without else ["cash", "securities"]
        return [each for each in kinds if _allows(self.claim.margin_types, each)]

    @cached_property
    def scopes(self) -> list[str]:
        """The edition's own comes first. An edition that offers no choice has it in any profile."""
        usual = self.rules.default_scope
        if "scope" in self.rules.lacks:
            return [usual]
        offered = [usual] if "scope" in self.without else [usual, "by_type", "all", "each", "named"]
        return [each for each in dict.fromkeys(offered) if _allows(self.claim.scopes, each)]

    @cached_property
    def agreement(self) -> Json | None:
        """The bank's agreement as it is sent: less what is only for Margin outside the profile."""
        if self.signed is None:
            return None
        agreement = self._less_unused(self.signed)
        if self.scope_of(agreement) != "by_type":
            return agreement
        outside = self._groups_outside
        for name in agreement.keys() & {"independent_amounts", "group_limits"}:
            agreement[name] = [each for each in agreement[name] if each.get("group") not in outside]
        return _filled(agreement, self.signed)

    @cached_property
    def _groups_outside(self) -> set[str]:
        groups = self.rules.groups_by_type
        return set(groups.values()) - {groups[each] for each in self.transaction_types}

    def claimed(self, case: Case) -> Case:
        return replace(case, claimed=True, transfers_only=self.claim.transfers_only)

    def scope_of(self, agreement: Json) -> str:
        return str(agreement.get("scope") or self.rules.default_scope)

    def takes_currency(self, currency: str, base: str) -> bool:
        convertible = currency == base or "exchange_rates" not in self.without
        return convertible and _allows(self.claim.currencies, currency)

    def _takes_asset(self, asset: Json, base: str) -> bool:
        currency = asset.get("currency", base)
        return _kind(asset) in self.margin_types and self.takes_currency(currency, base)

    def _less_unused(self, stated: Json) -> Json:
        agreement, base = dict(stated), stated["base_currency"]
        for name in agreement.keys() & _ELIGIBLE:
            agreement[name] = [each for each in agreement[name] if self._takes_asset(each, base)]
        idle = {name for name in self.without if agreement.get(name) in (False, [], {})}
        idle |= set(() if "cash" in self.margin_types else _FOR_CASH)
        idle |= set(() if "securities" in self.margin_types else ["countries"])
        if agreement.get("scope") == self.rules.default_scope:
            idle |= self.without & {"scope"}
        return _filled({n: each for n, each in agreement.items() if n not in idle}, stated)

    def trimmed(self, params: Json) -> Json:
        """Without the market data and the eligible Margin that lie outside. They may be needed."""
        agreement = self._less_unused(params["agreement"])
        base, trimmed = agreement["base_currency"], dict(params)
        if self.signed is None:
            dropped = self.without & {*_ELIGIBLE, "countries", "calendars"}
            if not all(_allows(self.claim.calendars, c) for c in agreement.get("calendars", ())):
                dropped |= {"calendars"}
            dropped |= {"holidays"} if "calendars" in dropped else set()
            agreement = {name: each for name, each in agreement.items() if name not in dropped}
        financed = {"repo", "securities_loan"}.intersection(self.transaction_types)
        held = "securities" in self.margin_types
        kept: Json = {
            "exchange_rates": lambda code, _: self.takes_currency(code, base),
            "prices": lambda _, p: (held or financed) and self.takes_currency(p["currency"], base),
            "securities": lambda name, _: held,
        }
        for name in trimmed.keys() & kept:
            entries = () if name in self.without else trimmed[name].items()
            trimmed[name] = {key: each for key, each in entries if kept[name](key, each)}
        named = {
            part["security"] for part in parts(params | {"agreement": {}}) if "security" in part
        }
        for name in params.get("prices", {}).keys() & named - trimmed.get("prices", {}).keys():
            trimmed["prices"][name] = params["prices"][name]  # it is used, so the case is outside
        return _filled(trimmed, params) | {"agreement": agreement}

    def outside(self, question: str, params: Json) -> str | None:
        """The first thing in a question that the profile leaves out."""
        return next(self._outside(question, params), None)

    def _outside(self, question: str, params: Json) -> Iterator[str]:
        if not _allows(self.claim.questions, question):
            yield f"the question {question}"
        for transaction in params.get("transactions", ()):
            if not _allows(self.claim.transaction_types, transaction["type"]):
                yield f"a Transaction of the type {transaction['type']}"
            if "security" in transaction and "prices" in self.without:
                yield "the field prices"
        kinds = {_kind(each) for each in [*_assets(params), *params.get("balances", ())]}
        for kind in sorted(kinds.difference(self.margin_types)):
            yield f"Margin in {kind}"
        yield from self._foreign(params, grouped=question in BOOKS or question == "two_agents")
        if self.agreement is not None and params["agreement"] != self.agreement:
            yield "another agreement"

    def _foreign(self, params: Json, *, grouped: bool) -> Iterator[str]:
        agreement = params["agreement"]
        if (grouped or "scope" in agreement) and self.scope_of(agreement) not in self.scopes:
            yield f"the scope {self.scope_of(agreement)}"
        if self.scope_of(agreement) == "by_type":
            named = {part.get(key) for part in parts(params) for key in ("group", "for_group")}
            yield from (f"the group {name}" for name in sorted(self._groups_outside & named))
        for currency in currencies_in(params):
            if not self.takes_currency(currency, agreement["base_currency"]):
                yield f"the currency {currency}"
        for calendar in agreement.get("calendars") or ():
            if not _allows(self.claim.calendars, calendar):
                yield f"the calendar {calendar}"
        for part in parts(params) if self.without else ():
            yield from (f"the field {name}" for name in sorted(self.without.intersection(part)))

    def nothing_inside(self) -> str | None:
        """Why the edition cannot be certified within these bounds, if that is plain."""
        wanted: dict[str, Any] = {
            "none of its questions": self.questions,
            "no type of Transaction that it covers": self.transaction_types,
            "no kind of Margin": self.margin_types,
            "none of its scopes": self.scopes,
        }
        if lacking := next((what for what, left in wanted.items() if not left), None):
            return f"the profile has {lacking}"
        if self.agreement is not None:
            grouped = bool({*BOOKS, "two_agents"}.intersection(self.questions))
            if foreign := list(self._foreign({"agreement": self.agreement}, grouped=grouped)):
                return f"the agreement has {' and '.join(foreign)}, which the profile leaves out"
        return None
