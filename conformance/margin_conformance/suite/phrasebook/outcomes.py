"""The steps that state an answer."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from margin_reference.model.declaring import Says

from ..cases import Json
from .draft import Expectation
from .fields import Statement
from .parts import Type
from .phrases import ON_READING, PHRASES, Phrase
from .terms import StepError
from .writer import Writer

Printer = Callable[[Json, Writer], Iterator[str]]
#: By question. Together they print every field of its answer.
PRINTERS: dict[str, list[Printer]] = defaultdict(list)
_ZERO = re.compile(r"-?0(\.0*)?")


def prints(*questions: str) -> Callable[[Printer], Printer]:
    def register(printer: Printer) -> Printer:
        for question in questions:
            PRINTERS[question].append(printer)
        return printer

    return register


def is_zero(figure: object) -> bool:
    return isinstance(figure, str) and bool(_ZERO.fullmatch(figure))


def outcome(
    question: str, name: str, *steps: str | Says, beside: str = "", also: tuple[str, ...] = ()
) -> None:
    """The steps that read and print one plain field of an answer.

    With `beside`, it is printed only where that other field is not null. The steps can be read
    after the questions in `also` too.
    """
    said = [Says(each) if isinstance(each, str) else each for each in steps]
    statements = [Statement(name, each, Type(object), prefix=ON_READING) for each in said]
    asked = (question, *also)
    subject = next(each.subject for each in PHRASES["When"] if each.name == question)
    for step in statements:

        def state(expect: Expectation, /, step: Statement = step, **arguments: Any) -> None:
            expect.state(name, step.value(arguments, lambda _, money: expect.amount(money)))

        PHRASES["Then"].append(Phrase("Then", step.wording, state, subject, name, questions=asked))

    @prints(question)
    def printer(answer: Json, writer: Writer) -> Iterator[str]:
        if name not in answer or (beside and answer.get(beside) is None):
            return
        value = "0" if is_zero(answer[name]) else answer[name]
        for each in sorted(statements, key=lambda each: len(each.slots)):
            if found := each.write(value, writer.setting, {}):
                yield found[0]
                return
        if value not in (None, []):
            raise StepError(f"no step states {name} as {value!r}")
