"""The paper's worked examples and finite remarks, recomputed."""

import networkx

from symid.codes.code import Code
from symid.codes.lattice import ORIGIN, Point, norm
from symid.codes.network import Network
from symid.codes.recheck import recheck
from symid.deciding.decide import check
from symid.deciding.two_stages import decision_tree
from symid.proving.bounded.grounding import Grounder
from symid.proving.language.vectors import point
from symid.proving.ledger.cited import identifies, is_isomorphic_by_label, kronecker_product
from symid.proving.ledger.model import Decision, Facts
from symid.proving.theory.definitions import fixed, identifying, span

SKEW_NETWORK = Network([(12, 1), (5, 5)])
STRIPES = Code([(4, 0), (0, 1)])
TORUS = Network.torus(25, 25)
LARGE_NETWORK = Network([(28, 4), (-4, 28)])


def fails(code: Code, radius: int, network: Network | None = None) -> bool:
    """Whether the exact checker says no, and the recheck confirms its witness."""
    verdict = check(code, radius, network)
    return not verdict.identifying and recheck(verdict).right


def least_distances(_: Grounder) -> Facts:
    graph = SKEW_NETWORK.to_networkx()
    yield Decision(
        "The graph has 55 vertices, each of degree 4.", [degree for _, degree in graph.degree] == [4] * 55
    )
    distances = networkx.single_source_shortest_path_length(graph, ORIGIN)
    yield Decision(
        "A breadth-first search finds that each of our representatives (x, y) is at distance |x| + |y| from "
        f"the origin. The furthest is at distance {max(distances.values())}.",
        distances == {v: norm(v) for v in SKEW_NETWORK.vertices()},
    )


def fixed_but_not_identifying(grounder: Grounder) -> Facts:
    stripes = span(*(point(*period) for period in STRIPES.periods))
    yield Decision(
        "Let the codewords be the vertices of every fourth column. Then every ball of radius 2 is fixed.",
        all(grounder.holds(fixed(stripes, 2, point(x, 0))) for x in range(4)),
    )
    yield Decision(
        "That code is not 2-identifying.", not grounder.holds(identifying(stripes, 2)) and fails(STRIPES, 2)
    )


def _perfect_and_identifying(t: int, network: Network, codewords: int) -> Facts:
    code, r = Code.family(t, 1), t * (t + 1)
    yield Decision(f"The code has {codewords} codewords.", len(code.codewords(network)) == codewords)
    yield Decision(f"It is {t}-perfect.", code.covering_radius == t and code.is_perfect(network))
    yield Decision(f"It is {r}-identifying.", identifies(code, r, network))


def torus(_: Grounder) -> Facts:
    return _perfect_and_identifying(1, TORUS, 125)


def kronecker(_: Grounder) -> Facts:
    network = Network.kronecker(20, 5)
    yield Decision(
        "The map (x, y) ↦ (x + y mod 20, y − x mod 5) is an isomorphism onto the product, edge by edge.",
        is_isomorphic_by_label(network, kronecker_product(20, 5)),
    )
    yield Decision(
        "Its domain is the graph with periods (10, 10) and (−5, 5).",
        network == Network([(10, 10), (-5, 5)]),
    )
    yield Decision(
        "It takes C to the subgroup that (3, 1) and (−1, 3) generate.",
        set(map(network.label, Code.family(1, 1).codewords(network)))
        == {((3 * a - b) % 20, (a + 3 * b) % 5) for a in range(20) for b in range(20)},
    )
    yield from _perfect_and_identifying(1, network, 20)


def adaptive(_: Grounder) -> Facts:
    network, code = LARGE_NETWORK, Code.family(3, 1)
    yield Decision("The network has 800 vertices.", network.order == 800)
    yield from _perfect_and_identifying(3, network, 32)
    yield Decision("The least depth of a tree of queries is 5.", decision_tree(code, 12, network).depth == 5)
    yield Decision("The origin detects a fault at (2, 1).", code.seen_from((2, 1), 3, network) == {ORIGIN})
    path = [(2, 11), (-11, 2), (8, -6), (6, 8), (10, 5)]

    def answers(fault: Point) -> list[bool]:
        return [query in code.seen_from(fault, 12, network) for query in path]

    yield Decision(
        "No other vertex of that ball answers the paper's five queries as (2, 1) does.",
        [v for v in network.vertices() if norm(v) <= 3 and answers(v) == answers((2, 1))] == [(2, 1)],
    )


def sharp_bound(_: Grounder) -> Facts:
    yield (
        "The paper's three examples meet the bound: their shortest periods are 25 > 7, 10 > 7 and 32 > 31.",
        [n.shortest_period for n in (TORUS, Network.kronecker(20, 5), LARGE_NETWORK)] == [25, 10, 32],
    )
    for t, d, r, (x, y) in ((1, 1, 2, (4, 3)), (1, 2, 5, (6, 8))):
        network, bound = Network([(x, y), (-y, x)]), 2 * r + 2 * t + d
        yield (
            f"The bound cannot be lowered for t = {t}, d = {d} and r = {r}. With the periods ({x}, {y}) and "
            f"(−{y}, {x}), the shortest period has length 2r + 2t + d = {bound}, and the code has twins.",
            network.shortest_period == bound and fails(Code.family(t, d), r, network),
        )
