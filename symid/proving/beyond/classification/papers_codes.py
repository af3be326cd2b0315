"""What the classification says of the paper's codes: their least radii, and that none is sparser."""

from symid.proving.beyond.classification.columns import BASIS, INDEX
from symid.proving.beyond.classification.theorems import density_bound, even_threshold, small_radii
from symid.proving.language.notions import at, iff
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import a, b, d, g, k, n, r, t
from symid.proving.logic.terms import all_of, implies
from symid.proving.paper.family import (
    G1,
    G2,
    GCD_1,
    GCD_2,
    POSITIVE,
    C,
    N,
    codeword,
    minimum_distance,
    odd_case,
    size_of_index,
)
from symid.proving.theory.arithmetic import common_divisor_bound, product_sign
from symid.proving.theory.definitions import code, divides, gcd, identifying, index
from symid.proving.theory.invariants import (
    determinant,
    diagonal_gcds,
    lattice_index,
    longer_than,
    shortest_period,
)
from symid.proving.theory.networks import M

GENERATING = {"m1": G1, "m2": G2}  # Cite a claim about any lattice with these to apply it to C.


@lemma(
    given=[divides(k, a), divides(k, b)],
    then=all_of(divides(k, a + b), divides(k, -b), divides(k, -a - b)),
)
def common_divisor(p: Proof) -> None:
    """A common divisor of a and b divides a + b, −b and −a − b."""
    [i], [j] = p.numbers("i", divides(k, a)), p.numbers("j", divides(k, b))
    p.conclude(
        "Combine the quotients.",
        at(divides(k, a + b), i + j),
        at(divides(k, -b), -j),
        at(divides(k, -a - b), -i - j),
    )


@lemma(given=[gcd(2 * t, d, g)], then=diagonal_gcds(G1, G2, g, g))
def family_gcds(p: Proof) -> None:
    """Both gcds of C are gcd(2t, d)."""
    sums, differences = gcd(2 * t + d, -d, g), gcd(-d, -2 * t - d, g)
    [i], [j] = p.numbers("i", sums), p.numbers("j", differences)
    p.have(
        "On the generators x + y is 2t + d and −d, which have the same common divisors as 2t and d.",
        sums,
        at(gcd(2 * t, d, g), i),
        common_divisor(k=g, a=2 * t, b=d),
        common_divisor(k=i, a=2 * t + d, b=-d),
    )
    p.conclude(
        "So have −d and −2t − d, the values of x − y.",
        at(gcd(2 * t, d, g), j),
        common_divisor(k=g, a=2 * t, b=d),
        common_divisor(k=j, a=-2 * t - d, b=-d),
        common_divisor(k=j, a=-d, b=-2 * t - d),
        common_divisor(k=j, a=2 * t + d, b=-d),
    )


@lemma(
    given=POSITIVE,
    then=all_of(determinant(G1, G2) != 0, lattice_index(G1, G2) == N, shortest_period(C, 2 * t + d)),
)
def family_invariants(p: Proof) -> None:
    """C has index N, and its shortest non-zero codeword has length 2t + d."""
    [c] = p.points("c", longer_than(C, 2 * t + d - 1))
    p.conclude(
        "The determinant is N. A generator has length 2t + d, and no codeword but 0 is shorter.",
        size_of_index(),
        at(codeword(G1), 1, 0),
        at(longer_than(C, 2 * t + d), G1),
        minimum_distance(c=c),
    )


@lemma("remark-4-minimal", given=[*GCD_1, 2 * r + 1 < N], then=~identifying(C, r))
def minimal_radius(p: Proof) -> None:
    """If gcd(2t, d) = 1, no radius below (N − 1)/2 identifies, as the paper conjectures."""
    p.numbers("n", divides(2, N - 1), odd_case())
    p.conclude(
        "C is a lattice with the gcds 1 and 1.",
        family_gcds(g=1),
        family_invariants(),
        small_radii(g=1, h=1, **GENERATING),
    )


@lemma(
    "remark-4-corrected",
    given=GCD_2,
    then=iff(identifying(C, r), 2 * r >= 2 * t * t + 2 * (d - 1) * t + d * d - d + 2),
)
def threshold(p: Proof) -> None:
    """If gcd(2t, d) = 2, then C is r-identifying in Z² exactly when r ≥ t² + (d − 1)t + (d² − d)/2 + 1."""
    p.conclude(
        "C is a lattice with the gcds 2 and 2, so its threshold is (N − 2t − d + 2)/2.",
        family_gcds(g=2),
        family_invariants(),
        even_threshold(s=2 * t + d, **GENERATING),
    )


@lemma(given=[t >= 1, n * n <= 4 * t * t + 4 * t + 5], then=n <= 2 * t + 1)
def integer_root(p: Proof) -> None:
    """For t ≥ 1, an integer whose square is at most (2t + 1)² + 4 is at most 2t + 1."""
    p.conclude("The square of 2t + 2 is too large.", product_sign(a=n - 2 * t - 2, b=n + 2 * t + 2))


@lemma(
    "sparsest-group-code",
    given=[BASIS, t >= 1, r == t * t + t + 2],
    then=identifying(code(t, 2), r) & implies(identifying(M, r), INDEX <= index(t, 2)),
)
def sparsest(p: Proof) -> None:
    """For t ≥ 1, the paper's code with d = 2 identifies at the radius t² + t + 2, and no lattice of finite
    index that identifies at that radius has a larger index."""
    [k] = p.numbers("k", gcd(2 * t, 2, 2))
    p.have(
        "gcd(2t, 2) is 2.",
        gcd(2 * t, 2, 2),
        at(divides(2, 2 * t), t),
        at(divides(2, 2), 1),
        common_divisor_bound(k=k, a=2 * t, b=2, x=0, y=1),
    )
    p.have("So the radius is the threshold of that code.", identifying(code(t, 2), r), threshold(d=2))
    p.conclude(
        "Here 4r − 3 is (2t + 1)² + 4, so the index of an identifying lattice is at most 2r + 2t, "
        "which is that of the code.",
        density_bound(),
        integer_root(n=INDEX - 2 * r + 1),
    )
