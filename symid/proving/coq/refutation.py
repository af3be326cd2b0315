"""The search for a certificate that ``theories/Checker.v`` accepts.

It splits into cases on atoms, and follows what the facts force. Where the comparisons that it has assumed
contradict each other, it adds that conflict as a new fact, which Coq will prove by ``lia``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import z3

from symid.proving.coq.expressions import (
    COMPARISONS,
    CONNECTIVES,
    FALSE,
    Expression,
    atoms,
    implication,
    make,
    polynomial,
)
from symid.proving.coq.syntax import ExportError

_MILLISECONDS = 60_000


@cache
def _linear(comparison: Expression) -> tuple[str, tuple[str, ...]]:
    """The comparison in SMT-LIB, with each monomial as one unknown; and those unknowns."""
    difference = polynomial(make("-", *comparison.arguments))
    unknowns = {monomial: "m" + "_".join(map(str, monomial)) for monomial in difference if monomial}
    summands = [
        f"(* {factor if factor > 0 else f'(- {-factor})'} {unknowns.get(monomial, 1)})"
        for monomial, factor in difference.items()
    ]
    return f"({comparison.head} (+ 0 0 {' '.join(summands)}) 0)", tuple(unknowns.values())


def _script(formulas: Sequence[Expression]) -> str:
    """Formula number i holds if the switch ``s<i>`` is on."""
    written: dict[Expression, str] = {}
    sorts = {f"s{i}": "Bool" for i in range(len(formulas))}
    for i, atom in enumerate(atoms(*formulas)):
        if atom.head in COMPARISONS:
            written[atom], unknowns = _linear(atom)
            sorts |= dict.fromkeys(unknowns, "Int")
        else:
            written[atom], sorts[f"p{i}"] = f"p{i}", "Bool"

    def write(formula: Expression) -> str:
        if formula.head not in CONNECTIVES:
            return written[formula]
        return f"({formula.head} {' '.join(map(write, formula.arguments))})" if formula.arguments else "false"

    lines = [f"(declare-const {name} {sort})" for name, sort in sorts.items()]
    return "\n".join(lines + [f"(assert (=> s{i} {write(f)}))" for i, f in enumerate(formulas)])


class Adviser:
    """Answers questions about subsets of ``formulas``, which are named by their positions.

    It is asked thousands of times, so it calls Z3's C interface: the Python one took most of the time.
    """

    def __init__(self, context: z3.Context, formulas: Sequence[Expression]) -> None:
        self._context = context.ref()
        self._solver = z3.SimpleSolver(ctx=context)
        self._solver.set(timeout=_MILLISECONDS, ctrl_c=False)
        self._solver.from_string(_script(formulas))
        self._switches = [z3.Bool(f"s{i}", context) for i in range(len(formulas))]

    def conflict(self, chosen: Sequence[int]) -> list[int] | None:
        """Some of ``chosen`` that contradict each other, in the same order; None if they are consistent."""
        context, solver = self._context, self._solver.solver
        switches = (z3.Ast * len(chosen))(*(self._switches[i].ast for i in chosen))
        answer = z3.Z3_solver_check_assumptions(context, solver, len(chosen), switches)
        if answer == z3.Z3_L_TRUE:
            return None
        if answer != z3.Z3_L_FALSE:
            raise ExportError(f"Z3 gave no hint ({self._solver.reason_unknown()})")
        core = z3.AstVector(z3.Z3_solver_get_unsat_core(context, solver), self._solver.ctx)
        used = {z3.Z3_ast_vector_get(context, core.vector, i).value for i in range(len(core))}
        return [i for i in chosen if self._switches[i].ast.value in used]

    def least_conflict(self, chosen: Sequence[int]) -> list[int] | None:
        """A conflict from which nothing can be left out. Earlier formulas are left out first."""
        found = self.conflict(chosen)
        for candidate in found or ():
            if found and candidate in found:
                found = self.conflict([i for i in found if i != candidate]) or found
        return found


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
class CaseTree:
    """``Fails`` or ``Use`` with the position of a fact, or ``Split`` with the number of an atom."""

    rule: str
    number: int
    branches: tuple[CaseTree, ...] = ()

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

    def certificate(self) -> CaseTree:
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

    def _refute(self) -> tuple[CaseTree, Literals]:
        """A certificate for the present case, and the assumed literals that it needs."""
        before = len(self._assumed)
        uses: list[tuple[int, dict[int, Literals]]] = []
        try:
            self._propagate(uses)
        except _Contradiction as contradiction:
            fact, forced = uses.pop()
            certificate, needed = CaseTree("Fails", fact), _traced(contradiction.reasons, forced)
        else:
            certificate, needed = self._conflict() or self._split()
        for fact, forced in reversed(uses):
            if not needed.isdisjoint(forced):
                certificate, needed = CaseTree("Use", fact, (certificate,)), _traced(needed, forced)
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

    def _conflict(self) -> tuple[CaseTree, Literals] | None:
        assumed = [self._positions[literal] for literal in self._assumed if literal in self._positions]
        if (found := self._adviser.conflict(assumed)) is None:
            return None
        literals = sorted((self._literals[i] for i in found), key=abs)
        self.facts.append(implication([self._meanings[literal] for literal in literals], FALSE))
        self._formulas.append(_Junction(False, tuple(-literal for literal in literals)))
        return CaseTree("Fails", len(self.facts) - 1), frozenset(literals)

    def _split(self) -> tuple[CaseTree, Literals]:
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
        return CaseTree("Split", atom, (branches[atom], branches[-atom])), needed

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
