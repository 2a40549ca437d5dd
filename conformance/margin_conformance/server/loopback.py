"""A request in each POST, on the loopback interface only."""

import os
import re
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any

from ..errors import CannotRun
from .dispatch import INVALID_REQUEST, MAX_REQUEST_BYTES, Answerer, failure, respond, too_large


class LoopbackServer(ThreadingTCPServer):
    daemon_threads = True
    request_queue_size = 128
    allow_reuse_address = os.name != "nt"  # there it would let two servers share the port

    def __init__(self, answer: Answerer, port: int, limit: int = MAX_REQUEST_BYTES) -> None:
        self.answer, self.limit = answer, limit
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            raise CannotRun(f"cannot listen on port {port}: {error.strerror}") from None

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_address[1]}/"


class _TooLarge(Exception):
    pass


class _Handler(BaseHTTPRequestHandler):
    server: LoopbackServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    wbufsize = -1  # so that the headers and the body leave together
    timeout = 300

    def handle(self) -> None:
        try:
            super().handle()
        except OSError:
            self.close_connection = True  # the client has gone

    def finish(self) -> None:
        try:
            super().finish()
        except OSError:
            self.rfile.close()

    def handle_expect_100(self) -> bool:
        super().handle_expect_100()
        self.wfile.flush()
        return True

    def do_POST(self) -> None:
        try:
            body = self._body()
        except _TooLarge:
            self._send(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, too_large(self.server.limit))
        except ValueError as error:
            self.send_error(HTTPStatus.BAD_REQUEST, str(error))
        else:
            reply = respond(self.server.answer, body)
            self._send(HTTPStatus.OK if reply else HTTPStatus.NO_CONTENT, reply)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        if code == HTTPStatus.NOT_IMPLEMENTED:
            code, message = HTTPStatus.METHOD_NOT_ALLOWED, "send each request as a POST"
        self._send(code, failure(INVALID_REQUEST, message or HTTPStatus(code).phrase))

    def log_message(self, format: str, *args: Any) -> None:
        """Nothing is logged: a request line may hold a token."""

    def _body(self) -> bytes:
        if self.headers.get("Transfer-Encoding", "").lower() != "chunked":
            length = self.headers.get("Content-Length", "").strip()
            if not re.fullmatch("[0-9]{1,30}", length):
                raise ValueError("the request needs a valid Content-Length")
            return self._read(int(length), self.server.limit)
        body = bytearray()
        while length_of_chunk := self._chunk_length():
            body += self._read(length_of_chunk, self.server.limit - len(body))
            self.rfile.readline(2)
        while self.rfile.readline(1024).strip():
            pass  # trailers
        return bytes(body)

    def _chunk_length(self) -> int:
        found = re.fullmatch(rb"([0-9a-fA-F]+)(;.*)?\s*", self.rfile.readline(1024))
        if not found:
            raise ValueError("a chunk of the request has no valid length")
        return int(found[1], 16)

    def _read(self, length: int, room: int) -> bytes:
        if length > room:
            raise _TooLarge
        data = self.rfile.read(length)
        if len(data) < length:
            raise ValueError("the request ends before its stated length")
        return data

    def _send(self, status: int, body: bytes | None) -> None:
        self.send_response(status)
        if status == HTTPStatus.METHOD_NOT_ALLOWED:
            self.send_header("Allow", "POST")
        if status >= HTTPStatus.BAD_REQUEST:
            self.send_header("Connection", "close")
        if body:
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if body and self.command != "HEAD":
            self.wfile.write(body)
