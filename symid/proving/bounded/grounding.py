"""Deciding formulas on concrete parameters, from the bodies of the definitions and without any proof.

Each quantifier is replaced by finitely many candidates, or by unknowns in a box that the solver searches.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from symid.proving.language.notions import NOTIONS, Notion, Quantified
from symid.proving.language.vectors import flatten
from symid.proving.logic.smtlib import exact_script
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import POINTS, Symbol, Term, Variable, all_of, any_of, apply, lift, variable


@dataclass(frozen=True, eq=False)
class Unknown:
    """An integer for the solver to choose, known to lie from ``low`` to ``high``."""

    term: Term
    low: int
    high: int


@dataclass(frozen=True)
class PointSet:
    """A defined set with concrete arguments."""

    notion: Notion
    arguments: tuple[int, ...]


Number = int | Unknown
Truth = bool | Term
Ground = Number | Truth | PointSet
Environment = Mapping[Variable, Ground]
# From a grounder and a notion's arguments, the values to try for its quantified variables.
Candidates = Callable[..., Iterable[tuple[Number, ...]]]

_OPERATIONS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul,
    "=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


def bounds(number: Number) -> tuple[int, int]:
    return (number, number) if isinstance(number, int) else (number.low, number.high)


def _term(number: Number) -> Term:
    return lift(number) if isinstance(number, int) else number.term


def calculate(sign: str, left: Number, right: Number) -> Any:
    """An arithmetic operation or a comparison, decided at once where the bounds allow."""
    operation = _OPERATIONS[sign]
    if isinstance(left, int) and isinstance(right, int):
        return operation(left, right)
    corners = {operation(a, b) for a in bounds(left) for b in bounds(right)}
    if sign == "=":
        apart = calculate("<", left, right) is True or calculate(">", left, right) is True
        return False if apart else _term(left) == _term(right)
    if len(corners) == 1:
        return corners.pop()
    term = apply(sign, _term(left), _term(right))
    return Unknown(term, min(corners), max(corners)) if sign in "+-*" else term


def _negated(truth: Truth) -> Truth:
    return not truth if isinstance(truth, bool) else ~truth


def _joined(truths: Iterable[Truth], decisive: bool) -> Truth:
    """The disjunction (``decisive`` true) or the conjunction; it stops at the first decisive value."""
    terms = []
    for truth in truths:
        if truth is decisive:
            return decisive
        if isinstance(truth, Term):
            terms.append(truth)
    return (any_of if decisive else all_of)(*terms) if terms else not decisive


class Grounder:
    """Evaluates formulas. ``searched`` are the notions whose candidates are unknowns."""

    def __init__(
        self, solver: Solver, listed: Mapping[Notion, Candidates], searched: Mapping[Notion, Candidates]
    ) -> None:
        self.solver, self._listed, self._searched = solver, listed, searched
        self._constraints: list[Term] = []
        self._known: dict[tuple[Notion, tuple[Ground, ...]], Truth] = {}

    def unknown(self, low: int, high: int) -> Unknown:
        """A fresh unknown of the search in progress."""
        term = variable(f"unknown{len(self._constraints)}")
        self._constraints.append((term >= low) & (term <= high))
        return Unknown(term, low, high)

    def quotient(self, number: Number, divisor: int) -> Number:
        """⌊number / divisor⌋, for a positive divisor."""
        if isinstance(number, int):
            return number // divisor
        result = self.unknown(number.low // divisor, number.high // divisor)
        self._constraints.append(
            (divisor * result.term <= number.term) & (number.term < divisor * (result.term + 1))
        )
        return result

    def possible(self, question: Callable[[], Truth]) -> bool:
        """Whether some choice of the unknowns that ``question`` makes gives the answer true."""
        outer, self._constraints = self._constraints, []
        try:
            truth = question()
            if isinstance(truth, bool):
                return truth
            return self.solver.model(exact_script([*self._constraints, truth])) is not None
        finally:
            self._constraints = outer

    def holds(self, formula: Term) -> bool:
        """Whether a formula with no variables is true."""
        return self.possible(lambda: self.value(formula, {}))

    def value(self, term: Term, environment: Environment) -> Any:
        head = term.head
        if isinstance(head, int):
            return head
        if isinstance(head, Variable):
            return environment[head]
        values = (self.value(a, environment) for a in term.arguments)
        if isinstance(head, Symbol):
            notion, arguments = NOTIONS[head], tuple(values)
            if head.body is not None:
                return self.value(head.body, _bound(head.parameters, arguments))
            return PointSet(notion, arguments) if head.sort == POINTS else self._quantified(notion, arguments)
        if head in ("and", "or"):
            return _joined(values, head == "or")
        if head == "=>":
            return _joined((v if i else _negated(v) for i, v in enumerate(values)), True)
        return self._strict(head, *values)

    def _strict(self, head: str, first: Any, *rest: Any) -> Any:
        if head == "not":
            return _negated(first)
        if head == "member":
            return self._quantified(first.notion, first.arguments + rest)
        if head == "xor":
            left, right = sorted((first, *rest), key=lambda truth: isinstance(truth, Term))
            return left ^ right if isinstance(left, Term) else _negated(right) if left else right
        if head == "ite":
            if isinstance(first, bool):
                return rest[not first]
            ends = [end for branch in rest for end in bounds(branch)]
            return Unknown(apply("ite", first, *map(_term, rest)), min(ends), max(ends))
        return calculate(head, first, *rest)

    def _quantified(self, notion: Notion, arguments: tuple[Ground, ...]) -> Truth:
        meaning = notion.meaning
        assert isinstance(meaning, Quantified)

        def bodies(candidates: Candidates) -> Iterator[Truth]:
            element = flatten(meaning.element) if meaning.element else ()
            variables = notion.symbol.parameters + element + flatten(*meaning.bound)
            for values in candidates(self, *arguments):
                yield self.value(meaning.body, _bound(variables, arguments + values))

        def expanded() -> Truth:
            if notion in self._searched and meaning.quantifier == "exists":
                return self.possible(lambda: _joined(bodies(self._searched[notion]), True))
            if notion in self._searched:
                return not self.possible(lambda: _negated(_joined(bodies(self._searched[notion]), False)))
            return _joined(bodies(self._listed[notion]), meaning.quantifier == "exists")

        if any(isinstance(argument, Unknown) for argument in arguments):
            if notion in self._searched:
                raise TypeError(f"{notion.name} needs concrete arguments")
            return expanded()
        if (notion, arguments) not in self._known:
            self._known[notion, arguments] = expanded()
        return self._known[notion, arguments]


def _bound(variables: tuple[Term, ...], values: tuple[Ground, ...]) -> Environment:
    return {v.head: value for v, value in zip(variables, values, strict=True) if isinstance(v.head, Variable)}
