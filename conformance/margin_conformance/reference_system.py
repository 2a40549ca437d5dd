"""The reference, answering as any other system does."""

from collections.abc import Mapping
from contextlib import suppress
from importlib.metadata import version
from typing import Any

from margin_reference import Refusal, Unsupported, ask
from margin_reference.model.agreement import Agreement
from margin_reference.model.protocol import OPTIONAL_ANSWERS, OPTIONAL_FACTS, QUESTIONS
from margin_reference.model.values import IF_LISTED
from margin_reference.registry import installed, load_edition
from margin_reference.rules.business_days import closed_days

from .errors import CannotRun
from .suite.cases import Json


def parse_readings(choices: list[str]) -> dict[str, str]:
    """`ID=OPTION` pairs, each of which some installed edition must know."""
    known: dict[str, list[str]] = {}
    for edition in installed() if choices else ():
        with suppress(Refusal):  # an edition that cannot be loaded says so when it is used
            for name, options in load_edition(edition).readings.items():
                known[name] = list(dict.fromkeys([*known.get(name, []), *options]))
    chosen: dict[str, str] = {}
    for choice in choices:
        name, _, option = choice.partition("=")
        if name not in known:
            raise CannotRun(f"there is no reading {name!r}; there are {', '.join(sorted(known))}")
        if option not in known[name]:
            raise CannotRun(f"write {name}=OPTION, with one of {', '.join(known[name])}")
        if chosen.setdefault(name, option) != option:
            raise CannotRun(f"two options are given for the reading {name}")
    return chosen


def with_readings(params: Any, readings: Mapping[str, str]) -> Any:
    """The same question, on those of the readings that its edition has and it does not choose."""
    if not readings:
        return params
    try:
        agreement = params["agreement"]
        known = load_edition(agreement["edition"]).readings
        chosen = {name: each for name, each in readings.items() if each in known.get(name, ())}
        chosen |= agreement.get("readings", {})
    except (TypeError, KeyError, ValueError, Refusal):
        return params  # the reference will say what is wrong with it
    return params | {"agreement": agreement | {"readings": chosen}}


def without_readings(params: Json) -> Json:
    """The choice of readings is for the reference alone."""
    agreement = {key: each for key, each in params["agreement"].items() if key != "readings"}
    return params | {"agreement": agreement}


def optional_names() -> tuple[set[str], set[str]]:
    """The fields, and the elections, on which a system is asked only if it lists them."""
    names, elections = {*OPTIONAL_FACTS, *OPTIONAL_ANSWERS}, set(Agreement.model_fields)
    for edition in installed():
        with suppress(Refusal):
            for part in load_edition(edition).extends:
                own = {n for n, field in part.model_fields.items() if IF_LISTED in field.metadata}
                names |= own
                elections |= own if issubclass(part, Agreement) else set()
    return names - elections, names & elections


class Reference:
    """A callable from a question and its parameters to a result.

    It raises `Refusal` or `Unsupported` where the protocol has an error for that.
    """

    def __init__(self, readings: Mapping[str, str] | None = None) -> None:
        self.readings = dict(readings or {})

    def __call__(self, question: str, params: Any = None) -> Json:
        if question == "describe":
            fields, elections = optional_names()
            return {
                "name": "marginspec reference",
                "version": version("marginspec"),
                "protocol": 1,
                "editions": list(installed()),
                "questions": list(QUESTIONS),
                "fields": sorted(fields),
                "elections": sorted(elections),
            }
        return ask(question, with_readings(params, self.readings)).to_json()


def warm_up() -> None:
    """Build now what the first question of each kind would otherwise wait for."""
    for signature in QUESTIONS.values():
        for model in signature:
            model.model_rebuild()
    for edition in installed():
        with suppress(Refusal):
            load_edition(edition)
    for calendar in ("TARGET", "CZ"):
        closed_days(calendar, 2026)


def error_for(declined: Refusal | Unsupported) -> Json:
    """The JSON-RPC error that says why there is no result."""
    if isinstance(declined, Unsupported):
        return {"code": -32601, "message": str(declined)}
    return {"code": 1, "message": str(declined), "data": {"reason": declined.reason}}
