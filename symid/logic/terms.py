"""Immutable, well-sorted, quantifier-free terms over the integers and sets of integer points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NoReturn

from symid.errors import KernelError

INT, BOOL, POINTS = "Int", "Bool", "Points"

# Operator: (argument sorts, result sort). "and" and "or" take two or more formulas. There is no division.
_OPERATORS = {
    **dict.fromkeys(("+", "-", "*"), ((INT, INT), INT)),
    **dict.fromkeys(("=", "<", "<=", ">", ">="), ((INT, INT), BOOL)),
    **dict.fromkeys(("and", "or", "=>", "xor"), ((BOOL, BOOL), BOOL)),
    "not": ((BOOL,), BOOL),
    "ite": ((BOOL, INT, INT), INT),
    "member": ((POINTS, INT, INT), BOOL),
}


@dataclass(frozen=True, eq=False)
class Symbol:
    """A function symbol: short for ``body`` if it has one, otherwise uninterpreted."""

    name: str
    parameters: tuple[Term, ...]
    sort: str
    body: Term | None = None

    def __post_init__(self) -> None:
        Variable(self.name, self.sort)  # The same names and sorts are allowed.
        if type(self.parameters) is not tuple or not self.parameters:
            raise KernelError(f"{self.name} needs a tuple of parameters")
        require_closed(self.name, self.parameters, self.body)
        if self.body is not None and self.body.sort != self.sort:
            raise KernelError(f"the body of {self.name} has the wrong sort")

    def __call__(self, *arguments: Term | int) -> Term:
        return apply(self, *arguments)


@dataclass(frozen=True)
class Variable:
    """The head of a term that is a variable."""

    name: str
    sort: str

    def __post_init__(self) -> None:
        if type(self.name) is not str or not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", self.name):
            raise KernelError(f"{self.name!r} is not a valid name")
        if self.sort not in (INT, BOOL, POINTS):
            raise KernelError(f"{self.sort!r} is not a sort")


@dataclass(frozen=True, eq=False)
class Term:
    """An integer, a variable, or an operator or a symbol applied to terms."""

    head: int | Variable | str | Symbol
    arguments: tuple[Term, ...] = ()
    sort: str = field(init=False)

    def __post_init__(self) -> None:
        head, arguments = self.head, self.arguments
        expected: tuple[str, ...]
        if type(head) is int:
            expected, sort = (), INT
        elif type(head) is Variable:
            expected, sort = (), head.sort
        elif type(head) is Symbol:
            expected, sort = tuple(p.sort for p in head.parameters), head.sort
        elif type(head) is str and head in _OPERATORS:
            expected, sort = _OPERATORS[head]
            expected += (BOOL,) * (len(arguments) - 2 if head in ("and", "or") else 0)
        else:
            raise KernelError(f"{head!r} is not a term")
        if type(arguments) is not tuple or tuple(type(a) is Term and a.sort for a in arguments) != expected:
            raise KernelError(f"{getattr(head, 'name', head)} takes terms of sorts {expected}")
        object.__setattr__(self, "sort", sort)

    def __bool__(self) -> NoReturn:
        # Python's `and`, `a < b < c` and `(x, y) == (t, d)` would silently drop part of a formula.
        raise KernelError("a term has no truth value: use &, |, ~, all_of or any_of")

    # fmt: off
    def __add__(self, other: Term | int) -> Term: return apply("+", self, other)
    def __radd__(self, other: int) -> Term: return apply("+", other, self)
    def __sub__(self, other: Term | int) -> Term: return apply("-", self, other)
    def __rsub__(self, other: int) -> Term: return apply("-", other, self)
    def __mul__(self, other: Term | int) -> Term: return apply("*", self, other)
    def __rmul__(self, other: int) -> Term: return apply("*", other, self)
    def __neg__(self) -> Term: return apply("-", 0, self)
    def __lt__(self, other: Term | int) -> Term: return apply("<", self, other)
    def __le__(self, other: Term | int) -> Term: return apply("<=", self, other)
    def __gt__(self, other: Term | int) -> Term: return apply(">", self, other)
    def __ge__(self, other: Term | int) -> Term: return apply(">=", self, other)
    def __eq__(self, other: Term | int) -> Term: return apply("=", self, other)  # type: ignore[override]
    def __ne__(self, other: Term | int) -> Term: return ~(self == other)  # type: ignore[override]
    def __invert__(self) -> Term: return apply("not", self)
    def __and__(self, other: Term) -> Term: return apply("and", self, other)
    def __or__(self, other: Term) -> Term: return apply("or", self, other)
    def __xor__(self, other: Term) -> Term: return apply("xor", self, other)
    # fmt: on


def lift(value: Term | int) -> Term:
    """``value`` as a term. Python's True and False are refused."""
    return value if isinstance(value, Term) else Term(value)


def apply(head: str | Symbol, *arguments: Term | int) -> Term:
    return Term(head, tuple(map(lift, arguments)))


def variable(name: str, sort: str = INT) -> Term:
    return Term(Variable(name, sort))


def all_of(*formulas: Term) -> Term:
    return formulas[0] if len(formulas) == 1 else apply("and", *formulas)


def any_of(*formulas: Term) -> Term:
    return formulas[0] if len(formulas) == 1 else apply("or", *formulas)


def implies(hypothesis: Term, conclusion: Term) -> Term:
    return apply("=>", hypothesis, conclusion)


def subterms(term: Term) -> Iterator[Term]:
    """Every subterm, arguments before the term that holds them."""
    for argument in term.arguments:
        yield from subterms(argument)
    yield term


def require_closed(name: str, variables: tuple[Term, ...], body: Term | None) -> None:
    """Refuse unless ``variables`` are distinct variables and ``body`` has no others."""
    heads = {v.head for v in variables if type(v) is Term and type(v.head) is Variable}
    if len(heads) != len(variables):
        raise KernelError(f"the variables of {name} must be distinct variables")
    for part in subterms(lift(body)) if body is not None else ():
        if type(part.head) is Variable and part.head not in heads:
            raise KernelError(f"the body of {name} has the stray free variable {part.head.name}")
        if type(part.head) is Symbol and part.head.name == name:
            raise KernelError(f"the definition of {name} is circular")


def substitute(term: Term, values: Mapping[Variable, Term]) -> Term:
    """Replace variables by terms of the same sort, all at once."""
    if type(term.head) is Variable:
        value = lift(values.get(term.head, term))
        if value.sort != term.sort:
            raise KernelError(f"{term.head.name} cannot take a value of sort {value.sort}")
        return value
    return Term(term.head, tuple(substitute(a, values) for a in term.arguments)) if term.arguments else term


def bind(variables: tuple[Term, ...], values: tuple[Term, ...]) -> dict[Variable, Term]:
    """The substitution of ``values`` for ``variables``."""
    return {v.head: value for v, value in zip(variables, values, strict=True) if type(v.head) is Variable}


def unfold(term: Term) -> Term:
    """Replace every abbreviation by its body."""
    arguments = tuple(map(unfold, term.arguments))
    if type(term.head) is Symbol and term.head.body is not None:
        return substitute(unfold(term.head.body), bind(term.head.parameters, arguments))
    return Term(term.head, arguments) if arguments else term
