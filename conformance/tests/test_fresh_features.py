"""A fresh case, printed as a feature file, is the same question with the whole answer."""

from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

from margin_conformance.adapters.in_process import reference
from margin_conformance.generated.gherkin import as_feature
from margin_conformance.generated.questions import fresh_cases, kinds_of, settled, settled_example
from margin_conformance.generated.shrinking import shrink
from margin_conformance.grading import judge
from margin_conformance.reference_system import with_readings
from margin_conformance.suite.cases import BY_THE_TEXT, Case
from margin_conformance.suite.loader import load_feature
from margin_reference import ask
from margin_reference.editions.ema_2020 import Ema2020
from margin_reference.model.protocol import OPTIONAL_ANSWERS
from margin_reference.registry import load_edition

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
every_question = pytest.mark.parametrize(
    ("edition", "question"), [(e, q) for e in EDITIONS for q in kinds_of(e)]
)


def drawn(edition, question, seed):
    params = settled_example(edition, question, str(seed))
    return Case(f"{edition}/fresh/{question}/1", edition, "fresh", question, params, {})


def answer(case, readings=None, rules=None):
    params = with_readings(case.params, readings or {})
    whole = ask(case.question, params, rules).to_json(working=False)
    return {name: each for name, each in whole.items() if name not in OPTIONAL_ANSWERS}


def comparable(value):
    """Every field, with each figure as a number."""
    if isinstance(value, dict):
        return {name: comparable(each) for name, each in value.items()}
    if isinstance(value, list):
        return [comparable(each) for each in value]
    is_figure = isinstance(value, str) and value.lstrip("-").replace(".", "").isdigit()
    return Decimal(value) if is_figure else value


def read_back(case, readings, folder):
    path = folder / "fresh.feature"
    path.write_text(as_feature(case, readings), encoding="utf-8")
    [loaded] = load_feature(path)
    return loaded


@every_question
def test_the_round_trip(edition, question, tmp_path):
    known = load_edition(edition).readings
    for seed in range(40 if question == "margin_call" else 15):
        case, choose = drawn(edition, question, seed), Random(seed).choice
        readings = {name: choose(options) for name, options in known.items()}
        loaded = read_back(case, readings, tmp_path)
        expected = loaded.expected[BY_THE_TEXT]
        assert comparable(expected) == comparable(answer(case, readings))
        assert judge(loaded, reference().ask(question, loaded.params), expected).status == "passed"

        stated = loaded.params["agreement"].pop("readings", {})
        assert (loaded.edition, loaded.question, loaded.params) == (edition, question, case.params)
        for name in stated:
            assert answer(case, stated | {name: known[name][0]}) != answer(case, stated)


@every_question
def test_a_case_shrunk_to_the_end_is_still_settled_and_still_prints(edition, question, tmp_path):
    case, asked = drawn(edition, question, "shrunk"), []
    small = shrink(case, lambda params: not asked.append(params))
    assert all(settled(question, params) for params in asked)
    assert len(str(small)) <= len(str(case.params))
    assert case == drawn(edition, question, "shrunk")
    assert read_back(replace(case, params=small), {}, tmp_path).params == small


class AtLeast(Ema2020):
    def exceeds_minimum(self, amount, minimum):
        return amount >= minimum


class HaircutIgnored(Ema2020):
    def repo_factors(self, facts, repo):
        return (1, 1) if repo.haircut else super().repo_factors(facts, repo)


def disagreements(rules):
    def fails(params):
        return ask("margin_call", params, rules).result != ask("margin_call", params).result

    cases = [case for case in fresh_cases("ema-2020", 3, 150) if case.question == "margin_call"]
    failing = [case for case in cases if fails(case.params)]
    assert len(failing) >= 3
    return failing[:3], fails


def test_a_failure_at_a_limit_shrinks_to_one_transaction():
    cases, fails = disagreements(AtLeast())
    for case in cases:
        small = shrink(case, fails)
        assert fails(small)
        assert set(small) == {"agreement", "valuation_date", "transactions"}
        assert len(small["transactions"]) == 1


def test_a_failure_in_one_repo_shrinks_to_that_repo_in_round_figures():
    cases, fails = disagreements(HaircutIgnored())
    for case in cases:
        small = shrink(case, fails)
        [repo] = small["transactions"]
        assert fails(small) and "margin" not in small
        assert list(small["prices"]) == [repo["security"]]
        assert len(repo["quantity"].strip("0")) == len(repo["repurchase_price"].strip("0")) == 1


@pytest.mark.parametrize("budget", [0, 1, 7])
def test_the_budget_is_kept_and_nothing_is_asked_twice(budget):
    case, asked = drawn("ema-2020", "margin_call", 1), []
    assert shrink(case, lambda params: bool(asked.append(str(params))), budget) == case.params
    assert len(asked) == len(set(asked)) == budget
