"""What the harness needs from any system."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Self

from ..suite.cases import Json

REFUSED = 1
NOT_ANSWERED = -32601


class Refused(Exception):
    """For a Python callable to raise where the facts do not allow an answer."""

    def __init__(self, message: str, reason: str = "missing") -> None:
        super().__init__(message)
        self.reason = reason


@dataclass(frozen=True)
class Reply:
    """A result, a JSON-RPC error, or a fault: the reason why neither arrived."""

    result: Any = None
    error: Json | None = None
    fault: str | None = None
    #: The tail of the system's standard error, kept with a fault.
    stderr: str = ""


class System(ABC):
    #: How the system was reached, for the report. It must hold no secret.
    reached_by: str
    #: Only the reference is told which readings to follow.
    is_reference = False
    #: False where the answers were given in advance, so that no new question can be put.
    is_live = True
    #: True where every connection leads to one server, so that a question can upset another.
    is_shared = False
    #: Where answers given in advance are blank, a line that counts them.
    unanswered: str | None = None

    def has_answer(self, question: str, params: Json) -> bool:
        """False for a blank, which leaves the run incomplete and fails no case."""
        return True

    @abstractmethod
    def ask(self, question: str, params: Json | None = None) -> Reply:
        """Whatever the system does, this returns: its misbehaviour is a `fault`."""

    def ask_patiently(self, question: str, params: Json | None, timeouts: int) -> Reply:
        """The same, waiting that many times as long where there is a timeout."""
        return self.ask(question, params)

    def foresee(self, question: str, params: Json) -> None:  # noqa: B027
        """Name the question that will follow the next one, so that no time is lost between them."""

    def another(self) -> "System | None":
        """A further connection to the same system, if it can be asked side by side."""
        return None

    def close(self) -> None:  # noqa: B027
        """Release whatever was started."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
