"""The facts of a step, and those that an SMT solver knows without being told."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations

from symid.proving.coq.expressions import (
    COMPARISONS,
    ZERO,
    Expression,
    atoms,
    implication,
    make,
    named,
    parts,
    polynomial,
    replace,
    variables,
)
from symid.proving.coq.script import Script
from symid.proving.coq.syntax import Call
from symid.proving.logic.terms import INT
from symid.proving.theory.definitions import absolute


@dataclass(frozen=True)
class Fact:
    """A formula with its proof; if ``weak``, the proof is of its double negation.

    A proof that needs a lemma of its own is a function, which is called only if the fact is used.
    """

    formula: Expression
    proof: Call | Callable[[], Call]
    weak: bool = False


def _sizes(formulas: Sequence[Expression]) -> Iterator[tuple[Expression, Expression, Expression]]:
    """Each |x| in ``formulas``, with x and −x."""
    for size in parts(*formulas):
        if size.head is absolute.symbol:
            yield size, size.arguments[0], make("-", ZERO, size.arguments[0])


def absolute_values(formulas: Sequence[Expression]) -> Iterator[Fact]:
    """That each |x| is the larger of x and −x."""
    for size, x, minus_x in _sizes(formulas):
        yield Fact(make("or", make("<=", size, x), make("<=", size, minus_x)), Call("absolute_cases", [x]))
        yield Fact(make("and", make(">=", size, x), make(">=", size, minus_x)), Call("absolute_above", [x]))


def equal_sizes(formulas: Sequence[Expression]) -> Iterator[Fact]:
    """That equal or opposite polynomials have one absolute value. These facts only save case splits."""
    first: dict[Hashable, Expression] = {}
    for size, x, minus_x in _sizes(formulas):
        same = first.setdefault(frozenset(frozenset(polynomial(p).items()) for p in (x, minus_x)), size)
        if same is not size:
            [y] = same.arguments
            either = make("or", make("=", y, x), make("=", y, minus_x))
            yield Fact(make("=>", either, make("=", same, size)), Call("absolute_equal", [y, x]))


def branches(formulas: Sequence[Expression], script: Script) -> Iterator[Fact]:
    """What each "if" is equal to."""
    for choice in (part for part in parts(*formulas) if part.head == "ite"):
        test, yes, no = choice.arguments
        formula = make(
            "and", make("=>", test, make("=", choice, yes)), make("or", test, make("=", choice, no))
        )
        yield Fact(formula, partial(script.arithmetic, formula, "branches", ("ite",)))


def congruences(formulas: Sequence[Expression], script: Script) -> Iterator[Fact]:
    """That a predicate has one value at equal arguments, for each two of its uses that could have them."""
    uses = defaultdict(list)
    for atom in atoms(*formulas):
        if atom.head not in COMPARISONS:
            arguments: list[Expression] = []
            uses[_shape(atom, arguments)].append((atom, arguments))
    for shape, found in uses.items():
        for (p, xs), (q, ys) in combinations(found, 2):
            if all(list(polynomial(make("-", x, y))) != [()] for x, y in zip(xs, ys, strict=True)):
                equations = [make("=", x, y) for x, y in zip(xs, ys, strict=True) if x is not y]
                yield Fact(_congruence(equations, p, q), partial(_prove_congruence, script, shape, xs, ys))


def _shape(atom: Expression, arguments: list[Expression]) -> Expression:
    """``atom`` with x0, x1, … for its integer arguments, which are appended to ``arguments``."""
    if atom.sort == INT:
        arguments.append(atom)
        return named(f"x{len(arguments) - 1}")
    return make(atom.head, *(_shape(argument, arguments) for argument in atom.arguments))


def _congruence(equations: Sequence[Expression], p: Expression, q: Expression) -> Expression:
    return implication(equations, make("and", make("=>", p, q), make("=>", q, p)))


def _prove_congruence(script: Script, shape: Expression, xs: list[Expression], ys: list[Expression]) -> Call:
    differing = [i for i in range(len(xs)) if xs[i] is not ys[i]]
    renamed = {named(f"x{i}"): named(f"y{i}") for i in differing}
    statement = _congruence([make("=", *pair) for pair in renamed.items()], shape, replace(shape, renamed))
    values = {named(f"x{i}"): x for i, x in enumerate(xs)} | {named(f"y{i}"): ys[i] for i in differing}
    general = variables(statement)
    name = script.lemma(general, statement, "intros; subst; split; trivial")
    return Call(name, [values.get(v, v) for v in general])
