"""Loopback servers that misbehave, or that echo secrets."""

import base64
import contextlib
import json
import logging
import runpy
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote

import pytest

from margin_conformance.adapters.connect import connect
from margin_conformance.adapters.endpoint import read_endpoint
from margin_conformance.errors import CannotRun
from margin_conformance.grading import judge
from margin_conformance.suite.cases import Case

canned = runpy.run_path(str(Path(__file__).parent / "systems" / "misbehaving.py"))["reply"]
FACTS = {"agreement": {"edition": "ema-2020", "base_currency": "EUR"}}
CASE = Case("case", "ema-2020", "1(1)", "margin_call", FACTS, {})
EXPECTED = {"groups": [{"group": "derivatives", "net_exposure": "100"}]}
TOKEN = "Zq7xK/w+9Jv3=="


def response(body, status="200 OK", more=""):
    return f"HTTP/1.1 {status}\r\nContent-Length: {len(body)}\r\n{more}\r\n".encode() + body


class Handler(BaseHTTPRequestHandler):
    """Sends the first request the pieces in `server.script`, and later ones a sound reply."""

    protocol_version = "HTTP/1.1"

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.seen.append(self)
        if len(self.server.seen) > 1:
            self.wfile.write(response(canned(request["id"], "sound")))
            return
        self.close_connection = True
        with contextlib.suppress(OSError):
            for piece in self.server.script:
                if isinstance(piece, bytes):
                    self.wfile.write(piece)
                elif self.server.over.wait(piece):
                    return


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.over = [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}/rpc"
        threading.Thread(target=server.serve_forever, args=(0.005,)).start()
        yield server
        server.over.set()
        server.shutdown()


OPEN_ENDED = b"HTTP/1.1 200 OK\r\n\r\n"
FAULTS = {
    "hang": ([60], "timed out: no reply in 0.4 s"),
    "dripping body": ([OPEN_ENDED, *[b" ", 0.05] * 500], "timed out"),
    "dripping headers": ([b"HTTP/1.1 200 OK\r\nX: ", *[b"x", 0.05] * 500], "timed out"),
    "dropped": ([], "the connection failed: Server disconnected"),
    "cut short": ([response(canned(1, "sound"))[:-9]], "the connection failed"),
    "not HTTP": ([b"SSH-2.0\r\n\r\n"], "the connection failed"),
    "500": ([response(canned(1, "sound"), "500 Oops")], "HTTP 500 Internal Server Error"),
    "401": ([response(b"who?", "401 No")], "HTTP 401 Unauthorized: who?"),
    "redirect": ([response(b"", "307 Go", "Location: /other\r\n")], "redirects are not followed"),
    "empty": ([response(b"")], "the reply is empty"),
    "page": ([response(b"<html>Sign in")], "<html>Sign in"),
    "invalid bytes": ([response(b"\xff")], "not UTF-8"),
    "endless": ([OPEN_ENDED, *[b"x" * 2**20] * 1000], "limit of 16 MiB"),
    "compressed": ([response(b"x", more="Content-Encoding: gzip\r\n")], "compressed"),
    "wrong id": ([response(canned(7, "sound"))], "wrong id"),
    "nan": ([response(canned(1, "nan"))], "NaN"),
}


@pytest.mark.parametrize("how", FAULTS)
def test_a_fault_is_recorded_and_the_next_question_is_put(server, how):
    server.script, cause = FAULTS[how]
    with connect(url=server.url, timeout=0.4 if "timed out" in cause else 20) as system:
        outcome = judge(CASE, system.ask("margin_call", FACTS), EXPECTED)
        assert outcome.status == "errored"
        assert cause in outcome.cause
        assert judge(CASE, system.ask("margin_call", FACTS), EXPECTED).status == "passed"
    assert [each.path for each in server.seen] == ["/rpc", "/rpc"]


def test_a_port_where_nothing_listens():
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        with connect(url=f"http://127.0.0.1:{reserved.getsockname()[1]}") as system:
            assert system.ask("describe").fault.startswith("cannot connect")


def as_reply(**fields):
    return json.dumps({"id": 1, **fields}).encode()


