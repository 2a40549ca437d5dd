"""Another system's answers on this book, beside the reference's."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import combinations
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from margin_reference import Answer, ask

from ..adapters.answer_file import write_questions
from ..adapters.system import NOT_ANSWERED, REFUSED, Reply, System
from ..compare import (
    Difference,
    Malformed,
    answer_without,
    differences,
    only_transfers,
    read_result,
)
from ..reference_system import without_readings
from ..reports.wording import few
from ..suite.cases import Json
from .inquiry import Inquiry
from .model import Comparison, Contents, Reconciliation

if TYPE_CHECKING:
    from ..profiles.bounds import Bounds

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
    comparisons, bounds = [], None
    if described.get("profile") is not None:
        from ..profiles.bounds import Bounds
        from ..profiles.claims import checked

        claim = checked(described["profile"], "the `profile` in the answer to `describe`")
        bounds = Bounds(inquiry.agreement["edition"], claim)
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
        comparisons.append(_asked(inquiry, question, without_readings(params), system, bounds))

    verdicts = {
        each.verdict
        for each in comparisons
        # A system need not answer on returns where there are none.
        if each.verdict != "unsupported" or _expected(inquiry.result(each.question, {})) != _NONE
    }
    verdicts |= {"unsupported" for each in comparisons if _misses_something(inquiry, each)}
    status = 1 if verdicts & {"disagrees", "errored"} else 3 if "unsupported" in verdicts else 0
    title = f"{name} ({system.reached_by})" if name else system.reached_by
    return Reconciliation(title, comparisons, status)


_NONE: Json = {"returns": []}


def _expected(answer: Answer) -> Json:
    return answer.to_json(working=False)


def _misses_something(inquiry: Inquiry, comparison: Comparison) -> bool:
    answer = _expected(inquiry.result(comparison.question, {})) if comparison.left_out else {}
    entries = [*answer.get("groups", ()), *answer.get("returns", ())]
    return any(each["group"] in comparison.left_out for each in entries)


def _asked(
    inquiry: Inquiry, question: str, params: Json, system: System, bounds: "Bounds | None"
) -> Comparison:
    if bounds is None:
        return _compared(inquiry, question, params, system.ask(question, params))
    from .other_system import taken

    answer = _expected(ask(question, params))
    part, left_out, why = taken(bounds, question, params, answer)
    if part is None:
        return Comparison(question, "unsupported", f"its profile leaves out {why}")
    # An answer file answers the book as it was exported, which is the whole of it.
    reply = system.ask(question, part if system.is_live else params)
    if reply.error is not None and reply.error.get("code") == NOT_ANSWERED and system.is_live:
        message = str(reply.error.get("message", ""))[:500]
        return Comparison(
            question, "disagrees", f"it declined a book inside its profile: {message}"
        )
    found = _compared(inquiry, question, part, reply, left_out, bounds.claim.transfers_only)
    if not left_out:
        return found
    names = sorted(filter(None, left_out))
    cause = f"not compared: {few(names, 10)}, as its profile leaves out {why}"
    return replace(found, cause="; ".join(filter(None, [found.cause, cause])), left_out=names)


def _compared(
    inquiry: Inquiry,
    question: str,
    params: Json,
    reply: Reply,
    left_out: Collection[str | None] = (),
    transfers_only: bool = False,
) -> Comparison:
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
        actual = read_result(question, reply.result, transfers_only)
    except Malformed as error:
        return Comparison(question, "errored", f"the answer is malformed: {error}")

    def found(readings: dict[str, str]) -> list[Difference]:
        # On the very figures that the system was sent, so not on the unrounded rates.
        answer = inquiry.result(question, readings, exact=False)
        expected = _expected(answer)
        if _SHOWN_BY_THE_TRANSFER & readings.keys():
            for group in expected.get("groups", []):
                del group["net_exposure"], group["adjusted_net_exposure"]
        expected = only_transfers(expected) if transfers_only else expected
        expected, given = (answer_without(each, left_out) for each in (expected, actual))
        return differences(expected, given, answer.currency)

    if not (departures := found({})):
        return Comparison(question, "agrees")
    matches = next((each for each in _other_readings(inquiry, question) if not found(each)), {})
    told = []
    if not matches:
        from .other_system import diagnosis

        chosen, given = inquiry.agreement.get("readings", {}), answer_without(actual, left_out)
        told = diagnosis(question, params, given, departures, chosen, transfers_only)
    return Comparison(question, "disagrees", "", departures, matches, told)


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
