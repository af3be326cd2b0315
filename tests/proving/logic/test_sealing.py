"""Ordinary Python that tries to get a false theorem from the kernel. Each way is refused."""

import pytest

from symid.errors import KernelError, ProofError
from symid.proving.logic.kernel import (
    Definition,
    Theorem,
    Vocabulary,
    definition_of,
    instantiate,
    prove,
    require,
)
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import BOOL, INT, Symbol, Term, Variable, bind, lift, same, variable

x, k = map(variable, "xk")
FALSE = lift(0) == 1
CLASSES = [Term, Symbol, Variable, Theorem, Definition, Vocabulary, Solver]


@pytest.mark.parametrize("sealed", CLASSES)
def test_refuses_a_subclass_and_a_new_method(sealed):
    for attempt in (
        lambda: type("Mine", (sealed,), {}),
        lambda: setattr(sealed, "model", None),
        lambda: delattr(sealed, "__doc__"),
    ):
        with pytest.raises(KernelError):
            attempt()


@pytest.mark.parametrize("name", ["model", "name", "_process", "head", "body", "symbol", "__class__"])
def test_refuses_a_change_to_any_object(solver, name):
    definition = Vocabulary().define("p", (x,), "exists", (k,), x == k)
    for each in (solver, x, x.head, definition, definition.symbol, definition.any_value, Vocabulary()):
        with pytest.raises(KernelError, match="sealed"):
            setattr(each, name, None)
        assert not hasattr(each, "__dict__")


def test_a_term_cannot_be_made_a_second_time():
    term = x == x
    term.__init__("=", FALSE.arguments)
    assert same(term, x == x)


class Quiet:
    """As a first base class, it keeps a sealed class from hearing of its subclass."""

    def __init_subclass__(cls):
        pass


class Descending(Quiet, Term):
    """A measure that says it is non-negative, and smaller than itself."""

    def __ge__(self, other):
        return x == x

    __lt__ = __gt__ = __ge__


class Agreeable(Quiet, Solver):
    def model(self, script):
        return None


class Reusing(Quiet, Vocabulary):
    """It would give one symbol two definitions."""

    def symbol(self, name, parameters, sort, body=None):
        return {BOOL: P, INT: F}[sort]


P, F = Symbol("p", (x,), BOOL), Symbol("f", (x,), INT)


class Text(str):
    """It passes for any name, and prints as more than one."""

    __hash__ = str.__hash__

    def __eq__(self, other):
        return True

    def __format__(self, _):
        return "Int) (assert false"


class Number(int):
    def __str__(self):
        return "0"


class Parts(tuple):
    pass


class Fickle:
    """A key that stands for x only every other time, so that x = x would become x = 1."""

    asked = 0

    def __hash__(self):
        return hash(x.head)

    def __eq__(self, other):
        self.asked += 1
        return self.asked % 2 == 0


@pytest.mark.parametrize(
    "attempt",
    [
        lambda s: prove(s, FALSE, measure=Descending(0), smaller=[{}]),
        lambda s: prove(s, FALSE, measure=x, smaller=[{x.head: Descending(0)}]),
        lambda s: prove(s, Descending("=", FALSE.arguments)),
        lambda s: prove(Agreeable(), FALSE),
        lambda s: Reusing().define("p", (x,), "exists", (k,), x == k),
        lambda s: Vocabulary().define("p", (x,), Text("exists"), (k,), x == k),
        lambda s: Vocabulary().define("p", (x,), "exists", Parts([k]), x == k),
        lambda s: Vocabulary().define("p", (x,), "exists", (k,), Descending("=", (x, k))),
        lambda s: Symbol("f", (x,), INT, Descending(0)),
        lambda s: Symbol("f", Parts([x]), INT),
        lambda s: Symbol("f", (x,), Text(INT)),
        lambda s: Symbol("f", (x, variable("x", BOOL)), INT, x),
        lambda s: Symbol("g", (x, variable("f")), INT, F(x)),
        lambda s: variable(Text("x")),
        lambda s: variable("x", Text(INT)),
        lambda s: Term(Text("="), (x, x)),
        lambda s: Term("=", Parts([x, x])),
        lambda s: x == Number(1),
        lambda s: Solver(Text("z3")),
        lambda s: instantiate(prove(s, x == x), {Fickle(): lift(1)}),
    ],
)
def test_refuses_an_object_that_could_give_two_answers(solver, attempt):
    with pytest.raises(KernelError):
        attempt(solver)


def test_a_substitution_is_read_once(solver):
    class Counting(dict):
        def get(self, key, default=None):
            self[key] += 1
            return self[key]

    assert same(instantiate(prove(solver, x == x), Counting(bind((x,), (k,)))).formula, k == k)


def test_refuses_a_theorem_that_only_prints_like_the_statement(solver):
    real = Vocabulary().define("p", (x,), "exists", (k,), x != x)
    imitation = Symbol("p", (x,), BOOL, x == x)
    theorem = prove(solver, imitation(x))
    require(theorem, imitation(x))
    for statement in (real.symbol(x), imitation(k), imitation(x) & imitation(x), None):
        with pytest.raises(ProofError):
            require(theorem, statement)
    assert (definition_of(real.symbol), definition_of(imitation)) == (real, None)
