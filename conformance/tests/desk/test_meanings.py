"""Well-formed figures that mean something else at a desk."""

from decimal import Decimal

import pytest

SWAP = "id,type,currency,value\nD1,derivative,EUR,1000"
PAR = "security,price,currency,per\nX,100,EUR,100"
HELD = "id,held_by,group,currency,amount\nM1,A,derivatives,EUR,400\nM2,A,derivatives,EUR,100\n"


def repo(figure="98%", column="haircut", quantity=1000):
    header = f"id,type,seller,security,quantity,currency,repurchase_price,{column}"
    return f"{header}\nR1,repo,B,X,{quantity},EUR,1000,{figure}"


def loan(quantity=100):
    return f"id,type,borrower,security,quantity\nL1,securities_loan,B,X,{quantity}"


def swap(heading, *cells):
    rows = (f"D{n},derivative,EUR,1000,{cell}" for n, cell in enumerate(cells))
    return "\n".join([f"id,type,currency,value,{heading}", *rows])


#: A book, what its refusal says, the options that it names, and what then moves to A.
REFUSED = [
    (
        {"positions": swap("Book", "CSA-BETA", "CSA-LYRA")},
        "could change the result",
        {"ignore_columns": ["Book"]},
        2000,
    ),
    (
        {"positions": SWAP + "\nD2,derivative,EUR,5\n,,,1005"},
        "looks like a total",
        {"conventions": {"totals": "leave-out"}},
        1005,
    ),
    (
        {"positions": repo("2%"), "prices": PAR},
        "probably means 98%",
        {"conventions": {"haircut": "discount"}},
        20,
    ),
    (
        {"positions": repo("0%"), "prices": PAR},
        "probably means 100%",
        {"confirm": ["haircut"]},
        1000,
    ),
    (
        {"positions": repo("102%"), "prices": PAR},
        "column margin_ratio",
        {"confirm": ["haircut"]},
        -20,
    ),
    (
        {"positions": repo("2%"), "prices": PAR, "edition": "cba-margin"},
        "probably means 102%",
        {"conventions": {"haircut": "add-on"}},
        20,
    ),
    (
        {"positions": repo("98%"), "prices": PAR, "edition": "cba-margin"},
        "probably means 102%",
        {"confirm": ["haircut"]},
        -20,
    ),
    (
        {"positions": repo("5%", "margin_ratio"), "prices": PAR},
        "probably means 105%",
        {"conventions": {"margin-ratio": "add-on"}},
        50,
    ),
    (
        {"positions": repo("0.98"), "prices": PAR},
        "could be 0.98% or 98%",
        {"conventions": {"positions.percentages": "fraction"}},
        20,
    ),
    (
        {"positions": repo(), "prices": "security,price,currency\nX,100,EUR"},
        "about 100 times",
        {"conventions": {"prices": "per-100"}},
        20,
    ),
    (
        {"positions": repo(quantity=1), "prices": PAR},
        "1/1,000 of the cash",
        {"confirm": ["cover"]},
        Decimal("999.02"),
    ),
    (
        {"positions": loan(1_000_000), "prices": "security,price,currency\nX,99,EUR"},
        "may be a bond",
        {"conventions": {"prices": "per-100"}},
        990_000,
    ),
    (
        {"positions": loan(), "prices": "security,price,currency\nX,0,EUR"},
        "price of 0",
        {"confirm": ["price"]},
        0,
    ),
    (
        {"positions": loan(), "prices": "security,price,currency,per\nX,0.99,EUR,100"},
        "probably 99",
        {"confirm": ["price"]},
        Decimal("0.99"),
    ),
    (
        {"positions": loan(), "prices": "security,clean price,currency,per\nX,98,EUR,100"},
        "no accrued coupon",
        {"confirm": ["clean-price"]},
        98,
    ),
    (
        {"positions": loan(), "prices": "security,price,accrued,currency,per\nX,98,200,EUR,100"},
        "a sum of money",
        {"conventions": {}, "confirm": ["accrued"]},
        298,
    ),
    (
        {"positions": loan(), "prices": "security,price,currency,date\nX,5,EUR,2026-02-20"},
        "latest is of 2026-02-20",
        {"confirm": ["date"]},
        500,
    ),
    (
        {"positions": SWAP, "margin": HELD + "Grand total,,,,500"},
        "looks like a total",
        {"conventions": {"totals": "leave-out"}},
        500,
    ),
    (
        {"positions": SWAP, "margin": HELD + ",,Celkem,EUR,500"},
        "looks like a total",
        {"conventions": {"totals": "leave-out"}},
        500,
    ),
    (
        {"positions": SWAP, "margin": HELD + "Net,A,derivatives,EUR,500"},
        "looks like a total",
        {"conventions": {"totals": "leave-out"}},
        500,
    ),
    (
        {"positions": "Amounts in EUR thousands\n" + SWAP},
        "in thousands",
        {"conventions": {"positions.amounts": "thousands"}},
        1_000_000,
    ),
    ({"positions": "COB 20/02/2026\n" + SWAP}, "is as of 20/02/2026", {"confirm": ["date"]}, 1000),
    (
        {"positions": swap("As of", "2026-01-30")},
        "is as of 2026-01-30",
        {"confirm": ["date"]},
        1000,
    ),
    (
        {"positions": swap("Counterparty", "Alpha Bank")},
        "from the side of Beta Fund",
        {"conventions": {"signs-from": "B"}},
        -1000,
    ),
    (
        {"positions": swap("Cpty", "Beta Fund", "Beta Fund SICAV")},
        "looks like Beta Fund",
        {"counterparties": ["Beta Fund SICAV"]},
        2000,
    ),
    (
        {"positions": swap("Cpty", "CP1", "CP2")},
        "has no row of",
        {"counterparties": ["CP2"]},
        1000,
    ),
    (
        {"positions": swap("Status", "Live", "Cancelled")},
        "holds 'Cancelled'",
        {"ignore_columns": ["Status"]},
        2000,
    ),
    (
        {"positions": swap("Maturity", "2026-02-27")},
        "may have ended",
        {"ignore_columns": ["Maturity"]},
        1000,
    ),
    (
        {"positions": swap("Netting set", "N1", "N2")},
        "could change the result",
        {"ignore_columns": ["Netting set"]},
        2000,
    ),
    (
        {"positions": swap("Pay/Rec", "Pay")},
        "could change the result",
        {"ignore_columns": ["Pay/Rec"]},
        1000,
    ),
    (
        {"positions": SWAP, "collateral": HELD},
        "suggests margin",
        {"confirm": ["unread-files"]},
        1000,
    ),
    (
        {"positions": "id,type,currency,value\nD1,derivative,EUR,250.000"},
        "could be 250 or 250000",
        {"decimal": {"positions": "comma"}},
        250_000,
    ),
    (
        {
            "positions": SWAP,
            "more": (
                'group_limits = [{group = "Derivatives", called_by = "A", threshold ='
                ' "1.500"}]\ncash_interest = { spread = "-0.25%" }'
            ),
        },
        "could be 1.500 or 1500",
        {"decimal": "comma"},
        0,
    ),
    (
        {
            "positions": SWAP,
            "margin": HELD,
            "more": (
                'eligible_by_party = [{given_by = "Beta Fund", currency = "eur",'
                ' valuation_percentage = "2%"}]'
            ),
        },
        "probably means 98%",
        {"confirm": ["valuation-percentage"]},
        990,
    ),
    (
        {"positions": SWAP, "more": 'cash_interest = { spread = "-25%" }'},
        "means -0.25%",
        {"confirm": ["interest-rate"]},
        1000,
    ),
    (
        {
            "positions": SWAP,
            "margin": "id,held_by,group,security,quantity\nM,A,derivatives,X,100",
            "prices": PAR,
            "more": 'eligible_securities = [{security = "x"}]',
        },
        "probably 'x'",
        {"confirm": ["names"]},
        1000,
    ),
]


