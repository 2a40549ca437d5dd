"""`marginspec check`, on the real editions and on small broken ones."""

import pytest
from typer.testing import CliRunner

from margin_conformance.cli import app
from margin_conformance.suite.loader import edition_ids, read_edition
from margin_conformance.suite.phrasebook import PHRASES
from margin_conformance.suite.phrasebook.phrases import recognise

MANIFEST = """\
format = 1
title = "Tiny"

[[clauses]]
number = "1"
title = "Calls"
summary = "A party may call."
[[clauses.limbs]]
id = "call"
cite = "1"
provides = "The call."
"""
SCENARIO = """
  @id:plain @limb:call
  Scenario: A plain call
    100 is owed.

    Given an agreement in EUR
    And a derivative worth EUR 100 to Party A
    When margin is calculated
    Then Party B must transfer EUR 100 to Party A
"""
FEATURE = "@clause:1\nFeature: Calls\n" + SCENARIO
UNTESTED = '[[clauses.limbs]]\nid = "other"\ncite = "1"\nprovides = "More."\n'


def check(folder, manifest=MANIFEST, feature=FEATURE):
    (folder / "edition.toml").write_text(manifest)
    (folder / "1.feature").write_text(feature)
    return CliRunner().invoke(app, ["check", str(folder)])


@pytest.mark.parametrize("edition", edition_ids())
def test_each_edition_is_whole(edition):
    result = CliRunner().invoke(app, ["check", "--edition", edition])
    assert result.exit_code == 0, result.output


def test_a_limb_needs_a_scenario_or_a_reason(tmp_path):
    result = check(tmp_path, MANIFEST + UNTESTED)
    assert result.exit_code == 1
    assert "edition.toml:13: the limb other has no scenario" in result.output
    assert check(tmp_path, MANIFEST + UNTESTED + 'untestable = "No figure."').exit_code == 0


def test_a_repeated_id_is_named_with_both_places(tmp_path):
    result = check(tmp_path, feature=FEATURE + SCENARIO)
    assert result.exit_code == 1
    assert f"1.feature:14: the id {tmp_path.name}/1/plain is repeated" in result.output
    assert "1.feature:5" in result.output


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("margin is calculated", "margin is guessed", "10: unknown When step: margin is guessed"),
        ("@limb:call", "@limb:cal", "5: edition.toml has no limb cal"),
        ("@id:plain ", "", "5: needs exactly one @id: tag"),
        ("@clause:1", "@clause:9", "5: edition.toml has no clause 9"),
        ("100 is owed.", "", "5: the scenario has no sentence of explanation"),
        ("transfer EUR", "transfer USD", "11: this amount must be in EUR"),
        ("@limb:call", "@limb:call @reading:x", "5: edition.toml has no reading x"),
        (
            "    When",
            "    And the Due Date is Friday 2 March 2026\n    When",
            "10: 2 March 2026 is a Monday",
        ),
        (
            "    When",
            "    And the Due Date is 2 March 2026\n    When",
            "5: no question uses these facts",
        ),
        ("    Then Party B must transfer EUR 100 to Party A", "", "5: each question needs"),
        ("    When", "  nonsense\n    When", "10: is not Gherkin"),
    ],
)
def test_a_defect_is_named_with_its_file_and_line(tmp_path, old, new, complaint):
    result = check(tmp_path, feature=FEATURE.replace(old, new))
    assert result.exit_code == 1
    assert f"1.feature:{complaint}" in result.output


def test_a_damaged_listing_is_named(tmp_path):
    assert "edition.toml:2: is not TOML" in check(tmp_path, "format = 1\ntitle = \n").output
    assert "titel: is not a known field" in check(tmp_path, 'titel = "x"\n' + MANIFEST).output


def test_the_digest_follows_the_text_but_not_its_line_endings(tmp_path):
    def digest(feature):
        check(tmp_path, feature=feature)
        return read_edition("tiny", tmp_path).digest

    assert digest(FEATURE) == digest(FEATURE.replace("\n", "\r\n"))
    assert digest(FEATURE) != digest(FEATURE.replace("100", "200"))


def test_each_phrase_is_reached_by_its_own_example():
    for kind, phrases in PHRASES.items():
        for phrase in phrases:
            assert recognise(kind, phrase.example)[0] is phrase
