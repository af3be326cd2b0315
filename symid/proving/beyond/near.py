"""A covering lattice that has twins has twins at distance at most 2.

The squares about twins v and w differ in bands without codewords. So a square between them can hold a
further codeword only in the two corners that neither of them fills. In a dense lattice a codeword that runs
almost along a column would carry most such codewords into a band. A sparse lattice is classified already.
"""

from collections.abc import Callable

from symid.proving.beyond.classification.columns import BASIS, INDEX, SPACED, column_codeword, periods
from symid.proving.beyond.classification.squares import (
    MIRROR_OF_M,
    MIRRORED,
    ball_is_square,
    delta,
    exchanged_pair,
    in_square,
    into_mirror,
    mirror,
    mirrored_pair,
    mirrored_twins,
    near_twins,
    out_of_mirror,
    separating_codeword,
    separator,
    sigma,
)
from symid.proving.beyond.classification.theorems import named_gcds, sparse_lattice
from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Citation, Lemma, Proof, Statement, lemma
from symid.proving.language.vectors import ORIGIN, P, S, Vector, c, e, g, n, point, r, u, v, w
from symid.proving.logic.terms import Term, all_of, any_of, apply, implies
from symid.proving.theory.arithmetic import product_sign, times
from symid.proving.theory.definitions import (
    absolute,
    covered,
    covering,
    equal,
    identifying,
    separated,
    subgroup,
)
from symid.proving.theory.lattices import group_multiple, group_sum
from symid.proving.theory.networks import M


@notion("#1 ∈ [0, #2]", r"#1 \in [0, #2]")
def from_zero_to(k: Term, n: Term) -> Term:
    """k lies between 0 and n, whichever sign n has."""
    return ((k >= 0) & (k <= n)) | ((n <= k) & (k <= 0))


@notion()
def inside(e: Vector, z: Vector) -> Term:
    """e lies in the rectangle with the opposite corners 0 and z, whose sides are rows and columns."""
    return from_zero_to(sigma(e), sigma(z)) & from_zero_to(delta(e), delta(z))


@notion()
def steep(e: Vector, r: Term) -> Term:
    """The step e moves by at most one column, and by 1 to 2r + 1 rows."""
    return all_of(absolute(sigma(e)) <= 1, delta(e) != 0, absolute(delta(e)) <= 2 * r + 1)


@notion()
def has_steep_period(S: Term, r: Term) -> Quantified:
    """Some codeword is a steep step."""
    return exists(e, such_that=member(e, S) & steep(e, r))


_NEAR, _SHIFT, _DIAGONAL = near_twins(S, r), w - v, point(1, 1)
_TWINS = subgroup(S), ~separated(S, r, v, w)
_SHARING = *_TWINS, member(c, S), in_square(c, r, v), in_square(c, r, w)
_TO_THE_RIGHT = *_SHARING, member(e, S), sigma(_SHIFT) >= 3
_CLEARS = from_zero_to(delta(_SHIFT), delta(e)) & (absolute(delta(e)) <= 2 * r + 1)


def _in_no_band(*points: Vector) -> list[Citation]:
    """Cite: if one of these points is a codeword, it lies in both of the twins' squares or in neither."""
    return [separator(c=each) for each in points]


@lemma(given=[*_SHARING, member(e, S), inside(e, _SHIFT)], then=equal(e, ORIGIN))
def no_period_inside(p: Proof) -> None:
    """If twins v and w see a codeword, no codeword but 0 lies in the rectangle from 0 to w − v."""
    p.have(
        "Such a codeword e takes a codeword c of v's square into w's square, and so into both.",
        all_of(member(c + e, S), in_square(c + e, r, v), in_square(c + e, r, w)),
        group_sum(u=c, v=e),
        *_in_no_band(c + e),
    )
    room = [r + apply("ite", f(e) >= 0, f(v - c), f(c - v)) for f in (sigma, delta)]
    p.conclude(
        "That cannot go on for ever, since each step brings c nearer to a corner.",
        descent_on=room[0] + room[1],
        smaller=[{"c": c + e}],
    )


