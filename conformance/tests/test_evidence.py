"""Reports and answer files outlive the release that made them."""

import json
import lzma
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from margin_conformance.adapters.answer_file import AnswerFile, question_id, write_questions
from margin_conformance.adapters.in_process import reference
from margin_conformance.certification import exchange, hindsight, plan, recorded
from margin_conformance.certification.run import certify, exit_status
from margin_conformance.certification.verifying import verify
from margin_conformance.errors import CannotRun
from margin_conformance.generated import questions
from margin_conformance.reference_system import Reference
from margin_conformance.reports.changes import changes
from margin_conformance.reports.model import Selection, read_report
from margin_conformance.reports.terminal import as_text
from margin_conformance.server.dispatch import respond
from margin_conformance.suite.loader import load_suite

STORED = Path(__file__).with_name("stored")
NOON = "ema-2020/2(2)/noon/exactly"
EMA = Selection(editions=["ema-2020"], seed=1, fresh=100)


@pytest.fixture
def old(tmp_path):
    """Files that release 0.1.0 made for ema-2020, with 12 generated cases."""
    for path in (STORED / "0.1.0").iterdir():
        (tmp_path / path.stem).write_bytes(lzma.decompress(path.read_bytes()))
    return tmp_path


def edited(path, edit):
    stored = json.loads(path.read_text("utf-8"))
    edit(stored)
    path.write_text(json.dumps(stored))
    return path


def verified(path):
    command = [sys.executable, "-m", "margin_conformance", "verify", path]
    return subprocess.run(command, capture_output=True, text=True)


def test_honest_reports_of_the_first_release_hold(old):
    done = verified(old / "conformant.json")
    assert done.returncode == 0, done.stdout
    assert "The report holds: Conformant to ema-2020" in done.stdout
    assert "written cases that it did not ask" in done.stdout
    assert "it would be a partial run today" in done.stdout
    found = verify(read_report(old / "habits.json"))
    assert (found.objections, found.unknown) == ([], None)
    # This one was made before the release, with scenarios that were never published.
    assert "another suite" in verify(read_report(STORED / "report-1.json")).unknown


def case(stored, name=NOON):
    return next(each for each in stored["cases"] if each["id"] == name)


def whitewashed(stored):
    for each in stored["cases"]:
        if each["status"] == "failed":
            each.update(status="passed", cause="", explanation=None)


EDITS = {
    "verdict": lambda r: r.update(verdict="partial"),
    "count": lambda r: r["summary"].update(passed=9999),
    "clause": lambda r: r["editions"][0]["clauses"][0]["summary"].update(passed=9999),
    "answer": lambda r: case(r, "ema-2020/2(2)/noon/morning")["reply"].update(
        result={"due_date": "2030-01-01"}
    ),
    "generated answer": lambda r: case(r, "ema-2020/fresh/margin_call/1").update(
        status="passed", reply={"result": {"groups": []}}, explanation=None
    ),
    "dropped": lambda r: r["cases"].remove(case(r)),
}


@pytest.mark.parametrize("name", ["conformant.json", "habits.json"])
@pytest.mark.parametrize("how", EDITS)
def test_an_edit_to_one_is_found(old, name, how):
    assert verify(read_report(edited(old / name, EDITS[how]))).objections


def test_exit_statuses_of_an_edited_report_and_an_unknown_suite(old):
    assert verified(edited(old / "habits.json", whitewashed)).returncode == 1
    later = edited(old / "conformant.json", lambda r: r["suite"].update(version="99.0"))
    assert verified(later).returncode == 3


@pytest.fixture(scope="module")
def today():
    return certify(reference(), EMA).to_json()


@pytest.fixture
def stored(today, tmp_path):
    (tmp_path / "r.json").write_text(today)
    return tmp_path / "r.json"


def change_the_suite(monkeypatch, change):
    suite = load_suite("ema-2020")
    changed = replace(suite, cases=tuple(filter(None, map(change, suite.cases))), digest="other")
    for module in (plan, recorded, hindsight):
        monkeypatch.setattr(
            module, "load_suite", lambda e: changed if e == "ema-2020" else load_suite(e)
        )


def corrected(each):
    if each.id == NOON:
        return replace(each, expected={"": {"due_date": "2026-03-09"}})
    return None if each.id == "ema-2020/2(2)/noon/morning" else each


def test_new_prose_changes_nothing(stored, monkeypatch):
    change_the_suite(monkeypatch, lambda c: replace(c, scenario=replace(c.scenario, title="New")))
    found = verify(read_report(stored))
    assert (found.objections, found.unknown, found.notes) == ([], None, [])


