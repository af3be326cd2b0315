"""Twins, from the diagonal segments on which two neighbouring balls differ."""

from symid.proving.language.notions import at, iff
from symid.proving.language.proofs import Lemma, Proof, Statement, lemma
from symid.proving.language.vectors import c, g, n, point, r, v
from symid.proving.logic.terms import any_of, implies
from symid.proving.paper.diophantine import GCD, along, diagonal_spacing, run
from symid.proving.paper.family import C, N, codeword
from symid.proving.theory.arithmetic import size_of_multiple
from symid.proving.theory.definitions import separated

RIGHT = point(1, 0)

# The slope and left end of each segment, of r + 1 points, where the balls about v and v + (1, 0) differ.
SEGMENTS = ((1, v - point(r, 0)), (-1, v - point(r, 0)), (-1, v + point(1, r)), (1, v + point(1, -r)))


@lemma(then=iff(separated(C, r, v, v + RIGHT), any_of(*(run(slope, end, r + 1) for slope, end in SEGMENTS))))
def four_segments(p: Proof) -> None:
    """v is separated from its right neighbour exactly when one of four diagonal segments holds a codeword."""
    apart = separated(C, r, v, v + RIGHT)
    runs = [run(slope, end, r + 1) for slope, end in SEGMENTS]
    steps = [p.numbers(f"k{i}", segment)[0] for i, segment in enumerate(runs, 1)]
    p.have(
        "A point of a segment is in just one of the two balls.",
        implies(any_of(*runs), apart),
        *(at(apart, along(end, slope, k)) for (slope, end), k in zip(SEGMENTS, steps, strict=True)),
    )
    [c] = p.points("c", apart)
    p.conclude("No other point is.", *(at(run(slope, end, r + 1), c.x - end.x) for slope, end in SEGMENTS))


def _gap(name: str, slope: int) -> Lemma:
    def script(p: Proof) -> None:
        [k] = p.numbers("k", run(slope, v, n))
        p.conclude(
            "A codeword in the segment would be less than a period from c.",
            diagonal_spacing(u=along(v, slope, k), v=c),
            size_of_multiple(k=v.x + k - c.x, n=g),
            size_of_multiple(k=n - k, n=g),
        )

    before = (codeword(c), c.x < v.x, v.y - c.y == slope * (v.x - c.x))
    statement = Statement((*GCD, g >= 1, *before, g * (v.x + n - c.x) <= N), ~run(slope, v, n))
    description = (
        f"A {name} segment is empty if it lies strictly between a codeword and the next, N/g steps on."
    )
    return Lemma(f"{name}-gap", description, statement, script)


rising_gap, falling_gap = _gap("rising", 1), _gap("falling", -1)
