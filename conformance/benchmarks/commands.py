"""Times whole commands, as a user waits for them. Run it from a checkout."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

ROUNDS = 5
ROOT = Path(__file__).parents[2]
MARGINSPEC = str(Path(sys.executable).with_name("marginspec"))
OVER_A_PIPE = [MARGINSPEC, "certify", "--adapter", f'"{MARGINSPEC}" serve']
COMMANDS = {
    "written cases over a pipe": [*OVER_A_PIPE, "--fresh", "0"],
    "the same through pytest-bdd": [
        *(sys.executable, "-m", "pytest", "-q", "conformance/tests/test_features.py")
    ],
    "default certification over a pipe": OVER_A_PIPE,
    "--help": [MARGINSPEC, "--help"],
}


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    # The commands take turns, so that a busy moment weighs on all of them.
    rounds = [[seconds(command) for command in COMMANDS.values()] for _ in range(ROUNDS)]
    medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
    for name, median in zip(COMMANDS, medians, strict=True):
        print(f"{name:36}{median:6.2f} s")
    print(f"certify takes {medians[0] / medians[1]:.2f} of the time of pytest-bdd")


if __name__ == "__main__":
    main()
