"""Why a witness is one, in words."""

from collections.abc import Iterator, Sequence
from itertools import islice

from symid import wording
from symid.codes.cosets import Cosets
from symid.codes.counting import count_seen
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import Point, ball_size, subtract
from symid.codes.rims import difference

_MOST_SEGMENTS = 8
_MOST_LISTED = 12
_LARGEST_LISTED_RADIUS = 100


def wrapped(
    code: Cosets, graph: Graph, radius: int, v: Point, w: Point
) -> Iterator[tuple[Point, Point, Point]]:
    """For twins of a network, each codeword that only one sees in Z²: that twin, it, and the other's copy."""
    for segment in difference(v, w, radius) if graph.has_period_within(4 * radius) else ():
        other = w if segment.centre == v else v
        for codeword in segment.vertices():
            if codeword in code:
                yield segment.centre, codeword, graph.beside(other, codeword)


def balls_are_everything(graph: Quotient, radius: int) -> bool:
    # The diameter is at least half the shortest period, so a large network need not be measured.
    return graph.has_period_within(2 * radius + 1) and radius >= graph.diameter


def _empty_diagonals(code: Cosets, radius: int, v: Point, w: Point) -> str:
    segments = list(islice(difference(v, w, radius), _MOST_SEGMENTS + 1))
    if len(segments) > _MOST_SEGMENTS:
        return "Their balls differ only in bands of diagonals along their sides, and no codeword lies there."
    lines = ["Their balls differ only on these diagonals:"]
    for segment in segments:
        first, last = (wording.point(segment.at(x)) for x in segment.span)
        where = f"at {first}" if first == last else f"from {first} to {last}"
        if segment.diagonal_is_empty(code):
            where = "at all"
        lines.append(f"  {segment.equation()}, which has no codeword {where}")
    return "\n".join(lines)


def _in_network(code: Cosets, graph: Quotient, radius: int, v: Point, w: Point) -> str:
    if balls_are_everything(graph, radius):
        return (
            "they see the same codewords.\n"
            f"The network's diameter is {graph.diameter}, so every ball is the whole network."
        )
    shared = "they see the same codewords."
    few = False
    if radius <= _LARGEST_LISTED_RADIUS and ball_size(radius) * code.density <= 10 * _MOST_LISTED:
        seen = sorted(map(graph.label, code.seen(graph, v, radius)))
        if few := len(seen) <= _MOST_LISTED:
            shared = f"both see exactly {wording.labels(seen)}." if seen else "neither sees a codeword."
    lift = graph.beside(v, w)
    for own, codeword, copy in wrapped(code, graph, radius, v, lift):
        period = "" if graph.group else f" by {wording.point(subtract(copy, codeword))}"
        return (
            f"{shared}\nIn the grid they would differ: only {graph.text(own)} would see "
            f"one of the copies of the codeword at {graph.text(codeword)}.\n"
            f"But the network wraps around{period}, and {graph.text(w if own == v else v)} sees another copy."
        )
    if few:
        return shared
    return (
        f"{shared}\nUnroll the network onto the grid, with the twins at the points "
        f"{wording.point(v)} and {wording.point(lift)}.\n{_empty_diagonals(code, radius, v, lift)}"
    )


def explain_yes(claims: Sequence[str]) -> str:
    """What a "yes" means, and the theorems that it rests on."""
    meaning = "Every vertex sees a codeword, and no two see the same ones."
    if not claims:
        return meaning
    return f"{meaning}\nBesides a computation, this rests on the theorem {' and '.join(claims)}."


def explain_twins(code: Cosets, graph: Graph, radius: int, v: Point, w: Point) -> str:
    """Why no codeword separates ``v`` from ``w``."""
    twins = wording.sentence(f"{wording.labels([graph.label(v), graph.label(w)])} are twins")
    if isinstance(graph, Quotient):
        return f"{twins}: {_in_network(code, graph, radius, v, w)}"
    if ball_size(radius) < len(code.residues):
        seen = len(code.seen(graph, v, radius))
    else:
        seen = count_seen(code.lattice.short_basis, list(code.residues), radius, v)
    shared = f"they see the same {wording.counted(seen, 'codeword')}" if seen else "neither sees a codeword"
    return f"{twins}: {shared}.\n{_empty_diagonals(code, radius, v, w)}"


def explain_margin(margin: int) -> str:
    """What a margin of 1 or more buys."""
    if margin == 1:
        return "With margin 1, a single dead monitor or wrong reading can lead to a wrong answer."
    spare, corrected = margin - 1, (margin - 1) // 2
    return (
        f"With margin {margin}, every fault is still located with {wording.counted(spare, 'monitor')} "
        f"known to be dead.\nWith none dead, it notices {wording.counted(spare, 'wrong reading')}"
        + (f", or corrects {corrected}." if corrected else ", but corrects none.")
    )


def explain_weakest(graph: Graph, vertices: Sequence[Point], monitors: Sequence[Point]) -> str:
    """Which monitors alone tell two situations apart."""
    first, *second = map(graph.text, vertices)
    other = f"one at {second[0]}" if second else "no fault"
    who = wording.labels(sorted(map(graph.label, monitors)), 6) if monitors else "no monitor"
    return f"Only {who} can tell a fault at {first} from {other}."
