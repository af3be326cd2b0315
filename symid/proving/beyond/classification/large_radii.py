"""If every column holds codewords: the radii from N − 1 on, and the radius (N − 1)/2."""

from symid.proving.beyond.classification.columns import (
    axis_periods,
    column_codeword,
    column_spacing,
    in_rectangle,
    spaced,
)
from symid.proving.beyond.classification.squares import (
    MIRRORED,
    both_orders,
    close_codewords,
    delta,
    mirror,
    mirrored_periods,
    rearranged_pair,
    separating,
    separating_codeword,
    separator,
    sigma,
)
from symid.proving.beyond.classification.twins import ONE_MOD_3, SIDE, TWINS
from symid.proving.language.notions import at, member
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, P, S, a, b, i, k, n, point, r, v, w, z
from symid.proving.logic.terms import all_of, implies
from symid.proving.theory.arithmetic import product_sign, quotient, size_of_multiple, times
from symid.proving.theory.definitions import equal, separated
from symid.proving.theory.invariants import longer_than
from symid.proving.theory.lattices import group_combination, group_has_zero, group_sum

_COLUMNS, _APART = spaced(S, 1, n), separated(S, r, v, w)


@lemma(given=[_COLUMNS, r >= n - 1, sigma(v) < sigma(w)], then=_APART)
def first_column(p: Proof) -> None:
    """If every column has a codeword every n steps and r ≥ n − 1, vertices in different columns are
    separated."""
    c = column_codeword(p, "c", g=1, k=sigma(v) - r, lowest=delta(v) - r)
    p.conclude("The first column of v's square has r + 1 points, and w sees none of them.", separator(c=c))


@lemma(given=[spaced(S, 3, n), r >= n, ~ONE_MOD_3, sigma(v) < sigma(w), delta(v) == delta(w)], then=_APART)
def third_column(p: Proof) -> None:
    """If every third column has a codeword every n steps, r ≥ n and r ≢ 1 (mod 3), vertices in one row
    are separated."""
    i, j = quotient(p, "i", sigma(v) - r + 2, 3), quotient(p, "j", sigma(w) + r, 3)
    c1 = column_codeword(p, "c1", g=3, k=i, lowest=delta(v) - r)
    c2 = column_codeword(p, "c2", g=3, k=j, lowest=delta(v) - r)
    p.conclude(
        "Take the first occupied column of v's square, and the last of w's. "
        "If both lay in both squares, they would be 2r − 2 apart, and 3 would divide r − 1.",
        separator(c=c1),
        separator(c=c2),
        at(ONE_MOD_3, r - 1 + i - j),
    )


_ROWS = spaced(P, 1, n) | all_of(spaced(P, 3, k), 3 * k == n, ~ONE_MOD_3)


@lemma(given=[MIRRORED, _COLUMNS, _ROWS, r >= n - 1], then=separating(S, r))
def large_radius_separates(p: Proof) -> None:
    """For r ≥ N − 1, any two vertices are separated if the gcds are 1 and 1, or 1 and 3 with
    r ≢ 1 (mod 3)."""
    v, w = p.points("v w", separating(S, r))
    p.conclude(
        "The columns separate v and w unless both lie in one column, and then the rows do.",
        *both_orders(first_column, v, w),
        *both_orders(first_column, mirror(v), mirror(w), S=P),
        *both_orders(third_column, mirror(v), mirror(w), S=P, n=k),
        rearranged_pair(v=v, w=w),
    )


_NO_UNIT = longer_than(S, 1)
_RECTANGLE = in_rectangle(S, a, a + k - 1, i, i + 2 * n - k - 1)
_WIDTH = (k >= 2) & (k <= n)
_INWARDS = ((sigma(z) == 1) & (b == a)) | ((sigma(z) == -1) & (b == a + k - 1))


@lemma(given=[_COLUMNS, _WIDTH, member(z, S), delta(z) >= 3, delta(z) <= n, _INWARDS], then=_RECTANGLE)
def climb(p: Proof) -> None:
    """Let a codeword z lead one column across and from 3 to n rows up. From an outer column b of a
    rectangle with k columns and 2n − k rows, steps z lead to a codeword inside it."""
    u = column_codeword(p, "u", g=1, k=b, lowest=i - k)
    q = quotient(p, "q", i - delta(u) + delta(z) - 1, delta(z))
    p.have(
        "The codeword u of that column is inside, or at most k rows below. "
        "Then fewer than k steps reach row i.",
        _RECTANGLE | ((q >= 1) & (q <= k - 1)),
        at(_RECTANGLE, u),
        size_of_multiple(k=q, n=delta(z)),
        product_sign(a=q - 1, b=delta(z) - 3),
    )
    p.conclude(
        "So those q steps pass neither the far side of the rectangle nor its top.",
        group_combination(u=u, v=z, a=1, b=q),
        *times(sigma(z) == 1, q),
        *times(sigma(z) == -1, q),
        at(_RECTANGLE, u + z.times(q)),
    )


@lemma(given=[_COLUMNS, _NO_UNIT, _WIDTH], then=_RECTANGLE)
def rectangle_codeword(p: Proof) -> None:
    """If every column has a codeword every n steps and no codeword has length 1, then for 2 ≤ k ≤ n
    each rectangle with k columns and 2n − k rows holds a codeword."""
    z = column_codeword(p, "z", g=1, k=1, lowest=-n)
    p.have(
        "Take the codeword z with σ = 1 nearest to 0. Its δ is odd, and is not ±1.",
        member(-z, S) & ((delta(z) >= 3) | (delta(z) <= -3)),
        group_has_zero(),
        group_sum(u=ORIGIN, v=z),
        close_codewords(n=1, u=z, v=ORIGIN),
    )
    p.conclude(
        "Climb by z from the first column, or by −z from the last.", climb(z=z, b=a), climb(z=-z, b=a + k - 1)
    )


