"""The wheel carries all that the commands need outside a checkout."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_certifies_the_reference_over_a_pipe(tmp_path):
    def python(*words):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
        done = subprocess.run(
            [sys.executable, *words], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr
        return done.stdout

    offline = ("--no-deps", "--no-index", "--no-build-isolation")
    python("-m", "pip", "install", *offline, "--target", "installed", str(ROOT))
    found = python("-c", "from margin_conformance.suite.loader import FEATURES; print(FEATURES)")
    assert Path(found.strip()).is_relative_to(tmp_path.resolve())
    adapter = f'"{sys.executable}" -m margin_conformance serve'
    words = ("certify", "--adapter", adapter, "--seed", "2", "--html", "certificate.html")
    printed = python("-m", "margin_conformance", *words)
    assert printed.splitlines()[-1] == "Conformant to ema-2020, cba-margin, cba-vm"
