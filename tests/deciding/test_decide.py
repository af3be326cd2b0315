from collections import Counter
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from symid import Code, InputError, LimitError, Network, check, limits, radii, recheck
from symid.codes import tables
from symid.deciding import decide, hashing


@pytest.fixture(params=["as shipped", "hashes collide", "tiny blocks"])
def variant(request, monkeypatch):
    if request.param == "hashes collide":
        monkeypatch.setattr(hashing, "scramble", lambda values: np.zeros(values.shape, dtype=np.uint64))
    if request.param == "tiny blocks":
        for module in (tables, hashing):
            monkeypatch.setattr(module, "BLOCK", 7)


def test_grid_agrees_with_brute_force(rng, plain, variant):
    outcomes = Counter()
    for _ in range(200):
        periods, words, _ = plain.random_case(rng)
        r = rng.randint(0, 5)
        verdict = check(Code(periods, words), r)
        assert verdict.identifying == plain.identifies_in_grid(periods, words, r), (periods, words, r)
        outcomes[verdict.witness and verdict.witness.kind] += 1
        if verdict.witness:
            seen = [plain.seen_in_grid(periods, words, r, v) for v in set(verdict.witness.vertices)]
            assert seen == ([seen[0]] * 2 if verdict.witness.kind == "twins" else [frozenset()])
    assert min(outcomes[kind] for kind in (None, "twins", "uncovered")) >= 20


def test_networks_agree_with_breadth_first_search(rng, plain, variant):
    outcomes = Counter()
    for _ in range(250):
        periods, words, modulo = plain.random_case(rng, 3)
        r = rng.randint(0, 4)
        code, network = Code(periods, words), Network(modulo)
        verdict = check(code, r, network)
        seen = plain.seen_in_network(periods, words, r, modulo)
        expected = all(seen.values()) and len(set(seen.values())) == len(seen)
        assert verdict.identifying == expected, (periods, words, modulo, r)
        outcomes[verdict.witness and verdict.witness.kind] += 1
        if verdict.witness:
            sets = [seen[v] for v in {plain.coset(modulo, v) for v in verdict.witness.vertices}]
            assert sets == ([sets[0]] * 2 if verdict.witness.kind == "twins" else [frozenset()])
        assert {plain.coset(modulo, c) for c in code.seen_from((1, 2), r, network)} == seen[
            plain.coset(modulo, (1, 2))
        ]
    assert min(outcomes[kind] for kind in (None, "twins", "uncovered")) >= 15


def test_large_networks_are_decided_in_the_grid_with_the_same_answer(rng, plain, monkeypatch):
    cases = []
    for _ in range(300):
        periods, words, modulo = plain.random_case(rng)
        cases.append((Code(periods, words), rng.randint(1, 3), Network(modulo)))
    searched = [check(*case).identifying for case in cases]
    monkeypatch.setattr(decide, "_ALWAYS_SEARCHED", 0)
    assert sum(not decide._to_search(network.graph, r) for _, r, network in cases) > 20
    verdicts = [check(*case) for case in cases]
    assert [verdict.identifying for verdict in verdicts] == searched
    assert all(recheck(verdict).right for verdict in verdicts if verdict.witness)


def test_facts_agree_with_brute_force(rng, plain):
    for _ in range(150):
        periods, words, modulo = plain.random_case(rng, 3)
        code, network, graph = Code(periods, words), Network(modulo), plain.graph(periods)
        cosets = {plain.coset(periods, w) for w in words}
        e = max(nx.multi_source_dijkstra_path_length(graph, cosets).values())
        assert (code.covering_radius, code.density) == (e, Fraction(len(cosets), len(graph)))
        in_grid = [plain.seen_in_grid(periods, words, e, p) for _, p in graph.nodes(data="point")]
        assert code.is_perfect() == all(len(seen) == 1 for seen in in_grid)
        in_network = plain.seen_in_network(periods, words, e, modulo).values()
        assert code.is_perfect(network) == all(len(seen) == 1 for seen in in_network)
        assert len(set(code.codewords(network))) == len(set().union(*in_network))
        assert code.seen_from((3, -1), 4) == plain.seen_in_grid(periods, words, 4, (3, -1))
        assert code.shortest_period == min(
            abs(x) + abs(y)
            for x, y in plain.ball((0, 0), 6)
            if (x or y) and all(plain.coset(periods, (a + x, b + y)) in cosets for a, b in words)
        )


