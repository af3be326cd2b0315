"""The ring about any unit square holds three codewords. That is why the density is at least 3/(8r + 4).

The square at v has the corners v + (i, j), where i and j are 0 or 1.
"""

from itertools import combinations, product

from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import S, Vector, a, b, c, i, j, point, r, u, v, w
from symid.proving.logic.terms import Term, all_of, any_of, apply
from symid.proving.theory.definitions import equal, identifying, in_ball, separated

_CORNERS = list(product((0, 1), repeat=2))


def _bits(*numbers: Term) -> list[Term]:
    return [(n == 0) | (n == 1) for n in numbers]


@notion()
def square_distance(c: Vector, v: Vector) -> Term:
    """The distance from c to the nearest corner of the unit square at v."""
    across, up = (apply("ite", n >= 1, n - 1, -n) for n in (c.x - v.x, c.y - v.y))
    return across + up


@notion()
def on_ring(c: Vector, r: Term, v: Vector) -> Term:
    """c is one of the 8r + 4 points at distance r − 1 or r from the unit square at v."""
    return (square_distance(c, v) == r - 1) | (square_distance(c, v) == r)


@notion()
def singles_out(c: Vector, r: Term, v: Vector, i: Term, j: Term) -> Term:
    """c is within r of the corner v + (i, j) alone, or of just the three other corners."""
    others = point(1 - i, j), point(i, 1 - j), point(1 - i, 1 - j)
    return all_of(*(in_ball(c, r, v + point(i, j)) ^ in_ball(c, r, v + other) for other in others))


@notion()
def singled_out(S: Term, r: Term, v: Vector, i: Term, j: Term) -> Quantified:
    """Some codeword on the ring singles out the corner v + (i, j)."""
    return exists(c, such_that=all_of(member(c, S), on_ring(c, r, v), singles_out(c, r, v, i, j)))


@notion()
def three_on_ring(S: Term, r: Term, v: Vector) -> Quantified:
    """The ring about the unit square at v holds three different codewords."""
    words = c, u, w
    different = (~equal(*pair) for pair in combinations(words, 2))
    return exists(*words, such_that=all_of(*(member(n, S) & on_ring(n, r, v) for n in words), *different))


@lemma(
    given=[*_bits(i, j, a, b), in_ball(c, r, v + point(i, j)) ^ in_ball(c, r, v + point(a, b))],
    then=on_ring(c, r, v) & (singles_out(c, r, v, i, j) | singles_out(c, r, v, a, b)),
)
def ring_separator(p: Proof) -> None:
    """A point that is within r of just one of two corners lies on the ring, and singles out one of them."""
    p.conclude("If the nearest corner is at distance m, the others are at m + 1, m + 1 and m + 2.")


@lemma(
    given=[identifying(S, r), *_bits(i, j, a, b), ~equal(point(i, j), point(a, b))],
    then=singled_out(S, r, v, i, j) | singled_out(S, r, v, a, b),
)
def one_of_two_corners(p: Proof) -> None:
    """In an r-identifying set, one of any two corners of a unit square is singled out by a codeword."""
    first, second = v + point(i, j), v + point(a, b)
    p.have(
        "The two corners are separated.", separated(S, r, first, second), at(identifying(S, r), first, second)
    )
    [word] = p.points("c", separated(S, r, first, second))
    p.conclude(
        "The codeword c that separates them singles one out.",
        ring_separator(c=word),
        at(singled_out(S, r, v, i, j), word),
        at(singled_out(S, r, v, a, b), word),
    )


@lemma(given=[identifying(S, r)], then=three_on_ring(S, r, v))
def ring_holds_three(p: Proof) -> None:
    """In any r-identifying set, the ring about any unit square holds three different codewords."""
    singled = [singled_out(S, r, v, *corner) for corner in _CORNERS]
    p.have(
        "At most one corner is not singled out.",
        any_of(*(all_of(*three) for three in combinations(singled, 3))),
        *(one_of_two_corners(i=s[0], j=s[1], a=t[0], b=t[1]) for s, t in combinations(_CORNERS, 2)),
    )
    words = [p.points(name, fact)[0] for name, fact in zip("cuwz", singled, strict=True)]
    p.conclude(
        "No codeword singles out two corners, so three corners need three codewords.",
        *(at(three_on_ring(S, r, v), *three) for three in combinations(words, 3)),
    )
