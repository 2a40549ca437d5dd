"""An edition's own elections and facts, as `check` and `init` treat them."""

import re
from pathlib import Path

import pytest

from margin_conformance.suite.defaults import if_nothing_is_agreed
from margin_reference.registry import load_edition

CLASS = "class HouseEdition(Edition):\n"
IMPORTS = """
from decimal import Decimal
from margin_reference.model.declaring import declare
from margin_reference.model.transactions import Derivative
from margin_reference.model.values import Positive
"""


def declaring(field, part="Agreement"):
    return CLASS, f"{IMPORTS}class Own({part}):\n    {field}\n{CLASS}    extends = (Own,)\n"


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ('"a fee of {value:euros}"', "has an unknown term euros"),
        ('examples=("lots",)', 'its example "lots" is not a value'),
        ('examples=("0",)', 'its example "0" is not a value'),
        ("examples=(Decimal(5),)", "as the protocol writes them"),
        ('examples=("5")', "its `examples` must be a tuple"),
        ('examples=("5",), questions=("margin_cal",)', "has margin_cal, which is no question"),
        ('examples=("5",), questions=("margin_call")', "its `questions` must be a tuple"),
        ('questions=("margin_call",)', "no `examples`"),
    ],
)
def test_a_faulty_declaration_is_one_line_at_that_field(skeleton, run, arguments, complaint):
    edition = skeleton(declaring(f'fee: Positive | None = declare("Fee", "A fee.", {arguments})'))
    line, summary = run("check", "--edition", edition)[1].splitlines()
    path, number = re.match(r"(\S+):(\d+): the field fee: ", line).groups()
    assert "fee: Positive" in Path(path).read_text().splitlines()[int(number) - 1]
    assert complaint in line
    assert summary == f"{edition}: 1 to mend"


def test_the_name_of_an_existing_field_is_not_taken_over(skeleton, check):
    _, lines = check(skeleton(declaring('rounding: int | None = declare("Digits", "How many.")')))
    assert "the field rounding: marginspec already has a field of that name" in lines[0]


def test_a_fact_that_no_rule_reads_is_found(skeleton, check):
    first = "    Given a derivative worth EUR 500,000 to Party A\n"
    field = 'cleared: bool = declare("Cleared", "Left out.", "it is cleared", default=False)'
    edition = skeleton(
        declaring(field, "Derivative"),
        ('"value", ', '"value", "cleared", '),
        (first, f"{first}    And it is cleared\n"),
    )
    assert check(edition)[1][:-1] == ["no scenario's answer depends on the fact cleared"]


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ('offered("3")', '"3"', "`elections` must be"),
        ("cut_off = time(12)", 'cut_off = "12:00"', "`cut_off` must be"),
        ("readings = {}", "extends = Agreement", "`extends` must be"),
        ("format = 2", "format = 2\ncolour = 1", "colour"),
    ],
)
def test_one_fault_does_not_hide_what_the_class_lacks(skeleton, check, old, new, complaint):
    lacking = ('zone = ZoneInfo("Europe/Brussels")', ""), ('"deadline": "2",', "")
    _, lines = check(skeleton((old, new), *lacking, ('"value", ', '"value", "size", ')))
    for each in (complaint, "needs `zone`", "clause for 'deadline'", "`facts` lists size"):
        assert sum(each in line for line in lines) == 1, lines


def offered_by_init(run, edition, folder):
    assert run("init", edition, str(folder))[0] == 0
    text = (folder / "agreement.toml").read_text()
    return set(re.findall(r"(?m)^(?:# )?\[*(\w+)(?: =|\])", text)), text


def test_init_offers_a_variants_own_election_and_a_statement_has_its_title(variant, run, tmp_path):
    edition = variant("""
        from margin_reference.model.agreement import Agreement
        from margin_reference.rules.contents import amends
        class Own(Agreement):
            from margin_reference.model.declaring import declare as _
            fee: int | None = _("Fee", "A fee.", examples=(5,))
            del _
        extends = (Own,)
        elections = Ema2020.elections | {"fee": amends("2(6)")}
        """)
    _, text = offered_by_init(run, edition, tmp_path / "book")
    (tmp_path / "book/agreement.toml").write_text(text.replace("# fee = 5", "fee = 5"))
    status, output = run("call", str(tmp_path / "book"), "--date", "2026-03-02")
    assert status == 0
    assert re.search(r"Fee +5\n", output)
    assert re.search(r"\nText +House\n", output)


@pytest.mark.parametrize("dropped", ["exposure_threshold", "independent_amounts", "haircut"])
def test_the_sample_of_a_variant_holds_nothing_that_it_dropped(variant, run, tmp_path, dropped):
    edition = variant(f'lacks = Ema2020.lacks | {{"{dropped}"}}')
    assert dropped not in offered_by_init(run, edition, tmp_path / "book")[0]
    status, output = run("call", str(tmp_path / "book"), "--date", "2026-03-02")
    assert status == 0, output


def test_a_variant_does_not_repeat_a_default_that_it_has_changed(variant):
    body = """
        from datetime import time
        from margin_reference.rules.contents import offered
        cut_off, default_spread = time(12, 15), 1
        elections = Ema2020.elections | {"cash_interest": offered("2(4)", "The rate plus one")}
        def default_payment_date(self, facts, day): return day
        def minimum(self, agreement, caller): return 1000
        """
    house, parent = load_edition(variant(body)), load_edition("ema-2020")
    for election, before, after in (
        ("notification_time", "12:00 Brussels time", "12:15 Brussels time"),
        ("interest_dates", "The second Business Day of the next month", "As clause 2(4) provides"),
        ("minimum_transfer_amount", "Zero", "As clause 2(6) provides"),
        ("cash_interest", "The Interest Reference Rate", "The rate plus one"),
        ("exposure_threshold", "Zero", "Zero"),
    ):
        assert [if_nothing_is_agreed(e, election) for e in (parent, house)] == [before, after]
