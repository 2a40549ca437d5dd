"""The one vocabulary of steps. Importing a subject's module declares its phrases."""

from . import (
    agreement,
    calls,
    deliveries,
    disputes,
    ineligibility,
    interest,
    market,
    parts,
    positions,
    returns,
    timing,
    variation_margin,
)
from .declared import phrases_of
from .draft import Draft
from .phrases import PHRASES, Phrase
from .terms import TERMS, StepError

#: In the order in which an author meets them.
SUBJECTS = (
    *(agreement, market, positions, calls, timing, interest),
    *(deliveries, ineligibility, returns, disputes, variation_margin),
)

PHRASES["Given"] += [phrase for each in parts.declared(()) for phrase in phrases_of(each)]

__all__ = ["PHRASES", "SUBJECTS", "TERMS", "Draft", "Phrase", "StepError"]
