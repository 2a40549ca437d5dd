"""From what the bank gives and what the system claims, to the bounds of a run."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from margin_reference import Refusal
from margin_reference.model.protocol import QUESTIONS
from margin_reference.model.questions import MarginCall
from margin_reference.registry import load_edition
from margin_reference.rules.calendars import closed_days

from ..adapters.export_ids import unpacked
from ..errors import CannotRun
from ..reports.model import BOUNDS, Selection, SystemRecord
from ..suite.cases import Json
from .bounds import Bounds
from .claims import Claim, read_claim


def read_terms(path: Path, confirm: Sequence[str] = ()) -> tuple[Json, dict[str, str]]:
    """The agreement as a system is sent it, and the readings that it chooses."""
    from ..book.agreement import agreement_in

    agreement = agreement_in(path, confirm)
    rules = load_edition(agreement["edition"])
    try:
        facts = rules.model("margin_call").model_validate(
            {"agreement": agreement, "valuation_date": "2026-03-02"}
        )
        if problems := list(rules.objections(facts)):
            raise Refusal(*problems)
        for calendar in agreement.get("calendars") or ():
            closed_days(calendar, 2026)
        if isinstance(facts, MarginCall) and rules.answers("margin_call"):
            Bounds(agreement["edition"], Claim()).rules.groups(facts)
    except Refusal as refusal:
        raise CannotRun(f"{path}: {refusal}") from None
    if not agreement.get("calendars") and "calendars" not in rules.lacks:
        raise CannotRun(
            f"{path} names no calendars, so no deadline could be tested. "
            'Add them, as in calendars = ["TARGET"].'
        )
    readings = agreement.pop("readings", {})
    return {name: each for name, each in agreement.items() if each not in ([], {})}, readings


def bank_terms(
    profile: Path | None,
    agreement: Path | None,
    editions: list[str],
    demanded: Mapping[str, str],
    confirm: Sequence[str] = (),
) -> Json:
    """The fields of a `Selection` that `--profile` and `--agreement` decide."""
    chosen: Json = {"editions": editions, "readings": dict(demanded)}
    if profile:
        chosen |= {"profile": read_claim(profile).stated(), "profile_from": "bank"}
    if agreement:
        terms, readings = read_terms(agreement, confirm)
        if set(editions) - {terms["edition"]}:
            raise CannotRun(f"{agreement} is under {terms['edition']}, so leave out --edition")
        for name in readings.keys() & demanded.keys():
            if readings[name] != demanded[name]:
                raise CannotRun(f"{agreement} chooses {name}={readings[name]}; --reading differs")
        chosen |= {"editions": [terms["edition"]], "readings": {**demanded, **readings}}
        chosen |= {"agreement": terms, "agreement_name": agreement.name}
    return chosen


def with_claim(selection: Selection, system: SystemRecord) -> Selection:
    """The bank's profile stands in place of the system's own, so a system cannot narrow it."""
    source = selection.profile_from or ("system" if system.profile is not None else None)
    if source is None and selection.agreement is None:
        return selection
    profile = system.profile if source == "system" else selection.profile
    listed = [each for each in QUESTIONS if each in system.questions]
    if not listed and system.editions and "questions" not in (profile or {}):
        raise CannotRun(f"the system lists none of the questions: {', '.join(QUESTIONS)}")
    profile = {"questions": listed or list(QUESTIONS)} | (profile or {})
    return selection.model_copy(update={"profile": profile, "profile_from": source})


def exported_bounds(packed: str) -> Selection:
    try:
        stated = unpacked(packed) if packed else {}
        return Selection.model_validate({name: stated[name] for name in BOUNDS & stated.keys()})
    except ValueError:
        raise CannotRun("the answer to `describe` has an id that no export gave it") from None


def as_exported(selection: Selection, exported: Selection) -> Selection:
    """Answers are graded within the export's bounds. Any that are given again must be the same."""
    for name in ("profile", "agreement"):
        given, then = getattr(selection, name), getattr(exported, name)
        if given is not None and given != then:
            made = f"another {name}" if then is not None else f"no {name}"
            raise CannotRun(f"the questions were exported with {made}; export again with --{name}")
    readings = exported.readings | selection.readings
    if not exported.readings.items() <= readings.items():
        raise CannotRun("the agreement that was exported chooses other readings than these")
    return selection.model_copy(update=exported.model_dump(include=BOUNDS) | {"readings": readings})
