"""What the script of an edition's checklist needs: each point, its control and its wording."""

from collections import Counter
from collections.abc import Iterator

from ..caveat import caveat
from ..suite.cases import Json
from ..suite.manifest import Reading
from .calculator.form import agreement_fields
from .editions import Edition
from .elections import Election

#: A fact of the day that an election's record carries, and that no agreement would state.
_NOT_AGREED = "continuing_for"
_NAME = {"kind": "text", "shown": True}
_BASICS = {
    "kind": "object",
    "label": "The agreement",
    "fields": {
        "parties": {
            "kind": "object",
            "label": "Names",
            "shown": True,
            "fields": {each: _NAME | {"label": f"Party {each}"} for each in "AB"},
        },
        "base_currency": {"kind": "code", "label": "Base Currency", "required": True},
    },
}


def _in_full(field: Json) -> Json:
    """With every detail on show, since here the reader is choosing among them."""
    if "item" in field:
        return field | {"item": _in_full(field["item"])}
    if "fields" not in field:
        return field
    parts = {k: v | {"shown": True} for k, v in field["fields"].items() if k != _NOT_AGREED}
    return field | {"fields": parts}


def _options(edition: Edition, reading: Reading) -> Json:
    drafted = edition.drafting.readings.get(reading.id, {})
    czech = edition.czech.readings.get(reading.id)
    options: Json = {}
    for option in reading.options:
        undrafted = f"{reading.question} {option.meaning} ●"
        options[option.id] = {
            "en": drafted[option.id].wording if option.id in drafted else undrafted
        }
        if czech and option.id in czech.options:
            options[option.id]["cs"] = czech.options[option.id].wording
    return options


def _for_transactions(edition: Edition, election: Election) -> Json:
    """Rows of the Transactions concerned, in the lawyer's words, and what is agreed for them."""
    which = "As the draft should describe them: by reference number, by kind, or as all of them."
    fields = {"transactions": _NAME | {"label": "Transactions", "help": which, "wide": True}}
    drafted = edition.drafting.elections.get(election.name)
    if not drafted or "{value}" in str(drafted.wording):
        kind = drafted.value if drafted else "text"
        fields["value"] = {"kind": kind, "label": f"Agreed {kind}", "shown": True}
    item = {"kind": "object", "label": "Term", "fields": fields}
    return {"kind": "list", "label": election.title, "item": item}


def _points(edition: Edition) -> Iterator[Json]:
    fields = agreement_fields(edition)
    for clause, elections, readings in edition.points_to_settle():
        number = clause.number if clause else ""
        for election in elections:
            name = election.name
            entries: Json = {"en": edition.drafting.elections, "cs": edition.czech.elections}
            wording = {key: each[name].wording for key, each in entries.items() if name in each}
            point = {"name": name, "clause": number, "wording": wording}
            if election.declared:
                yield point | {"field": _in_full(fields[name])}
            else:
                field = _for_transactions(edition, election)
                yield point | {"field": field, "for_transactions": True}
        for reading in (each.reading for each in readings):
            yield {"name": reading.id, "clause": number, "options": _options(edition, reading)}


def _usual(edition: Edition) -> Json:
    """The Base Currency and calendars of most of its examples, as something to start from."""
    agreements = [answered.case.params["agreement"] for answered in edition.run]
    usual: Json = {"edition": edition.id}
    for name in ("base_currency", "calendars"):
        stated = [each[name] for each in agreements if each.get(name)]
        counts = Counter(map(str, stated))
        if stated and (name != "calendars" or any(e.name == name for e in edition.elections)):
            usual[name] = max(stated, key=lambda each: counts[str(each)])
    return usual


def checklist_data(edition: Edition) -> Json:
    czech = {"cs": edition.czech.words} if edition.czech.elections or edition.czech.readings else {}
    return {
        "title": edition.manifest.title,
        "caveat": caveat(),
        "basics": _BASICS,
        "start": {"agreement": _usual(edition)},
        "words": {"en": edition.drafting.words} | czech,
        "points": list(_points(edition)),
    }
