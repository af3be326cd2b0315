"""Choosing and assembling the picture of a verdict, a code or a network."""

from itertools import islice

from symid import limits, wording
from symid.codes import reasons
from symid.codes.code import Code, describe
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import ORIGIN, Point
from symid.codes.network import Network, graph_of
from symid.codes.rims import difference
from symid.codes.verdict import Verdict, Weakest, headline
from symid.errors import LimitError
from symid.plots import balls, boards
from symid.plots.canvas import Canvas
from symid.plots.picture import GREEN, LONGEST, Picture

_LARGEST_DRAWN_RADIUS = 38  # beyond it, two balls that are one step apart look like one
_MOST_ROWS = 8
_TWINS = "The vertices v and w are twins: no codeword lies where their balls differ."

_Drawn = tuple[Picture, Canvas | None, str]  # with its main window, if it is to scale, and what it shows


def of_code(code: Code) -> Picture:
    picture = Picture(7, 7.4)
    balls.draw_code(picture.subplots(), code)
    picture.headline(describe(code, None, LONGEST))
    picture.key()
    return picture


def of_network(network: Network) -> Picture:
    graph = network.graph
    limits.require(graph.order, limits.PLOT_VERTICES, "the number of vertices in the picture")
    if not boards.fits(graph):
        raise LimitError("the network is too long and thin to draw")
    picture = Picture(7, 1.6 + boards.height(graph))
    boards.board(picture.subplots(), graph).edges()
    picture.headline(f"{graph.describe(LONGEST)}: {wording.counted(graph.order, 'vertex', 'vertices')}")
    picture.key(3)
    return picture


def _whole(code: Code, radius: int, graph: Quotient, moral: str, *centres: Point) -> _Drawn:
    picture = Picture(7, 2.1 + boards.height(graph))
    return picture, boards.draw_balls(picture.subplots(), graph, code.cosets, radius, *centres), moral


def _identifying(code: Code, radius: int, graph: Graph) -> _Drawn:
    if boards.fits(graph):
        middle = (graph.lattice.width // 2, graph.lattice.height // 2) if graph.rectangular else ORIGIN
        moral = "The codewords in a ball tell its centre from every other vertex."
        return _whole(code, radius, graph, moral, middle)
    picture = Picture(7, 8)
    if radius > _LARGEST_DRAWN_RADIUS:
        return picture, balls.draw_code(picture.subplots(), code), "The balls are too large to draw."
    canvas = balls.draw_pair(picture.subplots(), code, graph, radius, ORIGIN, (1, 0))
    return picture, canvas, "For any two vertices v and w, some codeword is in one ball only."


def _weakest(code: Code, radius: int, graph: Graph, weakest: Weakest) -> _Drawn:
    v, *others = weakest.vertices
    monitors = wording.counted(len(weakest.monitors), "codeword")
    moral = f"The weakest pair is v and w, which differ in {monitors}."
    if not others:
        moral = f"The weakest vertex is v, which sees {monitors}."
    if boards.fits(graph):
        return _whole(code, radius, graph, moral, v, *others)
    if radius > _LARGEST_DRAWN_RADIUS:
        return _identifying(code, radius, graph)
    picture = Picture(7, 8)
    if others:
        w = graph.beside(v, *others)
        return picture, balls.draw_pair(picture.subplots(), code, graph, radius, v, w, graph), moral
    return picture, balls.draw_ball(picture.subplots(), code, graph, radius, v, "the ball of v"), moral


def _uncovered(code: Code, radius: int, graph: Graph, vertex: Point) -> _Drawn:
    moral, label = "The vertex v sees no codeword.", "the ball of v: no codeword in it"
    if boards.fits(graph):
        return _whole(code, radius, graph, moral, vertex)
    picture = Picture(7, 7.8)
    return picture, balls.draw_ball(picture.subplots(), code, graph, radius, vertex, label), moral


def _twins_in_grid(code: Code, radius: int, graph: Graph, v: Point, w: Point) -> _Drawn:
    rows = len(list(islice(difference(v, w, radius), _MOST_ROWS + 1)))
    if radius > _LARGEST_DRAWN_RADIUS and rows <= _MOST_ROWS:
        picture = Picture(11, 2.6 + 0.85 * rows)
        left, right = picture.subplots(1, 2, width_ratios=[2, 3])
        balls.draw_sketch(left, graph, radius, v, w)
        balls.draw_diagonals(right, code, radius, v, w)
        return picture, None, _TWINS
    picture = Picture(7.4, 8.5)
    canvas = balls.draw_pair(picture.subplots(), code, graph, radius, v, w)
    balls.draw_empty_rim(canvas, code, radius, v, w)
    return picture, canvas, _TWINS


def _twins_in_network(code: Code, radius: int, graph: Quotient, v: Point, w: Point) -> _Drawn:
    fits, lift = boards.fits(graph), graph.beside(v, w)
    if reasons.balls_are_everything(graph, radius):
        if not fits:
            raise LimitError("every ball is the whole network, which is too large to draw")
        moral = "Every ball is the whole network, so all vertices are twins."
        return _whole(code, radius, graph, moral, v, w)
    wraps = any(reasons.wrapped(code.cosets, graph, radius, v, lift))
    if boards.is_small(graph) and (graph.group or not wraps):
        return _whole(code, radius, graph, _TWINS, v, w)
    if not wraps:
        return _twins_in_grid(code, radius, graph, v, lift)
    picture = Picture(12.5, 8.1) if fits else Picture(7, 8.6)
    *own, unrolled = picture.subplots(1, 1 + fits, squeeze=False)[0]
    unrolled.set_title("The network unrolled onto the grid", fontsize=10)
    canvas = balls.draw_pair(unrolled, code, graph, radius, v, lift)
    letters = balls.draw_wrap(canvas, code, radius, v, lift)
    for axes in own:
        axes.set_title("The network: balls wrap around its edges", fontsize=10)
        canvas = boards.draw_balls(axes, graph, code.cosets, radius, v, w)
        for letter, codeword in letters.items():
            canvas.letter(letter, codeword, (1, 0))
    return picture, canvas, "The twins v and w reach the same codeword by different ways around the network."


def of_verdict(verdict: Verdict) -> Picture:
    code, radius, graph, witness = verdict.code, verdict.radius, graph_of(verdict.network), verdict.witness
    if witness is None and verdict.required_margin and verdict.weakest:
        picture, canvas, moral = _weakest(code, radius, graph, verdict.weakest)
    elif witness is None:
        picture, canvas, moral = _identifying(code, radius, graph)
    elif witness.kind == "uncovered":
        picture, canvas, moral = _uncovered(code, radius, graph, *witness.vertices)
    elif isinstance(graph, Quotient):
        picture, canvas, moral = _twins_in_network(code, radius, graph, *witness.vertices)
    else:
        picture, canvas, moral = _twins_in_grid(code, radius, graph, *witness.vertices)
    if canvas:  # A Finding may have these.
        canvas.crosses(getattr(verdict, "excluded", ()), "excluded: can host no monitor")
        canvas.rings(getattr(verdict, "included", ()), "included: must host a monitor", GREEN)
    picture.headline(headline(verdict, LONGEST) + ".", moral)
    picture.key(2 if picture.get_figwidth() < 10 else 3)
    return picture
