"""Drawings for the paper's claims. Each takes its points from the definitions or from the exact checker."""

from collections.abc import Callable, Sequence
from itertools import product
from math import gcd
from typing import Any

from matplotlib.patches import Rectangle

from symid.codes.adaptive import DecisionTree
from symid.codes.code import Code
from symid.codes.lattice import ORIGIN, Point, add
from symid.deciding.decide import radii
from symid.plots import plot
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, SECOND, Picture
from symid.proving.language.vectors import point
from symid.proving.ledger.examples import LARGE_NETWORK
from symid.proving.ledger.printed_tree import PRINTED_TREE, misnamed
from symid.proving.logic.terms import Term
from symid.proving.paper.representatives import in_squares
from symid.proving.theory import definitions
from symid.wording import point as written

Holds = Callable[[Term], bool]


def eight_sides(holds: Holds, r: int = 4) -> Picture:
    picture = Picture(8, 4.5)
    for axes, kind, sign, style in zip(
        picture.subplots(1, 2), ("inner", "outer"), "⁻⁺", (FIRST, SECOND), strict=True
    ):
        canvas = Canvas(axes, ORIGIN, r + 1)
        axes.set_title(f"{kind.title()} sides: distance {'r' if kind == 'inner' else 'r + 1'}", fontsize=11)
        canvas.dots()
        canvas.ball(ORIGIN, r, FIRST)
        canvas.marks([ORIGIN], 0.3, color=INK)
        canvas.letter("v", ORIGIN, (0.7, 0.7))
        for name, (sx, sy) in {"UR": (1, 1), "UL": (-1, 1), "BL": (-1, -1), "BR": (1, -1)}.items():
            side = getattr(definitions, f"{name}_{kind.upper()}").holds
            near = range(-r - 1, r + 2)
            points = [(x, y) for x, y in product(near, near) if holds(side(point(x, y), r, point(0, 0)))]
            canvas.line(points, color=style.colour, lw=2.5, marker=style.marker, ms=8, mec=INK, mew=0.6)
            axes.text(sx * 3.8, sy * 3.8, name + sign, ha="center", va="center", size=14)
    picture.headline(f"The eight sides of a ball of radius r = {r}. Only the inner ones share their ends.")
    return picture


def two_squares(holds: Holds, t: int = 2, d: int = 1) -> Picture:
    n, picture = t * t + (t + d) ** 2, Picture(6, 6.2)
    canvas, near = Canvas(picture.subplots(), (-1, 1 - n), 6), range(-2 * (t + d), 2 * (t + d))
    region = [(x, y - n) for x, y in product(near, near) if holds(in_squares(t, d, point(x, y - n)))]
    for shift in Code.family(t, d).seen_from(ORIGIN, 24):
        cells = {add(cell, shift) for cell in region}
        for (x, y), (i, j) in product(cells, ((1, 0), (0, 1))):
            if (x + i, y + j) not in cells:  # The edge between this copy and the next.
                canvas.axes.plot([x + i - 0.5, x + 0.5], [y + j - 0.5, y + 0.5], color=INK, lw=1)
    for x, y in region:
        style = FIRST if x <= -t else SECOND
        canvas.axes.add_patch(Rectangle((x - 0.5, y - 0.5), 1, 1, color=style.colour, alpha=0.35, lw=0))
    canvas.dots()
    canvas.codewords(canvas.codewords_of(Code.family(t, d)), "codewords")
    picture.headline(
        f"For t = {t}, d = {d}: two squares, with {len(region)} points in all.",
        "Their copies, moved by codewords, tile the grid.",
    )
    picture.key()
    return picture


def covering(t: int = 1, d: int = 1) -> Picture:
    code, picture = Code.family(t, d), Picture(5.2, 5.4)
    canvas, radius = Canvas(picture.subplots(), ORIGIN, 5), code.covering_radius
    canvas.dots()
    for word in code.seen_from(ORIGIN, 14):
        for step in ((1, 0), (0, 1), (-1, 0), (0, -1)):
            canvas.line(
                [word, add(word, step)], color=FIRST.colour, marker="o", ms=5, label="a step to a codeword"
            )
    canvas.codewords(canvas.codewords_of(code), "codewords")
    picture.headline(
        f"For t = {t}, d = {d}, every vertex is within {radius} of a codeword. The paper gives {t + d}."
    )
    picture.key()
    return picture


