"""The catalogue is well formed, its variants compose, and house editions inherit it."""

import re
import sys
from importlib.metadata import EntryPoint

import pytest

from margin_conformance.grading import grade
from margin_conformance.mistakes.catalogue import (
    BY_ID,
    MISTAKES,
    Family,
    ask_variant,
    faulty_system,
    mistakes_for,
)
from margin_conformance.mistakes.constructions import CONSTRUCTIONS
from margin_conformance.mistakes.diagnosis import diagnose
from margin_conformance.suite.loader import load_suite
from margin_reference import Refusal
from margin_reference.registry import ENTRY_POINTS, installed

EDITIONS = ("ema-2020", "cba-margin", "cba-vm")


def call_for(*names, edition="ema-2020", rate="0.8"):
    """B owes 1,000,000, and A holds USD 500,000 at 90%."""
    params = {
        "agreement": {
            "edition": edition,
            "base_currency": "EUR",
            "eligible_cash": [{"currency": "USD", "valuation_percentage": "90%"}],
        },
        "valuation_date": "2026-03-02",
        "exchange_rates": {"USD": rate} if rate else {},
        "transactions": [{"id": "D", "type": "derivative", "currency": "EUR", "value": "1000000"}],
        "margin": [
            {
                "id": "M",
                "held_by": "A",
                "group": "derivatives",
                "currency": "USD",
                "amount": "500000",
            }
        ],
    }
    before = repr(params)
    answer = ask_variant([BY_ID[name] for name in names], "margin_call", params)
    assert repr(params) == before
    return answer.to_json()["groups"][0]["transfer"]["amount"]


def test_entries_are_many_and_distinct_and_cover_every_family():
    assert len(BY_ID) == len(MISTAKES) + len(CONSTRUCTIONS)
    assert len(MISTAKES) == len({each.description for each in MISTAKES}) >= 70
    assert all(re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", name) for name in BY_ID)
    assert {each.family for each in MISTAKES} == set(Family)
    assert {edition for each in MISTAKES for edition in each.editions} == set(EDITIONS)


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_entry_cites_a_clause_of_its_edition(edition):
    clauses = {clause.number for clause in load_suite(edition).manifest.clauses}
    assert {each.editions[edition].clause for each in mistakes_for(edition)} <= clauses


@pytest.mark.parametrize(
    ("names", "called"),
    [
        ((), "640000.00"),  # less 400,000 at 90%
        (("haircut-twice",), "680000.00"),  # less 400,000 at 80%
        (("rate-inverted",), "437500.00"),  # less 625,000 at 90%
        (("rate-inverted", "haircut-twice"), "500000.00"),  # less 625,000 at 80%
        (("haircut-twice", "percentage-twice"), "752000.00"),  # less 400,000 at 62%
        (("percentage-twice", "haircut-twice"), "752000.00"),
    ],
)
def test_one_variant_answers_one_question(names, called):
    assert call_for(*names) == called


def test_a_variant_refuses_as_the_reference_does_unless_that_is_its_mistake():
    with pytest.raises(Refusal, match="no rate is given"):
        call_for("haircut-twice", rate=None)
    assert call_for("missing-rate-as-par", rate=None) == "550000.00"


def test_a_mistake_has_no_effect_under_an_edition_in_which_it_is_none():
    system = faulty_system(
        [BY_ID["next-day-settlement"], BY_ID["noon-in-time"], BY_ID["cut-off-at-eleven"]],
        {"eleven-sharp": "late"},
    )
    cases = [
        case for case in load_suite("cba-margin").cases if case.question == "transfer_deadline"
    ]
    outcomes, findings = grade([(case, system.ask(case.question, case.params)) for case in cases])
    assert {each.status for each in outcomes} == {"passed"}
    assert findings["cba-margin", "eleven-sharp"].fits == ("late",)


@pytest.mark.parametrize("edition", EDITIONS)
def test_all_of_an_editions_mistakes_compose(edition):
    system = faulty_system(mistakes_for(edition))
    replies = [system.ask(case.question, case.params) for case in load_suite(edition).cases]
    assert {reply.fault for reply in replies} == {None}


@pytest.fixture
def house(tmp_path, monkeypatch):
    """ema-2020 with a minimum that an equal amount meets."""
    name, package = "inclusive-house", tmp_path / "inclusive_house"
    (package / "features" / name).mkdir(parents=True)
    (package / "__init__.py").write_text(
        "from margin_reference.editions.ema_2020 import Ema2020\n"
        "class House(Ema2020):\n"
        "    def exceeds_minimum(self, amount, minimum):\n"
        "        return amount >= minimum\n"
    )
    (package / "features" / name / "edition.toml").write_text(
        'format = 1\ntitle = "House"\nbased_on = "ema-2020"\n'
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(installed(), name, EntryPoint(name, "inclusive_house:House", ENTRY_POINTS))
    yield name
    del sys.modules["inclusive_house"]


def test_a_house_edition_has_its_parents_mistakes_bar_its_own_rule(house):
    own, parents = ({each.id for each in mistakes_for(e)} for e in (house, "ema-2020"))
    assert own == parents - {"minimum-inclusive"}

    system = faulty_system([BY_ID["no-summer-time"], BY_ID["minimum-inclusive"]])
    cases = [case for case in load_suite(house).cases if case.clause == "2(2)"]
    outcomes, _ = grade([(case, system.ask(case.question, case.params)) for case in cases])
    assert [each.text for each in diagnose(house, outcomes, {})] == [
        "Applies the cut-off in winter time all year; 2(2) of ema-2020 goes by Brussels time."
    ]
