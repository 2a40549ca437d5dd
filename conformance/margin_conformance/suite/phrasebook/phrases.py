"""How a phrase is declared, and how it is printed."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from margin_reference.model.declaring import Declaration

from ..cases import StepKind
from .patterns import Pattern
from .terms import Setting, StepError

if TYPE_CHECKING:
    from .parts import Declared

Action = TypeVar("Action", bound=Callable[..., None])
#: An outcome that holds for only one option of the scenario's reading begins with this.
ON_READING = r'(?:on the "(?P<option>[^"]+)" reading, )?'


@dataclass(frozen=True, eq=False)
class Phrase:
    kind: StepKind
    wording: Pattern
    action: Callable[..., None]
    #: The module, and so the heading, under which it is listed.
    subject: str
    #: The action's name, or that of the field that the phrase states.
    name: str
    note: str = ""
    #: For an outcome, the questions that it can follow; empty for any.
    questions: tuple[str, ...] = ()
    #: The election or fact from whose declaration it comes.
    declared: "Declared | None" = None
    sample: Callable[[], str | None] = lambda: None

    @property
    def pattern(self) -> str:
        return self.wording.text

    @cached_property
    def example(self) -> str:
        return self.sample() or self.wording.example

    @property
    def declaration(self) -> Declaration | None:
        return self.declared.declaration if self.declared else None


#: The phrases that every edition has.
PHRASES: dict[StepKind, list[Phrase]] = {"Given": [], "When": [], "Then": []}
_OF_ACTION: dict[Callable[..., None], list[Phrase]] = {}


def _declare(kind: StepKind, pattern: str, *questions: str) -> Callable[[Action], Action]:
    def register(action: Action) -> Action:
        wording = Pattern(pattern, prefix=ON_READING if kind == "Then" else "")
        subject, note = action.__module__.rpartition(".")[2], action.__doc__ or ""
        phrase = Phrase(kind, wording, action, subject, action.__name__, note, questions)
        PHRASES[kind].append(phrase)
        _OF_ACTION.setdefault(action, []).append(phrase)
        return action

    return register


def given(pattern: str) -> Callable[[Action], Action]:
    """The action takes the draft, and adds a fact to it."""
    return _declare("Given", pattern)


def when(pattern: str) -> Callable[[Action], Action]:
    """The action bears the name of a question. It takes the draft, and has it put the question."""
    return _declare("When", pattern)


def then(pattern: str, *questions: str) -> Callable[[Action], Action]:
    """The action takes an `Expectation`, and adds to it."""
    return _declare("Then", pattern, *questions)


def say(action: Callable[..., None], setting: Setting, /, **arguments: Any) -> str:
    """The step that calls this action with these arguments."""
    for phrase in _OF_ACTION[action]:
        if (text := phrase.wording.write(arguments, setting)) is not None:
            return text
    raise StepError(f"no step of {action.__name__} takes {', '.join(arguments)}")


def recognise(kind: StepKind, text: str, edition: str = "") -> tuple[Phrase, dict[str, str]]:
    """The phrase that a step uses, and the text of each value that it holds.

    With no edition, the steps of every installed edition are known.
    """
    from .vocabulary import recognised  # which is built from the phrases

    return recognised(kind, text, edition)
