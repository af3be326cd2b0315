"""A square window on Z², with coordinates of any size."""

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Polygon
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from symid import limits, wording
from symid.codes.code import Code
from symid.codes.graphs import GRID, Graph
from symid.codes.lattice import Point, subtract
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, LONGEST, RED, SECOND, Style

DOTTED_REACH = 50  # the widest window in which single vertices can be told apart
_HALO = [withStroke(linewidth=3, foreground="white")]


class Canvas:
    """The points within ``reach`` of ``centre`` in x and y. Huge numbers are shifted and scaled to floats.

    If ``graph`` is a network, this shows it unrolled onto the grid, and the key gives its labels.
    """

    def __init__(self, axes: Axes, centre: Point, reach: int, graph: Graph = GRID) -> None:
        self.axes, self.centre, self.reach, self.graph = axes, centre, reach, graph
        exponent = len(str(reach)) - 1 if reach >= 10**6 else 0
        self._scale: int = 10**exponent
        self._origin = [c if abs(c) >= 10**5 * self._scale else 0 for c in centre]
        self.unit = 190 / (reach + 1) if reach < 10**6 else 0.0  # about the points between two neighbours
        axes.set_aspect("equal")
        low, high = self.place(
            [(centre[0] - reach, centre[1] - reach), (centre[0] + reach, centre[1] + reach)]
        )
        margin = 6 / (10 * self._scale)  # in integers: the scale may be too large for a float
        axes.set(xlim=(low[0] - margin, high[0] + margin), ylim=(low[1] - margin, high[1] + margin))
        for axis, name, origin in zip((axes.xaxis, axes.yaxis), "xy", self._origin, strict=True):
            shift = f" {'−' if origin > 0 else '+'} {wording.number(abs(origin), LONGEST)}" if origin else ""
            axis.set_label_text(name + shift + (f", in units of 10^{exponent}" if exponent else ""))
            axis.set_major_locator(MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]))
        axes.tick_params(labelsize=8)

    def place(self, points: Iterable[Point]) -> list[tuple[float, float]]:
        return [((x - self._origin[0]) / self._scale, (y - self._origin[1]) / self._scale) for x, y in points]

    def copy_of(self, vertex: Point) -> Point:
        """The point at which this vertex is drawn."""
        return self.graph.beside(self.centre, vertex)

    def in_view(self, vertices: Iterable[Point]) -> list[Point]:
        """The points at which those of these vertices are drawn that the window holds."""
        copies = map(self.copy_of, vertices)
        return [p for p in copies if max(map(abs, subtract(p, self.centre))) <= self.reach + 1]

    def crosses(self, vertices: Iterable[Point], label: str) -> None:
        """Vertices that give no reading, or may give none."""
        style = {"marker": "X", "color": RED, "edgecolors": "white", "linewidths": 0.6, "zorder": 4.4}
        self.marks(self.in_view(vertices), 0.62, 5, label=label, **style)

    def rings(self, vertices: Iterable[Point], label: str, colour: str) -> None:
        """Circles around the marks of these vertices."""
        style = {"facecolors": "none", "edgecolors": colour, "linewidths": 1.6, "zorder": 6}
        self.marks(self.in_view(vertices), 1.05, 10, label=label, **style)

    def marks(self, points: Iterable[Point], size: float, least: float = 0, **style: Any) -> None:
        """Markers ``size`` grid steps wide, but at least ``least`` points."""
        if placed := self.place(points):
            width = max(min(size * self.unit, 22 * size), least)
            xs, ys = zip(*placed, strict=True)
            self.axes.scatter(xs, ys, s=width**2, **style)

    def line(self, points: Iterable[Point], **style: Any) -> None:
        self.axes.plot(*zip(*self.place(points), strict=True), **style)

    def diagonal(self, sign: int, level: int, **style: Any) -> None:
        """The line x + sign·y = level, right across the window."""
        xs = self.centre[0] - self.reach - 1, self.centre[0] + self.reach + 1
        self.line(((x, sign * (level - x)) for x in xs), **style)

    def dots(self) -> None:
        if self.reach <= DOTTED_REACH:
            (cx, cy), span = self.centre, range(-self.reach, self.reach + 1)
            points = ((cx + x, cy + y) for x in span for y in span)
            self.marks(points, 0.14, 1, color=FAINT, linewidths=0, zorder=1)

    def codewords_of(self, code: Code) -> list[Point]:
        what = "the number of codewords in the picture"
        return list(code.cosets.near(self.centre, self.reach, limits.PLOT_CODEWORDS, what))

    def codewords(self, points: list[Point], label: str, colour: str = INK) -> None:
        least = 4.5 if len(points) < 600 else 1.5
        self.marks(points, 0.55, least, marker="s", color=colour, linewidths=0, label=label, zorder=4)

    def separators(self, points: list[Point]) -> None:
        label = "codeword in one ball only"
        self.marks(points, 0.7, 7, marker="D", color=ACCENT, linewidths=0, zorder=5, label=label)

    def ball(self, centre: Point, radius: int, style: Style, label: str | None = None) -> None:
        """The outline runs half a step outside the ball's last vertices."""
        ((x, y),), r = self.place([centre]), (2 * radius + 1) / (2 * self._scale)
        corners = [(x + r, y), (x, y + r), (x - r, y), (x, y - r)]
        face = (style.colour, 0.10)
        self.axes.add_patch(
            Polygon(
                corners, facecolor=face, edgecolor=style.colour, linestyle=style.line, lw=1.4, label=label
            )
        )

    def letter(self, text: str, point: Point, offset: tuple[float, float]) -> None:
        """A bold label beside a point. ``offset`` is its direction."""
        away = 9 + min(self.unit, 22) / 3
        self.axes.annotate(
            text,
            self.place([point])[0],
            (away * offset[0], away * offset[1]),
            textcoords="offset points",
            ha="center",
            va="center",
            fontsize=12,
            weight="bold",
            path_effects=_HALO,
            zorder=9,
        )

    def pair(self, v: Point, w: Point) -> None:
        side = 1 if sum(v) > sum(w) else -1
        self.vertex(v, FIRST, side)
        self.vertex(w, SECOND, -side)

    def vertex(self, point: Point, style: Style, side: int = -1) -> None:
        label = f"{style.name} = {self.graph.text(point, LONGEST)}"
        options = {"marker": style.marker, "color": style.colour, "edgecolors": INK, "linewidths": 0.8}
        self.marks([point], 1, 7.5, label=label, zorder=3.5, **options)  # a codeword shows on top of it
        self.letter(style.name, point, (side, 0.8 * side))
