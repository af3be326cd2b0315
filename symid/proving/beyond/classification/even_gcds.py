"""If both gcds are 2, the radii from a threshold on separate, and all smaller ones have twins."""

from symid.proving.beyond.classification.columns import (
    column_codeword,
    column_gap,
    column_of_codeword,
    column_spacing,
    in_column,
    occupied_column,
    spaced,
)
from symid.proving.beyond.classification.squares import (
    MIRRORED,
    both_orders,
    close_codewords,
    delta,
    into_mirror,
    mirror,
    mirrored_periods,
    mirrored_twins,
    negative_radius,
    out_of_mirror,
    rearranged_pair,
    separating,
    separating_codeword,
    separator,
    sigma,
)
from symid.proving.beyond.classification.twins import (
    SIDE,
    TWINS,
    clear_sides,
    diagonal_twins,
    empty_column,
    frame_twins,
)
from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Lemma, Proof, Statement, lemma
from symid.proving.language.vectors import (
    ORIGIN,
    P,
    S,
    Vector,
    a,
    b,
    i,
    j,
    k,
    n,
    point,
    q,
    r,
    s,
    u,
    v,
    w,
    x,
    y,
    z,
)
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.theory.arithmetic import half
from symid.proving.theory.definitions import divides, equal, separated
from symid.proving.theory.invariants import longer_than
from symid.proving.theory.lattices import group_has_zero, group_sum

_EVEN = (MIRRORED, spaced(S, 2, n), spaced(P, 2, n))
_APART = separated(S, r, v, w)
_THRESHOLD = 2 * r + s >= 2 * n + 2
_ABOVE = (*_EVEN, longer_than(S, s - 1), _THRESHOLD, r >= 1)


@lemma(given=_EVEN, then=member(ORIGIN, S) & member(ORIGIN, P) & member(point(n, n), S))
def even_periods(p: Proof) -> None:
    """If both gcds are 2 and N = 2n, then 0 and (n, n) are codewords."""
    p.conclude(
        "(n, −n) is a codeword of the mirror image.",
        group_has_zero(),
        group_has_zero(S=P),
        out_of_mirror(point(n, -n)),
    )


@notion()
def ends_segment(r: Term, b: Term, i: Term) -> Term:
    """b is the first or the last of the r numbers i, i + 2, ..., i + 2r − 2."""
    return (b == i) | (b == i + 2 * r - 2)


def _segment(code: Term, column: Term, lowest: Term) -> Term:
    return in_column(code, column, lowest, lowest + 2 * r - 2)


_NEAR_END = in_column(S, 2 * x, b - s + 1, b + s - 1)


@lemma(given=[spaced(S, 2, n), _THRESHOLD, ends_segment(r, b, i)], then=_segment(S, 2 * x, i) | _NEAR_END)
def near_each_end(p: Proof) -> None:
    """If 2r ≥ N − s + 2, an empty segment of r points in an even column has a codeword less than s from
    each of its ends."""
    c1 = column_codeword(p, "c1", g=2, k=x, lowest=i + 2 * r - 1 - 2 * n)
    c2 = column_codeword(p, "c2", g=2, k=x, lowest=i)
    p.conclude(
        "Take the codewords in the stretch of n that ends with the segment, and in the one that starts with "
        "it.",
        *(at(found, c) for found in (_segment(S, 2 * x, i), _NEAR_END) for c in (c1, c2)),
    )


@lemma(
    given=[*_ABOVE, ends_segment(r, 2 * y, i), ends_segment(r, 2 * x, j)],
    then=_segment(S, 2 * x, i) | _segment(P, 2 * y, j),
)
def hook(p: Proof) -> None:
    """Let both gcds be 2, and 2r ≥ N − s + 2. If segments of r points in an even column and an even row have
    a common end, one of them holds a codeword."""
    column, row = (
        in_column(code, 2 * x, 2 * y - s + 1, 2 * y + s - 1) for code, x, y in ((S, x, y), (P, y, x))
    )
    [c1] = p.points("c1", column, near_each_end(b=2 * y))
    [c2] = p.points("c2", row, near_each_end(S=P, x=y, b=2 * x, i=j))
    p.conclude(
        "Otherwise each has a codeword near that end. The two are too close to differ, so they are the end.",
        out_of_mirror(c2),
        close_codewords(n=s - 1, u=c1, v=mirror(c2)),
        at(_segment(S, 2 * x, i), c1),
    )


