"""The agreement and its elections."""

from collections.abc import Iterator

from .draft import Draft
from .phrases import given
from .writer import Writer


@given("an agreement in {currency}")
def base_currency(draft: Draft, currency: str) -> None:
    draft.agreement["base_currency"] = currency


@given("the reading {reading:name} is taken as {option:name}")
def reading(draft: Draft, reading: str, option: str) -> None:
    """Only for a generated scenario: it steers the reference, and reaches no other system."""
    draft.agreement.setdefault("readings", {})[reading] = option


def facts(writer: Writer) -> Iterator[str]:
    agreement = writer.params["agreement"]
    yield writer.say(base_currency, currency=agreement["base_currency"])
    yield from writer.declared(agreement, "agreement")
    for name, option in agreement.get("readings", {}).items():
        yield writer.say(reading, reading=name, option=option)
