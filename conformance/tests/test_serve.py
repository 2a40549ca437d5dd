"""`marginspec serve`, and the same replies by every way of reaching it."""

import http.client
import io
import json
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from margin_conformance.adapters.answer_file import AnswerFile, write_questions
from margin_conformance.adapters.connect import connect
from margin_conformance.reference_system import Reference
from margin_conformance.server.dispatch import respond
from margin_conformance.server.stdio import serve_lines

SERVE = [sys.executable, "-m", "margin_conformance", "serve"]
DESCRIBE = b'{"jsonrpc": "2.0", "id": "last", "method": "describe"}'
FACTS = {
    "agreement": {"edition": "ema-2020", "base_currency": "EUR"},
    "valuation_date": "2026-03-02",
    "transactions": [{"id": "Plzeň", "type": "derivative", "currency": "EUR", "value": "100"}],
}
CALL = json.dumps({"jsonrpc": "2.0", "id": 1, "method": "margin_call", "params": FACTS}).encode()
BAD_LINES = [
    (b"\xff\xfe", -32700, "not UTF-8"),
    (b"hello", -32700, "not JSON"),
    (b"[" * 100_000, -32700, "nested"),
    (CALL.replace(b'"100"', b"9" * 10_000), -32700, "digits"),
    (CALL.replace(b'"100"', b"NaN"), -32700, "NaN"),
    (CALL.replace(b"EUR", rb"\ud800"), -32700, "surrogate"),
    (b"[" + CALL + b"]", -32600, "batches"),
    (b"null", -32600, "object"),
    (b'{"id": 1, "method": "describe"}', -32600, "jsonrpc"),
    (b'{"jsonrpc": "2.0", "id": [], "method": "describe"}', -32600, "id must be"),
    (b'{"jsonrpc": "2.0", "id": 1, "method": []}', -32600, "method must be"),
    (b'{"jsonrpc": "2.0", "id": 1, "method": "weather"}', -32601, "no question 'weather'"),
    (b'{"jsonrpc": "2.0", "id": 1, "method": "interest"}', -32602, "needs params"),
    (CALL.replace(b'"100"', b"100.5"), 1, "transactions[0].value: must be a string"),
    (CALL.replace(b'"100"', b'"NaN"'), 1, "transactions[0].value"),
]


@pytest.fixture(scope="module")
def url():
    with subprocess.Popen(
        [*SERVE, "--http", "--port", "0"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
        assert server.stderr.read() == ""


@pytest.fixture
def client(url):
    connection = http.client.HTTPConnection(urlsplit(url).netloc, timeout=20)
    yield connection
    connection.close()


def test_it_survives_every_bad_line():
    unanswered = [b"", b" \r", b'{"jsonrpc": "2.0", "method": "describe"}']
    lines = [line for line, _, _ in BAD_LINES] + unanswered + [b"\xef\xbb\xbf" + DESCRIBE]
    done = subprocess.run(SERVE, input=b"\n".join(lines), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    *errors, last = map(json.loads, done.stdout.splitlines())
    for reply, (_, code, cause) in zip(errors, BAD_LINES, strict=True):
        assert reply["error"]["code"] == code
        assert cause in reply["error"]["message"]
    assert (last["id"], last["result"]["protocol"]) == ("last", 1)


def test_a_line_past_the_limit_gets_one_error():
    replies = io.BytesIO()
    requests = io.BytesIO(b"x" * 3_000_000 + b"\n" + DESCRIBE + b"\n")
    serve_lines(Reference(), requests, replies, limit=len(DESCRIBE))
    first, second = map(json.loads, replies.getvalue().splitlines())
    assert "larger than the limit" in first["error"]["message"]
    assert "result" in second


def test_a_defect_in_the_reference_is_an_error_not_a_crash():
    reply = json.loads(respond(lambda question, params: 1 / 0, CALL))
    assert (reply["id"], reply["error"]["code"]) == (1, -32603)


def test_it_is_quiet_on_a_closed_pipe():
    pipe = subprocess.PIPE
    with subprocess.Popen(SERVE, stdin=pipe, stdout=pipe, stderr=pipe) as server:
        server.stdout.close()
        server.stdin.write(DESCRIBE + b"\n")
        server.stdin.close()
        assert (server.stderr.read(), server.wait()) == (b"", 0)


def test_bad_options(url):
    for options, cause in [
        (["--port", "1"], "--port needs --http"),
        (["--reading", "x=y"], "no reading 'x'"),
        (["--http", "--port", str(urlsplit(url).port)], "cannot listen on port"),
    ]:
        done = subprocess.run([*SERVE, *options], input="", capture_output=True, text=True)
        assert done.returncode == 2
        assert cause in done.stderr


def test_http_keeps_one_loopback_connection_through_bad_requests(url, client):
    assert urlsplit(url).hostname == "127.0.0.1"
    client.connect()
    first = client.sock
    for line, code, _ in BAD_LINES:
        client.request("POST", "/", line)
        assert json.load(client.getresponse())["error"]["code"] == code
    client.request("POST", "/", b'{"jsonrpc": "2.0", "method": "describe"}')
    assert client.getresponse().read() == b""
    client.request("POST", "/", iter([DESCRIBE[:9], DESCRIBE[9:]]))  # chunked
    assert json.load(client.getresponse())["id"] == "last"
    assert client.sock is first


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {}, 405),
        ("POST", {"Content-Length": "-1"}, 400),
        ("POST", {"Content-Length": "9" * 20}, 413),
    ],
)
def test_http_refuses_bad_framing(client, method, headers, status):
    client.request(method, "/", headers=headers)
    response = client.getresponse()
    assert (response.status, json.load(response)["error"]["code"]) == (status, -32600)


def test_every_way_gives_the_same_replies(url, tmp_path):
    questions = [("describe", None), ("margin_call", FACTS), ("interest", FACTS), ("weather", {})]
    with connect() as reference:
        expected = [reference.ask(*each) for each in questions]
    assert expected[1].result["groups"][0]["net_exposure"] == "100.00"
    assert [each.error["code"] for each in expected[2:]] == [1, -32601]

    path = tmp_path / "file.jsonl"
    write_questions(path, questions, 1, 0, ["ema-2020"], "0" * 64)
    path.write_bytes(subprocess.check_output(SERVE, input=path.read_bytes()))
    for reach in (
        lambda: connect(adapter="marginspec serve"),
        lambda: connect(url=url),
        lambda: connect(python="margin_conformance.reference_system:Reference"),
        lambda: AnswerFile(path),
    ):
        with reach() as system:
            assert [system.ask(*each) for each in questions] == expected, system.reached_by
