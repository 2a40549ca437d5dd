"""The sample that `init` writes for each edition. Every name and figure in them is invented."""

import csv
import io
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

from margin_reference.registry import load_edition

from ..errors import CannotRun
from ..suite.lineage import lineage_of
from .declared import declared_sample, offered_elections

VALUATION_DATE, MONTH = "2026-03-02", "2026-02"
_HERE = Path(__file__).parent
#: Where the plain elections of each sample end.
_PARTIES = "\n# Either party may be A."


def write_sample(edition: str, folder: Path, *, workbook: bool = False) -> list[Path]:
    texts = _texts(edition)
    tables = {name: texts.pop(name) for name in list(texts) if workbook and name.endswith(".csv")}
    files = {folder / name: text.encode() for name, text in texts.items()}
    if tables:
        files[folder / "book.xlsx"] = _workbook(tables)

    written: list[Path] = []
    try:
        if taken := [str(path) for path in files if path.exists() or path.is_symlink()]:
            raise CannotRun(f"nothing was written, as these already exist: {', '.join(taken)}")
        folder.mkdir(parents=True, exist_ok=True)
        for path, data in files.items():
            with path.open("xb") as file:
                written.append(path)
                file.write(data)
    except OSError as error:
        for path in written:
            path.unlink()
        raise CannotRun(f"cannot write {error.filename or folder}: {error.strerror}") from None
    return sorted(written)


def has_balances(edition: str) -> bool:
    return "balances.csv" in _texts(edition) and load_edition(edition).answers("interest")


def _names(texts: dict[str, str]) -> set[str]:
    """The elections and facts that a sample states or offers: its keys and its columns."""
    names = set()
    for file, text in texts.items():
        if file.endswith(".csv"):
            names |= {file.removesuffix(".csv").replace("-", "_"), *text.split("\n")[0].split(",")}
        else:
            names |= set(re.findall(r"""(?m)(?:^(?:# )?\[*|")(\w+)(?: =|\]|":)""", text))
    return names


def _texts(edition: str) -> dict[str, str]:
    """A house edition takes the sample of the edition that it is based on, if it can run that."""
    rules = load_edition(edition)
    source = next((_HERE / name for name in lineage_of(edition) if (_HERE / name).is_dir()), None)
    if source is None:
        return declared_sample(edition, rules)
    texts = {
        path.name: path.read_text(encoding="utf-8").replace(f'"{source.name}"', f'"{edition}"')
        for path in sorted(source.iterdir())
    }
    parent = load_edition(source.name)
    if (rules.lacks - parent.lacks) & _names(texts):
        return declared_sample(edition, rules)
    further = "".join(f"{each}\n" for each in offered_elections(rules, parent.contents().elections))
    texts["agreement.toml"] = texts["agreement.toml"].replace(_PARTIES, further + _PARTIES, 1)
    if source.name != edition:
        note = f"# This is the sample of {source.name}, on which {edition} is based.\n"
        texts["agreement.toml"] = note + texts["agreement.toml"]
    return texts


def _workbook(tables: dict[str, str]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for name in sorted(tables, key=lambda name: name not in ("positions.csv", "margin.csv")):
        sheet = book.create_sheet(name.removesuffix(".csv"))
        sheet.freeze_panes = "A2"
        for row, texts in enumerate(csv.reader(tables[name].splitlines()), 1):
            for column, text in enumerate(texts, 1):
                value, style = _typed(text)
                cell = sheet.cell(row, column, value)
                cell.number_format, cell.font = style, Font(name="Calibri", size=11, bold=row == 1)
                sheet.column_dimensions[get_column_letter(column)].width = 19
    book.save(data := io.BytesIO())
    return data.getvalue()


def _typed(text: str) -> tuple[Decimal | date | str | None, str]:
    if re.fullmatch(r"-?[\d.]+%", text):
        return Decimal(text[:-1]) / 100, "0.00%"
    if re.fullmatch(r"-?[\d.]+", text):
        return Decimal(text), "#,##0.00##"
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return date.fromisoformat(text), "yyyy-mm-dd"
    return text or None, "General"
