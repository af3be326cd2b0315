"""If every column holds codewords, each radius below ⌊N/2⌋ has an empty frame, and so twins."""

from symid.proving.beyond.classification.columns import (
    axis_periods,
    column_codeword,
    column_gap,
    column_of_codeword,
    column_spacing,
    in_column,
    in_rectangle,
    spaced,
)
from symid.proving.beyond.classification.squares import (
    MIRRORED,
    delta,
    into_mirror,
    mirror,
    mirrored_twins,
    negative_radius,
    out_of_mirror,
    sigma,
)
from symid.proving.beyond.classification.twins import (
    ONE_MOD_3,
    SIDE,
    TWINS,
    bad_gcds,
    clear_sides,
    frame_twins,
    third_columns,
    wide_columns,
)
from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, P, S, Vector, a, b, c, h, k, n, point, r, u, v
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.theory.arithmetic import times
from symid.proving.theory.definitions import divides, subgroup
from symid.proving.theory.lattices import group_has_zero, group_sum

_COLUMNS, _ROWS = spaced(S, 1, n), spaced(P, 1, n)
_SMALL = (r >= 0) & (2 * r + 2 <= n)


@notion()
def tall(x: Term, n: Term) -> Term:
    """x is from n to 2n in size."""
    return ((n <= x) & (x <= 2 * n)) | ((n <= -x) & (-x <= 2 * n))


@notion()
def has_tall(S: Term, a: Term, n: Term) -> Quantified:
    """Some codeword has σ = a, and δ from n to 2n in size."""
    return exists(u, such_that=all_of(member(u, S), sigma(u) == a, tall(delta(u), n)))


@lemma(given=[_COLUMNS], then=has_tall(S, a, n))
def tall_codeword(p: Proof) -> None:
    """If every column has a codeword every n steps, each has one with δ from n to 2n in size."""
    u = column_codeword(p, "u", g=1, k=a, lowest=0)
    p.conclude(
        "Take the last codeword below δ = 2n, or the one before it.",
        group_sum(u=u, v=point(n, -n)),
        at(has_tall(S, a, n), u),
        at(has_tall(S, a, n), u - point(n, -n)),
    )


@notion()
def between(r: Term, b: Term, x: Term, y: Term) -> Term:
    """Both b and b + 2r + 1 lie strictly between x and y."""
    return ((x < b) & (b + SIDE < y)) | ((y < b) & (b + SIDE < x))


_TALL_U = all_of(member(u, S), sigma(u) == SIDE, tall(delta(u), n))
_TALL_V = all_of(member(v, S), delta(v) == SIDE, tall(sigma(v), n))


@lemma(
    given=[_COLUMNS, _TALL_U, member(c, S), sigma(c) == a, between(r, b, delta(c), delta(c + u))],
    then=clear_sides(S, r, a, b),
)
def sides_between(p: Proof) -> None:
    """Let the codeword u have σ = 2r + 1, and δ from n to 2n in size. The sides of a frame in the columns
    of the codewords c and c + u are empty, if the frame lies between the rows of those two."""
    p.conclude(
        "Each side lies in a gap next to its codeword.",
        group_sum(u=c, v=u),
        column_gap(g=1, u=c, i=b, j=b + SIDE),
        column_gap(g=1, u=c + u, a=a + SIDE, i=b, j=b + SIDE),
    )


@lemma(given=[MIRRORED, _COLUMNS, spaced(P, 3, k), ~ONE_MOD_3, _SMALL], then=TWINS)
def small_radius_one_three(p: Proof) -> None:
    """If the gcds are 1 and 3, r ≢ 1 (mod 3) and 2r + 2 ≤ N, there are twins."""
    [u] = p.points("u", has_tall(S, SIDE, n), tall_codeword(a=SIDE))
    [q] = p.numbers("q", divides(3, sigma(mirror(u))), column_of_codeword(S=P, g=3, n=k, c=mirror(u)))
    p.conclude(
        "Take the frame whose centre is u/2. "
        "It lies between 0 and u, and 3 divides the sum δ(u) of its rows.",
        group_has_zero(),
        sides_between(u=u, c=ORIGIN, a=0, b=-u.y),
        into_mirror(u),
        third_columns(S=P, n=k, a=-u.y, b=0, k=q),
        frame_twins(a=0, b=-u.y),
    )


_INSIDE = in_rectangle(S, a + 1, a + sigma(u + v) - 1, b + delta(v) + 1, b + delta(u) - 1)


@lemma(
    given=[
        subgroup(S),
        all_of(member(u, S), sigma(u) > 0, delta(u) > 0),
        all_of(member(v, S), sigma(v) > 0, delta(v) < 0),
        all_of(member(c, S), sigma(c) <= a, b + delta(v) < delta(c), delta(c) < b + delta(u)),
    ],
    then=in_column(S, a, b, b) | _INSIDE,
)
def zigzag(p: Proof) -> None:
    """Let the codeword u point up and to the right, and v down and to the right. Steps u and v that keep
    near the row b lead from a codeword c to the point σ = a, δ = b, or into the rectangle just past it."""
    p.conclude(
        "Step by u from below the row, by v from above it, and by both from on it.",
        group_sum(u=c, v=u),
        group_sum(u=c, v=v),
        group_sum(u=c + u, v=v),
        at(in_column(S, a, b, b), c),
        *(at(_INSIDE, c + step) for step in (u, v, u + v)),
        descent_on=a - sigma(c),
        smaller=[{"c": c + step} for step in (u, v, u + v)],
    )


