"""A system with ISDA habits fails on the clauses that it departs from, and on no other."""

import json
import shlex
import subprocess
import sys
from pathlib import Path

ADAPTER = Path(__file__).parents[1] / "examples" / "isda_habits.py"
MARGINSPEC = [sys.executable, "-c", "from margin_conformance.cli import main; main()"]

# For each habit, one case that no other habit touches.
WITNESSES = {
    "ema-2020/1(2)/both-parties-owe",
    "ema-2020/2(4)/negative-days-net",
    "ema-2020/2(6)/equal-to-minimum",
    "ema-2020/2(6)/surplus-beyond-threshold",
}


def test_isda_habits_fail_on_scope_interest_and_limits_alone(tmp_path):
    path = tmp_path / "report.json"
    adapter = shlex.join([sys.executable, str(ADAPTER)])
    run = subprocess.run(
        [*MARGINSPEC, "certify", "--adapter", adapter, "--fresh", "0", "--json", path],
        capture_output=True,
        encoding="utf-8",
    )

    assert run.returncode == 1, run.stdout + run.stderr
    report = json.loads(path.read_text(encoding="utf-8"))
    failed = [case for case in report["cases"] if case["status"] == "failed"]
    assert {case["clause"] for case in failed} == {"1(2)", "2(4)", "2(6)", "fixed"}
    assert {case["id"] for case in failed} >= WITNESSES
    assert report["summary"]["errored"] == 0
