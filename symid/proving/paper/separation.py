"""Theorems 4.3 and 4.8: the code identifies at radius ⌊N/2⌋ if gcd(2t, d) is 1 or 2."""

from symid.proving.language.notions import at
from symid.proving.language.proofs import Lemma, Proof, lemma
from symid.proving.language.vectors import Vector, c, d, point, r, t, u, v, w
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.paper.family import G2, POSITIVE, C, N, codeword, even_case, minus, shift, size_of_index
from symid.proving.paper.fixing import (
    EVEN_RADIUS,
    ODD_RADIUS,
    fixed_for_gcd_one,
    fixed_for_gcd_two,
    strongly_fixed,
)
from symid.proving.paper.periodicity import half_periods, periodicity
from symid.proving.paper.representatives import in_squares, representatives
from symid.proving.paper.symmetry import by_symmetry, diagonal, distant_pair, rightward, separates_cone
from symid.proving.theory.definitions import (
    BL_INNER,
    BR_OUTER,
    UL_INNER,
    UR_OUTER,
    equal,
    fixed,
    identifying,
    in_ball,
    separated,
)

APART = separated(C, r, v, w)
LARGE_RADIUS = (*POSITIVE, r >= t + d)
RIGHTWARD = rightward(w - v)


@lemma(given=[*LARGE_RADIUS, fixed(C, r, v), diagonal(w - v)], then=APART)
def diagonal_pair(p: Proof) -> None:
    """A vertex whose ball is fixed is separated from the others on its rising diagonal."""
    [c1], [c2] = p.points("c1", BL_INNER.meets(C, r, v)), p.points("c2", UR_OUTER.meets(C, r, v))
    p.conclude(
        "Only v sees c₁. If there is no c₁, only w sees c₂, unless the balls are disjoint.",
        at(APART, c1),
        at(APART, c2),
        distant_pair(),
    )


@lemma(given=[RIGHTWARD, UL_INNER.meets(C, r, v) | BL_INNER.meets(C, r, v)], then=APART)
def left_sides(p: Proof) -> None:
    """A codeword on an inner left side of v's ball separates v from every vertex in the cone to its right."""
    [c1], [c2] = p.points("c1", UL_INNER.meets(C, r, v)), p.points("c2", BL_INNER.meets(C, r, v))
    p.conclude("It is too far from w.", at(APART, c1), at(APART, c2))


@lemma(
    given=[*LARGE_RADIUS, RIGHTWARD, codeword(c), BR_OUTER.holds(c, r, v), 2 * (c.x - v.x) > d], then=APART
)
def bottom_right_side(p: Proof) -> None:
    """Let r ≥ t + d, and let a codeword lie on the outer bottom right side of v's ball, more than d/2 from
    the left end. Then it or a neighbouring codeword separates v from any vertex in the cone to its right."""
    moved = c + G2
    p.have(
        "Its neighbour c + (−t − d, t) is in v's ball, and is in w's only if c is.",
        in_ball(moved, r, v) & implies(in_ball(moved, r, w), in_ball(c, r, w)),
    )
    p.conclude("So one of the two separates.", shift(a=0, b=1), at(APART, c), at(APART, moved))


@lemma(given=[*LARGE_RADIUS, RIGHTWARD, codeword(c), UR_OUTER.holds(c, r, v), c.x - v.x > t], then=APART)
def upper_right_side(p: Proof) -> None:
    """Let r ≥ t + d, and let a codeword lie on the outer upper right side of v's ball, more than t from the
    left end. Then it or a nearby codeword separates v from any vertex in the cone to its right."""
    moved = c - point(2 * t + d, d)
    p.have(
        "The codeword c − (2t + d, d) is in v's ball, and is in w's only if c is.",
        in_ball(moved, r, v) & implies(in_ball(moved, r, w), in_ball(c, r, w)),
    )
    p.conclude("So one of the two separates.", shift(a=-1, b=1), at(APART, c), at(APART, moved))


def near_left_ends(lower: Vector, upper: Vector) -> Term:
    """Both codewords are too near the left ends of their sides for the two lemmas above."""
    return (2 * (lower.x - v.x) <= d) & (upper.x - v.x <= t)


