"""A request on each line of one stream, and its reply on a line of another."""

import codecs
from typing import BinaryIO

from ..adapters.messages import MIB
from ..reference_system import warm_up
from .dispatch import MAX_REQUEST_BYTES, Answerer, respond, too_large


def serve_lines(
    answer: Answerer, requests: BinaryIO, replies: BinaryIO, limit: int = MAX_REQUEST_BYTES
) -> None:
    """Until the input ends."""

    def send(reply: bytes | None) -> None:
        if reply is not None:
            replies.write(reply + b"\n")
            replies.flush()

    is_first = True
    while line := requests.readline(limit + 1):
        if len(line) > limit and not line.endswith(b"\n"):
            send(too_large(limit))  # at once, for the line may never end
            while line and not line.endswith(b"\n"):
                line = requests.readline(MIB)
        elif line.removeprefix(codecs.BOM_UTF8).strip():
            send(respond(answer, line))
            if is_first and b'"describe"' in line:
                warm_up()  # while the harness that asked is busy reading its suite
            is_first = False
