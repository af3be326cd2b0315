"""Twins from empty columns and rows, and the gcds for which every radius has twins."""

from symid.proving.beyond.classification.columns import (
    SPACED,
    column_codeword,
    column_of_codeword,
    in_column,
    occupied_column,
    spaced,
)
from symid.proving.beyond.classification.squares import (
    MIRRORED,
    delta,
    into_mirror,
    mirror,
    mirrored_twins,
    near_twins,
    out_of_mirror,
    separating_codeword,
    sigma,
)
from symid.proving.language.notions import at, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import P, S, Scalar, a, b, g, h, i, j, k, n, point, q, r, v
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.theory.arithmetic import half, quotient, size_of_multiple, times
from symid.proving.theory.definitions import divides

TWINS = near_twins(S, r)
SIDE = 2 * r + 1
ONE_MOD_3 = divides(3, r - 1)


@notion()
def clear_sides(S: Term, r: Term, a: Term, b: Term) -> Term:
    """The columns a and a + 2r + 1 hold no codeword with δ from b to b + 2r + 1."""
    return ~in_column(S, a, b, b + SIDE) & ~in_column(S, a + SIDE, b, b + SIDE)


@lemma(given=[MIRRORED, clear_sides(S, r, a, b), clear_sides(P, r, b, a)], then=TWINS)
def frame_twins(p: Proof) -> None:
    """A frame is the boundary of a square of side 2r + 1. If one holds no codeword, there are twins."""
    k = half(p, "k", a + b)
    v, w = p.let("v", point(a + b - k + r, k - b)), p.let("w", point(k + r + 1, a - k))
    c = separating_codeword(p, "c", v, w)
    p.conclude(
        "v and w are the two neighbours at the centre of the frame, and their squares differ only on it.",
        into_mirror(c),
        *(at(in_column(S, side, b, b + SIDE), c) for side in (a, a + SIDE)),
        *(at(in_column(P, side, a, a + SIDE), mirror(c)) for side in (b, b + SIDE)),
    )


FOUR_COLUMNS = [in_column(S, sigma(v) + x, delta(v) - r, delta(v) + r) for x in (-r, 1 - r, r + 1, r + 2)]


@lemma(given=[~column for column in FOUR_COLUMNS], then=TWINS)
def diagonal_twins(p: Proof) -> None:
    """v and v + (1, 1) are twins if the first two columns of v's square and the two past it are empty."""
    c = separating_codeword(p, "c", v, v + point(1, 1))
    p.conclude("The squares differ only in those columns.", *(at(column, c) for column in FOUR_COLUMNS))


@lemma(given=[SPACED, g * q < a, a < g * q + g], then=~in_column(S, a, i, j))
def empty_column(p: Proof) -> None:
    """A column strictly between two consecutive multiples of g is empty."""
    [k] = p.numbers("k", divides(g, a), occupied_column())
    p.conclude("It is no multiple of g.", size_of_multiple(k=k - q, n=g), size_of_multiple(k=k - q - 1, n=g))


@lemma(given=[SPACED, a >= 1, a + 2 <= g, b >= 1, b + 2 <= g, a + SIDE == g * q + b], then=TWINS)
def missed_residues(p: Proof) -> None:
    """There are twins if a and a + 2r + 1 both leave remainders from 1 to g − 2 on division by g."""
    columns = (a, 0), (a + 1, 0), (a + SIDE, q), (a + SIDE + 1, q)
    p.conclude(
        "Then the columns a, a + 1, a + 2r + 1 and a + 2r + 2 are empty.",
        *(empty_column(a=column, q=below, i=a, j=a + 2 * r) for column, below in columns),
        diagonal_twins(v=point(a + r, 0)),
    )


@lemma(given=[SPACED, (g >= 4) | ((g == 3) & ONE_MOD_3)], then=TWINS)
def wide_columns(p: Proof) -> None:
    """There are twins if g ≥ 4, and also if g = 3 and r ≡ 1 (mod 3)."""
    [k] = p.numbers("k", ONE_MOD_3)
    p.have(
        "If g = 3 and r ≡ 1, then 3 divides 2r + 1, so a = 1 will do.",
        implies(g == 3, TWINS),
        missed_residues(a=1, b=1, q=2 * k + 1),
        *times(g == 3, k),
    )
    q = quotient(p, "q", SIDE, g)
    p.conclude(
        "For g ≥ 4 take a = 2 if 2r + 1 ≡ −1, a = 3 if 2r + 1 ≡ −2, which g = 4 rules out, "
        "and otherwise a = 1.",
        missed_residues(a=2, b=1, q=q + 1),
        missed_residues(a=3, b=1, q=q + 1),
        *times(g == 4, q),
        missed_residues(a=1, b=SIDE - g * q + 1, q=q),
    )


@lemma(given=[spaced(S, 3, n), ~ONE_MOD_3, 2 * a + SIDE == 3 * k], then=clear_sides(S, r, a, b))
def third_columns(p: Proof) -> None:
    """If g = 3 and r ≢ 1 (mod 3), two columns that are 2r + 1 apart are empty if 3 divides their sum."""
    [i] = p.numbers("i", divides(3, a), occupied_column(g=3, i=b, j=b + SIDE))
    [j] = p.numbers("j", divides(3, a + SIDE), occupied_column(g=3, a=a + SIDE, i=b, j=b + SIDE))
    p.conclude(
        "If 3 divided one of them it would divide both, and so 2r + 1 and r − 1.",
        at(ONE_MOD_3, r - k + 2 * i),
        at(ONE_MOD_3, r + k - 2 * j),
    )


@lemma(given=[MIRRORED, spaced(S, 2, i), spaced(P, h, j)], then=(h != 1) & (h != 3))
def same_parity(p: Proof) -> None:
    """If one gcd is 2, the other is neither 1 nor 3."""
    c = column_codeword(p, "c", S=P, g=h, n=j, k=1, lowest=0)
    p.numbers("q", divides(2, sigma(mirror(c))), column_of_codeword(g=2, n=i, c=mirror(c)))
    p.conclude("Some codeword has δ = h. Its σ is even, and σ and δ have the same parity.", out_of_mirror(c))


def gcds_are(*pairs: tuple[Scalar, Scalar]) -> Term:
    """g and h are one of these pairs."""
    return any_of(*(all_of(g == first, h == second) for first, second in pairs))


GOOD_GCDS = gcds_are((1, 1), (2, 2), (1, 3), (3, 1))


@lemma(given=[MIRRORED, spaced(S, g, i), spaced(P, h, j)], then=TWINS | GOOD_GCDS)
def bad_gcds(p: Proof) -> None:
    """There are twins at every radius, unless the two gcds are 1 and 1, 2 and 2, or 1 and 3."""
    p.have(
        "A gcd of 4 or more gives twins, and so does a gcd of 3 if r ≡ 1 (mod 3).",
        TWINS | all_of(g <= 3, h <= 3, implies(g == 3, ~ONE_MOD_3)),
        wide_columns(n=i),
        wide_columns(S=P, g=h, n=j),
        mirrored_twins(),
    )
    p.have(
        "If both gcds are 3, the frame from 2r + 1 to 4r + 2 in σ and in δ is empty at any other radius.",
        implies((g == 3) & (h == 3), TWINS),
        third_columns(n=i, a=SIDE, b=SIDE, k=SIDE),
        third_columns(S=P, n=j, a=SIDE, b=SIDE, k=SIDE),
        frame_twins(a=SIDE, b=SIDE),
    )
    p.conclude("The two gcds have the same parity.", same_parity(), same_parity(S=P, P=S, i=j, j=i, h=g))
