"""Each question's name, with its parameters and its result."""

from typing import NamedTuple

from pydantic import BaseModel

from . import answers, questions
from .values import IF_LISTED, ONLY_IF_ANY, Facts


class Signature(NamedTuple):
    params: type[questions.Question]
    result: type[answers.Result]


QUESTIONS = {
    "margin_call": Signature(questions.MarginCall, answers.Calls),
    "transfer_deadline": Signature(questions.TransferDeadline, answers.Deadline),
    "interest": Signature(questions.Interest, answers.Payments),
    "valuation_duties": Signature(questions.ValuationDuties, answers.Duties),
    "two_agents": Signature(questions.TwoAgents, answers.Call),
    "check_transfer": Signature(questions.CheckTransfer, answers.TransferCheck),
    "ineligibility": Signature(questions.Ineligibility, answers.Standing),
    "substitution": Signature(questions.Substitution, answers.Exchange),
    "margin_return": Signature(questions.MarginReturn, answers.Returns),
    "dispute": Signature(questions.Dispute, answers.Resolution),
    "independent_amount": Signature(questions.IndependentAmounts, answers.IndependentTransfers),
    "margin_offset": Signature(questions.MarginOffset, answers.Offset),
}


def _marked(mark: str, model: type[BaseModel]) -> frozenset[str]:
    own = (name for name, field in model.model_fields.items() if mark in field.metadata)
    return frozenset(own).union(*(_marked(mark, each) for each in model.__subclasses__()))


#: A system is sent these fields, or graded on them, only if it lists them in `describe`.
OPTIONAL_FACTS = _marked(IF_LISTED, Facts)
OPTIONAL_ANSWERS = _marked(IF_LISTED, answers.Result)
#: The reference leaves these out of an answer where they are empty.
LEFT_OUT_IF_EMPTY = OPTIONAL_ANSWERS | _marked(ONLY_IF_ANY, answers.Result)
