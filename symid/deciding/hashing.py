"""Twins by tables and hashes, in Z² and in a finite G(M).

Different hashes rule out twins. Equal hashes only name candidates, which are then compared exactly.
"""

from collections.abc import Collection, Iterator

import numpy as np

from symid import limits
from symid.codes.lattice import Lattice, Point, norm, subtract
from symid.codes.tables import BLOCK, FAR, Array, Layout


def scramble(values: Array) -> Array:
    """Well-spread 64-bit hashes of integers (the SplitMix64 finaliser). The arithmetic wraps by design."""
    mixed = values.astype(np.uint64) + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        mixed ^= mixed >> np.uint64(shift)
        mixed *= np.uint64(factor)
    mixed ^= mixed >> np.uint64(31)
    return mixed


def repeats(hashes: Array) -> Iterator[tuple[int, Array]]:
    """Each position whose hash occurs again, in order, with the other positions of that hash."""
    ordered = np.sort(hashes)
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    del ordered
    if not repeated.size:
        return
    for start in range(0, hashes.size, BLOCK):
        block = hashes[start : start + BLOCK]
        found = repeated.take(np.searchsorted(repeated, block), mode="clip") == block
        for position in start + np.flatnonzero(found):
            others = np.flatnonzero(hashes == hashes[position])
            yield int(position), others[others != position]


class _Side:
    """How far inside one side of each ball the outermost codeword lies.

    The side starts at the corner v + radius·(dx, dy) and runs clockwise.
    """

    def __init__(self, lattice: Lattice, residues: Collection[Point], radius: int, dx: int, dy: int) -> None:
        self._corner = lattice.residue((radius * dx, radius * dy))
        anticlockwise = Layout(lattice, (dx - dy, dx + dy))
        gap = anticlockwise.zero_at(residues)
        anticlockwise.sweep(gap)  # steps clockwise to the next codeword
        # Going inwards, the diagonals of a ball have radius + 1 and radius vertices in turn.
        longest = min(radius, lattice.index)
        in_long, in_short = gap <= longest, gap < longest
        self._outwards = Layout(lattice, (dx + dy, dy - dx))
        self._depth = gap  # its memory is free again
        for block, x, y in self._outwards.blocks():
            depth = np.where(in_short[anticlockwise.position(x - dx, y - dy)], 1, FAR)
            self._depth[block] = depth * ~in_long[anticlockwise.position(x, y)]
        self._outwards.sweep(self._depth, cost=2)

    def depth(self, x: Array, y: Array) -> Array:
        corners = self._outwards.position(x + self._corner[0], y + self._corner[1])
        return self._depth[corners].astype(np.int64)


def _boxes(sides: list[_Side], domain: Layout, x: Array, y: Array) -> tuple[Array, Array, Array, Array]:
    """Each box as its left corner (x, y) and two integers that fix it up to a period."""
    upper_right, upper_left, lower_left, lower_right = (side.depth(x, y) for side in sides)
    x, y = x + ((lower_left + upper_left) >> 1), y + ((lower_left - upper_left) >> 1)
    between_vertices = (lower_left + upper_left) & 1
    place = 2 * domain.position(x, y) + between_vertices
    return x, y, place, ((upper_right + lower_left) << 31) + upper_left + lower_right


def _nearest_twin(sides: list[_Side], domain: Layout, first: int, others: Array) -> Point | None:
    """The twin of the vertex ``first`` that is nearest to it, among the cosets ``others``."""
    x, y = domain.vertices(np.append(first, others))
    corner_x, corner_y, place, size = _boxes(sides, domain, x, y)
    # Move each vertex by the period that takes its box to the first one's.
    x, y = x + corner_x[0] - corner_x, y + corner_y[0] - corner_y
    twins = np.flatnonzero((place == place[0]) & (size == size[0]))[1:]
    if not twins.size:
        return None
    twin = twins[np.argmin(abs(x[twins] - x[0]) + abs(y[twins] - y[0]))]
    return int(x[twin]), int(y[twin])


