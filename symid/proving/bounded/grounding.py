"""Deciding formulas on concrete parameters, from the bodies of the definitions and without any proof.

Each quantifier is replaced by finitely many candidates, or by unknowns in a box that the solver searches.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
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
Function = Callable[[tuple[Any, ...]], Any]
# From a grounder and a notion's arguments, the values to try for its quantified variables.
Candidates = Callable[..., Iterable[tuple[Number, ...]]]

_OPERATIONS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul,
    "=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


_constant = lru_cache(4096)(lift)


def bounds(number: Number) -> tuple[int, int]:
    return (number, number) if isinstance(number, int) else (number.low, number.high)


def _term(number: Number) -> Term:
    return _constant(number) if isinstance(number, int) else number.term


def calculate(sign: str, left: Number, right: Number) -> Any:
    """An arithmetic operation or a comparison, decided at once where the bounds allow."""
    operation = _OPERATIONS[sign]
    if isinstance(left, int) and isinstance(right, int):
        return operation(left, right)
    (a, b), (c, d) = bounds(left), bounds(right)
    if sign == "=":
        return False if b < c or d < a else _term(left) == _term(right)
    if sign in "+-" and right == 0:
        return left
    corners = {operation(a, c), operation(a, d), operation(b, c), operation(b, d)}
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
        self._bodies: dict[Symbol, Function] = {}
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
        return self._compiled(term, _places(environment))(tuple(environment.values()))

    def _compiled(self, term: Term, places: Mapping[Variable, int]) -> Function:
        """``term`` as a function of the values of its variables, which stand at ``places``.

        A definition is evaluated millions of times, so its body is looked at only once.
        """
        if (head := term.head) == "=>":
            return self._compiled(~term.arguments[0] | term.arguments[1], places)
        parts = [self._compiled(argument, places) for argument in term.arguments]
        if isinstance(head, int):
            return lambda _: head
        if isinstance(head, Variable):
            return operator.itemgetter(places[head])
        if isinstance(head, Symbol):
            meaning = self._meaning(head)
            return lambda values: meaning(tuple([part(values) for part in parts]))
        if head in ("and", "or"):
            return lambda values: _joined((part(values) for part in parts), head == "or")
        if head in _OPERATIONS:
            left, right = parts
            return lambda values: calculate(head, left(values), right(values))
        return lambda values: self._strict(head, *[part(values) for part in parts])

    def _meaning(self, symbol: Symbol) -> Function:
        if symbol.body is not None:
            return self._body(symbol, symbol.parameters, symbol.body)
        return partial(PointSet if symbol.sort == POINTS else self._quantified, NOTIONS[symbol])

    def _body(self, symbol: Symbol, variables: Iterable[Term], body: Term) -> Function:
        if symbol not in self._bodies:
            self._bodies[symbol] = self._compiled(body, _places(variable.head for variable in variables))
        return self._bodies[symbol]

    def _strict(self, head: str, first: Any, *rest: Any) -> Any:
        if head == "not":
            return _negated(first)
        if head == "member":
            return self._quantified(first.notion, first.arguments + rest)
        if head == "xor":
            left, right = sorted((first, *rest), key=lambda truth: isinstance(truth, Term))
            return left ^ right if isinstance(left, Term) else _negated(right) if left else right
        assert head == "ite"
        if isinstance(first, bool):
            return rest[not first]
        ends = [end for branch in rest for end in bounds(branch)]
        return Unknown(apply("ite", first, *map(_term, rest)), min(ends), max(ends))

    def _quantified(self, notion: Notion, arguments: tuple[Ground, ...]) -> Truth:
        meaning = notion.meaning
        assert isinstance(meaning, Quantified)

        def bodies(candidates: Candidates) -> Iterator[Truth]:
            body = self._body(notion.symbol, _variables(notion.symbol, meaning), meaning.body)
            return (body(arguments + values) for values in candidates(self, *arguments))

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


def _variables(symbol: Symbol, meaning: Quantified) -> Iterator[Term]:
    yield from symbol.parameters
    yield from flatten(meaning.element) if meaning.element else ()
    yield from flatten(*meaning.bound)


def _places(heads: Iterable[object]) -> dict[Variable, int]:
    return {head: place for place, head in enumerate(heads) if isinstance(head, Variable)}
