"""The classification, stated for the lattice with any basis m₁, m₂."""

from symid.proving.beyond.classification.columns import BASIS, INDEX, minkowski, periods
from symid.proving.beyond.classification.even_gcds import above_threshold, below_threshold
from symid.proving.beyond.classification.large_radii import (
    half_radius_separates,
    half_radius_twins,
    large_radius_separates,
)
from symid.proving.beyond.classification.small_radii import small_radius_twins
from symid.proving.beyond.classification.squares import (
    MIRROR_OF_M,
    mirrored_separating,
    mirrored_twins,
    near_twins,
    near_twins_fail,
    separating_identifies,
)
from symid.proving.beyond.classification.twins import GOOD_GCDS, ONE_MOD_3, bad_gcds, wide_columns
from symid.proving.language.notions import at, iff
from symid.proving.language.proofs import Citation, Proof, lemma
from symid.proving.language.vectors import g, h, m1, m2, point, r, s
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.theory.arithmetic import gcd_exists, has_gcd, times
from symid.proving.theory.definitions import divides, identifying
from symid.proving.theory.invariants import diagonal_gcds, ever_identifies, longer_than, shortest_period
from symid.proving.theory.networks import M

_CODES, _EXCHANGED = {"S": M, "P": MIRROR_OF_M}, {"S": MIRROR_OF_M, "P": M}
_GCDS, _IDENTIFIES, _TWINS = diagonal_gcds(m1, m2, g, h), identifying(M, r), near_twins(M, r)


def _gcds(first: int, second: int) -> Term:
    return diagonal_gcds(m1, m2, first, second)


def _covers_too(period: Term) -> Citation:
    """Cite: if M separates any two vertices, it identifies. ``period`` is the spacing of its columns."""
    return separating_identifies(S=M, z=point(period, -period))


@lemma(given=[BASIS, _gcds(2, 2), longer_than(M, s - 1), 2 * r >= INDEX - s + 2], then=_IDENTIFIES)
def even_identifies(p: Proof) -> None:
    """A lattice of index N with the gcds 2 and 2, and no non-zero codeword shorter than s, is r-identifying
    if 2r ≥ N − s + 2."""
    i, _ = periods(p, "i j", 2, 2)
    p.conclude("It separates any two vertices.", above_threshold(n=i, **_CODES), _covers_too(i))


@lemma(
    "lattice-even-threshold",
    given=[BASIS, _gcds(2, 2), shortest_period(M, s)],
    then=iff(_IDENTIFIES, 2 * r >= INDEX - s + 2),
)
def even_threshold(p: Proof) -> None:
    """Let the gcds of x + y and of x − y over a lattice both be 2. If it has index N and its shortest
    non-zero codeword has length s, it is r-identifying exactly when 2r ≥ N − s + 2."""
    i, _ = periods(p, "i j", 2, 2)
    p.conclude(
        "It identifies from the threshold on, and has twins below it.",
        even_identifies(),
        below_threshold(n=i, **_CODES),
        near_twins_fail(S=M),
    )


@lemma(given=[BASIS, _GCDS, (g == 1) | (h == 1), 2 * r + 2 <= INDEX], then=_TWINS)
def small_radius_has_twins(p: Proof) -> None:
    """A lattice of index N with a gcd of 1 has twins at distance 1 or 2, at each radius below ⌊N/2⌋."""
    i, j = periods(p, "i j", g, h)
    p.have(
        "If g = 1, every column holds codewords, and there is an empty frame.",
        implies(g == 1, _TWINS),
        *times(g == 1, i),
        small_radius_twins(n=i, k=j, **_CODES),
    )
    p.conclude(
        "If h = 1, the same holds in the mirror image.",
        *times(h == 1, j),
        small_radius_twins(n=j, h=g, k=i, **_EXCHANGED),
        mirrored_twins(**_CODES),
    )


@lemma("lattice-small-radii", given=small_radius_has_twins.statement.given, then=~_IDENTIFIES)
def small_radii(p: Proof) -> None:
    """If the gcd of x + y or of x − y over a lattice of index N is 1, then the lattice is not r-identifying
    for any r < ⌊N/2⌋."""
    p.conclude("It has twins.", small_radius_has_twins(), near_twins_fail(S=M))


