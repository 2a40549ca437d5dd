"""Prints what a release with format-1 reports asked and expected.

Run it with that release installed, and not this one: `python record.py > 0.1.0.jsonl`.
"""

import json

from margin_conformance.adapters.answer_file import question_id
from margin_conformance.certification.asking import not_offered
from margin_conformance.suite.cases import CORE_QUESTIONS
from margin_conformance.suite.loader import edition_ids, load_suite


def main() -> None:
    for suite in map(load_suite, edition_ids()):
        readings = {each.id: each.option_ids for each in suite.manifest.readings}
        print(json.dumps({"edition": suite.id, "digest": suite.digest, "readings": readings}))
        for case in suite.cases:
            row = [
                case.id.partition("/")[2],
                case.question,
                question_id(case.question, case.params),
                case.currency,
                not_offered(case, CORE_QUESTIONS) is None,
                case.reading,
                case.expected,
            ]
            print(json.dumps(row, separators=(",", ":")))


if __name__ == "__main__":
    main()
