"""A trading system's export, read through a saved mapping."""

import re
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from margin_conformance import api

EXPORT = {
    "MTM_20260302.csv": """End of day
COB 02/03/2026
Trade ID;Counterparty;Product;Direction;Ccy;MTM;ISIN;Nominal;Clean price;Accrued;\
Start cash;Repo interest;Haircut;Status
1;BETA FUND SICAV;IRS;Pay;EUR;900 000,00;;30 000 000;;;;;;Live
2;BETA FUND SICAV;Reverse Repo;Buy;EUR;;XS01;1 000 000;99,00;1,00;-1 000 000,00;-500,00;2%;Live
3;BETA FUND SICAV;Repo;Sell;EUR;;XS02;-2 000 000;101,00;0,00;2 000 000,00;100,00;0%;Live
4;BETA FUND SICAV;IRS;Rec;EUR;77,00;;;;;;;;Cancelled
5;LYRA;IRS;Rec;EUR;#N/A;;;;;;;;Live
""",
    "MTM_20260227.csv": "Yesterday's file is left alone",
    "COLL_20260302.csv": """Counterparty;Asset;Ccy;Balance
BETA FUND SICAV;Cash;EUR;300 000,00
BETA FUND SICAV;XS01;EUR;-50 000
LYRA;Cash;EUR;1,00
""",
}
AGREED = 'scope = "all"\neligible_securities = [{ security = "XS01" }]'
# 900,000 + (1,000,500 - 980,000) + (2,020,000 - 2,000,100) - 300,000 + 50,000
OWED = 690_400
PAGE = (Path(__file__).parents[3] / "docs/mappings.md").read_text(encoding="utf-8")
(DOCUMENTED,) = re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL)


def test_the_mapping_in_the_guide(desk):
    assert desk.owed(files=EXPORT | {"mapping.toml": DOCUMENTED}, more=AGREED) == OWED


def test_a_draft_is_right_but_is_not_used_until_it_is_confirmed(desk):
    with pytest.raises(api.BadFiles, match=r"--draft-mapping(?s:.*)'Trade ID', 'Counterparty'"):
        desk.statement(files=EXPORT, more=AGREED)
    draft = api.draft_mapping(".", day=date(2026, 3, 2))
    assert "delete this line" in desk.refusal(files={"mapping.toml": draft}, more=AGREED)
    assert (
        desk.owed(files={"mapping.toml": draft.replace("\ndraft = true", "")}, more=AGREED) == OWED
    )


def test_a_draft_passes_over_the_files_of_other_days(desk):
    desk.write(files=EXPORT | {"MTM_20260227.csv": EXPORT["MTM_20260302.csv"]})
    assert "20260227" not in api.draft_mapping(".", day=date(2026, 3, 2))


def test_a_file_named_by_an_option_gives_the_prices_too(desk):
    files = EXPORT | {"mapping.toml": DOCUMENTED}
    files["late.txt"] = files["MTM_20260302.csv"].replace("101,00", "102,00")
    assert desk.owed(files=files, more=AGREED, arguments={"positions": "late.txt"}) == OWED + 20_000


def test_a_word_for_cash_that_the_mapping_lacks_is_not_a_worthless_security(desk):
    files = EXPORT | {"mapping.toml": DOCUMENTED.replace('Cash = ""', 'Money = ""')}
    assert "'Cash' is neither eligible nor priced" in desk.refusal(files=files, more=AGREED)


def test_the_same_export_from_party_bs_system(desk):
    files = {name: text.replace("BETA FUND SICAV", "Alpha Bank") for name, text in EXPORT.items()}
    book = {"files": files | {"mapping.toml": DOCUMENTED}, "more": AGREED}
    with pytest.raises(api.BadFiles, match="from whose own side"):
        desk.statement(**book)
    assert desk.owed(options={"conventions": {"signs-from": "Beta Fund"}}, **book) == -OWED


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('IRS = "derivative"', "", "[positions.products]"),
        ('IRS = "derivative"', 'IRS = "swap"', "is not one of derivative"),
        ('ignore = ["Direction"]', "", "could change the result"),
        ('value = "MTM"', 'value = "NPV"', "in the mapping, but not in the header"),
        ('value = "MTM"', 'valeu = "MTM"', "did you mean value"),
        ('"COLL_{YYYY}{MM}{DD}.csv"', '"MTM_*.csv"', "could be MTM_20260227.csv"),
        ('"COLL_{YYYY}{MM}{DD}.csv"', '"CASH.csv"', "no file of the book"),
        ('Repo = "repo_as_seller"', 'Repo = "repo_as_buyer"', "signs may be from the other side"),
        ('signs-from = "Alpha Bank"', 'signs-from = "Gamma"', "must be one of A, B"),
        ('signs-from = "Alpha Bank"', "", "must say whose side"),
        ('leave_out.Status = ["Cancelled"]', "", "'Cancelled' is new to the mapping"),
        ("format = 1", "format = 2", "must be 1"),
    ],
)
def test_a_mapping_that_does_not_fit(desk, old, new, cause):
    assert old in DOCUMENTED
    with pytest.raises(api.BadFiles, match=re.escape(cause)):
        desk.statement(files=EXPORT | {"mapping.toml": DOCUMENTED.replace(old, new)}, more=AGREED)


