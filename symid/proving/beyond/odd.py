"""For gcd(2t, d) = 1: the obstructed radii are the only ones that fail, and the last of them."""

from symid.proving.beyond.classification.papers_codes import GENERATING, family_gcds, family_invariants
from symid.proving.beyond.classification.squares import near_twins
from symid.proving.beyond.classification.theorems import large_radii
from symid.proving.beyond.near import twins_are_near
from symid.proving.beyond.obstruction import (
    FREE_RADIUS,
    OBSTRUCTED,
    any_neighbour,
    halving,
    obstructed_fails,
    small_radius_obstructed,
)
from symid.proving.beyond.segments import RIGHT
from symid.proving.language.notions import at, iff
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import c, d, point, r, t, v, w
from symid.proving.logic.terms import all_of, any_of, implies
from symid.proving.paper.covering import always_covered
from symid.proving.paper.diophantine import diagonal_spacing, last_before
from symid.proving.paper.family import (
    G1,
    G2,
    GCD_1,
    C,
    N,
    codeword,
    minimum_distance,
    minus,
    neighbours,
    odd_case,
    plus,
    rotation,
    shift,
    short_codewords,
    size_of_index,
)
from symid.proving.paper.periodicity import diagonal_periods
from symid.proving.paper.symmetry import turned_pair
from symid.proving.theory.definitions import covering, divides, equal, identifying, length, separated

_TIP, _UP = v - point(r, 0), point(0, 1)
_APART = separated(C, r, v, w)


@lemma(given=[*GCD_1, codeword(c), (c.x == 0) | (c.y == 0)], then=(length(c) == 0) | (length(c) >= N))
def axis_period(p: Proof) -> None:
    """If gcd(2t, d) = 1, a non-zero codeword on an axis has length at least N."""
    word = c + c.turned()
    p.conclude(
        "Adding its quarter turn gives a codeword on a diagonal through 0.",
        rotation(),
        plus(c, c.turned()),
        at(codeword(point(0, 0)), 0, 0),
        diagonal_spacing(u=word, v=point(0, 0), g=1),
    )


@lemma(given=[*FREE_RADIUS, equal(w - v, point(1, 1))], then=_APART)
def slanted_pair(p: Proof) -> None:
    """For gcd 1, at an unobstructed radius from (N − 1)/2 on, v and v + (1, 1) are separated."""
    c1, c2 = last_before(p, "c1 i", -1, _TIP), last_before(p, "c2 j", -1, _TIP + RIGHT)
    c3 = last_before(p, "c3 k", -1, v + point(1, r))
    c4, c = p.let("c4", c2 + (c3 - c1)), p.let("c", point(N, N) - (c3 - c1))
    step = p.let("z", c2 - c1)
    p.have(
        "The balls differ on the first two falling diagonals of v's ball and the first two past it. "
        "Codewords on three give c₄ on the fourth, c on x + y = 2N − 2r − 1, and z on x + y = 1.",
        all_of(*map(codeword, (c4, c, step))),
        diagonal_periods(),
        minus(c3, c1),
        plus(c2, c3 - c1),
        minus(point(N, N), c3 - c1),
        minus(c2, c1),
    )
    p.have(
        "If no codeword on the four diagonals separates, z is shorter than twice each coordinate of c.",
        _APART | ((length(step) < 2 * c.x) & (length(step) < 2 * c.y)),
        diagonal_periods(),
        *(plus(word, point(N, -N)) for word in (c1, c2, c3, c4)),
        *(at(_APART, word + point(N, -N)) for word in (c1, c2, c3, c4)),
        at(_APART, c4),
    )
    p.have(
        "c does not obstruct, so z is a generator, d = 1, and a coordinate of c is t + d.",
        _APART | all_of(d == 1, c.x >= t + d, c.y >= t + d, (c.x == t + d) | (c.y == t + d)),
        at(OBSTRUCTED, c),
        short_codewords(c=step),
    )
    p.conclude(
        "Then one of its neighbours is on an axis, and too short.",
        *neighbours(c),
        axis_period(c=c + G2),
        axis_period(c=c - G1),
    )


