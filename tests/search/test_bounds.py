"""The lower bounds, and the exhaustive search, against brute force."""

from fractions import Fraction

import pytest

import symid
from symid import Code, Network
from symid.codes.tables import Layout
from symid.search import bounds
from symid.search.exhausting import Tree
from symid.search.goal import Goal


def bound(network, radius, margin=1):
    return bounds.in_network(Goal(radius, network.graph.lattice, margin=margin), network.graph.lattice)


def code_of_at_most(size, radius, network, margin=1):
    tree, layout = Tree(radius, network.graph.lattice, margin), Layout(network.graph.lattice)
    stack, words = tree.roots(size), None
    while stack and words is None:
        _, words = tree.explore(stack, 50)
    return None if words is None else [network.label(layout.vertex(word)) for word in words]


def test_every_small_network_gets_its_true_optimum(plain, brute):
    compared = 0
    for periods in plain.lattices(13)[1:]:
        network = Network(periods)
        for radius in (1, 2, 3):
            truth = brute(network, radius)
            if (fewest := truth.fewest()) is None:
                continue
            assert bound(network, radius).density * network.order <= fewest
            monitors = code_of_at_most(fewest, radius, network)
            assert len(monitors) == fewest and truth.identifies(monitors), (periods, radius)
            assert code_of_at_most(fewest - 1, radius, network) is None, (periods, radius)
            compared += 1
    assert compared > 150


def test_small_networks_get_their_true_optimum_for_a_margin(rng, plain, brute):
    compared = 0
    for periods in rng.sample(plain.lattices(13)[20:], 60):
        network, radius, margin = Network(periods), rng.randint(1, 2), rng.randint(2, 3)
        truth = brute(network, radius)
        if fewest := truth.fewest(margin):
            assert bound(network, radius, margin).density * network.order <= fewest
            assert truth.margin(code_of_at_most(fewest, radius, network, margin)) >= margin
            assert code_of_at_most(fewest - 1, radius, network, margin) is None, (periods, radius, margin)
            compared += 1
    assert compared > 15


# CP-SAT, given the definition, proves the same sizes optimal.
@pytest.mark.parametrize(
    ("network", "radius", "fewest"),
    [
        (Network.torus(5, 5), 1, 10),
        (Network.torus(5, 5), 2, 6),
        (Network.torus(5, 5), 3, 10),
        (Network.torus(6, 6), 2, 8),
        (Network.torus(4, 7), 2, 7),
        (Network.circulant(23, 1, 3), 1, 9),
        (Network.circulant(29, 1, 12), 2, 6),
        (Network.circulant(26, 1, 2), 3, 13),
        (Network([(4, 4), (-4, 4)]), 2, 7),
    ],
)
def test_the_exhaustive_search_agrees_with_a_solver(brute, network, radius, fewest):
    assert brute(network, radius).identifies(code_of_at_most(fewest, radius, network))
    assert code_of_at_most(fewest - 1, radius, network) is None


def test_a_code_in_any_network_lifts_to_the_grid_with_its_margin(rng, plain):
    """The cited bounds for the grid are used in networks for this reason, even where balls wrap round."""
    lifted = 0
    for _ in range(300):
        network, radius = Network(plain.random_periods(rng, 4)), rng.randint(1, 3)
        code = Code(network.periods, [v for v in network.vertices() if v == (0, 0) or rng.random() < 0.7])
        if symid.check(code, radius, network).identifying:
            assert symid.check(code, radius, margin=1).margin >= symid.check(code, radius, network).margin
            lifted += network.shortest_period <= 2 * radius
    assert lifted > 10


def test_the_bounds_for_the_grid():
    assert [str(bounds.in_grid(r).density) for r in range(5)] == ["1", "7/20", "6/35", "3/28", "1/12"]
    assert [str(bounds.quoted_upper(r)) for r in range(1, 6)] == ["7/20", "1/5", "3/20", "1/10", "5/58"]


def test_the_bounds_for_a_margin():
    assert [str(bounds.in_grid(2, margin).density) for margin in range(1, 6)] == [
        "6/35",
        "1/5",
        "7/20",
        "2/5",
        "11/20",
    ]
    for radius in range(1, 5):  # The largest margin is that of the code that is every vertex.
        largest = symid.check(Code([(1, 0), (0, 1)]), radius).margin
        assert bounds.in_grid(radius, largest).density == 1


def test_counting_takes_over_where_balls_are_large():
    counted = bound(Network.torus(8, 8), 7)  # Each ball lacks one vertex.
    assert counted.density == Fraction(63, 64) and counted.source.startswith("counting")
