"""A statement as JSON. Each answer has the shape that the protocol gives it."""

import json
from collections.abc import Iterator
from dataclasses import asdict, fields
from importlib.metadata import version

from margin_reference import Answer

from ..caveat import caveat
from ..compare import Difference
from ..reports.stakes import largest
from ..suite.cases import Json
from .model import Alternative, CallContents, Contents, InterestContents, OtherReading

FORMAT = 1
# A longer file is not indented either: Python does that slowly, and nobody reads one by eye.
_LINES_AT_ONCE = 5_000


def as_json(statement: Contents) -> Iterator[str]:
    """In pieces, as the working of a large book would not fit in memory twice."""
    stored: Json = {
        "format": FORMAT,
        "kind": "call" if isinstance(statement, CallContents) else "interest",
        "marginspec": version("marginspec"),
        "edition": statement.edition,
        "parties": statement.parties,
        "currency": statement.currency,
        **_particulars(statement),
        "warnings": [*statement.warnings, *filter(None, [statement.calendar_warning])],
        "other_readings": [_other(each, statement.currency) for each in statement.other_readings],
        "conventions": statement.conventions,
        "caveat": caveat(),
        "agreement": statement.agreement,
        "sources": [
            {"table": "agreement", "file": statement.agreement_file, "rows": None},
            *(source._asdict() for source in statement.sources),
        ],
        "what_if": None,
        "reconciliation": None,
    }
    if statement.what_if is not None:
        stored["what_if"] = [_alternative(each, statement.currency) for each in statement.what_if]
    if found := statement.reconciliation:
        stored["reconciliation"] = asdict(found) | {
            "comparisons": [
                asdict(each)
                | {"differences": [_sized(one, statement.currency) for one in each.differences]}
                for each in found.comparisons
            ]
        }
    if sum(len(answer.working) for answer in statement.answers.values()) <= _LINES_AT_ONCE:
        answers = {question: answer.to_json() for question, answer in statement.answers.items()}
        yield json.dumps(stored | {"answers": answers}, indent=2) + "\n"
        return
    yield json.dumps(stored)[:-1] + ', "answers": {'
    for place, (question, answer) in enumerate(statement.answers.items()):
        yield f'{", " if place else ""}"{question}": '
        yield json.dumps(answer.to_json(working=False))[:-1] + ', "working": ['
        for start in range(0, len(answer.working), _LINES_AT_ONCE):
            lines = answer.working_as_json(slice(start, start + _LINES_AT_ONCE))
            yield (", " if start else "") + json.dumps(lines)[1:-1]
        yield "]}"
    yield "}}\n"


def _particulars(statement: Contents) -> Json:
    if isinstance(statement, InterestContents):
        return {
            "month": statement.month,
            "held_by": statement.held_by,
            "day_count": statement.day_count,
            "fixings": statement.questions["interest"].get("reference_rates", []),
        }
    assert isinstance(statement, CallContents)
    return {
        "valuation_date": statement.valuation_date.isoformat(),
        "received_at": statement.received_at and statement.received_at.isoformat(),
        "exchange_rates": [
            each._asdict() | {"rate": each.written, "date": each.date and each.date.isoformat()}
            for each in statement.exchange_rates
        ],
    }


def _other(other: OtherReading, currency: str) -> Json:
    return {each.name: getattr(other, each.name) for each in fields(other)} | {
        "result": Answer(other.result, [], currency).to_json(working=False),
        "difference": other.difference and f"{other.difference:f}",
    }


def _sized(difference: Difference, currency: str) -> Json:
    """With its size, by currency or under `days`."""
    return difference._asdict() | {"size": largest([(difference, currency)])}


def _alternative(alternative: Alternative, currency: str) -> Json:
    results = {
        question: Answer(result, [], currency).to_json(working=False)
        for question, result in alternative.results.items()
    }
    return vars(alternative) | {"results": results}