@lemma(given=[*_TO_THE_RIGHT, _CLEARS, from_zero_to(sigma(e), 1) | (delta(_SHIFT) == 0)], then=_NEAR)
def period_leans_right(p: Proof) -> None:
    """Let twins that see a codeword be at least three columns apart. If they share a row, or a steep codeword
    that is as tall as their offset does not lean against it, there are twins at distance 1 or 2."""
    q = separating_codeword(p, "q", v, v + _DIAGONAL)
    p.have(
        "That codeword q is in no band, so it lies in the corner just to the right of v's square.",
        _NEAR
        | all_of(from_zero_to(sigma(q - v) - r - 1, 1), absolute(delta(q - v)) <= r, ~in_square(q, r, w)),
        *_in_no_band(q),
    )
    p.conclude("Then q + e would lie in w's square alone.", group_sum(u=q, v=e), *_in_no_band(q + e))


_FIRST_STEP = all_of(
    sigma(u - v) == 1, absolute(delta(u - v)) == 1, from_zero_to(delta(u - v), delta(_SHIFT))
)


@lemma(given=[*_TO_THE_RIGHT, _CLEARS, sigma(e) == -1, _FIRST_STEP], then=_NEAR)
def period_leans_left(p: Proof) -> None:
    """Let twins v and w that see a codeword be at least three columns apart, and let a steep codeword that is
    as tall as their offset lean against it. Then there are twins at distance 1 or 2, which start at the
    neighbour u of v towards w."""
    q = separating_codeword(p, "q", u, u + _DIAGONAL)
    p.have(
        "That codeword q is in no band, so it lies in a corner.",
        _NEAR | (~in_square(q, r, v) & ~in_square(q, r, w)),
        *_in_no_band(q),
    )
    p.have(
        "It is not in the right corner, since q + e would lie in w's square alone.",
        _NEAR | in_square(q, r, u),
        group_sum(u=q, v=e),
        *_in_no_band(q + e),
    )
    p.conclude(
        "In the left corner it can only be the tip of u's square. Then q − e would lie in v's square alone.",
        group_sum(u=q, v=e),
        *_in_no_band(q - e),
    )


@lemma(given=[*_TO_THE_RIGHT, _CLEARS, absolute(sigma(e)) <= 1], then=_NEAR)
def period_leans_either_way(p: Proof) -> None:
    """Let twins that see a codeword be at least three columns apart. If they share a row, or a steep codeword
    is as tall as their offset, there are twins at distance 1 or 2."""
    p.conclude(
        "The neighbour towards w is v + (1, 0) or v + (0, 1).",
        period_leans_right(),
        *(period_leans_left(u=v + step) for step in (point(1, 0), point(0, 1))),
    )


_IS_LOW = absolute(delta(e)) < absolute(delta(_SHIFT))


@lemma(given=[*_SHARING, member(e, S), steep(e, r), absolute(sigma(_SHIFT)) >= 3], then=_NEAR | _IS_LOW)
def wide_twins(p: Proof) -> None:
    """Let twins that see a codeword be at least three columns apart. Then there are twins at distance 1 or 2,
    or every steep codeword moves by fewer rows than lie between them."""
    p.conclude(
        "Exchange v and w so that w is on the right, and choose the sign of e so that it points w's way.",
        exchanged_pair(),
        group_multiple(u=e, k=-1),
        *(period_leans_either_way(v=a, w=b, e=step) for a, b in ((v, w), (w, v)) for step in (e, -e)),
    )


