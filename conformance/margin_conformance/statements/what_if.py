"""The same book on the other options of each reading, and under the other editions."""

from collections import defaultdict
from collections.abc import Iterator

from margin_reference import Problem, Refusal, Unsupported
from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Returns
from margin_reference.model.questions import MarginCall, Question
from margin_reference.model.transactions import Repo, SecuritiesLoan
from margin_reference.registry import installed, load_edition
from margin_reference.rules.edition import Edition

from ..book.faults import some
from ..book.margin_book import rules_of
from ..suite.cases import Json
from .call import cautions
from .inquiry import Inquiry
from .model import Alternative
from .readings import described_options


def alternatives(inquiry: Inquiry) -> list[Alternative]:
    home = inquiry.agreement["edition"]
    base = {question: inquiry.result(question, {}).result for question in inquiry.questions}
    found, described = [], described_options(home)
    for name, option in inquiry.other_options():
        results = {each: inquiry.result(each, {name: option}).result for each in base}
        _, meant = described.get((name, option), (None, None))
        doubts = [f"This reading is strained. {meant.strained}"] if meant and meant.strained else []
        found.append(Alternative(home, name, option, results, results != base, [], doubts))

    for edition in installed():
        if edition == home:
            continue
        try:
            load_edition(edition)
        except Refusal as broken:
            found.append(Alternative(edition, obstacles=[broken.problems[0].cause]))
            continue
        facts = moved = inquiry.facts(inquiry.widest)
        agreement = _carried_over(inquiry.agreement, facts.agreement, edition)
        results = {}
        # Where nothing is to be returned, an edition needs no clause on returns.
        idle = Returns(returns=[])
        asked = [q for q in base if rules_of(edition).answers(q) or base[q] != idle]
        try:
            moved = inquiry.facts_under(inquiry.widest, agreement)
            obstacles = list(_obstacles(facts, moved))
            for question in [] if obstacles else asked:
                results[question] = inquiry.answer(question, agreement).result
        except Refusal as refusal:
            obstacles = list(_in_words(refusal.problems, moved))
        except Unsupported as lacking:
            obstacles = [str(lacking)]
        except Exception as error:  # another package's code, which must not stop the rest
            check = f"marginspec check --edition {edition}"
            obstacles = [f"One of its rules raises {type(error).__name__}. Run `{check}`."]
        if obstacles:
            found.append(Alternative(edition, obstacles=obstacles))
        else:
            remarks = list(_remarks(facts, moved))
            found.append(
                Alternative(
                    edition,
                    None,
                    None,
                    results,
                    any(results[q] != base[q] for q in asked),
                    [],
                    remarks,
                )
            )
    return found


def _carried_over(agreement: Json, terms: Agreement, edition: str) -> Json:
    """The same elections and groups. Only a choice of reading that has no place is dropped."""
    rules, scope = rules_of(edition), rules_of(terms.edition).scope(terms)
    readings = {n: o for n, o in terms.readings.items() if o in rules.readings.get(n, ())}
    carried = agreement | {"edition": edition, "readings": readings}
    if scope == rules.default_scope:
        carried.pop("scope", None)
    elif "scope" not in rules.lacks:
        carried["scope"] = scope
    if not any(terms.exposure_threshold.values()):
        carried.pop("exposure_threshold", None)
    if not terms.negative_interest:
        carried.pop("negative_interest", None)
    return carried


def _obstacles(facts: Question, moved: Question) -> Iterator[str]:
    edition = moved.agreement.edition
    home, rules = rules_of(facts.agreement.edition), rules_of(edition)
    yield from _in_words(tuple(rules.objections(moved)), moved)
    if not isinstance(facts, MarginCall):
        return

    foreign: dict[str, list[str]] = defaultdict(list)
    for item in facts.transactions:
        if home.covers(item) and not (rules.covers(item) and item.type in rules.groups_by_type):
            foreign[item.type].append(item.id)
    for kind, ids in foreign.items():
        yield f"It does not cover a {kind.replace('_', ' ')}: {some(ids)}."
    if ids := _haircuts(facts, home, rules):
        as_ratio = home.agreed_ratio(_with_haircut(facts)[0]) is not None
        meanings = ["the share of the securities that counts", "the Margin Ratio"]
        yield (
            f"A Haircut is {meanings[not as_ratio]} there, and {meanings[as_ratio]} here: "
            f"{some(ids)}."
        )
    apart = [each.answers("independent_amount") for each in (home, rules)]
    if facts.agreement.independent_amounts and apart[0] != apart[1]:
        meanings = ["netted into the exposure", "delivered apart and in full"]
        yield f"An Independent Amount is {meanings[apart[1]]} there, and {meanings[apart[0]]} here."
    merged = rules.scope(moved.agreement) != home.scope(facts.agreement)
    if merged and not foreign and len(groups := home.groups(facts)) > 1:
        yield f"It has one group, and this book has several: {some(groups)}."


def _with_haircut(facts: MarginCall) -> list[Repo | SecuritiesLoan]:
    financing = (each for each in facts.transactions if isinstance(each, Repo | SecuritiesLoan))
    return [each for each in financing if each.haircut is not None]


def _haircuts(facts: MarginCall, home: Edition, rules: Edition) -> list[str]:
    """The Transactions whose Haircut the two editions would read differently."""
    return [
        each.id
        for each in _with_haircut(facts)
        if home.covers(each) and rules.covers(each)
        if home.agreed_ratio(each) != rules.agreed_ratio(each)
    ]


def _in_words(problems: tuple[Problem, ...], facts: Question) -> Iterator[str]:
    """One sentence for each cause, naming the Transactions or the Margin concerned."""
    concerned: dict[str, list[str]] = defaultdict(list)
    for _, path, cause in problems:
        name, ids = ".".join(p for p in path if isinstance(p, str) and p != "agreement"), []
        if path[:1] in (("transactions",), ("margin",)) and path[2:]:
            name, ids = str(path[2]), [getattr(facts, str(path[0]))[path[1]].id]
        if cause.endswith(("has no such election or fact", "is not a known field")):
            concerned[
                f"It has no {'place for' if ids else 'such election as'} {name.replace('_', ' ')}"
            ] += ids
        else:
            concerned[f"{name}: {cause}"] += ids
    for cause, ids in concerned.items():
        yield f"{cause}: {some(ids)}." if ids else f"{cause}."


def _remarks(facts: Question, moved: Question) -> Iterator[str]:
    if not (isinstance(facts, MarginCall) and isinstance(moved, MarginCall)):
        yield "The same fixings are used, though the annexes may name different reference rates."
        return
    home, rules = rules_of(facts.agreement.edition), rules_of(moved.agreement.edition)
    yield from cautions(moved)
    if added := [e.id for e in facts.transactions if rules.covers(e) and not home.covers(e)]:
        yield f"It also covers {some(added)}."
    if moved.agreement.scope != facts.agreement.scope and moved.agreement.scope:
        yield "The scope is taken to be agreed as it is here."
    try:
        days = [r.values_as_of(facts.agreement, facts.valuation_date).date for r in (home, rules)]
    except (Refusal, NotImplementedError):
        return
    if days[0] != days[1]:
        yield f"It takes values as of {days[1]}; the book's own prices and rates are used."
