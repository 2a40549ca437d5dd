"""Special Provisions, for a system that says that it takes them."""

from decimal import Decimal

from margin_reference.model.agreement import Agreement
from margin_reference.model.values import other
from margin_reference.rules.agreed_limits import to_multiple
from margin_reference.rules.edition import Edition
from margin_reference.rules.working import Working

from ...suite.cases import Json
from ..mistake import Family, Subject, each, having

SUBJECT = Subject()
LIMITS, TRANSFER, CASH = "2(6) 2(6) 2(10)", "2(2) 2(2) 2(2)", "2(4) 2(4) 2(4)"
AS_AGREED = "applies as the Special Provisions have varied it"

for _name, _what, _clauses, _field in (
    ("rounding", "the agreed rounding", LIMITS, "rounding"),
    ("group-limits", "a group's own threshold and minimum", "2(6) 2(6) -", "group_limits"),
    ("limits-currency", "the currency in which the limits are stated", LIMITS, "limits_currency"),
    ("zeroing-event", "an event on which the limits fall to zero", LIMITS, "zero_limits_on"),
    (
        "own-eligibility",
        "what is eligible from one party alone",
        "2(5) 2(5) 2(5)",
        "eligible_by_party",
    ),
    ("transfer-days", "the agreed number of days to transfer", TRANSFER, "transfer_days"),
    ("agreed-cut-off", "a cut-off that is agreed with its own zone", TRANSFER, "cut_off"),
    ("convention", "the agreed business-day convention", CASH, "business_day_convention"),
    ("compounding", "an election of daily compounding", CASH, "daily_compounding"),
    ("interest-schedule", "recurring interest dates", CASH, "interest_schedule"),
    ("interest-floor", "an agreed floor on interest", "- 2(4) 2(4)", "interest_floor"),
):
    SUBJECT.ignored(f"{_name}-ignored", f"Ignores {_what}", each(_clauses, AS_AGREED), _field)


@SUBJECT.misreading(
    "returns-rounded-as-deliveries",
    Family.ROUNDING,
    "Rounds a return of Margin in the direction agreed for deliveries",
    each(LIMITS, AS_AGREED),
    "rounding",
)
def returns_as_deliveries(params: Json) -> None:
    for rounding in having(params, "deliveries"):
        rounding["returns"] = rounding["deliveries"]


@SUBJECT.rule(
    "rounded-before-minimum",
    Family.ROUNDING,
    "Rounds a call before testing it against the Minimum Transfer Amount",
    each(LIMITS, "tests the exact amount, and the agreed rounding comes after it"),
    "rounding",
)
class RoundedBeforeMinimum(Edition):
    def above_minimum(self, agreement: Agreement, amount: Decimal, working: Working) -> Decimal:
        if not (rounding := agreement.rounding):
            return super().above_minimum(agreement, amount, working)
        tested = to_multiple(abs(amount), rounding.multiple, rounding.deliveries).copy_sign(amount)
        return super().above_minimum(agreement, tested, working) and amount


@SUBJECT.misreading(
    "limits-fall-for-wrong-party",
    Family.SIDES,
    "Takes the limits off the calls that a defaulting party makes, and not those against it",
    each(LIMITS, AS_AGREED),
    "continuing_for",
)
def wrong_party(params: Json) -> None:
    for event in having(params, "continuing_for"):
        event["continuing_for"] = list(map(other, event["continuing_for"]))


@SUBJECT.misreading(
    "own-eligibility-for-holder",
    Family.SIDES,
    "Applies one party's list of eligible Margin to what that party receives",
    each("2(5) 2(5) 2(5)", AS_AGREED),
    "eligible_by_party",
)
def for_holder(params: Json) -> None:
    for entry in params["agreement"].get("eligible_by_party", []):
        entry["given_by"] = other(entry["given_by"])


@SUBJECT.misreading(
    "modified-following-as-following",
    Family.TIME,
    "Moves a closed day into the next month under the modified following convention",
    each(CASH, AS_AGREED),
    "business_day_convention",
)
def as_following(params: Json) -> None:
    if params["agreement"].get("business_day_convention") == "modified_following":
        params["agreement"]["business_day_convention"] = "following"
