"""All that the calculator's page is told of the editions and their examples."""

from collections.abc import Sequence

from ...caveat import caveat
from ...suite.cases import Json
from ..editions import Edition
from ..links import Links, html
from .engine import ASKED
from .form import form_of

_QUESTIONS = {
    "margin_call": {
        "title": "The call",
        "note": "A party that holds more Margin than it needs gives it back through this call.",
    },
    "margin_return": {
        "title": "A separate right to a return",
        "note": "On full performance or, where the annex allows it, for an excess. It is an "
        "alternative to what comes back through the call above, and the two are never added.",
    },
    "transfer_deadline": {"title": "The deadline"},
    "interest": {"title": "Interest"},
}
_SAMPLE: Json = {
    "agreement": {
        "base_currency": "EUR",
        "calendars": ["TARGET"],
        "exposure_threshold": {"A": "200000", "B": "200000"},
        "minimum_transfer_amount": {"A": "50000", "B": "50000"},
    },
    "facts": {
        "valuation_date": "2026-03-02",
        "transactions": [{"id": "T1", "type": "derivative", "currency": "EUR", "value": "1500000"}],
        "margin": [
            {
                "id": "M1",
                "held_by": "A",
                "currency": "EUR",
                "amount": "600000",
                "group": "derivatives",
            }
        ],
        "received_at": "2026-03-02T11:00:00+01:00",
        "month": "2026-03",
        "held_by": "A",
        "currency": "EUR",
        "day_count": "ACT/360",
        "balances": [{"from": "2026-03-01", "amount": "600000"}],
        "reference_rates": [{"date": "2026-03-01", "rate": "2%"}],
    },
}
_LINKS = Links("calculator.md")


def _edition(edition: Edition) -> Json:
    manifest = edition.manifest
    readings = {
        each.id: {
            "question": each.question,
            "page": html(_LINKS.clause(edition.id, each.clause, f"reading_{each.id}")),
            "options": {option.id: option.meaning for option in each.options},
        }
        for each in manifest.readings
    }
    clauses = {c.number: html(_LINKS.clause(edition.id, c.number)) for c in manifest.clauses}
    return {"title": manifest.title, "clauses": clauses, "readings": readings} | form_of(edition)


def calculator_data(editions: Sequence[Edition]) -> Json:
    cases = (answered.case for edition in editions for answered in edition.run)
    examples = {
        case.id: {
            "title": case.scenario.title,
            "page": html(_LINKS.example(case.scenario)),
            "params": case.params,
        }
        for case in cases
        if case.scenario and case.question in ASKED
    }
    return {
        "caveat": caveat(),
        "questions": _QUESTIONS,
        "sample": _SAMPLE | {"agreement": _SAMPLE["agreement"] | {"edition": editions[0].id}},
        "editions": {edition.id: _edition(edition) for edition in editions},
        "examples": examples,
    }
