"""Workbooks in each format, with their formulas and hidden rows."""

import io
import zipfile

import openpyxl
import pytest
import xlwt

ROWS = [
    ["id", "type", "borrower", "security", "quantity", "margin_ratio"],
    ["L1", "securities_loan", "B", "X", 100, 1.05],
    ["L2", "securities_loan", "B", "X", 10, 1.1],
]
PRICES = "security,price,currency\nX,10,EUR"


def archive(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as written:
        for name, text in parts.items():
            written.writestr(name, text)
    return data.getvalue()


def xlsx(rows=ROWS, hidden=False, struck=False, result=None, **calculation):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Positions"
    for row in rows:
        sheet.append(row)
    for row in (2, 3) if rows is ROWS else ():
        sheet.cell(row, 6).number_format = "0%"
        sheet.cell(row, 6).font = openpyxl.styles.Font(strike=struck and row == 3)
    sheet.row_dimensions[3].hidden = hidden
    vars(book.calculation).update(calculation)
    book.save(data := io.BytesIO())
    saved = zipfile.ZipFile(data)
    value = f"<v>{result}</v>".encode()
    return archive(
        {
            e: saved.read(e).replace(b"<v />", value).replace(b"<v/>", value)
            for e in saved.namelist()
        }
    )


def xls(hidden=False):
    book = xlwt.Workbook()
    sheet, per_cent = book.add_sheet("Positions"), xlwt.easyxf(num_format_str="0%")
    for number, row in enumerate(ROWS):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell, *[per_cent] * isinstance(cell, float))
    sheet.row(2).hidden = hidden
    book.save(data := io.BytesIO())
    return data.getvalue()


def ods(hidden=False, rows=ROWS):
    def cell(value):
        if isinstance(value, str) and value.startswith("="):
            return f'<t:table-cell t:formula="of:{value}" o:value-type="float" o:value="0"/>'
        if isinstance(value, str):
            return f'<t:table-cell o:value-type="string"><x:p>{value}</x:p></t:table-cell>'
        kind = "percentage" if isinstance(value, float) else "float"
        return f'<t:table-cell o:value-type="{kind}" o:value="{value}"/>'

    blank = '<t:table-cell t:number-columns-repeated="16000"/>'
    shown = ["visible", "visible", "filter" if hidden else "visible"]
    body = "".join(
        f'<t:table-row t:visibility="{each}">{"".join(map(cell, row))}{blank}</t:table-row>'
        for row, each in zip(rows, shown, strict=False)
    )
    body += f'<t:table-row t:number-rows-repeated="1000000">{blank}</t:table-row>'
    names = {"o": "office", "t": "table", "x": "text"}
    spaces = " ".join(
        f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{e}:1.0"' for k, e in names.items()
    )
    content = f'<o:document {spaces}><t:table t:name="Positions">{body}</t:table></o:document>'
    return archive(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


@pytest.mark.parametrize("written", [xlsx, xls, ods])
def test_each_format_and_its_hidden_rows(desk, written):
    name = f"book.{written.__name__}"
    assert desk.owed(files={name: written()}, prices=PRICES) == 1050 + 110
    assert "is hidden" in desk.refusal(files={name: written(hidden=True)})
    both = [desk.owed(options={"conventions": {"hidden-rows": e}}) for e in ("count", "leave-out")]
    assert both == [1160, 1050]


def test_a_row_that_is_struck_through(desk):
    assert "struck through" in desk.refusal(files={"book.xlsx": xlsx(struck=True)}, prices=PRICES)


LEGS = [
    ["id", "type", "currency", "value", "In", "Out"],
    ["D", "derivative", "EUR", "=E2-F2", 8, 3],
]


def test_a_formula_that_was_never_calculated(desk):
    assert "never calculated" in desk.refusal(files={"book.xlsx": xlsx(LEGS, result=0)})
    assert desk.owed(options={"confirm": ["formula"]}) == 0
    assert desk.owed(files={"book.xlsx": xlsx(LEGS, result=0, fullCalcOnLoad=False)}) == 0
    manual = xlsx(LEGS, result=4, calcMode="manual", calcOnSave=False)
    assert "without calculating" in desk.refusal(files={"book.xlsx": manual})


def test_a_formula_with_no_result_in_an_open_document(desk):
    rows = [LEGS[0], [*LEGS[1][:3], "=[.E2]-[.F2]", 8, 3]]
    assert "no saved result" in desk.refusal(files={"book.ods": ods(rows=rows)})


@pytest.mark.parametrize(
    ("result", "owed"),
    [("50000.000000000116", 0), ("50000.00000011921", 0), ("50000.01", 50_000.01)],
)
def test_binary_noise_does_not_pass_the_minimum(desk, result, owed):
    more = "minimum_transfer_amount = { A = 50_000 }"
    assert float(desk.owed(files={"book.xlsx": xlsx(LEGS, result=result)}, more=more)) == owed


@pytest.mark.parametrize(
    ("data", "named"),
    [
        (archive({"[Content_Types].xml": "", "xl/workbook.bin": ""}), ".xlsb"),
        (archive({"a.csv": "", "b.csv": ""}), "zip archive of a.csv, b.csv"),
        (b"%PDF-1.7", "a PDF document"),
        (
            (
                b'<?xml version="1.0"?><Workbook'
                b' xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>'
            ),
            "in XML form",
        ),
    ],
)
def test_a_format_that_is_not_read_is_named(desk, data, named):
    assert named in desk.refusal(files={"positions.xls": data})
