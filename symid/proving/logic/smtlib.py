"""Translation of formulas to SMT-LIB 2, as they stand or linearised.

Every name gets the prefix ``$``, so that none can be read as one of the solver's own. For the same
reason membership is ``has-point``: CVC4 keeps the name ``member`` for itself.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from sympy import ZZ, ring

from symid.errors import KernelError
from symid.proving.logic.terms import INT, Symbol, Term, Variable, subterms, unfold

_ARITHMETIC = ("+", "-", "*")


def exact_script(assertions: Sequence[Term]) -> str:
    """A script that is satisfiable exactly when ``assertions`` are."""
    # The script is within QF_UFNIA, but under that name cvc5 turns off its reasoning about parity.
    return _script("ALL", _declarations(assertions), map(expression, assertions))


def linear_script(assertions: Sequence[Term]) -> str:
    """A script in linear arithmetic that is satisfiable if ``assertions`` are.

    Each polynomial is expanded to normal form, and each non-linear monomial becomes a fresh integer.
    """
    declarations = [line for line in _declarations(assertions) if not line.startswith("(define")]
    unfolded = [unfold(a) for a in assertions]
    atoms = {expression(s) for a in unfolded for s in subterms(a) if s.sort == INT and not _is_polynomial(s)}
    lineariser = _Lineariser(len(atoms))
    texts = [lineariser.text(a) for a in unfolded]
    monomials = [f"(declare-fun {name} () Int)" for name in lineariser.monomials.values()]
    return _script("QF_UFLIA", declarations + monomials, texts)


def expression(term: Term) -> str:
    """``term`` as an s-expression."""
    return _application(term.head, [expression(a) for a in term.arguments])


def _application(head: int | str | Variable | Symbol, arguments: Sequence[str] = ()) -> str:
    if isinstance(head, int):
        return str(head) if head >= 0 else f"(- {-head})"
    name = head.replace("member", "has-point") if isinstance(head, str) else "$" + head.name
    return f"({name} {' '.join(arguments)})" if arguments else name


def _script(logic: str, declarations: Iterable[str], assertions: Iterable[str]) -> str:
    lines = [f"(set-logic {logic})", "(declare-sort Points 0)\n(declare-fun has-point (Points Int Int) Bool)"]
    return "\n".join([*lines, *declarations, *(f"(assert {a})" for a in assertions), "(check-sat)\n"])


def _declarations(assertions: Sequence[Term]) -> list[str]:
    """One line a name, each after those that it needs. Two meanings for one name are refused."""
    meanings: dict[str, Variable | Symbol] = {}
    lines = []

    def visit(term: Term) -> None:
        for head in (part.head for part in subterms(term)):
            if isinstance(head, int | str) or meanings.get(head.name) == head:
                continue
            if isinstance(head, Symbol) and head.body is not None:
                visit(head.body)
            if meanings.setdefault(head.name, head) != head:
                raise KernelError(f"two different symbols share the name {head.name}")
            if isinstance(head, Variable):
                lines.append(f"(declare-fun ${head.name} () {head.sort})")
            elif head.body is None:
                sorts = " ".join(p.sort for p in head.parameters)
                lines.append(f"(declare-fun ${head.name} ({sorts}) {head.sort})")
            else:
                parameters = " ".join(f"({expression(p)} {p.sort})" for p in head.parameters)
                lines.append(f"(define-fun ${head.name} ({parameters}) {head.sort} {expression(head.body)})")

    for assertion in assertions:
        visit(assertion)
    return lines


def _is_polynomial(term: Term) -> bool:
    return isinstance(term.head, int) or term.head in _ARITHMETIC


@cache
def _ring(size: int) -> Any:
    return ring([f"x{i}" for i in range(size)], ZZ)[0]


class _Lineariser:
    """Prints terms with each polynomial as a sum of constant multiples of atoms and named monomials."""

    def __init__(self, atoms: int) -> None:
        self.ring = _ring(atoms // 16 * 16 + 16)
        self.atoms: dict[str, int] = {}
        self.monomials: dict[tuple[int, ...], str] = {}

    def text(self, term: Term) -> str:
        if not _is_polynomial(term):
            return _application(term.head, [self.text(a) for a in term.arguments])
        summands = [self._summand(powers, int(factor)) for powers, factor in self._polynomial(term).terms()]
        return _application("+", summands) if len(summands) > 1 else (summands or ["0"])[0]

    def _polynomial(self, term: Term) -> Any:
        if isinstance(term.head, int):
            return self.ring(term.head)
        if term.head in _ARITHMETIC:
            left, right = map(self._polynomial, term.arguments)
            return left + right if term.head == "+" else left - right if term.head == "-" else left * right
        return self.ring.gens[self.atoms.setdefault(self.text(term), len(self.atoms))]

    def _summand(self, powers: tuple[int, ...], factor: int) -> str:
        if sum(powers) == 0:
            return _application(factor)
        if sum(powers) == 1:
            name = list(self.atoms)[powers.index(1)]
        else:
            name = self.monomials.setdefault(powers, f"monomial{len(self.monomials)}")
        return name if factor == 1 else f"(* {_application(factor)} {name})"
