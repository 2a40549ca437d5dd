"""What the calculator's page calls. It runs in the browser, so it imports nothing heavy."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from margin_reference import Problem, Refusal, Unsupported, ask
from margin_reference.registry import installed, load_edition
from margin_reference.rules.business_days import closed_days

from ..answers import in_words
from ..working import working_of

Json = dict[str, Any]

#: Each question of the calculator, with the facts of which any one shows that it is wanted.
ASKED = {
    "margin_call": ("valuation_date", "transactions", "margin"),
    "margin_return": ("valuation_date", "transactions", "margin"),
    "transfer_deadline": ("received_at",),
    "interest": ("month", "balances"),
}


def _facts_of(question: str, edition: str) -> set[str]:
    fields = load_edition(edition).model(question).model_fields
    return {each.alias or name for name, each in fields.items()} - {"agreement"}


def _params(question: str, agreement: Json, facts: Json) -> Json:
    """A fact that belongs to no question is passed on, so that the reference objects to it."""
    own = _facts_of(question, agreement["edition"])
    others = {name for each in ASKED for name in _facts_of(each, agreement["edition"])} - own
    return {"agreement": agreement} | {k: v for k, v in facts.items() if k not in others}


def _answer(question: str, params: Json) -> Json:
    try:
        answer = ask(question, params)
    except Unsupported:
        return {"unsupported": True}
    except Refusal as refusal:
        return {"problems": [each._asdict() for each in refusal.problems]}
    result = answer.to_json()
    return {
        "result": result,
        "currency": answer.currency,
        "text": in_words(result, answer.currency),
        "working": [line._asdict() for line in working_of(question, params, result)],
    }


def _foreign(problem: Problem) -> bool:
    return problem.reason == "not_in_edition" and problem.path[:1] == ("agreement",)


def _has_groups(edition: str) -> bool:
    return "scope" not in load_edition(edition).lacks


def _ungrouped(part: Json) -> Json:
    def entry(each: object) -> object:
        return {k: v for k, v in each.items() if k != "group"} if isinstance(each, dict) else each

    return {k: list(map(entry, v)) if isinstance(v, list) else v for k, v in part.items()}


def _elsewhere(question: str, params: Json, edition: str) -> Json:
    """Under another annex, less the elections for which it has no place. The answer names them."""
    agreement = {k: v for k, v in params["agreement"].items() if k != "readings"}
    own, agreement["edition"] = agreement["edition"], edition
    pooled = {}
    if "valuation_date" in params and _has_groups(edition) != _has_groups(own):
        pooled = {"pooled": True}
        params, agreement = _ungrouped(params), _ungrouped(agreement)
        agreement |= {"scope": "all"} if _has_groups(edition) else {}
    answer = _answer(question, params | {"agreement": agreement})
    problems = [Problem(**each) for each in answer.get("problems", [])]
    if left_out := sorted({str(each.path[1]) for each in problems if _foreign(each)}):
        kept = {name: each for name, each in agreement.items() if name not in left_out}
        answer = _answer(question, params | {"agreement": kept}) | {"left_out": left_out}
    return answer | pooled


def _wanted(inputs: Json) -> Iterator[tuple[str, Json]]:
    for question, signs in ASKED.items():
        if any(name in inputs["facts"] for name in signs):
            yield question, _params(question, inputs["agreement"], inputs["facts"])


def answers(inputs: Json) -> Json:
    """By question and then by edition, with the agreement's own edition first."""
    own = inputs["agreement"]["edition"]
    return {
        question: {own: _answer(question, params)}
        | {each: _elsewhere(question, params, each) for each in installed() if each != own}
        for question, params in _wanted(inputs)
    }


def _on(option: Json, question: str, params: Json) -> str:
    agreement = params["agreement"]
    agreement = agreement | {"readings": agreement.get("readings", {}) | option}
    try:
        answer = ask(question, params | {"agreement": agreement})
    except Refusal as refusal:
        return f"There is no answer: {refusal}."
    return in_words(answer.to_json(working=False), answer.currency)


def readings(inputs: Json) -> list[Json]:
    """Each option that would change what must be done, if it alone were chosen differently."""
    agreement, found = inputs["agreement"], []
    for question, params in _wanted(inputs):
        if "text" not in (answer := _answer(question, params)):
            continue
        for name, options in load_edition(agreement["edition"]).readings.items():
            followed = agreement.get("readings", {}).get(name, next(iter(options)))
            for option in (each for each in options if each != followed):
                if (text := _on({name: option}, question, params)) != answer["text"]:
                    found.append(
                        {"question": question, "reading": name, "option": option, "text": text}
                    )
    return found


def check_agreement(agreement: Json) -> list[Json]:
    """What is wrong with an agreement, whatever the question."""
    asked = {"margin_call": {"valuation_date": "2026-03-02"}}
    if "calendars" in agreement:
        asked["transfer_deadline"] = {"received_at": "2026-03-02T23:00:00Z"}
    for question, facts in asked.items():
        problems = _answer(question, facts | {"agreement": agreement}).get("problems", [])
        found = [each for each in problems if each["path"][:1] == ("agreement",)]
        # A day agreed for one transfer need not suit the day that is tried here.
        if found := [
            each
            for each in found
            if each["path"][1:] != ("transfer_date",) or each["reason"] != "contradictory"
        ]:
            return found
    return []


def call(name: str, arguments: str) -> str:
    """JSON passes both ways, so that no figure is ever a JavaScript number."""
    functions: Json = {"ask": _answer, "answers": answers, "readings": readings}
    functions["check_agreement"] = check_agreement
    return json.dumps(functions[name](*json.loads(arguments)))


def warm_up() -> None:
    """Import all that the first answers will need, so that the build can compile it."""
    for edition in installed():
        with suppress(Refusal):
            check_agreement({"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"]})
    for calendar in ("TARGET", "CZ"):
        closed_days(calendar, 2026)
