"""Another system's answers on this book, beside the reference's."""

from collections.abc import Iterator
from itertools import combinations
from os import PathLike
from pathlib import Path

from margin_reference import Answer

from ..adapters.answer_file import write_questions
from ..adapters.system import NOT_ANSWERED, REFUSED, Reply, System
from ..compare import Difference, Malformed, differences, read_result
from ..reference_system import without_readings
from ..suite.cases import Json
from .inquiry import Inquiry
from .model import Comparison, Contents, Reconciliation

# Whether the exposure is reported before or after these is not settled: see the standing terms.
_SHOWN_BY_THE_TRANSFER = {"overtaken-call", "independent-amount-reversal"}


def export_questions(statement: Contents, path: str | PathLike[str]) -> int:
    """Write the statement's questions for a system that cannot be reached. Returns their number."""
    questions = [(name, without_readings(params)) for name, params in statement.questions.items()]
    return write_questions(Path(path), questions, 0, 0, [statement.edition], "own-book")


def reconcile(inquiry: Inquiry, system: System) -> Reconciliation:
    described = system.ask("describe").result
    described = described if isinstance(described, dict) else {}
    name = " ".join(str(described[key])[:100] for key in ("name", "version") if key in described)
    comparisons = []
    for question, params in inquiry.questions.items():
        wanted = (("editions", inquiry.agreement["edition"]), ("questions", question))
        unlisted = [
            each
            for key, each in wanted
            if isinstance(described.get(key), list) and each not in described[key]
        ]
        if unlisted:
            cause = f"the system does not list {unlisted[0]}"
            comparisons.append(Comparison(question, "unsupported", cause))
            continue
        inquiry.report(f"Asking the other system {question}")
        comparisons.append(
            _compared(inquiry, question, system.ask(question, without_readings(params)))
        )

    verdicts = {
        each.verdict
        for each in comparisons
        # A system need not answer on returns where there are none.
        if each.verdict != "unsupported" or _expected(inquiry.result(each.question, {})) != _NONE
    }
    status = 1 if verdicts & {"disagrees", "errored"} else 3 if "unsupported" in verdicts else 0
    title = f"{name} ({system.reached_by})" if name else system.reached_by
    return Reconciliation(title, comparisons, status)


_NONE: Json = {"returns": []}


def _expected(answer: Answer) -> Json:
    return answer.to_json(working=False)


def _compared(inquiry: Inquiry, question: str, reply: Reply) -> Comparison:
    if reply.fault is not None:
        log = reply.stderr.strip().splitlines()[-1:]
        return Comparison(question, "errored", "; it logged: ".join([reply.fault, *log]))
    if reply.error is not None:
        code, message = reply.error.get("code"), str(reply.error.get("message", ""))[:500]
        if code == NOT_ANSWERED:
            return Comparison(question, "unsupported", "the system does not answer this question")
        if code == REFUSED:
            return Comparison(question, "disagrees", f"the system refused the book: {message}")
        return Comparison(question, "errored", f"the system failed with error {code}: {message}")
    try:
        actual = read_result(question, reply.result)
    except Malformed as error:
        return Comparison(question, "errored", f"the answer is malformed: {error}")

    def found(readings: dict[str, str]) -> list[Difference]:
        # On the very figures that the system was sent, so not on the unrounded rates.
        answer = inquiry.result(question, readings, exact=False)
        expected = _expected(answer)
        if _SHOWN_BY_THE_TRANSFER & readings.keys():
            for group in expected.get("groups", []):
                del group["net_exposure"], group["adjusted_net_exposure"]
        return differences(expected, actual, answer.currency)

    if not (departures := found({})):
        return Comparison(question, "agrees")
    matches = next((each for each in _other_readings(inquiry, question) if not found(each)), {})
    return Comparison(question, "disagrees", "", departures, matches)


def _other_readings(inquiry: Inquiry, question: str) -> Iterator[dict[str, str]]:
    """The options that change this answer: each alone, and then together."""
    base = inquiry.result(question, {}, exact=False).result
    telling = [
        (name, option)
        for name, option in inquiry.other_options()
        if inquiry.result(question, {name: option}, exact=False).result != base
    ]
    for count in range(1, len(dict(telling)) + 1):
        choices = map(dict, combinations(telling, count))
        yield from (each for each in choices if len(each) == count)
