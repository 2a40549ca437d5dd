"""The examples in a declaration, added to a question that a recipe has drawn."""

import json
from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from margin_reference.model.margin import Issue
from margin_reference.model.values import IF_LISTED

from ...suite.cases import Json
from ...suite.phrasebook.groups import Grouping
from ...suite.phrasebook.parts import Declared, declared
from ...suite.phrasebook.vocabulary import extensions_of
from . import market
from .aims import AIMS
from .days import plus
from .repertoire import OutOfReach, Repertoire
from .sketch import Sketch, Source, written

_ASSETS = ("item", "margin", "delivery", "replacement")
_DAYS = ("valuation_date", "received_at", "date", "due_date", "month")


def is_optional(each: Declared) -> bool:
    return IF_LISTED in each.field.metadata


def on_offer(repertoire: Repertoire, question: str) -> list[Declared]:
    """The declarations whose examples may be added to a question."""
    return [
        each
        for each in declared(extensions_of(repertoire.edition))
        if each.declaration.examples
        and each.name not in repertoire.lacks
        and (each.name in repertoire.takes or not is_optional(each))
        and (question in each.declaration.questions or each.field.is_required())
        and any(part.question == question for part in each.parts)
    ]


class Amendment:
    """A copy of a question, to which examples are added."""

    def __init__(self, question: str, params: Json, repertoire: Repertoire, source: Source) -> None:
        self.question, self.params = question, json.loads(json.dumps(params))
        self.sketch = sketch = Sketch(source, repertoire, ())
        sketch.base = params["agreement"]["base_currency"]

    def add(
        self, each: Declared, example: Any = None, everywhere: bool = True, aim: bool = True
    ) -> bool:
        """This example, or any, to each object that has the field. False if none could take it."""
        sketch, added = self.sketch, False
        for holder in self._holders(each):
            if everywhere or sketch.chance(60):
                chosen = sketch.one_of(each.declaration.examples) if example is None else example
                try:
                    value = self._resolved(json.dumps(chosen))
                except OutOfReach:
                    continue
                holder[each.field.alias or each.name], added = value, True
        if added and aim and each.name in AIMS and each in declared(()):
            AIMS[each.name](sketch, self.params)
        return added

    def _holders(self, each: Declared) -> list[Json]:
        parts = [part for part in each.parts if part.question == self.question]
        if issubclass(parts[0].model, Issue) and self.sketch.takes("securities"):
            for name in self._named("security"):
                self.params.setdefault("securities", {}).setdefault(name, self._issue())
        return [holder for part in parts for holder in part.within(self.params)]

    def _issue(self) -> Json:
        sketch, today = self.sketch, self._day()
        left = sketch.one_of((1, 3, 7, 20)) * 365 - sketch.between(20, 300)
        return {
            "issuer": sketch.one_of(("central_government", "central_government", "other")),
            "country": sketch.one_of(("DE", "FR", "CZ", "US")),
            "issue_date": plus(today, -sketch.between(40, 900)).replace(day=15).isoformat(),
            "maturity_date": plus(today, left).isoformat(),
        }

    def _resolved(self, text: str) -> Any:
        choices: dict[str, Callable[[], str]] = {
            "<group>": self._group,
            "<currency>": self._currency,
            "<security>": lambda: self.sketch.one_of(self._named("security")),
            "<day>": lambda: plus(self._day(), self.sketch.between(-1, 3)).isoformat(),
        }
        for placeholder, choose in choices.items():
            if f'"{placeholder}"' in text:
                text = text.replace(f'"{placeholder}"', json.dumps(choose()))
        return json.loads(text)

    def _named(self, field: str) -> list[str]:
        """The currencies or the securities of the Margin that is held or offered."""
        stated = (self.params.get(name, []) for name in _ASSETS)
        assets = [a for each in stated for a in (each if isinstance(each, list) else [each])]
        return list(dict.fromkeys(each[field] for each in assets if field in each))

    def _group(self) -> str:
        rules, params = self.sketch.rules, self.params
        scope = params["agreement"].get("scope", rules.default_scope)
        if "transactions" in params and scope != "all":
            return self.sketch.one_of(Grouping(scope, rules.groups_by_type).names(params))
        return params.get("group") or (scope != "all" and self.sketch.default_group()) or "all"

    def _currency(self) -> str:
        """One that the question holds, or else a foreign one, for which it is given a rate."""
        sketch, params = self.sketch, self.params
        if "currency" in params:
            return str(params["currency"])
        if held := [each for each in self._named("currency") if each != sketch.base]:
            return sketch.one_of(held)
        currency = sketch.one_of([c for c in sketch.repertoire.currencies if c != sketch.base])
        if "valuation_date" in params and sketch.takes("exchange_rates"):
            rate = written(market.rate(sketch, currency))
            params.setdefault("exchange_rates", {}).setdefault(currency, rate)
        return currency

    def _day(self) -> date:
        text = self.sketch.one_of([self.params[name] for name in _DAYS if name in self.params])
        return date.fromisoformat(f"{text}-15"[:10])


def as_drawn(
    question: str, params: Json, repertoire: Repertoire, offered: Iterable[Declared], source: Source
) -> Json:
    return params


def at_random(
    question: str, params: Json, repertoire: Repertoire, offered: Iterable[Declared], source: Source
) -> Json:
    """An edition's own declarations are drawn often, and each Special Provision now and then."""
    amendment = Amendment(question, params, repertoire, source)
    for each in offered:
        required = each.field.is_required()
        if required or amendment.sketch.chance(25 if is_optional(each) else 60):
            amendment.add(each, everywhere=required or amendment.sketch.chance(70))
    found: Json = amendment.params
    return found


def completed(
    question: str, params: Json, repertoire: Repertoire, offered: Iterable[Declared], source: Source
) -> Json:
    """With all the edition's own facts, for one that gives no answer without them."""
    amendment = Amendment(question, params, repertoire, source)
    for each in offered:
        if not is_optional(each):
            amendment.add(each)
    found: Json = amendment.params
    return found
