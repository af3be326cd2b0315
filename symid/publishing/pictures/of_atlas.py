"""The pictures of the atlas: each code, and the densities beside the bounds."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import count
from math import isqrt

from symid.codes.code import Code
from symid.codes.lattice import ORIGIN, add
from symid.deciding.decide import check
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, SECOND, Picture
from symid.search import bounds
from symid.search.best_known import atlas
from symid.search.shapes import lattices


def code(radius: int) -> Picture:
    found = atlas(radius).code
    p, q = found.periods
    corners = [ORIGIN, p, add(p, q), q, ORIGIN]
    centre = (p[0] + q[0]) // 2, (p[1] + q[1]) // 2
    reach = max(
        2 * radius + 2, *(abs(a - b) + 3 for corner in corners for a, b in zip(corner, centre, strict=True))
    )
    picture = Picture(6, 6.8)
    canvas = Canvas(picture.subplots(), centre, reach)
    canvas.dots()
    canvas.ball(centre, radius, FIRST, f"a ball of radius {radius}")
    canvas.line(corners, color=ACCENT, linestyle="--", lw=1.4, label="one period")
    canvas.codewords(canvas.codewords_of(found), "codeword")
    picture.headline(f"Radius {radius}: an identifying code of density {found.density}.")
    picture.key(3)
    return picture


def _sparsest(radius: int, codes: Callable[[int], Iterable[Code]]) -> Fraction | None:
    """The least density of an identifying lattice among ``codes``, which gives those of each index.

    By the classification of lattice codes, an identifying lattice has an index N ≤ 2r + 1 + √(2N).
    """
    too_large = next(index for index in count(1) if index > 2 * radius + 2 + isqrt(2 * index))
    for index in range(too_large, 0, -1):
        if any(check(each, radius).identifying for each in codes(index)):
            return Fraction(1, index)
    return None


def best_lattice(radius: int) -> Fraction | None:
    return _sparsest(radius, lambda index: (Code(lattice.basis) for lattice in lattices(index)))


def best_in_family(radius: int) -> Fraction | None:
    def family(index: int) -> Iterable[Code]:
        sizes = range(1, isqrt(index) + 1)
        return (Code.family(t, d) for t in sizes for d in sizes if t * t + (t + d) ** 2 == index)

    return _sparsest(radius, family)


def densities() -> Picture:
    ours = {found.radius: found.code.density for found in atlas()}
    series: list[tuple[str, Callable[[int], Fraction | None], str, str, str]] = [
        ("the best code of the paper's family", best_in_family, SECOND.colour, "^", "--"),
        ("the best lattice", best_lattice, FIRST.colour, "o", "-."),
        ("the upper bound that the paper quotes", bounds.quoted_upper, INK, "x", ":"),
        ("the atlas", ours.get, ACCENT, "s", "-"),
        ("the lower bound", lambda radius: bounds.in_grid(radius).density, FAINT, "v", "-"),
    ]
    picture = Picture(7.5, 8.2)
    plain, scaled = picture.subplots(2)
    for label, density, colour, marker, line in series:
        points = [(radius, float(value)) for radius in ours if (value := density(radius))]
        style = {"color": colour, "marker": marker, "linestyle": line, "markersize": 5, "lw": 1.2}
        plain.plot(*zip(*points, strict=True), label=label, **style)
        scaled.plot(*zip(*((r, value * (2 * r + 1)) for r, value in points), strict=True), **style)
    plain.set(yscale="log", ylabel="density", xticks=list(ours))
    plain.set_yticks([0.03, 0.05, 0.1, 0.2, 0.5], ["0.03", "0.05", "0.1", "0.2", "0.5"])
    plain.minorticks_off()
    scaled.set(yscale="log", xlabel="radius r", ylabel="density × (2r + 1)", xticks=list(ours))
    scaled.set_yticks([0.75, 0.8, 0.9, 1, 1.2, 1.5], ["0.75", "0.8", "0.9", "1", "1.2", "1.5"])
    scaled.minorticks_off()
    picture.headline(
        "The densities of r-identifying codes in the grid.",
        "The lower panel multiplies them by 2r + 1, which sets the curves apart.",
    )
    picture.key()
    return picture
