"""`certify`, its reports, `verify` and `diff`, as a user runs them."""

import json
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from margin_conformance.certification.repeating import naming_the_system

VENDOR = '''
import os, sys
from margin_conformance.reference_system import Reference

NAME = "<script>alert(1)</script> & \\x1b[31m[bold]\\x00"
reference = Reference()

def late(question, params):
    """Names itself in markup, and is wrong on one deadline."""
    result = reference(question, params)
    if question == "describe":
        result["name"] = NAME
    if params and params.get("received_at") == "2026-03-02T12:00:00+01:00":
        result["due_date"] = "2026-03-02"
    return result

def partial(question, params):
    result = reference(question, params)
    if question == "describe":
        result |= {"editions": ["ema-2020"], "questions": ["interest"]}
    return result

def elsewhere(question, params):
    return reference(question, params) | {"editions": ["isda-2016"]}

def crashing(question, params):
    return reference(question, params) if question == "describe" else 1 / 0

def derivatives(question, params):
    """Takes every book for one of derivatives, and says so."""
    if question == "describe":
        return reference(question) | {"profile": {"transaction_types": ["derivative"]}}
    if any(each["type"] != "derivative" for each in params.get("transactions", [])):
        return {"groups": []}
    return reference(question, params)

def other_reading(question, params):
    assert "readings" not in (params or {}).get("agreement", {})
    return Reference({"negative-accrual": "zero"})(question, params)
'''
WRONG = "ema-2020/2(2)/noon/exactly"
EMA = ("--edition", "ema-2020", "--seed", "5")
FILES = ("--json", "r.json", "--junit", "r.xml", "--html", "r.html")


def run(folder, *words):
    (folder / "vendor.py").write_text(VENDOR)
    command = [sys.executable, "-m", "margin_conformance", *words]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=120)


def report(folder):
    return json.loads((folder / "r.json").read_text())


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    folder = tmp_path_factory.mktemp("failing")
    return folder, run(folder, "certify", "--python", "vendor:late", *EMA, *FILES, "--details")


@pytest.fixture(scope="module")
def passing(tmp_path_factory):
    folder = tmp_path_factory.mktemp("passing")
    return folder, run(folder, "certify", *EMA, *FILES)


def test_the_reference_is_conformant(passing):
    folder, done = passing
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "Conformant to ema-2020")
    stored = report(folder)
    counts = {"passed": len(stored["cases"]), "failed": 0, "errored": 0, "unsupported": 0}
    assert stored["summary"] == counts
    assert stored["not_selected"] == ["cba-margin", "cba-vm"]


def test_a_failure_is_shown_in_full(failing):
    _, done = failing
    assert done.returncode == 1
    assert f"FAILED {WRONG}" in done.stdout
    assert re.search(r"features/ema-2020/2-2-transfer-timing.feature:\d+", done.stdout)
    assert "When a call is received at 12:00:00 Brussels time" in done.stdout
    assert re.search(r"due_date +2026-03-03 +2026-03-02", done.stdout)
    assert "at 12:00:00 CET: too late" in done.stdout
    assert re.search(r"2\(2\) .* FAIL", done.stdout)


def test_the_printed_command_repeats_the_failure(failing):
    folder, done = failing
    again = run(folder, *shlex.split(re.search("Repeat: marginspec (.*)", done.stdout)[1]))
    assert again.returncode == 1
    assert "0 passed, 1 failed" in again.stdout


def test_the_text_of_a_system_stays_text(failing):
    folder, done = failing
    html = (folder / "r.html").read_text()
    assert "<script" not in html
    assert "&lt;script&gt;alert(1)" in html
    assert "\x1b" not in html + done.stdout
    assert r"<script>alert(1)</script> & \x1b[31m[bold]\x00" in done.stdout
    assert "<script>alert(1)</script>" in ElementTree.parse(folder / "r.xml").getroot().get("name")


def test_the_certificate_says_what_an_auditor_needs(failing):
    folder, _ = failing
    html, stored = (folder / "r.html").read_text(), report(folder)
    for part in [
        *("Not conformant", stored["suite"]["digest"], stored["created_at"][:10], WRONG),
        *("ratio-reach", "Limbs that cannot be tested", "not legal advice", "too late"),
        "Editions not selected: cba-margin, cba-vm",
    ]:
        assert part in html
    assert not re.search(r"(src|href)=\"[^#]", html)


