"""Fresh cases are new for each seed, the same for one seed, and sit at the boundaries."""

import hashlib
import json
import os
import subprocess
import sys
from collections import Counter
from datetime import datetime, time
from decimal import Decimal
from functools import cache
from importlib.metadata import EntryPoint
from itertools import product

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from margin_conformance.generated.ahead import Ahead
from margin_conformance.generated.gherkin import can_be_written
from margin_conformance.generated.questions import fresh_cases, kinds_of
from margin_conformance.generated.strategies import facts_for
from margin_conformance.reference_system import Reference
from margin_reference import ask
from margin_reference.editions.cba_margin import CbaMargin
from margin_reference.registry import installed, load_edition

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
CORE = ("margin_call", "transfer_deadline", "interest")
every_edition = pytest.mark.parametrize("edition", EDITIONS)
drawn = cache(fresh_cases)


def texts(cases):
    return [json.dumps([case.question, case.params], sort_keys=True) for case in cases]


def of_kind(edition, question):
    return [case.params for case in drawn(edition, 1, 400) if case.question == question]


@every_edition
@pytest.mark.parametrize("count", [0, 1, 3, 12, 18, 25, 100])
def test_the_count_is_exact_and_shared_among_the_questions(edition, count):
    cases = fresh_cases(edition, 7, count)
    assert len(set(texts(cases))) == len({case.id for case in cases}) == len(cases) == count
    shares = Counter(case.question for case in cases)
    assert len(shares) == min(count, len(kinds_of(edition)))
    assert shares["margin_call"] == max(shares.values(), default=0)
    if count >= 18:
        assert 2 * sum(shares[question] for question in CORE) >= count
    for case in cases:
        assert case.id.rpartition("/")[0] == f"{edition}/fresh/{case.question}"
        assert (case.clause, case.expected) == ("fresh", {})
        assert "readings" not in case.params["agreement"]


@every_edition
def test_two_seeds_share_no_question_and_a_larger_count_adds_to_a_smaller(edition):
    assert not set(texts(drawn(edition, 1, 400))) & set(texts(fresh_cases(edition, 2, 100)))
    larger = {case.id: case for case in drawn(edition, 1, 400)}
    assert all(larger[case.id] == case for case in fresh_cases(edition, 1, 40))


def test_recorded_seeds_keep_their_questions():
    """A new digest means that stored reports and answer files no longer match their seeds.

    Unless the strategies or the reference were changed on purpose, a dependency has moved.
    """
    cases = [text for edition in EDITIONS for text in texts(fresh_cases(edition, 1, 30))]
    assert hashlib.sha256("".join(cases).encode()).hexdigest()[:16] == "89721db024c25a30"


DIGEST = f"""
import decimal, hashlib, json, constants_to_mine
decimal.getcontext().prec = 6
from margin_conformance.generated.questions import fresh_cases
cases = [[c.id, c.params] for e in {EDITIONS} for c in fresh_cases(e, 1, 60)]
print(hashlib.sha256(json.dumps(cases).encode()).hexdigest())
"""


def test_a_seed_gives_the_same_questions_anywhere_and_writes_nothing(tmp_path):
    (tmp_path / "constants_to_mine.py").write_text(f"FIGURES = {list(range(101, 5000, 7))}")
    environment = os.environ | {"CI": "true", "PYTHONHASHSEED": "42"}
    command = [sys.executable, "-B", "-c", DIGEST]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    cases = [[c.id, c.params] for e in EDITIONS for c in fresh_cases(e, 1, 60)]
    assert printed.strip() == hashlib.sha256(json.dumps(cases).encode()).hexdigest()
    assert [path.name for path in tmp_path.iterdir()] == ["constants_to_mine.py"]


@every_edition
def test_overtaken_calls_and_reversals_never_decide(edition):
    """Stated apart from `settled`: no option of these readings changes any answer."""
    known = load_edition(edition).readings
    names = [name for name in ("overtaken-call", "independent-amount-reversal") if name in known]
    systems = [
        Reference(dict(zip(names, options, strict=True)))
        for options in product(*(known[name] for name in names))
    ]
    for case in drawn(edition, 1, 400):
        if case.question in ("margin_call", "two_agents", "margin_return"):
            answers = [system(case.question, case.params) | {"working": []} for system in systems]
            assert answers == answers[:1] * len(systems), case.id


