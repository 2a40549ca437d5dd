"""`marginspec serve`"""

import os
import sys
from typing import Annotated

import typer

from ..errors import CannotRun


def serve(
    reading: Annotated[
        list[str] | None,
        typer.Option(metavar="ID=OPTION", help="Follow this option of a reading. May be repeated."),
    ] = None,
    http: Annotated[
        bool, typer.Option("--http", help="Listen on loopback, and print the URL.")
    ] = False,
    port: Annotated[
        int | None,
        typer.Option(
            metavar="N", min=0, max=65535, help="The port for --http. 0, the default, picks one."
        ),
    ] = None,
) -> None:
    """Be the reference, speaking the adapter protocol on standard input and output."""
    if port is not None and not http:
        raise CannotRun("--port needs --http")

    from ..reference_system import Reference, parse_readings

    answer = Reference(parse_readings(reading or []))
    if http:
        from ..server.loopback import LoopbackServer

        with LoopbackServer(answer, port or 0) as server:
            print(server.url, flush=True)
            server.serve_forever()
        return

    from ..server.stdio import serve_lines

    if sys.stdin is None or sys.stdout is None:
        raise CannotRun("standard input and output must be open")
    try:
        serve_lines(answer, sys.stdin.buffer, sys.stdout.buffer)
    except OSError as error:
        # Python would try to flush the same bytes again as it exits, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, ConnectionError):
            raise CannotRun(f"cannot read a request or write a reply: {error.strerror}") from None
