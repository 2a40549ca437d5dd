"""The phrases that come from the declarations of elections and facts."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any
from zoneinfo import ZoneInfo

from margin_reference.model.extending import Extensions

from ..cases import Json
from .default_steps import default_step
from .fields import Statement, combined, every_key, written
from .parts import ITEMS, Declared, declared, type_of
from .phrases import PHRASES, Phrase
from .terms import Setting, StepError

if TYPE_CHECKING:
    from .draft import Draft

_SAMPLES = {
    "<group>": "repos",
    "<currency>": "USD",
    "<security>": "Bund 2030",
    "<day>": "2026-03-02",
}
_SAMPLE_SETTING = Setting(ZoneInfo("Europe/Brussels"), "EUR", "EUR", "EUR")


@cache
def _statements(each: Declared) -> list[Statement]:
    steps = each.declaration.steps or (default_step(each),)
    about = ("security",) if each.on_security else ()
    return [Statement(each.name, says, type_of(each.field), about) for says in steps]


def sample_values(each: Declared) -> list[Any]:
    """The declaration's examples, with a value in the place of each stand-in."""
    text = json.dumps(each.declaration.examples)
    for placeholder, value in _SAMPLES.items():
        text = text.replace(placeholder, value)
    return list(json.loads(text))


def _holder(draft: "Draft", each: Declared, security: str | None) -> Json:
    """The object whose field the step states."""
    if each.on_item:
        return draft.it(*dict.fromkeys(part.kind for part in each.parts))
    if security:
        entry: Json = draft.facts.setdefault(each.path[0], {}).setdefault(security, {})
        return entry
    if not (found := each.parts[0].within(draft.facts)):
        raise StepError(f"this step must follow one that states: {each.path[-1].replace('_', ' ')}")
    return found[-1]


def _phrase(each: Declared, step: Statement) -> Phrase:
    name, found = each.field.alias or each.name, type_of(each.field)
    grows, keyed_by = each.accumulates, each.declaration.keyed_by

    def state(draft: "Draft", /, **arguments: Any) -> None:
        holder = _holder(draft, each, arguments.get("security") if step.about else None)
        value = step.value(arguments, lambda currency, money: draft.amount(currency, money, holder))
        if value != each.field.default:
            draft.must_have(each.name, each.declaration.title)
        if value is None and not step.keyed:
            holder.pop(name, None)
            return
        if not step.keyed:
            holder[name] = combined(holder.get(name), value, step, grows, keyed_by)
            return
        table = holder.setdefault(name, {})
        for key in [arguments["key"]] if "key" in arguments else every_key(found):
            table[key] = combined(table.get(key), value, step, grows, keyed_by)

    def sample() -> str | None:
        """From the declaration's examples, which suit the step better than a term's own."""
        try:
            return from_an_example()
        except (TypeError, ValueError, ArithmeticError, AttributeError, LookupError):
            return None  # `check` names an example that does not fit its field

    def from_an_example() -> str | None:
        for example in sample_values(each):
            for key, value in example.items() if step.keyed else [(None, example)]:
                for one in value if step.listed and not step.whole else [value]:
                    about = {"key": key, "security": _SAMPLES["<security>"]}
                    if found := step.write(one, _SAMPLE_SETTING, about):
                        return found[0]
        return None

    note = each.field.description or ""
    return Phrase("Given", step.wording, state, _subject(each), each.name, note, (), each, sample)


def _subject(each: Declared) -> str:
    if each.path[:1] == ("agreement",):
        return "agreement"
    if each.on_item or each.on_security:
        return "positions" if each.on_item else "market"
    return next(p.subject for p in PHRASES["When"] if p.name == each.parts[0].question)


@cache
def phrases_of(each: Declared) -> list[Phrase]:
    return [_phrase(each, step) for step in _statements(each)]


@cache
def _at(extends: Extensions, path: tuple[str, ...]) -> list[Declared]:
    on_item = bool(path) and path[0] in ITEMS
    return [d for d in declared(extends) if (d.on_item if on_item else d.path == path)]


def stated(
    holder: Json, path: tuple[str, ...], setting: Setting, extends: Extensions, **about: str
) -> Iterator[str]:
    """The steps for the declared fields of an object, which stands at this path in a question."""
    said = set()
    for each in _at(extends, path):
        name = each.field.alias or each.name
        if holder.get(name) is None or name in said:
            continue
        if each.on_item and not any(part.is_for(holder) for part in each.parts):
            continue
        said.add(name)
        steps = _statements(each)
        if holder[name] == each.field.default and (
            steps[0].listed
            or steps[0].keyed
            or not any(step.write(holder[name], setting, about) for step in steps)
        ):
            continue
        table = holder[name] if steps[0].keyed else {None: holder[name]}
        for key, value in table.items():
            whole = [step for step in steps if step.whole]
            for one in value if steps[0].listed and not (whole and value) else [value]:
                yield from written(name, whole or steps, one, setting, about | {"key": key})
                if steps[0].record and not each.on_item:
                    yield from stated(one, (*path, name), setting, extends)