@pytest.mark.parametrize(("book", "cause", "options", "owed"), REFUSED)
def test_a_refusal_names_the_meaning_and_the_option_that_settles_it(
    desk, book, cause, options, owed
):
    assert cause in desk.refusal(**book)
    assert desk.owed(options=options, **book) == owed


READ = [
    ({"positions": repo(), "prices": "security,Price (%),currency\nX,100,EUR"}, 20),
    ({"positions": repo(), "prices": "security,price,currency\nX,100%,EUR"}, 20),
    (
        {
            "positions": repo(),
            "prices": "security,Clean price,Accrued interest,currency,per\nX,98,2,EUR,100",
        },
        20,
    ),
    (
        {
            "positions": repo(),
            "prices": "security,clean,accrued,dirty,currency,per\nX,98,2,100,EUR,100",
        },
        20,
    ),
    (
        {
            "positions": loan(),
            "prices": "security,price,currency\nX,450,GBp",
            "rates": "currency,rate\nGBP,1.2",
        },
        540,
    ),
    (
        {
            "positions": loan(),
            "prices": "security,price,currency\nX,450p,GBP",
            "rates": "currency,rate\nGBP,1.2",
        },
        540,
    ),
    (
        {
            "positions": loan(),
            "prices": "security,price,currency\nX,4.5,gbp",
            "rates": "currency,rate\nGBP,1.2",
        },
        540,
    ),
    (
        {
            "positions": loan(),
            "prices": "security,price,currency\nX,450,GBX",
            "rates": "currency,rate\nGBX,0.012",
        },
        540,
    ),
    (
        {
            "positions": loan(),
            "prices": (
                "date,security,price,currency\n2026-03-03,X,7,EUR\n2026-03-02"
                " 17:30,X,6,EUR\n2026-02-27,X,#N/A,EUR"
            ),
        },
        600,
    ),
    (
        {
            "positions": (
                swap("Counterparty", "BETA FUND", "Lyra", "Total SA") + "\nD9,swap,?,#N/A,Lyra"
            )
        },
        1000,
    ),
    ({"positions": swap("COB", "2026-03-02") + "\nD0,derivative,EUR,7,2026-02-27"}, 1000),
    ({"positions": swap("Trader,Status,Maturity,Notional,Fee", "Ann,Live,2030-01-01,5,0")}, 1000),
    ({"positions": SWAP + "\nTotal return swap,derivative,EUR,7"}, 1007),
    (
        {
            "positions": (
                "id;type;currency;value\nD1;derivative;EUR;1 000,50"
                " €\nD2;derivative;EUR;(€0,50)\nD3;derivative;EUR;EUR -100\nD4;derivative;EUR;10,-"
            )
        },
        910,
    ),
    (
        {
            "positions": "id;type;currency;value\nD1;derivative;CZK;1 000 Kč".encode("cp1250"),
            "base": "CZK",
        },
        1000,
    ),
    (
        {
            "positions": "id,type,currency,value\nD1,derivative,EUR,50000.000000000116",
            "more": "minimum_transfer_amount = { A = 50_000 }",
        },
        0,
    ),
    ({"positions": SWAP, "more": 'exposure_threshold = { A = "€ 100" }'}, 900),
    (
        {
            "positions": "id;type;currency;value;affected\nD1;derivative;EUR;5;VRAI\nD2;"
            "derivative;EUR;7;non\nD3;derivative;EUR;#N/A;FAUX",
            "edition": "cba-vm",
        },
        5,
    ),
    (
        {
            "positions": "id,type,currency,value,bid,offer,seller,security,quantity,"
            "repurchase_price,haircut,margin_ratio,purchase_price\nD,derivative,EUR,7,0,0,"
            "0,0,0,0.00,0%,0,0\nR,repo,EUR,0,0,0,B,X,1000,1000,0%,102%,0",
            "prices": PAR,
        },
        27,
    ),
    (
        {
            "positions": SWAP,
            "margin": "id,held_by,group,currency,amount,security,quantity\nM,A,derivatives,"
            "EUR,400,,0\nN,A,derivatives,EUR,0,X,100",
            "prices": PAR,
            "more": 'eligible_securities = [{security = "X"}]',
        },
        500,
    ),
]


