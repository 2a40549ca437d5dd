"""The reference's answer to a generated case, worked out before any system is judged by it."""

from collections.abc import Mapping
from dataclasses import replace

from margin_reference import ask

from ..following import following
from ..suite.cases import Case, Json, Worked


def worked(case: Case) -> Case:
    rules = following(case.edition)({})
    answer = ask(case.question, case.params, rules).to_json(working=False)
    case = replace(case, worked=Worked(case.params, answer, rules.consulted))
    _ = case.needs  # so that it travels with the case
    return case


def known_answer(case: Case, readings: Mapping[str, str]) -> Json | None:
    """The answer, unless the case has since been given other facts or the readings change it."""
    if not case.worked or case.worked.params is not case.params:
        return None
    _, answer, consulted = case.worked
    same = all(readings.get(name, option) == option for name, option in consulted.items())
    return answer if same else None
