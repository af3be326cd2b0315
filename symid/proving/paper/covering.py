"""The covering radius of the code."""

from symid.proving.language.notions import at
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, d, point, r, t, v
from symid.proving.logic.terms import any_of, implies
from symid.proving.paper.family import (
    G1,
    GENERATORS,
    POSITIVE,
    C,
    codeword,
    minus,
    neighbours,
    rotation,
    shift,
    short_codewords,
)
from symid.proving.theory.arithmetic import half
from symid.proving.theory.definitions import absolute, covered, covering, covering_radius, divides, length


@lemma(given=[*POSITIVE, (r >= t + d) | (~divides(2, d) & (r >= t + d - 1))], then=covered(C, r, v))
def always_covered(p: Proof) -> None:
    """Every vertex is within t + d of a codeword, and within t + d − 1 if d is odd."""
    goal = covered(C, r, v)
    k = half(p, "k", d)
    p.have(
        "A vertex further than r from the origin is brought nearer by one of the generators.",
        any_of(length(v) <= r, *(length(v - step) < length(v) for step in GENERATORS)),
        at(divides(2, d), k),
    )
    words = [p.points(f"c{i}", covered(C, r, v - step))[0] for i, step in enumerate(GENERATORS, 1)]
    p.have(
        "If the moved vertex is covered, move its codeword back.",
        implies(any_of(*(covered(C, r, v - step) for step in GENERATORS)), goal),
        *(neighbours(word)[i] for i, word in enumerate(words)),
        *(at(goal, word + step) for word, step in zip(words, GENERATORS, strict=True)),
    )
    p.conclude(
        "The origin covers the rest.",
        at(codeword(ORIGIN), 0, 0),
        at(goal, ORIGIN),
        descent_on=length(v),
        smaller=[{"v": v - step} for step in GENERATORS],
    )


@lemma(given=[*POSITIVE, (r < t + d - 1) | (divides(2, d) & (r < t + d))], then=~covering(C, r))
def deep_hole(p: Proof) -> None:
    """No radius below t + d − 1 covers, nor does one below t + d if d is even."""
    k = half(p, "k", d)
    p.numbers("q", divides(2, d))
    centre = p.let("v", point(-k, t + k))
    [c] = p.points("c", covered(C, r, centre))
    z = p.let("z", c - c.turned() - G1)
    p.have(
        "Suppose that c covers the centre. Turning and stretching about it gives a codeword in a small box.",
        implies(covered(C, r, centre), codeword(z) & (absolute(z.x) < t + d) & (absolute(z.y) < t + d)),
        rotation(c=c),
        minus(c, c.turned()),
        shift(c=c - c.turned(), a=-1, b=0),
    )
    p.conclude(
        "That codeword is 0, so c is the centre of the square, which is too short to be a codeword.",
        short_codewords(c=z),
        short_codewords(c=c),
        at(covering(C, r), centre),
    )


@lemma(
    "covering-radius-corrected",
    given=POSITIVE,
    then=implies(divides(2, d), covering_radius(C, t + d))
    & implies(~divides(2, d), covering_radius(C, t + d - 1)),
)
def exact_covering_radius(p: Proof) -> None:
    """The covering radius of C is t + d for even d, and t + d − 1 for odd d."""
    [v], [w] = p.points("v", covering(C, t + d)), p.points("w", covering(C, t + d - 1))
    p.have(
        "These radii cover every vertex.",
        covering(C, t + d) & implies(~divides(2, d), covering(C, t + d - 1)),
        always_covered(r=t + d, v=v),
        always_covered(r=t + d - 1, v=w),
    )
    p.conclude("One less misses the deep hole.", deep_hole(r=t + d - 1), deep_hole(r=t + d - 2))
