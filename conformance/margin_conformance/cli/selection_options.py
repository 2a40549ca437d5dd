"""The options that say which questions are put."""

from typing import Annotated

import typer

from ..generated import FRESH_BY_DEFAULT, MAX_FRESH
from .options import several

Editions = Annotated[list[str] | None, several("--edition", "ID", "Only this edition.")]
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


def drawn(seed: int | None, fresh: int | None) -> tuple[int, int]:
    """The seed, which is new unless one is given, and the count."""
    import secrets

    count = FRESH_BY_DEFAULT if fresh is None else fresh
    return (secrets.randbits(40) if seed is None else seed), count
