"""Kernel terms in a form that can be compared and hashed: equal expressions are one object."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, reduce

from symid.proving.logic.terms import BOOL, INT, Symbol, Term, Variable
from symid.proving.theory.definitions import absolute

Head = int | str | Variable | Symbol

ARITHMETIC = ("+", "-", "*")
COMPARISONS = ("=", "<", "<=", ">", ">=")
CONNECTIVES = ("and", "or", "=>", "not", "False")


@dataclass(frozen=True, eq=False)
class Expression:
    """Made only by `make`. Unlike in a term, "and" and "or" have just two arguments."""

    head: Head
    arguments: tuple[Expression, ...]
    sort: str


_MADE: dict[tuple[Head, tuple[Expression, ...]], Expression] = {}


def make(head: Head, *arguments: Expression) -> Expression:
    if (key := (head, arguments)) in _MADE:
        return _MADE[key]
    if isinstance(head, Variable | Symbol):
        sort = head.sort
    else:
        sort = INT if isinstance(head, int) or head in (*ARITHMETIC, "ite") else BOOL
    return _MADE.setdefault(key, Expression(head, arguments, sort))


FALSE, ZERO = make("False"), make(0)


def named(name: str, sort: str = INT) -> Expression:
    return make(Variable(name, sort))


def implication(hypotheses: Iterable[Expression], conclusion: Expression) -> Expression:
    return reduce(lambda rest, first: make("=>", first, rest), reversed(list(hypotheses)), conclusion)


_CONVERTED: dict[int, tuple[Term, Expression]] = {}  # By the term's id, which holding the term keeps unique.


def of_term(term: Term) -> Expression:
    if id(term) not in _CONVERTED:
        _CONVERTED[id(term)] = term, _converted(term)
    return _CONVERTED[id(term)][1]


def _converted(term: Term) -> Expression:
    arguments = [of_term(argument) for argument in term.arguments]
    if term.head in ("and", "or"):
        return reduce(lambda rest, first: make(term.head, first, rest), reversed(arguments))
    return make(term.head, *arguments)


def parts(*expressions: Expression, inside: tuple[str, ...] | None = None) -> list[Expression]:
    """Each distinct part, after its arguments. With ``inside``, only those operators are entered."""
    found: dict[Expression, None] = {}

    def visit(expression: Expression) -> None:
        if expression not in found:
            if inside is None or expression.head in inside:
                for argument in expression.arguments:
                    visit(argument)
            found[expression] = None

    for expression in expressions:
        visit(expression)
    return list(found)


def variables(*expressions: Expression) -> list[Expression]:
    """In order of first appearance."""
    return [part for part in parts(*expressions) if isinstance(part.head, Variable)]


def atoms(*formulas: Expression) -> list[Expression]:
    return [part for part in parts(*formulas, inside=CONNECTIVES) if part.head not in CONNECTIVES]


def replace(expression: Expression, values: Mapping[Expression, Expression]) -> Expression:
    if expression in values:
        return values[expression]
    return make(expression.head, *(replace(argument, values) for argument in expression.arguments))


def match(pattern: Expression, instance: Expression) -> dict[Expression, Expression]:
    """The values of the variables of ``pattern`` that made ``instance``, which the kernel does not record."""
    if isinstance(pattern.head, Variable):
        return {pattern: instance}
    pairs = zip(pattern.arguments, instance.arguments, strict=True)
    return {name: value for pair in pairs for name, value in match(*pair).items()}


@cache
def unfolded(expression: Expression) -> Expression:
    """With every abbreviation but the absolute value written out, as Coq would unfold it."""
    head, arguments = expression.head, [unfolded(argument) for argument in expression.arguments]
    if head == "xor":
        p, q = arguments
        return make("or", make("and", p, make("not", q)), make("and", make("not", p), q))
    if isinstance(head, Symbol) and head.body is not None and head is not absolute.symbol:
        values = dict(zip(map(of_term, head.parameters), arguments, strict=True))
        return replace(unfolded(of_term(head.body)), values)
    return make(head, *arguments)


Monomial = tuple[int, ...]
_FACTORS: dict[Expression, int] = {}


@cache
def polynomial(expression: Expression) -> Mapping[Monomial, int]:
    """The non-zero coefficients. Whatever is no sum, product or number is a numbered factor."""
    if isinstance(expression.head, int):
        return {(): expression.head} if expression.head else {}
    if expression.head not in ARITHMETIC:
        return {(_FACTORS.setdefault(expression, len(_FACTORS)),): 1}
    left, right = map(polynomial, expression.arguments)
    total: Counter[Monomial] = Counter()
    if expression.head == "*":
        for first, a in left.items():
            total.update({tuple(sorted(first + second)): a * b for second, b in right.items()})
    else:
        total.update(left)
        (total.update if expression.head == "+" else total.subtract)(right)
    return {monomial: factor for monomial, factor in total.items() if factor}
