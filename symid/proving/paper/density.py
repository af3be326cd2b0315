"""The radius in terms of N (Remark 4), and the density in terms of the radius (Lemma 4.12)."""

from symid.proving.language.notions import Quantified, at, exists, for_all, iff, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import d, r, t, u, v, w
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.paper.family import POSITIVE, C, N, parity_of_index
from symid.proving.paper.representatives import representatives
from symid.proving.theory.arithmetic import half, square_parity
from symid.proving.theory.definitions import divides, identifying

HALF_INDEX = (2 * r <= N) & (N <= 2 * r + 1)
_EVEN = divides(2, d)


@lemma(
    "remark-4-radius",
    given=[*POSITIVE, HALF_INDEX],
    then=implies(~_EVEN, 2 * r == 2 * t * t + 2 * d * t + d * d - 1)
    & implies(_EVEN, 2 * r == 2 * t * t + 2 * d * t + d * d),
)
def papers_radius(p: Proof) -> None:
    """⌊N/2⌋ is the radius of Theorem 4.3 for odd d, and that of Theorem 4.8 for even d."""
    k = half(p, "k", d)
    p.numbers("q", _EVEN)
    p.have("d is even or odd.", iff(_EVEN, d == 2 * k), at(_EVEN, k))
    [j] = p.numbers("j", divides(2, N - d), parity_of_index())
    p.have("N has the parity of d, so ⌊N/2⌋ = j + k.", r == j + k)
    p.conclude("Expand N as 2t² + 2dt + d².")


@notion()
def transversal(t: Term, d: Term) -> Quantified:
    """The two squares, with t² + (t + d)² = N points in all, hold exactly one point of each coset of C."""
    return for_all(v, u, w, holds=representatives.statement.then)


@lemma(
    "lemma-4.12-corrected",
    given=[*POSITIVE, HALF_INDEX],
    then=all_of(transversal(t, d), implies(~_EVEN, 2 * r + 1 == N), implies(_EVEN, 2 * r == N)),
)
def density(p: Proof) -> None:
    """Two squares of sides t and t + d hold exactly one point of each coset of C. With r = ⌊N/2⌋, the number
    N = t² + (t + d)² is 2r + 1 for odd d, and 2r for even d."""
    v, u, w = p.points("v u w", transversal(t, d))
    p.have("The two squares hold one point of each coset.", transversal(t, d), representatives(v=v, u=u, w=w))
    p.conclude("N is 2r + 1 or 2r as d is odd or even.", papers_radius())


@notion()
def formula_identifies(t: Term, d: Term) -> Quantified:
    """C identifies at the radius t² + (d − 1)t + (d² − d + 1)/2 (Remark 4)."""
    printed = 2 * r == 2 * t * t + 2 * (d - 1) * t + d * d - d + 1
    return exists(r, such_that=printed & identifying(C, r))


@lemma(then=~formula_identifies(t, d))
def formula_never_identifies(p: Proof) -> None:
    """t² + (d − 1)t + (d² − d + 1)/2 is never an integer, so it is never an identifying radius."""
    p.numbers("r", formula_identifies(t, d))
    p.numbers("k", divides(2, d * d - d), square_parity(n=d))
    p.conclude("d² − d is even, so twice the formula is odd.")
