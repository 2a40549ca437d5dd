"""Tables, workbooks and agreements as people have them, and what is said of faulty ones."""

import zipfile
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from margin_conformance import api
from margin_conformance.book import limits

AGREEMENT = 'edition = "ema-2020"\nbase_currency = "EUR"\ncalendars = ["TARGET"]\n'
HEADER = "id,type,currency,value\n"
ONE = HEADER + "D1,derivative,EUR,1000\n"


@pytest.fixture
def call(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(agreement=AGREEMENT, options=None, **tables):
        files = {f"{name.replace('_', '-')}.csv": each for name, each in tables.items()}
        for name, each in (files | {"agreement.toml": agreement}).items():
            (tmp_path / name).write_bytes(each if isinstance(each, bytes) else each.encode())
        options = api.FileOptions(**options or {})
        return api.call(".", valuation_date=date(2026, 3, 2), options=options)

    return run


def exposure(statement):
    (group,) = statement.groups
    return group.net_exposure


def faults(run, *words, **more):
    with pytest.raises(api.BadFiles) as raised:
        run(*words, **more)
    return raised.value.faults


def places(found):
    return {fault[:3] for fault in found}


CZECH = (
    "Výpis pozic k 2. 3. 2026\r\n;;;\r\nVALUE; Type ;ID;Currency\r\n\r\n"
    "1\u00a0234,50;Derivative;Swap č. 1;eur\r\n-1,234;derivative;Příbram;EUR\r\n;;;\r\n"
)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "windows-1250"]
)
@pytest.mark.parametrize("delimiter", [";", "\t", "|"])
def test_a_czech_export(call, encoding, delimiter):
    statement = call(positions=CZECH.replace(";", delimiter).encode(encoding))
    assert exposure(statement) == Decimal("1233.27")  # 1,234.50 - 1.234
    assert "Derivative Swap č. 1" in statement.to_text()


def test_windows_1252(call):
    statement = call(positions=f"{HEADER}Société à Nîmes,derivative,EUR,5".encode("cp1252"))
    assert "Société à Nîmes" in statement.to_text()


def test_a_code_page_is_settled_by_the_agreement_or_an_option_and_never_guessed(call):
    tables = {
        "positions": ONE,
        "margin": "id,held_by,group,security,quantity\nM,A,derivatives,Plzeň,4".encode("cp1250"),
        "prices": "security,price,currency\nPlzeň,100,EUR".encode("cp1250"),
    }
    assert all("--encoding windows-1250" in each.cause for each in faults(call, **tables))
    assert "of Plzeň" in call(options={"encoding": "windows-1250"}, **tables).to_text()
    assert exposure(call(AGREEMENT + '[[eligible_securities]]\nsecurity="Plzeň"', **tables)) == 600


@pytest.mark.parametrize("written", ["1,234", "1.234"])
def test_an_ambiguous_number_names_its_option(call, written):
    positions = f"id;type;currency;value\nD1;derivative;EUR;{written}"
    (fault,) = faults(call, positions=positions)
    assert fault[:3] == ("positions.csv", 2, "value")
    assert "--decimal comma" in fault.cause
    both = [exposure(call(options={"decimal": mark})) for mark in ("point", "comma")]
    assert both == ([1234, Decimal("1.23")] if "," in written else [Decimal("1.23"), 1234])


def test_a_general_option_does_not_overrule_a_file(call):
    assert exposure(call(positions=HEADER + "D1,derivative,EUR,1.250")) == Decimal("1.25")
    (fault,) = faults(call, options={"decimal": "comma"})
    assert "--decimal positions=point" in fault.cause
    assert exposure(call(options={"decimal": {"positions": "comma"}})) == 1250
    settled = HEADER + "D1,derivative,EUR,1.250\nD2,derivative,EUR,0.5"
    assert exposure(call(positions=settled, options={"decimal": "comma"})) == Decimal("1.75")


def test_an_ambiguous_date_names_its_option(call):
    margin = "id,held_by,group,currency,amount,ineligible_from\nM,A,derivatives,EUR,400,01/04/2026"
    (fault,) = faults(call, positions=ONE, margin=margin)
    assert fault[:3] == ("margin.csv", 2, "ineligible_from")
    assert "--dates day-first" in fault.cause
    assert exposure(call(options={"dates": "day-first"})) == 600
    assert exposure(call(options={"dates": "month-first"})) == 1000
    assert exposure(call(margin=margin + "\nN,A,derivatives,EUR,100,13/04/2026")) == 500


def test_a_percentage_needs_its_sign_in_the_cell_or_the_heading(call):
    loan = "id,type,borrower,security,quantity,{}\nL,securities loan,B,X,10,102"
    prices = "security,price,currency\nX,100,EUR"
    (fault,) = faults(call, positions=loan.format("margin_ratio"), prices=prices)
    assert fault[:3] == ("positions.csv", 2, "margin_ratio")
    assert exposure(call(positions=loan.format("Margin Ratio (%)"))) == 1020


