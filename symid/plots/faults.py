"""Where a fault is, among the monitors that sensed it."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from symid import wording
from symid.codes.code import Code
from symid.codes.diagnosis import Diagnosis
from symid.codes.graphs import Graph
from symid.codes.lattice import ORIGIN, Point, norm, subtract
from symid.codes.network import graph_of
from symid.plots import boards
from symid.plots.canvas import Canvas
from symid.plots.picture import ACCENT, FAINT, FIRST, INK, LONGEST, SECOND, Picture


def draw_map(
    axes: Axes, code: Code, graph: Graph, radius: int, faults: Sequence[Point], marked: Sequence[Point]
) -> Canvas:
    """The monitors in grey, the possible ``faults``, and the ball of a lone one. ``marked`` stays in view."""
    lone, ball = len(faults) == 1, f"within {wording.number(radius, LONGEST)} of the fault"
    canvas: Canvas
    if boards.is_small(graph):
        canvas = board = boards.board(axes, graph)
        near = [v for v in board.vertices if lone and graph.distance(v, faults[0]) <= radius]
        boards.shade(board, near, boards.BALL, ball)
        monitors = code.cosets.listed(graph)
    else:
        centre = next(iter((*faults, *marked)), ORIGIN)
        reach = max((norm(graph.shortest_way(subtract(p, centre))) for p in (*faults, *marked)), default=0)
        canvas = Canvas(axes, centre, max(reach, radius) + 3, graph)
        canvas.dots()
        if lone:
            canvas.ball(centre, radius, FIRST, ball)
        monitors = canvas.codewords_of(code)
    covered = set(map(canvas.copy_of, marked))  # these get marks of their own
    canvas.codewords([monitor for monitor in monitors if monitor not in covered], "monitor", FAINT)
    label = f"fault at {graph.text(faults[0], LONGEST)}" if lone else "possible fault"
    star = {"marker": "*", "color": SECOND.colour, "edgecolors": INK, "linewidths": 0.7}
    canvas.marks(map(canvas.copy_of, faults), 1.45, 16, zorder=4.1, label=label, **star)
    return canvas


def mark(canvas: Canvas, monitors: Sequence[Point], fired: bool, label: str) -> None:
    """Monitors that said yes as filled diamonds, or those that said no as empty ones."""
    face = ACCENT if fired else "white"
    style = {"marker": "D", "color": face, "edgecolors": ACCENT, "linewidths": 1.3, "zorder": 4.2}
    canvas.marks(map(canvas.copy_of, monitors), 0.48, 5, label=label, **style)


def of_diagnosis(diagnosis: Diagnosis) -> Picture:
    graph, found = graph_of(diagnosis.network), diagnosis.explanations
    picture = Picture(7, 1.9 + (boards.height(graph) if boards.is_small(graph) else 6))
    faults = [graph.point(each.fault) for each in found if each.fault is not None]
    if diagnosis.simulated_fault is not None and not faults:
        faults = [graph.point(diagnosis.simulated_fault)]
    alarms = graph.points(diagnosis.alarms, "alarms")
    missed = [graph.point(monitor) for each in found for monitor in each.missed]
    canvas = draw_map(picture.subplots(), diagnosis.code, graph, diagnosis.radius, faults, alarms + missed)
    mark(canvas, alarms, True, "monitor that fired")
    mark(canvas, missed, False, "may have failed to fire")
    if not alarms:
        finding = "no monitor fired"
    elif diagnosis.conclusive:
        finding = f"the fault is {graph.text(faults[0], LONGEST)}"
    else:
        finding = f"the alarms fit {'no single' if found[0].errors else 'more than one'} vertex"
    where = "a simulation of " * diagnosis.simulated + graph.describe(LONGEST)
    picture.headline(f"In {where}, {finding}.")
    picture.key(3)
    return picture
