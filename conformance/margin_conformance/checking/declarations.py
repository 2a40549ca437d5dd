"""Whether a step and generated values can follow from an edition's own declarations."""

import json
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import TypeAdapter, ValidationError

from margin_reference.model.declaring import declarations
from margin_reference.model.extending import extended_part
from margin_reference.rules.annex import Annex

from ..suite.phrasebook.declared import phrases_of, sample_values
from ..suite.phrasebook.parts import Declared, declared
from ..suite.phrasebook.terms import StepError
from ..suite.phrasebook.vocabulary import own_phrases

#: The name of a field, and what is wrong with its declaration.
Fault = tuple[str, str]


def own_declarations(cls: type[Annex]) -> tuple[Declared, ...]:
    return declared(cls.extends)[len(declared(())) :]


def _steps(each: Declared) -> Iterator[str]:
    try:
        for phrase in phrases_of(each):
            phrase.wording.regex.fullmatch("")  # a pattern is compiled on its first use
    except StepError as error:
        yield str(error)


def _examples(each: Declared) -> Iterator[str]:
    if not isinstance(each.declaration.examples, tuple | list):
        yield 'its `examples` must be a tuple, such as ("1",)'
        return
    annotation: Any = Annotated[each.field.annotation, each.field]
    kind = TypeAdapter(annotation)
    try:
        values = sample_values(each)
    except TypeError:
        yield "its `examples` must be written as the protocol writes them, with sums as strings"
        return
    for value in values:
        try:
            kind.validate_python(value)
        except ValidationError:
            yield f"its example {json.dumps(value)} is not a value that it can have"


def _questions(each: Declared) -> Iterator[str]:
    stated = each.declaration.questions
    if isinstance(stated, str):
        yield f'its `questions` must be a tuple, such as ("{stated}",)'
        return
    for question in stated:
        if not any(part.question == question for part in each.parts):
            yield f"its `questions` has {question}, which is no question that can state it"
    if stated and not each.declaration.examples:
        yield "it has `questions`, but no `examples` to add to them"


def misdeclared(cls: type[Annex]) -> list[Fault]:
    """What would stop every scenario, or leave a field out of the generated cases unnoticed."""
    found: list[Fault] = []
    taken = {
        name
        for part in cls.extends
        for name, each in declarations(part).items()
        if name in extended_part(part).model_fields
        and each != declarations(extended_part(part)).get(name)
    }
    for each in own_declarations(cls):
        faults = [*_steps(each), *_examples(each), *_questions(each)]
        if each.name in taken:
            faults.append("marginspec already has a field of that name there; choose another")
        found += [(each.name, f"the field {each.name}: {fault}") for fault in faults]
    if cls.extends and not found:
        try:
            own_phrases(cls.extends)
        except StepError as error:  # two steps that read alike
            found.append(("", str(error)))
    return found
