"""Where a lattice has its codewords: in every g-th column, and there every N/g steps."""

from symid.proving.beyond.classification.squares import (
    MIRROR_OF_M,
    close_codewords,
    delta,
    mirror,
    mirror_basis,
    mirrored,
    sigma,
)
from symid.proving.language.notions import Quantified, at, exists, for_all, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import (
    ORIGIN,
    S,
    Scalar,
    Vector,
    a,
    c,
    g,
    h,
    i,
    j,
    k,
    m1,
    m2,
    n,
    point,
    s,
    u,
    v,
)
from symid.proving.logic.terms import Term, all_of, implies
from symid.proving.paper.diagonals import on_falling
from symid.proving.theory.arithmetic import (
    bezout,
    gcd_is_positive,
    is_combination,
    product_sign,
    quotient,
    size_of_multiple,
    times,
)
from symid.proving.theory.definitions import divides, gcd, subgroup
from symid.proving.theory.invariants import determinant, diagonal_gcds, lattice_index, longer_than
from symid.proving.theory.lattices import group_combination, group_sum, lattice_is_group
from symid.proving.theory.networks import M

BASIS, INDEX = determinant(m1, m2) != 0, lattice_index(m1, m2)


@notion()
def in_column(S: Term, a: Term, i: Term, j: Term) -> Quantified:
    """Some codeword has σ = a, and δ from i to j."""
    return exists(c, such_that=all_of(member(c, S), sigma(c) == a, i <= delta(c), delta(c) <= j))


@notion()
def in_rectangle(S: Term, a: Term, b: Term, i: Term, j: Term) -> Quantified:
    """Some codeword has σ from a to b, and δ from i to j."""
    return exists(
        c, such_that=all_of(member(c, S), a <= sigma(c), sigma(c) <= b, i <= delta(c), delta(c) <= j)
    )


@notion()
def at_most_spaced(S: Term, g: Term, n: Term) -> Quantified:
    """g divides σ for every codeword, and no codeword is (k, −k) with 0 < k < n."""
    gap = (sigma(c) != 0) | (c.x <= 0) | (c.x >= n)
    return for_all(c, holds=implies(member(c, S), divides(g, sigma(c)) & gap))


@notion()
def spaced(S: Term, g: Term, n: Term) -> Term:
    """S is a group code with codewords in every g-th column and no other, n steps apart in each."""
    occupied = member(point(n, -n), S), on_falling(S, point(g, 0))
    return all_of(subgroup(S), g >= 1, n >= 1, *occupied, at_most_spaced(S, g, n))


SPACED = spaced(S, g, n)


@lemma(given=[SPACED, a == g * k], then=in_column(S, a, i, i + 2 * n - 1))
def full_column(p: Proof) -> None:
    """In a column that g divides, any 2n consecutive values of δ include that of a codeword."""
    [x] = p.numbers("x", on_falling(S, point(g, 0)))
    word = p.let("u", point(g + x, -x))
    q = quotient(p, "q", k * delta(word) - i, 2 * n)
    p.conclude(
        "Take k times the codeword u with σ = g, and slide it q spacings along its column.",
        group_combination(u=word, v=point(n, -n), a=k, b=-q),
        at(in_column(S, a, i, i + 2 * n - 1), word.times(k) - point(n, -n).times(q)),
    )


def column_codeword(
    p: Proof, name: str, *, g: Scalar, k: Scalar, lowest: Scalar, S: Term = S, n: Term = n
) -> Vector:
    """Name the first codeword with σ = gk whose δ is at least ``lowest``."""
    a = k if isinstance(g, int) and g == 1 else g * k
    reason = full_column(S=S, g=g, n=n, a=a, k=k, i=lowest)
    return p.points(name, in_column(S, a, lowest, lowest + 2 * n - 1), reason)[0]


@lemma(given=[SPACED, member(c, S)], then=divides(g, sigma(c)))
def column_of_codeword(p: Proof) -> None:
    """If only every g-th column holds codewords, g divides σ for every codeword."""
    p.conclude("This is the definition.", at(at_most_spaced(S, g, n), c))


@lemma(given=[SPACED, in_column(S, a, i, j)], then=divides(g, a))
def occupied_column(p: Proof) -> None:
    """Only the columns that g divides hold codewords."""
    [c] = p.points("c", in_column(S, a, i, j))
    p.conclude("Look at such a codeword.", column_of_codeword(c=c))


