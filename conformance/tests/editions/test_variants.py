"""A variant states only what differs, and what it inherits has to stay true."""

import pytest

from margin_conformance.suite.lineage import manifest_of
from margin_conformance.suite.loader import load_suite

WITHDRAWN = '[withdrawn]\n"2(6)/equal-to-minimum-for-b" = "Not wanted."\n'
SUMMARY = '[[clauses]]\nnumber = "2(6)"\nsummary = "The house limits."\n'


def clause(edition, number):
    return next(each for each in manifest_of(edition).clauses if each.number == number)


def terms_of(number):
    manifest = manifest_of("ema-2020")
    return [p.id for p in (*manifest.standing_terms, *manifest.open_points) if p.clause == number]


def tags(wanted):
    scenarios = filter(wanted, load_suite("ema-2020").scenarios)
    return {f"{each.clause}/{each.name.partition('/')[0]}" for each in scenarios}


def test_one_field_can_be_restated_alone(variant, check):
    listing = f"""{SUMMARY}
        [[clauses.limbs]]
        id = "excess-only"
        provides = "Only the excess."
        [[readings]]
        id = "ratio-reach"
        options = [{{ id = "both", meaning = "Both legs." }}]
        """
    edition = variant(listing=listing)
    assert check(edition)[0] == 0
    ours, theirs = clause(edition, "2(6)"), clause("ema-2020", "2(6)")
    assert (ours.summary, ours.title) == ("The house limits.", theirs.title)
    assert [(e.id, e.rule) for e in ours.limbs] == [(e.id, e.rule) for e in theirs.limbs]
    assert ours.limbs[1].provides == "Only the excess."
    reading = manifest_of(edition).reading("ratio-reach")
    assert (reading.option_ids, reading.options[1].meaning) == (("price", "both"), "Both legs.")


def test_a_changed_clause_needs_a_new_summary_and_a_look_at_its_terms(variant, check):
    status, lines = check(variant(listing=WITHDRAWN))
    assert status == 1
    assert "the clause 2(6) needs a new `summary`, as the scenario" in lines[1]
    assert lines[0].endswith(", ".join(terms_of("2(6)")))


def test_an_open_point_that_the_parent_has_gained_draws_only_a_warning(variant, check):
    listing = '[[clauses]]\nnumber = "2(2)"\nsummary = "Ours."\nstill_true = ["local-time"]\n'
    gone = "2(2)/open-days"
    status, lines = check(variant(listing=f'[withdrawn]\n"{gone}" = "No."\n{listing}'))
    assert status == 0
    assert any(line.endswith("`still_true`: call-put-off") for line in lines)


def test_the_parents_summary_is_no_new_one(variant, check):
    copied = SUMMARY.replace('"The house limits."', f"'''{clause('ema-2020', '2(6)').summary}'''")
    assert any(
        "needs a new `summary`" in line for line in check(variant("pass", WITHDRAWN + copied))[1]
    )


def test_a_term_can_be_confirmed_restated_or_withdrawn(variant, check):
    listing = f"""{WITHDRAWN}{SUMMARY}still_true = {terms_of("2(6)")[1:]}
        [[standing_terms]]
        id = "{terms_of("2(6)")[0]}"
        text = "The groups share the limits."
        [[standing_terms]]
        id = "like-for-like"
        withdrawn = "The house says otherwise."
        """
    edition = variant(listing=listing)
    assert check(edition)[0] == 0
    terms = {each.id: each.text for each in load_suite(edition).manifest.standing_terms}
    assert terms[terms_of("2(6)")[0]] == "The groups share the limits."
    assert "like-for-like" not in terms


@pytest.mark.parametrize("format", [1, 2])
def test_a_limb_that_withdrawals_leave_untested_fails(variant, check, format):
    gone = tags(lambda scenario: "excess-only" in scenario.limbs)
    listing = "[withdrawn]\n" + "".join(f'"{tag}" = "No."\n' for tag in gone) + SUMMARY
    status, lines = check(variant(listing=listing, format=format))
    assert status == 1
    assert any(line.startswith("the limb excess-only has no scenario") for line in lines)