def fields(value):
    """Lower-case keys, which leaves out parties, currencies and securities."""
    if isinstance(value, dict):
        return {key for key in value if key.islower()} | fields(list(value.values()))
    return set().union(*map(fields, value)) if isinstance(value, list) else set()


@every_edition
def test_the_core_questions_keep_to_the_core_fields_and_leave_defaults_out(edition):
    asked = [params for question in CORE for params in of_kind(edition, question)]
    later = {"interest_dates", "transfer_date", "countries", "securities", "legally_eligible"}
    assert not fields(asked) & (later | {"valuation_agents", "valuation_dates"})
    text = json.dumps(asked)
    for default in ('"by_type"', '"per": "1"', 'percentage": "100%"', 'interest": false', "[]"):
        assert default not in text


@every_edition
def test_exposures_cluster_at_the_minimum_for_each_party(edition):
    found = set()
    for params in of_kind(edition, "margin_call"):
        agreement = params["agreement"]
        unit = 1 if agreement["base_currency"] == "JPY" else Decimal("0.01")
        for call in ask("margin_call", params).result.groups:
            caller = "A" if call.adjusted_net_exposure > 0 else "B"
            if minimum := agreement.get("minimum_transfer_amount", {}).get(caller):
                least = int(minimum) + int(agreement.get("exposure_threshold", {}).get(caller, 0))
                found.add((caller, (abs(call.adjusted_net_exposure) - least) / unit))
    assert found >= set(product("AB", (-1, 0, 1)))


def local_times(edition, asked):
    zone = load_edition(edition).zone
    return {datetime.fromisoformat(p["received_at"]).astimezone(zone).time() for p in asked}


@pytest.mark.parametrize(
    ("edition", "hour"), [("ema-2020", 12), ("cba-margin", 11), ("cba-vm", 11)]
)
def test_calls_cluster_at_the_cut_off_in_several_zones(edition, hour):
    asked = of_kind(edition, "transfer_deadline")
    assert local_times(edition, asked) >= {time(hour - 1, 59, 59), time(hour), time(hour, 0, 1)}
    assert len({params["received_at"][-6:] for params in asked}) >= 6


class House(CbaMargin):
    cut_off = time(15, 45)
    groups_by_type = {"repo": "repos", "derivative": "derivatives"}
    lacks = CbaMargin.lacks | {"exposure_threshold", "pending_calls", "bid", "offer"}


def test_a_house_edition_is_asked_what_its_class_takes(monkeypatch):
    monkeypatch.setitem(sys.modules, "house_rules", sys.modules[__name__])
    entry = EntryPoint("a-house", "house_rules:House", "marginspec.editions")
    monkeypatch.setitem(installed(), "a-house", entry)
    cases = fresh_cases("a-house", 1, 150)
    assert {case.question for case in cases} == set(kinds_of("cba-margin"))
    assert all(can_be_written(case.question, case.params) for case in cases)
    asked = [case.params for case in cases]
    assert not fields(asked) & House.lacks
    assert {t["type"] for p in asked for t in p.get("transactions", [])} == {"repo", "derivative"}
    assert time(15, 45) in local_times("a-house", [p for p in asked if "received_at" in p])


@every_edition
@settings(
    max_examples=60,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
def test_the_strategies_also_serve_hypothesis_itself(edition, data):
    question = data.draw(st.sampled_from(kinds_of(edition)))
    assert data.draw(facts_for(edition, question))["agreement"]["edition"] == edition


def test_a_second_process_draws_the_same_cases():
    ahead = Ahead(["cba-vm"], {"rounding"}, 5, 12)
    assert ahead.wait() == fresh_cases("cba-vm", 5, 12, {"rounding"})


def test_a_second_process_that_fails_leaves_the_drawing_to_the_first():
    assert Ahead(["no-such-edition"], (), 5, 12).wait() == []