def test_junit_counts_agree_with_the_report(failing):
    folder, _ = failing
    root, stored = ElementTree.parse(folder / "r.xml").getroot(), report(folder)
    # Jenkins's junit-10.xsd allows no other attribute here.
    assert set(root.attrib) <= {"name", "time", "tests", "failures", "errors"}
    assert int(root.get("tests")) == len(stored["cases"])
    assert int(root.get("failures")) == stored["summary"]["failed"]
    assert root.find(f".//testcase[@name='{WRONG}']/failure") is not None


def test_the_report_follows_its_schema(failing):
    folder, _ = failing
    jsonschema.validate(report(folder), json.loads(run(folder, "schema", "--report").stdout))


@pytest.mark.parametrize(
    ("words", "status", "verdict"),
    [
        (("--clause", "2(6)"), 0, "partial"),
        (("--case", "ema-2020/2(2)/noon"), 0, "partial"),
        (("--edition", "cba-vm", "--fresh", "0"), 0, "partial"),
        (("--python", "vendor:partial", "--fresh", "12"), 3, "partial"),
        (("--python", "vendor:elsewhere"), 2, "not_run"),
        (("--python", "vendor:partial", "--edition", "cba-vm"), 2, "not_run"),
        (("--python", "vendor:crashing"), 1, "not_conformant"),
    ],
)
def test_less_than_a_whole_run_is_never_conformant(tmp_path, words, status, verdict):
    done = run(tmp_path, "certify", *words, *FILES)
    assert (done.returncode, report(tmp_path)["verdict"]) == (status, verdict)
    assert "Conformant" not in done.stdout + (tmp_path / "r.html").read_text()
    assert run(tmp_path, "verify", "r.json").returncode == 0


def test_faults_in_a_row_stop_the_run(tmp_path):
    done = run(tmp_path, "certify", "--python", "vendor:crashing", *FILES)
    assert "stopped early after 5 faults in a row" in done.stdout
    assert report(tmp_path)["summary"]["errored"] == 5


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (("--edition", "ema-2004"), "there is no edition 'ema-2004'"),
        (("--clause", "9"), "no selected case is in clause 9"),
        (("--case", "ema-2020/2(2)/no"), "has the id ema-2020/2(2)/no"),
        (("--reading", "ratio-reach=neither"), "one of price, both"),
        (("--reading", "nonesuch=x"), "there is no reading 'nonesuch'"),
        (("--json", "absent/r.json"), "there is no folder absent"),
        (("--json", "r", "--html", "r"), "named for two purposes"),
        (("--feature", "r", "--json", "r"), "named for two purposes"),
        (("--known-failures", "absent.txt"), "cannot read absent.txt"),
        (("--feature", "absent.feature"), "absent.feature:1: cannot be read"),
    ],
)
def test_a_slip_is_named(tmp_path, words, complaint):
    done = run(tmp_path, "certify", *words)
    assert (done.returncode, complaint in done.stderr) == (2, True), done.stderr


