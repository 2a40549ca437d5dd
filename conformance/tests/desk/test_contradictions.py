"""Files that are each well formed, and that cannot all be what they seem."""

from datetime import date, datetime, timedelta
from pathlib import Path

import pytest

from margin_conformance import api
from margin_conformance.cli.call import _instant
from margin_conformance.errors import CannotRun

HEADER = "id,type,currency,value\n"
SWAP = HEADER + "D1,derivative,EUR,1000"
CASH = "id,held_by,group,currency,amount\nM1,A,derivatives,EUR,"
BALANCE = "from,held_by,amount\n2026-01-30,A,36000"


def bond(held, listed="Bund 2031", price="100", per=100, quantity=400):
    return {
        "positions": SWAP,
        "margin": f"id,held_by,group,security,quantity\nM1,A,derivatives,{held},{quantity}",
        "prices": f"security,price,currency,per\n{held},{price},EUR,{per}",
        "more": f'eligible_securities = [{{ security = "{listed}" }}]',
    }


def fixings(rate):
    days = (date(2026, 1, 30) + timedelta(number) for number in range(30))
    return "date,rate\n" + "\n".join(f"{day},{rate(n)}" for n, day in enumerate(days))


def foreign(code, rate):
    return {"positions": SWAP.replace("EUR", code), "rates": f"currency,rate\n{code},{rate}"}


def mapped(table, columns, text, **book):
    mapping = (
        f'format = 1\nconventions.signs-from = "A"\n[{table}]\nfile = "x.csv"\n'
        f"columns = {{ {columns} }}"
    )
    return book | {"files": {"mapping.toml": mapping, "x.csv": text}}


