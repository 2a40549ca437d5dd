"""Steps to a question, and a question to steps and back."""

from margin_conformance.adapters.in_process import reference
from margin_conformance.grading import judge
from margin_conformance.suite.cases import BY_THE_TEXT, Case, Step
from margin_conformance.suite.phrasebook import Draft
from margin_conformance.suite.phrasebook.printing import answer_steps, question_steps
from margin_reference import ask
from margin_reference.registry import load_edition

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]


def read(edition, given, when="margin is calculated", then=()):
    draft = Draft(edition, load_edition(edition).default_scope, strict=True)
    for kind, texts in (("Given", given), ("When", [when]), ("Then", then)):
        for text in texts:
            draft.take(Step(kind, kind, text, 0))
    return draft.asked[0]


def round_trip(case):
    """Gives the fields of the answer that the printed steps state."""
    answer = ask(case.question, case.params).to_json(working=False)
    steps = question_steps(case.question, case.params)
    asked = read(case.edition, *steps, answer_steps(case.question, case.params, answer))
    assert (asked.question, asked.params) == (case.question, case.params), case.id
    expected = asked.expected[BY_THE_TEXT]
    assert answer.keys() <= expected.keys(), case.id
    again = Case(case.id, case.edition, case.clause, case.question, asked.params, asked.expected)
    assert judge(again, reference().ask(case.question, case.params), expected).status == "passed"
    return expected.keys()
