"""Each question's name, with its parameters and its result."""

from typing import NamedTuple

from pydantic import BaseModel

from . import answers, questions
from .values import IF_LISTED, Facts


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


def _if_listed(model: type[BaseModel]) -> frozenset[str]:
    own = (name for name, field in model.model_fields.items() if IF_LISTED in field.metadata)
    return frozenset(own).union(*map(_if_listed, model.__subclasses__()))


#: A system is sent these fields, or graded on them, only if it lists them in `describe`.
OPTIONAL_FACTS = _if_listed(Facts)
OPTIONAL_ANSWERS = _if_listed(answers.Result)
