"""The part of a book that another system's profile takes, and why its answer may differ."""

from collections.abc import Collection, Iterator, Mapping
from itertools import combinations
from typing import NamedTuple, cast

from margin_reference import Refusal, ask
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition

from ..adapters.system import Reply, System
from ..compare import Difference, answer_without
from ..mistakes.catalogue import candidates
from ..mistakes.mistake import Mistake
from ..mistakes.trials import Trials
from ..profiles.bounds import BOOKS, Bounds
from ..profiles.claims import Claim
from ..suite.cases import Case, Json

#: Rows of a book. Each known mistake is tried on up to so many, and each pair on up to a tenth.
_MOST_ROWS = 3000
_MOST_NAMED = 3
_LISTS = ("transactions", "margin", "pending_calls", "discharged")


class UnderProfile(System):
    """The bank's profile, in place of any that the system gives."""

    def __init__(self, system: System, claim: Claim) -> None:
        self._system, self._claim = system, claim
        self.reached_by, self.is_live = system.reached_by, system.is_live

    def ask(self, question: str, params: Json | None = None) -> Reply:
        reply = self._system.ask(question, params)
        if question != "describe":
            return reply
        described = reply.result if isinstance(reply.result, dict) else {}
        return Reply(described | {"profile": self._claim.stated()})


def _group(params: Json, row: Json) -> str | None:
    rules = cast(Edition, load_edition(params["agreement"]["edition"]))
    scope = params["agreement"].get("scope", rules.default_scope)
    if scope == "all" or "type" not in row:
        return "all" if scope == "all" else row.get("group")
    names = {"by_type": rules.groups_by_type.get(row["type"]), "each": row["id"]}
    return names.get(scope, row.get("group"))


def without_groups(params: Json, names: Collection[str | None]) -> Json:
    def kept(part: Json, *lists: str) -> Json:
        rows = {
            n: [r for r in part[n] if _group(params, r) not in names] for n in lists if n in part
        }
        return {name: each for name, each in (part | rows).items() if each != []}

    agreement = kept(params["agreement"], "independent_amounts", "group_limits")
    return kept(params, *_LISTS) | {"agreement": agreement}


class Taken(NamedTuple):
    """What is sent, which is None if nothing lies inside; the groups left out, and why."""

    params: Json | None
    left_out: frozenset[str | None] = frozenset()
    why: str = ""


def taken(bounds: Bounds, question: str, params: Json, answer: Json) -> Taken:
    """Groups are margined apart, so those inside the profile can be compared without the rest."""
    left_out: dict[str | None, str] = {}
    if question in BOOKS:
        plain = {"edition": bounds.edition, "base_currency": params["agreement"]["base_currency"]}
        plain |= {name: each for name, each in params["agreement"].items() if name == "scope"}
        for name in _LISTS:
            for row in params.get(name, ()):
                if why := bounds.outside(question, {"agreement": plain, name: [row]}):
                    left_out.setdefault(_group(params, row), why)
    part = bounds.trimmed(without_groups(params, left_out))
    why = bounds.outside(question, part) or next(iter(left_out.values()), "")
    if bounds.outside(question, part) or (left_out and not part.get("transactions")):
        return Taken(None, why=why)
    try:
        same = part == params or ask(question, part).to_json(working=False) == answer_without(
            answer, left_out
        )
    except Refusal:
        same = False
    if not same:
        return Taken(None, why=why or "an election or market data that this answer needs")
    return Taken(part, frozenset(left_out), why)


def _theories(
    trials: Trials, case: Case, readings: Mapping[str, str]
) -> Iterator[list[tuple[Mistake, ...]]]:
    right = trials.answer(case, (), readings)
    telling = [
        m for m in candidates(case.edition) if trials.answer(case, (m,), readings).differs(right)
    ]
    yield [(each,) for each in telling]
    if sum(len(case.params.get(name, ())) for name in _LISTS) <= _MOST_ROWS // 10:
        yield list(combinations(telling, 2))


def diagnosis(
    question: str,
    params: Json,
    actual: Json,
    found: list[Difference],
    readings: Mapping[str, str],
    transfers_only: bool,
) -> list[str]:
    """The fewest known mistakes that give just this answer. One book is no proof of them."""
    edition = params["agreement"]["edition"]
    if question == "margin_call" and len(params.get("transactions", ())) > _MOST_ROWS // 10:
        names = {_group(params, row) for name in _LISTS for row in params.get(name, ())}
        wrong = {n for d in found[:5] for n in names if d.field.startswith(f"groups[{n}]")}
        params, actual = (
            without_groups(params, names - wrong),
            answer_without(actual, names - wrong),
        )
    further = "`marginspec certify --agreement` asks many books, and can tell."
    if sum(len(params.get(name, ())) for name in _LISTS) > _MOST_ROWS:
        return [f"This book is too large to try the known mistakes on. {further}"]
    case, trials = (
        Case("", edition, "", question, params, {}, transfers_only=transfers_only),
        Trials(edition),
    )
    for theories in _theories(trials, case, readings):
        fitting = [
            t for t in theories if trials.answer(case, t, readings).prediction.matches(actual)
        ]
        if len(fitting) > _MOST_NAMED:
            return [f"{len(fitting)} known mistakes or pairs would give that answer. {further}"]
        if fitting:
            leads = ["Its answer is what this gives:", *["Or this:"] * len(fitting)]
            return [
                f"{lead} " + " Together with: ".join(f"{m.text(edition)} ({m.id})" for m in theory)
                for lead, theory in zip(leads, fitting, strict=False)
            ]
    return ["No known mistake gives that answer."]
