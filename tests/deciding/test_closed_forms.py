from math import gcd

import pytest

from symid import Code, ProofError, check, counterexample, least_radius, least_radius_claims, radii, recheck
from symid.codes.rims import difference
from symid.deciding import closed_forms
from symid.deciding.closed_forms import twins

SMALL = [(t, d) for t in range(1, 5) for d in range(1, 7) if t * t + (t + d) ** 2 <= 70]


def seen_from(t, d, r):
    n = t * t + (t + d) ** 2
    k = 4 * n // (t + d)
    span = range(-k, k + 1)
    code = [(a * t - b * (t + d), a * (t + d) + b * t) for a in span for b in span]
    code = [(x, y) for x, y in code if abs(x) + abs(y) <= 4 * n]
    return lambda v: frozenset(c for c in code if abs(c[0] - v[0]) + abs(c[1] - v[1]) <= r)


@pytest.mark.parametrize(("t", "d"), SMALL)
def test_twins_are_twins_and_exist_below_the_least_radius(t, d):
    n = t * t + (t + d) ** 2
    identifying = []
    for r in range(n + 1):
        if (pair := twins(t, d, r)) is None:
            identifying.append(r)
        else:
            seen = seen_from(t, d, r)
            assert pair[0] != pair[1]
            assert seen(pair[0]) == seen(pair[1])
    assert least_radius(t, d) == min(identifying, default=None)
    assert ("theorem-4.10" in least_radius_claims(t, d)) == (gcd(2 * t, d) >= 3)


@pytest.mark.parametrize(
    ("t", "d", "least", "gaps"),
    [
        (1, 1, 2, []),
        (2, 1, 6, [7]),
        (3, 1, 12, [13, 14, 17]),
        (2, 5, 26, [27, 29, 30, 32, 34, 36, 41]),
        (5, 4, 47, []),
    ],
)
def test_failing_radii_above_the_least(t, d, least, gaps):
    assert least_radius(t, d) == least
    assert [r for r in range(least, 300) if twins(t, d, r)] == gaps


@pytest.mark.parametrize(("t", "d"), [(t, d) for t in range(1, 4) for d in range(1, 7)])
def test_counterexamples_exist_exactly_where_the_checker_says_no(t, d):
    top = t * t + (t + d) ** 2 + 2
    good = radii(Code.family(t, d), top)
    assert [r for r in range(top + 1) if counterexample(t, d, r).identifying] == good
    assert least_radius(t, d) == min(good, default=None)
    assert ("theorem-4.10" in least_radius_claims(t, d)) == (not good)


def test_the_rule_is_given_only_when_it_covers_every_radius(plain):
    assert counterexample(3, 3, 5).rule is counterexample(1, 1).rule is None
    assert "if 4 does not divide 2r" in counterexample(2, 4).rule
    for r in range(12):
        y = -r if 2 * r % 4 else 1 - r
        first, second = (plain.seen_in_grid([(2, 6), (-6, 2)], [(0, 0)], r, (0, y + i)) for i in (0, 1))
        assert first == second


@pytest.mark.parametrize("g", [1, 2, 3, 10**20])
def test_a_hundred_digits(rng, g):
    t = d = 0
    while gcd(2 * t, d) != g:
        t, d = (g * rng.randrange(10**100 // g) for _ in range(2))
    r = (least_radius(t, d) or 10**200) - 1
    verdict = counterexample(t, d, r)
    assert recheck(verdict).right
    # Codewords lie on every g-th diagonal: for g = 2, on two of the four where the balls differ.
    assert verdict.reason.count("no codeword at all") == {1: 0, 2: 2}.get(g, 4)


def test_a_wrong_closed_form_is_caught_and_check_does_not_use_it(monkeypatch):
    monkeypatch.setattr(closed_forms, "twins", lambda t, d, r: ((0, 0), (1, 0)))
    with pytest.raises(ProofError):
        counterexample(1, 1, 2)
    assert check(Code.family(1, 1), 2).identifying


def test_the_named_diagonals_are_exactly_where_two_balls_differ(rng, plain):
    for _ in range(200):
        v, w = ((rng.randint(-4, 4), rng.randint(-4, 4)) for _ in range(2))
        r, (periods, words, _) = rng.randint(0, 5), plain.random_case(rng)
        code, segments = Code(periods, words), list(difference(v, w, r))
        assert {p for s in segments for p in s.vertices()} == set(plain.ball(v, r)) ^ set(plain.ball(w, r))
        for segment in segments[:2]:
            low, high = segment.span
            before = [i for i in range(33) if segment.at(low - i) in code]
            after = [i for i in range(33) if segment.at(high + i) in code]
            assert segment.diagonal_is_empty(code.cosets) == (not after)
            assert not after or segment.clearance(code.cosets) == (before[0], after[0])
