"""The check that symid is timed against: NetworkX, straight from the definition.

As a command, ``python benchmarks/peer.py T D SIDE R`` decides the paper's code in the SIDE x SIDE torus.
"""

import sys

import networkx as nx

Point = tuple[int, int]


def _torus_and_code(t: int, d: int, side: int) -> tuple[nx.Graph, set[Point]]:
    graph, n = nx.grid_2d_graph(side, side, periodic=True), t * t + (t + d) ** 2
    return graph, {(x, y) for x, y in graph if (t * x + (t + d) * y) % n == (t * y - (t + d) * x) % n == 0}


def _all_different(sets: list[frozenset[Point]]) -> bool:
    return all(sets) and len(set(sets)) == len(sets)


def from_each_vertex(t: int, d: int, side: int, radius: int) -> bool:
    """The plain check: a breadth-first search from each vertex v gives K_r(v)."""
    graph, code = _torus_and_code(t, d, side)
    balls = (nx.single_source_shortest_path_length(graph, v, radius) for v in graph)
    return _all_different([frozenset(code.intersection(ball)) for ball in balls])


def from_each_codeword(t: int, d: int, side: int, radius: int) -> bool:
    """A better use of NetworkX: one search a codeword, which is N times fewer."""
    graph, code = _torus_and_code(t, d, side)
    seen: dict[Point, list[Point]] = {v: [] for v in graph}
    for codeword in code:
        for v in nx.single_source_shortest_path_length(graph, codeword, radius):
            seen[v].append(codeword)
    return _all_different([frozenset(codewords) for codewords in seen.values()])


if __name__ == "__main__":
    sys.exit(0 if from_each_vertex(*map(int, sys.argv[1:])) else 1)
