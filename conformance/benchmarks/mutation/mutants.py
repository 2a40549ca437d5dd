"""The mutants of the reference's rules and editions, as mutmut makes them."""

import re
from collections.abc import Iterator, Mapping
from contextlib import chdir
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import libcst as cst
import libcst.matchers as m
from libcst.metadata import CodeRange, MetadataWrapper, ParentNodeProvider, PositionProvider
from mutmut.configuration import config
from mutmut.mutation.file_mutation import MutationVisitor
from mutmut.mutation.mutators import mutation_operators
from mutmut.mutation.pragma_handling import IgnoredCode

from .kinds import Kind
from .loading import NOT_MUTATED
from .places import kind_by_place

MUTATED = ("margin_reference.rules.", "margin_reference.editions.")
#: The lists of what an edition has, and the names that it cites.
_TABLES = ("questions", "elections", "facts", "disregards", "extends", "readings", "clauses")
_TABLE = m.OneOf(*map(m.Name, _TABLES))
_DECLARATION = m.OneOf(
    m.Assign([m.AssignTarget(_TABLE)]),
    m.AnnAssign(_TABLE),
    # `threshold = limits.threshold` names a rule. Without it nothing runs, which shows nothing.
    m.Assign(value=m.Attribute(m.Name(), m.Name())),
    m.AnnAssign(annotation=m.Annotation(m.Name("Any"))),
    # Only annotations use these.
    m.Assign(value=m.Call(m.Name("TypeVar")) | m.Subscript()),
)


@dataclass(frozen=True)
class Mutant:
    module: str
    #: The function or constant, after its class or else its module.
    function: str
    #: The lines that differ, as one line with `[-old-]{+new+}` in it.
    change: str
    source: str
    #: A question that runs none of these lines cannot be affected. `None` if any question can.
    lines: range | None
    #: What the place of the change says about it, should it survive.
    by_place: Kind | None


def _nearby_constant(node: cst.Call) -> Iterator[cst.CSTNode]:
    """mutmut only garbles a figure or a zone that is written as a string, and that crashes."""
    if m.matches(node, m.Call(m.Name("Decimal") | m.Name("ZoneInfo"), [m.Arg(m.SimpleString())])):
        text = cst.ensure_type(node.args[0].value, cst.SimpleString).raw_value
        if m.matches(node.func, m.Name("Decimal")):
            others = [str(Decimal(text) * factor) for factor in (0, -1, 10)]
        else:
            # An hour behind, an hour ahead, and the same without summer time.
            others = ["Europe/London", "Europe/Helsinki", "Etc/GMT-1"]
        for other in others:
            yield node.with_changes(args=[cst.Arg(cst.SimpleString(f'"{other}"'))])


class _Everywhere(MutationVisitor):
    """Enters decorated functions too. Constants are visited already; mutmut drops them later."""

    def _skip_node_and_children(self, node: cst.CSTNode) -> bool:
        return not isinstance(node, cst.FunctionDef) and super()._skip_node_and_children(node)


def _word_diff(before: str, after: str) -> str:
    def shared(a: list[str], b: list[str]) -> tuple[int, int]:
        most = min(len(a), len(b))
        head = next((n for n in range(most) if a[n] != b[n]), most)
        return head, next((n for n in range(most - head) if a[~n] != b[~n]), most - head)

    old, new = before.splitlines(), after.splitlines()
    head, tail = shared(old, new)
    old, new = (
        re.findall(r"\w+|[<>=!+-]=|.", " ".join(map(str.strip, each[head : len(each) - tail])))
        for each in (old, new)
    )
    head, tail = shared(old, new)
    was, now = ("".join(each[head : len(each) - tail]) for each in (old, new))
    middle = (f"[-{was}-]" if was else "") + (f"{{+{now}+}}" if now else "")
    return "".join([*old[:head], middle, *old[len(old) - tail :]])