@lemma("lattice-large-radii", given=[BASIS, _gcds(1, 1), r >= INDEX - 1], then=_IDENTIFIES)
def large_radii(p: Proof) -> None:
    """If the gcds of x + y and of x − y over a lattice of index N are both 1, then the lattice is
    r-identifying for every r ≥ N − 1."""
    i, _ = periods(p, "i j", 1, 1)
    p.conclude("It separates any two vertices.", large_radius_separates(n=i, k=0, **_CODES), _covers_too(i))


@lemma(
    "lattice-half-radius",
    given=[BASIS, _gcds(1, 1), shortest_period(M, s), 2 * r + 1 == INDEX],
    then=iff(_IDENTIFIES, (s > 1) | (INDEX == 1)),
)
def half_radius(p: Proof) -> None:
    """Let the gcds of x + y and of x − y over a lattice both be 1. If its index N is odd and its shortest
    non-zero codeword has length s, it identifies at the radius (N − 1)/2 exactly when s > 1 or N = 1."""
    [c1], [c2] = p.points("c1", longer_than(M, 1)), p.points("c2", longer_than(M, s))
    p.have(
        "s > 1 says that no codeword has length 1.",
        iff(s > 1, longer_than(M, 1)),
        at(longer_than(M, s - 1), c1),
        at(longer_than(M, 1), c2),
    )
    i, _ = periods(p, "i j", 1, 1)
    p.have(
        "In that case any two vertices are separated. If N = 1, the radius is N − 1.",
        implies((s > 1) | (INDEX == 1), _IDENTIFIES),
        half_radius_separates(n=i, **_CODES),
        _covers_too(i),
        large_radii(),
    )
    p.conclude("Otherwise there are twins.", half_radius_twins(S=M, n=i), near_twins_fail(S=M))


_ONE_AND_THREE = _gcds(1, 3) | _gcds(3, 1)


@lemma(given=[BASIS, _ONE_AND_THREE, ONE_MOD_3], then=_TWINS)
def one_mod_3_has_twins(p: Proof) -> None:
    """A lattice with the gcds 1 and 3 has twins at distance 1 or 2, at each radius r ≡ 1 (mod 3)."""
    (_, j), (i, _) = periods(p, "i1 j1", 1, 3), periods(p, "i2 j2", 3, 1)
    p.conclude(
        "Only every third row, or every third column, holds codewords.",
        wide_columns(S=M, g=3, n=i),
        wide_columns(S=MIRROR_OF_M, g=3, n=j),
        mirrored_twins(**_CODES),
    )


@lemma(
    "lattice-modulo-3",
    given=[BASIS, _ONE_AND_THREE],
    then=implies(ONE_MOD_3, ~_IDENTIFIES) & implies(~ONE_MOD_3 & (r >= INDEX - 1), _IDENTIFIES),
)
def modulo_3(p: Proof) -> None:
    """Let the gcds of x + y and of x − y over a lattice of index N be 1 and 3, in either order. The lattice
    is not r-identifying if 3 divides r − 1, and it is r-identifying for every other r ≥ N − 1."""
    large = ~ONE_MOD_3 & (r >= INDEX - 1)
    i, j = periods(p, "i1 j1", 1, 3)
    p.have(
        "At a large radius r ≢ 1 (mod 3), the gcds 1 and 3 separate any two vertices.",
        implies(large & _gcds(1, 3), _IDENTIFIES),
        large_radius_separates(n=i, k=j, **_CODES),
        _covers_too(i),
    )
    i, j = periods(p, "i2 j2", 3, 1)
    p.have(
        "So do the gcds 3 and 1, by reflection.",
        implies(large & _gcds(3, 1), _IDENTIFIES),
        large_radius_separates(n=j, k=i, **_EXCHANGED),
        mirrored_separating(**_CODES),
        _covers_too(i),
    )
    p.conclude("A radius r ≡ 1 (mod 3) has twins.", one_mod_3_has_twins(), near_twins_fail(S=M))


@lemma(given=[BASIS, _GCDS], then=_TWINS | GOOD_GCDS)
def bad_gcds_have_twins(p: Proof) -> None:
    """A lattice has twins at distance 1 or 2 at every radius, unless its gcds are 1 and 1, 2 and 2,
    or 1 and 3."""
    i, j = periods(p, "i j", g, h)
    p.conclude("Its codewords lie in every g-th column and every h-th row.", bad_gcds(i=i, j=j, **_CODES))