@lemma(
    given=[SPACED, member(u, S), member(v, S), sigma(u) == sigma(v)],
    then=(delta(u) == delta(v)) | (delta(u) >= delta(v) + 2 * n) | (delta(v) >= delta(u) + 2 * n),
)
def column_spacing(p: Proof) -> None:
    """Two codewords of one column differ by at least 2n in δ."""
    p.conclude(
        "Their difference is a codeword (k, −k).",
        group_sum(),
        group_sum(u=v, v=u),
        at(at_most_spaced(S, g, n), u - v),
        at(at_most_spaced(S, g, n), v - u),
    )


_IN_GAP = ((delta(u) < i) & (j < delta(u) + 2 * n)) | ((delta(u) - 2 * n < i) & (j < delta(u)))


@lemma(given=[SPACED, member(u, S), sigma(u) == a, _IN_GAP], then=~in_column(S, a, i, j))
def column_gap(p: Proof) -> None:
    """A part of a column is empty if it lies in the gap just above or just below a codeword."""
    [c] = p.points("c", in_column(S, a, i, j))
    p.conclude("A codeword there would be too close to that one.", column_spacing(v=c))


@lemma(given=[spaced(S, 1, n)], then=all_of(*(member(z, S) for z in map(point(n, 0).turned, range(4)))))
def axis_periods(p: Proof) -> None:
    """If every column holds codewords, n steps apart, then (±n, 0) and (0, ±n) are codewords."""
    [x] = p.numbers("x", on_falling(S, point(1, 0)))
    p.conclude(
        "Combine the codeword (1 + x, −x) with the codeword (n, −n).",
        *(
            group_combination(u=point(1 + x, -x), v=point(n, -n), a=first, b=second)
            for first, second in ((n, -x), (n, -x - 1), (-n, x), (-n, x + 1))
        ),
    )


_LATTICE_GCD = gcd(sigma(m1), sigma(m2), g)


@lemma(given=[_LATTICE_GCD, g >= 1, g * n == INDEX], then=at_most_spaced(M, g, n))
def lattice_columns(p: Proof) -> None:
    """If g is the gcd of σ over a lattice of index gn, then g divides σ for every codeword,
    and the codewords of a column are at least n steps apart."""
    [c] = p.points("c", at_most_spaced(M, g, n))
    a, b = p.numbers("a b", member(c, M))
    [i], [j] = p.numbers("i", divides(g, sigma(m1))), p.numbers("j", divides(g, sigma(m2)))
    p.have(
        "g divides σ for both basis vectors, and so for their combination c.",
        implies(member(c, M), divides(g, sigma(c))),
        at(_LATTICE_GCD, g),
        *times(sigma(m1) == g * i, a),
        *times(sigma(m2) == g * j, b),
        at(divides(g, sigma(c)), a * i + b * j),
    )
    x, y = p.numbers("x y", is_combination(g, sigma(m1), sigma(m2)), bezout(a=sigma(m1), b=sigma(m2)))
    word, factor = p.let("u", m1.times(x) + m2.times(y)), p.let("q", a * y - b * x)
    combined = m1.times(a) + m2.times(b)
    p.have(
        "By Bézout's identity the codeword u has σ = g. If c = (k, −k), then gk is det(c, u), "
        "which is a multiple of the index.",
        implies(member(c, M) & (sigma(c) == 0), g * c.x == factor * determinant(m1, m2)),
        *times(g == sigma(word), c.x),
        *times(sigma(c) == 0, word.x),
        *times(c.x == combined.x, word.y),
        *times(c.y == combined.y, word.x),
    )
    p.conclude(
        "If 0 < k < n, that multiple would lie strictly between 0 and the index.",
        size_of_multiple(k=factor, n=determinant(m1, m2)),
        size_of_multiple(k=factor, n=-determinant(m1, m2)),
        size_of_multiple(k=c.x, n=g),
        size_of_multiple(k=n - c.x, n=g),
    )


@notion()
def has_spacing(S: Term, g: Term, k: Term) -> Quantified:
    """S has codewords in every g-th column and no other, k/g steps apart in each."""
    return exists(n, such_that=(g * n == k) & spaced(S, g, n))


