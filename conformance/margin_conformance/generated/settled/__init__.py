"""Whether the annex, the protocol and the standing terms leave a question one answer.

A doubt is a point on which a correct system might differ from the reference. The tests err towards
doubt: a fair question that is passed over costs nothing, and an unfair one fails a correct system.
"""

import json
from collections.abc import Iterator
from decimal import localcontext
from typing import cast

from margin_reference import Refusal, Unsupported
from margin_reference.asking import read_facts
from margin_reference.registry import load_edition
from margin_reference.rules.edition import Edition
from margin_reference.rules.money import ARITHMETIC

from ...suite.cases import Json
from .doubles import in_stated_figures
from .facts import doubts_in_facts
from .figures import doubts_in_figures


def _doubts(question: str, params: Json) -> Iterator[str]:
    facts = read_facts(question, params)
    rules = cast(Edition, load_edition(facts.agreement.edition))
    if not rules.answers(question):
        raise Unsupported(f"{facts.agreement.edition} has no clause that answers {question}")
    if problems := list(rules.objections(facts)):
        raise Refusal(*problems)
    text = json.dumps(params)
    yield from in_stated_figures(text)
    yield from doubts_in_facts(rules, facts, params)
    yield from doubts_in_figures(rules, question, facts, text)


def all_doubts(question: str, params: Json) -> set[str]:
    """Raises as the reference does."""
    with localcontext(ARITHMETIC):
        return set(_doubts(question, params))


def doubt(question: str, params: Json) -> str | None:
    """The first reason not to put a question, on any combination of readings."""
    try:
        with localcontext(ARITHMETIC):
            return next(_doubts(question, params), None)
    except (Refusal, Unsupported) as declined:
        return f"the reference gives no answer: {declined}"


def settled(question: str, params: Json) -> bool:
    return doubt(question, params) is None
