"""The one vocabulary of steps. Importing a subject's module declares its phrases."""

from . import (
    agreement,
    calls,
    deliveries,
    disputes,
    ineligibility,
    interest,
    market,
    positions,
    returns,
    timing,
    variation_margin,
)
from .draft import Draft
from .phrases import PHRASES, Phrase
from .terms import TERMS, StepError

#: In the order in which an author meets them.
SUBJECTS = (
    *(agreement, market, positions, calls, timing, interest),
    *(deliveries, ineligibility, returns, disputes, variation_margin),
)

__all__ = ["PHRASES", "SUBJECTS", "TERMS", "Draft", "Phrase", "StepError"]
