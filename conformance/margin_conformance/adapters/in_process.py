"""The reference, or a variant of it, called directly. Others' code goes to `python_callable`."""

from collections.abc import Callable, Mapping
from typing import Any

from margin_reference import Refusal, Unsupported

from ..reference_system import Reference, error_for
from ..suite.cases import Json
from .messages import dumps, loads
from .system import Reply, System


class InProcess(System):
    """There is no timeout, and the result is taken to be plain JSON already."""

    def __init__(self, answer: Callable[[str, Any], Any], reached_by: str = "in process") -> None:
        self._answer, self.reached_by = answer, reached_by

    def ask(self, question: str, params: Json | None = None) -> Reply:
        try:
            return Reply(result=self._answer(question, loads(dumps(params))))
        except (Refusal, Unsupported) as declined:
            return Reply(error=error_for(declined))
        except Exception as error:
            return Reply(fault=f"the system raised {type(error).__name__}: {error}")


def reference(readings: Mapping[str, str] | None = None) -> System:
    system = InProcess(Reference(readings))
    system.is_reference = True
    return system