def test_a_reading_is_found_and_never_sent(tmp_path):
    words = ("certify", "--python", "vendor:other_reading", *EMA, "--clause", "1(4)")
    assert "negative-accrual=zero" in run(tmp_path, *words).stdout
    assert run(tmp_path, *words, "--reading", "negative-accrual=zero").returncode == 0
    assert run(tmp_path, *words, "--reading", "negative-accrual=signed").returncode == 1


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
def test_an_interruption_keeps_the_results_so_far(tmp_path):
    (tmp_path / "adapter.py").write_text(f"""
import json, os, sys, time
from margin_conformance.reference_system import Reference
for count, line in enumerate(sys.stdin):
    if count == 4:
        os.kill(os.getppid(), {int(signal.SIGINT)})
        time.sleep(60)
    asked = json.loads(line)
    result = Reference()(asked["method"], asked.get("params"))
    print(json.dumps({{"jsonrpc": "2.0", "id": asked["id"], "result": result}}), flush=True)
""")
    command = [sys.executable, "-m", "margin_conformance", "certify", *FILES]
    done = subprocess.run(
        [*command, "--adapter", shlex.join([sys.executable, "adapter.py"])],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        # A test run in the background inherits a SIGINT that is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    stored = report(tmp_path)
    assert (done.returncode, stored["verdict"]) == (130, "incomplete")
    # The signal may come while the last reply is being read.
    assert stored["summary"]["passed"] in (2, 3)
    assert "Incomplete" in (tmp_path / "r.html").read_text()
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("errors") == "1"


@pytest.mark.parametrize(
    ("listed", "status", "says"),
    [
        (f"\ufeff# ours\r\n{WRONG}  # noon\r\n\r\nema-2020/fresh\r\n", 0, "Known failures"),
        ("", 1, f"FAILED {WRONG}"),
        (f"{WRONG}\nema-2020/2(2)/noon/morning", 1, "but passed: ema-2020/2(2)/noon/morning"),
        (f"{WRONG}\nema-2020/2(2)/gone", 1, "no such case: ema-2020/2(2)/gone"),
    ],
)
def test_known_failures_change_the_status_but_not_the_verdict(tmp_path, listed, status, says):
    (tmp_path / "known.txt").write_text(listed, encoding="utf-8")
    words = ("--python", "vendor:late", "--case", "ema-2020/2(2)/noon")
    done = run(tmp_path, "certify", *words, "--known-failures", "known.txt", *FILES)
    assert (done.returncode, says in done.stdout) == (status, True)
    assert "Not conformant" in (tmp_path / "r.html").read_text()


def _failure(stored):
    return next(case for case in stored["cases"] if case["id"] == WRONG)


def _without_the_failure(stored):
    stored["cases"] = [case for case in stored["cases"] if case["status"] == "passed"]
    stored["verdict"], stored["summary"]["failed"] = "conformant", 0


@pytest.mark.parametrize(
    ("edit", "says"),
    [
        (lambda r: r.update(verdict="conformant"), "the verdict reads conformant"),
        (lambda r: r["summary"].update(failed=0), "the summary reads"),
        (lambda r: r["editions"][0].update(verdict="conformant"), "under `verdict`"),
        (lambda r: r["editions"][0]["clauses"][5].update(verdict="conformant"), "under `clauses`"),
        (lambda r: r["editions"][0]["readings"][0].update(followed="both"), "under `readings`"),
        (lambda r: _failure(r).update(status="passed"), f"{WRONG} reads passed"),
        (lambda r: _failure(r).update(cause="fine"), "states another cause"),
        (lambda r: r["system"].update(questions=[]), "does not list"),
        (_without_the_failure, "the answers give incomplete"),
        (lambda r: r["cases"].append(r["cases"][0]), "is repeated"),
        (lambda r: r["selection"].update(seed=6), "does not record the question"),
    ],
)
def test_verify_detects_an_edit(failing, tmp_path, edit, says):
    stored = report(failing[0])
    edit(stored)
    (tmp_path / "r.json").write_text(json.dumps(stored))
    done = run(tmp_path, "verify", "r.json")
    assert (done.returncode, says in done.stdout) == (1, True), done.stdout + done.stderr


def test_verify_does_not_know_another_suite(failing, tmp_path):
    stored = report(failing[0])
    stored["suite"]["digest"] = "0" * 64
    (tmp_path / "r.json").write_text(json.dumps(stored))
    done = run(tmp_path, "verify", "r.json")
    assert (done.returncode, "another suite" in done.stdout) == (3, True)


def test_verify_accepts_an_honest_report_from_another_generator(failing, tmp_path):
    stored = report(failing[0])
    stored["suite"]["generator"] = "an earlier one"
    (tmp_path / "r.json").write_text(json.dumps(stored), encoding="utf-16")
    done = run(tmp_path, "verify", "r.json")
    assert done.returncode == 0
    assert "The report holds: Not conformant" in done.stdout
    assert "no signature" in done.stdout


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("{", "is not JSON"),
        ("[]", "is not a report"),
        ('{"format": "marginspec-report", "format_version": 9}', "has format version 9"),
        ('{"format": "marginspec-report", "format_version": 1}', "verdict: is required"),
    ],
)
def test_what_is_no_report_is_named(tmp_path, text, complaint):
    (tmp_path / "r.json").write_text(text)
    done = run(tmp_path, "verify", "r.json")
    assert (done.returncode, complaint in done.stderr) == (2, True)


