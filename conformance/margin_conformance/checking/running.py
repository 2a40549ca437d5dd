"""What shows when an edition's rules are run: on its scenarios, and on generated questions."""

import inspect
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import wraps
from typing import Any

from margin_reference import Refusal, ask
from margin_reference.rules.annex import Annex

from ..errors import CannotRun
from ..generated.fixed import fixed_cases
from ..generated.questions import settled_example
from ..suite.answering import contradiction
from ..suite.cases import REFUSAL, Case, Defect, Json
from ..suite.check import Caution, Finding, at, from_format_2, listed
from ..suite.loader import EditionSuite
from ..suite.phrasebook.parts import Declared
from ..suite.phrasebook.vocabulary import rules_of
from .classes import Loaded, is_inherited
from .declarations import own_declarations

_GENERATED_OF_EACH = 3
#: By the place at which it is raised: an error, and the cases that meet it.
_Errors = dict[object, tuple[Defect, list[str]]]


def _watched(rules: Annex, names: set[str], run: set[str]) -> Annex:
    """The same rules, which add each of these names to `run` when its method is called."""

    def noting(name: str, method: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(method)
        def noted(*args: Any, **more: Any) -> Any:
            run.add(name)
            return method(*args, **more)

        return noted

    watched = type(rules)()
    for name in names:
        setattr(watched, name, noting(name, getattr(watched, name)))
    return watched


def _methods(rules: Annex, names: list[str]) -> list[str]:
    return [name for name in names if inspect.isroutine(getattr(rules, name, None))]


def _limbs(suite: EditionSuite, rules: Annex, run_for: dict[str, set[str]]) -> Iterator[Defect]:
    for clause in suite.manifest.clauses if suite.manifest.format > 1 else ():
        for limb in clause.limbs:
            methods = _methods(rules, limb.rule)
            idle = [name for name in methods if name not in run_for.get(limb.id, methods)]
            # A variant's own method may do the work of one that the parent names.
            if idle and (idle == methods or not is_inherited(suite, limb)):
                message = f"no scenario of the limb {limb.id} runs its rule {', '.join(idle)}"
                yield listed(suite, message, clause.number, limb.id)


def _fails_on(params: Json, case: Case, rules: Annex) -> bool:
    if params == case.params or REFUSAL in case.expected.values():
        return False
    try:
        return contradiction(case, rules, params) is not None
    except Exception:
        return False


def _turns_on(election: str, case: Case, rules: Annex) -> bool:
    """Whether the scenario would fail if the election were ignored."""
    without = {name: each for name, each in case.params["agreement"].items() if name != election}
    return _fails_on(case.params | {"agreement": without}, case, rules)


def _without(fact: Declared, case: Case) -> Json:
    params = deepcopy(case.params)
    for part in fact.parts:
        for holder in part.within(params) if part.question == case.question else ():
            holder.pop(fact.field.alias or fact.name, None)
    return params


def _own_facts(loaded: Loaded, sound: list[Case]) -> Iterator[Defect]:
    """One that no rule reads would be accepted from a bank's files, and then ignored."""
    rules = loaded.rules
    assert rules
    for fact in own_declarations(type(rules)):
        is_listed = fact.name in rules.contents().facts
        if is_listed and not any(_fails_on(_without(fact, e), e, rules) for e in sound):
            message = f"no scenario's answer depends on the fact {fact.name}"
            yield loaded.at_field(fact.name, message)


def _elections(suite: EditionSuite, loaded: Loaded, sound: list[Case]) -> Iterator[Finding]:
    assert loaded.rules
    parent = rules_of(suite.manifest.based_on or "")
    inherited, implied = parent.contents().elections if parent else {}, []
    for name, place in loaded.rules.contents().elections.items():
        if any(_turns_on(name, case, loaded.rules) for case in sound):
            continue
        if suite.manifest.format > 1 or (place.clause and name not in inherited):
            yield loaded.at_field(name, f"no scenario's answer depends on the election {name}")
        else:
            implied.append(name)
    if implied:
        yield Caution(loaded.at(f"no scenario's answer depends on: {', '.join(implied)}"))


def _raised(loaded: Loaded, errors: _Errors, what: str, error: Exception) -> None:
    """A broken rule is one defect, however many cases meet it."""
    last = traceback.extract_tb(error.__traceback__)[-1]
    defect = loaded.raised("a rule raises", error)
    place = defect.path, defect.line, last.filename, last.lineno
    errors.setdefault(place, (defect, []))[1].append(what)


def _once_each(errors: _Errors) -> Iterator[Defect]:
    for defect, (first, *rest) in errors.values():
        more = f" and {len(rest)} more" if rest else ""
        yield Defect(defect.path, defect.line, f"{defect.message}, on {first}{more}")


def on_the_scenarios(suite: EditionSuite, loaded: Loaded) -> Iterator[Finding]:
    assert loaded.rules
    named = [name for clause in suite.manifest.clauses for e in clause.limbs for name in e.rule]
    run: set[str] = set()
    rules = _watched(loaded.rules, set(_methods(loaded.rules, named)), run)
    run_for: dict[str, set[str]] = defaultdict(set)
    errors: _Errors = {}
    sound = []
    for case in suite.cases:
        assert case.scenario
        run.clear()
        try:
            how = contradiction(case, rules)
        except Exception as error:  # another package's code
            _raised(loaded, errors, case.id, error)
            run.update(named)  # it cannot be known what would have run
            how = None
        if case.open_point:
            continue
        for limb in case.scenario.limbs:
            run_for[limb] |= run
        if how:
            own = case.scenario.path.parent == suite.folder
            advice = "" if own else "; restate the scenario or withdraw it"
            yield at(case.scenario, f"the rules contradict {case.id}: {how}{advice}")
        else:
            sound.append(case)
    yield from _once_each(errors)
    yield from _limbs(suite, loaded.rules, dict(run_for))
    asked = {case.question for case in suite.cases if not case.open_point}
    for question in loaded.rules.contents().questions:
        if question not in asked:
            yield from_format_2(suite, loaded.at(f"no scenario asks the question {question}"))
    if not errors:
        yield from _elections(suite, loaded, sound)
        yield from _own_facts(loaded, sound)
        yield from _on_fresh_questions(suite, loaded)


def _on_fresh_questions(suite: EditionSuite, loaded: Loaded) -> Iterator[Finding]:
    """Certification would meet whatever goes wrong here, and could not say whose fault it was."""
    assert loaded.rules
    errors: _Errors = {}
    for question in loaded.rules.contents().questions:
        try:
            for number in range(_GENERATED_OF_EACH):
                ask(question, settled_example(suite.id, question, f"check/{number}"))
        except (CannotRun, Refusal) as error:
            yield from_format_2(suite, loaded.at(str(error)))
        except Exception as error:
            _raised(loaded, errors, f"a generated {question} question", error)
    yield from _once_each(errors)


def errors_in(suite: EditionSuite, loaded: Loaded) -> list[Defect]:
    assert loaded.rules
    errors: _Errors = {}
    for case in suite.cases:
        try:
            contradiction(case, loaded.rules)
        except Exception as error:
            _raised(loaded, errors, case.id, error)
    fresh = (each for each in _on_fresh_questions(suite, loaded) if isinstance(each, Defect))
    return list(_once_each(errors)) or list(fresh)


def on_the_fixed_cases(suite: EditionSuite, loaded: Loaded) -> Iterator[Defect]:
    """Each is tried on the rules as it is made."""
    try:
        fixed_cases(suite.id)
    except Exception as error:
        yield loaded.raised("on a fixed case, a rule raises", error)
