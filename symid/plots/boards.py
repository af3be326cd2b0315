"""A finite network as itself: a small circulant as a ring, and any other as one cell a vertex."""

from collections.abc import Iterable, Sequence
from math import cos, sin, tau
from typing import Any, TypeGuard

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from matplotlib.patheffects import withStroke
from matplotlib.ticker import FixedLocator

from symid import limits
from symid.codes.cosets import Cosets
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import ORIGIN, Point, add
from symid.plots.canvas import DOTTED_REACH, Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, INK

_RING_NODES = 64
_LABELLED_SIDE = 26  # the most cells in a row that leave room for a label each
_STEPS = (1, 0), (0, 1), (-1, 0), (0, -1)
_PLAIN, BALL = "#f7f3ea", "#a8cdea"
# By whether the first and the second vertex see the cell. They differ in lightness as well as in hue.
_TWO_BALLS = {
    (True, False): ("#5b9bd0", "near v only"),
    (False, True): ("#f0b650", "near w only"),
    (True, True): ("#cfd5da", "near both v and w"),
}


def fits(graph: Graph) -> TypeGuard[Quotient]:
    """Whether this is a network that is small enough, and not too thin, to draw whole."""
    if not isinstance(graph, Quotient):
        return False
    return graph.order <= limits.PLOT_VERTICES and graph.diameter <= limits.PLOT_DIAMETER


def is_small(graph: Graph) -> TypeGuard[Quotient]:
    """Whether single vertices stand out when the network is drawn whole."""
    return fits(graph) and graph.diameter <= 64