def test_a_dropped_question_takes_its_scenarios_with_it(variant, check, run):
    body = 'questions = tuple(q for q in Ema2020.questions if q != "dispute")\n'
    edition = variant(body)
    suite = load_suite(edition)
    assert "dispute" not in {case.question for case in suite.cases}
    assert suite.manifest.withdrawn["5/no-quotations"] == f"{edition} has no question dispute."
    status, lines = check(edition)
    assert (status, any("the limb objection has no scenario" in e for e in lines)) == (1, True)

    body += """
elections = {n: p for n, p in Ema2020.elections.items() if p.clause != "5"}
readings = {n: o for n, o in Ema2020.readings.items() if n not in %r}
""" % [each.id for each in manifest_of("ema-2020").readings if each.clause == "5"]
    edition = variant(body, '[[clauses]]\nnumber = "5"\nwithdrawn = "Disputes go to court."')
    assert check(edition)[0] == 0
    manifest = load_suite(edition).manifest
    assert manifest.withdrawn["5/no-quotations"] == "Disputes go to court."
    assert "5" not in {each.clause for each in manifest.standing_terms}
    _, output = run("certify", "--edition", edition, "--seed", "1")
    assert f"{edition} withdraws {len(manifest.withdrawn)} scenarios of ema-2020" in output
    assert output.splitlines()[-1] == f"Conformant to {edition}"


def test_a_dropped_election_takes_its_scenarios_with_it(variant, check):
    body = 'elections = {n: p for n, p in Ema2020.elections.items() if n != "rounding"}'
    lines = check(variant(body))[1]
    assert "the clause 2(6) needs a new `summary`, as the election rounding is dropped" in lines
    edition = variant(body, f"{SUMMARY}still_true = {terms_of('2(6)')}")
    assert check(edition)[0] == 0
    stating = {c.scenario.id for c in load_suite("ema-2020").cases if "rounding" in c.needs}
    assert set(load_suite(edition).manifest.withdrawn) == tags(lambda e: e.id in stating) != set()


def test_rules_that_contradict_an_inherited_scenario_fail_in_either_format(variant, check):
    body = "def exceeds_minimum(self, amount, minimum):\n    return amount >= minimum"
    for format in (1, 2):
        status, lines = check(variant(body, format=format))
        assert status == 1
        assert any("2(6)/equal-to-minimum-for-b" in e and "restate the" in e for e in lines)


@pytest.mark.parametrize(
    ("listing", "complaint"),
    [
        ('[[clauses]]\nnumber = "9"\ntitle = "New"', "clauses.9.summary: is required"),
        ('[[clauses]]\nnumber = "3"\nsumary = "x"', "clauses.3.sumary: is not a known field"),
        ('[[clauses]]\nnumber = "9"\nwithdrawn = "x"', "the parent has no 9 among its clauses"),
        ('[[clauses]]\nnumber = "3"\nwithdrawn = true', "must give the reason"),
        ('[[clauses]]\nnumber = "3"\nstill_true = ["x"]', "has no term or open point x"),
        ('[[clauses]]\ntitle = "No number"\nsummary = "x"', "number: is required"),
        ("clauses = 3", "clauses: "),
    ],
)
def test_a_slip_in_the_listing_is_one_line(variant, check, listing, complaint):
    status, (line, _) = check(variant(listing=listing))
    assert (status, complaint in line) == (1, True), line


def test_a_class_of_another_parent_is_named_as_the_one_cause(install, check):
    code = "from margin_reference.editions.cba_vm import CbaVm\nclass HouseEdition(CbaVm): pass"
    listing = 'format = 2\ntitle = "House"\nbased_on = "ema-2020"\n'
    status, lines = check(install(code, {"edition.toml": listing}))
    assert status == 1
    assert "is based on ema-2020, but HouseEdition does not extend Ema2020" in lines[0]
    assert len(lines) <= 2