ECHOES = {
    "result": response(as_reply(result={"name": TOKEN, TOKEN: [f"<{TOKEN}>"]})),
    "graded field": response(as_reply(result={"groups": [{"group": TOKEN}]})),
    "error": response(as_reply(error={"code": 1, "message": f"Bearer {TOKEN}", "data": [TOKEN]})),
    "id": response(as_reply(id=TOKEN, result=1)),
    "escaped": response(as_reply(id=TOKEN).replace(b"/w+", rb"\/w\u002B")),
    "repeated key": response(f'{{"{TOKEN}": 1, "{TOKEN}": 2}}'.encode()),
    "error page": response(quote(TOKEN, safe="").encode(), f"403 {TOKEN}"),
    "at the cut": response(b"." * 192 + TOKEN.encode(), "500 Oops"),
    "status line": f"{TOKEN}\r\n\r\n".encode(),
}


@pytest.mark.parametrize("place", ["header", "query", "password"])
@pytest.mark.parametrize("how", ECHOES)
def test_a_secret_is_sent_but_never_comes_back(server, monkeypatch, caplog, how, place):
    caplog.set_level(logging.INFO)
    monkeypatch.setenv("TOKEN", TOKEN)
    server.script, quoted = [ECHOES[how]], quote(TOKEN, safe="")
    options = {
        "header": {"url": server.url, "headers": ["Authorization: Bearer ${TOKEN}"]},
        "query": {"url": f"{server.url}?key={quoted}"},
        "password": {"url": server.url.replace("//", f"//bank:{quoted}@")},
    }[place]
    with connect(**options) as system:
        reply = system.ask("margin_call", FACTS)
    assert system.reached_by == f"HTTP: {server.url}"
    assert "[hidden]" in repr(reply)
    assert TOKEN[:4] not in repr(reply) + caplog.text
    assert (server.seen[0].path, server.seen[0].headers["Authorization"]) == {
        "header": ("/rpc", f"Bearer {TOKEN}"),
        "query": (f"/rpc?key={quoted}", None),
        "password": ("/rpc", "Basic " + base64.b64encode(f"bank:{TOKEN}".encode()).decode()),
    }[place]


def test_a_header_that_resembles_an_answer_does_not_spoil_it(server):
    server.script = [response(canned(1, "sound"))]
    values = ["A", "1", "100.00", "derivatives", "amount"]
    with connect(url=server.url, headers=[f"X-Desk: {each}" for each in values]) as system:
        assert system.ask("margin_call", FACTS).result == json.loads(canned(1, "sound"))["result"]


def test_a_secret_made_of_digits_is_hidden_too(server):
    server.script = [response(as_reply(result={"version": "48151623", "pin": 48151623}))]
    with connect(url=server.url, headers=["X-Pin: 48151623"]) as system:
        assert system.ask("describe").result == {"version": "[hidden]", "pin": "[hidden]"}


def test_only_a_remote_host_has_a_proxy(server, monkeypatch):
    monkeypatch.setenv("http_proxy", server.url)
    monkeypatch.setenv("no_proxy", "direct.example")
    assert read_endpoint("http://vendor.example", []).proxy == server.url
    for host in ("direct.example", "localhost", "127.0.0.2:80", "[::1]"):
        assert read_endpoint(f"http://{host}", []).proxy is None
    server.script = [response(canned(1, "sound"))]
    with connect(url=server.url) as system:
        system.ask("describe")
    assert server.seen[0].path == "/rpc"  # a proxy would have been sent the whole URL


@pytest.mark.parametrize(
    ("url", "header", "cause"),
    [
        ("ftp://u:secret@localhost", "A: b", "--url must be"),
        ("localhost/?secret", "A: b", "--url must be"),
        ("http://localhost:secret", "A: b", "--url must be"),
        ("http://localhost:99999", "A: b", "--url must be"),
        ("http://", "A: b", "--url must be"),
        ("http://localhost", "Bearer secret", "NAME: VALUE"),
        ("http://localhost", "A: secret $NO_SUCH_TOKEN", r"\$NO_SUCH_TOKEN, which is not set"),
        ("http://localhost", "A: secret$", "dollar sign"),
        ("http://localhost", "A: secret\r\nB: c", "line break"),
        ("http://localhost", "Content-Length: 1", "cannot be set"),
    ],
)
def test_a_bad_option_is_explained_without_being_repeated(url, header, cause):
    with pytest.raises(CannotRun, match=cause) as caught:
        connect(url=url, headers=[header])
    assert "secret" not in str(caught.value)
