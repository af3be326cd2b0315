"""The kernel: the only code that makes theorems. It has no axioms and three rules.

A theorem is a quantifier-free formula that is true for all values of its variables.

* `Vocabulary.define` names a quantified formula, and issues the two rules that give the name its meaning.
* `instantiate` substitutes terms for the variables of a theorem.
* `prove` asks a solver whether a goal follows from theorems, by descent if a measure is given.

Two functions answer for what was made: `require` compares a theorem with the statement that it should have,
and `definition_of` says what a symbol means.

Every argument is checked for its exact type, or copied once, so that no object can give two answers.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from operator import is_
from weakref import WeakKeyDictionary

from symid.errors import KernelError, ProofError
from symid.proving.logic import terms
from symid.proving.logic.sealed import Sealed
from symid.proving.logic.smtlib import exact_script, linear_script
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import BOOL, INT, POINTS, Symbol, Term, Variable, implies, substitute

Terms = tuple[Term, ...]


class Theorem(Sealed):
    """A handle on a proved formula. It holds no data, so there is nothing in it to change or copy."""

    __slots__ = ("__weakref__",)

    def __new__(cls, *_: object) -> Theorem:
        raise KernelError("only the kernel makes theorems")

    @property
    def formula(self) -> Term:
        return _record(self)[0]

    @property
    def premises(self) -> tuple[Theorem, ...]:
        """The theorems that it was made from."""
        return _record(self)[1]

    @property
    def problem(self) -> Terms:
        """The formulas that a solver found contradictory; empty if no solver was needed."""
        return _record(self)[2]


_RECORDS: WeakKeyDictionary[Theorem, tuple[Term, tuple[Theorem, ...], Terms]] = WeakKeyDictionary()


def _record(theorem: Theorem) -> tuple[Term, tuple[Theorem, ...], Terms]:
    if type(theorem) is not Theorem or theorem not in _RECORDS:
        raise KernelError("this is not a theorem that the kernel made")
    return _RECORDS[theorem]


def _issue(formula: Term, premises: tuple[Theorem, ...] = (), problem: Terms = ()) -> Theorem:
    theorem = object.__new__(Theorem)
    _RECORDS[theorem] = formula, premises, problem
    return theorem


def require(theorem: Theorem, statement: Term) -> None:
    """Refuse unless the kernel made ``theorem``, and its formula is ``statement``, symbol for symbol."""
    if not terms.same(_record(theorem)[0], statement):
        raise ProofError("the proof stops short of the statement, or proves another")


def instantiate(theorem: Theorem, values: Mapping[Variable, Term]) -> Theorem:
    """``theorem`` with terms in place of some of its variables."""
    return _issue(substitute(_record(theorem)[0], values), (theorem,))


def prove(
    solver: Solver, goal: Term, by: Sequence[Theorem] = (), *,
    measure: Term | None = None, smaller: Sequence[Mapping[Variable, Term]] = (), linearise: bool = True,
) -> Theorem:  # fmt: skip
    """``goal`` as a theorem, if the solver finds that ``by`` and the negation of ``goal`` contradict.

    Descent: the step may assume the goal at each substitution in ``smaller`` that makes ``measure``
    smaller and leaves it non-negative. Then any counterexample would have a smaller one, without end.

    Z3 gets the problem linearised, unless ``linearise`` is false. cvc5 always gets it as it stands.
    """
    if type(solver) is not Solver or type(goal) is not Term:
        raise KernelError("prove takes a Solver and a term")
    by = tuple(by)
    facts = [_record(theorem)[0] for theorem in by]
    for values in map(terms.substitution, smaller):
        if type(measure) is not Term:
            raise KernelError("descent needs a term as its measure")
        less = substitute(measure, values)
        facts.append(implies((less >= 0) & (less < measure), substitute(goal, values)))
    problem = (*facts, ~goal)
    translate = linear_script if linearise and solver.name == "z3" else exact_script
    if (model := solver.model(translate(problem))) is not None:
        failure = ProofError("it does not follow from its premises (which does not show it false)")
        failure.add_note(f"A model of the premises, as the solver saw them, against the goal: {model}")
        raise failure
    return _issue(goal, by, problem)


class Definition(Sealed):
    """P(x) := ∃w. body or ∀w. body, with fresh Skolem functions f. For ∀ both arrows are reversed."""

    __slots__ = ("any_value", "body", "bound", "chosen_value", "defined", "quantifier", "symbol", "witnesses")
    symbol: Symbol
    witnesses: tuple[Symbol, ...]  # f
    defined: Term  # P(x); for a set, the membership of a point.
    quantifier: str
    bound: Terms  # w
    body: Term
    any_value: Theorem  # body(x, w) → P(x)
    chosen_value: Theorem  # P(x) → body(x, f(x))


_DEFINITIONS: dict[Symbol, Definition] = {}


def definition_of(symbol: Symbol) -> Definition | None:
    """The definition that gave ``symbol`` its two rules, if there is one."""
    return _DEFINITIONS.get(symbol)


class Vocabulary(Sealed):
    """A supply of fresh names. Symbols from two vocabularies that share a name never meet in a step."""

    __slots__ = ("_names",)
    _names: set[str]

    def __new__(cls) -> Vocabulary:
        return cls._make(_names=set())

    def symbol(self, name: str, parameters: Terms, sort: str, body: Term | None = None) -> Symbol:
        """A fresh symbol: short for ``body``, or uninterpreted."""
        if name in self._names:
            raise KernelError(f"the name {name} is already in use")
        symbol = Symbol(name, parameters, sort, body)
        self._names.add(name)
        return symbol

    def define(
        self, name: str, parameters: Terms, quantifier: str, bound: Terms, body: Term, element: Terms = ()
    ) -> Definition:
        """Define the predicate name(parameters) := quantifier bound. body, over the integers.

        With two variables as ``element``, define the set name(parameters) := {element : quantifier ...}.
        """
        kinds = map(type, (self, parameters, quantifier, bound, body, element))
        if not all(map(is_, kinds, (Vocabulary, tuple, str, tuple, Term, tuple))):
            raise KernelError("a definition takes tuples of variables, a quantifier and a term")
        free = parameters + element
        terms.require_closed(name, free + bound, body)
        if quantifier not in ("exists", "forall") or any(w.sort != INT for w in bound):
            raise KernelError("a definition quantifies over integers, with 'exists' or 'forall'")
        symbol = self.symbol(name, parameters, POINTS if element else BOOL)
        witnesses = tuple(self.symbol(f"{name}_{i}", free, INT) for i in range(len(bound)))
        defined = Term("member", (symbol(*parameters), *element)) if element else symbol(*parameters)
        chosen = substitute(body, terms.bind(bound, tuple(f(*free) for f in witnesses)))
        if quantifier == "exists":
            any_value, chosen_value = _issue(implies(body, defined)), _issue(implies(defined, chosen))
        else:
            any_value, chosen_value = _issue(implies(defined, body)), _issue(implies(chosen, defined))
        _DEFINITIONS[symbol] = Definition._make(
            symbol=symbol, witnesses=witnesses, defined=defined, quantifier=quantifier, bound=bound,
            body=body, any_value=any_value, chosen_value=chosen_value,
        )  # fmt: skip
        return _DEFINITIONS[symbol]