def density() -> Picture:
    code, picture = Code.family(1, 1), Picture(5.2, 5.4)
    canvas = Canvas(picture.subplots(), (2, 2), 5)
    canvas.dots()
    block = {"facecolor": (FIRST.colour, 0.15), "edgecolor": FIRST.colour, "label": "a block that repeats"}
    canvas.axes.add_patch(Rectangle((-0.5, -0.5), 5, 5, **block))  # type: ignore[arg-type]
    canvas.codewords(canvas.codewords_of(code), "codewords")
    count = sum(v in code for v in product(range(5), repeat=2))
    picture.headline(
        f"For t = d = 1, each block of 25 vertices has {count} codewords. The density is {code.density}."
    )
    picture.key()
    return picture


def radius_chart(pairs: Sequence[Point]) -> Picture:
    """Which radii identify, by the exact checker."""
    last = max(t * t + (t + d) ** 2 for t, d in pairs) - 2
    last = last if gcd(2 * pairs[0][0], pairs[0][1]) == 1 else last // 2 + 3
    picture = Picture(8, 1.7 + 0.4 * len(pairs))
    axes = picture.subplots()
    for row, (t, d) in enumerate(pairs):
        good = radii(Code.family(t, d), last)
        marks: list[tuple[Sequence[float], dict[str, Any]]] = [
            (good, {"marker": "o", "color": FIRST.colour, "label": "identifies"}),
            (sorted(set(range(last + 1)) - set(good)), {"marker": "x", "color": FAINT, "label": "fails"}),
            ([(t * t + (t + d) ** 2) // 2], {"s": 130, "fc": "none", "ec": INK, "label": "⌊N/2⌋"}),
        ]
        if d % 2 == 0:
            formula = t * t + (d - 1) * t + (d * d - d + 1) / 2
            marks.append(
                ([formula], {"marker": "|", "s": 260, "color": ACCENT, "label": "the printed formula"})
            )
        for xs, style in marks:
            axes.scatter(xs, [row] * len(xs), **{"s": 28, **style})
    axes.set_yticks(range(len(pairs)), [f"t = {t}, d = {d}" for t, d in pairs])
    axes.set(
        xlabel="radius", ylim=(len(pairs) - 0.4, -0.6), xlim=(-0.7, last + 0.7), xticks=range(0, last + 1, 2)
    )
    picture.headline(f"The radii that identify when gcd(2t, d) = {gcd(2 * t, d)}.")
    picture.key(4)
    return picture


def obstructions(t: int = 3, d: int = 1) -> Picture:
    """The codewords beyond t + d, each on the falling diagonal of the radius that it obstructs."""
    n, code, picture = t * t + (t + d) ** 2, Code.family(t, d), Picture(6.4, 6.6)
    canvas = Canvas(picture.subplots(), (12, 12), 12)
    canvas.dots()
    corner = t + d + 0.5
    canvas.axes.add_patch(
        Rectangle((corner, corner), n, n, color=FIRST.colour, alpha=0.12, lw=0, label="x, y > t + d")
    )
    words = canvas.codewords_of(code)
    canvas.codewords(words, "codewords")
    for x, y in words:
        if min(x, y) > t + d and (x + y) % 2 and x + y <= n:
            canvas.line([(0, x + y), (x + y, 0)], color=ACCENT, lw=1.2, label="x + y = 2N − 2r − 1")
            box = {"boxstyle": "round,pad=0.2", "facecolor": "white", "edgecolor": ACCENT}
            canvas.axes.text(x + 0.7, y + 0.4, f"r = {(2 * n - 1 - x - y) // 2}", bbox=box, size=10, zorder=9)
    picture.headline(f"For t = {t}, d = {d}: the obstructed radii above the least, {n // 2}.")
    picture.key(3)
    return picture


def printed_tree() -> Picture:
    """Figure 11 as printed, with each wrong leaf marked."""
    picture = plot(DecisionTree(Code.family(3, 1), 12, LARGE_NETWORK, 5, PRINTED_TREE))
    [axes] = picture.axes
    for fault, leaf in misnamed(PRINTED_TREE).items():
        label = min(
            (text for text in axes.texts if text.get_text() == written(leaf)),
            key=lambda t: t.get_position()[1],
        )
        label.set(color="white", bbox={"boxstyle": "square,pad=0.2", "facecolor": ACCENT})
        x, y = label.get_position()
        axes.text(
            x + 0.35,
            y,
            f"should be {fault}".replace("-", "−"),
            color=ACCENT,
            weight="bold",
            va="center",
            size=9,
        )
    picture.headline("The printed decision tree. Two of its leaves name the wrong vertex.")
    return picture
