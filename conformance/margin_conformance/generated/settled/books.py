"""Doubts in a book of Transactions and Margin."""

from collections.abc import Iterator

from margin_reference.model.questions import IndependentAmounts, MarginCall, MarginReturn
from margin_reference.model.transactions import Derivative, SecuritiesLoan, Transaction
from margin_reference.model.values import ONE, PARTIES, ZERO, Party
from margin_reference.rules.edition import Edition
from margin_reference.rules.market import market_value
from margin_reference.rules.money import owed_by
from margin_reference.rules.scope import Group

from .assets import discounted_income, in_margin, unpaid
from .provisions import least_call


def in_book(rules: Edition, facts: MarginCall) -> Iterator[str]:
    yield from in_margin(rules, facts, facts.margin)
    groups = rules.groups(facts)
    if not groups:
        yield "a book with nothing in it"
    for transaction in facts.transactions:
        yield from _in_transaction(facts, transaction)
    for name, group in groups.items():
        yield from _in_group(rules, facts, name, group)
    if isinstance(facts, MarginReturn):
        yield from _in_discharge(rules, facts, groups)
    if isinstance(facts, IndependentAmounts):
        for item in facts.margin:
            in_full = rules.margin_value(facts, item, item.held_by) == market_value(facts, item)
            if item.independent and (unpaid(item) or not in_full):
                yield "a Margin Claim for interest, Distributions or what does not count in full"
            elif item.independent and rules.valuation_percentage(facts, item) != ONE:
                yield "a Margin Claim for what is not valued at 100%"


def _in_transaction(facts: MarginCall, transaction: Transaction) -> Iterator[str]:
    """Even one that is left out must have its price and its rate."""
    base, terms = facts.agreement.base_currency, vars(transaction)
    currencies = [terms.get("currency", base)]
    if security := terms.get("security"):
        currencies.append(facts.prices[security].currency if security in facts.prices else "")
    if any(each != base and each not in facts.exchange_rates for each in currencies):
        yield "a missing price or rate"
    if isinstance(transaction, SecuritiesLoan):
        if transaction.return_date == facts.valuation_date:
            yield "a loan on its Return Date"
        if transaction.initial_margin_value == ZERO:
            yield "opening Margin of zero on a securities loan"
        if transaction.margin_excluded and (transaction.margin_ratio or transaction.haircut):
            yield "an agreed Margin Ratio on a loan for which Margin is excluded"
        if transaction.initial_market_value and transaction.initial_margin_value is None:
            yield "half of the figures for a default Margin Ratio"
    if isinstance(transaction, Derivative) and (transaction.bid or 0) > (transaction.offer or 0):
        yield "a bid above the offer"


def _in_group(rules: Edition, facts: MarginCall, name: str, group: Group) -> Iterator[str]:
    scope = rules.scope(facts.agreement)
    only_financing = {isinstance(each, Derivative) for each in group.transactions} == {False}
    if not only_financing and any(discounted_income(rules, facts, m) for m in group.margin):
        yield "interest or Distributions in a Margin Claim whose Valuation Percentage is not 100%"
    if not group.transactions:
        # A system may take the call for the return of everything, which is valued otherwise.
        is_call = type(facts) is MarginCall and group.margin
        if is_call and not _only_plain_margin(rules, facts, group):
            yield "a group with no Transaction left, where a return and a call differ in amount"
        if scope in ("each", "named"):
            yield "a group that no Transaction names"
        if not group.margin and not group.independent_amounts:
            yield "a group that has only an unmet call"
        counted = any(not item.independent for item in group.margin)
        if not (group.margin or group.independent_amounts or "overtaken-call" in rules.readings):
            yield "a group with only an unmet call, which this edition disregards"
        if not counted and "independent" not in rules.lacks:
            yield "a group that holds nothing that the annex counts"
    if len({call.called_by for call in group.pending_calls}) > 1:
        yield "more than one unmet call in a group, by different parties"
    for call in group.pending_calls:
        if call.amount <= least_call(rules, facts, name, call.called_by):
            yield "an unmet call that could not have been made"
    favoured = [each.in_favour_of for each in group.independent_amounts]
    if any(item.independent and item.held_by not in favoured for item in group.margin):
        yield "an Independent Amount that is held but was not agreed"


def _only_plain_margin(rules: Edition, facts: MarginCall, group: Group) -> bool:
    one_holder = len({item.held_by for item in group.margin}) == 1
    return (
        one_holder
        and not (group.independent_amounts or group.pending_calls)
        and not any(unpaid(item) or item.independent for item in group.margin)
        and all(
            rules.margin_value(facts, item, item.held_by) == market_value(facts, item)
            for item in group.margin
        )
    )


def _owes_under(rules: Edition, party: Party, transaction: Transaction) -> bool:
    if not isinstance(transaction, Derivative):
        return True
    return owed_by(party, rules.close_out_value(transaction)) >= ZERO


def _in_discharge(rules: Edition, facts: MarginReturn, groups: dict[str, Group]) -> Iterator[str]:
    for party in PARTIES:
        named = [each.group for each in facts.discharged if each.party == party]
        if not set(named) <= {None, *groups}:
            yield "the discharge of a group that the facts do not hold"
        if named and set(named) == set(groups):
            yield "the discharge of each group by name, where there may be others"
        for name, group in groups.items():
            held = [market_value(facts, item) for item in group.margin if item.held_by == party]
            if held and not any(held):
                yield "the return of Margin that is worth nothing"
            performed = None in named or name in named
            if performed and any(_owes_under(rules, party, each) for each in group.transactions):
                yield "a party that has performed, and may still owe under a Transaction"
