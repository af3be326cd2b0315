"""Lemmas 4.2 and 4.7 and Remark 3: every ball of radius ⌊N/2⌋ is fixed."""

from symid.proving.language.notions import at, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import Vector, k, point, r, v
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.paper.diophantine import even_diagonal, first_from, run
from symid.proving.paper.family import GCD_1, GCD_2, C, N, rotation
from symid.proving.paper.periodicity import periodicity
from symid.proving.theory import definitions as sides
from symid.proving.theory.arithmetic import half
from symid.proving.theory.definitions import BL_OUTER, UR_INNER, UR_OUTER, fixed

# Each a quarter turn from the one before.
_INNER = (sides.UR_INNER, sides.UL_INNER, sides.BL_INNER, sides.BR_INNER)
_OUTER = (sides.UR_OUTER, sides.UL_OUTER, sides.BL_OUTER, sides.BR_OUTER)
_TURNS = [(ring[i], ring[(i + 1) % 4]) for ring in (_INNER, _OUTER) for i in range(4)]

ODD_RADIUS, EVEN_RADIUS = (*GCD_1, 2 * r + 1 == N), (*GCD_2, 2 * r == N)


@lemma(then=all_of(*(implies(side.meets(C, r, v), to.meets(C, r, v.turned())) for side, to in _TURNS)))
def turned_sides(p: Proof) -> None:
    """A quarter turn takes a codeword on one side of a ball to the next side of the turned ball."""
    words = [p.points(f"c{i}", side.meets(C, r, v))[0] for i, (side, _) in enumerate(_TURNS, 1)]
    p.conclude(
        "Turn each codeword.",
        *(rotation(c=word) for word in words),
        *(at(to.meets(C, r, v.turned()), word.turned()) for word, (_, to) in zip(words, _TURNS, strict=True)),
    )


@lemma(given=ODD_RADIUS, then=UR_INNER.meets(C, r, v) | BL_OUTER.meets(C, r, v))
def one_pair_of_sides(p: Proof) -> None:
    """If gcd(2t, d) = 1 and 2r + 1 = N, the inner upper right or the outer bottom left side has a
    codeword."""
    word, inner = first_from(p, "c j", -1, v + point(0, r)), UR_INNER.meets(C, r, v)
    p.have(
        "The diagonal of the inner side has a codeword j < N steps from the top. If j ≤ r, "
        "it is on that side.",
        implies(word.x - v.x <= r, inner),
        at(inner, word),
    )
    p.conclude(
        "Otherwise move it N to the left, onto the outer side opposite.",
        periodicity(c=word, i=-1, j=0),
        at(BL_OUTER.meets(C, r, v), word - point(N, 0)),
    )


@lemma("lemma-4.2", given=ODD_RADIUS, then=fixed(C, r, v))
def fixed_for_gcd_one(p: Proof) -> None:
    """If gcd(2t, d) = 1 and r = (N − 1)/2, every ball of radius r is r-fixed."""
    p.conclude(
        "Find a codeword for the first pair of sides of each of the four turned balls, and turn it back.",
        *(one_pair_of_sides(v=v.turned(i)) for i in range(4)),
        *(turned_sides(v=v.turned(i)) for i in (1, 2, 3)),
    )


@lemma(
    given=EVEN_RADIUS,
    then=implies(v.x + v.y + r == 2 * k, UR_INNER.meets(C, r, v))
    & implies(v.x + v.y + r + 1 == 2 * k, UR_OUTER.meets(C, r, v)),
)
def even_side(p: Proof) -> None:
    """If gcd(2t, d) = 2 and 2r = N, whichever upper right side lies on an even diagonal has a codeword."""
    inner, outer = v + point(0, r), v + point(1, r)
    [i] = p.numbers("i", run(-1, inner, r), even_diagonal(v=inner, n=r))
    [j] = p.numbers("j", run(-1, outer, r), even_diagonal(v=outer, n=r))
    p.conclude(
        "Each side has at least r = N/2 points.",
        at(UR_INNER.meets(C, r, v), v + point(i, r - i)),
        at(UR_OUTER.meets(C, r, v), v + point(1 + j, r - j)),
    )


@notion()
def inner_fixed(S: Term, r: Term, v: Vector) -> Term:
    """All four inner sides of the ball hold codewords (Remark 3)."""
    return all_of(*(side.meets(S, r, v) for side in _INNER))


@notion()
def outer_fixed(S: Term, r: Term, v: Vector) -> Term:
    """All four outer sides of the ball hold codewords (Remark 3)."""
    return all_of(*(side.meets(S, r, v) for side in _OUTER))


@lemma("remark-3", given=EVEN_RADIUS, then=inner_fixed(C, r, v) | outer_fixed(C, r, v))
def strongly_fixed(p: Proof) -> None:
    """If gcd(2t, d) = 2 and r = N/2, all four inner sides of a ball of radius r hold codewords,
    or all four outer sides do."""
    k = half(p, "k", v.x + v.y + r + 1)
    halves = (k, k - v.y, k - v.x - v.y, k - v.x)
    p.conclude(
        "Quarter turns keep the parity of x + y, so the same kind of side serves all four turned balls.",
        *(even_side(v=v.turned(i), k=halves[i]) for i in range(4)),
        *(turned_sides(v=v.turned(i)) for i in (1, 2, 3)),
    )


@lemma("lemma-4.7", given=EVEN_RADIUS, then=fixed(C, r, v))
def fixed_for_gcd_two(p: Proof) -> None:
    """If gcd(2t, d) = 2 and r = N/2, every ball of radius r is r-fixed."""
    p.conclude("Each of the four pairs has one inner and one outer side.", strongly_fixed())