def _fits(c: Vector) -> Term:
    """The frame on the column of c and the row of 0 lies between c and c + u, and between 0 and v."""
    return all_of(member(c, S), between(r, 0, delta(c), delta(c + u)), between(r, sigma(c), 0, sigma(v)))


@lemma(given=[MIRRORED, _COLUMNS, _ROWS, _TALL_U, _TALL_V, _fits(c)], then=TWINS)
def fitting_frame(p: Proof) -> None:
    """Take the frame that starts in the column of a codeword c and in the row of 0. There are twins if it
    lies between the rows of c and c + u, and between the columns of 0 and v."""
    p.conclude(
        "All four sides are empty.",
        sides_between(a=sigma(c), b=0),
        into_mirror(v),
        group_has_zero(S=P),
        sides_between(S=P, u=mirror(v), c=ORIGIN, a=0, b=sigma(c)),
        frame_twins(a=sigma(c), b=0),
    )


@lemma(given=[_COLUMNS, _SMALL, member(u, S), delta(u) == SIDE], then=(sigma(u) != n) & (sigma(u) != -n))
def strictly_tall(p: Proof) -> None:
    """If 0 < 2r + 1 < n, a codeword with δ = 2r + 1 is in neither of the columns n and −n."""
    p.conclude(
        "It would be too close to (n, 0) or to (0, −n).",
        axis_periods(),
        column_spacing(g=1, v=point(n, 0)),
        column_spacing(g=1, v=point(0, -n)),
    )


@lemma(
    given=[MIRRORED, _COLUMNS, _ROWS, _SMALL, _TALL_U, _TALL_V, (delta(u) < 0) | (sigma(v) > 0)], then=TWINS
)
def frame_from_tall(p: Proof) -> None:
    """Let the codewords u and v have σ(u) = δ(v) = 2r + 1 < n, with δ(u) and σ(v) from n to 2n in size.
    If δ(u) < 0 or σ(v) > 0, there are twins."""
    right, up, down = point(n, 0), point(0, n), point(0, -n)
    p.have(
        "Both sizes are more than n, and the points at distance n on the axes are codewords.",
        all_of(*(size != end for size in (delta(u), sigma(v)) for end in (n, -n)))
        & all_of(*(member(z, S) for z in (right, up, down))),
        strictly_tall(u=v),
        into_mirror(u),
        strictly_tall(S=P, u=mirror(u)),
        axis_periods(),
    )
    p.have(
        "If δ(u) and σ(v) are both positive, the frame of c = (n, 0) − u fits.",
        implies(delta(u) > 0, TWINS),
        group_sum(u=right, v=u),
        fitting_frame(c=right - u),
    )
    p.have(
        "If both are negative, that of c = (0, −n) does.",
        implies(sigma(v) < 0, TWINS),
        fitting_frame(c=down),
    )
    inside = in_rectangle(S, 1, sigma(v) - SIDE - 1, SIDE + 1, -delta(u) - 1)
    p.have(
        "Otherwise zigzag from (0, −n) by the steps (0, n) − u and v − (n, 0). "
        "No codeword has σ = 0 and δ = n.",
        TWINS | inside,
        group_sum(u=up, v=u),
        group_sum(u=v, v=right),
        zigzag(u=up - u, v=v - right, c=down, a=0, b=n),
        group_has_zero(),
        column_gap(g=1, u=ORIGIN, a=0, i=n, j=n),
    )
    [c] = p.points("c", inside)
    p.conclude("The frame of the codeword c where the zigzag ends fits.", fitting_frame(c=c))


@lemma(given=[MIRRORED, _COLUMNS, _ROWS, _SMALL], then=TWINS)
def small_radius_one_one(p: Proof) -> None:
    """If both gcds are 1 and 2r + 2 ≤ N, there are twins."""
    [u] = p.points("u", has_tall(S, SIDE, n), tall_codeword(a=SIDE))
    [w] = p.points("w", has_tall(P, SIDE, n), tall_codeword(S=P, a=SIDE))
    p.conclude(
        "Take u in the code and w in its mirror image. Their signs are as needed in one or the other.",
        into_mirror(u),
        out_of_mirror(w),
        frame_from_tall(u=u, v=mirror(w)),
        frame_from_tall(S=P, P=S, u=w, v=mirror(u)),
        mirrored_twins(),
    )


@lemma(given=[MIRRORED, _COLUMNS, spaced(P, h, k), h * k == n, 2 * r + 2 <= n], then=TWINS)
def small_radius_twins(p: Proof) -> None:
    """If one gcd is 1 and 2r + 2 ≤ N, there are twins."""
    p.have(
        "The only cases left have r ≥ 0, and h = 1, or h = 3 and r ≢ 1 (mod 3).",
        TWINS | ((r >= 0) & ((h == 1) | ((h == 3) & ~ONE_MOD_3))),
        negative_radius(),
        bad_gcds(g=1, i=n, j=k),
        wide_columns(S=P, g=h, n=k),
        mirrored_twins(),
    )
    p.conclude(
        "Both have an empty frame.", *times(h == 1, k), small_radius_one_one(), small_radius_one_three()
    )
