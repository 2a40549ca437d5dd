"""Times whole commands, as a user waits for them. Run it from a checkout."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROUNDS = 5
ROOT = Path(__file__).parents[2]
MARGINSPEC = str(Path(sys.executable).with_name("marginspec"))
OVER_A_PIPE = [MARGINSPEC, "certify", "--adapter", f'"{MARGINSPEC}" serve']
BDD, DEFAULT = "written cases through pytest-bdd", "default certification over a pipe"
FIRST_RUN = "a first certification, nothing cached"
COMMANDS = {
    BDD: [*(sys.executable, "-m", "pytest", "-q", "conformance/tests/test_features.py")],
    DEFAULT: OVER_A_PIPE,
    "--help": [MARGINSPEC, "--help"],
}


def seconds(name: str, cache: str) -> float:
    # An installed package has its bytecode, so the checkout must be allowed to keep its own.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment["XDG_CACHE_HOME"] = cache
    start = time.perf_counter()
    subprocess.run(COMMANDS[name], cwd=ROOT, env=environment, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as cache:
        first = seconds(DEFAULT, cache)
        # The commands take turns, so that a busy moment weighs on all of them.
        rounds = [[seconds(name, cache) for name in COMMANDS] for _ in range(ROUNDS)]
    medians = dict(zip(COMMANDS, map(statistics.median, zip(*rounds, strict=True)), strict=True))
    for name, median in (medians | {FIRST_RUN: first}).items():
        print(f"{name:40}{median:6.2f} s")
    share = medians[DEFAULT] / medians[BDD]
    print(f"a default certification takes {share:.2f} of the time of pytest-bdd")
    print("in each round:", *(f"{default / bdd:.2f}" for bdd, default, _ in rounds))


if __name__ == "__main__":
    main()
