"""Right answers, from a system that declines any question with a trace of what it cannot do."""

import json
import re

from margin_conformance.adapters.in_process import InProcess
from margin_conformance.mistakes.catalogue import BY_ID, ask_variant
from margin_reference import Unsupported
from margin_reference.model.protocol import QUESTIONS


def foreign(profile, question, params):
    """Worked out on the text of the request, and not as the harness does."""
    text, agreement = json.dumps(params), params["agreement"]
    held = json.dumps([params.get(n) for n in ("margin", "delivery", "replacement", "item")])
    stated = {
        "transaction_types": re.findall(r'"type": "(\w+)"', text),
        "currencies": set(re.findall(r'"([A-Z]{3})"', text)) - {"OAT"},
        "calendars": agreement.get("calendars", []),
        "margin_types": ["cash"] * ('"amount"' in held or '"eligible_cash"' in text)
        + ["securities"] * ('"quantity"' in held or '"eligible_securities"' in text),
        "scopes": [agreement.get("scope", "by_type")] * (question == "margin_call"),
    }
    found = [
        each
        for key in stated.keys() & profile.keys()
        for each in set(stated[key]) - set(profile[key])
    ]
    groups = {"repo": "repos", "securities_loan": "securities_loans", "derivative": "derivatives"}
    for kind in groups.keys() - set(profile.get("transaction_types", groups)):
        found += [kind] * (f'"{groups[kind]}"' in text)
    found += [name for name in profile.get("without", ()) if f'"{name}":' in text]
    if (profile.get("transaction_types"), profile.get("margin_types")) == (
        ["derivative"],
        ["cash"],
    ):
        found += ["prices"] * ("prices" in params)
    return found


def answering(
    profile, edition="ema-2020", questions=QUESTIONS, mistakes=(), readings=None, change=None
):
    """`change` may alter each question before it is answered."""

    def answer(question, params):
        if question == "describe":
            about = {"name": "Narrow", "version": "1", "protocol": 1, "editions": [edition]}
            return about | {"questions": list(questions), "profile": profile}
        if found := foreign(profile or {}, question, params):
            raise Unsupported(f"no place for {found[0]}")
        params = json.loads(json.dumps(params))
        params = (change and change(question, params)) or params
        made = [BY_ID[each] for each in mistakes]
        result = ask_variant(made, question, params, readings).to_json(working=False)
        if (profile or {}).get("transfers_only") and question == "margin_call":
            calls = [each for each in result["groups"] if each["transfer"]]
            return {
                "groups": [{name: each[name] for name in ("group", "transfer")} for each in calls]
            }
        return result

    return answer


def narrow(*arguments, **options):
    return InProcess(answering(*arguments, **options))
