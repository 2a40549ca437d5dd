"""The ways in which desks differ, and the doubts that a user may overrule."""

from ..errors import CannotRun
from .columns import TABLES
from .faults import suggestion

#: Each convention with its choices. `signs-from` takes a party.
CONVENTIONS: dict[str, tuple[str, ...]] = {
    "signs-from": (),
    "haircut": ("as-annex", "discount", "add-on"),
    "margin-ratio": ("as-annex", "add-on"),
    "percentages": ("per-cent", "fraction", "basis-points"),
    "prices": ("per-100", "per-unit"),
    "coupon": ("in-price", "apart"),
    "rates": ("base-per-unit", "units-per-base"),
    "amounts": ("units", "thousands", "millions"),
    "totals": ("leave-out",),
    "hidden-rows": ("count", "leave-out"),
    "pribor": ("1-day", "1-week", "2-weeks", "1-month", "3-months", "6-months", "1-year"),
}
#: What `--confirm` can say is right as it is written.
CHECKS = (
    "haircut",
    "margin-ratio",
    "valuation-percentage",
    "price",
    "clean-price",
    "accrued",
    "cover",
    "rate",
    "fixing",
    "interest-rate",
    "date",
    "signs",
    "total",
    "formula",
    "names",
    "unread-files",
    "empty",
    "limit",
    "heading",
)
#: The power of ten by which each choice multiplies an amount, or a figure in per cent.
POWERS = {"thousands": 3, "millions": 6, "fraction": 2, "basis-points": -2}


def check_convention(key: str, choice: str) -> None:
    """`key` is a convention, after its table and a full stop if it holds for one table alone."""
    table, _, name = key.rpartition(".")
    if table and table not in TABLES:
        raise CannotRun(f"there is no table {table!r}; there are {', '.join(TABLES)}")
    if name not in CONVENTIONS:
        advice = suggestion(name, CONVENTIONS) or f"; there are {', '.join(CONVENTIONS)}"
        raise CannotRun(f"there is no convention {name!r}{advice}")
    if not choice or choice not in (CONVENTIONS[name] or [choice]):
        choices = " or ".join(CONVENTIONS[name]) or "a party"
        raise CannotRun(f"the convention {name} must be {choices}")


def check_confirmation(check: str) -> None:
    if check not in CHECKS:
        raise CannotRun(f"{check!r} cannot be confirmed; there are {', '.join(CHECKS)}")
