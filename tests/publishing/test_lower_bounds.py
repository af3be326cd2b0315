"""What the pictures and the texts of the two lower bounds say."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, product

import pytest

from symid import check
from symid.publishing.pictures.of_lower_bounds import SPARSEST, gifts, share, singled_out


@pytest.mark.parametrize("r", [1, 2, 5])
def test_each_corner_is_singled_out_by_a_quarter_of_the_ring(r):
    assert Counter(singled_out(r).values()) == dict.fromkeys("1234", 2 * r + 1)


def test_the_rules_bring_every_share_of_the_sparsest_code_to_20_sevenths():
    assert check(SPARSEST, 1).identifying
    left = Counter({x: share(SPARSEST, (x, 0)) for x in range(20) if (x, 0) in SPARSEST})
    for giver in list(left):
        for (x, y), amount in gifts(SPARSEST, (giver, 0)).items():
            left[giver] -= amount
            left[(x + 6 * y) % 20] += amount
    assert list(left.values()) == [Fraction(20, 7)] * 7


def test_just_one_arrangement_is_heavy():
    near = [(x, y) for x, y in product(range(-2, 3), repeat=2) if 0 < abs(x) + abs(y) <= 2]
    cross = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)]
    balls = [frozenset((a + x, b + y) for x, y in cross) for a, b in cross]
    heavy = []
    for size in range(len(near) + 1):
        for others in combinations(near, size):
            words = {(0, 0), *others}
            if len({ball & words for ball in balls}) == 5 and share(words, (0, 0)) > Fraction(20, 7):
                heavy.append((others, share(words, (0, 0))))
    assert heavy == [(((-2, 0), (0, -2), (0, 2), (2, 0)), 3)]
