"""Bounds on the density of an identifying code, each with its source.

A lower bound for the grid holds in every network, because a code that identifies in a network lifts to one
of the same density that identifies in the grid. A ball of the grid projects onto a ball of the network, so
two points over different vertices see different codewords. Two points over the same vertex see translates
of one finite set that is not empty, and these differ too.

The lift keeps a margin m. Each monitor that separates two vertices has a copy that separates two points over
them. And a point that sees m monitors sees copies of them on m lines along a period, each of which separates
it from its translate by that period.
"""

from bisect import bisect_left
from fractions import Fraction
from math import ceil, comb
from typing import NamedTuple

import numpy as np

from symid.codes.lattice import ORIGIN, Lattice
from symid.codes.tables import distances
from symid.search.goal import NEAR, Goal


class Bound(NamedTuple):
    """No identifying code has a lower density."""

    density: Fraction
    source: str


def in_grid(radius: int, margin: int = 1) -> Bound:
    """The best lower bound that we know of, for a margin that some code has."""
    found = [_identifying_in_grid(radius)]
    if margin > 1:
        found += [_ring(radius, margin), _smallest_pattern(Goal(radius, margin=margin))]
    return max(found, key=lambda bound: bound.density)


def _identifying_in_grid(radius: int) -> Bound:
    if radius == 0:
        return Bound(Fraction(1), "counting: at radius 0 a vertex sees only itself")
    if radius == 1:
        return Bound(Fraction(7, 20), "the density 7/20 of theorem-4.11, which 'symid certify' proves")
    if radius == 2:
        return Bound(Fraction(6, 35), "the density 6/35 of Junnila, arXiv:1202.0671")
    source = "the density 3/(8r + 4) of density-bounds, which 'symid certify' proves"
    return Bound(Fraction(3, 8 * radius + 4), source)


def _ring(radius: int, margin: int) -> Bound:
    """Only 8r + 4 points tell the corners of a unit square apart, and each singles out one corner.

    Every two corners need ``margin`` codewords between them. So at most one corner has under half that many.
    """
    words, ring = 2 * margin + margin % 2, 8 * radius + 4
    source = f"counting: {words} of the {ring} points that tell a unit square's corners apart are codewords"
    return Bound(Fraction(words, ring), source)


def _smallest_pattern(goal: Goal) -> Bound:
    """Every translate of a pattern holds as many codewords as the margin."""
    size = min(filter(None, (goal.pattern(difference).shape[1] for difference in NEAR)))
    source = f"counting: every translate of one set of {size} vertices needs {goal.margin} codewords"
    return Bound(Fraction(goal.margin, size), source)


def quoted_upper(radius: int) -> Fraction:
    """The density that the paper quotes as attainable in the grid, for a radius from 1."""
    if radius == 1:
        return Fraction(7, 20)
    return Fraction(2 * radius, 5 * radius**2 - 2 * radius + 1) if radius % 2 else Fraction(2, 5 * radius)


def side(density: Fraction, bound: Fraction) -> str:
    return "below" if density < bound else "equal to" if density == bound else "above"


def in_network(goal: Goal, modulus: Lattice) -> Bound:
    """The best of counting and the grid's bound. Some code must meet the goal."""
    order, margin = modulus.index, goal.margin
    ball = int(np.count_nonzero(distances(modulus, [ORIGIN]) <= goal.radius))
    counting = "counting the sets of monitors that the vertices can see"
    identifying = [Bound(Fraction(_counting(order, ball), order), counting), _lifted(in_grid(goal.radius))]
    found = [_with_spares(bound, margin - 1, order) for bound in identifying]
    if margin > 1:
        found += [_smallest_pattern(goal), _lifted(in_grid(goal.radius, margin))]
    found.append(Bound(Fraction(int(goal.pins.tables(modulus)[1].sum()), order), "the included vertices"))
    whole = (Bound(Fraction(ceil(density * order), order), source) for density, source in found)
    return max(whole, key=lambda bound: bound.density)


def _lifted(bound: Bound) -> Bound:
    return Bound(bound.density, f"{bound.source} (a code in a network lifts to the grid)")


def _with_spares(bound: Bound, spares: int, order: int) -> Bound:
    """A code of margin m still identifies when m − 1 of its monitors are taken away."""
    source = f"{bound.source}, and {spares} more for the margin" if spares else bound.source
    return Bound(bound.density + Fraction(spares, order), source)


def _counting(order: int, ball: int) -> int:
    """The fewest codewords that counting allows, among ``order`` vertices with balls of ``ball`` vertices.

    The vertices see different non-empty sets of the k codewords, whose sizes add up to k·ball. The sets that
    they do not see differ too, and their sizes add up to k·(order − ball).
    """

    def least_total(k: int, size: int) -> float:
        """The least sum of sizes of ``order`` different subsets, none smaller than ``size``."""
        total, left = 0, order
        while left and size <= k:
            taken = min(left, comb(k, size))
            total, left, size = total + taken * size, left - taken, size + 1
        return float("inf") if left else total

    def is_enough(k: int) -> bool:
        return least_total(k, 1) <= k * ball and least_total(k, 0) <= k * (order - ball)

    return bisect_left(range(order + 1), True, lo=max(1, order // ball), key=is_enough)
