"""For each quantified notion, finitely many values that decide it on a concrete lattice.

That they suffice is argued in the docstrings, not proved. Only the bounded mode, the witnesses of the
errata and the instances of hypotheses rest on this; no proof does.
"""

from collections.abc import Iterator
from itertools import product
from math import lcm

from symid.codes.lattice import ORIGIN, Lattice, Point
from symid.proving.beyond.classification.squares import near_twins
from symid.proving.beyond.obstruction import obstructed
from symid.proving.bounded.grounding import Candidates, Grounder, Number, PointSet, bounds, calculate
from symid.proving.language.notions import Notion
from symid.proving.logic.solver import Solver
from symid.proving.paper import perfect
from symid.proving.paper.density import formula_identifies, transversal
from symid.proving.paper.diagonals import on_falling, on_rising
from symid.proving.paper.representatives import represented
from symid.proving.theory import definitions, invariants, networks

Values = Iterator[tuple[Number, ...]]


def _generators(points: PointSet) -> list[Point]:
    """Two vectors that span the set, which is a lattice or the mirror image of one."""
    if isinstance(original := points.arguments[0], PointSet):
        return [(y, x) for x, y in _generators(original)]
    a, b, c, d = points.arguments
    return [(a, b), (c, d)]


def _lattice(points: PointSet) -> Lattice:
    return Lattice.spanned_by(_generators(points))


def _around(points: PointSet, reach: int, x: Number, y: Number) -> Values:
    """The points of a lattice that may lie within distance ``reach`` of (x, y)."""
    (left, right), (bottom, top) = bounds(x), bounds(y)
    centre = (left + right) // 2, (bottom + top) // 2
    spread = max(right - centre[0], top - centre[1])
    for cx, cy in _lattice(points).coset_near((0, 0), centre, max(reach, 0) + spread):
        if max(left - cx, cx - right, 0) + max(bottom - cy, cy - top, 0) <= reach:
            yield cx, cy


def cell_size(points: PointSet) -> int:
    """Each coset has a point with |x| and |y| at most this: the box holds a fundamental parallelogram."""
    a, b, c, d = map(abs, points.arguments)
    return max(a + c, b + d) // 2


def _box(grounder: Grounder, size: int, points: int = 1) -> tuple[Number, ...]:
    return tuple(grounder.unknown(-size, size) for _ in range(2 * points))


def _divides(grounder: Grounder, k: int, n: Number) -> Values:
    """Only n/k can do."""
    yield (grounder.quotient(calculate("*", 1 if k > 0 else -1, n), abs(k)) if k else 0,)


def _gcd(_: Grounder, a: int, b: int, g: int) -> Values:
    """A common divisor is at most max(|a|, |b|); if both are 0, g + 1 is one."""
    return ((k,) for k in [*range(max(abs(a), abs(b)) + 1), g + 1])


def _span(grounder: Grounder, a: int, b: int, c: int, d: int, x: Number, y: Number) -> Values:
    """Only the solution by Cramer's rule can do."""
    determinant = a * d - b * c
    first = calculate("-", calculate("*", d, x), calculate("*", c, y))
    second = calculate("-", calculate("*", a, y), calculate("*", b, x))
    yield tuple(next(_divides(grounder, determinant, numerator))[0] for numerator in (first, second))


def _subgroup(_: Grounder, points: PointSet) -> Values:
    """The sets here are lattices, so a sample is as good as the whole."""
    near = list(_around(points, 2 * cell_size(points) + 1, 0, 0))
    return (u + v for u, v in product(near, near))


def _mirror(_: Grounder, points: PointSet, x: Number, y: Number) -> Values:
    """Only (y, x) can do."""
    yield y, x


def _code_mod(_: Grounder, points: PointSet, periods: PointSet) -> Values:
    """A lattice is a set of vertices if, with the origin, it holds the generators of the periods."""
    return (ORIGIN + period for period in _generators(periods))


def _moved(_: Grounder, points: PointSet, x: int, y: int, other: PointSet) -> Values:
    """If a lattice holds c, moving it by c changes nothing. Then each must hold the other's generators."""
    return iter([ORIGIN, *_generators(points), *_generators(other)])


def _translate(_: Grounder, points: PointSet, other: PointSet) -> Values:
    """A lattice is a translate of another only if the two are equal."""
    yield ORIGIN


def _seen(_: Grounder, points: PointSet, r: int, *centres: Number) -> Values:
    """A codeword in a ball about one of the centres; for the sides, at most one step outside."""
    pairs = zip(centres[::2], centres[1::2], strict=True)
    return iter(dict.fromkeys(c for x, y in pairs for c in _around(points, r + 1, x, y)))


def _seen_mod(grounder: Grounder, points: PointSet, _: PointSet, r: int, *centres: Number) -> Values:
    """Periods are codewords, so a codeword that a vertex sees in the network has a lift in its ball."""
    return _seen(grounder, points, r, *centres)


def _near(_: Grounder, periods: PointSet, cx: Number, cy: Number, r: int, x: Number, y: Number) -> Values:
    return _around(periods, r, calculate("-", x, cx), calculate("-", y, cy))


def _shortest(_: Grounder, a: int, b: int, c: int, d: int, n: int) -> Values:
    """By Cramer's rule, a period of length at most n has small coefficients."""
    most = max(n, 0) * max(map(abs, (a, b, c, d))) // abs(a * d - b * c)
    return product(range(-most, most + 1), repeat=2)