def test_every_fault_is_reported_at_once(call):
    found = faults(
        call,
        AGREEMENT + "exposure_treshold = { A = 1 }\nmargin_offset = true\n",
        positions="ID,Type,Currency,Value,Seller,Security,Quantity,Repurchase price,Haircut\n"
        "D1,derivative,EUR,abc\n"
        "D1,derivative,USD,5\n"
        "\n"
        "D3,swap,EUR,5\n"
        "R1,repo,GBP,,A,X,10,10,98%\n"
        "R2,repo,EUR,,C,Y,-10,10,98%\n"
        "D4,derivative,EUR,5,A\n"
        "R3,repo,EUR,,A,Z,10,10,98%\n",
        margin="id,held_by,group,currency,amount\nM1,A,swaps,EUR,5\nM2,B,,EUR,5\nM3,A,repos,EUR,",
        prices="security,price,currency\nZ,1,CHF\nW,-1,EUR",
    )
    assert places(found) == {
        ("agreement.toml", 4, "exposure_treshold"),
        ("agreement.toml", 5, "margin_offset"),
        ("positions.csv", 2, "Value"),
        ("positions.csv", 3, "ID"),
        ("positions.csv", 3, "Currency"),
        ("positions.csv", 5, "Type"),
        ("positions.csv", 6, "Currency"),
        ("positions.csv", 6, "Security"),
        ("positions.csv", 7, "Seller"),
        ("positions.csv", 7, "Security"),
        ("positions.csv", 7, "Quantity"),
        ("positions.csv", 8, "Seller"),
        ("positions.csv", 9, "Security"),
        ("margin.csv", 2, "group"),
        ("margin.csv", 3, "group"),
        ("margin.csv", 4, "amount"),
    }
    assert len(found) == 16