LOAN = "id,type,borrower,security,quantity\nL1,securities_loan,B,X,10"
#: A book, what its refusal says, the check that it names, and what moves to A once confirmed.
DOUBTED = [
    ({"positions": HEADER, "margin": CASH + "500"}, "probably incomplete", "empty", -500),
    (bond("Bnud 2031"), "probably 'Bund 2031'", "names", 1000),
    (bond("Bund 31"), "probably 'Bund 2031'", "names", 1000),
    (bond("DE0001102580"), "probably 'Bund 2031'", "names", 1000),
    (bond("Bund 2031", "DE0001102580"), "probably 'DE0001102580'", "names", 1000),
    (bond("DE0001102850", "DE0001102580"), "probably 'DE0001102580'", "names", 1000),
    (bond("Bund 2031", price="2.50"), "a yield", "price", 990),
    (bond("Bund 2031", price="1000"), "one whole bond", "price", -3000),
    (bond("Bund 2031", per=1, quantity=10**6), "probably 100", "price", 1000 - 10**8),
    (
        {"positions": SWAP.replace("1000", "-1000"), "margin": CASH + "980"},
        "positions.signs-from=B",
        "signs",
        -1980,
    ),
    ({"positions": "Positive = in favour of Beta Fund\n" + SWAP}, "signs-from=B", "signs", 1000),
    ({"positions": "Aus Sicht von Beta Fund\n" + SWAP}, "signs-from=B", "signs", 1000),
    (
        {"positions": HEADER + "Beta,derivative,EUR,9\nD1,derivative,EUR,4\nD2,derivative,EUR,5"},
        "looks like a total",
        "total",
        18,
    ),
    (
        {
            "positions": "id,type,borrower,security,quantity,margin_ratio,initial_market_value\n"
            "L1,securities_loan,B,X,10,100%,45",
            "prices": "security,price,currency\nX,450,EUR",
        },
        "100 times their opening value",
        "cover",
        4500,
    ),
    (
        {
            "positions": "id,type,seller,security,quantity,currency,repurchase_price,haircut\n"
            "R1,repo,B,X,1000,EUR,4200,100%",
            "prices": "security,price,currency,per\nX,100,EUR,100",
        },
        "check the currency",
        "cover",
        3200,
    ),
    (
        {"positions": HEADER + "D1,derivative,EUR,0\nD2,derivative,EUR,0", "margin": CASH + "5"},
        "valuation probably failed",
        "empty",
        -5,
    ),
    (
        {"positions": LOAN, "prices": "Clean prices\nsecurity,price,currency\nX,98,EUR"},
        "includes the accrued coupon",
        "heading",
        980,
    ),
    (
        mapped("prices", 'price = "CleanPx"', "security,CleanPx,currency\nX,9,EUR", positions=LOAN),
        "includes the accrued coupon",
        "heading",
        90,
    ),
    (
        {"base": "GBP", "positions": LOAN, "prices": "In pence\nsecurity,price,currency\nX,45,GBP"},
        "write it as GBX",
        "heading",
        450,
    ),
    (
        mapped(
            "positions",
            'value = "MTM (base)"',
            "type,currency,MTM (base)\nderivative,USD,1000",
            rates="currency,rate\nUSD,0.8",
        ),
        "converted again",
        "heading",
        800,
    ),
    (
        mapped(
            "margin",
            'amount = "Posted"',
            "group,currency,Posted\nderivatives,EUR,300",
            positions=SWAP,
        ),
        "Margin that was given",
        "heading",
        700,
    ),
    (
        mapped(
            "positions",
            'quantity = "Market value"',
            LOAN.replace("quantity", "Market value"),
            prices="security,price,currency\nX,9,EUR",
        ),
        "map the nominal amount",
        "heading",
        90,
    ),
    (foreign("USD", "1.04"), "EUR 1 = USD 1.04", "rate", 1040),
    (foreign("CHF", "0.97"), "EUR 1 = CHF 0.97", "rate", 970),
    (
        {"positions": SWAP, "more": "minimum_transfer_amount = { A = 0.25, B = 0 }"},
        "means 250,000",
        "limit",
        1000,
    ),
    (
        {"positions": SWAP, "files": {"export2.csv": CASH + "400"}},
        "headings suggest margin",
        "unread-files",
        1000,
    ),
    (
        {"files": {"mtm_20260213.csv": SWAP}, "arguments": {"positions": "mtm_20260213.csv"}},
        "an old file",
        "date",
        1000,
    ),
    (
        {"positions": SWAP, "arguments": {"received_at": datetime(2026, 2, 3, 10)}},
        "before the Valuation Date",
        "date",
        1000,
    ),
    (  # 27 days at 2.00 a day, less one
        {"balances": BALANCE, "fixings": fixings(lambda n: "-2.00" if n == 29 else "2.00")},
        "a sign is probably wrong",
        "fixing",
        -52,
    ),
    (
        {"balances": BALANCE, "fixings": fixings(lambda n: f"1.{n * 123:08}")},
        "probably an index",
        "fixing",
        -28,
    ),
]


@pytest.mark.parametrize(("book", "cause", "check", "owed"), DOUBTED)
def test_it_is_refused_until_it_is_confirmed(desk, book, cause, check, owed):
    said = desk.refusal(**book)
    assert cause in said and said.endswith(f"--confirm {check}")
    assert desk.owed(**book, options={"confirm": [check]}) == owed


@pytest.mark.parametrize(
    ("book", "owed"),
    [
        ({"positions": HEADER}, 0),
        (bond("Bund 2033"), 1000),
        (bond("US0378331005", "DE0001102580"), 1000),
        ({"positions": SWAP.replace("1000", "-1000"), "margin": CASH + "400"}, -1400),
        ({"positions": SWAP, "margin": CASH + "980"}, 20),
        ({"positions": "Positive = in favour of Alpha Bank, against Beta Fund\n" + SWAP}, 1000),
        ({"positions": "Positive: ours. Negative: in favour of Beta Fund\n" + SWAP}, 1000),
        ({"positions": "id,type,currency,value,Note\nD1,derivative,EUR,7,not cancelled"}, 7),
        ({"positions": SWAP, "files": {"cash.csv": BALANCE}}, 1000),
        ({"files": {"m20260303.csv": SWAP}, "arguments": {"positions": "m20260303.csv"}}, 1000),
        (foreign("USD", "0.98"), 980),
        (foreign("USD", "0.80") | {"rates": "pair,rate\nEURUSD Curncy,1.25"}, 800),
    ],
)
def test_its_sound_neighbour_is_read(desk, book, owed):
    assert desk.owed(**book) == owed


