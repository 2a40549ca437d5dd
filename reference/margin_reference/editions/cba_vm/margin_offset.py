"""Section 2(9)."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from ...model.answers import Movement, Offset
from ...model.questions import MarginOffset
from ...model.values import PARTIES, ZERO, Party, other
from ...rules.money import direction
from ...rules.working import Working

if TYPE_CHECKING:
    from . import CbaVm

ANNEXES = ("this", "other")


def offset_applies(edition: "CbaVm", facts: MarginOffset, day: date) -> bool:
    """The election, margin due under both annexes on the day, and notice from both parties."""
    annexes = {each.annex for each in facts.intended if each.due_date == day}
    return (
        bool(facts.agreement.margin_offset)
        and annexes == set(ANNEXES)
        and set(facts.notified_by) == set(PARTIES)
    )


def margin_offset(edition: "CbaVm", facts: MarginOffset, working: Working) -> Offset:
    owed: dict[tuple[date, str, Party, str], Decimal] = defaultdict(Decimal)
    for each in facts.intended:
        owed[each.due_date, each.asset, each.from_, each.annex] += each.amount

    transfers, deemed = [], []
    for day, asset, party in sorted({key[:3] for key in owed}):
        gives = sum(owed[day, asset, party, annex] for annex in ANNEXES)
        gets = sum(owed[day, asset, other(party), annex] for annex in ANNEXES)
        offset = gets > ZERO and edition.offset_applies(facts, day)
        left = Decimal(max(gives - gets, ZERO) if offset else gives)
        basis = f"offset against {gets:,f}" if offset else "not offset"
        label = f"{party} owes {gives:,f} of {asset} on {day}, {basis}: {left:,f} moves"
        working.note("2(9)", label)
        for annex in edition.annexes_in_order:
            due = owed[day, asset, party, annex]
            about = {**direction(other(party)), "annex": annex, "due_date": day, "asset": asset}
            if offset and due:
                deemed.append(Movement.model_validate({**about, "amount": due}))
            if moves := min(left, due):
                transfers.append(Movement.model_validate({**about, "amount": moves}))
                left -= moves
    return Offset(transfers=transfers, deemed_received=deemed)
