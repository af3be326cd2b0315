"""For gcd(2t, d) = 1: neighbours are twins exactly when one diagonal has a codeword far from both axes."""

from symid.proving.beyond.segments import RIGHT, SEGMENTS, falling_gap, four_segments, rising_gap
from symid.proving.language.notions import Quantified, at, exists, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, Vector, c, d, point, r, t, v, w, z
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.paper.diophantine import first_from, last_before, run
from symid.proving.paper.family import (
    G1,
    G2,
    GCD_1,
    C,
    N,
    codeword,
    minus,
    odd_case,
    plus,
    rotation,
    shift,
    short_codewords,
)
from symid.proving.paper.periodicity import diagonal_periods, periodicity
from symid.proving.paper.symmetry import turned_pair, twins_do_not_identify
from symid.proving.theory.arithmetic import half, times
from symid.proving.theory.definitions import absolute, divides, equal, identifying, length, separated


@notion()
def obstructs(t: Term, d: Term, r: Term, c: Vector) -> Term:
    """c is a codeword on the diagonal x + y = 2N − 2r − 1 with both coordinates above t + d."""
    return all_of(codeword(c), c.x + c.y == 2 * N - 2 * r - 1, c.x > t + d, c.y > t + d)


@notion()
def obstructed(t: Term, d: Term, r: Term) -> Quantified:
    """Some codeword obstructs the radius r."""
    return exists(c, such_that=obstructs(t, d, r, c))


OBSTRUCTED = obstructed(t, d, r)
FREE_RADIUS = (*GCD_1, 2 * r + 1 >= N, ~OBSTRUCTED)


@lemma(given=[*GCD_1, codeword(c.times(2))], then=codeword(c))
def halving(p: Proof) -> None:
    """If gcd(2t, d) = 1 and 2c is a codeword, then so is c."""
    [n] = p.numbers("n", divides(2, N - 1), odd_case())
    p.conclude(
        "With N = 2n + 1, c is Nc − n·2c.",
        at(codeword(ORIGIN), 0, 0),
        periodicity(c=ORIGIN, i=c.x, j=c.y),
        plus(c.times(N), c.times(2), -n),
        *times(2 * n == N - 1, c.x, c.y),
    )


_TWIN = point(r + z.x, z.x)


@lemma(
    given=[*GCD_1, obstructs(t, d, r, c), codeword(z), equal(c - z.times(2), G1) | equal(z.times(2) - c, G2)],
    then=~separated(C, r, _TWIN, _TWIN + RIGHT),
)
def twins_from_obstruction(p: Proof) -> None:
    """If an obstructing codeword c is 2z + (t, t + d) or 2z + (t + d, −t), for a codeword z = (k, l),
    then (r + k, k) and its right neighbour are twins."""
    tip = point(z.x, z.x)
    lower_left = z + z.turned()
    across = (point(N, N) - c).turned(-1)
    upper_right = lower_left + point(N, N) - c
    words = (ORIGIN, lower_left, upper_right, across)
    p.have(
        "Each of the four diagonals where the two balls differ has a known codeword.",
        all_of(*map(codeword, words)),
        at(codeword(ORIGIN), 0, 0),
        rotation(c=z),
        plus(z, z.turned()),
        diagonal_periods(),
        minus(point(N, N), c),
        rotation(c=point(N, N) - c),
        plus(lower_left, point(N, N) - c),
    )
    upper, lower = _TWIN + point(1, r), _TWIN + point(1, -r)
    p.conclude(
        "Because both coordinates of c exceed t + d, each segment falls in the gap next to its codeword.",
        diagonal_periods(),
        rising_gap(c=ORIGIN, v=tip, n=r + 1, g=1),
        falling_gap(c=lower_left, v=tip, n=r + 1, g=1),
        falling_gap(c=upper_right, v=upper, n=r + 1, g=1),
        rising_gap(c=across, v=lower, n=r + 1, g=1),
        four_segments(v=_TWIN),
    )


