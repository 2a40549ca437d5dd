"""Exchange rates and fixings, in the central banks' own layouts."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from margin_conformance import api

DATA = Path(__file__).parents[3] / "shared/data"
published = pytest.mark.skipif(not DATA.is_dir(), reason="the central banks' files are absent")

# Invented figures
ECB = "Date,USD,JPY,CYP,CZK,\n2026-03-02,1.250,N/A,N/A,25.000,\n2026-02-27,1.6,160,N/A,24,\n"
CNB = "02.03.2026 #42\nzemě|měna|množství|kód|kurz\nEMU|euro|1|EUR|25,000\nJ|jen|100|JPY|12,500\n"


@pytest.fixture
def value(tmp_path):
    def run(rates, held, base="EUR", day="2026-03-02", edition="ema-2020", more="", **options):
        currency, amount = held.split()
        (tmp_path / "agreement.toml").write_text(
            f'edition = "{edition}"\nbase_currency = "{base}"\ncalendars = ["TARGET"]\n{more}'
        )
        (tmp_path / "positions.csv").write_text(
            f"id,type,currency,value\nD,derivative,{currency},{amount}"
        )
        if isinstance(rates, str):
            (tmp_path / "rates.csv").write_text(rates, encoding="utf-8")
            rates = None
        statement = api.call(
            tmp_path,
            valuation_date=date.fromisoformat(day),
            rates=rates,
            options=api.FileOptions(**options),
        )
        transfer = statement.groups[0].transfer
        return transfer and transfer.amount, str(statement.exchange_rates[0].date)

    return run


@pytest.mark.parametrize(
    ("rates", "held", "base", "worth"),
    [
        (ECB, "USD 1000", "EUR", 800),
        (ECB, "USD 1000", "CZK", 20_000),
        (ECB, "EUR 1000", "USD", 1250),
        ("Date, USD, JPY, \n2 March 2026, 1.25, 160, \n", "USD 1000", "EUR", 800),
        (CNB, "JPY 1000", "CZK", 125),
        (CNB, "JPY 1000", "EUR", 5),
        (CNB, "CZK 1000", "EUR", 40),
        (CNB, "EUR 1", "JPY", 200),
        (
            "02 Mar 2026 #42\nCountry|Currency|Amount|Code|Rate\nJapan|yen|100|JPY|12.500",
            *("JPY 1000", "CZK", 125),
        ),
        (
            "KEY,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE\nEXR.D,USD,EUR,2026-03-02,1.25",
            *("USD 1000", "EUR", 800),
        ),
        ("date;currency;per;rate\n2. 3. 2026;JPY;100;0,5", "JPY 1000", "EUR", 5),
    ],
)
def test_layouts(value, rates, held, base, worth):
    assert value(rates, held, base) == (worth, "2026-03-02")


def test_which_days_rate_is_used(value):
    assert value(ECB, "JPY 1600") == (10, "2026-02-27")
    assert value(ECB, "JPY 1600", "CZK") == (240, "2026-02-27")  # both legs from one day
    assert value(ECB, "USD 1600", edition="cba-vm") == (1000, "2026-02-27")
    assert value(ECB, "USD 1000", day="2026-03-03") == (800, "2026-03-02")
    assert value(ECB, "USD 1000", day="2026-03-04", max_rate_age=2) == (800, "2026-03-02")


@pytest.mark.parametrize(
    ("rates", "held", "day", "cause"),
    [
        (ECB, "USD 1", "2026-03-04", "latest is of 2026-03-02.*--max-rate-age"),
        (ECB, "USD 1", "2026-02-26", "first is of 2026-02-27"),
        (ECB, "CYP 1", "2026-03-02", "row 2, column currency: there is no rate from CYP"),
        (CNB.partition("\n")[2], "JPY 1", "2026-03-02", "needs its date"),
        (ECB + "2026-03-02,1,1,1,1,", "USD 1", "2026-03-02", "already in row 2"),
        ("currency,rate\nUSD,0", "USD 1", "2026-03-02", "row 2, column rate: must be more"),
        ("currency,rate\nUSD,0.9\nEUR,25", "USD 1", "2026-03-02", "row 3, column rate: must be 1"),
    ],
)
def test_rates_that_are_refused(value, rates, held, day, cause):
    with pytest.raises(api.BadFiles, match=cause) as raised:
        value(rates, held, day=day)
    assert len(raised.value.faults) == 1


def test_an_inverted_rate_leaves_no_residue_to_call(value):
    # To 20 places, 1 / 1.5 is a little too much: the call would gain a cent, or pass the minimum.
    rates = "Date,USD\n2026-03-02,1.5"
    assert value(rates, "USD 1500")[0] == 1000
    assert value(rates, "USD 1500", more="minimum_transfer_amount = { A = 1000 }")[0] is None


@published
def test_the_published_exchange_rates(value):
    ecb, cnb = DATA / "eurofxref-hist.csv", DATA / "denni_kurz.txt"
    assert value(ecb, "USD 999000", day="2022-09-14") == (1_000_000, "2022-09-14")
    assert value(ecb, "USD 999", "CZK", day="2022-09-14") == (24_527, "2022-09-14")
    assert value(ecb, "USD 10915", day="2023-04-10") == (10_000, "2023-04-06")  # Easter Monday
    assert value(cnb, "IDR 1000000", "CZK", day="2021-10-05") == (1531, "2021-10-05")
    assert value(cnb, "JPY 2531000", day="2021-10-05") == (19_622, "2021-10-05")
    with pytest.raises(api.BadFiles, match="latest is of 2022-03-01"):
        value(ecb, "RUB 1", day="2022-09-14")


@pytest.fixture
def interest(tmp_path):
    def run(edition, fixings, balances="from,held_by,amount\n1. 8. 2022,A,36 000 000", **more):
        (tmp_path / "agreement.toml").write_text(
            f'edition = "{edition}"\nbase_currency = "EUR"\ncalendars = ["TARGET"]'
        )
        (tmp_path / "balances.csv").write_text(balances)
        if isinstance(fixings, str):
            (tmp_path / "fixings.csv").write_text(fixings)
            fixings = None
        more = {"month": "2022-09", "day_count": "ACT/360"} | more
        statement = api.interest(tmp_path, fixings=fixings, **more)
        return [(str(each.date), each.from_, each.amount) for each in statement.payments]

    return run


@published
def test_september_2022_on_the_euro_short_term_rate(interest):
    # One day at 1% earns 1,000. The daily rates add up to -1.091% over the first 13 days, and to
    # 11.216% over the other 17.
    estr = DATA / "estr.csv"
    assert interest("ema-2020", estr) == [("2022-10-04", "A", 10_125)]
    assert interest("ema-2020", estr, month="2022-08") == []
    assert interest("cba-vm", estr) == [("2022-09-30", "A", 10_125 - 3_000)]
    assert interest("cba-margin", estr, interim_dates=[date(2022, 9, 14)]) == [
        ("2022-09-14", "B", 1_091 + 1_300),
        ("2022-09-30", "A", 11_216 - 1_700),
    ]
    with pytest.raises(api.BadFiles, match="latest is of 2023-08-02"):
        interest("ema-2020", estr, month="2023-08")


PORTAL = "KEY,TIME_PERIOD,OBS_VALUE,TITLE\nE,2022-09-29,1.234,x\nE,2022-09-30,-0.5,x"


def test_the_data_portals_columns(interest):
    late = "from,held_by,amount\n2022-09-29,B,36000000"
    assert interest("ema-2020", PORTAL, late) == [("2022-10-04", "B", Decimal(1234 - 500))]
    with pytest.raises(api.BadFiles, match="on or before 2022-09-01"):
        interest("ema-2020", PORTAL)


def test_balances_of_two_holders_need_a_choice(interest):
    both = "from,held_by,amount\n2022-09-29,A,36000000\n2022-09-29,B,72000000"
    with pytest.raises(api.BadFiles, match="--held-by: is needed"):
        interest("ema-2020", PORTAL, both)
    assert interest("ema-2020", PORTAL, both, held_by="B") == [("2022-10-04", "B", 1468)]
    with pytest.raises(api.BadFiles, match="--day-count"):
        interest("ema-2020", PORTAL, both, held_by="B", day_count="30/360")