def _unit_period(
    direction: str, unit: Vector, frame: Callable[[Vector], tuple[Term, Term]]
) -> tuple[Lemma, ...]:
    """Three lemmas on a code with the codeword ``unit``. ``frame`` gives coordinates along and across it."""
    (v_along, v_across), (w_along, w_across), (_, line) = frame(v), frame(w), frame(c)
    given = *_TWINS, member(unit, S), member(c, S)

    def ends_script(p: Proof) -> None:
        steps = [v_along - frame(c)[0] + sign * (r - absolute(line - v_across)) for sign in (1, -1)]
        ends = [c + unit.times(k) for k in steps]
        p.have(
            "Both ends of the line's part in v's ball are codewords.",
            all_of(*(member(end, S) for end in ends)),
            *(group_multiple(u=unit, k=k) for k in steps),
            *(group_sum(u=c, v=unit.times(k)) for k in steps),
        )
        p.conclude("So w sees them too.", *(at(separated(S, r, v, w), end) for end in ends))

    no_farther = absolute(line - w_across) + absolute(v_along - w_along) <= absolute(line - v_across)
    ends = Lemma(
        f"{direction}-line-ends",
        f"If a code is made of {direction} lines and v sees one, its twin w sees the ends of what v sees.",
        Statement((*given, absolute(line - v_across) <= r), no_farther),
        ends_script,
    )

    def midway_script(p: Proof) -> None:
        p.conclude("Neither twin is nearer to the line.", exchanged_pair(), ends(), ends(v=w, w=v))

    in_sight = (absolute(line - v_across) <= r) | (absolute(line - w_across) <= r)
    halfway = (v_across != w_across) & (2 * line == v_across + w_across)
    midway = Lemma(
        f"{direction}-line-midway",
        f"If a code is made of {direction} lines, any line that twins see runs halfway between them.",
        Statement((*given, ~equal(v, w), in_sight), halfway),
        midway_script,
    )

    def script(p: Proof) -> None:
        p.have("The line through c runs halfway between v and w.", halfway, ball_is_square(), midway())
        beside = c - unit.turned(), c + unit.turned()
        [q] = p.points("q", separated(S, r, *beside))
        p.conclude(
            "The two neighbours of c beside that line see no other line, since v or w would see it too.",
            midway(c=q),
            at(_NEAR, *beside),
        )

    description = f"If a code is made of {direction} lines and has twins that see one, it has near twins."
    statement = Statement((*_SHARING, ~equal(v, w), member(unit, S)), _NEAR)
    return ends, midway, Lemma(f"{direction}-lines", description, statement, script)


horizontal_ends, horizontal_midway, horizontal_lines = _unit_period(
    "horizontal", point(1, 0), lambda z: (z.x, z.y)
)
vertical_ends, vertical_midway, vertical_lines = _unit_period("vertical", point(0, 1), lambda z: (z.y, z.x))


@lemma(
    given=[*_SHARING, ~equal(v, w), member(e, S), absolute(sigma(e)) == 1, absolute(delta(e)) == 1],
    then=_NEAR,
)
def unit_period(p: Proof) -> None:
    """A group code with a codeword of length 1, and with twins that see a codeword, has near twins."""
    p.conclude(
        "It is made of horizontal or of vertical lines.",
        group_multiple(u=e, k=-1),
        horizontal_lines(),
        vertical_lines(),
    )


@lemma(given=[*_SHARING, member(e, S), ~equal(e, ORIGIN)], then=~inside(e, _SHIFT) & ~inside(-e, _SHIFT))
def period_outside(p: Proof) -> None:
    """If twins v and w see a codeword, neither a non-zero codeword nor its negative lies in the rectangle
    from 0 to w − v."""
    p.conclude("Both are codewords.", group_multiple(u=e, k=-1), no_period_inside(), no_period_inside(e=-e))


