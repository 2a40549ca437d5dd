"""The manual's table of Special Provisions is that of the editions."""

from pathlib import Path

from margin_reference.model.special_provisions import SpecialProvisions
from margin_reference.registry import load_edition

PAGE = Path(__file__).parents[2] / "docs" / "special-provisions.md"


def standing(edition, name):
    place = load_edition(edition).contents().elections.get(name)
    if place is None:
        return "none"
    return f"{'amends' if place.amends else 'offered by'} {place.clause}"


def test_the_page_says_which_clause_offers_or_is_amended_by_each_provision():
    rows = [line.split(" | ") for line in PAGE.read_text("utf-8").splitlines()]
    table = {r[0].split("`")[1]: [c.strip(" |") for c in r[1:]] for r in rows if r[0][:4] == "| [`"}
    assert table == {
        name: [standing(edition, name) for edition in ("ema-2020", "cba-margin", "cba-vm")]
        for name in SpecialProvisions.model_fields
    }
