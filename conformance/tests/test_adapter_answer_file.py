"""Questions out in one file, and answers back in another."""

import json

import pytest

from margin_conformance.adapters.answer_file import AnswerFile, question_id, write_questions
from margin_conformance.errors import CannotRun

QUESTIONS = [("interest", {"a": "1", "b": "2"}), ("dispute", {"a": "1"})]
RESULTS = ["about", "Plzeň\u2028", "third"]


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "file.jsonl"
    again = ("interest", {"b": "2", "a": "1"})
    write_questions(path, [("describe", None), *QUESTIONS, again], -7, 50, ["x:1", "y"], "ab" * 32)
    return path


@pytest.fixture
def lines(path):
    requests = map(json.loads, path.read_text().splitlines())
    return [
        json.dumps({"jsonrpc": "2.0", "id": request["id"], "result": result}, ensure_ascii=False)
        for request, result in zip(requests, RESULTS, strict=True)
    ]


def saved(path, lines, encoding="utf-8"):
    path.write_bytes("\n".join(lines).encode(encoding, "surrogateescape"))
    return AnswerFile(path)


def results(answers):
    return [answers.ask(*each).result for each in [("describe", None), *QUESTIONS]]


def test_the_format_of_an_export_does_not_change(path):
    assert path.read_text().splitlines()[:2] == [
        '{"jsonrpc":"2.0","id":"describe:v1:-7:50:x%3A1,y:abababababababababababab",'
        '"method":"describe"}',
        '{"jsonrpc":"2.0","id":"q06da8551a28cd84cfced","method":"interest",'
        '"params":{"a":"1","b":"2"}}',
    ]


def test_the_answers_say_what_was_exported(path, lines):
    answers = saved(path, lines)
    assert (answers.seed, answers.fresh, answers.editions) == (-7, 50, ("x:1", "y"))
    assert (answers.digest, answers.is_live) == ("ab" * 12, False)


LAYOUTS = {
    "windows": lambda lines: ["\r", *(f"{line}\r\n \r" for line in reversed(lines))],
    "joined": lambda lines: [*(f"\ufeff{line}" for line in lines), "\x1a"],
    "array": lambda lines: [f"[{', '.join(lines)}]"],
    "indented array": lambda lines: [json.dumps(list(map(json.loads, lines)), indent=2)],
    "indented": lambda lines: [json.dumps(json.loads(line), indent=2) for line in lines],
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_however_it_was_saved(path, lines, layout, encoding):
    answers = saved(path, LAYOUTS[layout](lines), encoding)
    assert results(answers) == RESULTS
    assert answers.strays(QUESTIONS) == []


def test_a_missing_or_repeated_answer_is_named(path, lines):
    answers = saved(path, [lines[0], lines[1], "", lines[1]])
    repeated, missing = (question_id(*each) for each in QUESTIONS)
    assert f"{repeated} is repeated, on lines 2 and 4" in answers.ask(*QUESTIONS[0]).fault
    assert f"no answer with the id {missing}" in answers.ask(*QUESTIONS[1]).fault


def test_strays_are_named_and_spoil_nothing_else(path, lines):
    strays = ["[INFO] ready", '{"id": "q1", "result": 1}', "\udcff", '{"id": 5}', "[" * 9999, "7"]
    answers = saved(path, strays + lines)
    assert results(answers) == RESULTS
    causes = ["[INFO] ready", '"q1" was not', "not UTF-8", "id 5 was not", "nested", "not a reply"]
    for line, (found, cause) in enumerate(zip(answers.strays(QUESTIONS), causes, strict=True), 1):
        assert found.startswith(f"line {line}: ")
        assert cause in found


@pytest.mark.parametrize(("start", "comma", "end"), [("", "", ""), ("[", ",", "]")])
def test_an_unreadable_answer_is_a_fault_of_its_own_question(path, lines, start, comma, end):
    spoilt = lines[2].replace('"third"', "NaN")
    answers = saved(path, [start, lines[0] + comma, lines[1] + comma, spoilt, end])
    assert results(answers)[:2] == RESULTS[:2]
    assert answers.ask(*QUESTIONS[1]).fault.startswith("line 4, id q")
    assert "NaN is not a JSON number" in answers.ask(*QUESTIONS[1]).fault


def test_a_file_cut_off_in_mid_character_loses_one_answer(path, lines):
    path.write_bytes("\n".join(lines).encode("utf-16")[:-5])
    assert results(AnswerFile(path)) == [*RESULTS[:2], None]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda lines: [], "no answer to the first question"),
        (lambda lines: lines[1:], "no answer to the first question"),
        (
            lambda lines: [*lines, lines[0].replace("-7", "8")],
            "different exports: see lines 1 and 4",
        ),
        (lambda lines: [lines[0].replace(":v1:", ":v2:")], "not of format 1"),
        (lambda lines: ["[", lines[0], ", {,"], "line 3: not JSON"),
    ],
)
def test_a_file_that_cannot_be_graded(path, lines, change, cause):
    with pytest.raises(CannotRun, match=cause):
        saved(path, change(lines))


def test_the_wrong_file(path):
    with pytest.raises(CannotRun, match="line 1 is a question, not an answer"):
        AnswerFile(path)
    with pytest.raises(CannotRun, match="cannot read"):
        AnswerFile(path.with_name("absent"))
