"""Protocol questions from a file, each answered with its working."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from margin_reference import Answer, Refusal, Unsupported, ask
from margin_reference.asking import read_facts
from margin_reference.model.agreement import Agreement
from margin_reference.rules.business_days import calendar_warning

from ..adapters.json_lines import read_entries
from ..adapters.messages import dumps, loads
from ..book.faults import BadFiles, Fault, Place
from ..caveat import caveat
from ..compare import shown
from ..reference_system import Reference
from ..suite.cases import Json
from .document import Document, Section
from .terminal import as_text
from .working import working_tables

_SHAPE = 'must be an object such as {"method": "margin_call", "params": {...}}'


def answer_file(path: Path, name: str, *, as_json: bool) -> str:
    """Every question is answered, or else every fault is reported."""
    faults: list[Fault] = []
    outputs = []
    for line, data in read_entries(path):
        place = Place(f"{name}, line {line}")
        try:
            message = loads(data)
            if not (isinstance(message, dict) and isinstance(message.get("method"), str)):
                raise ValueError(_SHAPE)
            outputs.append(_answered(message, as_json))
        except Refusal as refusal:
            faults += [place.fault(str(problem)) for problem in refusal.problems]
        except (ValueError, Unsupported) as error:
            faults.append(place.fault(str(error)))
    if not outputs and not faults:
        faults.append(Place(name).fault(f"is empty; it {_SHAPE}"))
    if faults:
        raise BadFiles(faults)
    return ("\n" if as_json else "\n\n").join(outputs)


def _answered(message: Json, as_json: bool) -> str:
    question, params = message["method"], message.get("params")
    answer = None if question == "describe" else ask(question, params)
    if as_json:
        result = answer.to_json() if answer else Reference()(question)
        reply = {"jsonrpc": "2.0", "id": message.get("id"), "result": result}
        return dumps(reply)
    if answer is None:
        return as_text(Document(question, [], [_result(Reference()(question))], caveat()))
    assert params
    return as_text(_document(question, read_facts(question, params).agreement, answer))


def _document(question: str, terms: Agreement, answer: Answer) -> Document:
    sections = [_result(answer.to_json(working=False))]
    if warning := calendar_warning(terms):
        sections[0].blocks.append(warning)
    if answer.working:
        sections.append(Section("Working", list(working_tables(answer))))
    return Document(
        question, [("Edition", terms.edition), ("Currency", answer.currency)], sections, caveat()
    )


def _result(result: Json) -> Section:
    return Section("Answer", [[line for each in result.items() for line in _lines(*each)]])


def _lines(name: str, value: Any) -> Iterator[str]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        yield from (f"{name}: {shown(each)}" for each in value)
    else:
        yield f"{name}: {shown(value)}"
