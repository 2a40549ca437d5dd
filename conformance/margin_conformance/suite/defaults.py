"""What applies where the parties make no election, in words that are true of this edition."""

from margin_reference.model.declaring import declarations
from margin_reference.rules.annex import Annex
from margin_reference.rules.edition import Edition

#: The rules that the words for each default describe.
_RESTS_ON = {
    "scope": ("default_scope", "scope", "groups"),
    "valuation_agents": ("default_agents",),
    "valuation_dates": ("is_valuation_date",),
    "transfer_date": ("due_date",),
    "resolution_time": ("zone", "dispute"),
    "eligible_cash": ("acceptable",),
    "eligible_securities": ("securities_acceptable",),
    "cash_interest": ("default_spread", "interest_rate"),
    "interest_dates": ("default_payment_date",),
    "negative_interest": ("payable_interest",),
    "interest_floor": ("payable_interest",),
    "exposure_threshold": ("threshold",),
    "minimum_transfer_amount": ("minimum",),
    "rounding": ("rounded_as_agreed",),
}


def _author(edition: type[Annex], election: str) -> type:
    """The class for which the words were written."""
    words = edition.contents().elections[election].silent
    for each in reversed(edition.__mro__) if words else edition.__mro__:
        place = each.contents().elections.get(election) if issubclass(each, Annex) else None
        is_ours = each.__module__.startswith("margin_reference.")
        if place and (place.silent == words if words else is_ours):
            return each
    return Edition


def if_nothing_is_agreed(rules: Annex, election: str) -> str:
    """Inherited words are not repeated once the rule that they describe has been overridden."""
    edition, place = type(rules), rules.contents().elections[election]
    author = _author(edition, election)
    cut_off = getattr(rules, "cut_off", None)
    if election == "notification_time" and cut_off and not place.silent:
        city = rules.zone.key.rpartition("/")[2].replace("_", " ")
        return f"{cut_off:%H:%M} {city} time"
    for name in _RESTS_ON.get(election, ()):
        if getattr(edition, name, None) != getattr(author, name, None):
            return f"As clause {place.clause} provides" if place.clause else "As the annex provides"
    return place.silent or declarations(rules.agreement_model())[election].silent
