"""A URL as a system: one POST for each question."""

import time
from collections.abc import Sequence
from copy import copy
from functools import partial
from pathlib import Path

import httpx

from ..errors import CannotRun
from ..suite.cases import Json
from .endpoint import read_endpoint
from .messages import request
from .replies import excerpt, read_reply, too_large
from .scrubbing import Scrubber
from .system import Reply, System
from .tls import tls_context
from .worker import Worker

_ERROR_PAGE_BYTES = 65536
_LONGEST_WAIT = 1e6  # a socket takes no more on some platforms


class _Failed(Exception):
    """The response holds no reply. The message says why, and has been scrubbed."""


class Http(System):
    """After a failed exchange the connection is dropped, and the next question opens another."""

    is_shared = True

    def __init__(
        self,
        url: str,
        headers: Sequence[str],
        timeout: float,
        max_reply_bytes: int,
        client_cert: Path | None = None,
        client_key: Path | None = None,
    ) -> None:
        self._endpoint = read_endpoint(url, headers)
        if client_cert and self._endpoint.url.scheme != "https":
            raise CannotRun("--client-cert needs a URL that begins with https://")
        self._tls = tls_context(client_cert, client_key)
        self._scrubber = Scrubber(self._endpoint.secrets)
        self.reached_by = f"HTTP: {self._scrubber.text(self._endpoint.public_url)}"
        self._timeout, self._wait, self._limit = timeout, timeout, max_reply_bytes
        self._last_id = 0
        self._worker: Worker[bytes] | None = self._open()

    def ask(self, question: str, params: Json | None = None) -> Reply:
        return self.ask_patiently(question, params, 1)

    def ask_patiently(self, question: str, params: Json | None, timeouts: int) -> Reply:
        self._last_id += 1
        self._wait = min(self._timeout * timeouts, _LONGEST_WAIT)
        message = request(self._last_id, question, params).encode()
        worker, self._worker = self._worker or self._open(), None
        try:
            # httpx times each read by itself, so only the worker can stop a slow drip.
            body = worker.call(message, self._wait)
            self._worker = worker
        except (_Failed, httpx.HTTPError, OSError, UnicodeError) as error:
            return Reply(fault=self._cause(error))
        finally:
            if self._worker is None:
                worker.stop()
        reply = read_reply(body, self._last_id, self._scrubber.text)
        if reply.fault is not None:
            self.close()
        return self._scrubber.reply(reply, question, params)

    def another(self) -> System:
        twin = copy(self)
        twin._worker = None
        return twin

    def close(self) -> None:
        worker, self._worker = self._worker, None
        if worker:
            worker.stop()

    def _open(self) -> Worker[bytes]:
        # A bare transport, unlike a client, follows no redirect, keeps no cookie and logs no URL.
        try:
            transport = httpx.HTTPTransport(verify=self._tls, proxy=self._endpoint.proxy)
        except (ValueError, ImportError, httpx.InvalidURL):
            raise CannotRun("the proxy that the environment names cannot be used") from None
        return Worker(partial(self._post, transport), transport.close)

    def _post(self, transport: httpx.HTTPTransport, message: bytes) -> bytes:
        deadline = time.monotonic() + self._wait
        post = httpx.Request(
            "POST",
            self._endpoint.url,
            headers=self._endpoint.headers,
            content=message,
            extensions={"timeout": httpx.Timeout(self._wait).as_dict()},
        )
        response = transport.handle_request(post)
        body = bytearray()
        try:
            for chunk in response.iter_raw():
                body += chunk
                is_page = not response.is_success and b"{" not in body[:16]
                if len(body) > (_ERROR_PAGE_BYTES if is_page else self._limit):
                    break
                if time.monotonic() > deadline:
                    raise TimeoutError
        finally:
            response.close()
        self._check(response, bytes(body))
        return bytes(body)

    def _check(self, response: httpx.Response, body: bytes) -> None:
        # Many frameworks send a JSON-RPC error with 400, 404 or 500.
        if not response.is_success and read_reply(body, self._last_id).error is None:
            code = response.status_code
            status = f"HTTP {code} {httpx.codes.get_reason_phrase(code)}".strip()
            if response.is_redirect:
                raise _Failed(f"the server answered {status}, and redirects are not followed")
            page = excerpt(body, self._scrubber.text)
            raise _Failed(f"the server answered {status}: {page}".removesuffix(": "))
        if len(body) > self._limit:
            raise _Failed(too_large(self._limit))
        if response.headers.get("Content-Encoding", "identity").lower() not in ("identity", ""):
            raise _Failed("the reply is compressed, although the request did not accept that")

    def _cause(self, error: Exception) -> str:
        if isinstance(error, _Failed):
            return str(error)
        if isinstance(error, TimeoutError | httpx.TimeoutException):
            return f"timed out: no reply in {self._wait:g} s"
        detail = excerpt(str(error) or type(error).__name__, self._scrubber.text)
        if isinstance(error, httpx.ConnectError | httpx.ProxyError | UnicodeError):
            return f"cannot connect: {detail}"
        return f"the connection failed: {detail}"
