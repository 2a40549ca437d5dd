"""A profile, and what it leaves untested, in words."""

from collections.abc import Iterator, Sequence

from margin_reference.model.protocol import QUESTIONS

from ..suite.cases import Json
from .editions import EditionRecord
from .model import Report

_WORDS = {
    "repo": "repos",
    "securities_loan": "securities loans",
    "derivative": "derivatives",
    "deposit": "deposits and loans",
    "by_type": "by type",
    "all": "all together",
    "each": "one by one",
    "named": "in named groups",
    "margin_call": "margin calls",
    "transfer_deadline": "transfer deadlines",
    "two_agents": "two agents' figures",
    "check_transfer": "checks of a delivery",
    "margin_return": "returns of Margin",
    "dispute": "disputes",
    "independent_amount": "Independent Amounts",
}


def _listed(names: Sequence[str], last: str = "and", *, plain: bool = True) -> str:
    words = [_WORDS.get(n, n.replace("_", " ")) if plain else n for n in dict.fromkeys(names)]
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _range(profile: Json) -> str:
    """What follows "for" in a headline."""
    types, margin = profile.get("transaction_types"), profile.get("margin_types")
    text = _listed(types) if types else "any Transactions" if margin else ""
    text += f" with {_listed(margin)} Margin" if margin else ""
    further = [
        f"{lead} {_listed(profile[key], last, plain=key == 'scopes')}{tail}"
        for key, lead, last, tail in (
            ("currencies", "in", "and", ""),
            ("scopes", "margined", "or", ""),
            ("calendars", "on the calendar of", "or", ""),
            ("without", "without", "or", ""),
        )
        if profile.get(key)
    ]
    further += ["giving transfers but no exposures"] * bool(profile.get("transfers_only"))
    return ", ".join([text or "any Transactions", *further] if text or further else [])


def within(report: Report) -> str:
    """The bounds of a verdict, as the words that follow the edition's name."""
    selection, profile = report.selection, report.selection.profile or {}
    parts = [f"for {text}"] if (text := _range(profile)) else []
    if selection.agreement is not None:
        parts.append(f"on the agreement {selection.agreement_name}".strip())
    text = (", " if "," in text else " ").join(parts)
    left = {name for each in report.editions if each.untested for name in each.untested.questions}
    asked = {case.question for case in report.cases} - left
    if len(left) >= len(asked) > 0:
        only = f"{_listed([each for each in QUESTIONS if each in asked])} only"
        text += f": {only}" if text else f"for {only}"
    elif left:
        text += f"{',' * bool(text)} except for {_listed([q for q in QUESTIONS if q in left])}"
    text = text.strip()
    text = text or "for any Transactions and Margin"
    return text + " (the short set, keyed by hand)" * (selection.short is not None)


def notes(report: Report) -> Iterator[str]:
    selection, own = report.selection, report.system.profile
    if own is not None and report.export and not selection.profile_from:
        yield (
            "The system claims a profile, but these questions were exported without it. "
            "For a verdict within it, export again with --profile."
        )
    if not selection.bounded:
        return
    source = {"bank": "the bank's profile", "system": "the system's own profile", None: ""}
    if report.verdict != "conformant_in_profile" and report.cases:
        yield f"The system was tested {within(report)}."
    if selection.profile_from:
        yield f"Only cases inside {source[selection.profile_from]} were asked."
    stated = {n: each for n, each in (selection.profile or {}).items() if n != "questions"}
    if selection.profile_from == "bank" and own is not None and own != stated:
        yield f"The system's own claim, for {_range(own) or 'everything'}, was set aside."
    if selection.short is not None:
        yield (
            f"This was the short set: {len(selection.short)} small cases, keyed by hand. It has no "
            "large books, and few of the calendars' days."
        )
        if selection.seed_on_trust:
            yield "The workbook itself named its cases. They were not checked with --questions."
    for edition in report.editions:
        if edition.untested and edition.untested.elections:
            yield (
                "Some of the agreement lies outside the profile, and was neither sent nor tested: "
                f"{', '.join(edition.untested.elections)}."
            )
        if unshown := [r.id for r in edition.readings if r.demanded and len(r.fits) > 1]:
            yield f"No case that was asked shows the option demanded of {', '.join(unshown)}."


def untested(edition: EditionRecord, *, details: bool) -> Iterator[tuple[str, list[str]]]:
    """Each heading for the terminal, with its entries."""
    if left := edition.untested:
        limbs = [f"{each.clause} {each.text}" if details else each.clause for each in left.limbs]
        listed = {
            "Questions not asked": left.questions,
            "Clauses not tested": [f"{each.clause} {each.text}" for each in left.clauses],
            "Limbs of other clauses not tested": list(dict.fromkeys(limbs)),
            "Known mistakes not tested": [each.id for each in left.mistakes],
        }
        yield from ((heading, entries) for heading, entries in listed.items() if entries)
