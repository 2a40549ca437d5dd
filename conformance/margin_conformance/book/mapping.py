"""The mapping file: how a trading system's exports are read as they are."""

import re
import tomllib
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from margin_reference.model.errors import dotted
from margin_reference.model.validation import problems_in

from ..errors import CannotRun
from .columns import PRODUCTS, TABLES, Layout
from .conventions import check_confirmation, check_convention
from .faults import BadFiles, Place, quoted, suggestion

LEAVE_OUT = "leave_out"


class _Part(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, coerce_numbers_to_str=True
    )


class Section(_Part):
    """How one file, or one sheet, gives a table."""

    #: It may hold *, and {YYYY}, {MM} and {DD} for the day.
    file: str | None = None
    sheet: str | None = None
    #: For each of our columns, its heading, or several headings whose figures are added.
    columns: dict[str, str | list[str]] = {}
    #: What a column holds in every row, where the file lacks it.
    fixed: dict[str, str] = {}
    products: dict[str, str] = {}
    #: For each of our columns, what the file's words mean.
    values: dict[str, dict[str, str]] = {}
    #: For a heading, the values whose rows are read, and those whose rows are not. "*" is any
    #: other. Where some are kept, a value that is in neither list is refused.
    keep: dict[str, list[str]] = {}
    leave_out: dict[str, list[str]] = {}
    ignore: list[str] = []
    conventions: dict[str, str] = {}

    @property
    def filters(self) -> list[str]:
        return list(self.keep | self.leave_out)

    def headings(self) -> list[tuple[str, str]]:
        """Each of our columns with each heading that it is read from."""
        return [
            (column, heading)
            for column, named in self.columns.items()
            for heading in ([named] if isinstance(named, str) else named)
        ]


class Mapping(_Part):
    format: Literal[1]
    #: A draft is not used until someone has read it and removed this.
    draft: bool = False
    conventions: dict[str, str] = {}
    confirm: list[str] = []
    #: For a party's name in an agreement, what the files call it.
    counterparties: dict[str, list[str]] = {}
    tables: dict[str, list[Section]] = Field({}, exclude=True)


def read_mapping(text: str, path: Path) -> Mapping:
    try:
        written = tomllib.loads(re.sub("\r\n?", "\n", text))
    except (ValueError, RecursionError) as error:
        raise BadFiles([Place(str(path)).fault(f"is not valid TOML: {error}")]) from None
    sections = {table: written.pop(table) for table in TABLES if table in written}
    tables = {k: each if isinstance(each, list) else [each] for k, each in sections.items()}
    try:
        mapping = Mapping.model_validate(written | {"tables": tables})
    except ValidationError as error:
        found = [
            (dotted(tuple(part for part in p.path if part not in ("tables", 0))), p.cause)
            for p in problems_in(error)
        ]
    else:
        found = _objections(mapping)
    if found:
        raise BadFiles(Place(str(path), None, key).fault(cause) for key, cause in found)
    return mapping


def _objections(mapping: Mapping) -> list[tuple[str, str]]:
    found = []
    if mapping.draft:
        found.append(("draft", "check each guess in this file, and then delete this line"))
    sections = [(table, each) for table, listed in mapping.tables.items() for each in listed]
    stated = [("", mapping.conventions), *((f"{t}.", each.conventions) for t, each in sections)]
    for prefix, conventions in stated:
        for name, choice in conventions.items():
            try:
                check_convention(name, choice)
            except CannotRun as error:
                found.append((f"{prefix}conventions.{name}", str(error)))
    for check in mapping.confirm:
        try:
            check_confirmation(check)
        except CannotRun as error:
            found.append(("confirm", str(error)))
    for table, section in sections:
        for name, product in section.products.items():
            if product not in (*PRODUCTS, LEAVE_OUT):
                cause = f"{quoted(product)} is not one of {', '.join([*PRODUCTS, LEAVE_OUT])}"
                found.append((f"{table}.products.{name}", cause))
        if len(mapping.tables[table]) > 1 and table in ("rates", "fixings", "balances"):
            found.append((table, "must come from one file"))
        elif len(mapping.tables[table]) > 1 and not (section.file or section.sheet):
            found.append((table, "has several parts, so each needs its file or its sheet"))
    return found


def misfits(table: str, section: Section, layout: Layout) -> list[tuple[str, str]]:
    """Each key of the section that does not suit the table, with the cause."""
    found, known = [], layout.columns
    for part in ("columns", "fixed", "values"):
        for column in [each for each in getattr(section, part) if each not in known]:
            advice = suggestion(column, known) or f"; there are {', '.join(known)}"
            found.append((f"{table}.{part}.{column}", f"is not a column of {table}{advice}"))
    for column, named in section.columns.items():
        if isinstance(named, list) and known.get(column) not in ("amount", "price", None):
            found.append((f"{table}.columns.{column}", "takes one heading, as it is no sum"))
    return found
