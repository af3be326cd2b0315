"""The pictures for the strip codes and the kinked codes. E(a, b) is the even vertex (a + b, a − b)."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from symid.codes.code import Code
from symid.codes.lattice import Point
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, SECOND, Picture
from symid.search.constructions import kinked, strips

_BAND: dict[str, Any] = {"color": (ACCENT, 0.45), "lw": 6, "solid_capstyle": "round"}


def _column(a: int, b: int, n: int) -> list[Point]:
    return [(a, b + k) for k in range(n)]


def _row(a: int, b: int, n: int) -> list[Point]:
    return [(a + k, b) for k in range(n)]


def _rule(axes: Axes, title: str, n: int, other: tuple[int, int, int] | None, *lines: list[Point]) -> None:
    """The window of side n at the origin, the ``other`` one's corner and side, and the rule's lines."""
    axes.set(aspect="equal", xlim=(-1, 8), ylim=(-1, 8), xticks=[], yticks=[])
    axes.set_title(title, fontsize=10)
    xs, ys = zip(*product(range(8), repeat=2), strict=True)
    axes.scatter(xs, ys, s=5, color=FAINT, linewidths=0)
    for (a, b, side), style in [((0, 0, n), FIRST), *([(other, SECOND)] if other else [])]:
        window = Rectangle((a - 0.5, b - 0.5), side, side, label=f"the window of {style.name}")
        window.set(facecolor=(style.colour, 0.1), edgecolor=style.colour, linestyle=style.line, linewidth=1.4)
        axes.add_patch(window)
    for line in lines:
        axes.plot(*zip(*line, strict=True), label="lines that are never all empty", **_BAND)


def window_rules() -> Picture:
    r, picture = 5, Picture(4.8, 6.3)
    (rim, corner), (row, column) = picture.subplots(2, 2)
    _rule(rim, "Rim rule", r, None, _column(0, 0, r), _column(r - 1, 0, r), _row(0, r - 1, r))
    _rule(corner, "Corner rule", r + 1, (2, 1, r), _column(0, 0, r + 1), _row(0, 0, r + 1))
    _rule(row, "Row rule", r, (0, 2, r), _row(0, 0, r), _row(0, r, r))
    _rule(column, "Column rule", r, (2, 2, r), _column(0, 0, r), _column(r, 2, r), _row(0, 0, r))
    picture.headline("The four rules, with a across and b upwards.", "Each line lies in just one window.")
    picture.key()
    return picture


def _in_grid(line: Sequence[Point]) -> list[Point]:
    return [(a + b, a - b) for a, b in line]


def _column_rule(code: Code, r: int, corner: Point, slide: int, headline: str) -> Picture:
    """The code in the grid, with the lines of the column rule for the window of side r at ``corner``, when
    the next column slides up by ``slide``."""
    (a, b), picture = corner, Picture(5, 6)
    v, w = ((s + t + r - 1, s - t) for s, t in (corner, (a + 1, b + slide)))
    canvas = Canvas(picture.subplots(), (2 * r + 1, v[1]), 2 * r + 2)
    canvas.unit *= 0.8
    canvas.dots()
    canvas.codewords(canvas.codewords_of(code), "codeword")
    for centre, style in ((v, FIRST), (w, SECOND)):
        canvas.ball(centre, r, style, f"the ball about {style.name}")
    lines = [_column(a, b, r), _column(a + r, b + slide, r), *([_row(a, b, r)] if slide else [])]
    for line in map(_in_grid, lines):
        canvas.line(line, label="a line of the column rule", **_BAND)
        canvas.separators([c for c in line if c in code])
    picture.headline(headline)
    picture.key()
    return picture


def strip_code() -> Picture:
    headline = "The strip code for r = 5. One column falls in a gap between strips, so the other cannot."
    return _column_rule(strips(5), 5, (4, 5), 0, headline)


def kinked_code() -> Picture:
    headline = "The kinked code for r = 7. Both columns fall in gaps, and the row holds a codeword."
    return _column_rule(kinked(7), 7, (9, 3), 3, headline)
