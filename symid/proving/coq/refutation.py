"""The search for a certificate that ``theories/Checker.v`` accepts.

It splits into cases on atoms, and follows what the facts force. Where the comparisons that it has assumed
contradict each other, it adds that conflict as a new fact, which Coq will prove by ``lia``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import z3

from symid.proving.coq.expressions import COMPARISONS, FALSE, Expression, atoms, implication, make
from symid.proving.coq.hints import Adviser
from symid.proving.coq.syntax import ExportError

# A literal is the number of an atom, or minus that for its negation.
Literals = frozenset[int]
_NONE: Literals = frozenset()


@dataclass(frozen=True, slots=True)
class _Junction:
    """All of ``parts``, or any of them: a formula whose negations are on its atoms."""

    all: bool
    parts: tuple[_Junction | int, ...]


_Formula = _Junction | int


@dataclass(frozen=True)
class Certificate:
    """``Fails`` or ``Use`` with the position of a fact, or ``Split`` with the number of an atom."""

    rule: str
    number: int
    branches: tuple[Certificate, ...] = ()

    def facts(self) -> Iterator[int]:
        if self.rule != "Split":
            yield self.number
        for branch in self.branches:
            yield from branch.facts()


class _Contradiction(Exception):
    def __init__(self, reasons: Literals) -> None:
        self.reasons = reasons


class Search:
    """Refutes ``facts``. The conflicts of arithmetic that it needs are appended to them."""

    def __init__(self, context: z3.Context, facts: Sequence[Expression]) -> None:
        self.facts = list(facts)
        self.numbers = {atom: n for n, atom in enumerate(atoms(*facts), 1)}
        self._formulas = [self._normal(fact, True) for fact in facts]
        comparisons = {n: atom for atom, n in self.numbers.items() if atom.head in COMPARISONS}
        self._meanings = comparisons | {-n: make("not", atom) for n, atom in comparisons.items()}
        self._literals = list(self._meanings)
        self._positions = {literal: i for i, literal in enumerate(self._literals)}
        self._adviser = Adviser(context, list(self._meanings.values()))
        self._assumed: dict[int, None] = {}  # In the order in which they were assumed.

    def certificate(self) -> Certificate:
        return self._refute()[0]

    def _normal(self, formula: Expression, value: bool) -> _Formula:
        if formula in self.numbers:
            return self.numbers[formula] * (1 if value else -1)
        if formula.head == "not":
            return self._normal(formula.arguments[0], not value)
        is_all = (formula.head == "and") == value
        parts: list[_Formula] = []
        for i, argument in enumerate(formula.arguments):
            part = self._normal(argument, value != (formula.head == "=>" and i == 0))
            parts += part.parts if isinstance(part, _Junction) and part.all == is_all else [part]
        return _Junction(is_all, tuple(parts))

    def _excluded(self, formula: _Formula) -> Literals | None:
        """The assumed literals that make ``formula`` false, if they do."""
        if isinstance(formula, int):
            return frozenset((-formula,)) if -formula in self._assumed else None
        reasons = _NONE
        for part in formula.parts:
            found = self._excluded(part)
            if formula.all == (found is not None):
                return found
            reasons |= found or _NONE
        return None if formula.all else reasons

    def _holds(self, formula: _Formula) -> bool:
        if isinstance(formula, int):
            return formula in self._assumed
        return (all if formula.all else any)(map(self._holds, formula.parts))

    def _force(self, formula: _Formula, reasons: Literals, forced: dict[int, Literals]) -> None:
        """Assume what ``formula`` forces, as the checker's ``force`` does, and note why in ``forced``."""
        if isinstance(formula, int):
            if -formula in self._assumed:
                raise _Contradiction(reasons | {-formula})
            if formula not in self._assumed:
                self._assumed[formula], forced[formula] = None, reasons
        elif formula.all:
            for part in formula.parts:
                self._force(part, reasons, forced)
        else:
            left = None
            for part in formula.parts:
                if (found := self._excluded(part)) is not None:
                    reasons |= found
                elif left is None:
                    left = part
                else:
                    return
            if left is None:
                raise _Contradiction(reasons)
            self._force(left, reasons, forced)

    def _refute(self) -> tuple[Certificate, Literals]:
        """A certificate for the present case, and the assumed literals that it needs."""
        before = len(self._assumed)
        uses: list[tuple[int, dict[int, Literals]]] = []
        try:
            self._propagate(uses)
        except _Contradiction as contradiction:
            fact, forced = uses.pop()
            certificate, needed = Certificate("Fails", fact), _traced(contradiction.reasons, forced)
        else:
            certificate, needed = self._conflict() or self._split()
        for fact, forced in reversed(uses):
            if not needed.isdisjoint(forced):
                certificate, needed = Certificate("Use", fact, (certificate,)), _traced(needed, forced)
        while len(self._assumed) > before:
            self._assumed.popitem()
        return certificate, needed

    def _propagate(self, uses: list[tuple[int, dict[int, Literals]]]) -> None:
        count = -1
        while count < (count := len(self._assumed)):
            for fact, formula in enumerate(self._formulas):
                forced: dict[int, Literals] = {}
                uses.append((fact, forced))
                self._force(formula, _NONE, forced)
                if not forced:
                    uses.pop()

    def _conflict(self) -> tuple[Certificate, Literals] | None:
        assumed = [self._positions[literal] for literal in self._assumed if literal in self._positions]
        if (found := self._adviser.conflict(assumed)) is None:
            return None
        literals = sorted((self._literals[i] for i in found), key=abs)
        self.facts.append(implication([self._meanings[literal] for literal in literals], FALSE))
        self._formulas.append(_Junction(False, tuple(-literal for literal in literals)))
        return Certificate("Fails", len(self.facts) - 1), frozenset(literals)

    def _split(self) -> tuple[Certificate, Literals]:
        literal = self._undecided()
        branches, needed = {}, _NONE
        for case in (literal, -literal):
            self._assumed[case] = None
            branches[case], used = self._refute()
            del self._assumed[case]
            if case not in used:  # The split was not needed.
                return branches[case], used
            needed |= used - {case}
        atom = abs(literal)
        return Certificate("Split", atom, (branches[atom], branches[-atom])), needed

    def _undecided(self) -> int:
        """A literal that would help to satisfy the first fact that does not hold yet."""
        formula: _Formula = _Junction(True, tuple(self._formulas))
        while isinstance(formula, _Junction):
            parts = (p for p in formula.parts if not self._holds(p) and self._excluded(p) is None)
            if (part := next(parts, None)) is None:
                raise ExportError("its facts seem consistent")
            formula = part
        return formula


def _traced(needed: Literals, forced: dict[int, Literals]) -> Literals:
    """``needed``, with each literal that was ``forced`` replaced by what forced it."""
    for literal in reversed(forced):
        if literal in needed:
            needed = needed - {literal} | forced[literal]
    return needed
