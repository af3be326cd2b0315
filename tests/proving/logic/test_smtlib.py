"""Both translations agree with plain evaluation in Python."""

import math
import operator
import random

import pytest

from symid.proving.logic.smtlib import exact_script, linear_script
from symid.proving.logic.terms import INT, Symbol, apply, lift, variable

NAMES = ("x", "y", "abs", "monomial0")  # The last two must not be taken for names that the script uses.
x, y = map(variable, "xy")
SQUARE_MINUS = Symbol("square_minus", (y, x), INT, y * y - x)
OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}


def random_term(rng, values, depth):
    """A term, and its value."""
    if depth == 0:
        name, number = rng.choice(NAMES), rng.randint(-3, 3)
        return (variable(name), values[name]) if rng.random() < 0.7 else (lift(number), number)
    (a, m), (b, n) = (random_term(rng, values, rng.randrange(depth)) for _ in range(2))
    sign = rng.choice([*OPERATIONS, "ite", "symbol"])
    if sign in OPERATIONS:
        return apply(sign, a, b), OPERATIONS[sign](m, n)
    return (apply("ite", a < b, a, b), min(m, n)) if sign == "ite" else (SQUARE_MINUS(a, b), m * m - n)


@pytest.mark.parametrize("seed", range(30))
def test_what_is_satisfiable_stays_so(solver, seed):
    rng = random.Random(seed)
    values = {name: rng.randint(-4, 4) for name in NAMES}
    fixed = [variable(name) == value for name, value in values.items()]
    terms = [random_term(rng, values, 4) for _ in range(4)]
    true = [term == value for term, value in terms]
    assert solver.model(linear_script([*fixed, *true])) is not None
    assert solver.model(exact_script([*fixed, *true])) is not None
    assert solver.model(exact_script([*fixed, ~true[0]])) is None


def test_polynomial_identities_become_trivial(solver):
    binomial = sum(math.comb(4, i) * math.prod([x] * i + [y] * (4 - i)) for i in range(5))
    assert solver.model(linear_script([math.prod([x + y] * 4) != binomial])) is None
    assert solver.model(linear_script([math.prod([x + y] * 4) != binomial + x * y])) is not None


def test_equal_arguments_give_equal_values(solver):
    f = Symbol("f", (x,), INT)
    assert solver.model(linear_script([f((x + 1) * y) * x != x * f(y + y * x)])) is None