@lemma("lattice-classification", given=[BASIS, _GCDS], then=iff(ever_identifies(M), GOOD_GCDS))
def classification(p: Proof) -> None:
    """Let g and h be the gcds of x + y and of x − y over a lattice of finite index. The lattice identifies at
    some radius exactly when (g, h) is (1, 1), (2, 2), (1, 3) or (3, 1)."""
    radius = 3 * INDEX
    p.points("c", longer_than(M, 0))
    p.numbers("q", divides(3, radius - 1))
    p.have(
        "With these gcds, three times the index is a radius that identifies.",
        implies(GOOD_GCDS, identifying(M, radius)),
        large_radii(r=radius),
        even_identifies(r=radius, s=1),
        modulo_3(r=radius),
    )
    [r] = p.numbers("r", ever_identifies(M))
    p.conclude(
        "With any others, every radius has twins.",
        at(ever_identifies(M), radius),
        bad_gcds_have_twins(r=r),
        near_twins_fail(S=M, r=r),
    )


@lemma(given=[BASIS], then=has_gcd(m1.x + m1.y, m2.x + m2.y) & has_gcd(m1.x - m1.y, m2.x - m2.y))
def gcds_exist(p: Proof) -> None:
    """Every lattice has both gcds."""
    columns = ((m1.x + m1.y, m2.x + m2.y), (m1.x - m1.y, m2.x - m2.y))
    p.conclude(
        "If both basis vectors lay on one diagonal through 0, the determinant would be 0.",
        *(reason for a, b in columns for reason in (*times(a == 0, m2.x), *times(b == 0, m1.x))),
        *(gcd_exists(a=a, b=b) for a, b in columns),
    )


def named_gcds(p: Proof) -> tuple[Term, Term]:
    """Name the two gcds g and h of M."""
    [g] = p.numbers("g", has_gcd(m1.x + m1.y, m2.x + m2.y), gcds_exist())
    return g, p.numbers("h", has_gcd(m1.x - m1.y, m2.x - m2.y))[0]


_EXCESS = INDEX - 2 * r + 1


@lemma(
    given=[BASIS, 2 * r + 2 <= INDEX], then=_TWINS | all_of(_gcds(2, 2), longer_than(M, _EXCESS), _IDENTIFIES)
)
def sparse_lattice(p: Proof) -> None:
    """A lattice of index N ≥ 2r + 2 has twins at distance 1 or 2, unless its gcds are 2 and 2 and every
    non-zero codeword is longer than N − 2r + 1. In that case it is r-identifying."""
    g, h = named_gcds(p)
    p.have(
        "All other gcds give twins.",
        _TWINS | _gcds(2, 2),
        bad_gcds_have_twins(g=g, h=h),
        small_radius_has_twins(g=g, h=h),
    )
    i, _ = periods(p, "i j", 2, 2)
    p.conclude(
        "A shorter codeword would put r below the threshold.",
        below_threshold(n=i, s=_EXCESS, **_CODES),
        even_identifies(s=_EXCESS + 1),
    )


@lemma(
    "lattice-index-bound",
    given=[BASIS, shortest_period(M, s), _IDENTIFIES],
    then=(INDEX <= 2 * r + 1) | (INDEX <= 2 * r + s - 2),
)
def index_bound(p: Proof) -> None:
    """If a lattice of index N is r-identifying and its shortest non-zero codeword has length s, then N ≤ 2r +
    1 or N ≤ 2r + s − 2."""
    p.conclude(
        "A larger index than 2r + 1 needs the gcds 2 and 2, and a radius from their threshold on.",
        sparse_lattice(),
        near_twins_fail(S=M),
        even_threshold(),
    )


@lemma(
    "lattice-density-bound",
    given=[BASIS, _IDENTIFIES],
    then=(INDEX <= 2 * r + 1) | (_EXCESS * _EXCESS <= 4 * r - 3),
)
def density_bound(p: Proof) -> None:
    """If a lattice of index N is r-identifying, then N ≤ 2r + 1 or (N − 2r + 1)² ≤ 4r − 3."""
    p.have(
        "A larger index than 2r + 1 needs the gcds 2 and 2, and no non-zero codeword shorter than N − 2r + "
        "2.",
        (INDEX <= 2 * r + 1) | (_gcds(2, 2) & longer_than(M, _EXCESS)),
        sparse_lattice(),
        near_twins_fail(S=M),
    )
    i, _ = periods(p, "i j", 2, 2)
    p.conclude("By Minkowski's bound, (N − 2r + 2)² ≤ 2N.", minkowski(S=M, g=2, n=i, s=_EXCESS + 1))
