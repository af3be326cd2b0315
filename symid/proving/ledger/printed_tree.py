"""The decision tree of Figure 11, as printed and as corrected."""

from typing import Any

from symid.codes.code import Code
from symid.codes.lattice import Point, ball
from symid.proving.bounded.grounding import Grounder
from symid.proving.ledger.examples import LARGE_NETWORK
from symid.proving.ledger.model import Decision, Facts

Node = dict[str, Any]  # As in `DecisionTree.root`.


def _ask(query: Point, yes: Node | Point, no: Node | Point) -> Node:
    first, second = (branch if isinstance(branch, dict) else {"vertex": branch} for branch in (yes, no))
    return {"query": query, "yes": first, "no": second}


def _tree(fourth: Point, fifth: Point) -> Node:
    """The tree with these as its fourth and fifth leaves."""
    upper = _ask((6, 8), _ask((-8, 6), _ask((10, 5), (0, 3), (0, 2)), (1, 2)), _ask((-5, 10), fourth, fifth))
    right = _ask(
        (8, -6),
        _ask((6, 8), _ask((10, 5), (3, 0), (2, 0)), (2, -1)),
        _ask((6, 8), _ask((10, 5), (2, 1), (1, 1)), (1, 0)),
    )
    left = _ask(
        (-6, -8),
        _ask((-8, 6), _ask((-5, 10), (-3, 0), (-2, 0)), (-2, -1)),
        _ask((-8, 6), _ask((-5, 10), (-2, 1), (-1, 1)), (-1, 0)),
    )
    lower = _ask(
        (-6, -8),
        _ask((8, -6), _ask((-10, -5), (0, -3), (0, -2)), _ask((-10, -5), (-1, -2), (-1, -1))),
        _ask((8, -6), _ask((5, -10), (1, -2), (1, -1)), _ask((-2, -11), (0, -1), (0, 0))),
    )
    return _ask((2, 11), _ask((-11, 2), upper, right), _ask((-11, 2), left, lower))


PRINTED_TREE, CORRECTED_TREE = _tree((3, 0), (2, 0)), _tree((-1, 2), (0, 1))


def _walk(node: Node, fault: Point) -> tuple[list[Point], Point]:
    """The queries that ``fault`` is asked, and the leaf that it reaches."""
    queries = []
    while "query" in node:
        queries.append(node["query"])
        node = node["yes" if LARGE_NETWORK.distance(node["query"], fault) <= 12 else "no"]
    return queries, node["vertex"]


def misnamed(tree: Node) -> dict[Point, Point]:
    """Each fault within 3 of the origin that the tree takes for another vertex, with that vertex."""
    return {fault: leaf for fault in ball(3) if (leaf := _walk(tree, fault)[1]) != fault}


def _decided(tree: Node) -> Facts:
    paths = [_walk(tree, fault)[0] for fault in ball(3)]
    yield (
        "Every query is a codeword, and no fault takes more than five.",
        all(len(path) <= 5 and all(query in Code.family(3, 1) for query in path) for path in paths),
    )
    yield Decision("The tree names each of the 25 vertices rightly.", not misnamed(tree))


def as_printed(_: Grounder) -> Facts:
    yield from _decided(PRINTED_TREE)
    yield (
        "The tree takes (−1, 2) for (3, 0) and (0, 1) for (2, 0). It names the other 23 vertices rightly.",
        misnamed(PRINTED_TREE) == {(-1, 2): (3, 0), (0, 1): (2, 0)},
    )


def corrected(_: Grounder) -> Facts:
    return _decided(CORRECTED_TREE)