def twins_in_grid(lattice: Lattice, residues: Collection[Point], radius: int) -> tuple[Point, Point] | None:
    """Two vertices of Z² that see the same codewords, if there are any. Every vertex must be covered.

    The time does not depend on the radius. In the coordinates x+y and x−y a ball is a square, so K_r(v) is
    the part of the code inside its own bounding box. That box lies some depth inside each of the ball's four
    sides. There are twins exactly when two vertices of one period have boxes that differ by a period.
    """
    sides = [_Side(lattice, residues, radius, dx, dy) for dx, dy in ((0, 1), (-1, 0), (0, -1), (1, 0))]
    domain = Layout(lattice)
    hashes = np.empty(domain.size, dtype=np.uint64)
    for block, x, y in domain.blocks():
        *_, place, size = _boxes(sides, domain, x, y)
        hashes[block] = scramble(scramble(size) ^ place.astype(np.uint64))
    for first, others in repeats(hashes):
        blocks = (others[start : start + BLOCK] for start in range(0, others.size, BLOCK))
        twins = [twin for block in blocks if (twin := _nearest_twin(sides, domain, first, block))]
        if twins:
            vertex = domain.vertex(first)
            return vertex, min(twins, key=lambda twin: norm(subtract(twin, vertex)))
    return None


class FiniteCode:
    """A periodic code in G(M), where balls wrap around and may overlap themselves.

    Each codeword gets a random-looking weight, and each vertex the sum of the weights that it sees. From a
    vertex to its neighbour that sum changes only by the rim of the ball, which makes it cheap.
    ``distances`` holds each vertex's distance from the origin.
    """

    def __init__(self, lattice: Lattice, residues: Collection[Point], modulus: Lattice, distances: Array):
        self._layout, self._distances = Layout(modulus), distances
        domain = Layout(lattice)
        codewords = np.flatnonzero(self._layout.renumbered(domain.zero_at(residues) == 0, domain))
        self._x, self._y = self._layout.vertices(codewords)
        self._weights = scramble(codewords)
        self._weight_at = np.zeros(self._layout.size, dtype=np.uint64)
        self._weight_at[codewords] = self._weights

    def _rim(self, ball: Array, dx: int, dy: int) -> tuple[Array, Array, Array]:
        """Where a ball and its translate by (dx, dy) differ: x, y, and +1 or -1 modulo 2**64."""
        moved = np.empty_like(ball)
        for block, x, y in self._layout.blocks():
            moved[block] = ball[self._layout.position(x - dx, y - dy)]
        rim = np.flatnonzero(ball != moved)
        return *self._layout.vertices(rim), np.where(ball[rim], 1, -1).astype(np.uint64)

    def _sums(self, ball: Array) -> Array:
        """The weight that each vertex sees, up to one constant."""
        layout = self._layout
        x, y, sign = self._rim(ball, 1, 0)
        limits.require(
            x.size * self._x.size, limits.NETWORK_WORK, "the number of codewords times the rim of a ball"
        )
        change = np.zeros(layout.size, dtype=np.uint64)
        step = 1 + BLOCK // (x.size + 1)
        for start in range(0, self._x.size, step):
            some = np.s_[start : start + step, None]
            at = layout.position(self._x[some] + x, self._y[some] + y)
            np.add.at(change, at.ravel(), (self._weights[some] * sign).ravel())
        rows = change.reshape(layout.shape)
        # The first column ties the rows together, by the same argument upwards.
        x, y, sign = self._rim(ball, 0, 1)
        heights = np.arange(layout.shape[0])[:, None]
        rows[:, 0] = (self._weight_at[layout.position(-x, heights - y)] * sign).sum(axis=1).cumsum()
        return rows.cumsum(axis=1).ravel()

    def find_twins(self, radius: int) -> tuple[Point, Point] | None:
        """Two vertices that see the same codewords, if there are any."""
        layout = self._layout
        ball = self._distances <= min(radius, layout.size)

        def seen(vertex: Point) -> Array:
            return ball[layout.position(self._x - vertex[0], self._y - vertex[1])]

        for first, others in repeats(self._sums(ball)):
            vertex = layout.vertex(first)
            x, y = layout.vertices(others)
            apart = self._distances[layout.position(x - vertex[0], y - vertex[1])]
            for other in others[np.argsort(apart, kind="stable")]:
                if np.array_equal(seen(vertex), seen(layout.vertex(other))):
                    return vertex, layout.vertex(other)
        return None
