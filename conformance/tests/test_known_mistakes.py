"""The written and fixed cases catch every known mistake twice, and the diagnosis names it."""

import json
import runpy
import shlex
import subprocess
import sys
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from pathlib import Path

import pytest

from margin_conformance.adapters.system import NOT_ANSWERED, Reply
from margin_conformance.certification.run import certify
from margin_conformance.grading import grade
from margin_conformance.mistakes.catalogue import BY_ID, faulty_system
from margin_conformance.mistakes.diagnosis import diagnose
from margin_conformance.mistakes.mistake import LARGE_BOOK
from margin_conformance.reports.model import Selection

CONFORMANCE = Path(__file__).parents[1]
BENCHMARK = runpy.run_path(str(CONFORMANCE / "benchmarks/diagnosis.py"))
with_fixed, fails = cache(BENCHMARK["Bench"]), BENCHMARK["fails"]
bench_for = cache(partial(BENCHMARK["Bench"], fixed=False))
every_edition = pytest.mark.parametrize("edition", BENCHMARK["EDITIONS"])


def with_status(outcomes, status):
    return tuple(each.case.id for each in outcomes if each.status == status)


@every_edition
def test_each_mistake_fails_two_written_or_fixed_cases(edition):
    bench, too_few = with_fixed(edition), []

    def catches(case, mistake):
        wrong, right = (bench.trials.answer(case, made, {}) for made in ((mistake,), ()))
        return wrong.prediction.result is not None and right.differs(wrong)

    for mistake in bench.mistakes:
        cases = bench.large if LARGE_BOOK in mistake.where else bench.cases
        if len(list(islice((case for case in cases if catches(case, mistake)), 2))) < 2:
            too_few.append(mistake.id)
    assert too_few == []


@cache
def named_on_scenarios(edition):
    """The mistakes that the written cases alone suffice to name, which is much the quicker."""
    bench = bench_for(edition)
    return [each for each in bench.mistakes if bench.named(bench.run([each])) == {each.id}]


@every_edition
def test_each_mistake_is_named_and_it_alone(edition):
    bench, misnamed = with_fixed(edition), {}
    assert not fails(bench.run([]))
    done = {each.id for each in named_on_scenarios(edition)}
    for mistake in (each for each in bench.mistakes if each.id not in done):
        graded = bench.run([mistake])
        assert not with_status(graded[0], "errored"), mistake.id
        if (named := bench.named(graded)) != {mistake.id}:
            misnamed[mistake.id] = named
    assert misnamed == {}


@every_edition
def test_both_of_a_pair_are_named_nine_times_in_ten(edition):
    bench, count = bench_for(edition), 50
    both = 0
    for pair in bench.pairs(count, named_on_scenarios(edition)):
        graded = bench.run(pair)
        assert not with_status(graded[0], "errored"), pair
        both += bench.named(graded) == {each.id for each in pair}
    assert both >= 0.9 * count


@every_edition
def test_an_unlisted_error_gets_no_diagnosis(edition):
    bench = bench_for(edition)
    runs = {each.id: bench.run([each]) for each in BENCHMARK["UNLISTED"]}
    named = {name: bench.named(graded) for name, graded in runs.items() if fails(graded)}
    assert len(named) >= 12
    assert named == {name: set() for name in named}


@every_edition
def test_random_answers_and_refusals_get_no_diagnosis(edition):
    bench = bench_for(edition)
    for graded in (bench.at_random(0), bench.refusing()):
        assert len(with_status(graded[0], "failed")) > len(bench.cases) / 2
        assert bench.named(graded) == set()


def test_a_diagnosis_says_what_is_wrong_and_which_failures_it_explains():
    bench, inclusive = bench_for("ema-2020"), BY_ID["minimum-inclusive"]
    own = with_status(bench.run([inclusive])[0], "failed")
    unlisted = next(each for each in BENCHMARK["UNLISTED"] if each.id == "one-rate")
    outcomes, readings = bench.run([inclusive, unlisted])
    (found,) = diagnose("ema-2020", outcomes, readings)
    assert (found.mistake, found.clause, found.cases) == ("minimum-inclusive", "2(6)", own)
    assert found.text == (
        "Treats an amount equal to the Minimum Transfer Amount as due; 2(6) says 'exceeds'."
    )
    assert len(with_status(outcomes, "failed")) > len(own)


