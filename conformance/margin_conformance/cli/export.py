"""`marginspec export`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import CannotRun
from . import options
from .book_options import Confirm
from .options import several
from .selection_options import AgreementFile, Editions, Fresh, ProfileFile, Seed, bank_terms, drawn

if TYPE_CHECKING:
    from ..reports.model import Selection


def export(
    file: Annotated[
        Path | None, typer.Argument(help="Where to write them; questions.jsonl by default.")
    ] = None,
    workbook: Annotated[
        Path | None,
        options.file("--workbook", "Write instead a short set, as .xlsx, to be keyed by hand."),
    ] = None,
    editions: Editions = None,
    profile: ProfileFile = None,
    agreement: AgreementFile = None,
    confirm: Confirm = None,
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
    from ..files import check_distinct, check_writable
    from ..reports.model import Selection
    from ..text import printable

    if workbook and (file or include or fresh is not None):
        raise CannotRun("--workbook goes with no other file, and without --fresh or --include")
    if (workbook or file or Path()).suffix.lower() == ".xlsx":
        file = workbook = workbook or file
    elif workbook:
        raise CannotRun(f"{workbook} must end in .xlsx")
    check_writable(file := file or Path("questions.jsonl"))
    check_distinct(file, profile, agreement)
    seed, fresh = drawn(seed, fresh)
    selection = Selection(
        **bank_terms(profile, agreement, editions, {}, confirm), seed=seed, fresh=fresh
    )
    if workbook:
        _workbook(workbook, selection)
        return
    plan = exchange.export(file, selection, include or ())
    for edition, why in plan.broken.items():
        typer.echo(printable(f"{edition} is left out, as {why}"), err=True)
    typer.echo(f"Wrote the questions for {len(plan)} cases to {printable(str(file))}.", err=True)
    words = ["marginspec", "certify", "--answers", "FILE", "--questions", str(file)]
    words += ["--seed", str(seed), "--fresh", str(fresh)]
    grade = printable(command_line(words))
    typer.echo(f"Keep that file, and this command to grade the replies: {grade}", err=True)


def _workbook(path: Path, selection: "Selection") -> None:
    from ..certification.repeating import command_line
    from ..text import printable
    from ..workbook.writing import export_workbook

    written, missed = export_workbook(path, selection)
    lines = [f"Wrote {len(written.short or ())} cases under {written.editions[0]} to {path}."]
    if missed:
        lines.append(
            f"There was no room to test {', '.join(missed)}. A narrower profile makes room."
        )
    grade = command_line(
        ["marginspec", "certify", "--answers", "FILE.xlsx", "--questions", str(path)]
    )
    lines.append(f"Keep a copy, and grade the tester's with: {grade}")
    for line in lines:
        typer.echo(printable(line), err=True)
