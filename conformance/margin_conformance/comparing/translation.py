"""One edition's question in another's terms, where that can be done without changing it."""

from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from typing import Any, NamedTuple

from margin_reference import Refusal, ask
from margin_reference.asking import read_facts
from margin_reference.model.values import Facts
from margin_reference.rules.annex import Annex
from margin_reference.rules.edition import Edition

from ..suite.cases import Json


class CannotPut(Exception):
    """The other edition has no place for the case. The message follows that edition's id."""


class Translated(NamedTuple):
    params: Json
    notes: tuple[str, ...]


def _stated(facts: object, written: Any) -> Iterator[tuple[Json, str]]:
    """Each optional field that is stated, with the part of the question that holds it."""
    if isinstance(facts, Facts):
        for name, field in type(facts).model_fields.items():
            if (key := field.alias or name) in written:
                if not field.is_required():
                    yield written, key
                # The agreement's own records, such as a rounding, come whole with their election.
                if "base_currency" not in written:
                    yield from _stated(getattr(facts, name), written[key])
    elif isinstance(facts, list):
        for each, entry in zip(facts, written, strict=True):
            yield from _stated(each, entry)
    elif isinstance(facts, dict):
        for key, each in facts.items():
            yield from _stated(each, written[key])


def _without(question: str, params: Json, name: str, home: Annex) -> Json:
    params = deepcopy(params)
    for part, key in list(_stated(read_facts(question, params, home), params)):
        if key == name:
            del part[key]
    return params


def _outcome(question: str, params: Json, rules: Annex) -> object:
    try:
        return ask(question, params, rules).result
    except Refusal as refusal:
        return refusal.reason


def _foreign(question: str, params: Json, home: Annex, rules: Annex) -> list[str]:
    contents = rules.contents()
    has = {*contents.elections, *contents.facts, *getattr(rules, "disregards", ()), "readings"}
    own = {*home.contents().elections, *home.contents().facts, *getattr(home, "disregards", ())}
    stated = (key for _, key in _stated(read_facts(question, params, home), params))
    return [name for name in dict.fromkeys(stated) if name in own and name not in has]


def _members(params: Json) -> list[Json]:
    """Whatever names its own group."""
    agreed = params["agreement"].get("independent_amounts", [])
    lists = (params.get(name, []) for name in ("margin", "pending_calls"))
    figures = [params] if "own_figures" in params and agreed else []
    return [*agreed, *figures, *(each for entries in lists for each in entries)]


def _regroup(params: Json, home: Annex, rules: Annex) -> Iterator[str]:
    """Give each item the name that its group has under the other edition."""
    agreement, members = params["agreement"], _members(params)
    ours, theirs = (getattr(each, "groups_by_type", {}) for each in (home, rules))
    types = [each["type"] for each in params.get("transactions", [])]
    for kind in types:
        if kind in ours and kind not in theirs:
            raise CannotPut(f"does not cover a {kind.replace('_', ' ')}")
    was, scope = (agreement.get("scope") or getattr(e, "default_scope", "") for e in (home, rules))
    if scope == "all" and was != "all":
        for each in [*members, *params.get("discharged", [])]:
            each.pop("group", None)
    elif scope == was == "by_type":
        names = {ours[kind]: theirs[kind] for kind in ours.keys() & theirs.keys()}
        for each in [*members, *params.get("discharged", [])]:
            if "group" in each:
                each["group"] = names.get(each["group"], each["group"])
    elif scope == "by_type" and members and theirs:
        usual = theirs.get("derivative") or next(iter(theirs.values()))
        groups = {theirs.get(kind, usual) for kind in types} or {usual}
        if len(groups) == 1:
            for each in members:
                each["group"] = min(groups)
        elif "scope" in rules.contents().elections:
            agreement["scope"] = "all"
            yield "the parties are taken to margin all Transactions together"


def _said_otherwise(name: str, agreement: Json, home: Annex, rules: Annex) -> Json | None:
    """The other edition's elections to the same effect, which may be none at all."""
    if name == "notification_time" and "cut_off" in rules.contents().elections:
        return {"cut_off": {"time": agreement[name], "zone": home.zone.key}}
    if name == "scope" and agreement[name] == getattr(rules, "default_scope", None):
        return {}
    if name == "negative_interest" and agreement[name] and hasattr(rules, "has_floor"):
        plain = {key: agreement[key] for key in ("edition", "base_currency")}
        return None if rules.has_floor(rules.agreement_model().model_validate(plain)) else {}
    return None


def _haircut_differs(question: str, params: Json, home: Annex, rules: Annex) -> bool:
    """The annexes use the one word for two things."""
    if not (isinstance(home, Edition) and isinstance(rules, Edition)):
        return False
    with suppress(Refusal):
        for each in getattr(read_facts(question, params, home), "transactions", ()):
            if getattr(each, "haircut", None) and home.agreed_ratio(each) != rules.agreed_ratio(
                each
            ):
                return True
    return False


def translated(question: str, params: Json, home: Annex, edition: str, rules: Annex) -> Translated:
    """An election or fact that `rules` lack is left out only if nothing turns on it at home."""
    if not rules.answers(question):
        raise CannotPut(f"has no question {question}")
    try:
        foreign = _foreign(question, params, home, rules)
    except Refusal:
        foreign = []  # the case is about facts that are malformed under any edition
    outcome = _outcome(question, params, home) if foreign else None
    notes: list[str] = []
    instead: dict[str, Json] = {}
    needless: list[str] = []
    for name in foreign:
        agreement = params["agreement"]
        is_election = name in agreement
        if is_election and (said := _said_otherwise(name, agreement, home, rules)) is not None:
            instead[name] = said
            notes.append(
                f"{name} is stated as {', '.join(said)}" if said else f"{name} needs no saying"
            )
            continue
        less = _without(question, params, name, home)
        left = _outcome(question, less, home)
        if left == outcome:
            params = less
        elif left == "missing" and not is_election:
            needless.append(name)  # such as a date for a timetable that only one edition has
        else:
            raise CannotPut(f"has no {'election' if is_election else 'fact'} {name}")
        notes.append(f"{name} is left out")
    if _haircut_differs(question, params, home, rules):
        notes.append("the Haircut stands as stated, though the word means something else there")
    for name in needless:
        params = _without(question, params, name, home)
    params = deepcopy(params)
    notes += _regroup(params, home, rules)
    for name, said in instead.items():
        del params["agreement"][name]
        params["agreement"] |= said
    params["agreement"]["edition"] = edition
    return Translated(params, tuple(notes))
