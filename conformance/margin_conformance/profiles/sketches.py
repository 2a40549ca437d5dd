"""Questions part-way through being drawn, held to a profile or to one agreement."""

import json
from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date, time
from decimal import Decimal
from functools import cache

from margin_reference.model.agreement import Agreement
from margin_reference.model.questions import TwoAgents
from margin_reference.model.values import PARTIES
from margin_reference.rules.money import rounded
from margin_reference.rules.working import Working

from ..generated.settled.facts import YEARS
from ..generated.strategies import market, names
from ..generated.strategies.days import plus
from ..generated.strategies.repertoire import Repertoire, repertoire_of
from ..generated.strategies.sketch import Sketch, Source, Trait
from ..suite.cases import Json
from .bounds import Bounds, currencies_in
from .fairness import regular_holidays


def eligible(agreement: Json, key: str) -> list[str]:
    """The currencies or the securities that either party may give."""
    lists = ("eligible_cash", "eligible_securities", "eligible_by_party")
    listed = [each[key] for name in lists for each in agreement.get(name, ()) if key in each]
    return list(dict.fromkeys([agreement["base_currency"]] * (key == "currency") + listed))


def agreed_groups(agreement: Json) -> list[str]:
    entries = [*agreement.get("independent_amounts", ()), *agreement.get("group_limits", ())]
    return list(dict.fromkeys(each["group"] for each in entries if each.get("group")))


def agreed_days(agreement: Json, *elections: str) -> list[date]:
    days = (date.fromisoformat(day) for name in elections for day in agreement.get(name) or ())
    return sorted({day for day in days if day.year in YEARS})


@cache
def repertoire_within(bounds: Bounds) -> Repertoire:
    whole, claim = repertoire_of(bounds.edition), bounds.claim
    currencies = tuple(dict.fromkeys(claim.currencies or whole.currencies))
    usual = [each for each in whole.base_currencies if each in currencies]
    within = replace(
        whole,
        transaction_types=tuple(bounds.transaction_types),
        margin_types=tuple(bounds.margin_types),
        scopes=tuple(bounds.scopes),
        base_currencies=(*usual, *(c for c in claim.currencies or () if c not in usual)),
        currencies=currencies,
        calendars=tuple(dict.fromkeys(claim.calendars or whole.calendars)),
        lacks=whole.lacks | bounds.without,
    )
    if (agreement := bounds.agreement) is None:
        return within
    base, own = agreement["base_currency"], currencies_in({"agreement": agreement})
    # A Transaction may be in a currency that is not eligible as Margin.
    other = [each for each in currencies if each not in own and bounds.takes_currency(each, base)]
    held = bounds.margin_types if eligible(agreement, "security") else bounds.margin_types[:1]
    return replace(
        within,
        margin_types=tuple(held),
        scopes=(bounds.scope_of(agreement),),
        base_currencies=(base,),
        currencies=(*other[:1], *own[::-1]),
        calendars=tuple(agreement.get("calendars") or ()),
    )


class InProfile(Sketch):
    def __init__(
        self,
        source: Source,
        bounds: Bounds,
        repertoire: Repertoire,
        traits: Collection[Trait] | None,
    ) -> None:
        self.bounds = bounds
        #: The group whose limits are being aimed at.
        self.group: str | None = None
        super().__init__(source, repertoire, traits)
        if "exchange_rates" in bounds.without:
            self.repertoire = replace(repertoire, currencies=(self.base,))

    def securities(self) -> Sequence[names.Security]:
        """The usual ones are priced in only a few currencies."""
        usual = list(super().securities())
        kinds = ("government bond", "mortgage bond", "bank bond", "municipal bond")
        local = [names.Security(f"{self.base} {kind}", self.base, True) for kind in kinds]
        return usual if len(usual) >= len(local) else usual + local

    def days_of_note(self) -> Sequence[date]:
        year = self.between(2024, 2030)
        calendars = self.repertoire.calendars
        return sorted({day for each in calendars for day in regular_holidays(each, year)})

    def anchor(self) -> date | None:
        days = self.days_of_note() if self.chance(40) else ()
        return plus(self.one_of(days), self.between(-4, 2)) if days else None

    def keep_to_eligible(self) -> None:
        """For a long book, in which something would otherwise always be open to doubt."""


class OnAgreement(InProfile):
    """A recipe reads the agreement as usual, and whatever it would elect is lost."""

    def __init__(
        self,
        source: Source,
        bounds: Bounds,
        repertoire: Repertoire,
        traits: Collection[Trait] | None,
    ) -> None:
        self._signed: Json = bounds.agreement or {}
        self._text, self._terms = json.dumps(self._signed), _terms(bounds)
        super().__init__(source, bounds, repertoire, traits)
        #: The elections near whose days the question is set.
        self.dated_by: tuple[str, ...] = ("holidays",)
        if self._terms.group_limits:
            self.group = self.one_of(agreed_groups(self._signed))
        if (currency := self._terms.limits_currency) not in (None, self.base):
            # Few binary places, so that a converted limit is exact in a double too.
            rate = market.rate(self, str(currency))
            self.facts["exchange_rates"][currency] = Decimal(round(rate * 32)) / 32 or rate

    @property
    def agreement(self) -> Json:
        copy: Json = json.loads(self._text)
        return copy

    @agreement.setter
    def agreement(self, elected: Json) -> None:
        pass

    def params(self) -> Json:
        return super().params() | {"agreement": self._signed}

    def limit(self, election: str, caller: str) -> Decimal:
        rate = self.facts.get("exchange_rates", {}).get(self._terms.limits_currency)
        facts = TwoAgents.model_construct(agreement=self._terms, limits_rate=rate)
        today = self.rules.with_limits_in_force(facts, self.group, Working()).agreement
        limit = self.rules.threshold if election == "exposure_threshold" else self.rules.minimum
        return rounded(limit(today, PARTIES[caller == "B"]), self.base)

    def securities(self) -> Sequence[names.Security]:
        """The agreement does not say in what its securities are priced."""
        currencies = [self.base, self.base, *eligible(self._signed, "currency")]
        listed = [
            names.Security(name, currencies[place % len(currencies)], True)
            for place, name in enumerate(eligible(self._signed, "security"))
        ]
        return listed or super().securities()

    def group_names(self) -> Sequence[str]:
        return list(dict.fromkeys([*agreed_groups(self._signed), *super().group_names()]))

    def default_group(self) -> str | None:
        scope = self.repertoire.scopes[0]
        if scope == "by_type":
            return self.rules.groups_by_type[self.one_of(self.repertoire.transaction_types)]
        return None if scope == "all" else self.one_of(self.group_names()[:3])

    def agreed_clock(self, election: str, usual: time) -> time:
        return getattr(self._terms, election) or usual

    def days_of_note(self) -> Sequence[date]:
        return agreed_days(self._signed, *self.dated_by) or super().days_of_note()

    def anchor(self) -> date | None:
        if days := agreed_days(self._signed, *self.dated_by[1:]):
            return plus(self.one_of(days), self.one_of((0, 0, 1, -1, 12)))
        return super().anchor()

    def keep_to_eligible(self) -> None:
        currencies = tuple(reversed(eligible(self._signed, "currency")))
        self.repertoire = replace(self.repertoire, currencies=currencies)


@cache
def _terms(bounds: Bounds) -> Agreement:
    return bounds.rules.agreement_model().model_validate(bounds.agreement)
