"""Lemmas 4.1 and 4.6: periods of the code along the axes and the diagonals."""

from symid.proving.language.notions import at
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import c, d, i, j, n, point, t
from symid.proving.paper.family import G1, G2, POSITIVE, N, codeword, shift
from symid.proving.theory.arithmetic import times
from symid.proving.theory.definitions import divides, equal


@lemma("lemma-4.1", given=[*POSITIVE, codeword(c)], then=codeword(c + point(i * N, j * N)))
def periodicity(p: Proof) -> None:
    """Adding multiples of N to the coordinates of a codeword gives a codeword."""
    across, up = G1.times(t) - G2.times(t + d), G1.times(t + d) + G2.times(t)
    p.have(
        "(N, 0) and (0, N) are combinations of the generators.",
        equal(across, point(N, 0)) & equal(up, point(0, N)),
    )
    p.conclude(
        "Add i times the first and j times the second.", shift(a=i * t + j * (t + d), b=j * t - i * (t + d))
    )


@lemma(given=POSITIVE, then=codeword(point(N, N)) & codeword(point(N, -N)))
def diagonal_periods(p: Proof) -> None:
    """(N, N) and (N, −N) are codewords."""
    origin = point(0, 0)
    p.conclude(
        "Start from the origin.",
        at(codeword(origin), 0, 0),
        periodicity(c=origin, i=1, j=1),
        periodicity(c=origin, i=1, j=-1),
    )


@lemma(
    "lemma-4.6",
    given=[*POSITIVE, divides(2, d), 2 * n == N],
    then=codeword(point(n, n)) & codeword(point(n, -n)),
)
def half_periods(p: Proof) -> None:
    """If d is even, (N/2, N/2) and (N/2, −N/2) are codewords."""
    [k] = p.numbers("k", divides(2, d))
    p.have("With d = 2k, half of N is this.", n == t * t + t * d + k * d, *times(d == 2 * k, d))
    p.conclude(
        "The coefficients are (t + k, −k) and (−k, −(t + k)).",
        *times(d == 2 * k, t),
        at(codeword(point(n, n)), t + k, -k),
        at(codeword(point(n, -n)), -k, -(t + k)),
    )
