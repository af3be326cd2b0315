"""Z3 as an adviser: which few of many formulas contradict each other. Coq proves whatever it suggests."""

from collections.abc import Sequence
from functools import cache

import z3

from symid.proving.coq.expressions import COMPARISONS, CONNECTIVES, Expression, atoms, make, polynomial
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
