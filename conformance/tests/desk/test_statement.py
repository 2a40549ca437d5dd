"""What a statement says beside its figures, and the elections that it follows."""

import json
import os
import re
import subprocess
import sys
from datetime import date, datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from margin_conformance import api
from margin_conformance.book.agreement import agreement_in
from margin_conformance.caveat import caveat
from margin_conformance.suite.lineage import manifest_of

SWAP = "id,type,currency,value\nD1,derivative,EUR,1000"
REPO = {
    "positions": "id,type,seller,security,quantity,currency,repurchase_price,margin_ratio"
    "\nR,repo,B,X,1000,EUR,1000,110%",
    "prices": "security,price,currency,per\nX,100,EUR,100",
}
PAGE = (Path(__file__).parents[3] / "docs/your-files.md").read_text(encoding="utf-8")


def words(statement):
    return " ".join(statement.to_text().split())


def test_another_fair_reading_stands_beside_the_call(desk):
    # The whole threshold of 100 keeps back as much of the 700 that is held for no repo.
    found = desk.statement(
        positions=SWAP,
        margin="id,held_by,group,currency,amount\nM,A,repos,EUR,700",
        more="exposure_threshold = { B = 100 }",
    )
    (other,) = found.other_readings
    assert (other.group, other.reading, other.difference) == ("repos", "empty-group", -100)
    assert re.search(
        r"Repos: Alpha Bank \(A\) transfers EUR 600.00 to Beta Fund \(B\) ! On another fair"
        r" reading "
        r".*? transfers EUR 700.00 .*? EUR 100.00 better for Beta Fund",
        words(found),
    )
    assert json.loads(found.to_json())["other_readings"][0]["difference"] == "-100.00"


def test_a_strained_option_is_not_offered_but_is_named_when_chosen(desk):
    reading = manifest_of("ema-2020").reading("ratio-reach")
    offered = {each.option for each in desk.statement(**REPO).other_readings}
    assert offered == set(reading.fair_option_ids[1:])
    for each in manifest_of("ema-2020").readings:
        for option in each.options:
            if option.strained:
                chosen = desk.statement(more=f'readings = {{ {each.id} = "{option.id}" }}')
                assert f"strained reading of {each.cite}" in chosen.warnings[-1]


def test_every_form_has_the_caveat_and_no_name_from_the_protocol(tmp_path):
    for edition in ("ema-2020", "cba-margin", "cba-vm"):
        api.init(edition, folder := tmp_path / edition)
        found = api.call(
            folder, valuation_date=date(2026, 3, 2), received_at=datetime(2026, 3, 2, 9)
        )
        assert all(caveat() in each for each in (words(found), found.to_json()))
        assert caveat().split(".")[-2] in found.to_html()
        assert re.findall(r"\b[a-z]+_[a-z_]+\b", words(found).replace(str(folder), "")) == []


def test_the_special_provisions_in_the_guide(desk):
    (agreed,) = re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL)
    book = {"more": agreed + "exposure_threshold = { A = 100_000 }", "positions": SWAP + "000"}
    assert "no rate from USD to EUR" in desk.refusal(**book)
    book["rates"] = "currency,rate\nUSD,0.85"
    with pytest.raises(api.CannotRun, match="needs a zone"):
        desk.statement(arguments={"received_at": datetime(2026, 3, 2, 10, 30)}, **book)
    late = datetime(2026, 3, 2, 10, 30, tzinfo=ZoneInfo("Europe/London"))
    found = desk.statement(arguments={"received_at": late}, **book)
    assert found.groups[0].transfer.amount == 920_000  # 1,000,000 - 85,000, rounded up
    assert (found.due_date, found.securities_due_date) == (date(2026, 3, 4), date(2026, 3, 5))
    for said in (
        (
            "10:30:00 GMT is due on Wednesday 2026-03-04 in cash, or on Thursday 2026-03-05 in"
            " securities"
        ),
        "Alpha Bank (A): USD 100,000",
        "Rounding multiple EUR 10,000, deliveries up, returns down",
        "group Repos, called by Beta Fund (B), threshold USD 0",
    ):
        assert said in words(found)
    assert agreement_in(Path("agreement.toml"))["transfer_days"] == {"cash": 1, "securities": 2}


def test_a_country_with_only_public_holidays_is_warned_of_beside_the_deadline(desk):
    desk.write(positions=SWAP)
    Path("agreement.toml").write_text(
        'edition = "ema-2020"\nbase_currency = "EUR"\ncalendars = ["ca"]'
    )
    found = api.call(".", valuation_date=date(2026, 3, 2), received_at=datetime(2026, 3, 2, 9))
    assert "is due on Monday 2026-03-02. Check this date" in words(found)


OUTSIDE = """
from zoneinfo import ZoneInfo
from margin_reference.model.agreement import Agreement
from margin_reference.model.declaring import declare
from margin_reference.model.transactions import Derivative
from margin_reference.model.values import Amount, Flag
from margin_reference.rules.contents import offered
from margin_reference.rules.edition import Edition

class Terms(Agreement):
    small: Amount | None = declare("Small trades", "Left out.", examples=("50",))

class Trade(Derivative):
    cleared: Flag = declare("Cleared", "It is cleared.", default=False)

class Outside(Edition):
    zone = ZoneInfo("UTC")
    questions, extends = ("margin_call",), (Terms, Trade)
    elections = {"small": offered("1")}
    facts = frozenset({"value", "cleared", "transactions", "margin"})
    groups_by_type, default_scope = {"derivative": "all"}, "all"

    def count_transaction(self, facts, item, working):
        if not item.cleared and abs(item.value) > (facts.agreement.small or 0):
            super().count_transaction(facts, item, working)
"""


def test_an_outside_edition_brings_its_own_elections_and_columns(tmp_path):
    (tmp_path / "outside/features/outside").mkdir(parents=True)
    (tmp_path / "outside/__init__.py").write_text(OUTSIDE)
    (tmp_path / "outside/features/outside/edition.toml").write_text('format = 1\ntitle = "Out"')
    (info := tmp_path / "outside-1.dist-info").mkdir()
    (info / "METADATA").write_text("Name: outside\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[marginspec.editions]\noutside = outside:Outside\n")

    def run(line):
        command = [sys.executable, "-m", "margin_conformance", *line.split()]
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        return " ".join((done.stdout + done.stderr).split())

    assert "interest" not in run("init outside book")
    agreement = tmp_path / "book/agreement.toml"
    agreement.write_text(agreement.read_text().replace("# small", "small"))
    (tmp_path / "book/positions.csv").write_text(
        "id,type,currency,value,cleared\nD1,derivative,EUR,900000,no\nD2,derivative,EUR,70,oui\nD3,derivative,EUR,40,no"
    )
    printed = run("call book --date 2026-03-02 --what-if")
    assert "transfers EUR 600,000.00" in printed
    assert "Small trades EUR 50" in printed
    assert "no clause on interest" in run("interest book --month 2026-02 --day-count ACT/360")


def test_what_the_first_release_stored_for_a_book_still_holds():
    book = Path(__file__).parents[1] / "stored/book-1"
    answers = api.AnswerFile(book / "answers.jsonl")
    found = api.call(book, valuation_date=date(2026, 3, 2), against=answers)
    assert [each.transfer.amount for each in found.groups] == [8_000 - 1_000, 2_000 - 1_000]
    assert found.reconciliation.exit_status == 0
    stored, now = json.loads((book / "statement.json").read_text()), json.loads(found.to_json())
    assert stored.keys() <= now.keys()
    assert all(stored[key] == now[key] for key in ("format", "agreement", "exchange_rates"))
