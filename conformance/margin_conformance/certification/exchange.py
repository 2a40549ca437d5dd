"""Certification by files, for a system that nobody may connect to."""

from collections.abc import Iterable
from pathlib import Path

from ..adapters.answer_file import AnswerFile, write_questions
from ..adapters.system import System
from ..errors import CannotRun
from ..generated import MAX_FRESH
from ..reports.model import Selection
from ..suite.cases import Json
from ..suite.loader import edition_ids
from .plan import Plan, digest_of


def _questions(plan: Plan) -> Iterable[tuple[str, Json | None]]:
    return [("describe", None), *((case.question, case.params) for case in plan)]


def export(path: Path, selection: Selection) -> int:
    """Write the questions, and say how many cases they stand for."""
    plan = Plan(selection, edition_ids())
    editions = [suite.id for suite in plan.suites]
    questions = list(_questions(plan))
    write_questions(
        path, questions, selection.seed, selection.fresh, editions, digest_of(plan.suites)
    )
    return len(plan)


def open_answers(path: Path, seed: int | None, fresh: int | None) -> AnswerFile:
    """A seed or count that is given must be the file's, or the vendor chose its own questions."""
    answers = AnswerFile(path)
    if answers.fresh > MAX_FRESH:
        raise CannotRun("the answer to `describe` has an id that no export gave it")
    if seed not in (None, answers.seed) or fresh not in (None, answers.fresh):
        raise CannotRun(
            f"{path} answers another export: one with --seed {answers.seed} --fresh {answers.fresh}"
        )
    return answers


def as_exported(answers: System, selection: Selection) -> tuple[Selection, list[str]]:
    """The selection with the export's seed, count and editions; and the answers to no question."""
    assert isinstance(answers, AnswerFile)
    whole = Selection(editions=list(answers.editions), seed=answers.seed, fresh=answers.fresh)
    exported = Plan(whole, answers.editions)
    if not digest_of(exported.suites).startswith(answers.digest):
        raise CannotRun(
            "these questions were exported from another suite; grade the answers with the release "
            "that exported them"
        )
    if absent := set(selection.editions) - set(answers.editions):
        raise CannotRun(f"the export did not include {', '.join(sorted(absent))}")
    editions = selection.editions or whole.editions
    drawn = {"seed": whole.seed, "fresh": whole.fresh, "editions": editions}
    return selection.model_copy(update=drawn), answers.strays(_questions(exported))
