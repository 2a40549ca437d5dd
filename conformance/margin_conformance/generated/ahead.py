"""Makes cases in another process, while this one has other work."""

import gc
import json
import pickle
import subprocess
import sys
import weakref
from collections.abc import Collection, Sequence

from ..suite.cases import Case
from .worked import worked


class Ahead:
    """If the process fails, the caller makes the cases itself and so meets the cause."""

    def __init__(self, editions: Sequence[str], takes: Collection[str], *drawn: int) -> None:
        """With a seed and a count, the fresh cases. Without, the fixed ones go into the cache."""
        wanted = json.dumps([list(editions), sorted(takes), *drawn])
        # -P keeps the current folder, where a vendor's files lie, off the import path.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, wanted],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        weakref.finalize(self, _end, self._process)

    def wait(self) -> list[Case]:
        """The fresh cases, if they were asked for and could be drawn."""
        written, _ = self._process.communicate()
        try:
            return list(pickle.loads(written))
        except Exception:  # cut short, or an edition printed something as it was imported
            return []


def _end(process: "subprocess.Popen[bytes]") -> None:
    if process.poll() is None:
        process.kill()
        process.communicate()


def _make(editions: list[str], takes: list[str], seed: int = 0, count: int = 0) -> None:
    from .fixed import fixed_cases
    from .questions import fresh_cases

    cases: list[Case] = []
    for edition in editions:
        if count:
            cases += map(worked, fresh_cases(edition, seed, count, frozenset(takes)))
        else:
            fixed_cases(edition, takes)
    sys.stdout.buffer.write(pickle.dumps(cases))


if __name__ == "__main__":
    gc.set_threshold(500_000)  # as the command itself does
    _make(*json.loads(sys.argv[1]))