def _outside(value: Term, centre: Term) -> Term:
    return (value < centre - r) | (value > centre + r)


@notion()
def has_outer_line(r: Term, x: Term, y: Term) -> Quantified:
    """Some r consecutive even numbers within r of x have an end 2k that is further than r from y."""
    inside = (x - r <= j) & (j + 2 * r - 2 <= x + r)
    return exists(k, j, such_that=all_of(inside, ends_segment(r, 2 * k, j), (x == y) | _outside(2 * k, y)))


@lemma(given=[r >= 1, (x - r == 2 * q) | (x - y == 2 * q)], then=has_outer_line(r, x, y))
def outer_line(p: Proof) -> None:
    """If x − r or x − y is even, and x ≠ y, the first or the last even number within r of x is further
    than r from y."""
    k = half(p, "k", x - r + 1)
    p.conclude(
        "Take the first, 2k, if x ≤ y, and otherwise the last.",
        at(has_outer_line(r, x, y), k, 2 * k),
        at(has_outer_line(r, x, y), x - k, 2 * (x - k) - 2 * r + 2),
    )


_EVEN_CORNER, _EVEN_SHIFT = sigma(v) - r == 2 * q, sigma(v) - sigma(w) == 2 * q
_OBLIQUE = (sigma(v) != sigma(w)) & ((delta(v) != delta(w)) | (sigma(w) > sigma(v) + 2 * r))


@lemma(given=[*_ABOVE, _OBLIQUE, _EVEN_CORNER | _EVEN_SHIFT], then=_APART)
def hook_separates(p: Proof) -> None:
    """If both gcds are 2 and 2r ≥ N − s + 2, v is separated from a vertex in another column and another row,
    or far to its right, provided that v's square has even corners or that the two vertices have the same
    parity."""
    across, up = has_outer_line(r, sigma(v), sigma(w)), has_outer_line(r, delta(v), delta(w))
    p.have(
        "v's square has an outermost even column and an outermost even row that miss w's square.",
        across & up,
        outer_line(x=sigma(v), y=sigma(w)),
        outer_line(x=delta(v), y=delta(w), q=q - v.y),
        outer_line(x=delta(v), y=delta(w), q=q - v.y + w.y),
    )
    (x, j), (y, i) = p.numbers("x j", across), p.numbers("y i", up)
    [c1], [c2] = p.points("c1", _segment(S, 2 * x, i)), p.points("c2", _segment(P, 2 * y, j))
    p.conclude(
        "They form a hook, whose codeword v alone sees.",
        hook(x=x, y=y, i=i, j=j),
        separator(c=c1),
        out_of_mirror(c2),
        separator(c=mirror(c2)),
    )


@lemma(given=[*_ABOVE, delta(v) == delta(w), sigma(v) < sigma(w)], then=_APART)
def even_row_pair(p: Proof) -> None:
    """If both gcds are 2 and 2r ≥ N − s + 2, two vertices in one row are separated."""
    p.have(
        "If their squares are disjoint, a hook separates them.",
        _APART | (sigma(w) <= sigma(v) + 2 * r),
        hook_separates(q=v.y - w.y),
    )
    k = half(p, "k", sigma(v) - r + 1)
    c1 = column_codeword(p, "c1", g=2, k=k, lowest=delta(v) + r + 1 - 2 * n)
    c2 = column_codeword(p, "c2", g=2, k=sigma(v) + 1 - k, lowest=delta(v) + r + 1 - 2 * n)
    p.have(
        "Otherwise take the first even column of v's square, and the first one past it. "
        "Unless they separate, both have a codeword just below the squares.",
        _APART | ((delta(c1) < delta(v) - r) & (delta(c2) < delta(v) - r)),
        separator(c=c1),
        separator(c=c2),
    )
    p.have(
        "Each of these runs fits in a gap, so the two columns are less than N apart.",
        _APART | (sigma(c2) - sigma(c1) < 2 * n),
    )
    p.conclude(
        "Moved back by the codeword (n, n), the second codeword is too close to the first.",
        even_periods(),
        group_sum(u=c2, v=point(n, n)),
        close_codewords(n=s - 1, u=c1, v=c2 - point(n, n)),
    )