def _short(_: Grounder, points: PointSet, n: int) -> Values:
    return _around(points, n, 0, 0)


def _any_radius(_: Grounder, points: PointSet) -> Values:
    """From the index on, a diagonal across a ball holds a codeword if the whole diagonal does. So from there
    the answer repeats with the pattern of the empty diagonals, whose periods are the two gcds."""
    lattice = _lattice(points)
    radii = lattice.index + lcm(*lattice.diagonal_gcds)
    return ((r,) for r in reversed(range(radii)))


def _on_diagonal(_: Grounder, points: PointSet, x: Number, y: Number) -> Values:
    """The index of a lattice is a period of every diagonal."""
    return ((k,) for k in range(_lattice(points).index))


def _code(t: int, d: int) -> PointSet:
    return PointSet(definitions.span, (t, t + d, -t - d, t))


def _represented(_: Grounder, t: int, d: int, x: Number, y: Number) -> Values:
    """v minus a codeword, near the corner (1 − t, −N) where the two squares meet."""
    x0, y0 = calculate("-", x, 1 - t), calculate("+", y, t * t + (t + d) ** 2)
    for cx, cy in _around(_code(t, d), 2 * (t + d), x0, y0):
        yield calculate("-", x, cx), calculate("-", y, cy)


def _obstructed(_: Grounder, t: int, d: int, r: int) -> Values:
    """The points of the diagonal in the first quadrant."""
    total = 2 * (t * t + (t + d) ** 2) - 2 * r - 1
    return ((x, total - x) for x in range(total + 1))


def _formula(_: Grounder, t: int, d: int) -> Values:
    """Only half of the right side can do."""
    yield ((2 * t * t + 2 * (d - 1) * t + d * d - d + 1) // 2,)


def _covering(grounder: Grounder, points: PointSet, _: int) -> Values:
    """One vertex of each coset, by Lemma 3.4."""
    yield _box(grounder, cell_size(points))


def _pairs(grounder: Grounder, points: PointSet, r: int) -> Values:
    """One v of each coset, and w near it. Covered vertices more than 2r apart are separated. So are those
    more than 2ρ apart, if every ball of radius ρ ≤ r holds a codeword: one such lies in v's ball alone."""
    rho, size = sum(map(abs, points.arguments)) // 2, cell_size(points)
    yield _box(grounder, size) + _box(grounder, size + 2 * max(min(r, rho), 0))


def _near_pairs(grounder: Grounder, points: PointSet, _: int) -> Values:
    """One v of each coset, and w within 2 of it."""
    yield _box(grounder, cell_size(points)) + _box(grounder, cell_size(points) + 2)


def _pairs_mod(grounder: Grounder, points: PointSet, periods: PointSet, r: int) -> Values:
    """One v of each coset, and w in the box about any codeword of the network whose box comes within 2r.
    A twin shares a codeword with v, so it has a lift that near. In most boxes the bounds alone decide."""
    size = cell_size(points)
    v, offset = _box(grounder, size), _box(grounder, size)
    centres = _lattice(points).coset_near((0, 0), (0, 0), 2 * max(r, 0) + 2 * size)
    for centre in set(map(_lattice(periods).nearest, centres)):
        yield v + tuple(map(calculate, "++", offset, centre))


def _perfect(grounder: Grounder, points: PointSet, _: PointSet, r: int) -> Values:
    """One v of each coset, and the lifts of two codewords that lie in its ball."""
    yield _box(grounder, cell_size(points)) + _box(grounder, cell_size(points) + max(r, 0), 2)


def _transversal(grounder: Grounder, t: int, d: int) -> Values:
    """One v of each coset, and two points of a box that holds the squares."""
    yield _box(grounder, cell_size(_code(t, d))) + _box(grounder, t * t + (t + d) ** 2, 2)


_SIDES = [side for side in vars(definitions).values() if isinstance(side, definitions.Side)]
_LISTED: dict[Notion, Candidates] = {
    definitions.divides: _divides,
    definitions.gcd: _gcd,
    definitions.span: _span,
    definitions.subgroup: _subgroup,
    definitions.covered: _seen,
    definitions.separated: _seen,
    **{side.meets: _seen for side in _SIDES},
    networks.near: _near,
    networks.covered_mod: _seen_mod,
    networks.separated_mod: _seen_mod,
    networks.shortest_above: _shortest,
    invariants.longer_than: _short,
    invariants.ever_identifies: _any_radius,
    perfect.mirror: _mirror,
    perfect.code_mod: _code_mod,
    perfect.moved: _moved,
    perfect.translate: _translate,
    on_rising: _on_diagonal,
    on_falling: _on_diagonal,
    represented: _represented,
    obstructed: _obstructed,
    formula_identifies: _formula,
}
_SEARCHED: dict[Notion, Candidates] = {
    definitions.covering: _covering,
    definitions.identifying: _pairs,
    near_twins: _near_pairs,
    networks.identifying_mod: _pairs_mod,
    networks.perfect_mod: _perfect,
    transversal: _transversal,
}


def grounder(solver: Solver) -> Grounder:
    """A grounder for every notion that a claim's statement uses."""
    return Grounder(solver, _LISTED, _SEARCHED)
