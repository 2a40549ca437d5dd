"""A system's option of each reading, found from generated cases where no scenario shows it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from ..adapters.system import Reply
from ..generated.capacities import is_large
from ..grading import Finding, ReadingKey, judge
from ..mistakes.answers import on_each_option
from ..suite.cases import Case
from ..suite.loader import load_suite

_Options = frozenset[tuple[str, str]]
#: The combinations of options on which one answer is right.
_Evidence = frozenset[_Options]


def _evidence(case: Case, reply: Reply, possible: Mapping[str, Sequence[str]]) -> _Evidence:
    """Empty where the answer is right on all of them, or on none."""
    first = {name: options[0] for name, options in possible.items()}
    answers = list(on_each_option(case, first, possible))
    right = [
        frozenset(each for each in taken.items() if len(possible.get(each[0], ())) > 1)
        for taken, answer in (answers if len(answers) > 1 else ())
        if judge(case, reply, answer).status == "passed"
    ]
    return frozenset(right if len(right) < len(answers) else ())


def _names(evidence: _Evidence) -> set[str]:
    return {name for options in evidence for name, _ in options}


def _entangled(found: Iterable[_Evidence]) -> list[set[str]]:
    """The readings, in sets that no answer connects."""
    sets: list[set[str]] = []
    for names in map(_names, found):
        joined = names.union(*(each for each in sets if each & names))
        sets = [each for each in sets if not each & names] + [joined]
    return sets


def _holds(evidence: _Evidence, options: Mapping[str, str]) -> bool:
    return any(all(options[name] == option for name, option in each) for each in evidence)


def _findings(
    found: Counter[_Evidence],
    possible: Mapping[str, Sequence[str]],
    allowed: Mapping[str, Sequence[str]],
    demanded: Mapping[str, str],
) -> Iterator[tuple[str, Finding]]:
    for names in map(sorted, _entangled(found)):
        own = {each: count for each, count in found.items() if not _names(each).isdisjoint(names)}
        scored = [
            (sum(count for each, count in own.items() if _holds(each, options)), options)
            for chosen in product(*(possible[name] for name in names))
            for options in [dict(zip(names, chosen, strict=True))]
        ]
        top = max(score for score, _ in scored)
        best = [options for score, options in scored if score == top]
        # The system is held to the nearest combination that it may follow.
        held = max(scored, key=lambda e: (sum(o in allowed[n] for n, o in e[1].items()), e[0]))[1]
        missed = [each for each in own if not _holds(each, best[0])]
        for name in names:
            mixed = any(_holds(e, best[0] | {name: o}) for e in missed for o in possible[name])
            fits = [o for o in possible[name] if not mixed and any(b[name] == o for b in best)]
            yield name, Finding(tuple(fits), demanded.get(name, held[name]), name in demanded)


def with_inferred(
    findings: Mapping[ReadingKey, Finding],
    answered: Iterable[tuple[Case, Reply]],
    demanded: Mapping[str, str],
) -> dict[ReadingKey, Finding]:
    """The scenarios' findings, with what the generated answers add where those leave a choice."""
    generated = [(c, r) for c, r in answered if not c.scenario and r.result is not None]
    known = dict(findings)
    for edition in dict.fromkeys(case.edition for case, _ in generated):
        possible, allowed = {}, {}
        for reading in load_suite(edition).manifest.readings:
            shown, name = findings.get((edition, reading.id)), reading.id
            options = [each.id for each in reading.options]
            if shown:
                options = list(shown.fits) if len(shown.fits) > 1 else [shown.held_to]
            possible[name] = options
            allowed[name] = [demanded[name]] if name in demanded else list(reading.fair_option_ids)
        found = Counter(
            evidence
            for case, reply in generated
            if case.edition == edition and not is_large(case.params)
            if (evidence := _evidence(case, reply, possible))
        )
        for name, finding in _findings(found, possible, allowed, demanded):
            if len(finding.fits) < len(possible[name]):
                known[edition, name] = finding
    return known
