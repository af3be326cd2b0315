"""The claim that twins are near, with the examples that show that it cannot be strengthened."""

from itertools import product

from symid.codes.code import Code
from symid.codes.lattice import add, ball, norm
from symid.proving.beyond.near import twins_are_near
from symid.proving.bounded.grounding import Grounder
from symid.proving.language.vectors import point
from symid.proving.ledger.model import Facts, proved


def _twin_distances(code: Code, radius: int) -> set[int]:
    """The distances between twins of a covering code, from the sets of codewords themselves."""
    lattice = code.cosets.lattice
    pairs = product(product(range(lattice.width), range(lattice.height)), ball(2 * radius))
    return {norm(z) for v, z in pairs if code.seen_from(v, radius) == code.seen_from(add(v, z), radius)} - {0}


def _sharp(_: Grounder) -> Facts:
    lattice, union = Code([(10, 0), (2, 1)]), Code([(9, 0), (3, 1)], [(0, 0), (3, 0)])
    yield (
        "At r = 5 the lattice spanned by (10, 0) and (2, 1) covers, and has twins only at distance 2.",
        lattice.covering_radius <= 5 and _twin_distances(lattice, 5) == {2},
    )
    yield (
        "At r = 2 the code with the periods (9, 0) and (3, 1) and the words (0, 0) and (3, 0), which is no "
        "lattice, covers and has twins only at distance 3.",
        union.covering_radius <= 2 and _twin_distances(union, 2) == {3},
    )


CLAIM = proved(
    twins_are_near, "Near twins", "a lattice with twins has twins within distance 2", "",
    {"m1": point(10, 0), "m2": point(2, 1), "r": 5}, origin="new", check=_sharp,
)  # fmt: skip
