"""The elections that banks add in their Special Provisions.

A system is asked on one only if it lists the name under `elections` in `describe`.
"""

from typing import Literal

from .declaring import Says, declare
from .provisions import (
    CutOff,
    EligibleByParty,
    GroupLimits,
    InterestSchedule,
    Rounding,
    TransferDays,
    ZeroingEvent,
)
from .values import Currency, Facts, Flag

_AT = "[ at a Valuation Percentage of {valuation_percentage:percentage}]"
_FOR_GROUP = " for calls by {called_by:party} on {group}"
_FALLS = " to zero on {event:name}[, which is continuing for {continuing_for:parties}]"
_MOVES = "a date that falls on a closed day "


class SpecialProvisions(Facts):
    rounding: Rounding | None = declare(
        "Rounding",
        "Calls are rounded to a multiple, after the minimum has been tested.",
        "calls are rounded to a multiple of {multiple:base}, deliveries {deliveries:direction} "
        "and returns {returns:direction}",
        silent="A call is for the exact amount",
        examples=(
            {"multiple": "10000", "deliveries": "up", "returns": "down"},
            {"multiple": "25000", "deliveries": "nearest", "returns": "nearest"},
            {"multiple": "1000", "deliveries": "down", "returns": "up"},
            {"multiple": "50000", "deliveries": "up", "returns": "none"},
        ),
        questions=("margin_call", "margin_return"),
        if_listed=True,
    )
    group_limits: list[GroupLimits] = declare(
        "Limits for each group",
        "A threshold or a minimum for one group, in place of the general one.",
        "an Exposure Threshold of {threshold:limit}" + _FOR_GROUP,
        "a Minimum Transfer Amount of {minimum:limit}" + _FOR_GROUP,
        default=[],
        silent="Every group has the general threshold and minimum in full",
        keyed_by=("group", "called_by"),
        examples=(
            [
                {"group": "<group>", "called_by": "A", "threshold": "250000"},
                {"group": "<group>", "called_by": "B", "threshold": "0"},
            ],
            [
                {"group": "<group>", "called_by": "A", "minimum": "0"},
                {"group": "<group>", "called_by": "B", "minimum": "2000000"},
            ],
        ),
        questions=("margin_call", "margin_return"),
        if_listed=True,
    )
    limits_currency: Currency | None = declare(
        "Currency of the limits",
        "Every threshold and minimum is in this currency, and is converted at the day's rate.",
        "the threshold and the minimum are stated in {value:currency}",
        silent="The Base Currency",
        examples=("<currency>",),
        questions=("margin_call", "check_transfer", "margin_return"),
        if_listed=True,
    )
    zero_limits_on: list[ZeroingEvent] = declare(
        "Events on which the limits fall to zero",
        "While one continues for a party, calls against that party have no threshold or minimum.",
        "the threshold and the minimum fall" + _FALLS,
        Says("the threshold falls" + _FALLS, {"limits": "threshold"}),
        Says("the minimum falls" + _FALLS, {"limits": "minimum"}),
        default=[],
        silent="The limits always apply",
        keyed_by=("event", "limits"),
        examples=(
            [{"event": "an Event of Default", "continuing_for": ["B"]}],
            [{"event": "a downgrade", "limits": "threshold", "continuing_for": ["A"]}],
            [{"event": "a downgrade", "limits": "minimum", "continuing_for": ["A", "B"]}],
            [{"event": "an Event of Default"}],
        ),
        questions=("margin_call", "check_transfer", "margin_return", "two_agents", "dispute"),
        if_listed=True,
    )
    eligible_by_party: list[EligibleByParty] = declare(
        "Eligible Margin for each party",
        "What one party may give beyond the common lists, or at another Valuation Percentage.",
        "cash in {currency} is eligible from {given_by:party}" + _AT,
        "{security:name} is eligible from {given_by:party}" + _AT,
        default=[],
        silent="Both parties give the same kinds of Margin, at the same percentages",
        keyed_by=("given_by", "currency", "security"),
        examples=(
            [{"given_by": "A", "currency": "<currency>", "valuation_percentage": "85%"}],
            [{"given_by": "B", "currency": "<currency>", "valuation_percentage": "94%"}],
            [{"given_by": "A", "security": "<security>"}],
            [{"given_by": "B", "security": "<security>", "valuation_percentage": "80%"}],
        ),
        questions=("margin_call", "check_transfer", "substitution", "ineligibility"),
        if_listed=True,
    )
    transfer_days: TransferDays | None = declare(
        "Business Days to transfer",
        "A call that misses the cut-off counts as received on the next Business Day.",
        "the Business Days allowed for a transfer are {cash:count} for cash "
        "and {securities:count} for securities",
        silent="The annex's own deadline, for cash and securities alike",
        examples=({"cash": 1, "securities": 2}, {"cash": 0, "securities": 3}),
        questions=("transfer_deadline",),
        if_listed=True,
    )
    cut_off: CutOff | None = declare(
        "Cut-off in any zone",
        "A call at that very moment is treated as the annex treats one at its own cut-off.",
        "the cut-off for a call is {time:clock} in {zone:name}",
        silent="The annex's own cut-off",
        examples=(
            {"time": "10:00", "zone": "Europe/London"},
            {"time": "06:00", "zone": "America/New_York"},
            {"time": "19:00", "zone": "Asia/Tokyo"},
        ),
        questions=("transfer_deadline",),
        if_listed=True,
    )
    business_day_convention: (
        Literal["following", "modified_following", "preceding", "none"] | None
    ) = declare(
        "Business-day convention",
        "For interest payment dates, agreed Valuation Dates and a day agreed for a transfer. "
        "It moves a payment, and not the period that is paid for.",
        Says(_MOVES + "moves to the next Business Day", "following"),
        Says(
            _MOVES + "moves to the next Business Day in its month, or else back",
            "modified_following",
        ),
        Says(_MOVES + "moves to the Business Day before", "preceding"),
        Says(_MOVES + "does not move", "none"),
        silent="The annex does not say, and the reference moves no date",
        examples=("following", "modified_following", "preceding", "none"),
        questions=("interest", "valuation_duties"),
        if_listed=True,
    )
    daily_compounding: Flag | None = declare(
        "Daily compounding",
        "Each calendar day, the interest so far in the period earns interest too.",
        "the parties have{no:not} elected daily compounding",
        silent="Simple interest",
        examples=(True,),
        questions=("interest",),
        if_listed=True,
    )
    interest_schedule: InterestSchedule | None = declare(
        "Recurring interest dates",
        "They replace all the edition's own payment dates.",
        "interest falls due every {every_months:count} month[s] from {first:date}"
        "[, and is paid on Business Day {paid_on_business_day:count} counted from each such date]",
        silent="The annex's own monthly dates",
        examples=(
            {"first": "2017-01-01", "every_months": 1, "paid_on_business_day": 5},
            {"first": "2017-01-01", "every_months": 3, "paid_on_business_day": 2},
            {"first": "2017-01-15", "every_months": 1},
            {"first": "2017-01-31", "every_months": 3},
        ),
        questions=("interest",),
        if_listed=True,
    )
    interest_floor: Literal["period", "day"] | None = declare(
        "Zero floor on interest",
        "Negative interest counts as nil: for a period as a whole, or day by day.",
        Says("negative interest for a period counts as nil", "period"),
        Says("a negative rate for a day counts as zero", "day"),
        silent="The party that gave the cash pays negative interest",
        examples=("period", "day"),
        questions=("interest", "margin_call"),
        if_listed=True,
    )
