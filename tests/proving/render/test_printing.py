"""A reader trusts the printed formula, so it must say what the term says."""

import random
import re
from functools import reduce
from math import prod
from operator import add, and_, eq, ge, gt, le, lt, mul, ne, neg, not_, or_, sub
from unicodedata import digit

import pytest
import sympy
from sympy.parsing.sympy_parser import (
    implicit_multiplication_application,
    parse_expr,
    standard_transformations,
)

from symid.proving.language.notions import Notion, iff, member
from symid.proving.language.vectors import a, b, c, d, k, point, r, t, v, w
from symid.proving.ledger.lemmas import all_lemmas
from symid.proving.logic.terms import INT, Symbol, all_of, apply, implies, lift, variable
from symid.proving.paper.family import C, N
from symid.proving.render import printing
from symid.proving.render.printing import Printer, rows
from symid.proving.theory.definitions import UR_INNER, absolute, divides, equal, identifying, in_ball

P, Q, R = a > 0, b > 0, k > 0


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (2 * r + 1 == N, "2r + 1 = N"),
        (t * t - (t - d) * (t - d), "t² − (t − d)²"),
        (a - (b - k), "a − b + k"),
        (~(a < b), "a ≥ b"),
        (~divides(2, d), "2 ∤ d"),
        (~member(v - w, C), "v − w ∉ C"),
        (~equal(v, w), "v ≠ w"),
        (~in_ball(c + point(1, 0) - point(0, r), r, v.turned()), "c + (1, −r) ∉ B[r](ρv)"),
        (~UR_INNER.meets(C, r, v), "C ∩ UR⁻[r](v) = ∅"),
        (~identifying(C, r), "¬Identifying(C, r)"),
        (2 * apply("ite", a >= 0, 1, 0) <= 2, "2(1 if a ≥ 0, else 0) ≤ 2"),
        (apply("ite", a == 0, 1, 0) != b, "(1 if a = 0, else 0) ≠ b"),
        (~divides(apply("ite", divides(2, a), 1, 2), b), "(1 if 2 | a, else 2) ∤ b"),
        (~member(point(apply("ite", member(v, C), 1, 0), 0), C), "((1 if v ∈ C, else 0), 0) ∉ C"),
        (absolute(a) * b * absolute(k), "|a|·b·|k|"),
        (~(P & Q), "¬(a > 0 ∧ b > 0)"),
        (all_of(P | Q, R), "(a > 0 ∨ b > 0) ∧ k > 0"),
        (implies(implies(P, Q), R), "(a > 0 ⇒ b > 0) ⇒ k > 0"),
        (iff(P, Q ^ R), "a > 0 ⇔ (b > 0 ⊻ k > 0)"),
    ],
)
def test_notation(formula, text):
    assert Printer()(formula) == text


def test_a_notation_with_an_operator_gets_its_brackets(monkeypatch):
    symbol = Symbol("least", (a, b), INT)
    least = Notion(symbol, (a, b), a, "#1 ⊓ #2", "", "", __name__, None)
    monkeypatch.setattr(printing, "NOTIONS", {symbol: least})
    assert Printer()(2 * least(a + 1, b)) == "2((a + 1) ⊓ b)"


CONNECTIVES = {"⇔": eq, "⊻": ne, "⇒": le, "∨": or_, "∧": and_}
RELATIONS = {"=": eq, "≠": ne, "<": lt, "≤": le, ">": gt, "≥": ge}


def read(text, values):
    """The value of printed text, innermost brackets first, by the usual rules of precedence."""
    while inner := re.search(r"\(([^()]*)\)", text):
        name = chr(0x4E00 + len(values))
        values[name] = read(inner[1], values)
        text = text[: inner.start()] + name + text[inner.end() :]
    if choice := re.fullmatch(r"(.*) if (.*), else (.*)", text):
        return read(choice[1 if read(choice[2], values) else 3], values)
    for sign, operation in {**CONNECTIVES, **RELATIONS, "+": add}.items():
        if len(parts := text.replace(" − ", " + −").split(f" {sign} ")) > 1:
            return reduce(operation, (read(part, values) for part in parts))
    if text[0] in "¬−":
        return (not_ if text[0] == "¬" else neg)(read(text[1:], values))
    factors = re.findall(r"([0-9]+|\D)([²³⁴⁵⁶⁷⁸⁹]?)", text)
    return prod(int(values.get(base, base)) ** digit(power or "¹") for base, power in factors)


def random_number(rng, values, depth):
    """A term, and its value."""
    if depth == 0:
        name, number = rng.choice("ab"), rng.randint(-2, 3)
        return rng.choice([(variable(name), values[name]), (lift(number), number)])
    (x, m), (y, n) = (random_number(rng, values, rng.randrange(depth)) for _ in range(2))
    if operation := rng.choice([add, sub, mul, None]):
        return operation(x, y), operation(m, n)
    test, true = random_formula(rng, values, depth - 1)
    return apply("ite", test, x, y), m if true else n


def random_formula(rng, values, depth):
    if depth == 0 or rng.random() < 0.5:
        (x, m), (y, n) = (random_number(rng, values, depth) for _ in range(2))
        relation = rng.choice(list(RELATIONS.values()))
        return relation(x, y), relation(m, n)
    (p, m), (q, n) = (random_formula(rng, values, depth - 1) for _ in range(2))
    return rng.choice(
        [(p & q, m and n), (p | q, m or n), (p ^ q, m != n), (implies(p, q), m <= n), (~p, not m)]
    )


def test_printed_formulas_read_back_with_their_value():
    rng = random.Random(2)
    for _ in range(400):
        values = {name: rng.randint(-3, 3) for name in "ab"}
        formula, true = random_formula(rng, values, 3)
        assert read(Printer()(formula), values) == true, Printer()(formula)


def random_polynomial(rng, depth):
    if depth == 0:
        term = rng.choice([a, b, t, lift(rng.randint(-2, 3))])
        return term, sympy.Integer(term.head) if isinstance(term.head, int) else sympy.Symbol(term.head.name)
    (x, m), (y, n) = (random_polynomial(rng, rng.randrange(depth)) for _ in range(2))
    sign = rng.choice("+-*")
    return apply(sign, x, y), {"+": m + n, "-": m - n, "*": m * n}[sign]


def test_printed_polynomials_read_back_as_themselves():
    rng, rules = random.Random(1), (*standard_transformations, implicit_multiplication_application)
    for _ in range(300):
        term, value = random_polynomial(rng, 5)
        text = re.sub(r"\^\{(\d+)}", r"**\1 ", Printer(latex=True)(term))
        assert sympy.expand(parse_expr(text, transformations=rules) - value) == 0, text


@pytest.mark.parametrize("latex", [False, True])
def test_breaking_a_formula_into_rows_changes_nothing(latex):
    show = Printer(latex)
    formulas = [lemma.statement.formula for lemma in all_lemmas().values()]
    assert any(len(rows(show, formula).rows) > 3 for formula in formulas)
    for formula in formulas:
        assert " ".join(text for _, text in rows(show, formula).rows) == show(formula)