@pytest.mark.parametrize(("book", "owed"), READ)
def test_what_the_file_settles_is_read(desk, book, owed):
    assert desk.owed(**book) == owed


@pytest.mark.parametrize(
    ("book", "cause"),
    [
        (
            {"positions": "id,type,currency,value\nD1,derivative,EUR,$1000"},
            "written with $, but must be in EUR",
        ),
        (
            {"positions": SWAP, "more": 'minimum_transfer_amount = { A = "USD 500" }'},
            "must be in EUR",
        ),
        (
            {"positions": SWAP, "more": 'minimum_transfer_amount = { "Beta Fund" = 5 }'},
            "write A or B",
        ),
        ({"positions": swap("Counterparty", "Beta Fund", "")}, "is empty"),
        ({"positions": loan(), "prices": PAR + "\nX,99,EUR,100"}, "with other figures"),
        (
            {
                "positions": SWAP,
                "pending_calls": "group,called_by,amount,currency\nderivatives,A,5,USD",
            },
            "must be EUR",
        ),
        (
            {
                "positions": repo("2%"),
                "prices": PAR,
                "edition": "cba-margin",
                "options": {"conventions": {"haircut": "discount"}},
            },
            "haircut=add-on",
        ),
        (
            {
                "balances": "from,held_by,currency,amount\n2026-01-15,A,Kč,5",
                "more": 'cash_interest = { rate = "2%" }',
            },
            "write CZK",
        ),
        (
            {
                "balances": "from,held_by,currency,amount\n2026-01-15,A,HRK,5",
                "more": 'cash_interest = { rate = "2%" }',
            },
            "withdrawn",
        ),
    ],
)
def test_a_contradiction_is_refused(desk, book, cause):
    assert cause in desk.refusal(**book)


def test_the_statement_records_what_was_left_out_confirmed_and_unused(desk):
    found = desk.statement(
        positions=(
            "id,type,counterparty,borrower,security,quantity\n"
            "L,securities_loan,Beta Fund,B,X,5\nK,securities_loan,Lyra,B,Y,5"
        ),
        prices="security,price,currency\nX,0,EUR\nY,#N/A,EUR",
        options={"confirm": ["price"]},
    )
    assert found.warnings[:2] == [
        "1 row of positions.csv left out: other counterparties (Lyra).",
        (
            "Confirmed as it stands: prices.csv, row 2, column price: 'X' has a price of 0, which"
            " makes it worthless."
        ),
    ]
    assert "not used: prices.csv, row 3" in found.warnings[-1]
