"""A written case, put to an edition's own rules."""

from margin_reference import Refusal, Unsupported, ask
from margin_reference.rules.annex import Annex

from ..compare import differences, read_result
from .cases import REFUSAL, Case, Json


def contradiction(case: Case, rules: Annex, params: Json | None = None) -> str | None:
    """How the rules depart from what the case expects, on any option. A rule may raise."""
    params = params or case.params
    for option, expected in case.expected.items():
        asked, on = params, ""
        if case.reading:
            asked = params | {
                "agreement": params["agreement"] | {"readings": {case.reading: option}}
            }
            on = f"on {case.reading}={option}, "
        try:
            result = ask(case.question, asked, rules).to_json(working=False)
        except Unsupported:
            return f"they do not answer {case.question}"
        except Refusal as refusal:
            if expected == REFUSAL:
                continue
            return f"{on}they refuse the facts: {refusal}"
        if expected == REFUSAL:
            return f"{on}they give an answer, and it expects none"
        found = differences(expected, read_result(case.question, result), case.currency)
        if found:
            field, wanted, given = next((d for d in found if "transfer" in d.field), found[0])
            return f"{on}for {field} it expects {wanted}, and they give {given}"
    return None