_ACROSS, _UP = sigma(w) - sigma(v), delta(w) - delta(v)
_HALF = (_COLUMNS, SIDE == n)
_FLAT = all_of(_ACROSS >= 1, _UP <= _ACROSS, -_UP <= _ACROSS)
_LOWEST = ((_UP >= 0) & (i == delta(w) - r - n)) | ((_UP < 0) & (i == delta(v) - r))


@lemma(
    given=[
        *_HALF,
        member(z, S),
        all_of(sigma(v) - r <= sigma(z), sigma(z) <= sigma(v) + r, sigma(z) < sigma(w) - r),
        _ACROSS <= n,
        _FLAT,
        _LOWEST,
        (i <= delta(z)) & (delta(z) < i + 2 * n - _ACROSS),
    ],
    then=_APART,
)
def folded_strips(p: Proof) -> None:
    """At the radius (n − 1)/2, let w be k columns to the right of v, and at most k rows up or down.
    A codeword z in the first k columns of v's square, among 2n − k rows from row i, separates them."""
    p.conclude(
        "v alone sees z, or w alone sees z + (n, 0) or z + (0, n).",
        axis_periods(),
        group_sum(u=z, v=point(n, 0)),
        group_sum(u=z, v=point(0, n)),
        *(separator(c=c) for c in (z, z + point(n, 0), z + point(0, n))),
    )


@lemma(given=[*_HALF, _NO_UNIT, n >= 2, _FLAT, _LOWEST], then=_APART)
def half_radius_strip(p: Proof) -> None:
    """At the radius (n − 1)/2, with no codeword of length 1, v is separated from a vertex w that is k columns
    to its right and at most k rows up or down. Here i is the lowest row of their strips, folded together."""
    left, bottom = sigma(v) - r, delta(v) - r
    c1 = column_codeword(p, "c1", g=1, k=left, lowest=i)
    p.have(
        "For k = 1 the strip has 2n − 1 rows, and so n points of one column.",
        implies(_ACROSS == 1, _APART),
        folded_strips(z=c1),
    )
    strip = in_rectangle(S, left, left + _ACROSS - 1, i, i + 2 * n - _ACROSS - 1)
    [c2] = p.points("c2", strip, rectangle_codeword(a=left, k=_ACROSS))
    p.have(
        "For k from 2 to n it is a rectangle that holds a codeword.",
        implies(_ACROSS <= n, _APART),
        folded_strips(z=c2),
    )
    square = in_rectangle(S, left, left + n - 1, bottom, bottom + n - 1)
    [c3] = p.points("c3", square, rectangle_codeword(a=left, k=n, i=bottom))
    p.conclude("For a larger k the squares are disjoint, and v's holds a codeword.", separator(c=c3))


@lemma(given=[*_HALF, _NO_UNIT, n >= 2, _FLAT], then=_APART)
def half_radius_pair(p: Proof) -> None:
    """At the radius (n − 1)/2, with no codeword of length 1, v is separated from a vertex that is k columns
    to its right and at most k rows up or down."""
    p.conclude(
        "The strips fold together in one way if the vertex is up, and in another if it is down.",
        half_radius_strip(i=delta(w) - r - n),
        half_radius_strip(i=delta(v) - r),
    )


@lemma(given=[MIRRORED, *_HALF, spaced(P, 1, n), _NO_UNIT, n >= 2], then=separating(S, r))
def half_radius_separates(p: Proof) -> None:
    """If both gcds are 1 and no codeword has length 1, the radius (N − 1)/2 separates any two vertices."""
    v, w = p.points("v w", separating(S, r))
    p.conclude(
        "After an exchange or a reflection, they are at least as many columns apart as rows.",
        mirrored_periods(n=1),
        *both_orders(half_radius_pair, v, w),
        *both_orders(half_radius_pair, mirror(v), mirror(w), S=P),
        rearranged_pair(v=v, w=w),
    )


@lemma(given=[*_HALF, n >= 2, member(z, S), equal(z, point(1, 0)) | equal(z, point(0, 1))], then=TWINS)
def unit_period_twins(p: Proof) -> None:
    """If (1, 0) or (0, 1) is a codeword z, and n ≥ 2, there are twins at the radius (n − 1)/2."""
    c = separating_codeword(p, "c", z.turned(), -z.turned())
    p.conclude(
        "These two vertices are either side of the line through 0 and z. They see its points alike, "
        "and any other codeword is at least n away from that line.",
        group_combination(u=c, v=z, a=1, b=-sigma(c)),
        *(reason for x in (0, 1) for side in (z.x, z.y) for reason in times(side == x, sigma(c))),
        group_has_zero(),
        column_spacing(g=1, u=c - z.times(sigma(c)), v=ORIGIN),
    )


@lemma(given=[*_HALF, n >= 2, ~_NO_UNIT], then=TWINS)
def half_radius_twins(p: Proof) -> None:
    """If some codeword has length 1, and n ≥ 2, there are twins at the radius (n − 1)/2."""
    [z] = p.points("z", _NO_UNIT)
    p.conclude(
        "That codeword or its negative is (1, 0) or (0, 1).",
        group_has_zero(),
        group_sum(u=ORIGIN, v=z),
        unit_period_twins(z=z),
        unit_period_twins(z=-z),
    )
