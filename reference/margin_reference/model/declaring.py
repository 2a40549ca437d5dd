"""How an election or a fact is declared.

The declaration is a field of the model. Its type gives the validation, the schema and the key in
the agreement file. The rest gives the Gherkin step, the row on the site and the generated values.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import BaseModel, Field

from .values import IF_LISTED


class Says(NamedTuple):
    """A step whose words themselves state the value, or some fields of it."""

    pattern: str
    means: Any = None


@dataclass(frozen=True)
class Declaration:
    title: str
    #: A slot is `{value:term}`, `{key:term}` for the key of a table, or a field of a record.
    steps: tuple[Says, ...]
    #: What applies where nothing is stated.
    silent: str
    #: Values as the protocol writes them. "<group>", "<currency>", "<security>" and "<day>" stand
    #: for one that suits the question.
    examples: tuple[Any, ...]
    #: The questions to which the examples are added at random. There are none for a field that the
    #: generator itself steers on to a boundary.
    questions: tuple[str, ...]
    #: In a list of records, a step replaces an earlier entry that agrees with it in these fields.
    keyed_by: tuple[str, ...] = ()


def declare(
    title: str,
    description: str,
    *steps: str | Says,
    default: Any = None,
    silent: str = "",
    examples: tuple[Any, ...] = (),
    questions: tuple[str, ...] = (),
    keyed_by: tuple[str, ...] = (),
    if_listed: bool = False,
) -> Any:
    """A field of the agreement is an election, and any other is a fact.

    With `if_listed`, a system meets it only if it lists the name in `describe`.
    """
    said = tuple(Says(step) if isinstance(step, str) else step for step in steps)
    field = Field(default, description=description)
    field.metadata.append(Declaration(title, said, silent, examples, questions, keyed_by))
    if if_listed:
        field.metadata.append(IF_LISTED)
    return field


def declarations(model: type[BaseModel]) -> dict[str, Declaration]:
    return {
        name: each
        for name, field in model.model_fields.items()
        for each in field.metadata
        if isinstance(each, Declaration)
    }
