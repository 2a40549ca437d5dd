"""A result in sentences, where no scenario has put it into words."""

from collections.abc import Iterator

from ..suite.cases import Json
from .wording import day, money, sentence
from .working import group_name

#: What to say where a flag is true, and where it is false.
_FLAGS = {
    "is_valuation_date": ("the day is a Valuation Date", "the day is not a Valuation Date"),
    "eligible": ("what is offered is eligible", "not all that is offered is eligible"),
    "acceptable": ("the delivery meets the call", "the delivery does not meet the call"),
    "consent_needed": ("the holder's consent is needed", "no consent is needed"),
    "allowed": ("the substitution may go ahead", "the substitution may not go ahead"),
    "must_return": ("the holder must return the item", "the holder need not return the item"),
}
#: What to say of each transfer in a field, and where it has none.
_TRANSFERS = {
    "transfer": ("{payer} must transfer {amount} to {payee}", "no Margin is due"),
    "transfers": ("{payer} must transfer {amount} to {payee}", "nothing is to be transferred"),
    "returns": ("{payer} must return {amount} to {payee}", "no Margin need be returned"),
    "payments": ("{payer} must pay {amount} to {payee} on {day}", "no interest is payable"),
    "undisputed": ("{payer} must transfer an undisputed {amount} to {payee}", "nothing moves yet"),
    "further_transfer": ("{payer} must then transfer {amount} to {payee}", ""),
}
_DATES = {
    "due_date": "the last day is {}",
    "securities_due_date": "that is for cash; for securities it is {}",
    "effective_date": "the notice takes effect on {}",
}


def _statements(result: Json, currency: str) -> Iterator[str]:
    if "groups" in result:
        due = [group for group in result["groups"] if group["transfer"]]
        for group in due:
            suffix = f" for {group_name(group['group'])}" if len(result["groups"]) > 1 else ""
            yield from (each + suffix for each in _statements(group, currency))
        if not due:
            yield "no Margin is due"
    for name, value in result.items():
        if name in _FLAGS:
            yield _FLAGS[name][not value]
        elif name in _DATES and value:
            yield _DATES[name].format(day(value))
        elif name in _TRANSFERS:
            some, none = _TRANSFERS[name]
            if none and not value:
                yield none
            for each in [value] if isinstance(value, dict) else value or []:
                yield some.format(
                    payer=f"Party {each['from']}",
                    payee=f"Party {each['to']}",
                    amount=money(each.get("asset", currency), each["amount"]),
                    day=day(each["date"]) if "date" in each else "",
                )


def in_words(result: Json, currency: str) -> str:
    """What must be done. The figures that lead there are left to the working."""
    return " ".join(map(sentence, _statements(result, currency)))