def test_one_right_answer_refutes_a_mistake():
    bench = bench_for("ema-2020")
    outcomes, readings = bench.run([BY_ID["rate-inverted"]])
    place = next(n for n, each in enumerate(outcomes) if each.status == "failed")
    outcomes[place] = bench.run([])[0][place]
    assert "rate-inverted" not in bench.named((outcomes, readings))


def test_a_mistake_is_named_whichever_readings_the_system_is_held_to():
    bench = bench_for("cba-margin")
    taken = {name: options[-1] for name, options in bench.trials.readings.items()}
    replies = [(each.case, each.reply) for each in bench.run([BY_ID["rate-inverted"]], taken)[0]]
    defaults = {name: options[0] for name, options in bench.trials.readings.items()}
    assert bench.named((grade(replies, defaults)[0], defaults)) == {"rate-inverted"}


@every_edition
def test_following_another_option_than_the_one_demanded_is_no_mistake(edition):
    bench = bench_for(edition)
    defaults = {name: options[0] for name, options in bench.trials.readings.items()}
    for name, options in bench.trials.readings.items():
        for option in options[1:]:
            replies = [(each.case, each.reply) for each in bench.run([], {name: option})[0]]
            graded = grade(replies, defaults)[0], defaults
            assert fails(graded)
            assert bench.named(graded) == set(), (name, option)


def test_neither_is_named_where_the_cases_run_cannot_tell_two_mistakes_apart():
    bench = bench_for("ema-2020")
    outcomes, readings = bench.run([BY_ID["first-calendar-only"]])
    few = [each for each in outcomes if each.case.id == "ema-2020/2(2)/two-calendars"]
    assert with_status(few, "failed")
    assert diagnose("ema-2020", few, readings) == []


def test_unsupported_and_errored_cases_are_left_aside():
    bench = bench_for("cba-vm")
    absent = {"interest": Reply(error={"code": NOT_ANSWERED}), "dispute": Reply(fault="crashed")}
    outcomes, _ = bench.run([BY_ID["haircut-twice"]])
    graded = bench.graded(absent.get(each.case.question, each.reply) for each in outcomes)
    assert bench.named(graded) == {"haircut-twice"}


def test_an_error_that_contains_a_known_mistake_is_named_for_that_part_alone():
    bench = bench_for("ema-2020")
    lost = next(each for each in BENCHMARK["UNLISTED"] if each.id == "margin-lost")
    outcomes, readings = bench.run([replace(lost, id="all-lost", where=frozenset(["margin"]))])
    found = diagnose("ema-2020", outcomes, readings, bench.trials)
    # A system that sees no Margin cannot tell a return from a new delivery either.
    # The wider fault may hide one of the two, depending on the scenarios, but adds no third.
    assert found
    assert {each.mistake for each in found} <= {
        "earlier-margin-kept",
        "return-spoilt-by-new-margin",
    }
    explained = {case for each in found for case in each.cases}
    assert {c.question for c in bench.cases if c.id in explained} == {"check_transfer"}


def test_a_certification_diagnoses_generated_cases_too():
    system = faulty_system([BY_ID["haircut-twice"]], {"discharge-by": "either"})
    report = certify(system, Selection(editions=["cba-vm"], seed=1, fresh=30))
    (found,) = report.editions[0].diagnoses
    failed = [case.id for case in report.cases if case.status == "failed"]
    assert (found.mistake, found.cases) == ("haircut-twice", failed)
    assert any("/fresh/" in each for each in failed)


def test_the_four_habits_of_a_system_that_shares_no_code_with_the_variants_are_named(tmp_path):
    adapter = shlex.join([sys.executable, str(CONFORMANCE / "examples/isda_habits.py")])
    path = tmp_path / "report.json"
    words = ["certify", "--adapter", adapter, "--fresh", "20", "--seed", "1", "--json", path]
    subprocess.run([sys.executable, "-m", "margin_conformance", *words], capture_output=True)
    report = json.loads(path.read_text(encoding="utf-8"))
    found = report["editions"][0]["diagnoses"]
    habits = {"calls-netted", "floor-each-day", "minimum-inclusive", "threshold-before-margin"}
    assert {each["mistake"] for each in found} == habits
    failed = {case["id"] for case in report["cases"] if case["status"] == "failed"}
    assert {case for each in found for case in each["cases"]} == failed