def test_sides_from_signs_from_a_column_and_from_several_files(desk):
    mapping = """format = 1
conventions = { signs-from = "B", prices = "per-100" }
[[positions]]
file = "swaps.csv"
columns = { id = "Ref", value = "PV", sign = "D/C" }
fixed = { type = "derivative", currency = "EUR" }
values.sign = { D = "plus", C = "minus" }
[[positions]]
file = "repos.csv"
columns = { seller = "Way", repurchase_price = "Cash" }
fixed = { type = "repo", currency = "EUR", haircut = "100%" }
values.seller = { Sell = "us", Buy = "them" }
[[positions]]
file = "loans.csv"
columns = { quantity = "Qty" }
fixed.type = "securities_loan"
"""
    files = {
        "mapping.toml": mapping,
        "swaps.csv": "Ref,PV,D/C\nS1,1000,C\nS2,300,D",
        "repos.csv": "Way,security,quantity,Cash\nSell,X,1000,1020",
        "loans.csv": "security,Qty\nX,-5",
    }
    prices = "security,price,currency\nX,100,EUR"
    assert desk.owed(files=files, prices=prices) == 1000 - 300 + 20 - 5
    unsigned = files | {"loans.csv": "security,Qty\nX,5"}
    assert "signs do not settle it" in desk.refusal(files=unsigned, prices=prices)


@pytest.mark.parametrize(
    ("heading", "cause"),
    [("MTM (EUR)", "written with EUR, but must be in USD"), ("MTM (k)", "in thousands")],
)
def test_a_mapped_heading_still_says_what_its_figures_are(desk, heading, cause):
    mapping = f'format = 1\nconventions.signs-from = "A"\npositions.columns.value = "{heading}"'
    positions = f"id,type,currency,{heading}\nD,derivative,USD,5"
    rates = "currency,rate\nUSD,0.8"
    assert cause in desk.refusal(files={"mapping.toml": mapping}, positions=positions, rates=rates)


def test_a_signed_balance_changes_hands(desk):
    book = {
        "balances": "date,balance\n2026-01-15,360000\n2026-02-11,-720000",
        "more": 'cash_interest = { rate = "1%" }',
        "options": {"conventions": {"signs-from": "A"}},
    }
    assert desk.owed(arguments={"held_by": "A"}, **book) == -10 * 10
    assert desk.owed(arguments={"held_by": "B"}, **book) == 18 * 20


SHARED = Path(__file__).parents[4] / "shared/desk-files/trading-system-export"


@pytest.mark.skipif(not SHARED.is_dir(), reason="the shared export is absent")
def test_the_shared_export_as_it_is(tmp_path):
    day, saved = date(2026, 3, 2), tmp_path / "mapping.toml"
    saved.write_text(api.draft_mapping(SHARED, day=day).replace("\ndraft = true", ""))
    (group,) = api.call(SHARED, valuation_date=day, options=api.FileOptions(mapping=saved)).groups
    assert (group.transfer.from_, group.transfer.amount) == ("B", Decimal("422100.40"))


def test_a_draft_from_german_headings(desk):
    export = "Geschäftsnr;Kontrahent;Produkt;Währung;Marktwert\n1;Beta Fund;Zinsswap;EUR;1.200,50"
    desk.write(files={"export.csv": export})
    draft = api.draft_mapping(".", day=date(2026, 3, 2)).replace("\ndraft = true", "")
    assert desk.owed(files={"mapping.toml": draft}) == Decimal("1200.50")


def test_headings_that_cannot_be_guessed_still_give_a_draft_to_fill_in(desk):
    desk.write(files={"a.csv": "Kauppa,Raha,Arvo\nK1,EUR,50", "b.csv": "Yksi,Kaksi\n1,2"})
    draft = api.draft_mapping(".", day=date(2026, 3, 2)).replace("\ndraft = true", "")
    assert '# It has ["Yksi", "Kaksi"]' in draft
    for column, heading in {"currency": "Raha", "value": "Arvo"}.items():
        draft = draft.replace(f'# {column} = "its heading"', f'{column} = "{heading}"')
    assert desk.owed(files={"mapping.toml": draft}) == 50
