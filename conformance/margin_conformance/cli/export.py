"""`marginspec export`"""

from pathlib import Path
from typing import Annotated

import typer

from .options import several
from .selection_options import Editions, Fresh, Seed, drawn


def export(
    file: Annotated[Path, typer.Argument(help="Where to write them.")] = Path("questions.jsonl"),
    editions: Editions = None,
    fresh: Fresh = None,
    seed: Seed = None,
    include: Annotated[
        list[str] | None,
        several("--include", "NAME", "Also ask on this optional field or election, or on `all`."),
    ] = None,
) -> None:
    """Write the questions, with no answers, for a system that nobody may connect to."""
    from ..certification import exchange
    from ..certification.repeating import command_line
    from ..files import check_writable
    from ..reports.model import Selection
    from ..text import printable

    check_writable(file)
    seed, fresh = drawn(seed, fresh)
    selection = Selection(editions=editions or [], seed=seed, fresh=fresh)
    plan = exchange.export(file, selection, include or ())
    for edition, why in plan.broken.items():
        typer.echo(printable(f"{edition} is left out, as {why}"), err=True)
    typer.echo(f"Wrote the questions for {len(plan)} cases to {printable(str(file))}.", err=True)
    words = ["marginspec", "certify", "--answers", "FILE", "--questions", str(file)]
    words += ["--seed", str(seed), "--fresh", str(fresh)]
    grade = printable(command_line(words))
    typer.echo(f"Keep that file, and this command to grade the replies: {grade}", err=True)