def test_diff_shows_what_was_fixed_and_broken(failing, passing, tmp_path):
    bad, good = (str(each[0] / "r.json") for each in (failing, passing))
    mended, spoilt = run(tmp_path, "diff", bad, good), run(tmp_path, "diff", good, bad)
    assert (mended.returncode, spoilt.returncode) == (0, 1)
    assert re.search(rf"Fixed \(\d+\):\n  {re.escape(WRONG)}", mended.stdout)
    assert re.search(rf"Broken \(\d+\):\n  {re.escape(WRONG)}", spoilt.stdout)


def test_a_stored_report_of_format_1_still_opens(tmp_path):
    stored = str(Path(__file__).with_name("stored") / "report-1.json")
    done = run(tmp_path, "diff", stored, stored)
    assert done.returncode == 0
    assert f"Still failing (1):\n  {WRONG}" in done.stdout


def vendors_pytest(folder, *words):
    (folder / "vendor.py").write_text(VENDOR)
    (folder / "test_own.py").write_text("def test_own_noon_repo(): assert True")
    command = [sys.executable, "-m", "pytest", "-q", "--strict-markers", *words]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=120)


def test_a_vendor_runs_the_features_beside_its_own_tests(tmp_path):
    done = vendors_pytest(
        tmp_path, "--marginspec", "vendor:late", "--marginspec-edition", "ema-2020", "-k", "noon"
    )
    assert done.returncode == 1
    assert f"{WRONG} (features/ema-2020/" in done.stdout
    assert "1 failed" in done.stdout
    assert "1 passed" in vendors_pytest(tmp_path).stdout


def test_a_vendors_pytest_follows_and_enforces_readings(tmp_path):
    words = ("--marginspec", "vendor:other_reading", "-k", "ema_2020_1_4")
    assert vendors_pytest(tmp_path, *words).returncode == 0
    demanding = vendors_pytest(tmp_path, *words, "--marginspec-reading", "negative-accrual=signed")
    assert "but signed was demanded" in demanding.stdout


def test_a_vendors_pytest_keeps_inside_its_profile(tmp_path):
    done = vendors_pytest(tmp_path, "--marginspec", "vendor:derivatives", "-k", "ema_2020_1_4")
    assert done.returncode == 0, done.stdout
    assert re.search(r"\d+ passed, \d+ skipped", done.stdout)


def test_a_system_of_the_core_alone_is_not_asked_about_further_fields(tmp_path):
    run(tmp_path, "certify", "--python", "vendor:partial", "--clause", "2(4)", *FILES)
    cases = {c["id"].rpartition("/")[2]: c for c in report(tmp_path)["cases"]}
    assert cases["estr-september-2022"]["status"] == "passed"
    assert cases["agreed-payment-day"]["status"] == "unsupported"
    assert "interest_dates" in cases["agreed-payment-day"]["cause"]


def test_diff_counts_a_dead_release_as_broken(passing, tmp_path):
    run(tmp_path, "certify", "--python", "vendor:elsewhere", "--json", "dead.json")
    done = run(tmp_path, "diff", str(passing[0] / "r.json"), "dead.json")
    assert done.returncode == 1
    assert re.search(r"ema-2020: \d+ cases that passed were not run", done.stdout)


def test_answers_to_another_export_are_refused_or_marked(tmp_path):
    exported = run(tmp_path, "export", "q.jsonl", "--edition", "cba-vm", "--fresh", "1")
    command = [sys.executable, "-m", "margin_conformance", "serve"]
    replies = subprocess.check_output(command, input=(tmp_path / "q.jsonl").read_bytes())
    (tmp_path / "FILE").write_bytes(replies)
    checked = run(tmp_path, *shlex.split(re.search("marginspec (certify .*)", exported.stderr)[1]))
    assert (checked.returncode, "not checked" in checked.stdout) == (0, False)
    assert "not checked against the export" in run(tmp_path, "certify", "--answers", "FILE").stdout
    refused = run(tmp_path, "certify", "--answers", "FILE", "--fresh", "100")
    assert (refused.returncode, "answers another export" in refused.stderr) == (2, True)


def test_a_repeat_command_marks_what_it_withholds():
    headers = ["Authorization: Bearer ${TOKEN}", "Cookie: sid=s3cret"]
    words = naming_the_system(
        None, "https://me:s3cret@x.example/rpc?k=s3cret", headers, None, None, 10
    )
    assert words == [
        *("--url", "https://WITHHELD@x.example/rpc?WITHHELD"),
        *("--header", headers[0], "--header", "Cookie: WITHHELD"),
    ]
