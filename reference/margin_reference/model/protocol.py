"""Each question's name, with its parameters and its result."""

from typing import NamedTuple

from . import answers, questions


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
