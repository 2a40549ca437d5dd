"""The options that say which questions are put."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ..generated import FRESH_BY_DEFAULT, MAX_FRESH
from .options import file, several

Editions = Annotated[list[str] | None, several("--edition", "ID", "Only this edition.")]
ProfileFile = Annotated[
    Path | None, file("--profile", "Ask only inside this profile, in place of the system's own.")
]
AgreementFile = Annotated[Path | None, file("--agreement", "Ask everything on this agreement.")]
Fresh = Annotated[
    int | None,
    typer.Option(
        "--fresh",
        metavar="COUNT",
        min=0,
        max=MAX_FRESH,
        help=f"Generated cases for each edition; {FRESH_BY_DEFAULT} by default. Fewer make a "
        "partial run.",
    ),
]
Seed = Annotated[
    int | None,
    typer.Option("--seed", metavar="N", min=0, help="Draw the generated cases of an earlier run."),
]


def bank_terms(
    profile: Path | None,
    agreement: Path | None,
    editions: list[str] | None,
    readings: dict[str, str],
    confirm: list[str] | None = None,
) -> dict[str, Any]:
    """The fields of a selection that these options decide."""
    chosen = {"editions": editions or [], "readings": readings}
    if profile or agreement:
        from ..profiles import terms

        return terms.bank_terms(profile, agreement, editions or [], readings, confirm or ())
    return chosen


def drawn(seed: int | None, fresh: int | None) -> tuple[int, int]:
    """The seed, which is new unless one is given, and the count."""
    import secrets

    count = FRESH_BY_DEFAULT if fresh is None else fresh
    return (secrets.randbits(40) if seed is None else seed), count
