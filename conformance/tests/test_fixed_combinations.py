"""Combinations and sizes, read back from the questions that are asked."""

from collections import defaultdict
from functools import cache
from itertools import combinations, product

import pytest

from margin_conformance.generated import capacities
from margin_conformance.generated.fixed import fixed_cases
from margin_conformance.generated.fixed.figures import fails
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.suite.loader import load_suite
from margin_reference import ask
from margin_reference.asking import read_facts
from margin_reference.registry import load_edition
from margin_reference.rules.working import Working

every_edition = pytest.mark.parametrize("edition", ["ema-2020", "cba-margin", "cba-vm"])
with_groups = pytest.mark.parametrize("edition", ["ema-2020", "cba-margin"])


def asked(edition, question, *families):
    return [
        case.params
        for case in fixed_cases(edition)
        if case.question == question and (not families or case.id.split("/")[2] in families)
    ]


def changes(question, params, misread):
    return fails(question, params, ask(question, params).to_json(working=False), misread)


def amended(params, name, value):
    """With an election or a fact replaced, or with `None` left out."""
    part = params["agreement"] if name in params["agreement"] else params
    new = {key: each for key, each in (part | {name: value}).items() if each is not None}
    return new if part is params else params | {"agreement": new}


def parties(named):
    return "".join(sorted(set(named)))


def against(limit, amount):
    return (
        "none"
        if not limit
        else "passed"
        if amount > limit
        else ("missed", "equal")[amount == limit]
    )


@cache
def groups_asked(edition):
    """The type, the scope and the six states of each group."""
    rules, found = load_edition(edition), []
    for params in asked(edition, "margin_call", "states", "groups"):
        facts = read_facts("margin_call", params)
        left = {g.group: g.adjusted_net_exposure for g in ask("margin_call", facts).result.groups}
        for name, group in rules.groups(facts).items():
            working = Working()
            [transaction] = group.transactions
            rules.count_transaction(facts, transaction, working)
            value = sum(line.amount for line in working.lines)
            held = parties(each.held_by for each in group.margin)
            if len(held) == 1:
                held += "<" if sum(each.amount for each in group.margin) < abs(value) else ">"
            caller, size = "A" if left[name] > 0 else "B", abs(left[name])
            threshold = facts.agreement.exposure_threshold.get(caller, 0)
            minimum = facts.agreement.minimum_transfer_amount.get(caller, 0)
            states = (
                (value > 0) - (value < 0),
                held,
                parties(each.in_favour_of for each in group.independent_amounts),
                parties(each.called_by for each in group.pending_calls),
                against(threshold, size),
                against(minimum, max(size - threshold, 0)),
            )
            found.append((transaction.type, rules.scope(facts.agreement), states))
    return found


def combined(edition, size, kind=None, scope=None):
    return {
        each
        for own_kind, own_scope, states in groups_asked(edition)
        if kind in (None, own_kind) and scope in (None, own_scope)
        for each in combinations(enumerate(states), size)
    }


@with_groups
def test_each_type_is_asked_in_every_triple_of_states_that_a_derivative_is(edition):
    for kind in load_edition(edition).groups_by_type:
        assert sorted(combined(edition, 3, "derivative") - combined(edition, 3, kind)) == [], kind


@with_groups
def test_each_scope_is_asked_in_every_pair_of_states_and_with_each_type(edition):
    for scope in ("by_type", "all", "each", "named"):
        assert combined(edition, 2, scope=scope) == combined(edition, 2), scope
        for kind in load_edition(edition).groups_by_type:
            assert combined(edition, 1, kind, scope) == combined(edition, 1), (kind, scope)


def account(params):
    agreement = params["agreement"]
    return {
        "day_count": params["day_count"],
        "cash_interest": next(iter(agreement.get("cash_interest", ())), None),
        "interest_dates": "interest_dates" in agreement or None,
        "interim_dates": "interim_dates" in params or None,
        "negative_interest": agreement.get("negative_interest"),
        "held_by": params["held_by"],
        "foreign": params["currency"] != agreement["base_currency"],
        "leap": int(params["month"][:4]) % 4 == 0,
    }


@every_edition
def test_each_election_on_interest_changes_an_answer_beside_each_other_fact(edition):
    rows = [(account(params), params) for params in asked(edition, "interest", "interest")]
    stated = {pair for facts, _ in rows for pair in facts.items()}
    assert len(stated) == 16  # an edition has either Negative Interest or interim dates
    telling = set()
    for facts, params in rows:
        instead = dict.fromkeys(name for name in facts if facts[name] and "_" in name)
        instead["day_count"] = "ACT/360" if facts["day_count"] == "ACT/365" else "ACT/365"
        instead["held_by"] = "A" if facts["held_by"] == "B" else "B"
        for name, value in instead.items():
            if changes("interest", params, amended(params, name, value)):
                telling |= set(product([(name, facts[name])], facts.items()))
    wanted = {(a, b) for a, b in product(stated, stated) if a[1] and "_" in a[0] and a[0] != b[0]}
    # Agreed dates replace the interim ones.
    assert wanted - telling <= {(("interim_dates", True), ("interest_dates", True))}


