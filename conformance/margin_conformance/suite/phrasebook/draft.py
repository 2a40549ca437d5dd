"""A scenario part-way through being read."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from margin_reference.model.protocol import QUESTIONS
from margin_reference.rules.money import minor_unit

from ..cases import BY_THE_TEXT, REFUSAL, Json, Step
from .groups import BY_TYPE, Grouping
from .phrases import recognise
from .terms import Money, StepError, amount_in
from .vocabulary import rules_of

#: The Valuation Date of a scenario that names none: a Monday, open in every calendar used.
USUAL_DAY = "2026-03-02"
# A Background may state market data that only some of its scenarios need.
_MAY_GO_UNUSED = {"agreement", "exchange_rates", "prices", "securities", "valuation_date"}
_CONTRADICTS = "this contradicts an earlier outcome of the scenario"


class _Limit(str):
    """An amount that keeps its currency, as a later step may name the currency of the limits."""

    currency: str


def _limits(value: Any) -> Iterator[_Limit]:
    if isinstance(value, _Limit):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _limits(each)


def local_currency(facts: Json, holder: Json) -> str:
    """Of a Transaction or of cash, or else of a security's price. Empty if that is not stated."""
    price = facts.get("prices", {}).get(holder.get("security"), {})
    return str(price.get("currency") or holder.get("currency") or "")


@dataclass
class Expectation:
    """What an answer must contain, on one option of a reading."""

    currency: str
    result: Json
    #: The groups in the facts, where an outcome may leave the only one unsaid.
    groups: list[str] = field(default_factory=list)

    def amount(self, money: Money) -> str:
        return amount_in(self.currency, money)

    def transfer(self, payer: str, money: Money, payee: str) -> Json:
        if payer == payee:
            raise StepError("a party cannot transfer to itself")
        return {"from": payer, "to": payee, "amount": self.amount(money)}

    def state(self, name: str, value: Any, within: Json | None = None) -> None:
        target = self.result if within is None else within
        if target.get(name) not in (None, value):
            raise StepError(_CONTRADICTS)
        target[name] = value

    def add(self, name: str, entry: Json) -> None:
        self.result.setdefault(name, []).append(entry)

    def none(self, name: str) -> None:
        if self.result.get(name):
            raise StepError(_CONTRADICTS)


@dataclass
class Asked:
    question: str
    params: Json
    expectations: dict[str, Expectation]
    steps: list[Step]
    options_named: set[str] = field(default_factory=set)

    @property
    def expected(self) -> dict[str, Json]:
        results = {option: each.result for option, each in self.expectations.items()}
        return results if self.options_named else {BY_THE_TEXT: next(iter(results.values()))}


