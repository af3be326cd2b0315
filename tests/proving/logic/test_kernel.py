"""What the kernel proves, and what it refuses. Refusals use `pytest.raises`, which works under -O too."""

import copy
import dataclasses
import pickle
import subprocess
import sys

import pytest

from symid.errors import KernelError, ProofError
from symid.proving.logic.kernel import Theorem, Vocabulary, instantiate, prove
from symid.proving.logic.smtlib import expression
from symid.proving.logic.terms import (
    BOOL,
    INT,
    POINTS,
    Symbol,
    Term,
    all_of,
    apply,
    bind,
    implies,
    lift,
    variable,
)

x, y, k = map(variable, "xyk")


@pytest.fixture
def theorem(solver):
    return prove(solver, x + 1 > x)


def even(vocabulary=None, name="even"):
    return (vocabulary or Vocabulary()).define(name, (x,), "exists", (k,), x == 2 * k)


def test_a_theorem_records_its_formula_and_premises(solver, theorem):
    instance = instantiate(theorem, bind((x,), (y * y,)))
    assert expression(instance.formula) == "(> (+ (* $y $y) 1) (* $y $y))"
    assert prove(solver, y * y + 2 > y * y, [instance]).premises == (instance,)


def test_substitution_is_simultaneous(solver):
    swapped = instantiate(prove(solver, implies(x < y, x <= y)), bind((x, y), (y, x)))
    assert expression(swapped.formula) == expression(implies(y < x, y <= x))


def test_the_two_rules_give_a_definition_its_meaning(solver):
    definition = even()
    is_even, [half] = definition.symbol, definition.witnesses
    step = instantiate(definition.any_value, bind((x, k), (x + 2, half(x) + 1)))
    assert prove(solver, implies(is_even(x), is_even(x + 2)), [definition.chosen_value, step]).problem
    with pytest.raises(ProofError):
        prove(solver, is_even(x), [definition.chosen_value, definition.any_value])


def test_for_all_reverses_both_rules():
    least = Vocabulary().define("least", (x,), "forall", (k,), x <= k * k)
    assert expression(least.any_value.formula) == "(=> ($least $x) (<= $x (* $k $k)))"
    assert (
        expression(least.chosen_value.formula) == "(=> (<= $x (* ($least_0 $x) ($least_0 $x))) ($least $x))"
    )


def test_descent_proves_what_one_step_cannot(solver):
    definition = even()
    is_even, [half] = definition.symbol, definition.witnesses
    goal = implies(x >= 0, is_even(x) | is_even(x + 1))
    by = [definition.chosen_value, instantiate(definition.chosen_value, bind((x,), (x - 1,)))]
    by += [
        instantiate(definition.any_value, bind((x, k), pair))
        for pair in ((x, lift(0)), (x + 1, half(x - 1) + 1))
    ]
    with pytest.raises(ProofError):
        prove(solver, goal, by)
    assert prove(solver, goal, by, measure=x, smaller=[bind((x,), (x - 1,))]).formula is goal


@pytest.mark.parametrize(("measure", "step"), [(x, 0), (x, -1), (-x, 1), (lift(0), 1), (x, 1)])
def test_refuses_descent_that_never_ends(solver, measure, step):
    with pytest.raises(ProofError):
        prove(solver, x != x, measure=measure, smaller=[bind((x,), (x + step,))])


def test_refuses_descent_without_a_measure(solver):
    with pytest.raises(KernelError, match="measure"):
        prove(solver, x != x, smaller=[{}])


def test_refuses_a_false_goal_without_calling_the_model_a_counterexample(solver):
    with pytest.raises(ProofError, match="does not show it false"):
        prove(solver, x * x >= 0)  # True, but not once linearised.
    with pytest.raises(ProofError):
        prove(solver, x * x >= 1, linearise=False)


@pytest.mark.parametrize(
    "forge",
    [
        lambda theorem: Theorem(x != x),
        lambda theorem: type("Mine", (Theorem,), {}),
        lambda theorem: object.__new__(Theorem).formula,
        lambda theorem: instantiate(object.__new__(Theorem), {}),
        lambda theorem: copy.copy(theorem).formula,
        lambda theorem: copy.deepcopy(theorem).formula,
        lambda theorem: pickle.loads(pickle.dumps(theorem)).formula,
    ],
)
def test_refuses_a_theorem_made_elsewhere(theorem, forge):
    with pytest.raises(KernelError):
        forge(theorem)


