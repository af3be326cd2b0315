"""The picture for the proof that twins are near. It is a diagram of the argument, not of one lattice."""

from itertools import product
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from symid.codes.lattice import Point, add
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, SECOND, Picture

_RADIUS, _TWIN = 5, (5, 3)  # Every point here is (σ, δ), and v is the origin.


def _in_square(point: Point, centre: Point) -> bool:
    return max(abs(point[0] - centre[0]), abs(point[1] - centre[1])) <= _RADIUS


def _square(axes: Axes, centre: Point, inset: float = 0, **style: Any) -> None:
    half = _RADIUS + 0.5 - inset
    axes.add_patch(Rectangle((centre[0] - half, centre[1] - half), 2 * half, 2 * half, **style))


def _panel(axes: Axes, title: str, first: Point, moves: dict[str, tuple[Point, Point]]) -> None:
    """``first`` is the left one of the near twins, and each move is a codeword with a period to add."""
    axes.set(aspect="equal", xlim=(-6.5, 11.5), ylim=(-6.5, 9.5), xticks=[], yticks=[])
    axes.set(xlabel="σ = x + y", ylabel="δ = x − y")
    axes.set_title(title, fontsize=10)
    window = product(range(-_RADIUS, _RADIUS + _TWIN[0] + 1), range(-_RADIUS, _RADIUS + _TWIN[1] + 1))
    vertices = [point for point in window if sum(point) % 2 == 0]
    bands = [point for point in vertices if _in_square(point, (0, 0)) != _in_square(point, _TWIN)]
    xs, ys = zip(*(point for point in vertices if point not in bands), strict=True)
    axes.scatter(xs, ys, s=5, color=FAINT)
    xs, ys = zip(*bands, strict=True)
    axes.scatter(xs, ys, s=14, marker="x", lw=0.8, color=FAINT, label="a band: no codeword")
    for centre, style in (((0, 0), FIRST), (_TWIN, SECOND)):
        name = f"the square about {style.name}"
        _square(
            axes, centre, facecolor=(style.colour, 0.08), edgecolor=style.colour, ls=style.line, label=name
        )
    for centre, inset in ((first, 0.15), (add(first, (2, 0)), 0.25)):
        _square(axes, centre, inset, fill=False, edgecolor=INK, ls=":", label="the squares of the near twins")
    for name, (codeword, period) in moves.items():
        end = add(codeword, period)
        axes.scatter(
            *codeword, marker="s", color=ACCENT, zorder=3, label="a codeword that would separate them"
        )
        axes.annotate("", end, codeword, arrowprops={"arrowstyle": "-|>", "color": ACCENT, "lw": 1.5})
        axes.annotate("q", codeword, (6, 3), textcoords="offset points", weight="bold")
        axes.annotate(name, end, (5, 3), textcoords="offset points", weight="bold")


def near_twins() -> Picture:
    picture = Picture(8, 5.2)
    left, right = picture.subplots(1, 2)
    _panel(left, "σ(e) ≥ 0: v and v + (1, 1) are twins", (0, 0), {"q + e": ((7, -3), (1, 7))})
    moves = {"q + e": ((7, -3), (-1, 7)), "q − e": ((-4, 6), (1, -7))}
    _panel(right, "σ(e) = −1: v + (1, 0) and v + (2, 1) are twins", (1, 1), moves)
    picture.headline("A steep period e would carry any codeword q that separates the near pair into a band.")
    picture.key()
    return picture
