"""The engine for lattices, against the tables, against counts of lattice points and against closed forms."""

import json
from collections import Counter
from itertools import product
from math import gcd

import pytest

from symid import Code, LimitError, Network, Verdict, check, plot, radii, recheck
from symid.codes import cosets, tables
from symid.codes.counting import count_seen
from symid.codes.lattice import ORIGIN, Lattice, farthest_vertex, norm, subtract
from symid.deciding import closed_forms, hashing, large_lattices
from symid.proving.ledger.claims import BY_ID


def are_twins(lattice, word, radius, v, w):
    counts = {count_seen(lattice.basis, [word], radius, *centres) for centres in ([v], [w], [v, w])}
    return v != w and len(counts) == 1


def covering_radius(lattice):
    return int(tables.distances(lattice, [ORIGIN]).max())


def random_lattice(rng, most):
    width = rng.randint(1, rng.choice([10, most]))
    return Lattice(width, rng.randrange(width), rng.choice([1, 1, 1, 2, 3, rng.randint(1, 30)]))


def compared_with_the_table(lattice, word, radius):
    """The difference of the twins that the engine finds in a covering lattice, or None."""
    twins = large_lattices.LatticeCode(lattice, word).find_twins(radius)
    assert (twins is None) == (hashing.twins_in_grid(lattice, [ORIGIN], radius) is None), (lattice, radius)
    assert twins is None or are_twins(lattice, word, radius, *twins)
    return twins and subtract(twins[1], twins[0])


def test_every_small_lattice_at_every_radius(plain):
    found = Counter(
        compared_with_the_table(lattice, ORIGIN, radius)
        for lattice in (Lattice.spanned_by(periods) for periods in plain.lattices(13))
        for radius in range(covering_radius(lattice), lattice.index + 3)
    )
    assert set(found) == {None, *large_lattices.DIFFERENCES}


