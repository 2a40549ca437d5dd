"""What an edition's class lacks, and where it says otherwise than `edition.toml`."""

import inspect
import re
import traceback
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import pydantic

import margin_reference
from margin_reference.model.extending import extended_part
from margin_reference.model.values import Facts
from margin_reference.registry import installed, load_edition
from margin_reference.rules.annex import Annex
from margin_reference.rules.completeness import cannot_run, incomplete, malformed, unlisted
from margin_reference.rules.contents import Place, offered

from ..suite.cases import Defect
from ..suite.check import Caution, Finding, from_format_2, listed
from ..suite.loader import FEATURES, EditionSuite
from ..suite.manifest import Limb
from .declarations import misdeclared

_OURS = [Path(str(each)).parent for each in (margin_reference.__file__, pydantic.__file__)]
_OURS += [Path(__file__).parents[1], Path(inspect.__file__).parent]


@dataclass
class Loaded:
    """As much of an edition as could be loaded."""

    folder: Path | None
    #: Where its class stands, or else its module.
    path: Path
    line: int = 1
    cls: type[Annex] | None = None
    rules: Annex | None = None
    defects: list[Defect] = field(default_factory=list)

    def at(self, message: str) -> Defect:
        return Defect(self.path, self.line, message)

    def at_field(self, name: str, message: str) -> Defect:
        """At the line that declares one of the edition's own elections or facts."""
        for part in self.cls.extends if self.cls else ():
            with suppress(OSError, TypeError):
                lines, first = inspect.getsourcelines(part)
                for number, line in enumerate(lines, first):
                    if re.match(rf"\s+{re.escape(name)}\s*:", line):
                        return Defect(Path(inspect.getfile(part)), number, message)
        return self.at(message)

    def raised(self, lead: str, error: BaseException) -> Defect:
        """At the last line of the author's own code, or else at the class."""
        message = f"{lead} {type(error).__name__}: {' '.join(str(error).split())}"[:400]
        if isinstance(error, SyntaxError) and error.filename:
            return Defect(Path(error.filename), error.lineno or 1, message)
        frames = traceback.extract_tb(error.__traceback__)
        for frame in reversed(frames):
            path = Path(frame.filename)
            is_own = path.is_relative_to(self.path.parent)
            if path.is_file() and (is_own or not any(map(path.is_relative_to, _OURS))):
                return Defect(path, frame.lineno or 1, message)
        last = next(each for each in reversed(frames) if each.name != "noted")
        return self.at(f"{message.removesuffix(': ')} (in {last.name})")


def _found(edition: str) -> Loaded:
    """Without importing it, so that its files can be checked though its module is broken."""
    module, origin = installed()[edition].module, None
    with suppress(Exception, SystemExit):
        origin = getattr(find_spec(module), "origin", None)
    path = Path(origin or module)
    if (FEATURES / edition).is_dir():
        return Loaded(FEATURES / edition, path)
    return Loaded(path.parent / "features" / edition if origin else None, path)


def _nearest(name: str, value: Any) -> Any:
    """In place of a malformed list, the well-formed one that was most likely meant."""
    if name == "cut_off":
        return time()
    if name in ("clauses", "groups_by_type", "elections", "readings"):
        table = value if isinstance(value, dict) else {}
        if name == "elections":
            return {key: e if isinstance(e, Place) else offered("") for key, e in table.items()}
        return {key: (str(e),) if name == "readings" else str(e) for key, e in table.items()}
    if name == "extends":
        parts = value if isinstance(value, list | tuple) else [value]
        own = (each for each in parts if isinstance(each, type) and issubclass(each, Facts))
        return tuple(each for each in own if each is not extended_part(each))
    return (value,) if isinstance(value, str) else ()


def _well_formed(cls: Any) -> type[Annex] | None:
    """The class, with its malformed lists put right, so that one does not hide what it lacks."""
    if not isinstance(cls, type) or not issubclass(cls, Annex):
        return None
    names = [fault.split("`")[1] for fault in malformed(cls)]
    lists = {name: _nearest(name, getattr(cls, name)) for name in names}
    mended = type(cls.__name__, (cls,), lists) if lists else cls
    return None if any(malformed(mended)) else mended


