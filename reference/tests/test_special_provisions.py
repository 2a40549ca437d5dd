"""Special Provisions that are malformed, contradictory or foreign to an edition are refused."""

import pytest

from margin_reference import Refusal, ask
from margin_reference.model.special_provisions import SpecialProvisions
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")
ROUNDING = {"multiple": "10000", "deliveries": "up", "returns": "down"}
FOR_REPOS = {"group": "repos", "called_by": "A", "minimum": "5"}
QUARTERLY = {"first": "2026-01-01", "every_months": 3}


def agreement(edition="ema-2020", **elections):
    return {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"], **elections}


def call(edition="ema-2020", **elections):
    swap = {"id": "T1", "type": "derivative", "currency": "EUR", "value": "123456"}
    facts = {"valuation_date": "2026-03-02", "transactions": [swap]}
    return ask("margin_call", {"agreement": agreement(edition, **elections), **facts})


@pytest.mark.parametrize(
    ("elections", "complaint"),
    [
        ({"rounding": ROUNDING | {"multiple": "0"}}, "rounding.multiple: must be more than zero"),
        ({"rounding": ROUNDING | {"returns": "out"}}, "rounding.returns: must be 'up', 'down'"),
        ({"rounding": {"multiple": "10"}}, "rounding.deliveries: is required"),
        ({"group_limits": [FOR_REPOS, FOR_REPOS]}, "a minimum in group_limits is repeated"),
        ({"group_limits": [FOR_REPOS | {"group": "repo"}]}, "'repo' is not one of repos"),
        ({"group_limits": [FOR_REPOS], "scope": "all"}, "must be `all`"),
        ({"group_limits": [{"group": "repos", "called_by": "A"}]}, "give threshold, minimum"),
        ({"limits_currency": "USD"}, "no rate is given from USD to EUR"),
        ({"eligible_by_party": [{"given_by": "A"}]}, "give either currency or security"),
        ({"cut_off": {"time": "10:00", "zone": "Europe/Londres"}}, "is not a time zone"),
        ({"cut_off": {"time": "10:00", "zone": "../etc/passwd"}}, "is not a time zone"),
        (
            {"cut_off": {"time": "10:00", "zone": "UTC"}, "notification_time": "11:00"},
            "either notification_time or cut_off",
        ),
        (
            {"interest_schedule": QUARTERLY, "interest_dates": ["2026-04-01"]},
            "either interest_dates or interest_schedule",
        ),
        ({"interest_floor": "period"}, "interest_floor: ema-2020 has no such election"),
    ],
)
def test_a_provision_that_cannot_be_applied_is_refused(elections, complaint):
    with pytest.raises(Refusal) as refusal:
        call(**elections)
    assert complaint in str(refusal.value)


def test_a_delivery_must_name_its_group_where_groups_have_their_own_limits():
    offer = {
        "called_by": "A",
        "amount_called": "9",
        "delivery": [{"currency": "EUR", "amount": "9"}],
    }
    params = {"agreement": agreement(group_limits=[FOR_REPOS]), "valuation_date": "2026-03-02"}
    with pytest.raises(Refusal, match="for_group: is required"):
        ask("check_transfer", params | offer)


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_absent_election_changes_nothing(edition):
    empty = {name: field.default for name, field in SpecialProvisions.model_fields.items()}
    assert call(edition, **empty).to_json() == call(edition).to_json()


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_working_ends_on_the_rounded_call(edition):
    answer = call(edition, rounding=ROUNDING)
    assert answer.working[-1].amount == answer.result.groups[0].transfer.amount == 130_000


def test_an_edition_that_only_says_what_it_lacks_gains_no_special_provision():
    class Own(Edition):
        lacks = frozenset({"scope"})

    assert Own.contents().elections.keys().isdisjoint({"scope", *SpecialProvisions.model_fields})
    assert "minimum_transfer_amount" in Own.contents().elections
    assert "rounding" in load_edition("ema-2020").contents().elections
