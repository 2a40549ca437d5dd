"""The example with a text of its own, installed from its package as any outside edition is."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLE = Path(__file__).parents[2] / "examples/emir_vm"
QUESTIONS = {"valuation_duties", "margin_call", "transfer_deadline", "dispute"}


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("emir")
    shutil.copytree(EXAMPLE, folder / "source")
    offline = ("--no-deps", "--no-index", "--no-build-isolation")
    done = python(folder, "-m", "pip", "install", *offline, "--target", "installed", "./source")
    assert done.returncode == 0, done.stderr
    return folder


def python(home, *words):
    environment = os.environ | {"PYTHONPATH": str(home / "installed")}
    command = [sys.executable, *words]
    return subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True)


def marginspec(home, *words):
    return python(home, "-m", "margin_conformance", *words)


def test_it_passes_check_without_a_warning(home):
    done = marginspec(home, "check", "--edition", "emir-vm")
    assert (done.returncode, len(done.stdout.splitlines())) == (0, 1), done.stdout


def test_it_certifies_on_its_own_questions_and_facts_alone(home):
    (home / "noting.py").write_text(
        "import json\n"
        "from margin_conformance.reference_system import Reference\n"
        "def system(question, params):\n"
        "    with open('asked.jsonl', 'a') as file:\n"
        "        print(json.dumps([question, params]), file=file)\n"
        "    return Reference()(question, params)\n"
    )
    words = ("--edition", "emir-vm", "--seed", "1", "--python", "noting:system", "--json", "r.json")
    done = marginspec(home, "certify", *words)
    assert done.stdout.splitlines()[-1:] == ["Conformant to emir-vm"], done.stdout + done.stderr
    cases = json.loads((home / "r.json").read_text())["cases"]
    clauses = [case["clause"] for case in cases]
    assert (clauses.count("fresh"), clauses.count("fixed") > 100) == (100, True)
    asked = (home / "asked.jsonl").read_text().splitlines()
    assert {json.loads(line)[0] for line in asked} - {"describe"} == QUESTIONS
    fresh = json.dumps([case for case in cases if case["clause"] == "fresh"])
    for own in ("entry_value", "credit_quality_step", "two_business_days"):
        assert own in fresh
    assert not any("accrued_interest" in line or "discharged" in line for line in asked)


def test_compare_shows_the_later_deadline_of_the_czech_annex(home):
    printed = marginspec(home, "compare", "emir-vm", "cba-vm").stdout
    [block] = [each for each in printed.split("\n\n") if each.startswith("emir-vm 12 ")]
    assert "emir-vm  Monday 2 March 2026\n    cba-vm   Wednesday 4 March 2026" in block
    assert "Difference: 2 days later under cba-vm" in block
    assert "questions: interest, " in printed.partition("Only cba-vm has")[2]


def test_it_gets_its_pages(home):
    pytest.importorskip("material")
    done = marginspec(home, "docs", "build", "--site-dir", "site")
    assert done.returncode == 0, done.stderr
    pages = {path.stem: path.read_text() for path in (home / "site/emir-vm").glob("*.html")}
    assert {"4", "9", "10", "12", "21", "25"} <= pages.keys()
    assert "no compliance check" in pages["index"]
    assert "January 2019" in pages["index"]


def test_its_rules_need_only_the_reference(home):
    code = "import sys, marginspec_emir_vm; print(*{name.split('.')[0] for name in sys.modules})"
    loaded = set(python(home, "-c", code).stdout.split())
    assert "margin_reference" in loaded
    assert not loaded & {"margin_conformance", "gherkin", "hypothesis"}
