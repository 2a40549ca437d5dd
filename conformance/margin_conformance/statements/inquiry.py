"""The questions behind one statement. Their facts are checked once, however often they are put."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from decimal import Decimal

from margin_reference import Answer, ask
from margin_reference.asking import read_facts
from margin_reference.model.answers import Result
from margin_reference.model.questions import Question
from margin_reference.model.values import Facts
from margin_reference.registry import load_edition

from ..suite.cases import Json
from .watching import Watch


def _share_field_sets(items: Iterable[Facts]) -> None:
    """Pydantic gives each frozen item its own set of names: a tenth of a large book's memory."""
    shared: dict[frozenset[str], set[str]] = {}
    for item in items:
        names = shared.setdefault(frozenset(item.model_fields_set), item.model_fields_set)
        object.__setattr__(item, "__pydantic_fields_set__", names)


class Inquiry:
    """`exact_rates` stand in for the question's own, which the protocol cuts off at 20 places."""

    def __init__(
        self,
        questions: dict[str, Json],
        exact_rates: Mapping[str, Decimal] | None = None,
        report: Callable[[str], None] = lambda doing: None,
    ) -> None:
        self.questions, self.report = questions, report
        self._exact_rates = dict(exact_rates or {})
        self._facts: dict[str, Question] = {}
        #: The readings that each question's answer has turned on so far.
        self._watches = {question: Watch() for question in questions}
        self._results: dict[tuple[str, bool, frozenset[tuple[str, str]]], Answer] = {}
        self.agreement: Json = next(iter(questions.values()))["agreement"]

    @property
    def widest(self) -> str:
        """The question whose facts include those of the others on the same book."""
        return next(each for each in ("margin_return", *self.questions) if each in self.questions)

    def facts(self, question: str) -> Question:
        if question not in self._facts:
            if question in ("margin_call", "independent_amount") and question != self.widest:
                model = load_edition(self.agreement["edition"]).model(question)
                self._facts[question] = model.model_construct(**dict(self.facts(self.widest)))
            else:
                self.report("Checking the book")
                self._facts[question] = read_facts(question, self.questions[question])
                _share_field_sets(getattr(self._facts[question], "transactions", ()))
        return self._facts[question]

    def facts_under(self, question: str, agreement: Json) -> Question:
        """The same book under another agreement. It may be refused."""
        home, rules = (load_edition(each["edition"]) for each in (self.agreement, agreement))
        if home.extends != rules.extends:
            return read_facts(question, self.questions[question] | {"agreement": agreement})
        terms = rules.agreement_model().model_validate(agreement)
        return self.facts(question).model_copy(update={"agreement": terms})

    def answer(
        self,
        question: str,
        agreement: Json | None = None,
        *,
        exact: bool = True,
        only: Collection[str | None] = (None,),
    ) -> Answer:
        """The answer with its working, under the book's own agreement unless another is given."""
        facts = self.facts(question) if agreement is None else self.facts_under(question, agreement)
        terms = facts.agreement
        changes: Json = {}
        if exact and "exchange_rates" in self.questions[question]:
            changes["exchange_rates"] = self._exact_rates
        rules = load_edition(terms.edition)
        if terms.edition == self.agreement["edition"]:
            rules = self._watches[question].on(rules, only)
        self.report(f"Answering {question} under {terms.edition}")
        answer = ask(question, facts.model_copy(update=changes), rules)
        if agreement is None:
            self._results[question, exact, frozenset()] = answer
        return answer

    def result(self, question: str, readings: Mapping[str, str], *, exact: bool = True) -> Answer:
        """The answer on other options of some readings. Nothing is worked out twice."""
        sent = self.questions[question].get("exchange_rates", {})
        exact = exact or all(Decimal(sent[code]) == self._exact_rates[code] for code in sent)
        relevant = {name: each for name, each in readings.items() if self.turns_on(question, name)}
        key = (question, exact, frozenset(relevant.items()))
        if key not in self._results:
            agreement = self.agreement | {"readings": self.agreement.get("readings", {}) | relevant}
            answer = self.answer(question, agreement, exact=exact)
            self._results[key] = Answer(answer.result, [], answer.currency)
        return self._results[key]

    def turns_on(self, question: str, reading: str) -> bool:
        return reading in self._watches[question].consulted

    def trial(self, question: str, reading: str, option: str) -> Result:
        """The result on one other option. Of the calls, it has only those that could change."""
        chosen = self.agreement.get("readings", {}) | {reading: option}
        only = (
            {*self._watches[question].consulted[reading]} if question == "margin_call" else {None}
        )
        return self.answer(question, self.agreement | {"readings": chosen}, only=only).result

    def other_options(self) -> Iterator[tuple[str, str]]:
        """Each reading of the edition with each option that the agreement does not take."""
        chosen = self.agreement.get("readings", {})
        for name, options in load_edition(self.agreement["edition"]).readings.items():
            yield from ((name, each) for each in options if each != chosen.get(name, options[0]))
