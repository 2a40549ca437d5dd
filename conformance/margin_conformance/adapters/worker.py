"""Blocking input and output, done in a thread so that the harness can stop waiting for it."""

import threading
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import Generic, TypeVar

T = TypeVar("T")
# Waits are cut into slices, between which Ctrl-C is heard on Windows too.
SLICE = 0.1


class Worker(Generic[T]):
    """Does one exchange at a time. After a `TimeoutError` it is good only for `stop`."""

    def __init__(self, exchange: Callable[[bytes], T], finish: Callable[[], None]) -> None:
        self._requests: SimpleQueue[bytes | None] = SimpleQueue()
        self._results: SimpleQueue[T | Exception] = SimpleQueue()
        threading.Thread(target=self._run, args=(exchange, finish), daemon=True).start()

    def _run(self, exchange: Callable[[bytes], T], finish: Callable[[], None]) -> None:
        while (request := self._requests.get()) is not None:
            try:
                self._results.put(exchange(request))
            except Exception as error:
                self._results.put(error)
        finish()

    def call(self, request: bytes, seconds: float, idle: Callable[[], None] | None = None) -> T:
        """What `exchange` returns or raises. `idle` runs now and then during a long wait."""
        deadline = time.monotonic() + seconds
        self._requests.put(request)
        while (left := deadline - time.monotonic()) > 0:
            try:
                result = self._results.get(timeout=min(left, SLICE))
            except Empty:
                if idle:
                    idle()
                continue
            if isinstance(result, Exception):
                raise result
            return result
        raise TimeoutError

    def stop(self) -> None:
        """Have the thread call `finish` and end, once any exchange is over."""
        self._requests.put(None)
