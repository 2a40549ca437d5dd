"""The reference's source for a clause: each rule or constant that one of its limbs names."""

import inspect
import textwrap
from pprint import pformat
from typing import NamedTuple

from margin_reference.registry import load_edition

from ..suite.manifest import Clause


class Rule(NamedTuple):
    name: str
    #: The limbs that it carries out.
    cites: list[str]
    #: Empty for a constant.
    module: str
    source: str


def _source(name: str, value: object) -> tuple[str, str]:
    if not inspect.isroutine(value):
        return "", f"{name} = {pformat(value, sort_dicts=False)}"
    try:
        return value.__module__, textwrap.dedent(inspect.getsource(value))
    except (OSError, TypeError):
        return value.__module__, f"# The source of {name} is not installed."


def rules_of(edition: str, clause: Clause) -> list[Rule]:
    rules, cites = type(load_edition(edition)), dict[str, list[str]]()
    for limb in clause.limbs:
        for name in filter(lambda each: hasattr(rules, each), limb.rule):
            cites[name] = list(dict.fromkeys([*cites.get(name, []), limb.cite]))
    return [Rule(name, each, *_source(name, getattr(rules, name))) for name, each in cites.items()]
