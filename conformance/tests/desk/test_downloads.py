"""Central banks' layouts, with invented figures; and rates that are not what they seem."""

import io
import json
import zipfile
from datetime import date, timedelta

import pytest

DOLLARS = "id,type,currency,value\nD,derivative,USD,1000"
CASH = "from,held_by,amount\n2026-01-15,A,3600000"
DAYS = [day for n in range(31) if (day := date(2026, 1, 30) + timedelta(n)).weekday() < 5]


def zipped(name, text):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        archive.writestr(name, text)
    return data.getvalue()


def daily(header, row):
    return "\n".join([header, *(row.format(day) for day in DAYS)])


def listed(key, *entries):
    return json.dumps({key: [{"validFor": str(day)} | each for day in DAYS for each in entries]})


@pytest.mark.parametrize(
    ("base", "rates", "owed"),
    [
        ("EUR", zipped("eurofxref.csv", "Date, USD, \n02 March 2026, 1.25, \n"), 800),
        (
            "CZK",
            (
                "<?xml version='1.0'?><E"
                " xmlns='http://www.ecb.int/vocabulary/2002-08-01/eurofxref'><Cube><Cube"
                " time='2026-03-02'><Cube currency='USD' rate='1.250'/><Cube currency='CZK'"
                " rate='25'/></Cube><Cube time='2026-02-27'><Cube currency='USD'"
                " rate='1'/></Cube></Cube></E>"
            ),
            20_000,
        ),
        (
            "EUR",
            (
                '"DATE","TIME PERIOD","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"\n"2026-03-02","02 Mar'
                ' 2026","1.25"'
            ),
            800,
        ),
        (
            "CZK",
            (
                "Datum|1 RUB|1 USD\n27.02.2026|0,300|21,000\nDatum|1 USD|100"
                " JPY\n02.03.2026|20,000|13,000"
            ),
            20_000,
        ),
        ("EUR", "Date|1 EUR|1 USD|\n02.03.2026|25.000|20.000|", 800),
        (
            "CZK",
            (
                '{"rates": [{"validFor": "2026-03-02", "currency": "dolar", "amount": 1,'
                ' "currencyCode": "USD", "rate": 20.125}]}'
            ),
            20_125,
        ),
        ("CZK", "date;currency;rate\n02.03.2026;USD;20,125", 20_125),
        ("EUR", "pair,rate\nEUR/USD,1.25\nGBPUSD,1.5", 800),
        ("EUR", "from,to,rate\nEUR,USD,1.25", 800),
        ("CZK", "Date,EUR,USD\n2026-03-02,25,20", 20_000),
        ("CZK", "Date,EURUSD,EURCZK\n2026-03-02,1.25,25", 20_000),
        (
            "EUR",
            "date,currency,rate\n2026-03-02 17:30:00,USD,0.8\n2026-03-02,JPY,#N/A\nSource: ours,,",
            800,
        ),
    ],
)
def test_exchange_rates(desk, base, rates, owed):
    assert desk.owed(base=base, positions=DOLLARS, rates=rates) == owed


@pytest.mark.parametrize(
    ("rates", "convention", "owed"),
    [
        ("currency,rate\nUSD,1.25", "units-per-base", 800),
        ("currency,rate\nUSD,1\nCZK,25", "units-per-base", 1000),
        ("Date,USD\n2026-03-02,0.8", "base-per-unit", 800),
        ("Date,USD\n2026-03-02,1.005", "base-per-unit", 1005),
    ],
)
def test_a_rate_that_may_be_the_other_way_round(desk, rates, convention, owed):
    assert f"--convention rates={convention}" in desk.refusal(positions=DOLLARS, rates=rates)
    assert desk.owed(options={"conventions": {"rates": convention}}) == owed


