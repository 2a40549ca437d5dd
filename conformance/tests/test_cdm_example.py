"""A real engine, asked a full set under its profile."""

import json
import shlex
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

ADAPTER = Path(__file__).parents[1] / "examples" / "finos_cdm.py"


@pytest.mark.skipif(not find_spec("finos"), reason='needs pip install ".[benchmarks]"')
def test_its_true_departures_are_named_and_nothing_else(tmp_path):
    options = ["--adapter", shlex.join([sys.executable, str(ADAPTER)]), "--timeout", "300"]
    options += ["--seed", "1", "--json", tmp_path / "report.json"]
    run = subprocess.run(
        [sys.executable, "-m", "margin_conformance", "certify", *options], capture_output=True
    )

    assert run.returncode == 1, run.stdout + run.stderr
    report = json.loads((tmp_path / "report.json").read_text("utf-8"))
    assert (report["summary"]["errored"], report["summary"]["unsupported"]) == (0, 0)
    fresh = [case["params"] for case in report["cases"] if case["clause"] == "fresh"]
    assert len(fresh) == 100
    assert max(len(each.get("transactions", ())) for each in fresh) == 2000
    assert {each["mistake"] for each in report["editions"][0]["diagnoses"]} == {
        "threshold-before-margin",
        "minimum-inclusive",
        "return-and-delivery-tested-apart",
        "unmet-call-deducted",
    }
