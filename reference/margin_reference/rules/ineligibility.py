"""Margin that the holder's law no longer accepts."""

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from ..model.answers import Standing
from ..model.errors import contradictory
from ..model.questions import Ineligibility, Notice
from ..model.values import ZERO
from .annex import Annex
from .market import described, size
from .money import rounded
from .working import Working

if TYPE_CHECKING:
    from .edition import Edition


def implied_date(edition: "Edition", facts: Ineligibility, notice: Notice) -> date | None:
    """The date that a notice is taken to name if it names none."""
    return None


def takes_effect(edition: "Edition", facts: Ineligibility) -> date | None:
    """The day from which the notice runs, if it is valid."""
    notice = facts.notice
    if notice is None or notice.given_by != facts.item.held_by or not notice.gives_reasons:
        return None
    stated = notice.stated_date or edition.implied_date(facts, notice)
    return edition.effective_date(facts, notice, stated) if stated else None


def reinstated_value(edition: "Edition", facts: Ineligibility, in_force: bool) -> Decimal:
    """The value that a rescission of the notice has restored."""
    return ZERO


def notice_in_force(edition: "Edition", facts: Ineligibility, effective: date) -> bool:
    return effective <= facts.valuation_date


def returnable(edition: "Edition", facts: Ineligibility, in_force: bool) -> bool:
    """Whether the giver may demand any of the item back."""
    return in_force


def ineligibility(edition: "Edition", facts: Ineligibility, working: Working) -> Standing:
    item, notice, clause = facts.item, facts.notice, edition.cite("ineligibility")
    if item.ineligible_from is not None:
        raise contradictory("item", "ineligible_from", cause="is what this question decides")
    if notice and notice.part is not None and notice.part > size(item):
        raise contradictory("notice", "part", cause="is more than the item held")

    effective = edition.takes_effect(facts)
    working.note(clause, f"The notice runs from {effective}" if effective else "No valid notice")
    in_force = effective is not None and edition.notice_in_force(facts, effective)

    value = edition.margin_value(facts, item, item.held_by)
    working.add(clause, f"{described(item)} before any notice", value)
    if notice and in_force and value != ZERO:
        lost = value if notice.part is None else value * notice.part / size(item)
        working.add(clause, "No longer eligible", -lost)
    if restored := edition.reinstated_value(facts, in_force):
        working.add(clause, "Eligible again, as the notice is rescinded", restored)
    value = working.total(clause, f"Value as Margin on {facts.valuation_date}")

    covers_any = notice is None or notice.part != ZERO
    must_return = (
        edition.returnable(facts, in_force and covers_any)
        and facts.return_demanded
        and not facts.transfers_outstanding
    )
    verdict = "must return what is ineligible" if must_return else "need return nothing now"
    working.note(edition.cite("ineligible_return"), f"{item.held_by} {verdict}")
    return Standing.model_validate(
        {
            "notice_valid": effective is not None,
            "effective_date": effective,
            "margin_value": rounded(value, facts.agreement.base_currency),
            "must_return": must_return,
        }
    )


class IneligibilityRules(Annex):
    """A base that gives an edition the question `ineligibility`. It needs `effective_date`."""

    ineligibility: Any = ineligibility