COUNTS = {
    "ema-2020": ["transfer_deadline", "interest", "ineligibility", "dispute", "valuation_duties"],
    "cba-margin": ["transfer_deadline", "valuation_duties"],
    "cba-vm": ["transfer_deadline", "ineligibility", "valuation_duties"],
}


@every_edition
def test_each_choice_of_calendars_decides_each_count_of_days(edition):
    choices = (["TARGET"], ["CZ"], ["TARGET", "CZ"], ["CZ", "TARGET"])
    for question, choice in product(COUNTS[edition], choices):
        own = [
            p
            for p in asked(edition, question, "calendars")
            if p["agreement"]["calendars"] == choice
        ]
        # No holiday that is only Czech falls in the first two Business Days of a month.
        swapped = ["CZ"] if choice == ["TARGET"] else ["TARGET"]
        for wrong in [[]] + [swapped] * (question != "interest"):
            if not wrong and len(choice) == 2 and question != "interest":
                continue
            assert any(changes(question, p, amended(p, "calendars", wrong)) for p in own), (
                question,
                choice,
                wrong,
            )


BOOK = {"margin": 120, "independent_amounts": 36}
LONGEST = {
    "margin_call": BOOK | {"transactions": 2000, "eligible_securities": 48},
    "interest": {"balances": 31, "reference_rates": 31, "interest_dates": 20},
    "transfer_deadline": {"holidays": 36},
    "valuation_duties": {"holidays": 36, "valuation_dates": 36},
    "check_transfer": {"delivery": 36, "margin": 36},
    "substitution": {"replacement": 36},
    "margin_return": {"margin": 120},
}
OWN_LONGEST = {
    "ema-2020": {name: {"holidays": 36} for name in ("interest", "ineligibility", "dispute")},
    "cba-margin": {
        "margin_call": {"pending_calls": 36},
        "interest": {"interim_dates": 19},
        "two_agents": {"independent_amounts": 36},
        "margin_return": {"transactions": 240, "independent_amounts": 36, "discharged": 24},
    },
    "cba-vm": {
        "margin_call": {"pending_calls": 36, "independent_amounts": 0},
        "interest": {"interim_dates": 19},
        "valuation_duties": {"valuation_dates": 0},
        "ineligibility": {"holidays": 36},
        "independent_amount": BOOK,
        "margin_offset": {"intended": 36},
    },
}


@every_edition
def test_a_long_list_cannot_be_cut_short_at_either_end(edition):
    lists = defaultdict(dict)
    for question, sizes in [*LONGEST.items(), *OWN_LONGEST[edition].items()]:
        lists[question] |= sizes
    for question, sizes in lists.items():
        for name, size in sizes.items():
            stated = [(p, (p | p["agreement"]).get(name, [])) for p in asked(edition, question)]
            for kept in (slice(None, -2), slice(2, None)) if size else ():
                long = ((p, entries) for p, entries in stated if len(entries) >= size)
                cut = (changes(question, p, amended(p, name, entries[kept])) for p, entries in long)
                assert any(cut), (question, name, kept)


@every_edition
def test_no_list_is_longer_than_the_capacities_say(edition):
    most = {"transactions": capacities.TRANSACTIONS, "margin": capacities.MARGIN_ITEMS}
    most |= {"eligible_securities": capacities.SECURITIES, "balances": 31, "reference_rates": 31}
    for case in [*load_suite(edition).cases, *fixed_cases(edition), *fresh_cases(edition, 1, 100)]:
        for name, value in (case.params | case.params["agreement"]).items():
            if isinstance(value, list):
                assert len(value) <= most.get(name, capacities.DOZENS), (case.id, name)


@with_groups
@pytest.mark.parametrize("question", ["margin_call", "margin_return"])
def test_the_longest_names_and_ids_come_back_with_their_look_alikes(edition, question):
    names = set()
    for params in asked(edition, question, "dozens", "bank"):
        [entries] = ask(question, params).to_json(working=False).values()
        names |= {each["group"] for each in entries}
    for length, letters in ((capacities.NAME_LENGTH, "ŘRř"), (capacities.ID_LENGTH, "ZzŽ")):
        stems = {name[:-1] for name in names if len(name) == length}
        assert any(all(stem + each in names for each in letters) for stem in stems), length