@lemma(given=[*_EVEN, longer_than(S, s - 1), _THRESHOLD], then=separating(S, r))
def above_threshold(p: Proof) -> None:
    """If both gcds are 2, no codeword but 0 is shorter than s and 2r ≥ N − s + 2, any two vertices are
    separated."""
    p.have(
        "The codeword (n, −n) shows that s ≤ N, so r is positive. The mirror image has no shorter codeword.",
        (r >= 1) & longer_than(P, s - 1),
        at(longer_than(S, s - 1), point(n, -n)),
        mirrored_periods(n=s - 1),
    )
    v, w = p.points("v w", separating(S, r))
    i, j = half(p, "i", sigma(v) - r), half(p, "j", sigma(w) - r)
    p.have(
        "If v and w share no row and no column, one has even corners or both have the same parity.",
        any_of(sigma(v) == sigma(w), delta(v) == delta(w), separated(S, r, v, w), separated(S, r, w, v)),
        hook_separates(v=v, w=w, q=i),
        hook_separates(v=w, w=v, q=j),
        hook_separates(v=v, w=w, q=i - j),
    )
    p.conclude(
        "Otherwise they share a row, perhaps after a reflection.",
        *both_orders(even_row_pair, v, w),
        *both_orders(even_row_pair, mirror(v), mirror(w), S=P, P=S),
        rearranged_pair(v=v, w=w),
    )


_SIDE_IN_GAP = ((delta(u) < b) & (b + SIDE < delta(u) + 2 * n)) | (
    (delta(u) - 2 * n < b) & (b + SIDE < delta(u))
)


@lemma(
    given=[spaced(S, 2, n), member(u, S), (sigma(u) == a) | (sigma(u) == a + SIDE), _SIDE_IN_GAP],
    then=clear_sides(S, r, a, b),
)
def one_even_side(p: Proof) -> None:
    """If only even columns hold codewords, two opposite sides of a frame are empty if one lies in a gap."""
    for name, side in (("i", a), ("j", a + SIDE)):
        p.numbers(name, divides(2, side), occupied_column(g=2, a=side, i=b, j=b + SIDE))
    p.numbers("k", divides(2, sigma(u)), column_of_codeword(g=2, c=u))
    p.conclude(
        "The other lies in an odd column.",
        *(column_gap(g=2, a=side, i=b, j=b + SIDE) for side in (a, a + SIDE)),
    )


# z is a codeword of length s = 2k that lies at least as many columns to the right as rows up or down.
_PERIOD = (*_EVEN, member(z, S), all_of(sigma(z) == 2 * k, k >= 1, delta(z) <= 2 * k, -delta(z) <= 2 * k))


@lemma(given=[*_PERIOD, r >= 0, r + k < n], then=TWINS)
def well_below_threshold(p: Proof) -> None:
    """If both gcds are 2, some non-zero codeword z has σ = 2k ≥ |δ|, and 2r + 2k < N, there are twins."""
    p.have(
        "z is too short to lie in the row of 0.",
        all_of(member(ORIGIN, S), member(mirror(z), P), delta(z) != 0),
        even_periods(),
        into_mirror(z),
        column_spacing(S=P, g=2, u=mirror(z), v=ORIGIN),
    )
    for sentence, case, bottom in (
        (
            "If z is above that row, the frame with its bottom right corner at σ = 0, δ = δ(z) is empty.",
            delta(z) > 0,
            delta(z),
        ),
        (
            "If z is below it, the frame with its top right corner there is empty.",
            delta(z) < 0,
            delta(z) - SIDE,
        ),
    ):
        p.have(
            sentence,
            implies(case, TWINS),
            one_even_side(u=ORIGIN, a=-SIDE, b=bottom),
            one_even_side(S=P, u=mirror(z), a=bottom, b=-SIDE),
            frame_twins(a=-SIDE, b=bottom),
        )
    p.conclude("One of the two holds.")


_JUST_ABOVE = all_of(
    delta(v) - r > 0, delta(v) - r > delta(z), delta(v) + r < 2 * n, delta(v) + r < 2 * n + delta(z)
)


