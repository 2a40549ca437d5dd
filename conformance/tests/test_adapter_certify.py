"""The transports, through `marginspec certify`."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

MARGINSPEC = [sys.executable, "-m", "margin_conformance"]
TESTS = Path(__file__).parent
WRITTEN = ["--edition", "ema-2020", "--fresh", "0"]
TOKEN = "Zq7xKw9Jv3"


@pytest.fixture
def certify(tmp_path):
    def run(*options):
        report = tmp_path / "report.json"
        done = subprocess.run(
            [*MARGINSPEC, "certify", *options, "--json", report],
            capture_output=True,
            text=True,
            env=os.environ | {"TOKEN": TOKEN},
        )
        # A slow machine adds lines of progress.
        assert all(line.endswith("cases asked") for line in done.stderr.splitlines())
        assert TOKEN not in done.stdout + report.read_text("utf-8")
        return done.returncode, json.loads(report.read_text("utf-8"))

    return run


def test_the_four_ways_give_the_same_outcomes(certify, tmp_path):
    questions, answers = tmp_path / "questions.jsonl", tmp_path / "answers.jsonl"
    subprocess.run([*MARGINSPEC, "export", questions, *WRITTEN, "--include", "all"], check=True)
    replies = subprocess.check_output([*MARGINSPEC, "serve"], input=questions.read_bytes())
    answers.write_text(replies.decode(), "utf-16", newline="\r\n")
    with subprocess.Popen([*MARGINSPEC, "serve", "--http"], stdout=subprocess.PIPE) as server:
        try:
            url = f"{server.stdout.readline().decode().strip()}?key={TOKEN}"
            runs = [
                certify(*WRITTEN, "--url", url, "--header", "Authorization: Bearer $TOKEN"),
                certify(*WRITTEN, "--adapter", "marginspec serve"),
                certify(*WRITTEN, "--python", "margin_conformance.reference_system:Reference"),
                certify("--answers", answers),
            ]
        finally:
            server.terminate()
    for status, report in runs:
        assert status == 0
        assert report["summary"]["passed"] > 200
        assert report["cases"] == runs[0][1]["cases"]


@pytest.mark.parametrize(
    ("how", "cause"),
    [
        ("hang", "timed out"),
        ("crash", "exited with status 1"),
        ("banner", "Acme 4.2 ready"),
        ("invalid bytes", "not UTF-8"),
        ("surrogate", "lone surrogate"),
        ("null result", "malformed"),
        ("refuses", "refused a question that has an answer"),
    ],
)
def test_a_broken_system_fails_and_the_report_says_why(certify, how, cause):
    command = f'"{sys.executable}" "{TESTS / "systems" / "misbehaving.py"}" "{how}"'
    timeout = "0.3" if how == "hang" else "20"
    one_case = ["--case", "ema-2020/2(6)/equal-to-minimum"]
    status, report = certify(*WRITTEN, *one_case, "--adapter", command, "--timeout", timeout)
    [case] = report["cases"]
    assert status == 1
    assert cause in case["cause"]
    if how not in ("null result", "refuses"):  # those are replies, so the process lives on
        assert "last words" in case["reply"]["stderr"]


def test_the_skeleton_passes_what_it_answers(certify):
    command = f'"{sys.executable}" "{TESTS.parent / "examples" / "python_skeleton.py"}"'
    status, report = certify(*WRITTEN, "--adapter", command)
    assert status == 3
    assert {case["question"] for case in report["cases"] if case["status"] == "passed"} == {
        "transfer_deadline"
    }
