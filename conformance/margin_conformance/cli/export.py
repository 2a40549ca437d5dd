"""`marginspec export`"""

from pathlib import Path
from typing import Annotated

import typer

from .selection_options import Editions, Fresh, Seed, drawn


def export(
    file: Annotated[Path, typer.Argument(help="Where to write them.")] = Path("questions.jsonl"),
    editions: Editions = None,
    fresh: Fresh = None,
    seed: Seed = None,
) -> None:
    """Write the questions, with no answers, for a system that nobody may connect to."""
    from ..certification import exchange
    from ..files import check_writable
    from ..reports.model import Selection
    from ..text import printable

    check_writable(file)
    seed, fresh = drawn(seed, fresh)
    count = exchange.export(file, Selection(editions=editions or [], seed=seed, fresh=fresh))
    typer.echo(f"Wrote the questions for {count} cases to {printable(str(file))}.", err=True)
    only = "".join(f" --edition {each}" for each in editions or [])
    grade = f"marginspec certify --answers FILE --seed {seed} --fresh {fresh}{only}"
    typer.echo(f"Keep this command to grade the replies: {grade}", err=True)
