"""What a statement says, and in what order."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from zoneinfo import ZoneInfo

from margin_reference.model import answers
from margin_reference.model.answers import Result
from margin_reference.rules.money import creditor

from ..book.margin_book import rules_of
from ..caveat import caveat
from ..compare import Difference
from ..reports import stakes
from .basis import basis, options, outside_title
from .document import Aside, Document, Row, Section, Table, figure
from .elections import elections
from .model import CallContents, Contents, Detail, InterestContents, OtherReading
from .wording import CAPTIONS, COUNTED_AS_NIL, called, due, group_name, named, sentences
from .working import working_tables

# `compare.differences` stops here.
_MOST_DIFFERENCES = 50


def document(statement: Contents, detail: Detail) -> Document:
    particulars = [("Edition", statement.edition), *outside_title(statement.edition)]
    particulars += [(f"Party {party}", name) for party, name in sorted(statement.parties.items())]
    if isinstance(statement, CallContents):
        title, sections = "Margin statement", list(_call(statement))
        particulars += [("Valuation Date", f"{statement.valuation_date:%A %Y-%m-%d}")]
        particulars += [("Base Currency", statement.currency)]
    else:
        assert isinstance(statement, InterestContents)
        title, sections = "Interest statement", [_interest(statement)]
        held = f"{statement.currency} held by {named(statement, statement.held_by)}"
        particulars += [("Month", statement.month), ("Cash Margin", held)]
        particulars += [("Day count", statement.day_count)]
    if notes := [each for each in statement.warnings if not each.startswith(COUNTED_AS_NIL)]:
        sections.append(Section("Please note", [notes], is_warning=True))
    if statement.reconciliation:
        sections.append(_reconciliation(statement))
    if statement.what_if is not None:
        sections.append(_what_if(statement))
    sections.append(elections(statement, detail))
    if detail != "none":
        rounding = "Each line is rounded for display. Totals are of the unrounded figures."
        sections.append(Section("Working", [rounding], leading=_working(statement, detail)))
    return Document(title, particulars, [*sections, basis(statement, detail)], caveat())


def _otherwise(statement: Contents, other: OtherReading) -> str:
    """What another fair reading would give, and how far that is from the statement's figure."""
    if isinstance(other.result, answers.Calls):
        outcome = called(statement, other.result.groups[0].transfer)
    else:
        outcome = "; ".join(sentences(statement, other.result)) or "nothing is due"
    if other.difference:
        gainer = named(statement, creditor(other.difference))
        outcome += (
            f", which is {statement.currency} {figure(abs(other.difference))} better for {gainer}"
        )
    meaning = f" {other.meaning}" if other.meaning else ""
    return (
        f"On another fair reading of {other.cite}: {outcome}.{meaning}"
        f" ({options({other.reading: other.option})})"
    )


def _with_readings(statement: Contents, question: str, said: list[str]) -> list[str]:
    """Each sentence, and beside it any other fair reading."""
    asides: dict[str | None, list[str]] = defaultdict(list)
    for other in statement.other_readings:
        if other.question == question:
            asides[other.group].append(Aside(_otherwise(statement, other)))
    result = statement.answers[question].result
    if isinstance(result, answers.Calls):
        pairs = zip(said, result.groups, strict=True)
        return [
            line for sentence, call in pairs for line in (sentence, *asides.get(call.group, ()))
        ]
    return [*said, *asides[None]]


def _said(statement: Contents, question: str, otherwise: str = "") -> list[str]:
    said = sentences(statement, statement.answers[question].result)
    return _with_readings(statement, question, said or [otherwise])


def _call(statement: CallContents) -> Iterator[Section]:
    rows = [
        Row(
            (
                group_name(statement, each.group),
                figure(each.net_exposure),
                figure(each.adjusted_net_exposure),
                figure(each.transfer.amount) if each.transfer else "nil",
            )
        )
        for each in statement.groups
    ]
    headings = ("Group", "Net Exposure", "Adjusted Net Exposure", "To transfer")
    figures = Table(headings, rows, (1, 2, 3))
    if rules_of(statement.edition).answers("independent_amount"):  # so nothing is adjusted
        rows = [Row((*row.cells[:2], row.cells[3])) for row in rows]
        figures = Table((*headings[:2], headings[3]), rows, (1, 2))
    signs = (
        "A positive exposure means that B owes A. An amount to transfer is the value to deliver "
        "after Valuation Percentages."
    )
    if rows:
        nil = [Aside(each) for each in statement.warnings if each.startswith(COUNTED_AS_NIL)]
        yield Section("Calls", [_said(statement, "margin_call") + nil, figures, signs])
    else:
        yield Section("Calls", ["The book has nothing that this annex covers."])

    if statement.received_at and statement.due_date:
        zone = statement.agreement.get("cut_off", {}).get("zone")
        local = statement.received_at.astimezone(
            ZoneInfo(zone) if zone else rules_of(statement.edition).zone
        )
        deadline = statement.answers["transfer_deadline"].result
        assert isinstance(deadline, answers.Deadline)
        when = f"{local:%A %Y-%m-%d} at {local.time()} {local:%Z}"
        said = f"A call received on {when} is {due(deadline)}."
        asides = _with_readings(statement, "transfer_deadline", [])
        warning = statement.calendar_warning
        yield Section(
            "Deadline", [said, *filter(None, [asides, warning])], is_warning=bool(warning)
        )
    if "independent_amount" in statement.answers:
        apart = "Each is delivered in full, apart from the call and whatever the minimum."
        owed = _said(statement, "independent_amount", "Nothing is still to be delivered")
        yield Section("Independent Amounts", [owed, apart])

    if "margin_return" not in statement.answers:
        return
    returns = Section(
        "Rights to a return", [_said(statement, "margin_return", "None on discharge or as excess")]
    )
    grounds = {each.ground for each in statement.returns}
    if "excess" in grounds:
        returns.blocks.append(
            "A return of excess under 2(7)(b) is an alternative to the ordinary call for that "
            "group. The party may ask for either, and the two are never added."
        )
    if "discharge" in grounds:
        returns.blocks.append(
            "On discharge the Margin itself comes back; the figure is its Market Value. The calls "
            "above still count that Margin as held, so do not add the two."
        )
    yield returns


