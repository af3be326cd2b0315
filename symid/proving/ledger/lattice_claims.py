"""The claims about every lattice, of which the paper's codes are one family."""

from itertools import product

from symid.codes.code import Code
from symid.codes.lattice import add, ball, norm
from symid.proving.beyond.classification import papers_codes, theorems
from symid.proving.beyond.near import twins_are_near
from symid.proving.bounded.grounding import Grounder
from symid.proving.language.proofs import Lemma
from symid.proving.language.vectors import Value, point
from symid.proving.ledger.model import Claim, Facts, proved


def _proved(lemma: Lemma, title: str, topic: str, instance: dict[str, Value], outside: str = "") -> Claim:
    return proved(lemma, title, topic, "", instance, origin="new", outside=outside)


# Values that meet the hypotheses. Only the last lattice is one of the paper's codes.
_ONE_ONE: dict[str, Value] = {"m1": point(7, 0), "m2": point(2, 1)}
_GCDS = {"g": 1, "h": 1}
_TWO_TWO: dict[str, Value] = {"m1": point(14, 0), "m2": point(3, 1)}
_ONE_THREE: dict[str, Value] = {"m1": point(9, 0), "m2": point(4, 1)}
_SPARSEST: dict[str, Value] = {"m1": point(1, 3), "m2": point(-3, 1), "t": 1, "r": 4}

_DENSITY = (
    "This bounds the index of a lattice. The claims group-codes-are-lattices and lattice-density turn it "
    "into a bound on the density of any group code."
)

# fmt: off
CLAIMS = (
    _proved(
        theorems.classification, "Classification", "which lattices identify at some radius",
        {**_ONE_ONE, **_GCDS},
    ),
    _proved(
        theorems.even_threshold, "Even threshold", "the radii of a lattice with gcds 2, 2",
        {**_TWO_TWO, "s": 4},
    ),
    _proved(
        theorems.small_radii, "Small radii", "none below ⌊N/2⌋ for a gcd of 1", {**_ONE_ONE, **_GCDS, "r": 2},
    ),
    _proved(
        theorems.half_radius, "Half radius", "the radius (N − 1)/2 for gcds 1, 1",
        {**_ONE_ONE, "s": 3, "r": 3},
    ),
    _proved(theorems.large_radii, "Large radii", "all radii from N − 1 for gcds 1, 1", {**_ONE_ONE, "r": 6}),
    _proved(theorems.modulo_3, "Radii modulo 3", "the radii of a lattice with gcds 1, 3", _ONE_THREE),
    _proved(
        theorems.index_bound, "Index bound", "the index of an identifying lattice",
        {**_TWO_TWO, "s": 4, "r": 6},
    ),
    _proved(
        theorems.density_bound, "Density bound", "no group code is much sparser than 1/(2r)",
        {**_TWO_TWO, "r": 6}, _DENSITY,
    ),
    _proved(
        papers_codes.sparsest, "Sparsest group code", "at r = t² + t + 2, none beats d = 2",
        _SPARSEST, _DENSITY,
    ),
)
# fmt: on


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


NEAR_TWINS = proved(
    twins_are_near, "Near twins", "a lattice with twins has twins within distance 2", "",
    {"m1": point(10, 0), "m2": point(2, 1), "r": 5}, origin="new", check=_sharp,
)  # fmt: skip
