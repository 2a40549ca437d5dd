"""A profile as a system or a bank states it, checked name by name."""

import tomllib
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from pydantic import Field, ValidationError

from margin_reference import Refusal
from margin_reference.model.profile import Profile, Some
from margin_reference.model.protocol import OPTIONAL_ANSWERS, QUESTIONS
from margin_reference.model.validation import problems_in
from margin_reference.model.values import Facts, Name
from margin_reference.registry import installed, load_edition
from margin_reference.rules.calendars import closed_days
from margin_reference.rules.money import minor_unit

from ..compare import EXPOSURES
from ..errors import CannotRun
from ..suite.cases import Json

FORMAT = 1


class Claim(Profile):
    """A profile with its questions."""

    questions: Some[Name] | None = Field(
        default=None, description="Where a bank's file names none, those that the system lists."
    )

    def stated(self) -> Json:
        return self.model_dump(exclude_defaults=True)


def read_claim(path: Path) -> Claim:
    try:
        data = path.read_bytes()
        wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")
        # Every value is ASCII, so a comment in another code page does no harm.
        written = tomllib.loads(data.decode("utf-16" if wide else "utf-8-sig", "replace"))
    except OSError as error:
        raise CannotRun(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"{path} is not valid TOML: {error}") from None
    if (version := written.pop("format", FORMAT)) != FORMAT:
        raise CannotRun(f"{path} has format {version!r}, and this release reads format {FORMAT}")
    if written.keys() == {"profile"}:
        written = written["profile"]
    return checked(written, str(path))


def checked(written: object, source: str) -> Claim:
    """A name that means nothing is refused, as it would change what is asked without a word."""
    keys = written if isinstance(written, dict) else {}
    faults = [_unknown(key, "key", Claim.model_fields) for key in keys.keys() - Claim.model_fields]
    if not faults:
        try:
            claim = Claim.model_validate(written)
            if not (faults := list(_faults(claim))):
                return claim
        except ValidationError as error:
            faults = [str(each) for each in problems_in(error)]
    raise CannotRun(f"{source} is not a valid profile: {'; '.join(sorted(faults)[:10])}")


def _unknown(name: str, kind: str, known: Iterable[str]) -> str:
    close = get_close_matches(name.lower(), list(known), n=1)
    return f"there is no {kind} {name[:60]!r}" + (f" (did you mean {close[0]}?)" if close else "")


def _faults(claim: Claim) -> Iterator[str]:
    for question in set(claim.questions or ()) - QUESTIONS.keys():
        yield f"questions: {_unknown(question, 'question', QUESTIONS)}"
    for currency in claim.currencies or ():
        try:
            minor_unit(currency)
        except LookupError as error:
            yield f"currencies: {error}"
    for calendar in claim.calendars or ():
        try:
            closed_days(calendar, 2026)
        except Refusal as refusal:
            yield f"calendars: {refusal.problems[0].cause}"
    optional, required = _fields() if claim.without else ((), ())
    for name in claim.without:
        if name in EXPOSURES:
            yield f"without: for a system that gives no {name}, set transfers_only"
        elif name == "transactions" or (name in required and name not in optional):
            yield f"without: {name} cannot be left out; narrow the other keys, or the questions"
        elif name not in optional:
            yield f"without: {_unknown(name, 'field', optional)}"


def _models(model: type[Facts]) -> Iterator[type[Facts]]:
    yield model
    for each in model.__subclasses__():
        yield from _models(each)


def _fields() -> tuple[Collection[str], Collection[str]]:
    """The names that some question may leave out, and those that some question must state."""
    for edition in installed():
        with suppress(Refusal):
            load_edition(edition)  # it may declare fields of its own
    fields = [
        (field.alias or name, field.is_required())
        for model in _models(Facts)
        for name, field in model.model_fields.items()
    ]
    optional = {name for name, required in fields if not required} | OPTIONAL_ANSWERS
    # These are optional in one Special Provision, and needed everywhere else.
    return optional - {"currency", "security"}, {name for name, required in fields if required}