class Draft:
    """Takes the steps in order, and collects the questions that they put."""

    def __init__(
        self, edition: str, default_scope: str, options: tuple[str, ...] = (), strict: bool = False
    ) -> None:
        """If `strict`, a step for something that the edition lacks is an error."""
        self.edition, self._rules, self._strict = edition, rules_of(edition), strict
        self.agreement: Json = {"edition": edition}
        self.facts: Json = {"agreement": self.agreement}
        self.asked: list[Asked] = []
        self.table: tuple[tuple[str, ...], ...] = ()
        self._default_scope, self._options = default_scope, options
        self._it: tuple[str, Json] | None = None
        self._steps: list[Step] = []
        self._used: set[str] = set()

    def take(self, step: Step) -> None:
        phrase, found = recognise(step.kind, step.text, self.edition)
        if bool(step.table) != phrase.pattern.endswith(":"):
            raise StepError("this step takes no table" if step.table else "this step needs a table")
        self.table = step.table
        if step.kind != "Then":
            self._steps.append(step)
            phrase.action(self, **phrase.wording.read(found))
            return
        if not self.asked or self._steps:
            raise StepError("an outcome must follow a When step")
        asked, option = self.asked[-1], found.get("option")
        if phrase.questions and asked.question not in phrase.questions:
            raise StepError(f"this is not an outcome of the question {asked.question}")
        if option is not None:
            if option not in self._options:
                known = ", ".join(self._options) or "none, as it has no @reading tag"
                raise StepError(f'"{option}" is not among the scenario\'s options: {known}')
            asked.options_named.add(option)
        for each, expectation in asked.expectations.items():
            if option in (None, each):
                if expectation.result == REFUSAL:
                    raise StepError(_CONTRADICTS)
                phrase.action(expectation, **phrase.wording.read(found))
        asked.steps.append(step)

    def finish(self) -> list[Asked]:
        if not self.asked or self._steps or any(a.steps[-1].kind != "Then" for a in self.asked):
            raise StepError("each question needs a When step and at least one Then step")
        self._all_used()
        for asked in self.asked:
            if asked.options_named and (left := set(self._options) - asked.options_named):
                raise StepError(f"no outcome is given for the option {', '.join(sorted(left))}")
        return self.asked

    # What the phrases call

    @property
    def base_currency(self) -> str:
        if "base_currency" not in self.agreement:
            raise StepError('begin with a step such as "an agreement in EUR"')
        return str(self.agreement["base_currency"])

    @property
    def grouping(self) -> Grouping:
        by_type = getattr(self._rules, "groups_by_type", BY_TYPE)
        return Grouping(self.agreement.get("scope", self._default_scope), by_type)

    def must_have(self, name: str, title: str) -> None:
        if self._strict and self._rules and name in self._rules.lacks:
            raise StepError(f"{self.edition} has no such election or fact: {title} ({name})")

    def amount(self, currency: str, money: Money, holder: Json) -> str:
        """A sum in the currency that a `Term` names."""
        if currency == "limit":
            limit = _Limit(money.amount)
            limit.currency = money.currency
            return limit
        if currency == "base":
            return self.base(money)
        if not (local := local_currency(self.facts, holder)):
            raise StepError(f"state the price of {holder.get('security', 'the security')} first")
        return amount_in(local, money)

    def base(self, money: Money) -> str:
        return amount_in(self.base_currency, money)

    def add(self, name: str, item: Any) -> None:
        self.facts.setdefault(name, []).append(item)

    def introduce(self, name: str, kind: str, item: Json) -> None:
        """Add a Transaction or an asset, which later steps call "it"."""
        self.add(name, item)
        self._it = kind, item

    def it(self, *kinds: str) -> Json:
        if self._it is None or self._it[0] not in kinds:
            wanted = " or ".join(kind.replace("_", " ") for kind in kinds)
            raise StepError(f"this step must follow one that introduces: {wanted}")
        return self._it[1]

    def start_again(self) -> None:
        self._all_used()
        self.facts, self._it = {"agreement": self.agreement}, None
        self._used.clear()

    def ask(self, question: str, unless_stated: Json | None = None, **more: Any) -> None:
        """Put a question on the facts so far. `unless_stated` is what its outcomes add to."""
        rules, grouping = self._rules, self.grouping
        if self._strict and rules and not rules.answers(question):
            raise StepError(f"{self.edition} has no question {question}")
        self._check_limits()
        fields = (rules.model(question) if rules else QUESTIONS[question].params).model_fields
        facts = {"valuation_date": USUAL_DAY, **self.facts, **more}
        if "item" in fields:
            if len(facts.get("margin", [])) != 1:
                raise StepError("this question is about exactly one item of Margin")
            facts["item"] = facts["margin"][0]
            self._used.add("margin")
        self._used.update(fields)
        params = json.loads(json.dumps({name: facts[name] for name in fields if name in facts}))
        grouping.complete(params)
        result = unless_stated or {}
        if question == "margin_call":
            result = {"groups": [{"group": g, "transfer": None} for g in grouping.names(params)]}
        currency, text = params.get("currency") or self.base_currency, json.dumps(result)
        try:
            minor_unit(currency)  # no answer could be compared without one
        except LookupError as error:
            raise StepError(str(error)) from None
        options = self._options or (BY_THE_TEXT,)
        expectations = {option: Expectation(currency, json.loads(text)) for option in options}
        self.asked.append(Asked(question, params, expectations, self._steps))
        self._steps = []

    def _check_limits(self) -> None:
        for limit in _limits(self.agreement):
            wanted = self.agreement.get("limits_currency") or self.base_currency
            if limit.currency != wanted:
                stated = f"{limit.currency} {limit}"
                raise StepError(f"a threshold or minimum must be in {wanted}, and one is {stated}")

    def _all_used(self) -> None:
        if unused := set(self.facts) - self._used - _MAY_GO_UNUSED:
            raise StepError(f"no question uses these facts: {', '.join(sorted(unused))}")
