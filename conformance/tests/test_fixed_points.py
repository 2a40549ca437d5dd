"""Points on which systems may fairly differ in one respect, and are graded on the rest."""

from dataclasses import replace
from decimal import Decimal

import pytest

from margin_conformance.adapters.system import Reply
from margin_conformance.certification.hindsight import _passes_on_a_moved_day
from margin_conformance.certification.judging import judged_by_reference, reference_answer
from margin_conformance.generated.fixed import fixed_cases

czech = pytest.mark.parametrize("edition", ["cba-margin", "cba-vm"])


def point(edition, name):
    return next(each for each in fixed_cases(edition) if each.id.endswith(f"/points/{name}"))


def paid(case, **changes):
    [payment] = reference_answer(case, {})["payments"]
    return judged_by_reference(case, Reply({"payments": [payment | changes]}), {})


@czech
@pytest.mark.parametrize(
    ("name", "accepted", "refused"),
    [
        ("sunday-a", "2026-05-29 2026-05-31 2026-06-01", "2026-05-28 2026-05-30 2026-06-02"),
        ("easter-b", "2024-03-28 2024-03-31 2024-04-02", "2024-03-29 2024-04-01"),
    ],
)
def test_only_the_day_is_open_where_a_month_ends_on_a_closed_day(edition, name, accepted, refused):
    case = point(edition, f"closed-month-end-{name}")
    [right] = reference_answer(case, {})["payments"]
    for day in accepted.split():
        assert paid(case, date=day).status == "passed"
        # The first release failed a moved day, and its reports are taken as they stand.
        assert _passes_on_a_moved_day(paid(case, date=day)) == (day != right["date"])
        assert paid(case, date=day, amount="1").status == "failed"
        assert paid(case, date=day, **{"from": right["to"], "to": right["from"]}).status == "failed"
    assert {paid(case, date=day).status for day in refused.split()} == {"failed"}
    assert judged_by_reference(case, Reply({"payments": []}), {}).status == "failed"


@czech
def test_no_payment_may_move_from_an_open_day_or_under_a_convention(edition):
    assert paid(point(edition, "leap-year-a"), date="2028-03-01").status == "failed"
    case = point(edition, "closed-month-end-sunday-a")
    agreement = case.params["agreement"] | {"business_day_convention": "none"}
    case = replace(case, params=case.params | {"agreement": agreement})
    assert (paid(case).status, paid(case, date="2026-06-01").status) == ("passed", "failed")


@pytest.mark.parametrize("party", "ab")
@pytest.mark.parametrize(
    ("name", "gross", "net"),
    [
        # 1,500,000 is held. The cover is 1,000,000, 400,000, 2,700,000 or 2,100,000 before it.
        ("repo-gross", 500_000, 1_500_000),
        ("loan-gross", 1_100_000, 1_500_000),
        ("repo-net", 0, 300_000),
        ("loan-net", 0, 900_000),
    ],
)
def test_part_of_a_mixed_groups_margin_comes_back_on_either_basis(name, gross, net, party):
    case = point("cba-margin", f"part-of-mixed-excess-{name}-{party}")
    assert reference_answer(case, {}) == {"returns": []}
    for basis, excess in (("gross", gross), ("net", net)):
        taken = {"excess-mixed-group": "whole-group", "excess-basis": basis}
        assert sum(Decimal(e["amount"]) for e in reference_answer(case, taken)["returns"]) == excess
