"""The picture for the proof that the perfect code is unique."""

from matplotlib.axes import Axes

from symid.codes.lattice import ORIGIN, Point
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FIRST, SECOND, Picture


def _panel(axes: Axes, t: int, title: str, known: Point, gap: Point, forced: Point) -> None:
    """The balls about the origin and ``known`` leave ``gap``, which only the ball about ``forced`` fills."""
    canvas = Canvas(axes, (0, 1), 2 * t + 2)
    canvas.unit /= 2  # Each panel has half the width of a picture.
    axes.set_title(title, fontsize=10)
    canvas.dots()
    for centre in (ORIGIN, known):
        canvas.ball(centre, t, FIRST, "the balls that we have")
    canvas.ball(forced, t, SECOND, "the only ball that fills the gap")
    canvas.codewords([ORIGIN, known, forced], "codeword")
    canvas.marks([gap], 0.6, 7, marker="X", color=ACCENT, linewidths=0, zorder=5, label="the gap")


def forced_balls(t: int = 2) -> Picture:
    picture = Picture(6, 4.3)
    left, right = picture.subplots(1, 2)
    _panel(left, t, "Step 1: (t, 1) forces (t, t + 1)", (t + 1, -t), (t, 1), (t, t + 1))
    _panel(right, t, "Step 2: (−1, t) forces (−t − 1, t)", (t, t + 1), (-1, t), (-t - 1, t))
    picture.headline(f"Two balls leave a gap that only one ball can fill (t = {t}).")
    picture.key()
    return picture
