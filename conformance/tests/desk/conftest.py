"""A desk's folder, written for each test."""

from datetime import date
from pathlib import Path

import pytest

from margin_conformance import api


class Desk:
    """Each table is given by its name, and any other file by `files`."""

    def write(self, edition="ema-2020", base="EUR", more="", files=None, **tables):
        agreement = (
            f'edition = "{edition}"\nbase_currency = "{base}"\ncalendars = ["TARGET"]\n{more}\n'
            '[parties]\nA = "Alpha Bank"\nB = "Beta Fund"\n'
        )
        named = {f"{name.replace('_', '-')}.csv": each for name, each in tables.items()}
        for name, each in (named | (files or {}) | {"agreement.toml": agreement}).items():
            Path(name).write_bytes(each if isinstance(each, bytes) else each.encode())

    def statement(self, options=None, arguments=None, **book):
        self.write(**book)
        given = {"options": api.FileOptions(**options or {})} | (arguments or {})
        if "balances" in book:
            return api.interest(".", month="2026-02", day_count="ACT/360", **given)
        return api.call(".", valuation_date=date(2026, 3, 2), **given)

    def owed(self, **book):
        """All that moves, positive where it moves to A."""
        found = self.statement(**book)
        moves = found.payments if "balances" in book else [e.transfer for e in found.groups]
        return sum(each.amount if each.to == "A" else -each.amount for each in moves if each)

    def refusal(self, **book):
        with pytest.raises(api.BadFiles) as raised:
            self.statement(**book)
        (fault,) = raised.value.faults
        return fault.cause


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Desk()