def test_random_translates_of_larger_lattices(rng):
    found = Counter()
    for _ in range(500):
        lattice, word = random_lattice(rng, 1500), (rng.randint(-99, 99), rng.randint(-99, 99))
        n = lattice.index
        radius = rng.choice([rng.randint(0, n), rng.randint(n // 2, n), n // 2 + rng.randint(-3, 3)])
        found[compared_with_the_table(lattice, word, max(radius, covering_radius(lattice)))] += 1
    assert min(found[None], found[1, 0]) > 100


def test_the_papers_codes_at_60_digits(rng):
    found = Counter()
    for _ in range(150):
        t, d = rng.randrange(1, 10**60), rng.randrange(1, 10**60)
        lattice = Lattice.spanned_by([(t, t + d), (-t - d, t)])
        least = closed_forms.least_radius(t, d) or lattice.index
        radius = rng.choice([least - 2, least - 1, least, rng.randint(least, lattice.index)])
        twins = large_lattices.LatticeCode(lattice, ORIGIN).find_twins(radius)
        assert (twins is None) == (closed_forms.twins(t, d, radius) is None)
        assert twins is None or are_twins(lattice, ORIGIN, radius, *twins)
        assert farthest_vertex(lattice)[0] == t + d - (d % 2)
        found[min(gcd(2 * t, d), 3), twins is None] += 1
    assert len(found) == 5


def test_the_farthest_vertex(rng, plain):
    small = [Lattice.spanned_by(periods) for periods in plain.lattices(24)]
    for lattice in small + [random_lattice(rng, 1500) for _ in range(500)]:
        distance, vertex = farthest_vertex(lattice)
        assert distance == norm(lattice.nearest(vertex)) == covering_radius(lattice), lattice


def test_a_point_in_a_box(rng):
    found = Counter()
    for _ in range(1500):
        lattice, x, y = random_lattice(rng, 60), rng.randint(-99, 99), rng.randint(-99, 99)
        xs, ys = (range(low, low + rng.choice([1, 2, rng.randint(1, 20)])) for low in (x, y))
        inside = [p for p in product(xs, ys) if p in lattice]
        assert large_lattices.point_in_box(lattice, (x, xs[-1]), (y, ys[-1])) in (inside or [None])
        found[bool(inside)] += 1
    assert min(found.values()) > 300


HUGE = 10**80


@pytest.mark.parametrize("width", [1, 2, HUGE, HUGE**3])
@pytest.mark.parametrize("height", [1, 2, HUGE, HUGE**3])
def test_no_shape_of_lattice_or_box_needs_a_long_search(width, height):
    lattices = Lattice(HUGE, 1, 1), Lattice(HUGE, 0, HUGE), Lattice(2, 1, HUGE), Lattice(HUGE**2, 3**300, 1)
    for lattice in lattices:
        point = large_lattices.point_in_box(lattice, (1, width), (1, height))
        assert point is None or (point in lattice and 1 <= point[0] <= width and 1 <= point[1] <= height)
        assert point or width < lattice.width or height < lattice.height


def test_check_gives_the_same_verdicts_with_and_without_tables(rng, plain, monkeypatch):
    cases = []
    for periods in (plain.random_periods(rng, 6) for _ in range(200)):
        word, n = (rng.randint(-9, 9), rng.randint(-9, 9)), abs(plain.det(periods))
        cases.append((periods, [word], rng.randint(0, n)))
    tabulated = [check(Code(periods, words), radius) for periods, words, radius in cases]
    answers = [(verdict.identifying, verdict.code.covering_radius, verdict.claims) for verdict in tabulated]
    monkeypatch.setattr(cosets, "_ALWAYS_TABULATED", 0)
    kinds = Counter()
    for (periods, words, radius), answer in zip(cases, answers, strict=True):
        verdict = check(Code(periods, words), radius)
        assert (verdict.identifying, verdict.code.covering_radius, ()) == answer
        assert verdict.claims == (large_lattices.CLAIM,) * verdict.identifying
        assert recheck(verdict).right
        kinds[verdict.witness and verdict.witness.kind] += 1
    assert min(kinds[kind] for kind in (None, "twins", "uncovered")) > 10


def test_a_large_yes_names_its_theorem_and_is_not_passed_off_as_rechecked():
    verdict = check(Code.family(HUGE, 1))
    assert BY_ID[large_lattices.CLAIM].has_proof
    assert f"rests on the theorem {large_lattices.CLAIM}" in str(verdict)
    assert Verdict.from_json(verdict.to_json()).claims == verdict.claims == (large_lattices.CLAIM,)
    with pytest.raises(LimitError, match="neither confirmed nor refuted"):
        recheck(verdict)


def test_words_that_form_a_large_lattice_need_no_table():
    code = Code([(3 * HUGE, 0), (0, 3)], [(5 + k * HUGE, k) for k in range(3)])
    verdict = check(code, HUGE)
    assert (verdict.identifying, code.covering_radius) == (False, HUGE // 2 + 1)
    assert recheck(verdict).unchecked == ("covering_radius", "perfect")


@pytest.mark.parametrize("radius", [10**2099, 10**2100 - 1], ids=["uncovered", "twins"])
def test_a_verdict_at_the_digit_limit_is_saved_rechecked_and_drawn(radius):
    most = 10**2100 - 1
    verdict = check(Code([(most, most), (most, -most)]), radius)
    assert json.loads(verdict.to_json())["shortest_period"] == 2 * most  # It has a digit more.
    assert recheck(verdict).right
    assert plot(verdict).axes


def test_a_large_network_is_decided_in_the_grid_or_refused():
    code = Code.family(HUGE, 1)
    small, large = (Network([(k * x, k * y) for x, y in code.periods]) for k in (2, HUGE**2))
    assert check(code, network=large).claims == (large_lattices.CLAIM,)
    assert check(code, HUGE - 1, small).witness.kind == "uncovered"
    with pytest.raises(LimitError, match="vertices in the network"):
        check(code, network=small)


def test_the_radii_of_a_large_lattice():
    least = closed_forms.least_radius(51, 1)
    expected = [r for r in range(least, least + 300) if not closed_forms.twins(51, 1, r)]
    assert radii(Code.family(51, 1), least + 299) == expected
    with pytest.raises(LimitError, match="digits of the index"):
        radii(Code.family(HUGE, 1), HUGE + 50_000)
