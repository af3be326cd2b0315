"""Twins of a lattice code in Z², in time polynomial in the digits of its periods and of the radius.

If a covering lattice has twins, it has twins at distance at most 2, so six differences decide. Everything
here is in the coordinates u = x + y and w = x − y, where a ball is a square, and two balls differ in a
few segments of rows and columns. Modulo the lattice a column is a cycle. As v moves along it, each of the
columns' segments meets a codeword during one arc, and the gaps between the arcs are at most four intervals.
So it is for rows. Twins exist exactly when a vertex in one of the column's intervals differs by a period from
a vertex in one of the row's, which asks whether a box holds a point of the lattice.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import isqrt

from symid.codes.lattice import ORIGIN, Lattice, Point, add
from symid.codes.rims import Segment, difference

CLAIM = "near-twins"  # The theorem that lets a search of these differences say "no twins".
DIFFERENCES = (1, 0), (0, 1), (1, 1), (1, -1), (2, 0), (0, 2)

# The balls about v and v + (1, ±1) differ on four parallel lines. So if at most one line in five holds
# codewords, one of any five classes of lines has such twins, and the other classes need no search.
_CLASSES = 5

Interval = tuple[int, int]  # With both its ends.


def point_in_box(lattice: Lattice, xs: Interval, ys: Interval) -> Point | None:
    """A point of the lattice whose x and y lie in these intervals, if there is one."""
    # Euclid's algorithm gives a basis whose first vector (a, b) is short in proportion to the box.
    index, bound = lattice.index, isqrt(lattice.index * (xs[1] - xs[0] + 1) // (ys[1] - ys[0] + 1))
    (a, b), (c, d) = lattice.basis
    while a > bound:
        q = c // a
        a, b, c, d = c - q * a, d - q * b, a, b
    if a * d < b * c:
        c, d = -c, -d
    # So few of the lattice's lines along (a, b) meet the box, or one of the first few has a point in it.
    levels = [a * y - b * x for x in xs for y in ys]
    for line in range(-(-min(levels) // index), max(levels) // index + 1):
        ends = [_steps(line * start, step, *side) for start, step, side in ((c, a, xs), (d, b, ys)) if step]
        if (k := max(first for first, _ in ends)) <= min(last for _, last in ends):
            return line * c + k * a, line * d + k * b
    return None


def _steps(start: int, step: int, low: int, high: int) -> Interval:
    """The k for which low <= start + k·step <= high."""
    if step < 0:
        low, high = high, low
    return -((start - low) // step), (high - start) // step


def _clear_places(lines: Lattice, segments: Sequence[Segment], level: int) -> Iterator[Interval]:
    """The places on the line ``level`` to which the segments can be moved without meeting a codeword.

    ``lines`` is the code in the coordinates (along the segments, across them). Each segment forbids one
    arc of the cycle that the line forms modulo the code, and these are the gaps between the arcs.
    """
    arcs = []
    for segment in segments:
        row, off_the_rows = divmod(level + segment.level, lines.height)
        if not off_the_rows:
            x, y = segment.centre
            arcs.append((row * lines.shift - (x - segment.sign * y) - segment.radius) % lines.width)
    if not arcs:
        yield 0, lines.width - 1
        return
    arcs.sort()
    length = 2 * segments[0].radius + 1
    for start, following in zip(arcs, [*arcs[1:], arcs[0] + lines.width], strict=True):
        if start + length < following:
            yield start + length, following - 1


def _clear_pieces(lines: Lattice, segments: Sequence[Segment]) -> list[tuple[int, Interval]]:
    """The same for one line of each class, with its level. The levels are even wherever they can be."""
    step = 1 + lines.height % 2
    levels = range(0, step * min(lines.height, _CLASSES), step)
    return [(level, gap) for level in levels for gap in _clear_places(lines, segments, level)]


class LatticeCode:
    """The coset of ``lattice`` through ``word``, ready to be searched at any radius."""

    def __init__(self, lattice: Lattice, word: Point) -> None:
        p, q = ((x + y, x - y) for x, y in lattice.basis)
        self._word = word
        self._rows, self._columns = Lattice.spanned_by((p, q)), Lattice.spanned_by((p[::-1], q[::-1]))
        # A move along a row and then a column, from vertex to vertex, is even in both coordinates.
        self._even = Lattice.spanned_by(c for c in (p, q, add(p, q), add(p, p), add(q, q)) if c[0] % 2 == 0)

    def find_twins(self, radius: int) -> tuple[Point, Point] | None:
        """Two vertices at distance at most 2 that see the same codewords, if there are any."""
        for step in DIFFERENCES:
            segments = list(difference(ORIGIN, step, radius))
            in_columns = _clear_pieces(self._columns, [s for s in segments if s.sign > 0])
            in_rows = _clear_pieces(self._rows, [s for s in segments if s.sign < 0])
            for (u, (bottom, top)), (w, (left, right)) in product(in_columns, in_rows):
                # A vertex of the row's piece must differ by a period from one of the column's piece.
                box = (left - u, right - u), (w - top, w - bottom)
                if (u + w) % 2 == 0 and (period := point_in_box(self._even, *box)):
                    vertex = add(self._word, ((u + period[0] + w) // 2, (u + period[0] - w) // 2))
                    return vertex, add(vertex, step)
        return None
