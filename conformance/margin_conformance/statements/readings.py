"""Where another fair reading of the annex would give another figure."""

from collections.abc import Iterator
from decimal import Decimal

from margin_reference import Refusal
from margin_reference.model.answers import Calls, Payments, Result, Transfer
from margin_reference.rules.money import owed_to

from ..errors import CannotRun
from ..suite.lineage import manifest_of
from ..suite.manifest import Option, Reading
from .inquiry import Inquiry
from .model import OtherReading


def described_options(edition: str) -> dict[tuple[str, str], tuple[Reading, Option]]:
    try:
        readings = manifest_of(edition).readings
    except CannotRun:
        return {}  # an edition needs no scenarios to value a book
    return {(each.id, option.id): (each, option) for each in readings for option in each.options}


def strained_choices(inquiry: Inquiry) -> Iterator[str]:
    chosen = inquiry.agreement.get("readings", {})
    described = described_options(inquiry.agreement["edition"]) if chosen else {}
    for reading, option in (described[each] for each in chosen.items() if each in described):
        if option.strained:
            yield (
                f"The agreement chooses a strained reading of {reading.cite} "
                f'({reading.id} = "{option.id}"), and the figures follow it. {option.strained}'
            )


def other_readings(inquiry: Inquiry) -> Iterator[OtherReading]:
    """One option at a time, and only of the readings on which an answer has turned."""
    trials = [
        (q, name, option)
        for name, option in inquiry.other_options()
        for q in inquiry.questions
        if inquiry.turns_on(q, name)
    ]
    described = described_options(inquiry.agreement["edition"]) if trials else {}
    for question, name, option in trials:
        reading, meant = described.get((name, option), (None, None))
        if meant and meant.strained:
            continue
        own = inquiry.result(question, {}).result
        try:
            other = inquiry.trial(question, name, option)
        except Refusal:
            continue  # the book lacks a figure that this option alone needs
        cite, meaning = "the annex", ""
        if reading and meant:
            cite, meaning = reading.cite, f"{reading.question} {meant.meaning}"
        for group, result, difference in _differences(own, other):
            yield OtherReading(question, group, name, option, cite, meaning, result, difference)


def _signed(transfer: Transfer | None) -> Decimal:
    return owed_to(transfer.to, transfer.amount) if transfer else Decimal(0)


def _differences(own: Result, other: Result) -> Iterator[tuple[str | None, Result, Decimal | None]]:
    if isinstance(own, Calls) and isinstance(other, Calls):
        before = {each.group: each.transfer for each in own.groups}
        for each in other.groups:
            if difference := _signed(each.transfer) - _signed(before.get(each.group)):
                yield each.group, Calls.model_construct(groups=[each]), difference
    elif isinstance(own, Payments) and isinstance(other, Payments) and own != other:
        paid = [sum(map(_signed, each.payments), Decimal(0)) for each in (own, other)]
        yield None, other, paid[1] - paid[0] or None
    elif own != other:
        yield None, other, None