@pytest.mark.parametrize(
    ("rates", "cause"),
    [
        ("currency,rate\nUSD,80", "may be for 100 units"),
        ("date,currency,rate\n2026-02-27,USD,0.8\n2026-03-02,USD,#N/A", "not a number"),
        ("date,currency,rate\n2026-02-27,USD,0.8\n2.3.26,USD,0.9", "full year"),
        ("date,currency,rate\n2026-03-01T23:00:00Z,USD,0.8", "may be the next day"),
        ("<html><table></table></html>", "a web page"),
        ('{"USD": 0.8}', "is JSON"),
    ],
)
def test_rates_that_are_refused(desk, rates, cause):
    assert cause in desk.refusal(positions=DOLLARS, rates=rates)


PORTAL = '"DATE","TIME PERIOD","Index (EST.B.EU000A2QQF08.CI)","Rate (EST.B.EU000A2X2A25.WT)"'


@pytest.mark.parametrize(
    ("base", "fixings"),
    [
        ("CZK", daily("Datum;Sazba", "{:%d.%m.%Y};2,00") + "\n01.01.2020;x"),
        ("CZK", listed("rates", {"volumeInCZKmio": 900, "rate": 2.0})),
        (
            "CZK",
            listed(
                "pribs",
                {"period": "ONE_WEEK", "pribor": 3},
                {"period": "ONE_DAY", "pribid": None, "pribor": 2},
            ),
        ),
        (
            "CZK",
            daily("|1 den||7 dní|\nDatum|PRIBID|PRIBOR|PRIBID|PRIBOR", "{:%d.%m.%Y}||2,00||3,00"),
        ),
        (
            "CZK",
            daily(
                "|1 day||1 week|\nDate|PRIBID|PRIBOR|PRIBID|PRIBOR", "{:%d %b %Y}|1.00|2.00||3.00"
            ),
        ),
        ("EUR", daily(PORTAL, '"{0}","{0:%d %b %Y}","108.5","2.000"')),
        ("EUR", daily("date,currency,rate", "{0},EUR,2\n{0},USD,4")),
    ],
)
def test_fixings(desk, base, fixings):
    assert desk.owed(base=base, balances=CASH, fixings=fixings) == -28 * 200


def test_one_days_pribor_and_another_term(desk):
    book = {
        "base": "CZK",
        "balances": "from,held_by,amount\n2026-02-27,A,3600000",
        "fixings": "27.02.2026\ntermín|PRIBID|PRIBOR\n1 den||2,00\n7 dní||3,00",
    }
    assert desk.owed(**book) == -400
    assert desk.owed(options={"conventions": {"pribor": "1-week"}}, **book) == -600


@pytest.mark.parametrize(
    ("fixings", "cause"),
    [
        (daily("KEY,TIME_PERIOD,OBS_VALUE", "EST.B.EU000A2QQF08.CI,{},108.5"), "compounded index"),
        (daily("KEY,TIME_PERIOD,OBS_VALUE", "EST.B.EU000A2QQF16.CR,{},2"), "another series"),
        (daily("date,rate", "{},108.5"), "probably an index"),
        (daily("date,rate", "{},0.02"), "percentages=fraction"),
        (daily("date,CZEONIA", "{},2"), "a rate for CZK, and the cash is in EUR"),
        (daily("date,rate", "{},2%").replace("02-27,2%", "02-27,0.02"), "has no % sign"),
        (daily("date,rate", "{},2").replace("02-27,2", "02-27,0"), "probably missing"),
    ],
)
def test_fixings_that_are_refused(desk, fixings, cause):
    assert cause in desk.refusal(balances=CASH, fixings=fixings)


@pytest.mark.parametrize(
    "agreed",
    [
        "interest_dates = [2026-01-01, 2026-04-01]",
        "interest_schedule = { first = 2026-01-01, every_months = 3 }",
    ],
)
def test_a_floored_period_needs_the_fixings_of_all_its_months(desk, agreed):
    book = {"balances": "from,held_by,amount\n2026-02-01,A,3600000", "more": agreed}
    february = daily("date,rate", "{},1%")
    assert "in the same agreed interest period" in desk.refusal(fixings=february, **book)
    march = "".join(f"\n2026-03-{day:02},-0.5%" for day in range(1, 32))
    assert desk.owed(fixings=february + march, **book) == -(28 * 100 - 31 * 50)
