"""The last section of a statement: the prices, rates, files and readings behind it."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from ..errors import CannotRun
from ..suite.cases import BrokenSuite
from ..suite.lineage import manifest_of
from ..suite.loader import FEATURES
from .document import Row, Section, Table, figure
from .model import CallContents, Contents, Detail
from .working import SHORT


def options(readings: Mapping[str, str]) -> str:
    """As they would be written in the agreement."""
    return " and ".join(f'{name} = "{option}"' for name, option in readings.items())


def outside_title(edition: str) -> list[tuple[str, str]]:
    """An outside edition's id tells a reader nothing, and its title may hold a warning."""
    try:
        return [] if (FEATURES / edition).is_dir() else [("Text", manifest_of(edition).title)]
    except (CannotRun, BrokenSuite):  # a stored statement can outlive its edition
        return []


def basis(statement: Contents, detail: Detail) -> Section:
    section = Section("Basis", [])
    if isinstance(statement, CallContents):
        section.blocks += _market_data(statement, detail)
    elif fixings := statement.questions["interest"].get("reference_rates"):
        section.blocks.append(
            f"Fixings of {fixings[0]['date']} ({fixings[0]['rate']}) to {fixings[-1]['date']} "
            f"({fixings[-1]['rate']}) were used. Each day takes the latest on or before it, and "
            "the working shows it with any spread."
        )
    files = [Row(("agreement", statement.agreement_file, ""))]
    files += [
        Row((each.table, each.file, "" if each.rows is None else f"{each.rows:,}"))
        for each in statement.sources
    ]
    section.blocks.append(Table(("Table", "File", "Rows"), files, (2,), "Files"))
    readings = statement.agreement.get("readings")
    chosen = f"{options(readings)}, and otherwise the defaults" if readings else "the defaults"
    if statement.conventions:
        stated = (
            f"{name.replace('.', ' ')}: {choice}" for name, choice in statement.conventions.items()
        )
        section.blocks.append(f"The files were read on these conventions. {'; '.join(stated)}.")
    section.blocks.append(f"Readings: {chosen}. The standing terms of marginspec apply.")
    return section


def _market_data(statement: CallContents, detail: Detail) -> Iterator[Table]:
    rows = [
        Row((each.currency, str(each.date or "not dated"), each.basis, _rate(each.rate)))
        for each in statement.exchange_rates
    ]
    if rows:
        headings = ("Currency", "Rate of", "As given", f"{statement.currency} for one")
        yield Table(headings, rows, (3,), "Exchange rates")

    facts = statement.questions["margin_call"]
    given = statement.prices_as_given
    held = {e.get("security") for key in ("transactions", "margin") for e in facts.get(key, [])}
    rows = [
        Row(
            (
                name,
                each["currency"],
                *(figure(Decimal(each.get(k, 1))) for k in ("price", "per")),
                given.get(name, ""),
            )
        )
        for name, each in sorted(facts.get("prices", {}).items())
        if name in held
    ]
    if detail == "short" and len(rows) > SHORT + 1:
        rows[SHORT:] = [Row((f"and {len(rows) - SHORT:,} more", "", "", "", ""), "note")]
    if rows and detail != "none":
        width = 5 if any(row.cells[4] for row in rows) else 4
        rows = [row._replace(cells=row.cells[:width]) for row in rows]
        yield Table(
            ("Security", "Currency", "Price", "Per", "As given")[:width], rows, (2, 3), "Prices"
        )


def _rate(rate: Decimal) -> str:
    shown = f"{rate:,.10f}".rstrip("0").rstrip(".")
    return shown if Decimal(shown.replace(",", "")) == rate else f"about {shown}"
