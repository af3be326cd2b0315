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
    axes: Axes,
    code: Code,
    graph: Graph,
    radius: int,
    faults: Sequence[Point],
    marked: Sequence[Point],
    is_sure: bool = True,
) -> Canvas:
    """The monitors in grey, the possible ``faults``, and the ball of a sure one. ``marked`` stays in view."""
    lone, ball = is_sure and len(faults) == 1, f"within {wording.number(radius, LONGEST)} of the fault"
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


def _finding(diagnosis: Diagnosis) -> str:
    if diagnosis.fault is not None:
        return f"the fault is {wording.label(diagnosis.fault, LONGEST)}"
    if not diagnosis.alarms:
        return "no monitor fired" + ", but a fault could go unnoticed" * (not diagnosis.conclusive)
    if diagnosis.conclusive:
        return "there is no fault"
    if diagnosis.explanations[0].errors > diagnosis.errors:
        return "the alarms fit no single vertex"
    return f"the alarms fit more than one {'situation' if diagnosis.errors else 'vertex'}"


def of_diagnosis(diagnosis: Diagnosis) -> Picture:
    graph, radius = graph_of(diagnosis.network), diagnosis.radius
    picture = Picture(7, 1.9 + (boards.height(graph) if boards.is_small(graph) else 6))
    alarms, dead = (graph.points(labels, "monitors") for labels in (diagnosis.alarms, diagnosis.dead))
    found = [each for each in diagnosis.explanations if each.fault is not None]
    if (
        not boards.is_small(graph) and found
    ):  # A vertex that fits because it has few monitors may be anywhere.
        anchors = alarms[:1] or [graph.point(found[0].fault)]
        found = [
            each
            for each in found
            if len(each.false_alarms) < len(alarms)
            or graph.distance(graph.point(each.fault), *anchors) <= 2 * radius
        ]
    faults = [graph.point(each.fault) for each in found]
    if diagnosis.simulated_fault is not None and not alarms:
        faults, found = [graph.point(diagnosis.simulated_fault)], []
    missed = list(dict.fromkeys(graph.point(monitor) for each in found for monitor in each.missed))
    is_sure = len(diagnosis.explanations) == 1 or not found
    in_view = alarms + missed if alarms or faults else dead[:1]
    canvas = draw_map(picture.subplots(), diagnosis.code, graph, radius, faults, in_view, is_sure)
    false = {graph.point(monitor) for each in diagnosis.explanations for monitor in each.false_alarms}
    mark(canvas, alarms, True, "monitor that fired")
    mark(canvas, missed, False, "failed to fire" if diagnosis.conclusive else "may have failed to fire")
    canvas.rings(sorted(false), "fired falsely" if diagnosis.conclusive else "may have fired falsely", INK)
    canvas.crosses(dead, "dead monitor")
    if diagnosis.conclusive and diagnosis.runner_up and (other := diagnosis.runner_up.fault) is not None:
        star = {
            "marker": "*",
            "color": "white",
            "edgecolors": SECOND.colour,
            "linewidths": 1.3,
            "zorder": 3.9,
        }
        canvas.marks(canvas.in_view([graph.point(other)]), 1.25, 14, label="runner-up", **star)
    where = "a simulation of " * diagnosis.simulated + graph.describe(LONGEST)
    picture.headline(f"In {where}, {_finding(diagnosis)}.")
    picture.key(3)
    return picture
