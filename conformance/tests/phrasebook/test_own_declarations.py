"""An outside package declares an election or a fact once, and everything else follows."""

import importlib
import json
import shutil
import sys
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

from margin_conformance.book.agreement import agreement_in
from margin_conformance.cli import app
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.fixed.examples import make
from margin_conformance.generated.questions import fresh_cases, settled
from margin_conformance.schema import protocol_schema
from margin_conformance.suite.loader import _own_code, load_suite
from margin_conformance.suite.phrasebook import StepError
from margin_conformance.suite.phrasebook.phrases import recognise
from margin_conformance.suite.phrasebook.printing import question_steps
from margin_reference import Refusal, ask
from margin_reference.registry import installed, load_edition

from .steps import read, round_trip

EXAMPLE = Path(__file__).parents[2] / "examples/house_election"
SMALL = """
from datetime import time
from typing import Literal
from zoneinfo import ZoneInfo
from margin_reference.model import agreement, margin, questions, transactions
from margin_reference.model.declaring import declare
from margin_reference.model.values import Amount, Currency, Facts, Flag, Party, Share
from margin_reference.rules.business_days import business_day_after
from margin_reference.rules.contents import offered
from margin_reference.rules.edition import Edition

BOOK = ("margin_call",)

class Band(Facts):
    size: Amount
    share: Share | None = None

class Terms(agreement.Agreement):
    fees: dict[Party, Amount] = declare(
        "Fee", "", default={}, examples=({"A": "5", "B": "7"},), questions=BOOK
    )
    bands: list[Band] = declare(
        "Bands", "", default=[], examples=([{"size": "9", "share": "5%"}, {"size": "4"}],),
        questions=BOOK,
    )
    usual: list[Currency] = declare(
        "Usual currencies", "", default=[], examples=(["<currency>", "SEK"],), questions=BOOK
    )

class Trade(transactions.Derivative):
    clearing: Literal["cleared", "not_cleared"] = declare(
        "Clearing", "", "it is {value:choice}", default="not_cleared", examples=("cleared",),
        questions=BOOK,
    )

class Deadline(questions.TransferDeadline):
    urgent: Flag = declare(
        "Urgency", "", default=False, examples=(True,), questions=("transfer_deadline",),
        if_listed=True,
    )

class Rules(Edition):
    zone, cut_off, default_scope = ZoneInfo("Europe/London"), time(10), "all"
    groups_by_type = {"derivative": "swaps"}
    questions = ("margin_call", "transfer_deadline")
    extends = (Terms, Trade, Deadline)
    elections = dict.fromkeys(("calendars", "fees", "bands", "usual"), offered("1"))
    facts = frozenset({"transactions", "margin", "value", "clearing", "urgent"})

    def covers(self, transaction):
        return getattr(transaction, "clearing", "") != "cleared"

    def meets_cut_off(self, agreement, received):
        return received <= self.cut_off

    def due_date(self, agreement, received, in_time):
        return business_day_after(agreement, received, 2 - in_time)

    def transfer_deadline(self, facts, working):
        found = super().transfer_deadline(facts, working)
        today = self.local(facts.received_at).date()
        return found.model_copy(update={"due_date": today}) if facts.urgent else found
"""
RATED = """
from typing import Literal
from margin_reference.editions.cba_margin import CbaMargin
from margin_reference.model import margin
from margin_reference.model.declaring import declare
from margin_reference.model.values import Amount

class Issue(margin.Issue):
    grade: Literal[1, 2, 3] | None = declare(
        "Credit quality step", "", examples=(1, 3), questions=("margin_call",)
    )

class Bonds(margin.Securities):
    fee: Amount = declare("Fee", "", "a fee of {value:local} is due on it", default=...,
                          examples=("5",))

class Rules(CbaMargin):
    extends = (Issue, Bonds)
    facts = CbaMargin.facts | {"grade"}
"""


@pytest.fixture(scope="module", autouse=True)
def packages(tmp_path_factory):
    """Three editions, installed for this module alone."""
    root, points = tmp_path_factory.mktemp("installed"), ["[marginspec.editions]"]
    sources = {"capped": (EXAMPLE / "rules.py").read_text(), "small": SMALL, "rated": RATED}
    for name, source in sources.items():
        (root / f"own_{name}/features/{name}").mkdir(parents=True)
        (root / f"own_{name}/__init__.py").write_text(source)
        points.append(f"{name} = own_{name}:{'HouseEdition' if name == 'capped' else 'Rules'}")
    folder = root / "own_capped/features/capped"
    (folder / "edition.toml").write_text('format = 2\ntitle = "Capped"\nbased_on = "ema-2020"\n')
    shutil.copy(EXAMPLE / "cap.feature", folder)
    (root / "own-1.dist-info").mkdir()
    (root / "own-1.dist-info/METADATA").write_text("Name: own\nVersion: 1\n")
    (root / "own-1.dist-info/entry_points.txt").write_text("\n".join(points))
    sys.path.insert(0, str(root))
    importlib.invalidate_caches()
    installed.cache_clear()
    yield root
    sys.path.remove(str(root))
    installed.cache_clear()
    load_edition.cache_clear()


def capped_case():
    return next(case for case in load_suite("capped").cases if case.id == "capped/2(6)/capped")


