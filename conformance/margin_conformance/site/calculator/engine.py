"""What the calculator's page calls. It runs in the browser, so it imports nothing heavy."""

import json
from collections.abc import Iterator
from contextlib import suppress
from copy import copy

from margin_reference import Refusal, Unsupported, ask
from margin_reference.model.agreement import Agreement
from margin_reference.registry import installed, load_edition
from margin_reference.rules.business_days import closed_days

from ...comparing.translation import CannotPut, translated
from ...suite.cases import Json
from ..answers import in_words
from ..working import working_of

#: Each question of the calculator, with the facts of which any one shows that it is wanted.
ASKED = {
    "margin_call": ("valuation_date", "transactions", "margin"),
    "margin_return": ("valuation_date", "transactions", "margin"),
    "transfer_deadline": ("received_at",),
    "interest": ("month", "balances"),
}
_NO_RULE = "This annex has no rule on the point."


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
        return {"unsupported": _NO_RULE}
    except Refusal as refusal:
        return {"problems": [each._asdict() for each in refusal.problems]}
    result = answer.to_json()
    return {
        "result": result,
        "currency": answer.currency,
        "text": in_words(result, answer.currency),
        "working": [line._asdict() for line in working_of(question, params, result)],
    }


def _elsewhere(question: str, params: Json, edition: str) -> Json:
    """Under another annex, less the elections for which it has no place. The answer names them."""
    home, left_out = load_edition(params["agreement"]["edition"]), []
    agreement = {k: v for k, v in params["agreement"].items() if k != "readings"}
    while True:
        try:
            asked = params | {"agreement": agreement}
            asked, notes = translated(question, asked, home, edition, load_edition(edition))
            break
        except CannotPut as why:
            if not load_edition(edition).answers(question):
                return {"unsupported": _NO_RULE}
            if (name := str(why).removeprefix("has no election ")) not in agreement:
                return {"unsupported": f"This annex {why}."}
            left_out.append(name)
            del agreement[name]
    # What the translation leaves out is only that on which nothing turns.
    changes = [each for each in notes if not each.endswith("is left out")]
    return _answer(question, asked) | {"left_out": left_out, "notes": changes}


def _side_by_side(question: str, params: Json) -> Json:
    own = params["agreement"]["edition"]
    found = {own: _answer(question, params)}
    for edition in installed() if "text" in found[own] else ():
        try:
            found[edition] = found.get(edition) or _elsewhere(question, params, edition)
        except Exception as error:  # another package's code, which must not take the rest down
            found[edition] = {"unsupported": f"This edition failed: {error}."}
    return found


def _wanted(inputs: Json) -> Iterator[tuple[str, Json]]:
    for question, signs in ASKED.items():
        if any(name in inputs["facts"] for name in signs):
            yield question, _params(question, inputs["agreement"], inputs["facts"])


def answers(inputs: Json) -> Json:
    """By question and then by edition, with the agreement's own edition first."""
    return {question: _side_by_side(question, params) for question, params in _wanted(inputs)}


def _on(option: Json, question: str, params: Json) -> str:
    agreement = params["agreement"]
    agreement = agreement | {"readings": agreement.get("readings", {}) | option}
    try:
        answer = ask(question, params | {"agreement": agreement})
    except Refusal as refusal:
        return f"There is no answer: {refusal}."
    return in_words(answer.to_json(working=False), answer.currency)


def _consulted(question: str, params: Json) -> tuple[str, dict[str, str]]:
    """The answer, and the option followed on each reading that was reached. No other can matter."""
    rules, followed = load_edition(params["agreement"]["edition"]), {}

    def reading(agreement: Agreement, name: str) -> str:
        followed[name] = rules.reading(agreement, name)
        return followed[name]

    watched = copy(rules)
    vars(watched)["reading"] = reading
    answer = ask(question, params, watched)
    return in_words(answer.to_json(working=False), answer.currency), followed


def readings(inputs: Json) -> list[Json]:
    """Each option that would change what must be done, if it alone were chosen differently."""
    known, found = load_edition(inputs["agreement"]["edition"]).readings, []
    for question, params in _wanted(inputs):
        with suppress(Refusal, Unsupported):
            answer, followed = _consulted(question, params)
            for name, option in ((n, o) for n in followed for o in known[n] if o != followed[n]):
                if (text := _on({name: option}, question, params)) != answer:
                    about = {"question": question, "reading": name, "option": option}
                    found.append(about | {"text": text})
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