@lemma(
    given=[*_SHARING, ~equal(v, w), MIRRORED, subgroup(P), has_steep_period(S, r), has_steep_period(P, r)],
    then=_NEAR,
)
def dense_twins(p: Proof) -> None:
    """Let a group code and its mirror image both have a steep codeword. If the code has twins that see a
    codeword, it has twins at distance 1 or 2."""
    [e], [image] = p.points("e", has_steep_period(S, r)), p.points("u", has_steep_period(P, r))
    z = p.let("z", mirror(image))
    columns, rows = absolute(sigma(_SHIFT)), absolute(delta(_SHIFT))
    low, narrow = absolute(delta(e)) < rows, absolute(sigma(z)) < columns
    p.have(
        "Twins that are not near are at least three columns or three rows apart.",
        any_of(_NEAR, columns >= 3, rows >= 3),
        at(_NEAR, v, w),
    )
    p.have(
        "In the first case the steep codeword e moves by fewer rows than they do.",
        _NEAR | implies(columns >= 3, low),
        wide_twins(e=e),
    )
    p.have(
        "In the second, by reflection, the flat codeword z moves by fewer columns than they do.",
        member(z, S) & (_NEAR | implies(rows >= 3, narrow)),
        out_of_mirror(image),
        into_mirror(c),
        mirrored_pair(),
        wide_twins(S=P, v=mirror(v), w=mirror(w), c=mirror(c), e=image),
        mirrored_twins(),
    )
    p.have(
        "Unless one of these codewords has length 1, both cases hold.",
        _NEAR | all_of(low, narrow, absolute(delta(e)) > absolute(sigma(e))),
        unit_period(e=e),
        unit_period(e=z),
    )
    p.conclude(
        "Then one of ±e, ±z and ±e ± z lies in the rectangle from 0 to w − v.",
        group_sum(u=e, v=z),
        *(period_outside(e=period) for period in (e, z, e + z, e - z)),
    )


@lemma(given=[SPACED, g * n <= 2 * r + 1], then=has_steep_period(S, r))
def dense_is_steep(p: Proof) -> None:
    """A lattice of index at most 2r + 1 has a steep codeword."""
    goal = has_steep_period(S, r)
    p.have(
        "If g ≥ 2, the codeword (n, −n) of the columns will do.",
        implies(g >= 2, goal),
        product_sign(a=g - 2, b=n),
        at(goal, point(n, -n)),
    )
    word = column_codeword(p, "e", g=g, k=1, lowest=-n)
    p.conclude("If g = 1, the next column has a codeword with |δ| ≤ n.", *times(g == 1, n), at(goal, word))


@lemma("near-twins", given=[BASIS, covering(M, r), ~identifying(M, r)], then=near_twins(M, r))
def twins_are_near(p: Proof) -> None:
    """If a lattice of finite index covers every vertex at the radius r and is not r-identifying, then it has
    twins at distance 1 or 2."""
    goal = near_twins(M, r)
    p.have(
        "The classification settles every index N ≥ 2r + 2.", goal | (INDEX <= 2 * r + 1), sparse_lattice()
    )
    i, j = periods(p, "i j", *(gcds := named_gcds(p)))
    p.have(
        "With a smaller index, the lattice and its mirror image both have a steep codeword.",
        goal | (has_steep_period(M, r) & has_steep_period(MIRROR_OF_M, r)),
        dense_is_steep(S=M, g=gcds[0], n=i),
        dense_is_steep(S=MIRROR_OF_M, g=gcds[1], n=j),
    )
    v, w = p.points("v w", identifying(M, r))
    [c] = p.points("c", covered(M, r, v))
    p.have(
        "Every vertex is covered, so there are twins v and w, and they see a codeword c.",
        all_of(~equal(v, w), ~separated(M, r, v, w), member(c, M), in_square(c, r, v), in_square(c, r, w)),
        at(covering(M, r), v),
        ball_is_square(c=c, v=v),
        separator(S=M, c=c, v=v, w=w),
    )
    p.conclude("That gives near twins.", dense_twins(S=M, P=MIRROR_OF_M, v=v, w=w, c=c))
