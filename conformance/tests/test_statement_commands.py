"""`call`, `interest` and `ask`: their outputs, --what-if and --against."""

import json
import shlex
import subprocess
import sys
import threading
from datetime import date
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest

from margin_conformance import api
from margin_conformance.adapters.in_process import InProcess
from margin_conformance.cli import main
from margin_conformance.reference_system import Reference

DAY = date(2026, 3, 2)
CALL = "call book --date 2026-03-02"
SERVE = [sys.executable, "-m", "margin_conformance", "serve"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(line, *more):
        monkeypatch.setattr(sys, "argv", ["marginspec", *shlex.split(line), *more])
        with pytest.raises(SystemExit) as ended:
            main()
        printed = capsys.readouterr()
        return ended.value.code, printed.out + printed.err

    return command


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def test_the_commands_that_init_suggests(run):
    _, printed = run("init cba-vm 'my book'")
    outputs = [run(line.split(" ", 3)[3]) for line in printed.splitlines()[2:]]
    assert [status for status, _ in outputs] == [0, 0, 0]
    assert "Beta Fund (B) transfers CZK 5,742,000.00 to Alpha Bank (A)" in outputs[0][1]
    assert "pays CZK 27,800.00" in outputs[1][1]
    assert "due_date: 2026-04-08" in outputs[2][1]  # the second Business Day, over Easter


@pytest.mark.parametrize(
    ("received", "due"),
    [("11:59:59", "03-02"), ("11:00Z", "03-03"), ("6. 3. 2026 12:00", "03-09"), ("9:30", "03-02")],
)
def test_json_and_the_time_of_receipt(run, received, due):
    run("init ema-2020 book")
    stored = json.loads(run(f"{CALL} --json - --received-at", received)[1])
    assert (stored["format"], stored["kind"]) == (1, "call")
    assert stored["answers"]["transfer_deadline"]["due_date"] == f"2026-{due}"
    assert stored["answers"]["margin_call"]["working"][0]["amount"] == "-9894000.00"


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("--html book/positions.csv", "one of the files that were read"),
        ("--json a --html a", "two purposes"),
        ("--date 02/03/2026", "ambiguous"),
        ("--date 0001-01-01", "outside the years"),
        ("--received-at 2026-03-02", "must be a time"),
        ("--discharged C", "not a party"),
        ("--discharged B:swaps", "--discharged: 'swaps' is not one of"),
        ("--decimal dot", "point or comma"),
        ("--encoding hex", "not a code page"),
        ("--margin absent.csv", "absent.csv: cannot be read"),
        ("--against x --python y:z", "name one system"),
    ],
)
def test_bad_options(run, more, cause):
    run("init ema-2020 book")
    before = Path("book/positions.csv").read_bytes()
    status, printed = run(f"{CALL} {more}")
    assert (status, cause in printed) == (2, True), printed
    assert Path("book/positions.csv").read_bytes() == before


def test_users_text_stays_text(run):
    run("init ema-2020 book")
    edit("book/positions.csv", "D1,", "<script src=x>\x1b[2J{{7*7}},")
    edit("book/agreement.toml", "Alpha Bank", "</title><img src=x>")
    _, printed = run(f"{CALL} --html page.html")
    assert "<script src=x>\\x1b[2J{{7*7}}" in printed
    tags, texts = [], []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.extend([tag, *dict(attributes)])
    parser.handle_data = texts.append
    parser.feed(Path("page.html").read_text(encoding="utf-8"))
    assert not {"script", "img", "link", "src", "href"} & set(tags)
    assert {"Derivative <script src=x>\\x1b[2J{{7*7}}", "675,100.00"} <= set(texts)


def test_ask_reports_every_fault_and_gives_json(run):
    run("init ema-2020 book")
    reply = json.loads(run("ask book/question.json --json")[1])
    assert reply["result"]["due_date"] == "2026-04-07"
    Path("bad.json").write_text('{"method": "nonsense"}\n[]\n{"method": "interest", "params": {}}')
    status, printed = run("ask bad.json")
    assert status == 2
    assert all(each in printed for each in ("line 1: there is no", "line 2", "line 3: month"))


def alternatives():
    found = api.call("book", valuation_date=DAY, what_if=True).what_if
    return {
        each.option if each.reading else each.edition: each
        for each in found
        if each.differs or not each.reading
    }


def amounts(alternative):
    groups = alternative.results["margin_call"].groups
    return {g.group: g.transfer and (g.transfer.from_, g.transfer.amount) for g in groups}


def test_what_if_says_why_an_edition_cannot_apply(run):
    run("init ema-2020 book")
    found = alternatives()
    assert list(found) == ["both", "cba-margin", "cba-vm"]
    # 102% of R1's securities adds 203,000, which leaves 45,000 to B, under its threshold.
    assert amounts(found["both"])["repos"] is None
    assert found["cba-margin"].obstacles == [
        "It does not cover a deposit: P1.",
        "A Haircut is the Margin Ratio there, "
        "and the share of the securities that counts here: R2.",
    ]
    assert "It does not cover a repo: R1, R2." in found["cba-vm"].obstacles
    assert not found["cba-vm"].results


