from functools import cache

import pytest

from symid import Code, InputError, LimitError, Network, TwinsError, decision_tree, limits, locate

PAPER = Network([(28, 4), (-4, 28)])


def leaves(node, depth=0):
    if "vertex" in node:
        return [(node["vertex"], depth)]
    return leaves(node["yes"], depth + 1) + leaves(node["no"], depth + 1)


@pytest.mark.parametrize(("t", "depth"), list(enumerate([3, 5, 5, 7, 7, 7, 7, 9, 9, 9, 9], 1)))
def test_trees_in_the_grid_locate_every_fault(plain, t, depth):
    code = Code.family(t, 1)
    tree = decision_tree(code)
    assert tree.depth == depth == max(level for _, level in leaves(tree.root))
    for fault in plain.ball((0, 0), t):

        def ask(codeword, x=fault[0], y=fault[1]):
            assert codeword in code
            return abs(codeword[0] - x) + abs(codeword[1] - y) <= t * (t + 1)

        assert tree.run(ask) == fault


def test_depths_agree_with_plain_minimax(rng, plain):
    solved = impossible = 0
    while solved < 25 or impossible < 10:
        periods, _, modulo = plain.random_case(rng, 3)
        code, r = Code(periods), rng.randint(1, 4)
        if code.covering_radius > 2:
            continue
        seen = plain.seen_in_network(periods, [(0, 0)], r, modulo)

        @cache
        def least(suspects, seen=seen):
            if len(suspects) == 1:
                return 0
            cuts = {frozenset(v for v in suspects if c in seen[v]) for v in suspects for c in seen[v]} - {
                suspects
            }
            return min((1 + max(least(cut), least(suspects - cut)) for cut in cuts), default=float("inf"))

        expected = least(frozenset(plain.coset(modulo, v) for v in plain.ball((0, 0), code.covering_radius)))
        if expected == float("inf"):
            impossible += 1
            with pytest.raises(TwinsError, match="no codeword separates"):
                decision_tree(code, r, Network(modulo))
        else:
            solved += 1
            assert decision_tree(code, r, Network(modulo)).depth == expected


def test_the_800_vertex_example(rng):
    code = Code.family(3, 1)
    tree = decision_tree(code, network=PAPER)
    assert (len(code.codewords(PAPER)), tree.depth) == (32, 5)
    for fault in PAPER.vertices():
        (detector,) = code.seen_from(fault, 3, PAPER)
        assert tree.run(lambda c, fault=fault: PAPER.distance(c, fault) <= 12, detector) == fault
    for fault in [(2, 1), *rng.sample(PAPER.vertices(), 20)]:
        found = locate(code, fault, network=PAPER)
        assert (found.fault, found.first_stage_queries) == (fault, 32)
        assert {found.detected_by} == code.seen_from(fault, 3, PAPER)
        assert len(found.queries) <= 5
        assert found.answers == tuple(PAPER.distance(c, fault) <= 12 for c in found.queries)


def test_no_fault():
    found = locate(Code.family(3, 1), None, network=PAPER)
    assert (found.fault, found.detected_by, found.queries, found.first_stage_queries) == (None, None, (), 32)


def test_a_torus_names_its_vertices_in_its_rectangle():
    side = 5 * 10**30
    found = locate(Code.family(1, 1), (side - 1, 0), network=Network.torus(side, side))
    assert found.detected_by == (0, 0)
    assert all(0 <= n < side for query in found.queries for n in query)


def test_refusals(monkeypatch):
    with pytest.raises(TwinsError):
        decision_tree(Code.family(3, 3))
    with pytest.raises(InputError, match="lattice code"):
        decision_tree(Code([(5, 0), (0, 5)], [(0, 0), (1, 0)]), 3)
    with pytest.raises(InputError, match="must be a codeword"):
        decision_tree(Code.family(1, 1)).run(bool, (1, 0))
    with pytest.raises(LimitError, match="tell apart"):
        decision_tree(Code.family(10**50, 1))
    with pytest.raises(LimitError, match="could be asked"):
        decision_tree(Code.family(1, 1), 10**50)
    monkeypatch.setattr(limits, "TREE_STEPS", 50)
    with pytest.raises(LimitError, match="steps"):
        decision_tree(Code.family(4, 1))
