"""The short set goes to a tester as a workbook, and comes back."""

import json
import shutil
import subprocess
import sys
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest
from openpyxl import load_workbook

from margin_conformance.adapters.export_ids import unpacked
from margin_conformance.adapters.in_process import reference
from margin_conformance.certification.run import certify, exit_status
from margin_conformance.certification.verifying import verify
from margin_conformance.errors import CannotRun
from margin_conformance.mistakes.catalogue import BY_ID, ask_variant
from margin_conformance.profiles.terms import bank_terms
from margin_conformance.reports.html import as_html
from margin_conformance.reports.model import Report, Selection
from margin_conformance.reports.terminal import as_text
from margin_conformance.workbook.form import Slot, group_names, lines_for
from margin_conformance.workbook.reading import KeyedWorkbook
from margin_conformance.workbook.typed import Typed
from margin_conformance.workbook.writing import export_workbook
from margin_reference import Refusal

AGREEMENT = """
edition = "ema-2020"
base_currency = "CZK"
calendars = ["TARGET"]
exposure_threshold = { A = 2_000_000, B = 1_000_000 }
minimum_transfer_amount = { A = 500_000, B = 250_000 }
eligible_cash = [{ currency = "EUR", valuation_percentage = "92%" }]
"""
PROFILE = 'transaction_types = ["derivative"]\nmargin_types = ["cash"]'
BRUSSELS = ZoneInfo("Europe/Brussels")


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbook")
    (folder / "agreement.toml").write_text(AGREEMENT)
    (folder / "profile.toml").write_text(PROFILE)
    terms = bank_terms(folder / "profile.toml", folder / "agreement.toml", [], {})
    selection, missed = export_workbook(folder / "short.xlsx", Selection(seed=1, **terms))
    assert missed == []
    return folder / "short.xlsx", selection


def as_numbers(kind, value):
    """As Excel stores what is pasted in."""
    if kind == "amount":
        return float(value)
    if kind == "moment":
        return datetime.fromisoformat(value).astimezone(BRUSSELS).replace(tzinfo=None)
    return date.fromisoformat(value) if kind == "date" else value


def in_words(gap, day, yes, no):
    def typed(kind, value):
        if kind == "amount":
            return f"{Decimal(value):,}".replace(",", gap).replace(".", ",")
        if kind in ("date", "moment"):
            return as_numbers(kind, value).strftime(day + " %H:%M" * (kind == "moment"))
        return (yes if value else no) if kind == "flag" else value

    return typed


CZECH, FRENCH = (
    in_words("\xa0", "%d. %m. %Y", "ano", "ne"),
    in_words("\u202f", "%d/%m/%Y", "oui", "non"),
)


def keyed(exported, path, typed=CZECH, mistakes=(), leave=()):
    """What a tester would make of the workbook, with the reference as the system."""
    book = load_workbook(exported[0])
    book["Start here"]["B3"] = "Keyed"
    idle = unpacked("".join(cell.value for cell in book["marginspec"]["A"]))["idle"]
    rows = {row[8].value: row for row in book["Cases"].iter_rows()}
    for number, case in enumerate(exported[1].short, 1):
        try:
            answer = ask_variant([BY_ID[m] for m in mistakes], case.question, case.params).to_json()
        except Refusal:
            answer = {"refused": True}
        if "groups" in answer:
            named = {each["group"]: each for each in answer["groups"]}
            answer["groups"] = [named[name] for name in group_names(case.params)]
        for place, line in enumerate(lines_for(case.question, case.params, idle[case.question])):
            for cell, slot in zip(
                rows[f"case {number} line {place}"][2:], line.slots, strict=False
            ):
                value = answer
                try:
                    for step in slot.place:
                        value = value[step]
                except (LookupError, TypeError):
                    value = None
                if number in leave:
                    continue
                if value not in (None, []):
                    cell.value = (
                        ", ".join(value) if slot.kind == "choices" else typed(slot.kind, value)
                    )
                elif slot.required and "refused" not in answer:
                    cell.value = "none"
    book.save(path)
    return path


def graded(path, kept=None):
    system = KeyedWorkbook(path, kept)
    return certify(system, system.selection(Selection()))