@lemma(given=[*_PERIOD, r + k == n, sigma(v) - r == 2 * k - 1, _JUST_ABOVE], then=TWINS)
def twins_in_two_gaps(p: Proof) -> None:
    """Let 2r + σ(z) = N for a codeword z. There are twins if a square starts one column before z,
    and its rows lie in the gaps above both z and (n, n)."""
    rows = {"i": delta(v) - r, "j": delta(v) + r}
    p.conclude(
        "Of the four columns where the squares of v and v + (1, 1) differ, the other two are odd.",
        even_periods(),
        empty_column(g=2, a=sigma(v) - r, q=k - 1, **rows),
        column_gap(g=2, u=z, a=sigma(v) + 1 - r, **rows),
        column_gap(g=2, u=point(n, n), a=sigma(v) + r + 1, **rows),
        empty_column(g=2, a=sigma(v) + r + 2, q=n, **rows),
        diagonal_twins(),
    )


def _axis_twins(name: str, along: Vector, words: str) -> Lemma:
    """The lemma for a codeword along one axis."""
    across = point(along.y, along.x)

    def script(p: Proof) -> None:
        v = p.let("v", across.times(n - 1) + along.times(n - r))
        c = separating_codeword(p, "c", v, v + across.times(2))
        far = z + (across - along).times(n)
        p.numbers("q", divides(2, sigma(c)), column_of_codeword(g=2, c=c))
        p.have(
            "The squares differ in two even columns and two even rows. "
            "These hold the codewords z, (n, n), 0 and one of z ± (n, −n).",
            all_of(member(ORIGIN, P), member(point(n, n), S), member(mirror(far), P)),
            even_periods(),
            group_sum(u=z, v=point(n, -n)),
            into_mirror(far),
        )
        p.conclude(
            "On each of the four, they differ only in the gap next to that codeword.",
            into_mirror(c),
            *(column_spacing(g=2, u=c, v=word) for word in (z, point(n, n))),
            *(column_spacing(S=P, g=2, u=mirror(c), v=mirror(word)) for word in (ORIGIN, far)),
        )

    statement = Statement((*_EVEN, member(z, S), equal(z, along.times(2 * k)), k >= 1, r + k == n), TWINS)
    description = (
        f"If both gcds are 2, z = {words} is a codeword with k ≥ 1, and 2r + 2k = N, there are twins."
    )
    return Lemma(f"{name}-period-twins", description, statement, script)


horizontal_twins = _axis_twins("horizontal", point(1, 0), "(2k, 0)")
vertical_twins = _axis_twins("vertical", point(0, 1), "(0, 2k)")


@lemma(given=[*_EVEN, member(z, S), sigma(z) == s, s >= 1, z.x >= 0, z.y >= 0, ~_THRESHOLD], then=TWINS)
def short_period_twins(p: Proof) -> None:
    """If both gcds are 2, a non-zero codeword z of length s has no negative coordinate, and 2r < N − s + 2,
    there are twins."""
    [k] = p.numbers("k", divides(2, sigma(z)), column_of_codeword(g=2, c=z))
    p.have(
        "s is even, and only the radius just below the threshold is left.",
        TWINS | (r + k == n),
        negative_radius(),
        well_below_threshold(k=k),
    )
    p.conclude(
        "z lies on an axis, or else a square fits in the two gaps, just above the higher of z and (n, n).",
        horizontal_twins(k=k),
        vertical_twins(k=k),
        twins_in_two_gaps(k=k, v=point(z.x + r, z.y - 1)),
        twins_in_two_gaps(k=k, v=point(n, k - 1)),
    )


@lemma(given=[*_EVEN, ~longer_than(S, s), ~_THRESHOLD], then=TWINS)
def below_threshold(p: Proof) -> None:
    """If both gcds are 2, some non-zero codeword has length at most s and 2r < N − s + 2, there are twins."""
    [z] = p.points("z", longer_than(S, s))
    p.have(
        "With such a codeword z, the code holds −z and its mirror image holds their mirror images.",
        all_of(member(-z, S), member(mirror(z), P), member(mirror(-z), P)),
        group_has_zero(),
        group_sum(u=ORIGIN, v=z),
        into_mirror(z),
        into_mirror(-z),
    )
    p.conclude(
        "One of these four has no negative coordinate.",
        *(short_period_twins(z=word, s=sigma(word)) for word in (z, -z)),
        *(short_period_twins(S=P, P=S, z=mirror(word), s=delta(word)) for word in (z, -z)),
        mirrored_twins(),
    )
