"""The parameters of each question."""

from .books import Discharge, IndependentAmounts, MarginCall, MarginReturn
from .common import Question, Valuation
from .figures import Dispute, OwnFigures, Settlement, TwoAgents
from .items import (
    CheckTransfer,
    Ineligibility,
    IntendedTransfer,
    MarginOffset,
    Notice,
    Substitution,
)
from .timing import Balance, Fixing, Interest, TransferDeadline, ValuationDuties

__all__ = [
    "Balance",
    "CheckTransfer",
    "Discharge",
    "Dispute",
    "Fixing",
    "IndependentAmounts",
    "Ineligibility",
    "IntendedTransfer",
    "Interest",
    "MarginCall",
    "MarginOffset",
    "MarginReturn",
    "Notice",
    "OwnFigures",
    "Question",
    "Settlement",
    "Substitution",
    "TransferDeadline",
    "TwoAgents",
    "Valuation",
    "ValuationDuties",
]
