"""Draws the fresh cases in a second process, while the first waits for a system's answers."""

import gc
import json
import subprocess
import sys
import weakref
from collections.abc import Collection, Sequence

from ..suite.cases import FRESH, Case


class Ahead:
    """The cases are those of `fresh_cases`. If the process fails, the caller draws them itself."""

    def __init__(
        self, editions: Sequence[str], seed: int, count: int, takes: Collection[str]
    ) -> None:
        wanted = json.dumps([list(editions), seed, count, sorted(takes)])
        # -P keeps the current folder, where a vendor's files lie, off the import path.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, wanted],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        weakref.finalize(self, _end, self._process)

    def cases(self) -> list[Case] | None:
        written, _ = self._process.communicate()
        try:
            drawn = json.loads(written)
        except ValueError:
            return None
        return [
            Case(name, edition, FRESH, question, params, {})
            for name, edition, question, params in drawn
        ]


def _end(process: "subprocess.Popen[bytes]") -> None:
    if process.poll() is None:
        process.kill()
        process.communicate()


def _draw(editions: list[str], seed: int, count: int, takes: list[str]) -> None:
    from .questions import fresh_cases

    gc.disable()  # the process is short-lived
    cases = (case for each in editions for case in fresh_cases(each, seed, count, frozenset(takes)))
    print(json.dumps([(case.id, case.edition, case.question, case.params) for case in cases]))


if __name__ == "__main__":
    _draw(*json.loads(sys.argv[1]))
