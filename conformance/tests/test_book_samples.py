"""Each edition's sample, against figures worked out from its annex."""

import json
import os
import re
import subprocess
import sys
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import pytest

from margin_conformance import api

DAY, AT = date(2026, 3, 2), datetime(2026, 3, 2, 10, 30)
EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]


def statement(edition, folder, **more):
    api.init(edition, folder, **more)
    return api.call(folder, valuation_date=DAY, received_at=AT)


def moved(transfer):
    return transfer and (transfer.from_, transfer.to, transfer.amount)


def calls(found):
    return {g.group: (g.net_exposure, g.adjusted_net_exposure, moved(g.transfer)) for g in found}


@pytest.mark.parametrize("workbook", [False, True])
def test_ema_2020(tmp_path, workbook):
    found = statement("ema-2020", tmp_path, workbook=workbook)
    assert calls(found.groups) == {
        # Limb (i): 10,150,000 - 9,700,000 x 102%. Limb (ii): 5,000,000 - 4,800,000 x 98%.
        # 256,000 + 296,000 - 800,000 held; B's threshold is 100,000.
        "repos": (-248_000, -248_000, ("A", "B", 148_000)),
        # 20,000 x 50 x 0.90 x 105% - 710,500 x 98%. Above the threshold, 48,710 is under 50,000.
        "securities_loans": (248_710, 248_710, None),
        # 1,500,000 - 360,000 - 450,000 x 92% - 900 of interest, which takes no percentage.
        "derivatives": (725_100, 875_100, ("B", "A", 675_100)),
        "deposits_and_loans": (180_000, 180_000, None),
    }
    assert (found.due_date, found.returns, found.warnings) == (DAY, [], [])


@pytest.mark.parametrize("workbook", [False, True])
def test_cba_margin(tmp_path, workbook):
    found = statement("cba-margin", tmp_path, workbook=workbook)
    assert calls(found.groups) == {
        # 105,000,000 x 102% - 98,500,000 - 3,000,000 already called; the threshold is 2,000,000.
        "repos": (5_600_000, 5_600_000, ("B", "A", 3_600_000)),
        # 14,000,000 - 10,000,000 x 95% - 8,020,000 of a four-year state bond, under 2(5)(b).
        "derivatives": (-3_520_000, -3_520_000, ("A", "B", 1_520_000)),
    }
    # 2(7)(b): 17,520,000 - (14,000,000 - 2,000,000)
    assert [(r.ground, *moved(r)) for r in found.returns] == [("excess", "A", "B", 5_520_000)]
    assert "alternative to the ordinary call" in found.to_text()
    assert found.due_date == date(2026, 3, 3)


@pytest.mark.parametrize("workbook", [False, True])
def test_cba_vm(tmp_path, workbook):
    found = statement("cba-vm", tmp_path, workbook=workbook)
    # The mean 1,200,000 x 25 - 7,500,000 - 12,030,000 - 4,925,000 x 96%; D3 and M3 stay out.
    assert calls(found.groups) == {"all": (5_742_000, 5_742_000, ("B", "A", 5_742_000))}
    # 10,000,000 - 300,000 x 25 x 95% one way, and 4,000,000 in full the other.
    assert [moved(each) for each in found.independent_amounts] == [
        ("B", "A", 2_875_000),
        ("A", "B", 4_000_000),
    ]
    assert found.due_date == DAY
    assert found.exchange_rates[0].date == date(2026, 2, 27)  # 1(2): the last Business Day
    assert found.warnings == ["Left out, as outside this annex: D3."]


@pytest.mark.parametrize(
    ("edition", "due", "amount"),
    [
        # 15 days and then 13 days, over 360. The Czech rates are after the 0.10%.
        ("ema-2020", date(2026, 3, 3), 600 + 520),  # 720,000 at 2%; 800,000 at 1.8%
        ("cba-margin", date(2026, 2, 28), 300 + 260),  # 360,000 at 2%; 400,000 at 1.8%
        ("cba-vm", date(2026, 2, 28), 13_500 + 14_300),  # 9,000,000 at 3.6%; 12,000,000 at 3.3%
    ],
)
def test_interest(tmp_path, edition, due, amount):
    api.init(edition, tmp_path)
    (payment,) = api.interest(tmp_path, month="2026-02", day_count="ACT/360").payments
    assert (payment.date, *moved(payment)) == (due, "A", "B", amount)


def test_a_discharge_returns_the_market_value(tmp_path):
    api.init("ema-2020", tmp_path)
    found = api.call(tmp_path, valuation_date=DAY, discharged=["Beta Fund:Securities loans"])
    assert [(r.group, *moved(r)) for r in found.returns] == [
        ("securities_loans", "A", "B", Decimal(710_500))
    ]


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_election_that_is_commented_out_can_be_taken(tmp_path, edition):
    api.init(edition, tmp_path)
    path = tmp_path / "agreement.toml"
    text, count = re.subn(r"(?m)^# ([\w-]+ = |\[\[)", r"\1", path.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    assert count > 3
    assert api.call(tmp_path, valuation_date=DAY, received_at=AT).groups
    assert api.interest(tmp_path, month="2026-02", day_count="ACT/360").payments


def test_init_replaces_nothing(tmp_path):
    (tmp_path / "prices.csv").write_text("mine")
    with pytest.raises(api.CannotRun, match="already exist"):
        api.init("ema-2020", tmp_path)
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("prices.csv", "mine")]


def test_a_house_edition_takes_its_parents_sample_and_its_own_rules(tmp_path):
    example = Path(__file__).parents[1] / "examples/house_edition"
    (tmp_path / "house/features/house").mkdir(parents=True)
    (tmp_path / "house/__init__.py").write_bytes((example / "rules.py").read_bytes())
    (tmp_path / "house/features/house/edition.toml").write_text(
        'format = 1\ntitle = "House"\nbased_on = "ema-2020"'
    )
    (info := tmp_path / "house-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: house\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[marginspec.editions]\nhouse = house:HouseEdition\n")

    def run(*words):
        command = [sys.executable, "-m", "margin_conformance", *words]
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        return subprocess.check_output(command, cwd=tmp_path, env=environment)

    run("init", "house", "book")
    options = ["--date", "2026-03-02", "--received-at", "12:10", "--what-if", "--json", "-"]
    found = json.loads(run("call", "book", *options))
    assert found["edition"] == "house"
    assert found["answers"]["transfer_deadline"]["due_date"] == "2026-03-02"
    (parent,) = [each for each in found["what_if"] if each["edition"] == "ema-2020"]
    assert parent["results"]["transfer_deadline"] == {"due_date": "2026-03-03"}
