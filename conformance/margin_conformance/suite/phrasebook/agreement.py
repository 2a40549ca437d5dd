"""The agreement and its elections."""

from .draft import Draft
from .phrases import given


@given("an agreement in {currency}")
def base_currency(draft: Draft, currency: str) -> None:
    draft.agreement["base_currency"] = currency


@given("the reading {reading:name} is taken as {option:name}")
def reading(draft: Draft, reading: str, option: str) -> None:
    """Only for a generated scenario: it steers the reference, and reaches no other system."""
    draft.agreement.setdefault("readings", {})[reading] = option
