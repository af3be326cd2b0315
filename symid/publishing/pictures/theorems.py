"""Drawings for the proofs in prose of Theorems 4.3 and 4.8."""

from matplotlib.axes import Axes

from symid.codes.code import Code
from symid.codes.lattice import Point, add
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FIRST, INK, SECOND, Picture


def _sides(code: Code, r: int, v: Point) -> tuple[list[Point], list[Point], list[Point]]:
    """The codewords on the inner left sides, the outer bottom right side and the outer upper right side."""
    left = [(abs(y) - r, y) for y in range(-r, r + 1)]
    lower, upper = ([(x, sign * (r + 1 - x)) for x in range(1, r + 1)] for sign in (-1, 1))
    first, second, third = ([add(v, z) for z in side if add(v, z) in code] for side in (left, lower, upper))
    return first, second, third


def _panel(axes: Axes, title: str, code: Code, r: int, v: Point, w: Point, separating: Point) -> Canvas:
    assert (separating in code.seen_from(v, r)) != (separating in code.seen_from(w, r))
    canvas = Canvas(axes, ((v[0] + w[0]) // 2, (v[1] + w[1]) // 2), r + 2 + (w[0] - v[0]) // 3)
    axes.set_title(title, fontsize=10.5)
    axes.set(xticks=[], yticks=[], xlabel="", ylabel="")
    canvas.dots()
    for centre, style, side in ((v, FIRST, -1), (w, SECOND, 1)):
        canvas.ball(centre, r, style, f"the ball of {style.name}")
        canvas.marks([centre], 0.6, marker=style.marker, color=style.colour, edgecolors=INK, zorder=5)
        canvas.letter(style.name, centre, (side * 0.7, 0.7))
    canvas.codewords(canvas.codewords_of(code), "codewords")
    canvas.marks([separating], 1.2, fc="none", ec=ACCENT, lw=2, zorder=6, label="it separates v and w")
    return canvas


def cone(t: int = 2, d: int = 1) -> Picture:
    """The two ways in which a vertex is separated from one in the cone to its right."""
    code, r, step = Code.family(t, d), (t * t + (t + d) ** 2) // 2, (4, 2)
    vertices = {(x, 0): _sides(code, r, (x, 0)) for x in range(2 * r + 1)}  # One in each coset.
    picture = Picture(8, 4.9)
    first, second = picture.subplots(1, 2)

    v = next(v for v, (left, _, _) in vertices.items() if left and v not in code)
    _panel(first, "An inner left side has a codeword", code, r, v, add(v, step), vertices[v][0][0])

    v, lower, upper = next(
        (v, lower[0], upper[0])
        for v, (left, lower, upper) in vertices.items()
        if not left and 2 * (lower[0][0] - v[0]) > d and lower[0] not in code.seen_from(add(v, step), r)
    )
    moved = add(lower, (-t - d, t))
    canvas = _panel(second, "Or both outer right sides have one", code, r, v, add(v, step), moved)
    canvas.line([lower, moved], color=ACCENT, lw=1.5, label="the step (−t − d, t)")
    canvas.letter("c₁", lower, (1, -0.6))
    canvas.letter("c₂", upper, (1, 0.6))
    picture.headline(f"For t = {t}, d = {d} and r = {r}: how v is separated from a vertex w to its right.")
    picture.key(5)
    return picture


def last_case(t: int = 1, d: int = 2) -> Picture:
    """The position that only gcd 2 allows: a codeword at the left end of each outer right side."""
    code, r = Code.family(t, d), (t * t + (t + d) ** 2) // 2
    v, picture = (-1, r), Picture(8, 4.9)
    _, [lower], [upper] = _sides(code, r, v)
    inside = add(v, (1 - r, 0))
    cases = ("w is the right neighbour of v", (1, 0), lower), ("w is any other vertex", (2, 1), inside)
    for axes, (title, step, separating) in zip(picture.subplots(1, 2), cases, strict=True):
        canvas = _panel(axes, title, code, r, v, add(v, step), separating)
        canvas.line([lower, inside], color=ACCENT, lw=1.5, label="the step (−r, r)")
        for name, point, away in (
            ("c₁", lower, (1.2, -0.5)),
            ("c₂", upper, (-1, 0.6)),
            ("c₃", inside, (0.6, 1)),
        ):
            canvas.letter(name, point, away)
    picture.headline(f"For t = {t}, d = {d} and r = {r}: the one case that is new when gcd(2t, d) = 2.")
    picture.key(5)
    return picture