def _interest(statement: InterestContents) -> Section:
    return Section(
        "Payments", [_said(statement, "interest"), *filter(None, [statement.calendar_warning])]
    )


def _difference(difference: Difference, currency: str) -> Row:
    name = stakes.name_in_words(difference.field)
    sides = (stakes.value_in_words(each, currency) for each in difference[1:])
    size = stakes.largest_in_words(stakes.largest([(difference, currency)]).items())
    return Row((name[:1].upper() + name[1:], *sides, size))


def _reconciliation(statement: Contents) -> Section:
    assert statement.reconciliation
    found = statement.reconciliation
    verdict = {0: "agrees", 1: "DOES NOT AGREE", 3: "has not answered all that is due"}
    section = Section("Reconciliation", [f"{found.system} {verdict[found.exit_status]}."])
    section.is_warning = found.exit_status != 0
    section.blocks.append(
        [
            ": ".join(filter(None, (CAPTIONS[c.question], c.verdict, c.cause)))
            for c in found.comparisons
        ]
    )
    for each in found.comparisons:
        if each.differences:
            rows = [_difference(one, statement.currency) for one in each.differences]
            headings = ("Figure", "Reference", "Other system", "Difference")
            section.blocks.append(Table(headings, rows, (), CAPTIONS[each.question]))
            if len(rows) >= _MOST_DIFFERENCES:
                section.blocks.append("There may be more differences than these.")
        section.blocks += each.diagnosis
        if each.matches:
            section.blocks.append(
                f"Its answer on the {CAPTIONS[each.question].lower()} matches another reading of"
                f" the annex: {options(each.matches)}. If that is what the parties mean, say so"
                " under [readings] in the agreement."
            )
    return section


def _what_if(statement: Contents) -> Section:
    section, alternatives = Section("What if", []), statement.what_if or []
    for each in alternatives:
        if each.obstacles:
            section.blocks += [f"{each.edition} cannot apply:", each.obstacles]
        elif not each.reading:
            changes = list(_changes(statement, each.results)) or ["Nothing changes"]
            section.blocks += [f"Under {each.edition}:", changes + each.remarks]
        elif each.differs:
            heading = f"On the reading {options({each.reading: each.option or ''})}:"
            section.blocks += [heading, [*_changes(statement, each.results), *each.remarks]]
    telling = {each.reading for each in alternatives if each.differs}
    idle = dict.fromkeys(e.reading for e in alternatives if e.reading and e.reading not in telling)
    if telling:
        section.blocks.insert(0, "Only what would change is listed.")
    if idle:
        section.blocks.append(f"Readings that make no difference here: {len(idle)}.")
    return section


def _changes(statement: Contents, results: Mapping[str, Result]) -> Iterator[str]:
    for question, result in results.items():
        own = statement.answers[question].result
        before, after = sentences(statement, own), sentences(statement, result)
        if isinstance(own, answers.Calls) and isinstance(result, answers.Calls):
            calls = {each.group: each for each in own.groups}
            for call, sentence in zip(result.groups, after, strict=True):
                if call != calls.get(call.group):
                    yield f"{sentence} (exposure {figure(call.adjusted_net_exposure)})"
        elif before != after:
            yield from after or [f"{CAPTIONS[question]}: none"]


def _working(statement: Contents, detail: Detail) -> Iterator[Table]:
    for question, answer in statement.answers.items():
        if question == "margin_return":  # without the groups that only say that nothing comes back
            reckoned = {line.group for line in answer.working if line.amount is not None}
            answer = replace(answer, working=[e for e in answer.working if e.group in reckoned])
        yield from working_tables(
            answer, detail, CAPTIONS[question], partial(group_name, statement)
        )
