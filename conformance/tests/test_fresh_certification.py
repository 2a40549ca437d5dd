"""What fresh cases add to `certify`."""

import json
import subprocess
import sys

import pytest

REPLAYER = """
import json
from margin_conformance.reference_system import Reference
from margin_conformance.suite.loader import load_suite

def key(question, params):
    return json.dumps([question, params], sort_keys=True)

CASES = load_suite("ema-2020").cases
PUBLISHED = {key(case.question, case.params) for case in CASES}
LAST = {case.question: case.params for case in CASES if "refused" not in str(case.expected)}

def system(question, params):
    known = question == "describe" or key(question, params) in PUBLISHED
    return Reference()(question, params if known else LAST[question])
"""
# Right on every reading that it takes, and wrong in a currency that few scenarios use.
NO_FRANCS = """
from margin_conformance.reference_system import Reference

right = Reference({"negative-accrual": "zero", "overtaken-call": "lapsed",
                   "delivery-measure": "market-value", "discharge-by": "either"})

def wrong(question, params):
    if params and "CHF" in params.get("exchange_rates", {}):
        params["exchange_rates"]["CHF"] = "2"
    return right(question, params)
"""


def certify(folder, *words):
    command = [sys.executable, "-m", "margin_conformance", "certify", "--json", "r.json", *words]
    (folder / "r.json").unlink(missing_ok=True)
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert (folder / "r.json").exists(), done.stderr
    return done.returncode, json.loads((folder / "r.json").read_text(encoding="utf-8"))


def test_a_system_that_replays_the_published_answers_is_not_certified(tmp_path):
    (tmp_path / "replayer.py").write_text(REPLAYER)
    words = ("--edition", "ema-2020", "--python", "replayer:system", "--seed", "1")
    status, report = certify(tmp_path, *words, "--fresh", "20")
    assert (status, report["verdict"]) == (1, "not_conformant")
    assert {case["clause"] for case in report["cases"] if case["status"] != "passed"} == {
        "fixed",
        "fresh",
    }

    _, report = certify(tmp_path, *words, "--clause", "1", "--clause", "2")
    assert (report["summary"]["failed"], report["verdict"]) == (0, "partial")


@pytest.fixture
def vendor(tmp_path):
    (tmp_path / "vendor.py").write_text(NO_FRANCS)
    return tmp_path


def test_fresh_cases_follow_the_readings_that_the_system_takes(vendor):
    status, report = certify(vendor, "--python", "vendor:right", "--clause", "fresh", "--seed", "1")
    assert status == 0
    assert sum(case["clause"] == "fresh" for case in report["cases"]) == 300


def test_a_printed_disagreement_runs_as_it_stands(vendor):
    words = ("--edition", "ema-2020", "--clause", "fresh", "--seed", "1")
    _, report = certify(vendor, "--python", "vendor:wrong", *words)
    printed = [
        c["explanation"] for c in report["cases"] if c["clause"] == "fresh" and "explanation" in c
    ]
    assert any(each["shrunk"] for each in printed)
    files = []
    for number, each in enumerate(printed):
        (vendor / f"{number}.feature").write_text(each["scenario"], encoding="utf-8")
        files += ["--feature", f"{number}.feature"]

    for system, outcome in [
        ((), "passed"),
        (("--python", "vendor:right"), "passed"),
        (("--python", "vendor:wrong"), "failed"),
    ]:
        _, again = certify(vendor, *system, *files)
        assert [case["status"] for case in again["cases"]] == [outcome] * len(printed)
