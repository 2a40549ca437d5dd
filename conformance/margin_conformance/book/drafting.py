"""A draft of a mapping, guessed from the files' headings and cells."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from margin_reference.model.agreement import Agreement

from ..errors import CannotRun
from . import fixings, guesses, rate_files
from .cells import BLANKS
from .columns import LAYOUTS, TABLES, plain
from .intake import Intake
from .margin_book import rules_of
from .plausibility import haircut_is_ratio
from .selection import resembles
from .survey import SUFFIXES, sheets_in
from .table import Table
from .unread import danger_in, is_harmless

_OPENING = """\
# A draft: each line is a guess from the files' headings. Check them all, above all the
# conventions, since they change the money. Then delete the line "draft = true".
format = 1
draft = true
"""


@dataclass
class _Export:
    #: Empty where it cannot be guessed.
    table: str
    file: str
    sheet: str | None
    #: The distinct cells under each heading.
    cells: dict[str, list[str]]
    columns: dict[str, str]
    #: False where it can be read with no mapping.
    is_needed: bool = True

    def held(self, column: str) -> list[str]:
        return self.cells.get(self.columns.get(column, ""), [])


def _toml(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def draft(book: Sequence[Path], named: Mapping[str, Path], terms: Agreement, intake: Intake) -> str:
    files: dict[Path, str | None] = {path: table for table, path in named.items()}
    for place in book:
        listed = (
            [e for e in sorted(place.iterdir()) if e.suffix.lower() in SUFFIXES]
            if place.is_dir()
            else [place]
        )
        files = {each: None for each in listed if not each.name.startswith((".", "~$"))} | files
    # A folder may hold the same export for several days.
    series = {
        re.sub(r"\d", "0", each.name): each
        for each in files
        if _with_marks(each.name, intake) != each.name
    }
    files = {
        each: table
        for each, table in files.items()
        if series.get(re.sub(r"\d", "0", each.name), each) == each
    }
    found = [each for path, table in files.items() for each in _exports(path, table, intake)]
    exports = [each for each in found if each.table and each.is_needed]
    unknown = [each for each in found if not each.table and each.cells]
    if unknown and not {"positions", "balances"} & {each.table for each in found}:
        # No book is without positions, and theirs is likely to be the widest file.
        unknown.remove(widest := max(unknown, key=lambda each: len(each.cells)))
        widest.table, widest.columns = (
            "positions",
            guesses.columns_for("positions", [*widest.cells]),
        )
        exports.append(widest)
    if not exports:
        raise CannotRun("no mapping was drafted, as no file has headings that need one")
    for each in list(exports):
        if each.table in ("positions", "margin") and guesses.has_prices(list(each.cells)):
            columns = guesses.columns_for("prices", list(each.cells))
            columns = {
                k: v
                for k, v in columns.items()
                if k != "date" and v != each.columns.get("accrued_interest")
            }
            exports.append(_Export("prices", each.file, each.sheet, each.cells, columns))
    lines = [_OPENING, *_conventions(exports, terms, intake)]
    for each in exports:
        lines += ["", *_section(each, exports, terms, intake)]
    for each in unknown:
        name = _toml(f"{each.file}, sheet {each.sheet}" if each.sheet else each.file)
        lines += ["", f"# No table was guessed for {name}.", f"# It has {_toml([*each.cells])}."]
    return "\n".join(lines) + "\n"


def _with_marks(name: str, intake: Intake) -> str:
    for marks in ("{YYYY}{MM}{DD}", "{YYYY}-{MM}-{DD}", "{YYYY}_{MM}_{DD}", "{DD}{MM}{YYYY}"):
        name = name.replace(intake.dated(marks), marks) if intake.named_day else name
    return name


def _exports(path: Path, given: str | None, intake: Intake) -> Iterator[_Export]:
    sheets = sheets_in(path, intake)
    for sheet, (headings, below) in sheets.items():
        rows = list(below)
        cells = {
            heading: list(
                dict.fromkeys(str(row[n]) for row in rows if row[n:] and row[n] not in BLANKS)
            )
            for n, heading in enumerate(headings)
            if heading
        }
        names = {plain(sheet or path.stem), *([plain(path.stem)] if len(sheets) == 1 else [])}
        by_name = next((table for table, known in TABLES.items() if names & set(known)), None)
        table = (
            (given if len(sheets) == 1 else None)
            or by_name
            or guesses.table_for(sheet or path.stem, headings)
        )
        is_read = table and (by_name or given) and _needs_no_mapping(table, headings, cells)
        columns = guesses.columns_for(table, headings) if table else {}
        yield _Export(table or "", path.name, sheet, cells, columns, not is_read)


def _needs_no_mapping(table: str, headings: list[str], cells: dict[str, list[str]]) -> bool:
    layout = {"rates": rate_files.layout_for, "fixings": fixings.layout_for}.get(
        table, lambda _: LAYOUTS[table]
    )(headings)
    own = {layout.headings[plain(e)]: e for e in cells if plain(e) in layout.headings}
    others = [
        e for e in cells if e not in own.values() and not is_harmless(e, Table(table, headings=own))
    ]
    products = [
        e
        for e in cells.get(own.get("type", ""), [])
        if guesses.product_for(e) != e.lower().replace(" ", "_")
    ]
    return layout.published or not (others or products)


def _conventions(exports: list[_Export], terms: Agreement, intake: Intake) -> Iterator[str]:
    names = list(dict.fromkeys(name for each in exports for name in each.held("counterparty")))
    like = {party: [e for e in names if resembles(e, intake.name(party))] for party in "AB"}
    yield "[conventions]"
    if any(each.table in ("positions", "margin") for each in exports):
        yield "# The party whose system this is. A positive value is owed to it, and a positive"
        yield "# balance is held by it."
        yield f"signs-from = {_toml(intake.name('B' if like['A'] and not like['B'] else 'A'))}"
    cushions = {
        "haircut": "add-on" if haircut_is_ratio(rules_of(terms.edition)) else "discount",
        "margin_ratio": "add-on",
    }
    for column, cushion in cushions.items():
        cells = [cell for each in exports for cell in each.held(column)]
        if cells and all(re.match(r"[0-4]?\d\b", cell) for cell in cells):
            yield f"# 2% stands for {'98%' if cushion == 'discount' else '102%'}."
            yield f'{column.replace("_", "-")} = "{cushion}"'
        if cells and not any(
            "%" in e.columns.get(column, "") + "".join(e.held(column)) for e in exports
        ):
            yield (
                f'# The {column} has no % sign. If 2 is 2%, this is "per-cent"; if 0.02 is,'
                ' "fraction".'
            )
            yield '# percentages = "per-cent"'
    if any(each.table == "prices" and "per" not in each.columns for each in exports):
        yield '# Bonds are priced "per-100" of their nominal amount, and shares "per-unit".'
        yield 'prices = "per-100"'
    aliases = {
        intake.name(p): [e for e in found if not intake.party_called(e)]
        for p, found in like.items()
    }
    if any(aliases.values()):
        yield (
            "\n# What the files call a party to the agreement. Other counterparties' rows are left"
            " out."
        )
        yield "[counterparties]"
        yield from (f"{_toml(name)} = {_toml(found)}" for name, found in aliases.items() if found)


def _section(
    export: _Export, exports: list[_Export], terms: Agreement, intake: Intake
) -> Iterator[str]:
    table, name = export.table, _with_marks(export.file, intake)
    columns: dict[str, str | list[str]] = dict(export.columns)
    interest = [each for each in export.cells if plain(each) in guesses.REPO_INTEREST]
    if interest and "repurchase" not in plain(export.columns.get("repurchase_price", "repurchase")):
        columns["repurchase_price"] = [export.columns["repurchase_price"], *interest]
    else:
        interest = []
    cash = [
        each for each in export.held("security") if plain(each) in ("cash", "especes", "hotovost")
    ]
    if table == "margin" and (size := columns.get("amount") or columns.get("quantity")):
        columns |= {"amount": columns.get("amount", size)} | (
            {"quantity": columns.get("quantity", size)} if "security" in columns else {}
        )
    taken = {
        heading
        for e in exports
        if (e.file, e.sheet) == (export.file, export.sheet)
        for heading in e.columns.values()
    }
    rest = [each for each in export.cells if each not in {*taken, *interest}]
    is_guest = table == "prices" and any(
        e.cells is export.cells and e.table != table for e in exports
    )

    yield f"[[{table}]]" if sum(each.table == table for each in exports) > 1 else f"[{table}]"
    yield f"file = {_toml(name)}"
    if export.sheet:
        yield f"sheet = {_toml(export.sheet)}"
    # One that does no harm today is not ignored, so that it is looked at again tomorrow.
    own = Table(table, headings=export.columns)
    rest = [
        e
        for e in rest
        if not is_harmless(e, own) and danger_in(e, set(export.cells[e]), intake.named_day)
    ]
    for heading in [e for e in rest if re.search("status|statut|stav", plain(e)) and not is_guest]:
        rest.remove(heading)
        live = [
            each
            for each in export.cells[heading]
            if not re.search("cancel|matur|termin|dead|expir|void|clos", plain(each))
        ]
        yield "# The rows to read, and those to leave out. Any other value stops the run."
        yield f"keep.{_toml(heading)} = {_toml(live)}"
        yield (
            f"leave_out.{_toml(heading)} ="
            f" {_toml([e for e in export.cells[heading] if e not in live])}"
        )
    if rest and not is_guest:
        yield (
            "# Not read. Make sure that none of these changes what a row is worth, or whose it is."
        )
        yield f"ignore = {_toml(rest)}"
    if (
        table == "margin"
        and "group" not in columns
        and rules_of(terms.edition).scope(terms) != "all"
    ):
        yield (
            "# The agreement has several groups. Name that of the Margin, or map a column to"
            ' "group".'
        )
        yield '# fixed.group = "derivatives"'
    if table == "positions" and "type" not in columns:
        yield 'fixed.type = "derivative"'
    if cash:
        yield (
            "# These are not securities. For a security, quantity must be its nominal, not its"
            " value."
        )
        yield from (f'values.security.{_toml(each)} = ""' for each in cash)
    yield f"\n[{table}.columns]"
    yield from (f"{column} = {_toml(heading)}" for column, heading in columns.items())
    needed = LAYOUTS[table].required if LAYOUTS[table].required_if_mapped is None else ()
    if table == "positions" and not columns.keys() & {"value", "bid", "quantity", "amount"}:
        needed = ("id", "counterparty", "currency", "value")
    yield from (f'# {column} = "its heading"' for column in needed if column not in columns)
    if "type" in columns:
        yield f"\n[{table}.products]"
        products = {each: guesses.product_for(each) for each in export.held("type")[:200]}
        for each, product in products.items():
            if product == "repo" and "repo_as_buyer" in products.values():
                product = "repo_as_seller"
            yield (
                f"{_toml(each)} = {_toml(product)}"
                if product
                else f'# {_toml(each)} = "derivative", or "leave_out"'
            )