class Tiles(Canvas):
    """The network's vertices at their names, inside the boundary across which its edges wrap."""

    def __init__(self, axes: Axes, graph: Quotient) -> None:
        self.vertices = graph.vertices()
        xs, ys = zip(*self.vertices, strict=True)
        self._box = left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
        side = max(right - left, top - bottom) + 1
        super().__init__(axes, ((left + right) // 2, (bottom + top) // 2), side // 2, graph)
        margin = 0.8 + side / 40
        axes.set(xlim=(left - margin, right + margin), ylim=(bottom - margin, top + margin))
        axes.spines[:].set_visible(False)
        for axis, low, high in ((axes.xaxis, left, right), (axes.yaxis, bottom, top)):
            ticks = range(low, high + 1) if side <= _LABELLED_SIDE else axis.get_majorticklocs()
            axis.set_major_locator(FixedLocator([tick for tick in ticks if low <= tick <= high]))
        self.shade(self.vertices, _PLAIN)
        self._outline()
        if self.reach <= DOTTED_REACH:
            self.marks(self.vertices, 0.14, 1, color="#777777", linewidths=0)
        if graph.group:  # then x and y are not the user's names
            axes.set_axis_off()
            digits = max(len(self._short(v)) for v in self.vertices)
            for x, y in self.vertices if side * max(digits, 3) <= 3 * _LABELLED_SIDE else ():
                size = min(9.0, self.unit / max(digits, 3) * 1.1)
                text = axes.text(x, y - 0.48, self._short((x, y)), size=size, ha="center", va="bottom")
                text.set(zorder=8, path_effects=[withStroke(linewidth=1.6, foreground="white")])

    def copy_of(self, vertex: Point) -> Point:
        return self.graph.name(vertex)

    def in_view(self, vertices: Iterable[Point]) -> list[Point]:
        return list(map(self.copy_of, vertices))

    def _short(self, vertex: Point) -> str:
        return str(self.graph.label(vertex)).strip("()").replace(" ", "")

    def _outline(self) -> None:
        inside = set(self.vertices)
        walls = [
            [(x + (dx - dy) / 2, y + (dy + dx) / 2), (x + (dx + dy) / 2, y + (dy - dx) / 2)]
            for x, y in self.vertices
            for dx, dy in _STEPS
            if (x + dx, y + dy) not in inside
        ]
        self.lines(walls, colors=INK, lw=1.2, capstyle="round", label="boundary: edges wrap around it")

    def lines(self, segments: Sequence[Sequence[tuple[float, float]]], **style: Any) -> None:
        if segments:
            self.axes.add_collection(LineCollection(segments, zorder=0.8, **style), autolim=False)

    def shade(self, vertices: Iterable[Point], colour: str) -> None:
        left, right, bottom, top = self._box
        image = np.zeros((top - bottom + 1, right - left + 1, 4))
        xs, ys = np.array(list(vertices)).T
        image[ys - bottom, xs - left] = to_rgba(colour)
        window = {"xlim": self.axes.get_xlim(), "ylim": self.axes.get_ylim()}
        extent = left - 0.5, right + 0.5, bottom - 0.5, top + 0.5
        self.axes.imshow(image, origin="lower", extent=extent, interpolation="none", aspect="equal")
        self.axes.set(**window)

    def edges(self) -> None:
        """Every edge. One that wraps around shows as a stub at each of its ends."""
        inside = set(self.vertices)
        ends = [(v, add(v, step)) for v in self.vertices for step in _STEPS if self.reach <= DOTTED_REACH]
        self.lines([(v, w) for v, w in ends if w in inside and v < w], colors=FAINT, label="edge")
        stubs = [(v, (v[0] / 4 + w[0] * 0.75, v[1] / 4 + w[1] * 0.75)) for v, w in ends if w not in inside]
        self.lines(stubs, colors=ACCENT, linestyles=":", label="edge that wraps around")


class Ring(Canvas):
    """A circulant with its nodes clockwise from the top, and its edges as chords."""

    def __init__(self, axes: Axes, graph: Quotient) -> None:
        self.vertices, self._order = graph.vertices(), graph.order
        super().__init__(axes, ORIGIN, max(7, graph.order // 5), graph)
        axes.set(xlim=(-1.22, 1.22), ylim=(-1.22, 1.22))
        axes.set_axis_off()
        chords = LineCollection([self.place(edge) for edge in graph.edges()], zorder=0.5, label="edge")
        chords.set(color="#c4c4c4", linewidth=0.8)
        axes.add_collection(chords, autolim=False)
        self.shade(self.vertices, _PLAIN)
        for vertex, (x, y) in zip(self.vertices, self.place(self.vertices), strict=True):
            axes.text(1.14 * x, 1.14 * y, str(graph.label(vertex)), ha="center", va="center", size=9)

    def place(self, points: Iterable[Point]) -> list[tuple[float, float]]:
        turns = (self.graph.label(point) / self._order for point in points)
        return [(sin(tau * turn), cos(tau * turn)) for turn in turns]

    def in_view(self, vertices: Iterable[Point]) -> list[Point]:
        return list(vertices)

    def letter(self, text: str, point: Point, offset: tuple[float, float]) -> None:
        ((x, y),) = self.place([point])
        super().letter(text, point, (-1.4 * x, -1.4 * y))  # inwards, as the node's number is outside

    def shade(self, vertices: Iterable[Point], colour: str) -> None:
        self.marks(vertices, 1.15, color=colour, edgecolors="#777777", linewidths=0.6, zorder=1)

    def edges(self) -> None:
        """They are always drawn."""


def board(axes: Axes, graph: Quotient) -> Tiles | Ring:
    """The bare network."""
    is_circulant = graph.group is not None and len(graph.group.orders) == 1
    return Ring(axes, graph) if is_circulant and graph.order <= _RING_NODES else Tiles(axes, graph)


def height(graph: Quotient) -> float:
    """The inches that the network needs in a picture that is 7 inches wide."""
    xs, ys = zip(*graph.vertices(), strict=True)
    return 6.0 if graph.group else max(1.2, min(6.0, 6 * (max(ys) - min(ys) + 2) / (max(xs) - min(xs) + 2)))


def shade(canvas: Tiles | Ring, vertices: list[Point], colour: str, label: str) -> None:
    if vertices:
        canvas.shade(vertices, colour)
        canvas.axes.fill([], [], color=colour, label=label)


def draw_balls(axes: Axes, graph: Quotient, code: Cosets, radius: int, *centres: Point) -> Canvas:
    """The network with its codewords, and the balls of one or two centres."""
    canvas, codewords = board(axes, graph), code.listed(graph)
    sight = {v: tuple(graph.distance(v, centre) <= radius for centre in centres) for v in canvas.vertices}
    if len(centres) == 1:
        shade(canvas, [v for v in sight if sight[v][0]], BALL, "the ball of v")
        canvas.vertex(graph.name(centres[0]), FIRST)
        canvas.codewords(codewords, f"codeword ({len(codewords):,} in all)")
        return canvas
    for cell, (colour, label) in _TWO_BALLS.items():
        shade(canvas, [v for v in sight if sight[v] == cell], colour, label)
    canvas.pair(*map(graph.name, centres))
    canvas.codewords([c for c in codewords if all(sight[c])], "codeword that both see")
    canvas.codewords([c for c in codewords if not any(sight[c])], "codeword in neither ball", FAINT)
    canvas.separators([c for c in codewords if sum(sight[c]) == 1])
    return canvas