def test_the_mapping_that_is_offered_gives_posted_margin_to_the_other_party(desk):
    book = mapped("margin", 'amount = "Posted"', "group,currency,Posted\nderivatives,EUR,300")
    book["files"]["mapping.toml"] += '\nfixed.held_by = "them"'
    assert desk.owed(positions=SWAP, **book) == 1300


def test_the_option_that_is_offered_turns_the_signs(desk):
    book = {"positions": SWAP.replace("1000", "-1000"), "margin": CASH + "980"}
    assert desk.owed(**book, options={"conventions": {"positions.signs-from": "B"}}) == 20


@pytest.mark.parametrize(
    ("book", "cause"),
    [
        ({"positions": "id,type,currency,value,Note\nD1,derivative,EUR,7,Cancelled"}, "Cancelled"),
        ({"positions": LOAN, "prices": "security,price,currency,Type\nX,9,EUR,Clean"}, "'Clean'"),
        (
            {
                "positions": "id,counterparty,type,currency,value\n"
                "D1,Beta Fund,derivative,EUR,7\nD2,Lyra Insurance,derivative,EUR,9",
                "margin": "id,held_by,group,currency,amount,Note\nM,A,derivatives,EUR,9,from Lyra",
            },
            "'from Lyra'",
        ),
        ({"positions": "id,type,currency,value,as_of\nD1,derivative,EUR,7,46083"}, "2026-03-02"),
        ({"positions": SWAP, "more": 'notification_time = "1:00"'}, "probably means 13:00"),
    ],
)
def test_it_is_refused(desk, book, cause):
    assert cause in desk.refusal(**book)


def test_a_time_in_the_afternoon():
    hours = [_instant(each, "2026-03-02").hour for each in ("3:30pm", "12 PM", "03:30", "9:15")]
    assert hours == [15, 12, 3, 9]
    with pytest.raises(CannotRun, match="probably means 15:30"):
        _instant("3:30", "2026-03-02")


def test_a_deadline_on_which_euros_do_not_settle_has_a_warning(desk):
    desk.write(positions=SWAP)
    agreement = Path("agreement.toml")
    agreement.write_text(agreement.read_text().replace("TARGET", "FR"))
    early, late = (
        api.call(".", valuation_date=date(2026, 4, 2), received_at=datetime(2026, 4, 2, hour))
        for hour in (9, 15)
    )
    assert early.calendar_warning is None
    assert "2026-04-03, when TARGET is closed" in late.calendar_warning


@pytest.mark.parametrize(("edition", "owed"), [("ema-2020", 1000), ("cba-margin", 700)])
def test_it_says_where_a_pending_call_is_not_deducted(desk, edition, owed):
    book = {"positions": SWAP, "pending_calls": "group,called_by,amount\nderivatives,A,300"}
    assert desk.owed(edition=edition, **book) == owed
    notes = " ".join(desk.statement(edition=edition, **book).warnings)
    assert ("does not deduct" in notes) == (owed == 1000)


@pytest.mark.parametrize("balances", [None, "", "Tag,Saldo\n2026-01-30,5"])
def test_interest_without_balances_that_can_be_read(desk, balances):
    desk.write(**({} if balances is None else {"balances": balances}))
    with pytest.raises(api.BadFiles, match="balances"):
        api.interest(".", month="2026-02", day_count="ACT/360")
