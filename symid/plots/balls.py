"""Balls and codewords in Z²: to scale, or as a sketch if they are too large."""

from itertools import islice, product

from matplotlib.axes import Axes

from symid import wording
from symid.codes import reasons
from symid.codes.code import Code
from symid.codes.graphs import GRID, Graph
from symid.codes.lattice import ORIGIN, Point, add, norm, subtract
from symid.codes.rims import difference, is_empty
from symid.plots.canvas import DOTTED_REACH, Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, LONGEST, SECOND

_LETTERS = "ABCD"


def draw_code(axes: Axes, code: Code) -> Canvas:
    """A few periods of the code, one of them outlined."""
    p, q = code.cosets.lattice.short_basis
    canvas = Canvas(axes, ORIGIN, max(8, 3 * max(map(abs, (*p, *q, *add(p, q)))) // 2))
    canvas.codewords(canvas.codewords_of(code), "codeword")
    canvas.dots()
    canvas.line([ORIGIN, p, add(p, q), q, ORIGIN], color=FIRST.colour, label="one period", zorder=2)
    return canvas


def draw_ball(axes: Axes, code: Code, graph: Graph, radius: int, vertex: Point, label: str) -> Canvas:
    # Show enough to take in the nearest codewords, unless the ball would shrink to nothing.
    spacing = max(map(norm, code.cosets.lattice.short_basis))
    canvas = Canvas(axes, vertex, radius + 3 + min(spacing, radius + 8), graph)
    canvas.codewords(canvas.codewords_of(code), "codeword")
    canvas.dots()
    canvas.ball(vertex, radius, FIRST, label)
    canvas.vertex(vertex, FIRST)
    return canvas


def draw_pair(
    axes: Axes, code: Code, graph: Graph, radius: int, v: Point, w: Point, wrap: Graph = GRID
) -> Canvas:
    """Two balls, what they share, and the codewords that separate them if distances are those of ``wrap``."""
    centre = (v[0] + w[0]) // 2, (v[1] + w[1]) // 2
    reach = radius + (norm(subtract(v, w)) + 1) // 2 + 2 + radius // 6
    canvas = Canvas(axes, centre, max(reach, min(code.shortest_period + 1, 9)), graph)
    by_sight: list[list[Point]] = [[], [], []]
    for codeword in canvas.codewords_of(code):
        by_sight[sum(wrap.distance(codeword, u) <= radius for u in (v, w))].append(codeword)
    canvas.dots()
    canvas.pair(v, w)
    for vertex, style in ((v, FIRST), (w, SECOND)):
        canvas.ball(vertex, radius, style, f"the ball of {style.name}")
    canvas.codewords(by_sight[2], "codeword that both see")
    canvas.codewords(by_sight[0], "codeword in neither ball", FAINT)
    canvas.separators(by_sight[1])
    return canvas


def draw_empty_rim(canvas: Canvas, code: Code, radius: int, v: Point, w: Point) -> None:
    """For twins of Z²: the vertices in just one ball, and the diagonals that have no codeword at all."""
    if canvas.reach > DOTTED_REACH:
        return
    segments = list(difference(v, w, radius))
    rim = {vertex for segment in segments for vertex in segment.vertices()}
    empty = [segment for segment in segments if segment.diagonal_is_empty(code.cosets)]
    for segment in empty:
        label = "diagonal with no codeword at all"
        canvas.diagonal(segment.sign, segment.level, color=ACCENT, ls=":", lw=1.4, zorder=2, label=label)
    if empty == segments:  # then the reason is that the codewords keep to a few diagonals: show which
        label = "diagonal with codewords"
        for sign, offset in product((1, -1), range(-2 * canvas.reach, 2 * canvas.reach + 1)):
            level = canvas.centre[0] + sign * canvas.centre[1] + offset
            if not is_empty(code.cosets, sign, level):
                canvas.diagonal(sign, level, color="#b8b8b8", lw=0.6, zorder=0.5, label=label)
    label = "in one ball only: never a codeword"
    canvas.marks(sorted(rim), 0.42, 2.5, marker="x", color=ACCENT, linewidths=1.2, zorder=3, label=label)


def draw_wrap(canvas: Canvas, code: Code, radius: int, v: Point, w: Point) -> dict[str, Point]:
    """For twins of a network: an arrow between two copies of each codeword that separates them in Z².

    Returns the letters that were given to those codewords.
    """
    copies: dict[Point, list[Point]] = {}
    for _, *pair in islice(reasons.wrapped(code.cosets, canvas.graph, radius, v, w), 50):
        copies.setdefault(canvas.graph.name(pair[0]), pair)
    for letter, (first, second) in zip(_LETTERS, copies.values(), strict=False):
        start, end = canvas.place([first, second])
        arrow = {"arrowstyle": "<|-|>", "color": ACCENT, "shrinkA": 7, "shrinkB": 7, "lw": 1.6}
        canvas.axes.annotate(
            "", end, start, arrowprops={**arrow, "connectionstyle": "arc3,rad=0.22"}, zorder=3
        )
        dx, dy = period = subtract(second, first)
        length = max(abs(dx), abs(dy))
        canvas.letter(letter, first, (-dx / length, -dy / length))
        canvas.letter(letter, second, (dx / length, dy / length))
        label = f"both {letter} are one codeword: {wording.point(period, LONGEST)} is a period"
        canvas.axes.plot([], [], color=ACCENT, label=label)
    return dict(zip(_LETTERS, copies, strict=False))


_BAR = {"color": ACCENT, "lw": 5, "solid_capstyle": "butt", "label": "in one ball only: never a codeword"}


def draw_sketch(axes: Axes, graph: Graph, radius: int, v: Point, w: Point) -> None:
    """The same two balls at a small radius, with the segments numbered as in ``draw_diagonals``."""
    apart = subtract(w, v)
    small = 6 + 2 * norm(apart) + radius % 2
    canvas = Canvas(axes, ORIGIN, small + norm(apart) + 1)
    axes.set_axis_off()
    axes.set_anchor("N")
    axes.set_title("The two balls (not to scale)", fontsize=10)
    canvas.pair(ORIGIN, apart)
    for at, vertex, style, mark in zip(
        (ORIGIN, apart), (v, w), (FIRST, SECOND), axes.collections, strict=True
    ):
        mark.set_label(f"{style.name} = {graph.text(vertex, LONGEST)}")
        canvas.ball(at, small, style, f"the ball of {style.name}")
    for number, segment in enumerate(difference(ORIGIN, apart, small), 1):
        low, high = segment.span
        canvas.line([segment.at(low), segment.at(high)], **_BAR)
        x, y = segment.at((low + high) // 2 + (number % 2 * 2 - 1) * (norm(apart) - 1))
        box = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": ACCENT}
        axes.text(x, y, str(number), ha="center", va="center", bbox=box, zorder=9)


def draw_diagonals(axes: Axes, code: Code, radius: int, v: Point, w: Point) -> None:
    """One row a diagonal: the segment, and how far beyond its ends the next codewords are."""
    segments = list(difference(v, w, radius))
    axes.set(xlim=(0, 10), ylim=(len(segments) + 0.6, 0.3))
    axes.set_axis_off()
    axes.set_title("The diagonals on which they differ, laid flat", fontsize=10)
    for row, segment in enumerate(segments, 1):
        low, high = segment.span
        axes.text(0, row - 0.25, f"{row}:  {segment.equation(LONGEST)}", fontsize=10, weight="bold")
        axes.plot([0, 10], [row, row], color=ACCENT, ls=":", lw=1.1)
        axes.plot([3, 7], [row, row], **_BAR)  # type: ignore[arg-type]
        notes = {5.0: f"{wording.number(high - low + 1, LONGEST)} vertices"}
        if segment.diagonal_is_empty(code.cosets):
            notes[5] += "; no codeword on the whole diagonal"
        else:
            axes.scatter([1.5, 8.5], [row, row], marker="s", color=INK, zorder=3, label="the next codeword")
            for x, steps in zip((1.5, 8.5), segment.clearance(code.cosets), strict=True):
                notes[x] = (
                    f"{wording.number(steps, LONGEST)}\n{'step' if steps == 1 else 'steps'} past the end"
                )
        for x, note in notes.items():
            axes.text(x, row + 0.1, note, ha="center", va="top", fontsize=8.5)
