"""Puts the cases to a system, and keeps what came back."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import date
from itertools import chain, pairwise
from math import ceil

from margin_reference.model.answers import Description

from ..adapters.side_by_side import side_by_side
from ..adapters.system import NOT_ANSWERED, Reply, System
from ..compare import Malformed, read_result, validated
from ..errors import CannotRun
from ..reference_system import without_readings
from ..reports.model import SystemRecord
from ..reports.wording import NOT_SENT
from ..suite.cases import BEYOND_THE_CORE, CORE_QUESTIONS, Case, Json

FAULTS_IN_A_ROW = 5
#: A book gets one `--timeout` for each so many Transactions, items of Margin and other entries.
ENTRIES_FOR_A_TIMEOUT = 100
INTERRUPTED = "interrupted by the user"


def describe(system: System) -> SystemRecord:
    reply = system.ask("describe")
    if reply.fault is not None:
        tail = f"\nIts standard error ended:\n{reply.stderr}" if reply.stderr else ""
        raise CannotRun(f"the system did not answer `describe`: {reply.fault}{tail}")
    if reply.error is not None:
        raise CannotRun(f"the system answered `describe` with an error: {str(reply.error)[:500]}")
    profile = reply.result.get("profile") if isinstance(reply.result, dict) else None
    if profile is not None:
        from ..profiles.claims import checked

        profile = checked(profile, "the `profile` in the answer to `describe`").stated()
    try:
        said = validated(Description, reply.result)
    except Malformed as error:
        raise CannotRun(f"the answer to `describe` is malformed: {error}") from None
    return SystemRecord(
        name=said.name[:200],
        version=said.version[:200],
        editions=[each[:200] for each in said.editions[:200]],
        questions=[each[:200] for each in said.questions[:200]],
        fields=[each[:200] for each in said.fields[:500]],
        elections=[each[:200] for each in said.elections[:500]],
        profile=profile,
        reached_by=system.reached_by,
    )


def not_offered(case: Case, questions: Collection[str]) -> str | None:
    """Why a case is not put to a system that lists these questions, if it is not."""
    if case.question not in questions:
        return "it is not listed by `describe`"
    if all(each in CORE_QUESTIONS for each in questions) and not case.claimed:
        params = case.params
        for part in (params, params["agreement"], *params.get("margin", [])):
            if beyond := BEYOND_THE_CORE.intersection(part):
                return f"the field `{min(beyond)}` {NOT_SENT}"
    return None


def _plain(value: object) -> str:
    return value.isoformat() if isinstance(value, date) else str(value)


def _as_sent(system: System, params: Json) -> Json:
    return params if system.is_reference else without_readings(params)


def ask(system: System, question: str, params: Json, transfers_only: bool = False) -> Reply:
    """The reply, cut down to what the protocol specifies and a report can hold."""
    entries = sum(len(each) for each in params.values() if isinstance(each, list))
    timeouts = max(1, ceil(entries / ENTRIES_FOR_A_TIMEOUT))
    reply = system.ask_patiently(question, _as_sent(system, params), timeouts)
    if reply.error is not None:
        message = str(reply.error.get("message", ""))[:500]
        return Reply(error={"code": reply.error.get("code"), "message": message})
    if reply.fault is not None:
        return reply
    try:
        result = read_result(question, reply.result, transfers_only)
        return Reply(json.loads(json.dumps(result, default=_plain)))
    except Malformed as error:
        return Reply(fault=f"the answer is malformed: {error}", stderr=reply.stderr)


def _foreseen(system: System, cases: Iterable[Case], questions: Collection[str]) -> Iterator[Case]:
    for case, following in pairwise(chain(cases, [None])):
        assert case
        if following and not (not_offered(case, questions) or not_offered(following, questions)):
            system.foresee(following.question, _as_sent(system, following.params))
        yield case


def ask_all(
    system: System,
    cases: Iterable[Case],
    questions: Collection[str],
    progress: Callable[[int], None],
    jobs: int = 1,
) -> tuple[list[tuple[Case, Reply]], str | None]:
    """The replies so far, and why there are no more if the run stopped early."""
    answered: list[tuple[Case, Reply]] = []
    faults = 0

    def put(connection: System, case: Case) -> Reply:
        if lacking := not_offered(case, questions):
            return Reply(error={"code": NOT_ANSWERED, "message": lacking})
        return ask(connection, case.question, case.params, case.transfers_only)

    in_turn = _foreseen(system, cases, questions) if jobs == 1 else cases
    replies = side_by_side(system, jobs, in_turn, put)
    try:
        for case, reply in replies:
            if not not_offered(case, questions):
                faults = faults + 1 if reply.fault is not None else 0
            answered.append((case, reply))
            progress(len(answered))
            if faults == FAULTS_IN_A_ROW and system.is_live:
                return answered, f"stopped early after {faults} faults in a row"
    except KeyboardInterrupt:
        return answered, INTERRUPTED
    finally:
        replies.close()
    return answered, None