@pytest.mark.parametrize(
    ("positions", "row", "cause"),
    [
        (HEADER + "D1,derivative,EUR,1,000", 2, "more cells than the header"),
        ("id,type,currency,value,group\nD1,derivative,EUR,1,000,", 2, "more cells than"),
        (HEADER + '"D1,derivative,EUR,1\nD2,derivative,EUR,2', 2, "not closed"),
        ("D0,derivative,EUR,7\n" + ONE, 1, "above the header"),
        (ONE + "Total,,,1000", 3, "looks like a total"),
        ("id,type,currency,value,Value\n", 1, "twice"),
        ("id,type,currency,value,hair_cutt\n", 1, "call it haircut"),
        ("", None, "is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"abc" * 200, None, "not a text file"),
        (b"\xd0\xcf\x11\xe0", None, "save it as .xlsx"),
        (b"PK\x03\x04 cut off", None, "is damaged"),
    ],
)
def test_nothing_is_dropped_in_silence(call, positions, row, cause):
    (fault,) = faults(call, positions=positions)
    assert (fault.row, cause in fault.cause) == (row, True), fault


def test_what_is_not_read_or_not_counted_is_said(call):
    statement = call(
        positions="id,type,currency,value,desk\nD1,derivative,EUR,9,rates",
        collateral="x",
        margin="id,held_by,group,security,quantity\nM1,A,derivatives,UNLISTED,5",
        prices="security,price,currency\nUNLISTED,1,EUR",
    )
    assert exposure(statement) == 9
    said = " ".join(statement.warnings)
    assert all(word in said for word in ("collateral.csv", "desk", "Margin M1"))
    assert "desk" not in str(call(options={"ignore_columns": ["Desk"]}).warnings)


@pytest.mark.parametrize(
    ("written", "called"),
    [("100.1", "899.90"), ("1_00", "900"), ('"0 "', "1000"), ('"900,50"', "99.50"), ("1e2", "900")],
)
def test_amounts_in_the_agreement(call, written, called):
    agreement = f"{AGREEMENT}exposure_threshold = {{ A = {written} }}"
    assert call(agreement, positions=ONE).groups[0].transfer.amount == Decimal(called)


@pytest.mark.parametrize(
    ("more", "line", "cause"),
    [
        ("exposure_threshold = { A = 200.000 }", 4, "could be 200 or 200000"),
        ("exposure_threshold = 200000", 4, "for each party"),
        ("exposure_threshold = { A = nan }", 4, "not a number"),
        ("scope = “all”", 4, "straight quotation marks"),
        ("format = 2", 4, "reads format 1"),
        ('[parties]\nA = "X"\nscope = "all"', 6, "above the first [heading]"),
        ('[parties]\nA = "B"', 5, "must differ"),
        ('[readings]\nratio-reach = "all"', 5, "price, both"),
        ('[[independent_amounts]]\nin_favour_of = "A"\namount = 5', 4, "is required"),
        (
            '[[eligible_cash]]\ncurrency = "USD"\nvaluation_percentage = "90%"\n'
            '[[eligible_cash]]\ncurrency = "GBP"\nvaluation_percentage = 0.98',
            9,
            '"98%"',
        ),
    ],
)
def test_faults_in_the_agreement(call, more, line, cause):
    (fault,) = faults(call, AGREEMENT + more, positions=ONE)
    assert (fault.row, cause in fault.cause) == (line, True), fault


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def rewrite(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, change(data) if "sheet1" in name else data)


def test_excels_own_numbers_dates_and_percentages(call):
    book = workbook(
        Positions=[
            ["Loans"],
            [],
            ["Id", "Type", "Borrower", "Security", "Quantity", "Margin ratio"],
            [1001, "securities_loan", "B", 77, 1000, 1.07],
        ],
        Prices=[["security", "price", "currency"], ["77", 1.1, "EUR"]],
        Margin=[
            ["id", "held_by", "group", "currency", "amount", "ineligible_from"],
            ["M", "A", "Securities loans", "EUR", 177, datetime(2026, 3, 3)],
        ],
    )
    book["Positions"]["F4"].number_format = "0%"
    book.save("book.xlsx")
    # In binary, 1,000 x 1.1 x 1.07 is a little over 1,177, and the call would be rounded up.
    assert call().groups[0].transfer.amount == 1000


def test_a_formula_needs_its_saved_result(call):
    rows = [HEADER.strip().split(","), ["D1", "derivative", "EUR", "=2*3"]]
    workbook(positions=[*rows, ["D2", "derivative", "EUR", "#N/A"]]).save("book.xlsx")
    first, second = faults(call)
    assert first[:3] == ("book.xlsx, sheet positions", 2, "value")
    assert "no saved result" in first.cause
    assert "#N/A" in second.cause
    workbook(positions=rows).save("book.xlsx")
    rewrite(
        "book.xlsx", lambda xml: xml.replace(b"<v />", b"<v>6</v>").replace(b"<v/>", b"<v>6</v>")
    )
    assert exposure(call()) == 6


def test_rows_beyond_a_sheets_declared_range_are_read(call):
    rows = [[f"D{number}", "derivative", "EUR", 1] for number in range(3)]
    workbook(positions=[HEADER.strip().split(","), *rows]).save("book.xlsx")
    rewrite("book.xlsx", lambda xml: xml.replace(b'ref="A1:D4"', b'ref="A1:D2"'))
    assert exposure(call()) == 3


def test_a_workbook_that_unpacks_to_too_much_is_refused_unopened(call, monkeypatch):
    workbook(positions=[["id", "type"]]).save("book.xlsx")
    rewrite("book.xlsx", lambda xml: b" " * 3_000_000)  # not XML, so opening it would fail
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 2_000_000)
    (fault,) = faults(call)
    assert "unpacks to 3 MB" in fault.cause


def test_too_many_rows_are_refused_unread(call):
    (fault,) = faults(call, positions=HEADER + "x\n" * (limits.ROWS + 100))
    assert "250,000 rows" in fault.cause


def test_a_large_book_shows_progress_and_a_short_working(call, tmp_path):
    assert call(positions=ONE)
    rows = "".join(f"D{number},derivative,EUR,1\n" for number in range(10_001))
    said = []
    (tmp_path / "positions.csv").write_text(HEADER + rows)
    statement = api.call(".", valuation_date=date(2026, 3, 2), progress=said.append)
    assert said[0] == "Reading positions.csv: 10,000 rows"
    assert [each for each in said if "margin_call" in each] == [
        "Answering margin_call under ema-2020"
    ]
    (summed,) = [line for line in statement.to_text().splitlines() if "more lines" in line]
    assert summed.endswith("9,971.00")
    assert "D10000" in statement.to_text("full")


def test_a_sheet_of_endless_empty_rows_is_refused_unopened(call):
    workbook(positions=[["id", "type"]]).save("book.xlsx")
    rewrite("book.xlsx", lambda xml: b"<row/>" * 1_100_000)
    (fault,) = faults(call)
    assert "which is the limit" in fault.cause


def test_the_short_working_stops_after_thirty_groups(call):
    rows = "".join(f"D{number},derivative,EUR,1\n" for number in range(1, 33))
    statement = call(AGREEMENT + 'scope = "each"', positions=HEADER + rows)
    short = statement.to_text()
    assert ("Call: D30" in short, "Call: D31" in short, "- D32: " in short) == (True, False, True)
    assert "Call: D32" in statement.to_html()