def test_a_later_release_upholds_a_report_and_says_what_it_corrected(stored, monkeypatch):
    change_the_suite(monkeypatch, corrected)
    assert "another suite" in verify(read_report(stored)).unknown
    for module in (recorded, hindsight):
        monkeypatch.setattr(module, "version", lambda name: "9.0.0")
    found = verify(read_report(stored))
    assert (found.objections, found.unknown) == ([], None)
    assert f"Since corrected: 1 answer that passed would fail today: {NOON}." in found.notes

    def both(report):
        case(report)["expected"][""] = case(report)["reply"]["result"] = {"due_date": "2030-01-01"}

    assert "checksum" in verify(read_report(edited(stored, both))).objections[0]


def test_a_relabelled_report_does_not_hold(stored):
    assert verify(read_report(edited(stored, lambda r: r["system"].update(name="Ours")))).objections


def test_diff_pairs_cases_across_formats(old, stored):
    found = changes(read_report(old / "habits.json"), read_report(stored))
    assert "ema-2020/2(6)/equal-to-minimum" in found.fixed
    assert not found.broken


def graded(folder, *, kept):
    answers = AnswerFile(folder / "answers.jsonl")
    asked = exchange.read_questions(folder / "questions.jsonl", answers) if kept else None
    report = certify(answers, Selection(), kept=asked)
    (folder / "r.json").write_text(report.to_json())
    assert verify(read_report(folder / "r.json")).objections == []
    return report


def spoil(folder, change):
    noon = next(each for each in load_suite("ema-2020").cases if each.id == NOON)
    name, path = question_id(noon.question, noon.params), folder / "answers.jsonl"
    lines = [change(json.loads(n)) if name in n else n for n in path.read_text().splitlines()]
    path.write_text("\n".join(lines))


def wrong(reply):
    return json.dumps(reply | {"result": {"due_date": "2030-01-01"}})


@pytest.mark.parametrize("kept", [False, True])
def test_answers_to_the_first_releases_export_are_graded(old, kept):
    report = graded(old, kept=kept)
    assert (report.verdict, exit_status(report)) == ("partial", 0)
    assert report.summary.passed > 250
    assert any(each.clause == "fresh" for each in report.cases) == kept
    assert "no fault of the system" in as_text(report)
    spoil(old, wrong)
    assert NOON in [each.id for each in graded(old, kept=kept).cases if each.status == "failed"]
    spoil(old, lambda reply: "")
    assert NOON in [each.id for each in graded(old, kept=kept).cases if each.status == "errored"]


@pytest.fixture(scope="module")
def exchanged(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "questions.jsonl"
    exchange.export(path, EMA)
    asked = path.read_bytes()
    return asked, b"\n".join(respond(Reference(), line) for line in asked.splitlines())


@pytest.fixture
def files(exchanged, tmp_path):
    for name, data in zip(("questions.jsonl", "answers.jsonl"), exchanged, strict=True):
        (tmp_path / name).write_bytes(data)
    return tmp_path


def test_kept_questions_survive_another_generator(files, monkeypatch):
    draw = questions.fresh_cases
    monkeypatch.setattr(questions, "fresh_cases", lambda e, seed, *a: draw(e, seed + 1, *a))
    assert graded(files, kept=True).verdict == "conformant"
    assert graded(files, kept=False).verdict == "partial"
    spoil(files, lambda reply: "")
    assert "give --questions" in graded(files, kept=False).strays[0]


def test_our_correction_is_not_the_vendors_failure(files, monkeypatch):
    change_the_suite(monkeypatch, corrected)
    report = graded(files, kept=False)
    assert (report.verdict, report.export.corrected) == ("partial", [NOON])


def test_answers_in_windows_1250(files):
    replies = map(json.loads, (files / "answers.jsonl").read_text().splitlines())
    text = "\r\n".join(json.dumps(each, ensure_ascii=False) for each in replies)
    text = text.replace("marginspec reference", "Zajištění ÚŠ")
    (files / "answers.jsonl").write_bytes(text.encode("cp1250", "replace"))
    report = graded(files, kept=False)
    assert (report.verdict, report.system.name) == ("conformant", "Zajištění ÚŠ")


def test_the_wrong_file_is_sent_where_it_belongs(files, old):
    write_questions(files / "own.jsonl", [], 0, 0, ["ema-2020"], "own-book")
    (files / "own.jsonl").write_bytes(respond(Reference(), (files / "own.jsonl").read_bytes()))
    with pytest.raises(CannotRun, match=r"call --export.* with --answers"):
        exchange.open_answers(files / "own.jsonl", None, None)
    with pytest.raises(CannotRun, match="another export"):
        exchange.read_questions(old / "questions.jsonl", AnswerFile(files / "own.jsonl"))
    with pytest.raises(CannotRun, match="not a question"):
        exchange.read_questions(old / "answers.jsonl", AnswerFile(old / "answers.jsonl"))


def test_the_version_is_printed():
    command = [sys.executable, "-m", "margin_conformance", "--version"]
    assert subprocess.check_output(command, text=True).startswith("marginspec 0.")
