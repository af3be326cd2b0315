"""The two squares, of sides t and t + d, that hold exactly one point of each coset of the code."""

from symid.proving.language.notions import Quantified, at, exists, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import Vector, d, point, t, u, v, w, z
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.paper.covering import always_covered
from symid.proving.paper.family import G1, G2, POSITIVE, C, N, codeword, shift, short_codewords
from symid.proving.theory.definitions import covered, equal


@notion("#3 ∈ R(#1, #2)", r"#3 \in R(#1, #2)")
def in_squares(t: Term, d: Term, v: Vector) -> Term:
    """v lies in one of the two squares in the proof of Theorem 4.3."""
    small = all_of(1 - 2 * t <= v.x, v.x <= -t, -N <= v.y, v.y <= -N + t - 1)
    large = all_of(1 - t <= v.x, v.x <= d, -N <= v.y, v.y <= -N + t + d - 1)
    return small | large


@notion()
def represented(t: Term, d: Term, v: Vector) -> Quantified:
    """v is congruent modulo C to a point of the two squares."""
    return exists(z, such_that=in_squares(t, d, z) & codeword(v - z))


@lemma(given=POSITIVE, then=represented(t, d, v))
def representative_exists(p: Proof) -> None:
    """Every point is congruent to a point of the two squares."""
    corner = point(1 - t, -N)
    [c] = p.points("c", covered(C, t + d, v - corner), always_covered(r=t + d, v=v - corner))
    shifts = {
        (a, b): c + G1.times(a) + G2.times(b) for a, b in ((0, 0), (0, 1), (0, -1), (-1, 0), (-1, 1), (1, 0))
    }
    p.have(
        "v − c is within t + d of the corner where the squares meet, and six copies of them cover that ball.",
        any_of(*(in_squares(t, d, v - word) for word in shifts.values())),
    )
    p.conclude(
        "Each copy is moved by a codeword.",
        *(shift(c=c, a=a, b=b) for a, b in shifts),
        *(at(represented(t, d, v), v - word) for word in shifts.values()),
    )


_CONGRUENT = (in_squares(t, d, u), in_squares(t, d, w), codeword(u - w))


@lemma(given=[*POSITIVE, *_CONGRUENT], then=equal(u, w))
def representative_unique(p: Proof) -> None:
    """No two points of the two squares are congruent."""
    p.conclude(
        "Their difference is a short codeword, and no generator fits in the squares.",
        short_codewords(c=u - w),
    )


@lemma(
    "representatives", given=POSITIVE, then=represented(t, d, v) & implies(all_of(*_CONGRUENT), equal(u, w))
)
def representatives(p: Proof) -> None:
    """Two squares side by side, of sides t and t + d, hold exactly one point of each coset of C."""
    p.conclude("They hold at least one, and at most one.", representative_exists(), representative_unique())
