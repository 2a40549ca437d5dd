"""The option that frees a group with no Transaction from the limits frees only its return."""

import pytest

from margin_reference import ask


@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin"])
@pytest.mark.parametrize(
    ("favoured", "amount", "due"),
    [("B", "300000", 700_000), ("B", "50000", 500_000), ("A", "300000", 200_000)],
)
def test_the_threshold_still_reduces_new_margin(edition, favoured, amount, due):
    """Party A holds 500,000, and Party B has a threshold of 100,000."""
    agreement = {
        "edition": edition,
        "base_currency": "EUR",
        "exposure_threshold": {"B": "100000"},
        "independent_amounts": [{"in_favour_of": favoured, "amount": amount, "group": "repos"}],
        "readings": {"empty-group": "returned"},
    }
    held = {"id": "M1", "held_by": "A", "group": "repos", "currency": "EUR", "amount": "500000"}
    params = {"agreement": agreement, "valuation_date": "2026-03-02", "margin": [held]}
    [group] = ask("margin_call", params).result.groups
    assert (group.transfer.to, group.transfer.amount) == ("B", due)
