"""A question and its answer as steps."""

from ..cases import Json
from . import (
    agreement,
    calls,
    deliveries,
    disputes,
    ineligibility,
    interest,
    market,
    positions,
    variation_margin,
)
from .outcomes import PRINTERS
from .phrases import PHRASES
from .writer import Writer

# A price comes before any sum in its currency.
_SUBJECTS = (
    *(agreement, market, positions, calls, interest),
    *(deliveries, ineligibility, disputes, variation_margin),
)


def question_steps(question: str, params: Json) -> tuple[list[str], str]:
    """The Given steps, and the When step."""
    asks = next(phrase for phrase in PHRASES["When"] if phrase.name == question)
    named = {name: params.get(name) for name in asks.wording.terms}
    writer = Writer({name: each for name, each in params.items() if name not in named})
    given = [step for subject in _SUBJECTS for step in subject.facts(writer)]
    own = dict(writer.params)
    if own.get("rescinded_orally"):
        del own["rescinded_on"]  # whose own step says that it is in writing
    return [*given, *writer.declared(own)], writer.say(asks.action, **named)


def answer_steps(question: str, params: Json, answer: Json) -> list[str]:
    writer = Writer(params)
    return [step for printer in PRINTERS[question] for step in printer(answer, writer)]
