"""Immutable, well-sorted, quantifier-free terms over the integers and sets of integer points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import NoReturn

from symid.errors import KernelError
from symid.proving.logic.sealed import Sealed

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


class Variable(Sealed):
    """The head of a term that is a variable."""

    __slots__ = ("name", "sort")
    name: str
    sort: str

    def __new__(cls, name: str, sort: str) -> Variable:
        if type(name) is not str or not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
            raise KernelError(f"{name!r} is not a valid name")
        if type(sort) is not str or sort not in (INT, BOOL, POINTS):
            raise KernelError(f"{sort!r} is not a sort")
        return cls._make(name=name, sort=sort)

    def __eq__(self, other: object) -> bool:
        return type(other) is Variable and self.name == other.name and self.sort == other.sort

    def __hash__(self) -> int:
        return hash(self.name)


class Symbol(Sealed):
    """A function symbol: short for ``body`` if it has one, otherwise uninterpreted. It equals only itself."""

    __slots__ = ("body", "name", "parameters", "sort")
    name: str
    parameters: tuple[Term, ...]
    sort: str
    body: Term | None

    def __new__(cls, name: str, parameters: tuple[Term, ...], sort: str, body: Term | None = None) -> Symbol:
        Variable(name, sort)  # The same names and sorts are allowed.
        if type(parameters) is not tuple or not parameters:
            raise KernelError(f"{name} needs a tuple of parameters")
        if body is not None and (type(body) is not Term or body.sort != sort):
            raise KernelError(f"the body of {name} is not a term of the sort {sort}")
        require_closed(name, parameters, body)
        return cls._make(name=name, parameters=parameters, sort=sort, body=body)

    def __call__(self, *arguments: Term | int) -> Term:
        return apply(self, *arguments)


class Term(Sealed):
    """An integer, a variable, or an operator or a symbol applied to terms."""

    __slots__ = ("arguments", "head", "sort")
    head: int | Variable | str | Symbol
    arguments: tuple[Term, ...]
    sort: str

    def __new__(cls, head: int | Variable | str | Symbol, arguments: tuple[Term, ...] = ()) -> Term:
        expected: tuple[str, ...] = ()
        if type(head) is int or type(head) is Variable:
            sort = INT if isinstance(head, int) else head.sort
        elif type(head) is Symbol:
            expected, sort = tuple(p.sort for p in head.parameters), head.sort
        elif type(head) is str and head in _OPERATORS:
            expected, sort = _OPERATORS[head]
            expected += (BOOL,) * (len(arguments) - 2 if head in ("and", "or") else 0)
        else:
            raise KernelError(f"{head!r} is not a term")
        if type(arguments) is not tuple or tuple(type(a) is Term and a.sort for a in arguments) != expected:
            raise KernelError(f"{getattr(head, 'name', head)} takes terms of sorts {expected}")
        return cls._make(head=head, arguments=arguments, sort=sort)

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
    return value if type(value) is Term else Term(value)  # type: ignore[arg-type]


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


def same(left: Term, right: Term) -> bool:
    """Whether two terms are one tree. Symbols are compared as objects, and never by their names."""
    if type(left) is not Term or type(right) is not Term or len(left.arguments) != len(right.arguments):
        return False
    return left.head == right.head and all(map(same, left.arguments, right.arguments))


def require_closed(name: str, variables: tuple[Term, ...], body: Term | None) -> None:
    """Refuse unless ``variables`` are variables with distinct names, and ``body`` has no others."""
    heads = {v.head.name: v.head for v in variables if type(v) is Term and type(v.head) is Variable}
    if len(heads) != len(variables):
        raise KernelError(f"the variables of {name} must be distinct variables")
    for part in subterms(body) if body is not None else ():
        if type(part.head) is Variable and heads.get(part.head.name) != part.head:
            raise KernelError(f"the body of {name} has the stray free variable {part.head.name}")
        if type(part.head) is Symbol and part.head.name == name:
            raise KernelError(f"the definition of {name} is circular")
        if type(part.head) is Symbol and part.head.name in heads:
            raise KernelError(f"a variable of {name} hides the symbol {part.head.name}")


def substitution(values: Mapping[Variable, Term]) -> dict[Variable, Term]:
    """A checked copy of ``values``, which gives one answer for a variable however often it is asked."""
    pairs = [(key, lift(value)) for key, value in values.items()]
    for key, value in pairs:
        if type(key) is not Variable or key.sort != value.sort:
            raise KernelError(f"only a variable of the sort {value.sort} can take a value of that sort")
    return dict(pairs)


def substitute(term: Term, values: Mapping[Variable, Term]) -> Term:
    """Replace variables by terms of the same sort, all at once."""
    checked = substitution(values)

    def visit(part: Term) -> Term:
        if type(part.head) is Variable:
            return checked.get(part.head, part)
        return Term(part.head, tuple(map(visit, part.arguments))) if part.arguments else part

    return visit(term)


def bind(variables: tuple[Term, ...], values: tuple[Term, ...]) -> dict[Variable, Term]:
    """The substitution of ``values`` for ``variables``."""
    return {v.head: value for v, value in zip(variables, values, strict=True) if type(v.head) is Variable}


def unfold(term: Term) -> Term:
    """Replace every abbreviation by its body."""
    arguments = tuple(map(unfold, term.arguments))
    if type(term.head) is Symbol and term.head.body is not None:
        return substitute(unfold(term.head.body), bind(term.head.parameters, arguments))
    return Term(term.head, arguments) if arguments else term