@lemma(given=[*FREE_RADIUS, r < N - 1, equal(w - v, point(2, 0))], then=_APART)
def straight_pair(p: Proof) -> None:
    """For gcd 1, at an unobstructed radius from (N − 1)/2 to N − 2, v and v + (2, 0) are separated."""
    middle = p.let("u", v + RIGHT)
    words = []
    for name, step, place in (("c1", _UP, "above"), ("c2", -_UP, "below")):
        [word] = p.points(
            name, separated(C, r, middle, middle + step), any_neighbour(v=middle, w=middle + step)
        )
        in_line = equal(word, middle - step.times(r)) | equal(word, middle + step.times(r + 1))
        p.have(
            f"A codeword separates the midpoint u from the vertex {place} it. "
            "It separates v and w too, unless it is in line with those two.",
            _APART | (codeword(word) & in_line),
            at(_APART, word),
        )
        words.append(word)
    apart = words[0] - words[1]
    p.have(
        "The two codewords are not neighbours, so they differ by (0, 2r) or (0, 2r + 2).",
        any_of(_APART, codeword(point(0, -2 * r)), codeword(point(0, 2 * r + 2))),
        minus(*words),
        minimum_distance(c=apart),
    )
    p.conclude(
        "Half of that is a codeword on an axis, and too short.",
        size_of_index(),
        *(reason for z in (point(0, -r), point(0, r + 1)) for reason in (halving(c=z), axis_period(c=z))),
    )


@lemma(given=[*FREE_RADIUS, r < N - 1, length(v - w) == 2], then=_APART)
def pair_at_distance_two(p: Proof) -> None:
    """For gcd 1, at an unobstructed radius from (N − 1)/2 to N − 2, any two vertices at distance 2 are
    separated."""
    pairs = [{"v": v.turned(i), "w": w.turned(i)} for i in range(4)]
    p.conclude(
        "Turn the pair until w − v is (1, 1) or (2, 0).",
        *(case(**pair) for pair in pairs for case in (slanted_pair, straight_pair)),
        *(turned_pair(**pair) for pair in pairs[:3]),
    )


@lemma("failing-radii", given=GCD_1, then=iff(identifying(C, r), ~OBSTRUCTED))
def failing_radii(p: Proof) -> None:
    """If gcd(2t, d) = 1, then C fails to be r-identifying in Z² exactly when some codeword (x, y) has
    x + y = 2N − 2r − 1 and both coordinates above t + d."""
    p.have(
        "An obstructed radius fails, and any other is at least (N − 1)/2.",
        implies(OBSTRUCTED, ~identifying(C, r)) & (OBSTRUCTED | (2 * r + 1 >= N)),
        obstructed_fails(),
        small_radius_obstructed(),
    )
    [u] = p.points("u", covering(C, r))
    p.have(
        "Such a radius covers every vertex. "
        "If it failed, it would be below N − 1 and have twins at distance 1 or 2.",
        any_of(OBSTRUCTED, identifying(C, r), (r < N - 1) & near_twins(C, r)),
        size_of_index(),
        always_covered(v=u),
        family_gcds(g=1),
        family_invariants(),
        large_radii(**GENERATING),
        twins_are_near(**GENERATING),
    )
    v, w = p.points("v w", near_twins(C, r))
    p.conclude("But those pairs are separated.", any_neighbour(v=v, w=w), pair_at_distance_two(v=v, w=w))


_LAST = 2 * N - 4 * t - 3 * d


@lemma(
    "last-failing-radius",
    given=GCD_1,
    then=implies(2 * r + 1 == _LAST, ~identifying(C, r)) & implies(2 * r + 1 > _LAST, identifying(C, r)),
)
def last_failing_radius(p: Proof) -> None:
    """If gcd(2t, d) = 1, the radius N − 2t − (3d + 1)/2 fails, and every larger one identifies."""
    least = G1.times(2) - G2
    p.have(
        "The codeword (3t + d, t + 2d) obstructs this radius.",
        implies(2 * r + 1 == _LAST, OBSTRUCTED),
        at(codeword(least), 2, -1),
        at(OBSTRUCTED, least),
    )
    [c] = p.points("c", OBSTRUCTED)
    p.numbers("q", divides(2, d - 1), odd_case())
    p.have(
        "An obstructing codeword with a smaller x + y would differ from that one by a short even codeword.",
        implies(2 * r + 1 > _LAST, ~OBSTRUCTED),
        shift(c=c, a=-2, b=1),
        short_codewords(c=c - least),
    )
    p.conclude("Exactly the obstructed radii fail.", failing_radii())
