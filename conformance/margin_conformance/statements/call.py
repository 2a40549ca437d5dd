"""From a day's book to its statement."""

from collections.abc import Iterator
from datetime import date, datetime
from zoneinfo import ZoneInfo

from margin_reference import Answer, Refusal
from margin_reference.model.agreement import Agreement
from margin_reference.model.answers import Deadline
from margin_reference.model.questions import MarginCall, MarginReturn
from margin_reference.rules.annex import Annex
from margin_reference.rules.business_days import calendar_warning, closed_days

from ..book.diagnosis import diagnose
from ..book.faults import Place, some
from ..book.intake import Intake
from ..book.margin_book import MarginBook, rules_of
from ..book.staleness import is_open
from ..errors import CannotRun
from ..suite.cases import Json
from .inquiry import Inquiry
from .statement import CallStatement
from .wording import COUNTED_AS_NIL


def call_statement(
    book: MarginBook, intake: Intake, day: date, received_at: datetime | None
) -> tuple[CallStatement, Inquiry]:
    terms = book.agreement.terms
    if terms is None or intake.faults:
        diagnose(book, intake)
        intake.stop_on_faults()
    assert terms
    rules = rules_of(terms.edition)
    if received_at and not rules.answers("transfer_deadline"):
        raise CannotRun(f"--received-at: {terms.edition} has no clause that sets a deadline")
    if book.params["discharged"] and not rules.answers("margin_return"):
        raise CannotRun(f"--discharged: {terms.edition} has no clause on the return of Margin")
    if received_at and received_at.tzinfo is None:
        received_at = received_at.replace(tzinfo=rules.zone)
        agreed = terms.cut_off and terms.cut_off.zone
        if agreed and received_at.astimezone(ZoneInfo(agreed)).time() != received_at.time():
            raise CannotRun(
                f"--received-at needs a zone, as the annex's time is that of {rules.zone} and the"
                f" agreed cut-off's is that of {agreed}; write '{received_at:%Y-%m-%d %H:%M}"
                f" {agreed}'"
            )
    if received_at and rules.local(received_at).date() < day:
        cause = f"is before the Valuation Date, {day}; the two dates are probably mixed up"
        intake.doubt(Place("--received-at"), "date", cause)
        intake.stop_on_faults()

    exact = {rate.currency: rate.rate for rate in book.used}
    inquiry = Inquiry(_questions(book, received_at), exact, intake.report)
    answers: dict[str, Answer] = {}
    try:
        for question in inquiry.questions:
            answers[question] = inquiry.answer(question)
    except Refusal as refusal:
        diagnose(book, intake, refusal)
        intake.stop_on_faults()
    facts = inquiry.facts(inquiry.widest)
    assert isinstance(facts, MarginCall)

    statement = CallStatement(
        edition=terms.edition,
        parties=intake.parties,
        currency=terms.base_currency,
        questions=inquiry.questions,
        answers=answers,
        agreement_file=book.agreement.file,
        sources=intake.sources,
        paths=intake.paths,
        warnings=[*intake.notes(), *cautions(facts), *_out_of_place(facts)],
        valuation_date=day,
        received_at=received_at,
        exchange_rates=book.used,
        prices_as_given=book.prices.basis,
        conventions=intake.applied,
        calendar_warning=_deadline_warning(terms, answers.get("transfer_deadline")),
    )
    groups = {each.group for each in statement.groups}
    for group in (each.get("group") for each in book.params["discharged"]):
        if group not in (None, *groups):
            cause = f"the book has no group {group}; it has {some(sorted(groups))}"
            intake.faults.append(Place("--discharged").fault(cause))
    intake.stop_on_faults()
    return statement, inquiry


def _deadline_warning(terms: Agreement, deadline: Answer | None) -> str | None:
    if not (deadline and isinstance(deadline.result, Deadline)):
        return None
    warnings = [calendar_warning(terms)]
    due = deadline.result.due_date
    if terms.base_currency == "EUR" and due in closed_days("TARGET", due.year):
        warnings.append(
            f"Euros cannot be paid between banks on {due}, when TARGET is closed. If the parties"
            " meant such a day not to count, add TARGET to the agreement's calendars."
        )
    return " ".join(filter(None, warnings)) or None


def _questions(book: MarginBook, received_at: datetime | None) -> dict[str, Json]:
    agreement = book.params["agreement"]
    facts = {key: each for key, each in book.params.items() if key != "discharged" and each}
    discharged = book.params["discharged"]
    rules, questions = rules_of(agreement["edition"]), {"margin_call": facts}
    if rules.answers("margin_return"):
        questions["margin_return"] = facts | ({"discharged": discharged} if discharged else {})
    if rules.answers("independent_amount") and (
        agreement.get("independent_amounts")
        or any(item.get("independent") for item in book.params["margin"])
    ):
        questions["independent_amount"] = facts
    if received_at:
        instant = received_at.isoformat()
        questions["transfer_deadline"] = {"agreement": agreement, "received_at": instant}
    return questions


def cautions(facts: MarginCall) -> Iterator[str]:
    """What the edition leaves out of the figures, since a slip of the pen looks the same."""
    rules = rules_of(facts.agreement.edition)
    if outside := [each.id for each in facts.transactions if not rules.covers(each)]:
        yield f"Left out, as outside this annex: {some(outside)}."
    if nil := [item.id for item in facts.margin if not rules.acceptable(facts, item, item.held_by)]:
        yield f"{COUNTED_AS_NIL}, as not eligible under the agreement: Margin {some(nil)}."
    if lapsed := [item.id for item in facts.margin if rules.has_become_ineligible(facts, item)]:
        yield (
            f"{COUNTED_AS_NIL}, having become ineligible: Margin {some(lapsed)}. Whoever gave it"
            " may demand it back once that party's own transfers are made."
        )


def _out_of_place(facts: MarginCall) -> Iterator[str]:
    terms, day = facts.agreement, facts.valuation_date
    rules = rules_of(terms.edition)
    try:
        is_valuation_date = rules.is_valuation_date(terms, day)
    except Refusal:
        is_valuation_date = is_open(terms, day)
    if not is_valuation_date:
        yield f"{day} is not a Valuation Date under the agreement. It is treated as one."
    if facts.pending_calls and type(rules).count_pending_calls is Annex.count_pending_calls:
        yield (
            "This annex does not deduct a call that has not been met. The calls above replace the"
            " pending ones, and are not to be added to them."
        )
    if rules.scope(terms) != "named" and any(each.group for each in facts.transactions):
        yield (
            "The positions' group column is not used, as the agreement names no groups of its own."
        )
    if isinstance(facts, MarginReturn) and not facts.discharged:
        groups = rules.groups(facts)
        if bare := [name for name, group in groups.items() if not group.transactions]:
            if rules.scope(terms) == "by_type":
                bare = [name.replace("_", " ") for name in bare]
            yield (
                f"No Transaction belongs to: {some(bare)}. If they have all been performed, add "
                "--discharged to see the right to a return."
            )