@pytest.mark.parametrize(
    ("t", "d", "covering", "least", "gaps"),
    [
        (1, 1, 1, 2, []),
        (1, 2, 3, 4, []),
        (1, 3, 3, 8, [10]),
        (1, 5, 5, 18, [20, 21, 22, 27]),
        (1, 8, 9, 37, []),
        (2, 1, 2, 6, [7]),
        (2, 3, 4, 14, [15, 18, 20]),
        (2, 4, 6, None, []),
        (2, 7, 8, 42, [43, 45, 46, 47, 48, 50, 52, 54, 57, 59, 61, 63, 70]),
        (3, 1, 3, 12, [13, 14, 17]),
        (3, 3, 5, None, []),
        (3, 6, 9, None, []),
        (5, 1, 5, 30, [31, 32, 33, 34, 37, 38, 39, 43, 44, 49]),
        (6, 2, 8, 44, []),
    ],
)
def test_the_papers_codes_at_every_radius(t, d, covering, least, gaps):
    code, n = Code.family(t, d), t * t + (t + d) ** 2
    assert code.covering_radius == covering
    assert radii(code, n) == [r for r in range(least or n + 1, n + 1) if r not in gaps]


@pytest.mark.parametrize(
    ("periods", "xs", "r", "density", "in_quotient"),
    [
        ([(20, 0), (-6, 1)], [0, 2, 8, 9, 11, 12, 18], 1, "7/20", True),
        ([(29, 0), (12, 1)], [0, 6, 10, 14, 20], 2, "5/29", False),
        ([(7, 0), (2, 1)], [0], 3, "1/7", False),
    ],
)
def test_known_codes_outside_the_family(periods, xs, r, density, in_quotient):
    code = Code(periods, [(x, 0) for x in xs])
    assert (str(code.density), check(code, r).identifying) == (density, True)
    assert check(code, r, Network(periods)).identifying == in_quotient


@pytest.mark.parametrize("modulo", [[(2, 4), (-4, 2)], [(4, 3), (-3, 4)]])
def test_corollary_1_fails_as_printed(modulo):
    network = Network(modulo)
    verdict = check(Code.family(1, 1), 2, network)
    assert network.shortest_period > 5
    assert not verdict.identifying
    assert "wraps around" in verdict.reason


def test_radii_in_a_network_agree_with_check(rng, plain):
    for _ in range(40):
        periods, words, modulo = plain.random_case(rng, 3)
        code, network = Code(periods, words), Network(modulo)
        assert radii(code, 12, network) == [r for r in range(13) if check(code, r, network).identifying]
    assert radii(Code.family(1, 1), 10**100, Network.torus(5, 5)) == radii(
        Code.family(1, 1), 9, Network.torus(5, 5)
    )
    assert radii(Code([(1, 0), (0, 1)]), 3, Network.torus(1, 1)) == [0, 1, 2, 3]


def test_huge_numbers_do_not_overflow():
    big = 10**200
    skewed = Code([(3, 4), (-4 + 3 * big, 3 + 4 * big)], [(25 * big, -25 * big)])
    assert skewed == Code.family(3, 1)
    assert check(skewed, 12).identifying
    assert check(skewed, 12, Network.torus(25 * big, 25 * big)).identifying
    assert not check(skewed, big, Network.torus(25, 25)).identifying
    for r in (2**31, 2**63, 2**64 + 1, big):
        verdict = check(Code.family(3, 3), r)
        assert (verdict.witness.kind, recheck(verdict).right) == ("twins", True)


def test_twins_of_a_large_lattice_are_confirmed():
    code = Code.family(200, 1)
    assert check(code).identifying
    assert recheck(check(code, 200 * 201 - 1)).reason.endswith("by a count of lattice points")


def test_a_period_of_the_code_need_not_be_in_the_given_lattice():
    code = Code([(4, 0), (0, 1)], [(0, 0), (2, 0), (6, 5)])
    assert code.density == Fraction(1, 2)
    assert check(code, 1, Network.torus(6, 3)).network.order == 18


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Code([(1, 2), (2, 4)]), InputError, "linearly dependent"),
        (lambda: Code([(1, 0), (0, 1)], []), InputError, "at least one word"),
        (lambda: Code.family(0, 1), InputError, "t must be at least 1"),
        (lambda: Code.family(10**1000, 1), LimitError, "1,000 digits"),
        (lambda: check(Code([(1, 0), (0, 1)])), InputError, "give a radius"),
        (lambda: check(Code.family(1, 1), -1), InputError, "at least 0"),
        (lambda: check([(1, 0), (0, 1)], 1), InputError, "must be a Code"),
        (lambda: check(Code.family(1, 1), 2, (5, 5)), InputError, "must be a Network"),
        (
            lambda: check(Code.family(1, 1), 2, Network.torus(5, 6)),
            InputError,
            r"\(0, 6\) is not .* fits is 5x5",
        ),
        (lambda: check(Code([(10**6, 0), (0, 10**6)], [(0, 0), (1, 0)]), 1), LimitError, "index"),
        (lambda: check(Code.family(1, 1), 2, Network.torus(5, 10**9)), LimitError, "vertices"),
        (lambda: radii(Code.family(1, 1), 10**9), LimitError, "radii"),
        (lambda: bool(check(Code.family(1, 1))), TypeError, "identifying"),
    ],
)
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_too_much_work_in_a_network_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "NETWORK_WORK", 100)
    with pytest.raises(LimitError, match="rim"):
        check(Code.family(1, 1), 2, Network.torus(25, 25))