@pytest.mark.parametrize("typed", [CZECH, FRENCH, as_numbers])
def test_right_answers_are_certified_as_the_short_set(exported, tmp_path, typed):
    report = graded(keyed(exported, tmp_path / "back.xlsx", typed), exported[0])
    assert (report.verdict, exit_status(report), len(report.cases)) == (
        "conformant_in_profile",
        0,
        60,
    )
    assert "short set" in as_html(report)
    assert report.system.name == "Keyed"
    assert verify(Report.model_validate_json(report.to_json())).objections == []


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize(("locale", "typed"), [("cs-CZ", CZECH), ("fr-FR", as_numbers)])
def test_after_libreoffice_has_saved_it(exported, tmp_path, locale, typed):
    settings = tmp_path / "settings" / "user"
    settings.mkdir(parents=True)
    (settings / "registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale">'
        f"<value>{locale}</value></prop></item></oor:items>"
    )
    path = keyed(exported, tmp_path / "back.xlsx", typed)
    command = ["soffice", f"-env:UserInstallation={settings.parent.as_uri()}", "--convert-to"]
    subprocess.run([*command, "xlsx", "--outdir", tmp_path / "saved", path], check=True)
    marginspec = [sys.executable, "-m", "margin_conformance", "certify", "--answers"]
    run = subprocess.run(
        [*marginspec, tmp_path / "saved" / "back.xlsx"], capture_output=True, text=True
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert run.stdout.splitlines()[-1].endswith("(the short set, keyed by hand)")


def test_it_catches_each_mistake_that_a_whole_run_does_on_small_books(exported, tmp_path):
    whole = certify(reference(), exported[1].model_copy(update={"short": None, "fresh": 24}))
    short = graded(keyed(exported, tmp_path / "back.xlsx"))
    missed, beyond = ({m.id for m in each.editions[0].untested.mistakes} for each in (short, whole))
    assert {name for name in missed - beyond if "large_book" not in BY_ID[name].where} == set()


@pytest.mark.parametrize(
    "mistake", ["minimum-inclusive", "threshold-before-margin", "always-act-360"]
)
def test_a_known_mistake_fails_it(exported, tmp_path, mistake):
    report = graded(keyed(exported, tmp_path / "back.xlsx", mistakes=[mistake]))
    assert (report.verdict, exit_status(report)) == ("not_conformant", 1)
    assert verify(report).objections == []


def test_blank_answers_are_counted_in_one_line(exported, tmp_path):
    report = graded(keyed(exported, tmp_path / "back.xlsx", leave=range(3, 40)))
    assert (report.verdict, exit_status(report), report.summary.wrong) == ("incomplete", 1, 0)
    [line] = [each for each in as_text(report).splitlines() if "blank" in each]
    assert "37 of 60" in line
    assert verify(report).objections == []
    assert graded(exported[0]).verdict == "not_run"


def test_it_holds_no_answer_and_no_name_of_a_case(exported):
    book = load_workbook(exported[0])
    kept = unpacked("".join(cell.value for cell in book["marginspec"]["A"]))
    assert {name for case in kept["selection"]["short"] for name in case} == {"question", "params"}
    assert "/fixed/" not in json.dumps(kept)
    yellow = [c for row in book["Cases"].iter_rows() for c in row if c.number_format == "@"]
    assert len(yellow) > 200
    assert not any(cell.value for cell in yellow)


def changed_fact(book):
    cell = next(c for c in book["Cases"]["B"] if c.value and "CZK 1" in c.value)
    cell.value = cell.value.replace("CZK 1", "CZK 2")


def first_amount(value):
    def edit(book):
        row = next(r for r in book["Cases"].iter_rows() if str(r[1].value).startswith("Group:"))
        row[4].value = value

    return edit


@pytest.mark.parametrize(
    ("edit", "told"),
    [
        (changed_fact, r"the facts of case \d+ were changed"),
        (lambda book: book["Cases"].delete_rows(40, 30), "changed, moved or deleted"),
        (lambda book: book["Agreement"].delete_rows(5), "the agreement"),
        (lambda book: book.remove(book["marginspec"]), "hidden sheet"),
        (
            lambda book: book["marginspec"].cell(1, 1, book["marginspec"]["A1"].value[:-9]),
            "changed",
        ),
        (first_amount("about 5"), r"case 1, cell E\d+: .* is not a number"),
        (first_amount(date(2026, 5, 12)), "turned this amount into a date"),
    ],
)
def test_an_edited_workbook_is_not_graded(exported, tmp_path, edit, told):
    book = load_workbook(path := keyed(exported, tmp_path / "back.xlsx"))
    edit(book)
    book.save(path)
    with pytest.raises(CannotRun, match=told):
        graded(path)


def test_a_figure_with_two_meanings_is_settled_by_the_other_cells_or_refused():
    amount = Slot(("amount",), "amount", True)

    def read(*others):
        return Typed([(amount, each, "EUR") for each in others], BRUSSELS).read(
            amount, "1,250", "EUR"
        )

    assert (read("EUR 2,500,000"), read("17,50")) == ("1250", "1.250")
    with pytest.raises(ValueError, match="could be"):
        read("17")