def _name(module: str, ancestry: list[cst.CSTNode]) -> str:
    names = [n.name.value for n in ancestry if isinstance(n, cst.FunctionDef | cst.ClassDef)]
    if not any(isinstance(n, cst.FunctionDef) for n in ancestry):
        assignment = next(n for n in ancestry if isinstance(n, cst.Assign | cst.AnnAssign))
        target = assignment.targets[0] if isinstance(assignment, cst.Assign) else assignment
        names.insert(0, cst.ensure_type(target.target, cst.Name).value)
    if not any(isinstance(n, cst.ClassDef) for n in ancestry):
        names.append(module.rpartition(".")[2])
    return ".".join(reversed(names))


def _declares(ancestry: list[cst.CSTNode]) -> bool:
    in_function = any(isinstance(n, cst.FunctionDef) for n in ancestry)
    return not in_function and any(m.matches(n, _DECLARATION) for n in ancestry)


def _mutants_of(module: str, source: str) -> Iterator[Mutant]:
    wrapper = MetadataWrapper(cst.parse_module(source))
    operators = [*mutation_operators, (cst.Call, "number", _nearby_constant)]
    visitor = _Everywhere(operators, IgnoredCode(set(), set(), set()))
    wrapper.visit(visitor)
    parents, positions = wrapper.resolve(ParentNodeProvider), wrapper.resolve(PositionProvider)
    seen = {source}
    for mutation in visitor.mutations:
        ancestry = [mutation.original_node]
        while ancestry[-1] in parents:
            ancestry.append(parents[ancestry[-1]])
        if _declares(ancestry):
            continue
        mutated = _source_with(source, ancestry, mutation.mutated_node, positions)
        if mutated in seen:
            continue
        seen.add(mutated)
        span = positions[next(n for n in ancestry if isinstance(n, cst.BaseStatement))]
        # A constant is set once, and a cached function runs once for many questions.
        traceable = any(isinstance(n, cst.FunctionDef) and not n.decorators for n in ancestry)
        function = _name(module, ancestry)
        yield Mutant(
            module,
            function,
            _word_diff(source, mutated),
            mutated,
            range(span.start.line, span.end.line + 1) if traceable else None,
            kind_by_place(function, ancestry, mutation.mutated_node),
        )


def _source_with(
    source: str,
    ancestry: list[cst.CSTNode],
    changed: cst.CSTNode,
    positions: Mapping[cst.CSTNode, CodeRange],
) -> str:
    """Printing a module is slow, so a change in a simple statement prints that statement alone."""
    module = cst.ensure_type(ancestry[-1], cst.Module)
    for child, parent in pairwise(ancestry):
        if isinstance(child, cst.BaseSmallStatement) and isinstance(
            changed, cst.BaseSmallStatement
        ):
            start, end = positions[child].start, positions[child].end
            if start.line == end.line:
                lines = source.split("\n")
                line, printed = lines[start.line - 1], module.code_for_node(changed)
                lines[start.line - 1] = line[: start.column] + printed + line[end.column :]
                return "\n".join(lines)
        changed = _with_child(parent, child, changed)
    return cst.ensure_type(changed, cst.Module).code


def _with_child(parent: cst.CSTNode, old: cst.CSTNode, new: cst.CSTNode) -> cst.CSTNode:
    """As `deep_replace` would, without copying the whole module for each mutant."""
    for name in parent.__dataclass_fields__:
        value = getattr(parent, name, None)
        if value is old:
            return parent.with_changes(**{name: new})
        if isinstance(value, list | tuple) and old in value:
            return parent.with_changes(**{name: [new if each is old else each for each in value]})
    raise LookupError("a node is not among its parent's children")


def mutants(sources: Mapping[str, str]) -> list[Mutant]:
    with TemporaryDirectory() as folder, chdir(folder):
        Path("src").mkdir()
        config()  # mutmut's defaults, which it will only settle where it sees a source folder
    return [
        mutant
        for module, source in sources.items()
        if module.startswith(MUTATED) and module not in NOT_MUTATED
        for mutant in _mutants_of(module, source)
    ]
