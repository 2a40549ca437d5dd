"""The reference's answers to one question, on each combination of options that it turns on."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from margin_reference import ask

from ..following import following
from ..suite.cases import Case, Json

_COMBINATIONS = 64


def on_each_option(
    case: Case, readings: Mapping[str, str], others: Mapping[str, Sequence[str]]
) -> Iterator[tuple[Mapping[str, str], Json]]:
    """The options taken, and the answer. It begins with `readings`, and then tries `others`."""
    combinations = [dict(readings)]
    for options in islice(combinations, _COMBINATIONS):
        rules = following(case.edition)(options)
        answer = ask(case.question, case.params, rules).to_json(working=False)
        yield rules.consulted, answer
        for name, taken in rules.consulted.items():
            further = [options | {name: o} for o in others.get(name, ()) if o != taken]
            combinations += [each for each in further if each not in combinations]
