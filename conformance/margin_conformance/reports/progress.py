"""Progress on standard error, shown only once a run has proved slow."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic
from typing import Any

QUIET_SECONDS = 1.5
SECONDS_BETWEEN_LOG_LINES = 5


@contextmanager
def progress() -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal, and a line now and then in a log."""
    on_terminal = sys.stderr.isatty()
    due = monotonic() + (QUIET_SECONDS if on_terminal else SECONDS_BETWEEN_LOG_LINES)
    bar: Any = None

    def show(done: int, total: int) -> None:
        nonlocal bar, due
        if monotonic() < due:
            return
        if not on_terminal:
            print(f"{done} of {total} cases asked", file=sys.stderr, flush=True)
            due = monotonic() + SECONDS_BETWEEN_LOG_LINES
            return
        if bar is None:
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
            bar.add_task("Asking", total=total)
        bar.update(0, completed=done)

    with ExitStack() as stack:
        yield show
