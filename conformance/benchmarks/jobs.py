"""Times `certify --jobs` on a system that takes 50 ms over each question."""

import subprocess
import sys
import time

SLOW = """
import sys, time
from margin_conformance.reference_system import Reference
from margin_conformance.server.dispatch import respond

reference = Reference()
for line in sys.stdin.buffer:
    time.sleep(0.05)
    print(respond(reference, line).decode(), flush=True)
"""


def seconds(jobs: int) -> float:
    adapter = f"'{sys.executable}' -c '{SLOW}'"
    command = [sys.executable, "-m", "margin_conformance", "certify", "--adapter", adapter]
    start = time.perf_counter()
    subprocess.run([*command, "--seed", "1", "--jobs", str(jobs)], check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    one, eight = seconds(1), seconds(8)
    print(f"--jobs 1 {one:6.1f} s\n--jobs 8 {eight:6.1f} s\n{one / eight:.1f} times as fast")


if __name__ == "__main__":
    main()
