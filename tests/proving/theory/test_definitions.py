"""The formal definitions agree with a brute force that is written straight from the paper."""

import math
import random
from itertools import combinations, product

import networkx
import pytest

from symid.proving.language.notions import member
from symid.proving.language.vectors import point
from symid.proving.paper.representatives import in_squares, represented
from symid.proving.theory import definitions as formal
from symid.proving.theory import networks

BASES = [
    ((1, 2), (-2, 1)),
    ((1, 3), (-3, 1)),
    ((2, 3), (-3, 2)),
    ((4, 0), (0, 1)),
    ((7, 0), (2, 1)),
    ((3, 0), (0, 3)),
]


def square(size):
    return list(product(range(-size, size + 1), repeat=2))


def lattice(basis):
    (p, q), (r, s) = basis
    return {(a * p + b * r, a * q + b * s) for a, b in square(40)}


def spanned(basis):
    return formal.span(*(point(*vector) for vector in basis))


def seen(code, r, v):
    return frozenset({(v[0] + x, v[1] + y) for x, y in square(r) if abs(x) + abs(y) <= r} & code)


def side(name, inner, r, v):
    sx, sy = {"R": 1, "L": -1}[name[1]], {"U": 1, "B": -1}[name[0]]
    steps = [(k, r - k) for k in range(r + 1)] if inner else [(k, r + 1 - k) for k in range(1, r + 1)]
    return {(v[0] + sx * x, v[1] + sy * y) for x, y in steps}


@pytest.fixture
def holds(checker):
    return checker.grounder.holds


def test_gcd_and_divisibility(holds):
    for a, b, g in product(range(-2, 9), range(1, 9), range(-2, 9)):
        assert holds(formal.gcd(a, b, g)) == (math.gcd(a, b) == g)
        assert holds(formal.divides(b, a)) == (a % b == 0)


@pytest.mark.parametrize(("t", "d"), [(1, 1), (2, 1), (1, 2), (3, 3)])
def test_codewords_and_representatives(holds, t, d):
    code, n = lattice([(t, t + d), (-t - d, t)]), t * t + (t + d) ** 2
    assert all(holds(member(point(*v), formal.code(t, d))) == (v in code) for v in square(9))
    assert holds(formal.index(t, d) == n)
    region = [(x, y - n) for x, y in square(2 * t + d) if holds(in_squares(t, d, point(x, y - n)))]
    assert len(region) == n
    assert not any((u[0] - w[0], u[1] - w[1]) in code for u, w in combinations(region, 2))
    assert all(holds(represented(t, d, point(*v))) for v in square(2))


@pytest.mark.parametrize("r", range(4))
def test_the_eight_sides(holds, r):
    v = (2, -1)
    for name, inner in product(("UR", "UL", "BL", "BR"), (True, False)):
        notion = getattr(formal, f"{name}_{'INNER' if inner else 'OUTER'}").holds
        assert {c for c in square(7) if holds(notion(point(*c), r, point(*v)))} == side(name, inner, r, v)


@pytest.mark.parametrize("basis", BASES)
def test_covered_separated_and_fixed(holds, basis):
    rng, code, term = random.Random(0), lattice(basis), spanned(basis)
    opposite = {"UR": "BL", "UL": "BR", "BR": "UL", "BL": "UR"}
    for _ in range(60):
        r, v = rng.randrange(7), rng.choice(square(5))
        w = (v[0] + rng.randint(-1, 1), v[1] + rng.randint(-1, 1))
        assert holds(formal.covered(term, r, point(*v))) == bool(seen(code, r, v))
        assert holds(formal.separated(term, r, point(*v), point(*w))) == (
            seen(code, r, v) != seen(code, r, w)
        )
        fixed = all(code & (side(a, True, r, v) | side(b, False, r, v)) for a, b in opposite.items())
        assert holds(formal.fixed(term, r, point(*v))) == fixed


@pytest.mark.parametrize("basis", BASES)
def test_identifying_and_covering(holds, basis):
    code, term = lattice(basis), spanned(basis)
    for r in range(8):
        sets = [seen(code, r, v) for v in square(4 + 2 * r)]
        assert holds(formal.covering(term, r)) == all(sets)
        assert holds(formal.identifying(term, r)) == (all(sets) and len(set(sets)) == len(sets))


@pytest.mark.parametrize(
    "periods",
    [
        ((1, 2), (-2, 1)),
        ((2, 4), (-4, 2)),
        ((4, 3), (-3, 4)),
        ((5, 0), (0, 5)),
        ((10, 0), (0, 5)),
        ((3, 6), (-6, 3)),
    ],
)
def test_networks_against_breadth_first_search(holds, periods):
    (a, b), (c, d) = periods
    order, code = abs(a * d - b * c), lattice(BASES[0])

    def name(x, y):
        return (d * x - c * y) % order, (a * y - b * x) % order

    graph = networkx.Graph([(name(x, y), name(x + i, y + 1 - i)) for x, y in square(10) for i in (0, 1)])
    words = {name(*word) for word in code}
    term, modulus = spanned(BASES[0]), spanned(periods)
    for r in range(4):
        sets = [
            frozenset(networkx.single_source_shortest_path_length(graph, v, r).keys() & words) for v in graph
        ]
        assert holds(networks.identifying_mod(term, modulus, r)) == (all(sets) and len(set(sets)) == order)
        assert holds(networks.perfect_mod(term, modulus, r)) == all(len(each) == 1 for each in sets)
    shortest = min(abs(x) + abs(y) for x, y in lattice(periods) - {(0, 0)})
    bounds = [holds(networks.shortest_above(point(a, b), point(c, d), n)) for n in (shortest - 1, shortest)]
    assert bounds == [True, False]
