"""Every known mistake, and those that can be made under one edition."""

from dataclasses import replace

from ..suite.loader import load_suite
from .constructions import CONSTRUCTIONS
from .mistake import Breach, Family, Mistake
from .subjects import (
    accrual,
    agents,
    calendars,
    capacity,
    combinations,
    deadlines,
    disputes,
    eligibility,
    exposure,
    financing,
    independent_amounts,
    ineligibility,
    limits,
    lists,
    margin,
    market,
    payments,
    provisions,
    returns,
    rounding,
)
from .trials import Trials
from .variants import ask_variant, faulty_system, lineage

__all__ = ["BY_ID", "MISTAKES", "Family", "Mistake", "ask_variant", "faulty_system", "mistakes_for"]

_SUBJECTS = (
    *(limits, exposure, independent_amounts, financing, margin, eligibility, market, rounding),
    *(deadlines, accrual, payments, agents, ineligibility, returns, disputes, provisions),
    *(calendars, capacity, lists, combinations),
)
MISTAKES: tuple[Mistake, ...] = tuple(each for module in _SUBJECTS for each in module.SUBJECT)
# An id is permanent, and some that were once mistakes are now fair constructions.
BY_ID = {each.id: each for each in (*MISTAKES, *CONSTRUCTIONS)}


def candidates(edition: str) -> list[Mistake]:
    """The edition's own mistakes and its ancestors', each with an entry under its own id."""
    found, line = [], lineage(edition)
    for mistake in MISTAKES:
        source = next((each for each in line if each in mistake.editions), None)
        if source == edition:
            found.append(mistake)
        elif source:
            # The house text may have changed the clause, so only its parent's is quoted.
            clause, says = mistake.editions[source]
            found.append(
                replace(mistake, editions={edition: Breach(clause, f"of {source} {says}")})
            )
    return found


def mistakes_for(edition: str) -> list[Mistake]:
    """The mistakes under an edition. One that it inherits must change a fixed answer."""
    from ..generated.fixed import fixed_cases

    trials, cases = Trials(edition), [*load_suite(edition).cases, *fixed_cases(edition)]
    return [
        mistake
        for mistake in candidates(edition)
        if edition in BY_ID[mistake.id].editions
        or any(
            trials.answer(case, (mistake,), {}).differs(trials.answer(case, (), {}))
            for case in cases
        )
    ]
