"""From the command line's options to a system. Each transport is imported only if it is used."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..errors import CannotRun
from .messages import MAX_REPLY_BYTES
from .system import System


def connect(
    *,
    adapter: str | None = None,
    url: str | None = None,
    headers: Sequence[str] = (),
    python: str | None = None,
    timeout: float = 10.0,
    readings: Mapping[str, str] | None = None,
    max_reply_bytes: int = MAX_REPLY_BYTES,
    client_cert: Path | None = None,
    client_key: Path | None = None,
) -> System:
    """The system that is named, or else the reference, which alone follows `readings`."""
    ways = {"--adapter": adapter, "--url": url, "--python": python}
    named = [option for option, value in ways.items() if value is not None]
    if len(named) > 1:
        raise CannotRun(f"name one system, not {' and '.join(named)}")
    if headers and url is None:
        raise CannotRun("--header needs --url")
    if client_cert and url is None:
        raise CannotRun("--client-cert needs --url")
    if client_key and not client_cert:
        raise CannotRun("--client-key needs --client-cert")
    if not 0 < timeout < math.inf:
        raise CannotRun(f"--timeout must be a positive number of seconds, not {timeout:g}")
    if max_reply_bytes <= 0:
        raise CannotRun(f"the limit on a reply's size must be positive, not {max_reply_bytes}")

    if adapter is not None:
        from .pipe import Pipe, split_command

        return Pipe(split_command(adapter), f"pipe: {adapter}", timeout, max_reply_bytes)
    if url is not None:
        from .http import Http

        return Http(url, headers, timeout, max_reply_bytes, client_cert, client_key)
    if python is not None:
        from .python_callable import PythonCallable

        return PythonCallable(python, timeout, max_reply_bytes)
    from .in_process import reference

    return reference(readings)
