"""A comparison as text."""

import textwrap
from collections import Counter
from collections.abc import Iterator

from ..text import printable
from .model import ClauseCompared, Comparison, Example, Features

_MOST_CHANGES = 3


def _wrapped(text: str, indent: str) -> list[str]:
    return textwrap.wrap(
        text, 100, initial_indent=indent, subsequent_indent=f"{indent}  ", break_on_hyphens=False
    )


def _cases(count: int) -> str:
    return f"{count:,} case{'s' * (count != 1)}"


def _example(example: Example, old: str, new: str) -> Iterator[str]:
    case = example.case
    yield f"  For example, {case.id}:"
    yield from (f"    {line}" for line in example.facts)
    if example.translations:
        other = new if case.edition == old else old
        yield from _wrapped(f"(For {other}, {'; '.join(example.translations)}.)", "    ")
    width = max(len(old), len(new))
    for what, before, after in example.changes[:_MOST_CHANGES]:
        yield f"  {what[0].upper()}{what[1:]}"
        yield from (f"    {old:{width}}  {before}", f"    {new:{width}}  {after}")
    if example.size:
        yield f"  Difference: {example.size}"
    if case.reading:
        yield f"  It turns on the reading {case.reading}, on which each edition takes its default."


def _clause(clause: ClauseCompared, old: str, new: str) -> Iterator[str]:
    whose = f"{clause.editions[0]} " if len(clause.editions) == 1 else ""
    verb = "differs" if clause.differing == 1 else "differ"
    count = f"{clause.differing} of {_cases(clause.put)}"
    yield f"{whose}{clause.number} {clause.title}: {count} {verb}"
    assert clause.example
    yield from _example(clause.example, old, new)


def _only(edition: str, features: Features) -> Iterator[str]:
    yield f"Only {edition} has"
    for kind, names in features._asdict().items():
        if names:
            yield from _wrapped(f"{kind}: {', '.join(names)}", "  ")


def _number(clause: ClauseCompared) -> str:
    left = sum(clause.not_put.values())
    partly = f" ({clause.put} of {_cases(clause.put + left)} put)" if clause.put and left else ""
    return clause.number + partly


def _rest(comparison: Comparison) -> Iterator[str]:
    """The clauses that show no difference, and the cases that could show none."""
    for lead, asked in (("No difference in", True), ("Nothing could be compared in", False)):
        numbers: dict[tuple[str, ...], list[str]] = {}
        for clause in comparison.clauses:
            if not clause.differing and bool(clause.put) == asked:
                numbers.setdefault(clause.editions, []).append(_number(clause))
        for editions, found in numbers.items():
            whose = f"{editions[0]} " if len(editions) == 1 else ""
            yield from _wrapped(f"{lead} {whose}{', '.join(found)}.", "")
    reasons = sum((Counter(clause.not_put) for clause in comparison.clauses), Counter[str]())
    if reasons:
        yield f"{_cases(reasons.total())} could not be put to the other edition:"
        yield from (f"  {count:4}  {reason}" for reason, count in reasons.most_common())


def as_text(comparison: Comparison) -> str:
    old, new, differing = comparison.old, comparison.new, comparison.differing
    blocks = [list(_clause(clause, old, new)) for clause in differing]
    for edition, features in ((old, comparison.only_old), (new, comparison.only_new)):
        if any(features):
            blocks.append(list(_only(edition, features)))
    if blocks or any(clause.not_put for clause in comparison.clauses):
        blocks.append(list(_rest(comparison)))
    put = f"{_cases(comparison.put)} put to both"
    if count := sum(clause.differing for clause in differing):
        blocks.append([f"{old} and {new} differ on {count:,} of the {put}."])
    else:
        blocks.append([f"{old} and {new} give the same answer to each of the {put}."])
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks if block)
