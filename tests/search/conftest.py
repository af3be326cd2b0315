"""The definitions by brute force, for any set of a network's vertices."""

from itertools import combinations

import networkx as nx
import pytest


class Brute:
    def __init__(self, network, radius):
        graph = network.to_networkx()
        self.balls = {v: frozenset(nx.single_source_shortest_path_length(graph, v, radius)) for v in graph}

    def identifies(self, monitors):
        monitors = frozenset(monitors)
        seen = {ball & monitors for ball in self.balls.values()}
        return monitors <= self.balls.keys() and all(seen) and len(seen) == len(self.balls)

    def margin(self, monitors):
        seen = [frozenset(), *(ball.intersection(monitors) for ball in self.balls.values())]
        return min(len(one ^ other) for one, other in combinations(seen, 2))

    def fewest(self, margin=1, exclude=(), include=()):
        """The size of the smallest code with this margin, or None."""
        if self.margin(self.balls.keys() - set(exclude)) < margin:
            return None
        if not (exclude or include):
            include = list(self.balls)[:1]  # Some translate of any code holds the first vertex.
        others = [v for v in self.balls if v not in exclude and v not in include]
        sets = ((*include, *rest) for size in range(len(others) + 1) for rest in combinations(others, size))
        return next(len(each) for each in sets if self.identifies(each) and self.margin(each) >= margin)


@pytest.fixture
def brute():
    return Brute
