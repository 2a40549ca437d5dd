"""From a month's balances to their statement."""

from margin_reference import Refusal
from margin_reference.rules.business_days import calendar_warning

from ..book.intake import Intake
from ..book.interest_book import InterestBook
from ..book.margin_book import rules_of
from .inquiry import Inquiry
from .statement import InterestStatement


def interest_statement(book: InterestBook, intake: Intake) -> tuple[InterestStatement, Inquiry]:
    intake.stop_on_faults()
    terms, params = book.agreement.terms, book.params
    assert terms
    inquiry = Inquiry({"interest": params})
    try:
        answer = inquiry.answer("interest")
    except Refusal as refusal:
        intake.faults += [book.place(p.path).fault(p.cause) for p in refusal.problems]
        intake.stop_on_faults()

    warnings = intake.notes()
    given = [
        each.currency for each in terms.eligible_by_party if each.given_by != params["held_by"]
    ]
    if params["currency"] not in (*terms.cash_percentages, *given):
        warnings.append(f"{params['currency']} is not eligible Cash Margin under the agreement.")
    pays_in_between = "interim_dates" not in rules_of(terms.edition).lacks
    moved = any(each["from"].startswith(params["month"]) for each in params["balances"][1:])
    if (
        pays_in_between
        and moved
        and terms.interest_dates is None
        and not terms.interest_schedule
        and "interim_dates" not in params
    ):
        warnings.append(
            "The balance changed during the month. Interest also falls due on any day on which "
            "the holder had to provide or return Margin: give each with --interim-date."
        )
    statement = InterestStatement(
        edition=terms.edition,
        parties=intake.parties,
        currency=answer.currency,
        questions=inquiry.questions,
        answers={"interest": answer},
        agreement_file=book.agreement.file,
        sources=intake.sources,
        paths=intake.paths,
        warnings=warnings,
        conventions=intake.applied,
        calendar_warning=calendar_warning(terms),
        month=params["month"],
        held_by=params["held_by"],
        day_count=params["day_count"],
    )
    return statement, inquiry
