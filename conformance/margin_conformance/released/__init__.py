"""What release 0.1.0 asked and expected. Its reports and answer files do not say."""

import hashlib
import json
import re
import tomllib
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from margin_reference.registry import installed

from ..adapters.export_ids import question_id
from ..errors import CannotRun
from ..suite.cases import Case, Json, Scenario
from ..suite.loader import load_suite

RELEASE = "0.1.0"
_HERE = Path(__file__).parent


@dataclass(frozen=True)
class ReleasedSuite:
    id: str
    digest: str
    readings: dict[str, list[str]]
    #: By id. The parameters hold only the currency.
    cases: dict[str, Case]
    #: The hash of each case's question, where it is known.
    questions: dict[str, str]
    #: The cases that a system with only the core questions was not asked.
    beyond_the_core: frozenset[str]


def stand_in(case: Case, open_point: str | None = None) -> Case:
    """A written case, for grading, whose scenario is no longer in hand."""
    scenario = Scenario(
        *(case.edition, case.clause, case.id, "", "", (), case.reading, (), Path(), 0, ""),
        open_point=open_point,
    )
    return replace(case, scenario=scenario)


@cache
def _recorded() -> dict[str, ReleasedSuite]:
    editions: list[tuple[Json, list[list]]] = []  # type: ignore[type-arg]
    for line in (_HERE / f"{RELEASE}.jsonl").read_text(encoding="utf-8").splitlines():
        if isinstance(entry := json.loads(line), dict):
            editions.append((entry, []))
        else:
            editions[-1][1].append(entry)
    suites = {}
    for head, rows in editions:
        edition, cases, questions, beyond = head["edition"], {}, {}, set()
        for name, question, hashed, currency, is_core, reading, expected in rows:
            key, clause, params = f"{edition}/{name}", name.split("/")[0], {"currency": currency}
            cases[key] = stand_in(Case(key, edition, clause, question, params, expected, reading))
            questions[key] = hashed
            beyond |= set() if is_core else {key}
        suites[edition] = ReleasedSuite(
            edition, head["digest"], head["readings"], cases, questions, frozenset(beyond)
        )
    return suites


@cache
def released_suite(edition: str) -> ReleasedSuite | None:
    """For a house edition, what its present files came to on top of that release."""
    if edition in _recorded():
        return _recorded()[edition]
    try:
        suite = load_suite(edition) if edition in installed() else None
    except CannotRun:
        return None
    if suite is None:
        return None
    based_on = suite.manifest.based_on
    parent = released_suite(based_on) if based_on else None
    digest = hashlib.sha256(parent.digest.encode() if parent else b"")
    for path in (suite.folder / "edition.toml", *sorted(suite.folder.glob("*.feature"))):
        text = path.read_bytes().replace(b"\r\n", b"\n")
        digest.update(path.name.encode() + b"\0" + text + b"\0")
    own = [c for c in suite.cases if c.scenario and c.scenario.path.parent == suite.folder]
    since = suite.variation.left_out if suite.variation else {}
    dropped = {_tag(case) for case in own} | (suite.manifest.withdrawn.keys() - since)
    inherited = [
        replace(case, id=f"{edition}/{case.id.partition('/')[2]}", edition=edition)
        for case in (parent.cases.values() if parent else ())
        if _tag(case) not in dropped
    ]
    cases = {case.id: case for case in inherited + own}
    readings = {c.reading: list(c.expected) for c in cases.values() if c.reading}
    questions = {case.id: question_id(case.question, case.params) for case in own}
    for case in suite.cases if parent else ():
        # An inherited question is still in hand if its parent's has not changed since.
        theirs = case.params | {"agreement": case.params["agreement"] | {"edition": based_on}}
        then = parent and parent.questions.get(f"{based_on}/{case.id.partition('/')[2]}")
        if case.id in cases and then == question_id(case.question, theirs):
            questions[case.id] = question_id(case.question, case.params)
    return ReleasedSuite(edition, digest.hexdigest(), readings, cases, questions, frozenset())


def _tag(case: Case) -> str:
    return "/".join(case.id.split("/")[1:3])


@cache
def _corrections() -> list[Json]:
    text = (_HERE / "corrections.toml").read_text(encoding="utf-8")
    return list(tomllib.loads(text)["corrected"])


def correction_to(case: Case) -> str | None:
    """Why today's reference may answer a generated question of that release otherwise."""
    from ..generated.settled import settled
    from ..mistakes.variants import lineage

    facts, editions = json.dumps(case.params), set(lineage(case.edition))
    for entry in _corrections():
        if (
            editions.intersection(entry.get("editions", editions))
            and case.question in entry.get("questions", [case.question])
            and re.search(entry.get("facts", ""), facts)
        ):
            return str(entry["what"])
    return None if settled(case.question, case.params) else "no system is now failed on this point"
