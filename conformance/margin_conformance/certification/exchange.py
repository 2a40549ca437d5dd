"""Certification by files, for a system that nobody may connect to."""

from collections.abc import Collection, Iterable
from importlib.metadata import version
from pathlib import Path

from ..adapters.answer_file import DIGEST_PREFIX, AnswerFile, write_export
from ..adapters.export_ids import OWN_BOOK, Export, hashed, packed, question_id, unmarked
from ..adapters.json_lines import read_entries
from ..adapters.messages import loads
from ..errors import CannotRun
from ..generated import MAX_FRESH
from ..reference_system import optional_names
from ..reports.model import BOUNDS, Selection, with_their_fields
from ..suite.cases import Case, Json
from ..suite.loader import edition_ids
from .judging import reference_answer
from .plan import Plan

#: A question's name and parameters, by its id.
Questions = dict[str, tuple[str, Json]]


def by_question(cases: Iterable[Case]) -> dict[str, list[Case]]:
    """Several cases may put the same question, and check different parts of its answer."""
    grouped: dict[str, list[Case]] = {}
    for case in cases:
        grouped.setdefault(question_id(case.question, case.params), []).append(case)
    return grouped


def marked(name: str, cases: Iterable[Case]) -> str:
    """The question's id, with a mark by which a later release sees whether it has corrected it."""
    wanted = {
        hashed([c.expected, sorted(c.strained)] if c.scenario else reference_answer(c, {}))
        for c in cases
    }
    return f"{name}-{hashed(sorted(wanted))[:6]}"


def fingerprint(names: Iterable[str]) -> str:
    return hashed(sorted(map(unmarked, names)))[:DIGEST_PREFIX]


def export(path: Path, selection: Selection, include: Collection[str] = ()) -> Plan:
    """Write the questions. `include` names the optional fields and elections, or is `all`."""
    known = set[str]().union(*optional_names())
    if unknown := sorted(set(include) - {"all", *known}):
        raise CannotRun(
            f"there is no optional field or election {unknown[0]!r}; "
            f"write `all`, or one of {', '.join(sorted(known))}"
        )
    plan = Plan(selection, edition_ids(), known if "all" in include else with_their_fields(include))
    questions = {
        marked(name, cases): (cases[0].question, cases[0].params)
        for name, cases in by_question(plan).items()
    }
    editions = tuple(suite.id for suite in plan.suites)
    about = Export(
        *(selection.seed, selection.fresh, editions, fingerprint(questions)),
        *(version("marginspec"), len(questions), tuple(sorted(plan.takes))),
        packed(selection.model_dump(include=BOUNDS)) if selection.bounded else "",
    )
    write_export(path, about, questions)
    return plan


def open_answers(path: Path, seed: int | None, fresh: int | None) -> AnswerFile:
    """A seed or count that is given must be the file's, or the vendor chose its own questions."""
    answers = AnswerFile(path)
    if answers.digest == OWN_BOOK:
        raise CannotRun(
            f"{path} answers the questions of `marginspec call --export`, which are on your own "
            "book. Run that command again, with --answers in place of --export."
        )
    if answers.fresh > MAX_FRESH:
        raise CannotRun("the answer to `describe` has an id that no export gave it")
    if seed not in (None, answers.seed) or fresh not in (None, answers.fresh):
        raise CannotRun(
            f"{path} answers another export: one with --seed {answers.seed} --fresh {answers.fresh}"
        )
    return answers


def read_questions(path: Path, answers: AnswerFile) -> Questions:
    """The file that `export` wrote, which must be the one that was answered."""
    questions: Questions = {}
    about = None
    for line, data in read_entries(path):
        try:
            message = loads(data)
            name, question, params = message["id"], message["method"], message.get("params")
            if question == "describe":
                about = Export.read(name)
                continue
            sound = unmarked(name) == question_id(question, params)
            sound = sound and isinstance(params["agreement"]["edition"], str)
        except (ValueError, TypeError, KeyError):
            raise CannotRun(f"{path}, line {line}: not a question that `export` wrote") from None
        if not sound:
            raise CannotRun(f"{path}, line {line}: the question was altered after its export")
        questions[name] = (question, params)
    if about != answers.export:
        raise CannotRun(f"the answers are to another export than {path}")
    if about.release and fingerprint(questions) != about.digest:
        raise CannotRun(f"{path} no longer holds the {about.questions} questions that it had")
    return questions
