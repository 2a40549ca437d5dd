"""Several questions at once, each on a connection of its own, with the replies in their order."""

import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import ExitStack
from dataclasses import replace
from queue import SimpleQueue
from typing import TypeVar

from .system import Reply, System

T = TypeVar("T")
#: For each job, how many questions may run ahead of a slow one.
_AHEAD = 4
_CROWDED = "; it answered when asked alone, so it may need fewer --jobs"


def side_by_side(
    system: System, jobs: int, questions: Iterable[T], put: Callable[[System, T], Reply]
) -> Generator[tuple[T, Reply], None, None]:
    """Closing the generator abandons the questions that are still open."""
    with ExitStack() as stack:
        others = [stack.enter_context(new) for _ in range(jobs - 1) if (new := system.another())]
        if not others:
            yield from ((question, put(system, question)) for question in questions)
            return
        queue: SimpleQueue[tuple[T, Future[Reply]] | None] = SimpleQueue()
        asked: deque[tuple[T, Future[Reply]]] = deque()

        def work(own: System) -> None:
            while task := queue.get():
                question, reply = task
                if reply.set_running_or_notify_cancel():
                    try:
                        reply.set_result(put(own, question))
                    except Exception as error:
                        reply.set_exception(error)

        def oldest() -> Iterator[tuple[T, Reply]]:
            count = len(asked) if _awaited(asked[0][1]).fault and system.is_shared else 1
            batch = [(asked[n][0], _awaited(asked[n][1])) for n in range(count)]
            for _ in batch:
                asked.popleft()
            yield from _blamed(batch, lambda question: put(system, question))

        for each in (system, *others):
            # An executor's threads would hold up Ctrl-C until a hung system timed out.
            threading.Thread(target=work, args=(each,), daemon=True).start()
            stack.callback(queue.put, None)
        stack.callback(lambda: [reply.cancel() for _, reply in asked])
        for question in questions:
            asked.append((question, Future()))
            queue.put(asked[-1])
            if len(asked) >= _AHEAD * jobs:
                yield from oldest()
        while asked:
            yield from oldest()


def _awaited(reply: Future[Reply]) -> Reply:
    while not wait([reply], 0.1).done:  # in slices, so that Ctrl-C is heard on Windows too
        pass
    return reply.result()


def _blamed(batch: list[tuple[T, Reply]], alone: Callable[[T], Reply]) -> Iterator[tuple[T, Reply]]:
    """One question can stall a server for its neighbours, so their faults are tried again alone.

    They are forgiven only if one of them fails alone too: no run passes by a second attempt.
    """
    faulty = [place for place, (_, reply) in enumerate(batch) if reply.fault]
    if len(faulty) < 2:
        yield from batch
        return
    again: dict[int, Reply] = {}
    for place in faulty:
        again[place] = alone(batch[place][0])
        if again[place].fault:
            break
    repeats = any(reply.fault for reply in again.values())
    for place, (question, reply) in enumerate(batch):
        if reply.fault and repeats:
            reply = again.get(place) or alone(question)
        elif reply.fault:
            reply = replace(reply, fault=reply.fault + _CROWDED)
        yield question, reply
