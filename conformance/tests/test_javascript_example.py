"""The JavaScript example shares no code with the reference, so it checks the suite in turn."""

import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

NODE = shutil.which("node")
ADAPTER = Path(__file__).parents[1] / "examples" / "javascript" / "adapter.mjs"
MARGINSPEC = [sys.executable, "-c", "from margin_conformance.cli import main; main()"]
FRESH = 100

pytestmark = pytest.mark.skipif(NODE is None, reason="node is not installed")


def test_javascript_example_passes_every_case(tmp_path):
    path = tmp_path / "report.json"
    options = ["--fresh", str(FRESH), "--seed", "1", "--json", path]
    run = subprocess.run(
        [*MARGINSPEC, "certify", "--adapter", shlex.join([NODE, str(ADAPTER)]), *options],
        capture_output=True,
        encoding="utf-8",
    )

    assert run.returncode == 0, run.stdout + run.stderr
    summary = json.loads(path.read_text(encoding="utf-8"))["summary"]
    assert summary.pop("passed") > FRESH
    assert summary == {"failed": 0, "errored": 0, "unsupported": 0}


def test_javascript_example_answers_each_bad_request_and_carries_on():
    def deadline(edition):
        agreement = {"edition": edition, "base_currency": "EUR", "calendars": ["TARGET"]}
        params = {"agreement": agreement, "received_at": "2026-02-30T10:00:00Z"}
        return json.dumps({"id": edition, "method": "transfer_deadline", "params": params})

    lines = ["{", "null", deadline("cba-vm"), deadline("ema-2020")]
    run = subprocess.run(
        [NODE, ADAPTER], input="\n".join(lines), capture_output=True, encoding="utf-8", check=True
    )

    errors = [json.loads(line)["error"] for line in run.stdout.splitlines()]
    assert [error["code"] for error in errors] == [-32700, -32600, -32601, 1]
    assert "received_at" in errors[-1]["message"]
