"""What the place of a change shows: that it is in the working, or in a refusal."""

from itertools import pairwise

import libcst as cst
import libcst.matchers as m

from .kinds import Kind

#: These make text for the working, and nothing else reads it.
_TEXT_MAKERS = (
    "percent",
    "described",
    "cite",
    "exposure_term",
    "calendar_warning",
    "note_unrounded",
)
_TEXT_VARIABLES = ("clause", "label", "verdict", "basis")
#: These decide what is foreign to an edition, which no other system need refuse.
_OBJECTORS = ("objections", "_parts")
#: These hold the three refusals that every system must make, so no change in them is optional.
_REQUIRED = ("converted", "price_of", "interest_rate")


def _assigns(*names: str) -> m.Assign:
    return m.Assign([m.AssignTarget(m.OneOf(*map(m.Name, names)))])


def _calls(*methods: str) -> m.Call:
    return m.Call(m.Attribute(m.Name("working"), m.OneOf(*map(m.Name, methods))))


_NOTE = m.SimpleStatementLine([m.Expr(_calls("note"))])
_ONLY_NOTES = m.IndentedBlock(
    [m.ZeroOrMore(_NOTE | m.SimpleStatementLine([_assigns(*_TEXT_VARIABLES)]))]
)
_WORKING = m.OneOf(
    _calls("note"),
    m.Call(m.Attribute(attr=m.Name("cite"))),
    _assigns(*_TEXT_VARIABLES),
    m.If(body=_ONLY_NOTES, orelse=None),
    m.If(body=_ONLY_NOTES, orelse=m.Else(_ONLY_NOTES)),
    m.Call(m.Attribute(m.Attribute(m.Name("self"), m.Name("lines")), m.Name("append"))),
)
_REFUSAL = m.OneOf(
    m.Raise(), m.Yield(m.Call(m.Name("Problem"))), _assigns("cause", "path", "field")
)


def _changed_argument(call: cst.CSTNode, mutated: cst.CSTNode) -> cst.Arg | None:
    """The argument that a mutant replaces, if it leaves the others where they were."""
    if isinstance(call, cst.Call) and isinstance(mutated, cst.Call):
        if len(call.args) != len(mutated.args):
            return None
        return next((old for old in call.args if old not in mutated.args), None)
    return None


def kind_by_place(function: str, ancestry: list[cst.CSTNode], mutated: cst.CSTNode) -> Kind | None:
    """`ancestry` runs from the node that is changed up to the module."""
    name = function.rpartition(".")[2]
    if argument := _changed_argument(ancestry[0], mutated):
        ancestry = [argument, *ancestry]
    if name in _TEXT_MAKERS or any(m.matches(node, _WORKING) for node in ancestry):
        return Kind.WORKING
    for child, node in pairwise(ancestry):
        # The clause, the label and the group, but never the amount.
        labelled = isinstance(node, cst.Call) and m.matches(node, _calls("add", "total", "start"))
        if labelled and child in cst.ensure_type(node, cst.Call).args[:2]:
            return Kind.WORKING

    if any(m.matches(node, _REFUSAL) for node in ancestry):
        text = m.SimpleString() | m.Arg(keyword=m.Name("cause")) | _assigns("cause")
        lookup = any(isinstance(node, cst.Subscript) for node in ancestry)
        if m.matches(ancestry[0], text) and not lookup:
            return Kind.WORDING
        # Anything else may turn the refusal into a crash.
        return None if name in _REQUIRED else Kind.OPTIONAL_REFUSAL
    return Kind.OPTIONAL_REFUSAL if name in _OBJECTORS else None
