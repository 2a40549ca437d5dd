"""The steps that state one field. Its type decides how they are read and printed."""

from collections.abc import Callable, Iterable, Iterator
from copy import deepcopy
from typing import Any, Literal, get_args, get_origin

from pydantic import ValidationError

from margin_reference.model.declaring import Says, declarations
from margin_reference.model.values import Facts

from ..cases import Json
from .default_steps import choice_of
from .parts import Type, type_of
from .patterns import Pattern, slots_of
from .terms import TERMS, Money, Setting, StepError

#: Gives the bare amount of a sum that must be in the currency that a `Term` names.
Amounts = Callable[[str, Money], str]


class Statement:
    """One step of a field."""

    def __init__(
        self, name: str, says: Says, found: Type, about: Iterable[str] = (), prefix: str = ""
    ) -> None:
        """`about` names the arguments that say whose field it is."""
        self.keyed = found.container is dict
        one = found.inner if self.keyed else found
        self.listed = one.container is list
        self.record = next(iter(one.inner.records), None)
        types = {"value": one.inner, "no": one.inner}
        if self.record:
            types = {f.alias or n: type_of(f) for n, f in self.record.model_fields.items()}
        self.about = [each for each in about if each not in types]
        types |= {"key": found.key} if self.keyed else {}
        slots = slots_of(says.pattern)
        if unknown := slots.keys() - types.keys() - set(self.about):
            places = ", ".join(each for each in types if each != "no")
            raise StepError(f"the step of {name} has no place for {min(unknown)}: use {places}")
        choices = {n: choice_of(types[n], name) for n, term in slots.items() if term == "choice"}
        self.wording = Pattern(says.pattern, choices, prefix)
        self.slots = {n: t for n, t in self.wording.terms.items() if n not in ("key", *self.about)}
        self.means: Any = True if says.means is None and found.bare is bool else says.means
        #: It states a whole list, and not one entry.
        self.whole = not self.record and (
            isinstance(self.means, list) or any(term.several for term in self.slots.values())
        )

    def value(self, arguments: Json, amounts: Amounts) -> Any:
        stated: Json = {}
        for name, term in self.slots.items():
            if term is TERMS["not"] and (name in arguments or not self.record):
                stated[name] = not arguments.get(name)
            elif name in arguments:
                value = arguments[name]
                stated[name] = amounts(term.currency, value) if term.currency else value
        if self.record:
            return deepcopy(self.means or {}) | stated
        return next(iter(stated.values()), deepcopy(self.means))

    def write(self, value: Any, setting: Setting, about: Json) -> tuple[str, set[str]] | None:
        """The step, with the fields of a record that it states."""
        if self.record:
            means = self.means or {}
            if any(value.get(name) != each for name, each in means.items()):
                return None
            given = {name: value[name] for name in self.slots if name in value}
        elif not self.slots:
            means, given = {}, {}
            if value != self.means:
                return None
        elif value is None:
            return None
        else:
            means, given = {}, dict.fromkeys(self.slots, value)
        flags = {n: not v for n, v in given.items() if self.slots[n] is TERMS["not"]}
        named = {name: each for name, each in about.items() if name in self.wording.terms}
        text = self.wording.write(given | flags | named, setting)
        return None if text is None else (text, {*given, *means})


def _is_valid(record: type[Facts], value: Json) -> bool:
    try:
        record.model_validate(value)
    except ValidationError:
        return False
    return True


def _merged(earlier: Json | None, value: Json, step: Statement) -> Json:
    """A later step replaces what it could have stated, and whatever cannot stand beside it."""
    assert step.record
    kept = {name: each for name, each in (earlier or {}).items() if name not in step.slots}
    if kept and _is_valid(step.record, value) and not _is_valid(step.record, kept | value):
        return value
    return kept | value


def combined(earlier: Any, value: Any, step: Statement, grows: bool, keys: tuple[str, ...]) -> Any:
    """The field after a further step, by which a scenario can depart from its Background."""
    if not step.listed:
        return _merged(earlier, value, step) if step.record else value
    if step.whole:
        return [*(earlier or []), *value] if grows else value
    entries = list(earlier or [])
    for each in list(entries) if keys else ():
        if all(each.get(name) == value.get(name) for name in keys):
            entries.remove(each)
            value = _merged(each, value, step)
    return [*entries, value]


def every_key(found: Type) -> tuple[Any, ...]:
    """For which a step speaks if it names none."""
    if get_origin(found.key.bare) is not Literal:
        raise StepError("this step must say whom or what it is for")
    return get_args(found.key.bare)


def written(
    name: str, steps: list[Statement], value: Any, setting: Setting, about: Json
) -> Iterator[str]:
    """The fewest steps that state one value or record."""
    record = steps[0].record
    left = {"value"}
    if record:
        fields = {field.alias or each: field for each, field in record.model_fields.items()}
        left = value.keys() - declarations(record).keys()
    fitting = [each for step in steps if (each := step.write(value, setting, about))]
    while left:
        # "less 1%" reads better than "plus -1%".
        best = max(fitting, key=lambda f: (len(f[1] & left), " -" not in f[0]), default=None)
        if best and (not record or best[1] & left):
            yield best[0]
            left = left - best[1] if record else set()
        elif record and all(value[each] == fields[each].default for each in left):
            return
        else:
            raise StepError(f"no step states {name} as {value!r}")