@lemma(given=[*GCD_1, OBSTRUCTED], then=~identifying(C, r))
def obstructed_fails(p: Proof) -> None:
    """If gcd(2t, d) = 1, an obstructed radius does not identify."""
    [c] = p.points("c", OBSTRUCTED)
    p.numbers("q", divides(2, d - 1), odd_case())
    first = p.let("z1", point(half(p, "k1", c.x - t), half(p, "l1", c.y - t - d)))
    second = p.let("z2", point(half(p, "k2", c.x - t - d), half(p, "l2", c.y + t)))
    p.have(
        "d and the coordinate sum of c are odd, so c − (t, t + d) or c − (t + d, −t) is twice a codeword.",
        (equal(c - first.times(2), G1) & codeword(first))
        | (equal(second.times(2) - c, G2) & codeword(second)),
        shift(c=c, a=-1, b=0),
        shift(c=c, a=0, b=1),
        halving(c=first),
        halving(c=second),
    )
    twins = [point(r + z.x, z.x) for z in (first, second)]
    p.conclude(
        "Either way there are twins.",
        *(twins_from_obstruction(c=c, z=z) for z in (first, second)),
        *(twins_do_not_identify(S=C, v=v, w=v + RIGHT) for v in twins),
    )


@lemma(given=[*GCD_1, 2 * r + 1 < N], then=OBSTRUCTED)
def small_radius_obstructed(p: Proof) -> None:
    """If gcd(2t, d) = 1, every radius below (N − 1)/2 is obstructed."""
    total = 2 * N - 2 * r - 1
    start = point(t + d + 1, total - t - d - 1)
    c = first_from(p, "c j", -1, start)
    p.have(
        "Take the first codeword of the diagonal with x > t + d, and move it N to the left.",
        codeword(c) & codeword(c - point(N, 0)),
        periodicity(c=c, i=-1, j=0),
    )
    p.numbers("n", divides(2, N - 1), odd_case())
    p.numbers("q", divides(2, d - 1))
    p.conclude(
        "If y ≤ t + d, the moved codeword would be short, with an even and positive x + y. "
        "There is none such.",
        short_codewords(c=c - point(N, 0)),
        at(OBSTRUCTED, c),
    )


@lemma(given=FREE_RADIUS, then=separated(C, r, v, v + RIGHT))
def right_neighbour(p: Proof) -> None:
    """For gcd 1, at a radius from (N − 1)/2 on that is not obstructed, each vertex is separated from its
    right neighbour."""
    twins = ~separated(C, r, v, v + RIGHT)
    (_, tip), _, (_, upper), (_, lower) = SEGMENTS
    c1, c2, c3 = (
        last_before(p, "c1 i", 1, tip),
        last_before(p, "c2 j", -1, tip),
        last_before(p, "c3 k", 1, lower),
    )
    p.have("Take the last codewords before three of the four segments.", all_of(*map(codeword, (c1, c2, c3))))
    across = (c3 - c1).turned()
    c4, c = p.let("c4", c2 + across), p.let("c", point(N, N) - across)
    z = p.let("z", (c2 - c1) - (c2 - c1).turned())
    p.have(
        "They give codewords c₄ on the fourth diagonal, c on x + y = 2N − 2r − 1, and z with even x + y.",
        all_of(codeword(c4), codeword(c), codeword(z)),
        diagonal_periods(),
        minus(c3, c1),
        rotation(c=c3 - c1),
        plus(c2, across),
        minus(point(N, N), across),
        minus(c2, c1),
        rotation(c=c2 - c1),
        minus(c2 - c1, (c2 - c1).turned()),
    )
    ends = [(c1, 1, tip), (c2, -1, tip), (c3, 1, lower), (c4, -1, upper)]
    p.have(
        "If the segments are empty, z is strictly within min(x, y) of c = (x, y), in each coordinate.",
        implies(
            twins, all_of(*(absolute(gap) < size for gap in ((z - c).x, (z - c).y) for size in (c.x, c.y)))
        ),
        four_segments(),
        diagonal_periods(),
        *(plus(word, point(N, slope * N)) for word, slope, _ in ends),
        *(at(run(slope, end, r + 1), word.x + N - end.x) for word, slope, end in ends),
        at(run(-1, upper, r + 1), c4.x - upper.x),
    )
    p.conclude(
        "Two different codewords differ by t + d or more in some coordinate, so c obstructs r.",
        minus(z, c),
        short_codewords(c=z - c),
        at(OBSTRUCTED, c),
    )


@lemma(given=[*FREE_RADIUS, length(w - v) == 1], then=separated(C, r, v, w))
def any_neighbour(p: Proof) -> None:
    """For gcd 1, at a radius from (N − 1)/2 on that is not obstructed, any two neighbours are separated."""
    p.conclude(
        "Turn the pair until w is to the right of v.",
        *(right_neighbour(v=v.turned(i)) for i in range(4)),
        *(turned_pair(v=v.turned(i), w=w.turned(i)) for i in range(3)),
    )