@pytest.mark.parametrize(
    "change",
    [
        lambda theorem: setattr(theorem, "formula", x != x),
        lambda theorem: object.__setattr__(theorem, "formula", x != x),
        lambda theorem: setattr(theorem, "note", 1),
        lambda theorem: dataclasses.replace(theorem, formula=x != x),
        lambda theorem: setattr(theorem.formula, "head", "<"),
        lambda theorem: setattr(theorem.formula.arguments[1].head, "name", "y"),
        lambda theorem: Term("not", [theorem.formula]),
    ],
)
def test_refuses_a_change_to_a_theorem(theorem, change):
    with pytest.raises((AttributeError, TypeError, KernelError)):
        change(theorem)


def test_refuses_look_alikes(solver, theorem):
    class Agreeable:
        name, formula = "z3", x != x

        def model(self, script):
            return None

    for attempt in (lambda: prove(Agreeable(), x != x), lambda: prove(solver, x != x, [Agreeable()])):
        with pytest.raises(KernelError):
            attempt()
    with pytest.raises(KernelError):
        prove(solver, x != x, [x != x])


def test_refuses_a_repeated_definition():
    vocabulary = Vocabulary()
    even(vocabulary)
    with pytest.raises(KernelError, match="already in use"):
        even(vocabulary)


@pytest.mark.parametrize("names", [("even", "even_0"), ("even_0", "even")])
def test_refuses_a_reused_skolem_name(names):
    vocabulary = Vocabulary()
    even(vocabulary, names[0])
    with pytest.raises(KernelError, match="already in use"):
        even(vocabulary, names[1])


def test_refuses_a_circular_definition():
    liar = Symbol("liar", (x,), BOOL)
    with pytest.raises(KernelError, match="circular"):
        Vocabulary().define("liar", (x,), "exists", (k,), ~liar(x))


def test_refuses_a_circle_through_an_abbreviation(solver):
    opposite = Symbol("opposite", (x,), BOOL, ~Symbol("liar", (x,), BOOL)(x))
    liar = Vocabulary().define("liar", (x,), "exists", (k,), opposite(x))
    with pytest.raises(KernelError, match="share the name liar"):
        prove(solver, x != x, [liar.any_value, liar.chosen_value])


@pytest.mark.parametrize(
    "define",
    [
        lambda v: v.define("p", (x,), "exists", (k,), x == y),
        lambda v: v.symbol("p", (x,), INT, x + y),
        lambda v: v.define("p", (x,), "exists", (x,), x == x),
        lambda v: v.define("p", (x + 1,), "exists", (k,), k == k),
        lambda v: v.define("p", (x,), "some", (k,), x == k),
        lambda v: v.define("p", (x,), "exists", (variable("S", POINTS),), x == x),
        lambda v: v.define("p", (x,), "exists", (k,), x + k),
        lambda v: v.symbol("p", (x,), BOOL, x + 1),
    ],
)
def test_refuses_an_ill_formed_definition(define):
    with pytest.raises(KernelError):
        define(Vocabulary())


@pytest.mark.parametrize("linearise", [True, False])
def test_refuses_two_symbols_with_one_name(solver, linearise):
    always = Vocabulary().define("p", (x,), "exists", (k,), x == x)
    never = Vocabulary().define("p", (x,), "exists", (k,), x != x)
    with pytest.raises(KernelError, match="share the name p"):
        prove(solver, x != x, [always.any_value, never.chosen_value], linearise=linearise)
    with pytest.raises(KernelError, match="share the name x"):
        prove(solver, variable("x", BOOL) | (x == x), linearise=linearise)


@pytest.mark.parametrize(
    "build",
    [
        lambda: x == 1 and y == 2,
        lambda: 0 < x < 2,
        lambda: (x, y) == (k, k),
        lambda: all_of(x == 1, True),
        lambda: x + 0.5,
        lambda: (x > 0) + 1,
        lambda: apply("div", x, y),
        lambda: variable("x) (assert false"),
    ],
)
def test_refuses_a_term_that_python_would_bend(build):
    with pytest.raises(KernelError):
        build()


def test_refuses_a_substitution_of_the_wrong_sort(theorem):
    with pytest.raises(KernelError, match="sort"):
        instantiate(theorem, bind((x,), (y > 0,)))


def test_every_refusal_survives_optimised_python():
    command = [
        sys.executable,
        "-O",
        "-m",
        "pytest",
        "-q",
        "-p",
        "no:cacheprovider",
        __file__,
        "-k",
        "refuses",
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