@lemma(
    given=[*POSITIVE, codeword(u), codeword(w), in_squares(t, d, u - w)],
    then=equal(u - w, point(0, -N)),
)
def codeword_in_squares(p: Proof) -> None:
    """The only difference of codewords in the two squares is (0, −N)."""
    corner = point(0, -N)
    p.conclude(
        "(0, −N) is a codeword in the squares, and they hold one point of each coset.",
        minus(u, w),
        periodicity(c=u - w, i=0, j=1),
        representatives(u=u - w, w=corner),
    )


def _outer_codewords(p: Proof, fixing: Lemma) -> tuple[Vector, Vector]:
    """The steps that both theorems share: only codewords near the left ends can fail to separate."""
    lower, upper = BR_OUTER.meets(C, r, v), UR_OUTER.meets(C, r, v)
    p.have(
        "The ball is fixed. Unless an inner left side separates, both outer right sides hold codewords.",
        APART | (lower & upper),
        fixing(),
        left_sides(),
    )
    [c1], [c2] = p.points("c1", lower), p.points("c2", upper)
    p.have(
        "One of these, or a neighbour, separates, unless both are near the left ends of their sides.",
        APART | near_left_ends(c1, c2),
        size_of_index(),
        bottom_right_side(c=c1),
        upper_right_side(c=c2),
    )
    p.have(
        "Then their difference lies in the two squares, so it is (0, −N).",
        APART | equal(c1 - c2, point(0, -N)),
        codeword_in_squares(u=c1, w=c2),
    )
    return c1, c2


@lemma(given=[*ODD_RADIUS, RIGHTWARD], then=APART)
def cone_for_gcd_one(p: Proof) -> None:
    """If gcd(2t, d) = 1 and 2r + 1 = N, each vertex is separated from all in the cone to its right."""
    _outer_codewords(p, fixed_for_gcd_one)
    p.conclude("But the two sides are at most 2r = N − 1 apart in height.")


@lemma(given=[*EVEN_RADIUS, RIGHTWARD], then=APART)
def cone_for_gcd_two(p: Proof) -> None:
    """If gcd(2t, d) = 2 and 2r = N, each vertex is separated from all in the cone to its right."""
    c1, _ = _outer_codewords(p, strongly_fixed)
    moved = v + point(1 - r, 0)
    p.have(
        "So c₁ is v + (1, −r), and v + (1 − r, 0) is a codeword too.",
        APART | all_of(equal(c1, v + point(1, -r)), codeword(moved)),
        even_case(),
        half_periods(n=r),
        minus(c1, point(r, -r)),
    )
    p.conclude(
        "The first separates v from v + (1, 0), the second from all the rest.",
        at(APART, c1),
        at(APART, moved),
    )


def _identifies(p: Proof, fixing: Lemma, cone: Lemma) -> None:
    v, w = p.points("v w", separates_cone(C, r))
    apart = separated(C, r, v, w)
    p.have("The radius is at least t + d.", r >= t + d, size_of_index())
    p.have(
        "Balls are fixed, so pairs on a diagonal are separated.",
        implies(diagonal(w - v), apart),
        fixing(v=v),
        diagonal_pair(v=v, w=w),
    )
    p.have("So are pairs in the whole cone x > |y|.", implies(rightward(w - v), apart), cone(v=v, w=w))
    p.conclude("Quarter turns give all other pairs, and this radius covers every vertex.", by_symmetry())


@lemma("theorem-4.3", given=ODD_RADIUS, then=identifying(C, r))
def identifies_for_gcd_one(p: Proof) -> None:
    """If gcd(2t, d) = 1, then C is r-identifying in Z² for r = (N − 1)/2."""
    _identifies(p, fixed_for_gcd_one, cone_for_gcd_one)


@lemma("theorem-4.8", given=EVEN_RADIUS, then=identifying(C, r))
def identifies_for_gcd_two(p: Proof) -> None:
    """If gcd(2t, d) = 2, then C is r-identifying in Z² for r = N/2."""
    _identifies(p, fixed_for_gcd_two, cone_for_gcd_two)