@lemma(given=[BASIS, _LATTICE_GCD, k == INDEX], then=has_spacing(M, g, k))
def lattice_spacing(p: Proof) -> None:
    """If g is the gcd of σ over a lattice of index k, every g-th column has a codeword every k/g steps."""
    x, y = p.numbers("x y", is_combination(g, sigma(m1), sigma(m2)), bezout(a=sigma(m1), b=sigma(m2)))
    word = m1.times(x) + m2.times(y)
    p.have(
        "By Bézout's identity some codeword has σ = g.",
        (g >= 1) & on_falling(M, point(g, 0)),
        gcd_is_positive(a=sigma(m1), b=sigma(m2)),
        at(member(word, M), x, y),
        at(on_falling(M, point(g, 0)), word.x - g),
    )
    [i], [j] = p.numbers("i", divides(g, sigma(m1))), p.numbers("j", divides(g, sigma(m2)))
    q = p.let("q", m1.x * j - m2.x * i)
    p.have(
        "The basis vectors have σ = gi and σ = gj. So jm₁ − im₂ is (q, −q), and gq is the determinant.",
        all_of(member(point(q, -q), M), member(point(-q, q), M), g * q == determinant(m1, m2)),
        at(_LATTICE_GCD, g),
        *times(sigma(m1) == g * i, j, m2.x),
        *times(sigma(m2) == g * j, i, m1.x),
        at(member(point(q, -q), M), j, -i),
        at(member(point(-q, q), M), -j, i),
    )
    p.conclude(
        "The spacing of the columns is q or −q, whichever is positive.",
        lattice_is_group(),
        size_of_multiple(k=q, n=g),
        *(lattice_columns(n=period) for period in (q, -q)),
        *(at(has_spacing(M, g, k), period) for period in (q, -q)),
    )


@lemma(
    given=[BASIS, diagonal_gcds(m1, m2, g, h)],
    then=all_of(mirrored(M, MIRROR_OF_M), has_spacing(M, g, INDEX), has_spacing(MIRROR_OF_M, h, INDEX)),
)
def columns_and_rows(p: Proof) -> None:
    """A lattice of index N with the gcds g and h has a codeword every N/g steps of every g-th column,
    and every N/h steps of every h-th row."""
    p.conclude(
        "The rows are the columns of the mirror image, which has the same index.",
        mirror_basis(),
        mirror_basis(m1=mirror(m1), m2=mirror(m2)),
        lattice_spacing(k=INDEX),
        lattice_spacing(m1=mirror(m1), m2=mirror(m2), g=h, k=INDEX),
    )


def periods(p: Proof, names: str, g: Scalar, h: Scalar) -> tuple[Term, Term]:
    """Name N/g and N/h, the spacings of the columns and the rows of M if its gcds are g and h."""
    first, second = names.split()
    [i] = p.numbers(first, has_spacing(M, g, INDEX), columns_and_rows(g=g, h=h))
    return i, p.numbers(second, has_spacing(MIRROR_OF_M, h, INDEX))[0]


_AREA = sigma(v) * delta(u) - sigma(u) * delta(v)


@lemma(
    given=[
        subgroup(S),
        s >= 1,
        longer_than(S, s - 1),
        all_of(member(u, S), sigma(u) >= 0, delta(u) >= s),
        all_of(member(v, S), sigma(v) >= 1, delta(v) <= -s),
    ],
    then=s * s <= _AREA,
)
def spanned_area(p: Proof) -> None:
    """If no codeword but 0 is shorter than s, take two codewords that point to the right, one at least s up
    and the other at least s down. In the coordinates σ and δ they span an area of at least s²."""
    p.have(
        "This is plain if their sum has σ ≥ s.",
        implies(sigma(u + v) >= s, s * s <= _AREA),
        product_sign(a=sigma(v), b=delta(u) - s),
        product_sign(a=sigma(u), b=-delta(v) - s),
        product_sign(a=sigma(u + v) - s, b=s),
    )
    p.have(
        "Otherwise their sum, being a non-zero codeword, points at least s up or down.",
        member(u + v, S) & ((sigma(u + v) >= s) | (delta(u + v) >= s) | (delta(u + v) <= -s)),
        group_sum(),
        at(subgroup(S), u, v),
        close_codewords(n=s - 1, u=u + v, v=ORIGIN),
    )
    p.conclude(
        "It can then take the place of u or v. That keeps the area, and brings the two closer in δ.",
        descent_on=delta(u) - delta(v),
        smaller=[{"u": u + v}, {"v": u + v}],
    )


@lemma(given=[SPACED, s >= 1, longer_than(S, s - 1)], then=s * s <= 2 * g * n)
def minkowski(p: Proof) -> None:
    """Minkowski's bound: if a lattice of index gn has no non-zero codeword shorter than s, then s² ≤ 2gn."""
    period = point(n, -n)
    p.have("The codeword (n, −n) has length 2n.", 2 * n >= s, at(longer_than(S, s - 1), period))
    word = column_codeword(p, "v", g=g, k=1, lowest=-4 * n)
    p.conclude(
        "It spans the area 2gn with a codeword v that has σ = g and δ < −2n.",
        spanned_area(u=period, v=word),
        *times(sigma(word) == g, n),
    )
