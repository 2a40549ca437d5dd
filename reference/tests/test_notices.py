"""Notices of ineligibility, on facts for which no system is graded."""

import pytest

from margin_reference import ask


@pytest.mark.parametrize("edition", ["ema-2020", "cba-vm"])
@pytest.mark.parametrize(("part", "returned"), [("0", False), ("1", True)])
def test_nothing_goes_back_under_a_notice_for_nothing(edition, part, returned):
    notice = {"given_by": "A", "delivered_on": "2026-03-02", "stated_date": "2026-03-09"}
    params = {
        "agreement": {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"]},
        "valuation_date": "2026-03-10",
        "item": {"id": "M1", "held_by": "A", "currency": "EUR", "amount": "1000"},
        "notice": notice | {"part": part},
        "return_demanded": True,
    }
    assert ask("ineligibility", params).result.must_return is returned
