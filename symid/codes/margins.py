"""The exact margin of an identifying code: the least of all |K(v)| and |K(v) △ K(w)|.

For one step d = w − v, a table gives |K(v) △ K(v + d)| for every v of one period: the two sizes, less twice
the codewords in the overlap of the balls. Short steps come first. Few long ones need a table, because
|K(v) △ K(w)| is a metric: a step whose least value is large rules out the steps close to it.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from symid import limits
from symid.codes.cosets import Cosets
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import ORIGIN, Lattice, Point, add, norm, subtract
from symid.codes.rims import difference
from symid.codes.tables import BLOCK, Array, Layout
from symid.errors import BugError

Runs = tuple[
    Array, Array, Array
]  # A set of steps as pieces of rows: the last x, the y and the length of each.

# What else takes time, in steps. One step counts one codeword in one piece of a row.
_FOR_A_TABLE, _FOR_A_SQUARE, FOR_A_MONITOR = 8_000, 1_000, 500
_ALWAYS_TRIED = 3  # No step up to this length is ruled out by another.


def _moved(table: Array, lattice: Lattice, step: Point) -> Array:
    """The table whose entry at v is that of ``table`` at v + step. Both are in ``Layout(lattice)``."""
    (dx, dy), rows = lattice.residue(step), table.reshape(lattice.height, lattice.width)
    return np.append(np.roll(rows[dy:], -dx, axis=1), np.roll(rows[:dy], lattice.shift - dx, axis=1))


def _box(u_low: int, u_high: int, w_low: int, w_high: int) -> Runs:
    """The steps whose x + y and x − y lie in these two intervals."""
    y = np.arange(-((w_high - u_low) // 2), (u_high - w_low) // 2 + 1)
    first, last = np.maximum(u_low - y, w_low + y), np.minimum(u_high - y, w_high + y)
    return last, y, np.maximum(last - first + 1, 0)


def _outside(us: Array, ws: Array, u: int, w: int, radius: int) -> Array:
    """Which steps are farther than ``radius`` from the step (u, w), and from its opposite."""
    near, opposite = np.maximum(abs(us - u), abs(ws - w)), np.maximum(abs(us + u), abs(ws + w))
    return np.asarray(np.minimum(near, opposite) > radius)


class Sight:
    """What each vertex of one period sees. Past ``most`` steps, a LimitError names the ``task``."""

    def __init__(self, code: Cosets, graph: Graph, radius: int, most: int, task: str) -> None:
        limits.require(
            code.lattice.index, limits.MARGIN_INDEX, f"for {task}, the index of the code's lattice"
        )
        self.code, self.graph, self.radius, self.task = code, graph, radius, task
        self.layout, self._most, self._steps = Layout(code.lattice), most, 0
        self._least = 0  # the least size or difference so far,
        self._weakest: tuple[Point, ...] = ()  # and where it is
        self._greatest = [0] * (_ALWAYS_TRIED + 1)  # for each short distance, the greatest |K(v) △ K(w)|

    @staticmethod
    def of(code: Cosets, graph: Graph, radius: int, most: int, task: str = "the margin") -> "Sight":
        """Two balls that meet lie within 4r, so a network with no period so short is like the grid."""
        if isinstance(graph, Quotient) and graph.has_period_within(4 * radius):
            return _Wrapped(code, graph, radius, most, task)
        return _Unwrapped(code, graph, radius, most, task)

    def spend(self, steps: int) -> None:
        self._steps += steps
        limits.require(self._steps, self._most, f"for {self.task}, the number of steps")

    @cached_property
    def _is_word(self) -> Array:
        return np.asarray(self.layout.zero_at(self.code.residues) == 0)

    @cached_property
    def _words(self) -> tuple[Array, Array]:
        return self.layout.vertices(np.flatnonzero(self._is_word))

    def count(self, runs: Runs) -> Array:
        """For each vertex, the number of codewords to which one of these steps leads from it."""
        (last, y, length), (height, width) = runs, self.layout.shape
        self.spend(_FOR_A_TABLE + self.layout.size + len(self.code.residues) * length.size)
        turns, rest = np.divmod(length, width)
        # Each row has twice its length here, so that a piece can run past its end.
        change, whole_rows = np.zeros(2 * self.layout.size, np.int64), np.zeros(height, np.int64)
        chunk = 1 + BLOCK // (length.size + 1)
        for start in range(0, len(self.code.residues), chunk):
            word_x, word_y = (part[start : start + chunk, None] for part in self._words)
            first = self.layout.position(word_x - last, word_y - y)
            row = first // width
            first += row * width
            np.add.at(change, first.ravel(), 1)
            np.add.at(change, (first + rest).ravel(), -1)
            if turns.any():
                np.add.at(whole_rows, row.ravel(), np.broadcast_to(turns, row.shape).ravel())
        halves = change.cumsum(out=change).reshape(height, 2, width)
        return np.asarray(halves[:, 0] + halves[:, 1] + whole_rows[:, None]).ravel()

    @cached_property
    def sizes(self) -> Array:
        """|K(v)| for each vertex."""
        raise NotImplementedError

    def _try_steps(self) -> Iterator[None]:
        """Call ``_try`` for the steps that could beat ``_least``, and pause after each."""
        raise NotImplementedError

    def _rim(self, v: Point, w: Point) -> tuple[Array, Array]:
        """The vertices in just one of the two balls."""
        raise NotImplementedError

    def _try(self, step: Point, own: Array, shared: Runs) -> int:
        """Try a step, given the count in one ball and the overlap of two. Returns how far it rules out."""
        apart = own + _moved(own, self.code.lattice, step) - 2 * self.count(shared)
        if (least := int(apart[at := int(apart.argmin())])) < self._least:
            vertex = self._vertex(at)
            self._least, self._weakest = least, (vertex, add(vertex, step))
        if norm(step) <= _ALWAYS_TRIED:
            self._greatest[norm(step)] = max(self._greatest[norm(step)], int(apart.max()))
            return 0
        return max(
            (least - self._least) // max(self._greatest[: n + 1]) * n for n in range(1, _ALWAYS_TRIED + 1)
        )

    def _vertex(self, position: int) -> Point:
        """A vertex of this coset. In a small torus it is near the middle, where a picture shows it best."""
        middle, graph = ORIGIN, self.graph
        if isinstance(graph, Quotient) and graph.rectangular and graph.order <= limits.PLOT_VERTICES:
            middle = graph.lattice.width // 2, graph.lattice.height // 2
        return add(middle, self.code.lattice.nearest(subtract(self.layout.vertex(position), middle)))

    def weakest(self) -> tuple[Sequence[Point], Sequence[Point]]:
        """A vertex or pair that attains the margin, and its monitors. The code must be identifying."""
        at = int(self.sizes.argmin())
        self._least = int(self.sizes[at])
        self._weakest = (self._vertex(at),)
        for _ in chain([None], self._try_steps()):
            if self._least <= 1:
                break
        limits.require(self._least, limits.LISTED, "the margin, whose monitors are listed,")
        self.spend(self._least * FOR_A_MONITOR)
        if len(self._weakest) == 1:
            monitors = set(self.code.seen(self.graph, *self._weakest, self.radius))
        else:
            x, y = self._rim(*self._weakest)
            found = self._is_word[self.layout.position(x, y)]
            monitors = set(map(self.graph.name, zip(x[found].tolist(), y[found].tolist(), strict=True)))
        if len(monitors) != self._least:
            raise BugError("the margin is not the number of its monitors; this is a bug in symid")
        return list(map(self.graph.name, self._weakest)), sorted(monitors)


class _Unwrapped(Sight):
    """In the coordinates u = x + y and w = x − y a ball is a square, and two balls overlap in a box."""

    @cached_property
    def sizes(self) -> Array:
        r = self.radius
        limits.require(r, limits.MARGIN_RADIUS, f"for {self.task}, the radius")
        self.spend(r)
        return self.count(_box(-r, r, -r, r))

    def _in_bands(self, depth: int, along_u: bool) -> int:
        """The fewest codewords in the ``depth`` outer diagonals of one side of a ball, plus of the opposite.

        Two vertices whose u (or w) differs by ``depth`` or more have such a band each to themselves.
        """
        r = self.radius
        bands = (-r, depth - 1 - r), (r - depth + 1, r)
        return sum(int(self.count(_box(*b, -r, r) if along_u else _box(-r, r, *b)).min()) for b in bands)

    def _try_steps(self) -> Iterator[None]:
        r = self.radius
        u_reach = w_reach = 2 * r  # Beyond it two balls are disjoint.
        ruled_out: list[tuple[int, int, int]] = []  # Squares, each as its centre and its radius.
        for length in range(1, 2 * r + 1):
            if 2 < length <= 8 or (length > 8 and length.bit_count() == 1):
                u_reach, w_reach = (
                    length - 1
                    if length <= reach and self._in_bands(length, along_u) >= self._least
                    else reach
                    for reach, along_u in ((u_reach, True), (w_reach, False))
                )
            if length > max(u_reach, w_reach):
                return
            # One of each two opposite steps of this length.
            side, fixed = np.arange(-length, length + 1, 2), np.full(length + 1, length)
            us, ws = np.append(fixed, side[1:-1]), np.append(side, fixed[2:])
            is_open = (abs(us) <= u_reach) & (abs(ws) <= w_reach) | (length <= _ALWAYS_TRIED)
            ruled_out = [(u, w, reach) for u, w, reach in ruled_out if max(abs(u), abs(w)) + reach >= length]
            self.spend(len(ruled_out) * (_FOR_A_SQUARE + length))
            for square in ruled_out:
                is_open &= _outside(us, ws, *square)
            while is_open.any():
                u, w = int(us[at := is_open.argmax()]), int(ws[at])
                shared = _box(max(u, 0) - r, min(u, 0) + r, max(w, 0) - r, min(w, 0) + r)
                ruled_out.append((u, w, self._try(((u + w) // 2, (u - w) // 2), self.sizes, shared)))
                is_open &= _outside(us, ws, *ruled_out[-1])
                yield

    def _rim(self, v: Point, w: Point) -> tuple[Array, Array]:
        pieces = [(s, np.arange(s.span[0], s.span[1] + 1)) for s in difference(v, w, self.radius)]
        return np.concatenate([x for _, x in pieces]), np.concatenate(
            [s.sign * (s.level - x) for s, x in pieces]
        )


class _Wrapped(Sight):
    """In a network whose balls may overlap on several sides, a set of steps is a table of the network."""

    graph: Quotient

    @cached_property
    def _network(self) -> Layout:
        return Layout(self.graph.lattice)

    @cached_property
    def _ball(self) -> Array:
        self.spend(self.graph.order)
        return np.asarray(self.graph.distances <= min(self.radius, self.graph.order))

    def _runs(self, steps: Array) -> Runs:
        self.spend(steps.size // 8)
        ends = np.flatnonzero(np.diff(steps, prepend=False, append=False))
        rows = np.arange(0, steps.size, self._network.shape[1])
        cuts = rows[1:][steps[rows[1:]] & steps[rows[1:] - 1]]  # where a piece would go on in the next row
        first, stop = np.sort(np.append(ends[::2], cuts)), np.sort(np.append(ends[1::2], cuts))
        return *self._network.vertices(stop - 1), stop - first

    @cached_property
    def sizes(self) -> Array:
        return self.count(self._runs(self._ball))

    def _try_steps(self) -> Iterator[None]:
        network, distances = self._network, self.graph.distances
        # Two balls differ where their complements do, and those may be smaller.
        shape = self._ball if 2 * self._ball.sum() <= network.size else ~self._ball
        own = self.sizes if shape is self._ball else self.count(self._runs(shape))
        self.spend(2 * network.size)
        steps = np.flatnonzero(distances <= min(2 * self.radius, network.size))
        steps = steps[distances[steps].argsort(kind="stable")]
        (x, y), lengths = network.vertices(steps), distances[steps]
        is_open = np.ones(network.size, bool)
        for i in range(1, steps.size):
            if not is_open[steps[i]]:
                continue
            dx, dy = step = self.graph.lattice.nearest((int(x[i]), int(y[i])))
            reach = self._try(step, own, self._runs(shape & _moved(shape, self.graph.lattice, (-dx, -dy))))
            yield
            close = np.s_[: lengths.searchsorted(np.int32(min(reach, network.size)), side="right")]
            self.spend(x[close].size)
            is_open[network.position(x[close] + dx, y[close] + dy)] = False
            is_open[network.position(x[close] - dx, y[close] - dy)] = False

    def _rim(self, v: Point, w: Point) -> tuple[Array, Array]:
        other = _moved(self._ball, self.graph.lattice, subtract(v, w))
        x, y = self._network.vertices(np.flatnonzero(self._ball != other))
        return x + v[0], y + v[1]