def in_the_class(edition: str) -> Loaded:
    loaded = _found(edition)
    try:
        cls = installed()[edition].load()
        with suppress(OSError, TypeError):
            loaded.path, loaded.line = Path(inspect.getfile(cls)), inspect.getsourcelines(cls)[1]
        faults, loaded.cls = list(malformed(cls)), _well_formed(cls)
        faults += cannot_run(loaded.cls) if loaded.cls else ()
        loaded.defects = [loaded.at(each) for each in faults]
        if loaded.cls:
            loaded.defects += [loaded.at_field(*each) for each in misdeclared(loaded.cls)]
        if not loaded.defects:
            cls()
            loaded.rules = load_edition(edition)
    except (Exception, SystemExit) as error:  # another package's code
        loaded.cls = None
        loaded.defects = [loaded.raised("the edition cannot be loaded, because of", error)]
    return loaded


def is_inherited(suite: EditionSuite, limb: Limb) -> bool:
    """Whether it is the parent that says which rules carry the limb out."""
    clauses = suite.variation.parent.clauses if suite.variation else []
    return any((e.id, e.rule) == (limb.id, limb.rule) for c in clauses for e in c.limbs)


def _rules_of_limbs(suite: EditionSuite, cls: type[Annex]) -> Iterator[Finding]:
    unnamed = []
    for clause in suite.manifest.clauses:
        for limb in clause.limbs:
            where = clause.number, limb.id
            if limb.untestable or (is_inherited(suite, limb) and not limb.rule):
                continue
            absent = [name for name in limb.rule if not hasattr(cls, name)]
            for name in absent:
                message = f"the limb {limb.id} names the rule {name}, which {cls.__name__} lacks"
                yield from_format_2(suite, listed(suite, message, *where))
            if not absent and not any(callable(getattr(cls, name)) for name in limb.rule):
                unnamed.append(where)
    if unnamed and suite.manifest.format == 1:
        message = "no `rule` names the method that carries out a limb; format 2 asks for one"
        yield Caution(listed(suite, message, *unnamed[0]))
        return
    for number, name in unnamed:
        message = f"the limb {name} needs a `rule`, with the method that carries it out"
        yield listed(suite, message, number, name)


def _readings(suite: EditionSuite, cls: type[Annex]) -> Iterator[Defect]:
    options = {reading.id: reading.option_ids for reading in suite.manifest.readings}
    for name in options.keys() | cls.readings.keys():
        implemented = tuple(cls.readings.get(name, ()))
        # One that a variant settles keeps the one option, for the inherited rule that asks for it.
        if options.get(name) != implemented and (name in options or len(implemented) > 1):
            message = (
                f"the reading {name} has the options {options.get(name, ())} here "
                f"and {implemented} in the edition's module"
            )
            yield listed(suite, message, name)


def other_parent(suite: EditionSuite, loaded: Loaded) -> Defect | None:
    """Where the class does not extend that of the edition that `based_on` names."""
    based_on = suite.manifest.based_on
    if not (based_on and loaded.cls and based_on in installed()):
        return None
    parent = type(load_edition(based_on))
    if issubclass(loaded.cls, parent):
        return None
    return loaded.at(
        f"edition.toml is based on {based_on}, but {loaded.cls.__name__} does not extend "
        f"{parent.__name__}; make them name the same edition"
    )


def against_the_listing(suite: EditionSuite, loaded: Loaded) -> Iterator[Finding]:
    if (cls := loaded.cls) is None:
        return
    faults = [*incomplete(cls), *(() if suite.variation else unlisted(cls))]
    numbers = {clause.number for clause in suite.manifest.clauses}
    for name, place in cls.contents().elections.items():
        if place.clause and place.clause not in numbers:
            faults.append(f"the election {name} is in a clause {place.clause}, but there is none")
    scope = getattr(cls, "default_scope", suite.manifest.default_scope)
    if scope != suite.manifest.default_scope:
        faults.append(f"`default_scope` is {scope}, and edition.toml must say the same")
    yield from (from_format_2(suite, loaded.at(each)) for each in faults)
    yield from _readings(suite, cls)
    yield from _rules_of_limbs(suite, cls)
