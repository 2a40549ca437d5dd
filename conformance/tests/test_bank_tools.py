"""What a bank's own tools need: client certificates, jobs, error statuses, shells and pytest."""

import json
import re
import shutil
import ssl
import subprocess
import sys
import threading
from contextlib import contextmanager
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

import margin_reference
from margin_conformance.adapters.connect import connect
from margin_conformance.adapters.side_by_side import side_by_side
from margin_conformance.adapters.system import Reply, System
from margin_conformance.certification.asking import ask
from margin_conformance.certification.repeating import command_line
from margin_conformance.errors import CannotRun


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        asked = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        body = json.dumps({"jsonrpc": "2.0", "id": asked["id"], **self.server.outcome}).encode()
        self.send_response(self.server.status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


@contextmanager
def serving(status, outcome, tls=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.status, server.outcome = status, outcome
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.005,)).start()
        try:
            yield f"http{'s' if tls else ''}://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@pytest.mark.parametrize("status", [200, 400, 404, 422, 500])
def test_an_error_counts_at_any_status(status):
    error = {"code": 1, "message": "no price", "data": {"stack": "x" * 200_000}}
    with serving(status, {"error": error}) as url, connect(url=url) as system:
        assert system.ask("margin_call", {}).error == error


def test_an_error_page_in_json_is_still_a_fault():
    with serving(403, {"error": "forbidden"}) as url, connect(url=url) as system:
        assert "HTTP 403" in system.ask("margin_call", {}).fault


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("needs openssl")
    folder = tmp_path_factory.mktemp("keys")
    for name, lock in (("server", "-nodes"), ("client", "-passout pass:sesame")):
        command = (
            f"openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 {lock} -subj /CN={name}"
            f" -addext subjectAltName=IP:127.0.0.1 -keyout {name}.key -out {name}.pem"
        )
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder


def test_a_server_that_wants_a_client_certificate(keys, monkeypatch):
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH, cafile=keys / "client.pem")
    tls.load_cert_chain(keys / "server.pem", keys / "server.key")
    tls.verify_mode = ssl.CERT_REQUIRED
    monkeypatch.setenv("SSL_CERT_FILE", str(keys / "server.pem"))
    monkeypatch.setenv("MARGINSPEC_KEY_PASSWORD", "sesame")
    ours = {"client_cert": keys / "client.pem", "client_key": keys / "client.key"}
    with serving(200, {"result": "welcome"}, tls) as url:
        with connect(url=url) as stranger:
            assert stranger.ask("describe").fault
        with connect(url=url, **ours) as system, system.another() as second:
            assert system.ask("describe").result == second.ask("describe").result == "welcome"


@pytest.mark.parametrize(
    ("certificate", "key", "cause"),
    [
        ("client.pem", "client.key", "is encrypted"),
        ("client.pem", "server.key", "does not belong"),
        ("client.pem", None, "needs its private key"),
        ("absent.pem", None, "cannot read"),
    ],
)
def test_a_certificate_that_cannot_be_used(keys, certificate, key, cause):
    with pytest.raises(CannotRun, match=cause):
        connect(
            url="https://127.0.0.1", client_cert=keys / certificate, client_key=key and keys / key
        )


ECHO = """
import json, os, sys, time
for line in sys.stdin:
    asked = json.loads(line)
    if asked["params"].get("n") == 7:
        sys.exit("seven is unlucky")
    time.sleep(asked["params"].get("sleep", 0.01))
    print(json.dumps({"id": asked["id"], "result": [asked["params"], os.getpid()]}), flush=True)
"""


@pytest.fixture
def echo(tmp_path):
    (tmp_path / "echo.py").write_text(ECHO)
    return f'"{sys.executable}" "{tmp_path / "echo.py"}"'


def test_jobs_keep_the_order_and_tie_a_crash_to_its_question(echo):
    with connect(adapter=echo) as system:
        replies = list(side_by_side(system, 4, range(60), lambda s, n: s.ask("x", {"n": n})))
    assert [n for n, _ in replies] == list(range(60))
    assert [(n, r.stderr) for n, r in replies if r.fault] == [(7, "seven is unlucky")]
    assert all(r.result[0] == {"n": n} for n, r in replies if n != 7)
    assert len({r.result[1] for n, r in replies if n != 7}) >= 4


class Crowded(System):
    """One server, which at first fails three neighbouring questions."""

    is_shared = True

    def __init__(self, culprit):
        self.culprit, self.upset = culprit, {4, 5, 6}

    def another(self):
        return self

    def ask(self, question, params=None):
        if question == self.culprit or question in self.upset:
            self.upset.discard(question)
            return Reply(fault="timed out")
        return Reply(question)


@pytest.mark.parametrize(("culprit", "blamed"), [(5, [5]), (None, [4, 5, 6])])
def test_a_neighbours_fault_is_forgiven_only_where_another_is_to_blame(culprit, blamed):
    replies = side_by_side(Crowded(culprit), 3, range(30), lambda system, n: system.ask(n))
    assert [n for n, reply in replies if reply.fault] == blamed


def test_a_large_book_gets_more_time(echo):
    small = {"agreement": {}, "sleep": 0.6}
    with connect(adapter=echo, timeout=0.2) as system:
        system.ask("describe", {})
        assert "malformed" in ask(system, "margin_call", small | {"transactions": [0] * 2000}).fault
        assert "no reply in 0.2 s" in ask(system, "margin_call", small | {"sleep": 60}).fault


def test_a_command_is_quoted_for_its_platform():
    words = ["marginspec", "--adapter", r'"C:\R & D\a.exe" -x', "--case", "e/2(6)/x", "50%"]
    assert command_line(words, windows=True) == (
        r'marginspec --adapter """C:\R & D\a.exe"" -x" --case "e/2(6)/x" "50"^%""'
    )
    assert command_line(words[3:], windows=False) == "--case 'e/2(6)/x' 50%"


def test_another_projects_tags_stay_marks(tmp_path):
    (tmp_path / "own.feature").write_text(
        "Feature: Own\n  @id:7\n  Scenario: One\n    Given a thing\n"
    )
    (tmp_path / "test_own.py").write_text(
        "from pytest_bdd import given, scenarios\nscenarios('own.feature')\n"
        "@given('a thing')\ndef _(request): assert request.node.get_closest_marker('id:7')\n"
    )
    command = [sys.executable, "-m", "pytest", "-q"]
    assert (
        "1 passed" in subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    )


def test_the_guides_whole_question_has_the_reply_that_it_shows():
    guide = (Path(__file__).parents[2] / "docs/adapters.md").read_text(encoding="utf-8")
    asked, reply = map(json.loads, re.findall(r"```json\n(.*?)```", guide, re.DOTALL)[:2])
    params = asked["params"]
    assert margin_reference.ask(asked["method"], params).to_json(working=False) == reply["result"]
    params["agreement"].pop("minimum_transfer_amount")
    params["transactions"][0]["value"] = "1000000.004"
    assert margin_reference.ask("margin_call", params).result.groups[0].transfer.amount == Decimal(
        "0.01"
    )