def test_what_if_under_an_edition_that_can_apply(run):
    run("init cba-margin book")
    found = alternatives()
    # No deduction for the unmet call, and the state bond is not listed.
    assert amounts(found["ema-2020"]) == {
        "repos": ("B", 6_600_000),
        "derivatives": ("B", 2_500_000),
    }
    assert "Margin M2" in found["ema-2020"].remarks[0]
    assert found["net"].results["margin_return"].returns[0].amount == 17_520_000


def test_what_if_carries_the_one_group_over(run):
    Path("book").mkdir()
    Path("book/agreement.toml").write_text('edition = "cba-vm"\nbase_currency = "EUR"')
    Path("book/positions.csv").write_text("id,type,currency,value\nD,derivative,EUR,100")
    Path("book/margin.csv").write_text("id,held_by,currency,amount\nM,A,EUR,30")
    found = alternatives()
    assert [amounts(each) for each in found.values()] == [{"all": ("B", 70)}] * 2


def reconciled(answer):
    return api.call("book", valuation_date=DAY, against=InProcess(answer)).reconciliation


def test_readings_are_never_sent_and_another_option_is_recognised(run):
    run("init ema-2020 book")
    edit("book/agreement.toml", '# ratio-reach = "price"', 'ratio-reach = "both"')
    sent = []
    found = reconciled(lambda *asked: sent.append(asked) or Reference()(*asked))
    assert "margin_call" in str(sent)
    assert "readings" not in str(sent)
    assert found.exit_status == 1
    assert found.comparisons[0].matches == {"ratio-reach": "price"}


def test_two_other_options_together(run):
    run("init cba-margin book")
    edit(
        "book/agreement.toml",
        "countries",
        "independent_amounts = [{in_favour_of='B', amount=9_000_000, group='repos'}]\ncountries",
    )
    edit("book/pending-calls.csv", "3000000.00", "9000000.00")
    readings = {"independent-amount-reversal": "floored", "overtaken-call": "lapsed"}
    assert reconciled(Reference(readings)).comparisons[0].matches == readings


def test_a_wrong_answer_matches_nothing(run):
    run("init ema-2020 book")

    def wrong(question, params):
        result = Reference()(question, params)
        for group in result.get("groups", [])[2:3]:
            group["transfer"]["amount"] = "875100"
        return result

    call, returns = reconciled(wrong).comparisons
    assert (call.verdict, call.matches, returns.verdict) == ("disagrees", {}, "agrees")
    assert [each.field for each in call.differences] == ["groups[derivatives].transfer"]


@pytest.mark.parametrize(("edition", "status"), [("ema-2020", 0), ("cba-margin", 3)])
def test_an_unanswered_question_matters_only_if_something_is_due(run, edition, status):
    run(f"init {edition} book")

    def calls_only(question, params):
        if question != "margin_call":
            raise api.Unsupported(question)
        return Reference()(question, params)

    assert reconciled(calls_only).exit_status == status
    assert reconciled(lambda *asked: {}).exit_status == 1


def test_against_a_command_and_a_python_object(run):
    run("init cba-vm book")
    status, printed = run(f"{CALL} --received-at 11:00 --against", shlex.join(SERVE))
    assert (status, printed.count(": agrees")) == (0, 4)
    Path("vendor.py").write_text("def answer(question, params):\n    return {'payments': []}")
    month = "interest book --month 2026-02 --day-count ACT/360"
    status, printed = run(f"{month} --python vendor:answer --json out.json")
    assert (status, "DOES NOT AGREE" in printed) == (1, True)
    assert json.loads(Path("out.json").read_text())["reconciliation"]["exit_status"] == 1


def test_against_a_url(run):
    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            asked = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            result = Reference()(asked["method"], asked.get("params"))
            self.send_response(200)
            self.end_headers()
            self.wfile.write(json.dumps({"id": asked["id"], "result": result}).encode())

    run("init ema-2020 book")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        status, printed = run(f"{CALL} --against http://127.0.0.1:{server.server_port}/")
        server.shutdown()
    assert (status, printed.count(": agrees")) == (0, 2)


def test_against_a_file_of_answers_to_this_very_book(run):
    run("init ema-2020 book")
    assert run(f"{CALL} --export questions.jsonl")[0] == 0
    answers = subprocess.check_output(SERVE, input=Path("questions.jsonl").read_bytes())
    Path("answers.jsonl").write_bytes(answers)
    assert run(f"{CALL} --answers answers.jsonl")[0] == 0
    edit("book/prices.csv", "96.00", "96.01")
    status, printed = run(f"{CALL} --answers answers.jsonl")
    assert (status, "has no answer" in printed) == (1, True)


def test_a_long_statement_is_written_in_pieces_that_make_the_same_json(run, monkeypatch):
    run("init", "cba-vm", "long")
    statement = api.call("long", valuation_date=date(2026, 3, 2))
    whole = json.loads(statement.to_json())
    monkeypatch.setattr("margin_conformance.statements.stored._LINES_AT_ONCE", 4)
    assert len(list(statement.json_pieces())) > 4
    assert json.loads(statement.to_json()) == whole
