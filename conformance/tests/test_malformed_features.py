"""Whatever is written in a feature file, the result is cases or a named defect."""

import re
from contextlib import suppress
from random import Random

import pytest

from margin_conformance.errors import CannotRun
from margin_conformance.generated.gherkin import as_feature
from margin_conformance.generated.questions import fresh_cases
from margin_conformance.suite.cases import Step
from margin_conformance.suite.loader import BrokenSuite, load_feature
from margin_conformance.suite.phrasebook import PHRASES, Draft, StepError

EDITIONS = ["ema-2020", "cba-margin", "cba-vm"]
ODD_WORDS = [
    *("", "0", "00", "-1", "31", "99", "0000", "0001", "9999", "1,00", "9" * 5000, "٣", "NaN"),
    *("24:00", "23:59:60", "UTC+24:00", "UTC+00:99", "UTC-23:59", "February", "XXX", "EUR", "C"),
    *('""', '"', '"a, b and c"', '" of "', '"x on y"', "<case>", "|", "\\", "\0", "\u2028", "\r"),
]
ODD_LINES = [
    *('"""', "```", "| a | b |", "| date | rate |", "| 31 June 2026 | x |", "|", "||", "@", "@id:"),
    *("@a b", "@reading:none", "@reading:delivery-measure", "@edition:none", "# language: xx"),
    *("Examples:", "Examples:\n| case |", "Examples:\n| case |\n| a |", "Rule: r", "Feature: f"),
    *("Background:", "Scenario:", "@id:x\nScenario Outline: o", "* an agreement in EUR", "But"),
    "And the reference rate was fixed as follows:",
    "And the reference rate was fixed as follows:\n| date | rate |\n| 2 March 2026 | 1 |",
    "Then no answer can be given",
    'Then on the "x" reading, no Margin is due',
]


def mangled(text, random, pool):
    lines = text.splitlines()
    for _ in range(random.randint(1, 3)):
        place = random.randrange(len(lines))
        match random.randrange(6):
            case 0:
                del lines[place]
            case 1:
                lines.insert(place, lines.pop(random.randrange(len(lines))))
            case 2:
                lines.insert(place, random.choice(ODD_LINES))
            case 3:
                lines.insert(place, random.choice(pool))
            case _:
                words = lines[place].split(" ")
                values = [n for n, word in enumerate(words) if re.search('[0-9A-Z"]', word)]
                words[random.choice(values or [0])] = random.choice(ODD_WORDS)
                lines[place] = " ".join(words)
    return "\n".join(lines)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_mangled_file_is_read_or_refused_by_name(edition, tmp_path):
    random, path, refused = Random(edition), tmp_path / "mangled.feature", 0
    texts = [as_feature(case, {}) for case in fresh_cases(edition, 1, 30)]
    pool = [f"{kind} {phrase.example}" for kind in PHRASES for phrase in PHRASES[kind]]
    for _ in range(300):
        path.write_text(mangled(random.choice(texts), random, pool), encoding="utf-8")
        try:
            assert load_feature(path)
        except BrokenSuite as broken:
            refused += 1
            assert all(each.path == path and each.line and each.message for each in broken.defects)
        except CannotRun as error:
            assert "there is no edition" in str(error)
    assert 150 < refused < 300


def test_phrases_in_any_order_give_a_question_or_a_step_error():
    random, asked = Random(1), 0
    for _ in range(1500):
        draft = Draft("cba-margin", random.choice(["by_type", "all", "each", "named"]))
        kinds = ["Given"] * random.randint(0, 12) + ["When"] + ["Then"] * 12
        steps = [(kind, random.choice(PHRASES[kind]).example) for kind in kinds]
        for kind, text in [("Given", "an agreement in EUR")] * (random.random() < 0.9) + steps:
            with suppress(StepError):
                draft.take(Step(kind, kind, text, 1))
        with suppress(StepError):
            asked += len(draft.finish())
    assert asked > 20


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"", "has no Feature"),
        (b"\xff\xfe\0", "cannot be read as UTF-8"),
        (b"Given an agreement in EUR", "is not Gherkin"),
        (b"# language: xx\nFeature: f", "is not Gherkin"),
        (b"@a b\nFeature: f", "is not Gherkin"),
        (b"Feature: f", "needs exactly one @clause: tag"),
        (b"@edition:ema-2020 @clause:1\nFeature: f", "has no scenario"),
        (
            b"@edition:ema-2020 @clause:1\nFeature: f\n@id:x\nScenario: s\n"
            b"Given an agreement in XYZ\nWhen margin is calculated\nThen no Margin is due",
            "XYZ is not an ISO 4217 currency",
        ),
    ],
)
def test_what_is_no_feature_is_named(content, complaint, tmp_path):
    (tmp_path / "bad.feature").write_bytes(content)
    with pytest.raises(BrokenSuite, match=rf"bad\.feature:\d+: .*{complaint}"):
        load_feature(tmp_path / "bad.feature")