def with_agreement(**changes):
    params = capped_case().params
    return params | {"agreement": params["agreement"] | changes}


def test_an_election_takes_under_40_lines_and_withdraws_no_scenario():
    assert len((EXAMPLE / "rules.py").read_text().splitlines()) <= 40
    checked = CliRunner().invoke(app, ["check", "--edition", "capped"])
    assert checked.exit_code == 0, checked.output
    assert len(load_suite("capped").cases) == len(load_suite("ema-2020").cases) + 1


def test_its_step_is_read_and_printed():
    case = capped_case()
    assert case.params["agreement"]["call_cap"] == "250000"
    [group] = ask("margin_call", case.params).to_json()["groups"]
    assert float(group["transfer"]["amount"]) == 250_000
    assert (
        "no call may be for more than EUR 250,000" in question_steps("margin_call", case.params)[0]
    )
    round_trip(case)


def test_it_is_validated():
    with pytest.raises(Refusal, match=r"call_cap.*more than zero"):
        ask("margin_call", with_agreement(call_cap="0"))


def test_it_is_in_its_own_schema_alone():
    def schema(edition):
        return json.loads(CliRunner().invoke(app, ["schema", "--edition", edition]).output)

    request = {"jsonrpc": "2.0", "id": 1, "method": "margin_call"}
    valid = Draft202012Validator(schema("capped")).is_valid
    assert valid(request | {"params": capped_case().params})
    assert not valid(request | {"params": with_agreement(call_cap="much")})
    assert "call_cap" not in json.dumps(schema("ema-2020"))


def test_it_is_a_key_of_the_agreement_file(tmp_path):
    path = tmp_path / "agreement.toml"
    text = 'format = 1\nedition = "capped"\nbase_currency = "EUR"\ncall_cap = "250000"\n'
    path.write_text(text)
    assert agreement_in(path)["call_cap"] == "250000"
    path.write_text(text.replace("capped", "ema-2020"))
    with pytest.raises(Exception, match="call_cap"):
        agreement_in(path)


def test_its_examples_are_generated_and_each_changes_a_fixed_answer():
    drawn = {case.params["agreement"].get("call_cap") for case in fresh_cases("capped", 1, 70)}
    assert drawn == {None, "250000", "2000000"}
    cases = make("capped", "call_cap")
    *examples, with_cents = [c.params["agreement"]["call_cap"] for c in cases]
    assert examples == ["250000"] * 2 + ["2000000"] * 2
    assert "." in with_cents
    for case in cases:
        silent = case.params | {"agreement": case.params["agreement"] | {"call_cap": None}}
        assert ask("margin_call", case.params).result != ask("margin_call", silent).result


@pytest.mark.parametrize("edition", ["ema-2020", "cba-margin", "cba-vm"])
def test_the_other_editions_refuse_it(edition):
    with pytest.raises(Refusal, match="call_cap"):
        ask("margin_call", with_agreement(edition=edition))
    with pytest.raises(StepError, match=f"{edition} has no call_cap: only capped has this step"):
        read(edition, ["an agreement in EUR", "no call may be for more than EUR 5"])


def test_a_declaration_with_no_step_gets_one_from_its_type():
    given = [
        "an agreement in EUR",
        "the fee for Party A is 5",
        "the bands include size 9, share 5%",
        "the usual currencies include USD",
        "a derivative worth EUR 1 to Party A",
        "it is not cleared",
    ]
    params = read("small", given).params
    assert params["transactions"][0]["clearing"] == "not_cleared"
    assert params["agreement"] == {
        **{"edition": "small", "base_currency": "EUR", "fees": {"A": "5"}},
        **{"bands": [{"size": "9", "share": "5%"}], "usual": ["USD"]},
    }
    with pytest.raises(StepError, match="must follow one that introduces: derivative"):
        read("small", ["an agreement in EUR", "it is cleared"])


def test_a_small_edition_is_asked_only_what_it_lists():
    valid = Draft202012Validator(schema := protocol_schema("small")).is_valid
    assert list(schema["questions"]) == ["describe", "margin_call", "transfer_deadline"]
    assert "prices" not in schema["$defs"]["MarginCall"]["properties"]
    fresh, fixed = fresh_cases("small", 1, 60), fixed_cases("small")
    assert len(fresh) == 60 and any("/examples/clearing/" in case.id for case in fixed)
    for case in fresh + fixed:
        assert valid({"jsonrpc": "2.0", "id": 1, "method": case.question, "params": case.params})
        assert not case.needs and settled(case.question, case.params)
    for case in fresh:
        round_trip(case)


def test_an_optional_fact_of_its_own_is_drawn_only_where_it_is_listed():
    for cases in (fresh_cases("small", 1, 60, {"urgent"}), fixed_cases("small", {"urgent"})):
        assert {name for case in cases for name in case.needs} == {"urgent"}


def test_facts_on_a_security_and_a_required_fact_are_generated_and_printed():
    cases, steps = fresh_cases("rated", 1, 40), []
    for case in cases:
        round_trip(case)
        steps += question_steps(case.question, case.params)[0]
    names = {recognise("Given", step, "rated")[0].name for step in steps}
    assert {"grade", "fee"} <= names


def test_the_cached_suite_lapses_with_the_editions_code(packages):
    assert _own_code("small") == [packages / "own_small/__init__.py"]
    assert _own_code("ema-2020") == []
