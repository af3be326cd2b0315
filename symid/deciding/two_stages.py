"""Adaptive identification (section 5): detect a fault with small balls, then locate it with large ones."""

from collections.abc import Sequence
from typing import Any

from symid import limits, wording
from symid.codes.adaptive import DecisionTree, Location, Node
from symid.codes.code import Code, graph_for, radius_for
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import ORIGIN, Point, ball, ball_size, nearest_first, norm, subtract
from symid.codes.network import Network
from symid.errors import BugError, InputError, LimitError, TwinsError
from symid.reading import values


class _LeastDepth:
    """An exhaustive search for a binary decision tree of least depth.

    Sets of candidates and queries are bit masks. The queries must separate every two candidates.
    """

    def __init__(self) -> None:
        self.choice: dict[int, int] = {}  # for each set, the "yes" part of the best known first query
        self._enough: dict[int, int] = {}
        self._too_few: dict[int, int] = {}
        self._steps = 0

    def least_depth(self, candidates: int, queries: Sequence[int]) -> int:
        depth = (candidates.bit_count() - 1).bit_length()
        while not self._solves(candidates, queries, depth):
            depth += 1
        return depth

    def _solves(self, candidates: int, queries: Sequence[int], depth: int) -> bool:
        size = candidates.bit_count()
        if size == 1 or self._enough.get(candidates, depth + 1) <= depth:
            return True
        if self._too_few.get(candidates, 0) >= depth:
            return False
        self._steps += len(queries)
        if self._steps > limits.TREE_STEPS:
            raise LimitError(
                f"the search for a least-depth tree passed its limit of {limits.TREE_STEPS:,} steps"
            )
        parts = [part for part in dict.fromkeys(q & candidates for q in queries) if 0 != part != candidates]
        larger = {part: max(part.bit_count(), size - part.bit_count()) for part in parts}
        for part in sorted(parts, key=larger.__getitem__):
            if larger[part] > 1 << (depth - 1):
                break
            halves = sorted((part, candidates ^ part), key=int.bit_count, reverse=True)
            if all(self._solves(half, parts, depth - 1) for half in halves):
                self._enough[candidates], self.choice[candidates] = depth, part
                return True
        self._too_few[candidates] = depth
        return False


def _queries(code: Code, radius: int, graph: Graph, suspects: list[Point]) -> dict[int, Point]:
    """For each set of suspects that some codeword's ball cuts out, the nearest such codeword."""
    reach = code.covering_radius
    farthest = radius + reach
    if isinstance(graph, Quotient):  # no vertex is farther from the origin than this
        farthest = min(farthest, sum(map(norm, graph.lattice.short_basis)))
    near = code.cosets.near(
        ORIGIN, farthest, limits.TREE_QUERIES, "the number of codewords that could be asked"
    )
    queries: dict[int, Point] = {}
    for codeword in sorted(near, key=nearest_first):
        if radius - reach < norm(codeword) == graph.distance(codeword, ORIGIN) <= radius + reach:
            mask = sum(1 << i for i, v in enumerate(suspects) if graph.distance(codeword, v) <= radius)
            queries.setdefault(mask, codeword)
    return queries


def decision_tree(code: Code, radius: Any = None, network: Network | None = None) -> DecisionTree:
    """A decision tree of least depth that tells apart the vertices within the covering radius of the origin.

    Each query asks a codeword whether the fault is within ``radius``, in Z² or in ``network``. The code
    must be a lattice, so that one tree serves every codeword. Raises :class:`TwinsError` if there is no tree.

    >>> decision_tree(Code.family(3, 1)).depth
    5
    """
    graph, radius = graph_for(code, network), radius_for(code, radius)
    if code.cosets.residues != {ORIGIN}:
        raise InputError(
            "adaptive identification needs a lattice code, with no other words than the origin. "
            "For any other code, use 'locate --alarms' (diagnose in Python)"
        )
    what = "the number of vertices that the tree must tell apart"
    limits.require(code.cosets.lattice.index, limits.TREE_LEAVES, what)
    limits.require(ball_size(code.covering_radius), limits.TREE_LEAVES, what)
    suspects = list(
        dict.fromkeys(map(graph.shortest_way, sorted(ball(code.covering_radius), key=nearest_first)))
    )
    queries = _queries(code, radius, graph, suspects)

    answers: dict[tuple[int, ...], Point] = {}
    for i, vertex in enumerate(suspects):
        twin = answers.setdefault(tuple(mask >> i & 1 for mask in queries), vertex)
        if twin != vertex:
            raise TwinsError(
                f"no tree exists: no codeword separates {graph.text(twin)} from {graph.text(vertex)} "
                f"at radius {wording.number(radius, 20)}"
            )

    search, everyone = _LeastDepth(), (1 << len(suspects)) - 1
    depth = search.least_depth(everyone, list(queries))

    def node(left: int) -> Node:
        if left.bit_count() == 1:
            return {"vertex": suspects[left.bit_length() - 1]}
        yes = search.choice[left]
        query = next(codeword for mask, codeword in queries.items() if mask & left == yes)
        return {"query": query, "yes": node(yes), "no": node(left ^ yes)}

    return DecisionTree(code, radius, network, depth, node(everyone))


def locate(code: Code, fault: Any, radius: Any = None, network: Network | None = None) -> Location:
    """Simulate both stages on the point ``fault``, or on no fault if it is None.

    First every codeword is asked whether a fault is within the covering radius. One that answers yes
    then follows :func:`decision_tree`, whose queries have the given ``radius``.

    >>> found = locate(Code.family(3, 1), (2, 1), network=Network([(28, 4), (-4, 28)]))
    >>> found.first_stage_queries, found.detected_by, len(found.queries) <= 5, found.fault
    (32, (0, 0), True, (2, 1))
    """
    vertex = None if fault is None else values.vector(fault, "the fault")
    graph, tree = graph_for(code, network), decision_tree(code, radius, network)
    asked = None if network is None else int(network.order * code.density)
    if vertex is None:
        return Location(None, None, asked, (), (), tree)
    detector = graph.name(subtract(vertex, code.cosets.lattice.nearest(vertex)))
    queries, answers = [], []

    def ask(codeword: Point) -> bool:
        queries.append(codeword)
        answers.append(graph.distance(codeword, vertex) <= tree.radius)
        return answers[-1]

    found = tree.run(ask, detector)
    if graph.distance(found, vertex):
        raise BugError(f"the tree led to {graph.text(found)}, not to the fault; this is a bug in symid")
    return Location(vertex, detector, asked, tuple(queries), tuple(answers), tree)
