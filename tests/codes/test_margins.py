import json
import pickle
from collections import Counter
from itertools import combinations

import pytest

from symid import Code, InputError, LimitError, Network, Verdict, check, counterexample, limits, recheck
from symid.codes import margins

RING = Network.circulant(13, 1, 5)
TORUS = Network.torus(12, 12)
STRIPES = Code([(3, 0), (0, 3)], [(0, 0), (1, 0), (1, 1), (2, 1), (0, 2)])


def least(sets, pairs):
    return min([*map(len, sets), *(len(first ^ second) for first, second in pairs)])


def dense_case(rng, plain, size=4):
    periods, _, modulo = plain.random_case(rng, size)
    count = 1 + int(abs(plain.det(periods)) * rng.choice([0.3, 0.7, 2]))
    return periods, [(rng.randint(-9, 9), rng.randint(-9, 9)) for _ in range(count)], modulo


def test_in_the_grid_the_margin_is_that_of_brute_force(rng, plain):
    found = Counter()
    for _ in range(80):
        (periods, words, _), r = dense_case(rng, plain), rng.randint(0, 4)
        domain = [p for _, p in plain.graph(periods).nodes(data="point")]
        pairs = [(v, w) for v in domain for w in plain.ball(v, 2 * r) if v != w]
        seen = {v: plain.seen_in_grid(periods, words, r, v) for v in {*domain, *(w for _, w in pairs)}}
        verdict = check(Code(periods, words), r, margin=3)
        assert verdict.margin == least([seen[v] for v in domain], [(seen[v], seen[w]) for v, w in pairs])
        assert verdict.meets_margin == (verdict.margin >= 3)
        first, *second = (plain.seen_in_grid(periods, words, r, v) for v in verdict.weakest.vertices)
        assert set(verdict.weakest.monitors) == first.symmetric_difference(*second or [()])
        assert_rechecked(verdict)
        found[min(verdict.margin, 4)] += 1
    assert len(found) == 5


def test_in_a_network_the_margin_is_that_of_brute_force(rng, plain):
    found = Counter()
    for _ in range(150):
        periods, words, modulo = dense_case(rng, plain, 3)
        network = Network(modulo)
        r = rng.randint(0, network.diameter)
        seen = plain.seen_in_network(periods, words, r, modulo)
        verdict = check(Code(periods, words), r, network, 2)
        assert verdict.margin == least(list(seen.values()), combinations(seen.values(), 2))
        first, *second = (seen[plain.coset(modulo, v)] for v in verdict.weakest.vertices)
        monitors = {plain.coset(modulo, monitor) for monitor in verdict.weakest.monitors}
        assert monitors == first.symmetric_difference(*second or [()])
        assert_rechecked(verdict)
        found[min(verdict.margin, 4)] += 1
    assert len(found) == 5


def assert_rechecked(verdict):
    """The true margin is confirmed, with its witness and without, and the two beside it are refuted."""
    outcome = recheck(verdict)
    assert (outcome.right, outcome.unchecked) == (True, ()), outcome.reason
    bare = {**json.loads(verdict.to_json()), "weakest": None, "meets_margin": None}
    for margin in range(max(0, verdict.margin - 1), verdict.margin + 2):
        assert recheck({**bare, "margin": margin}).right == (margin == verdict.margin)


@pytest.mark.parametrize("network", [Network.torus(40, 20), Network.torus(80, 10), None])
def test_no_step_is_ruled_out_that_has_a_closer_pair(rng, monkeypatch, network):
    code, r = Code([(40, 0), (0, 10)], {(rng.randrange(40), rng.randrange(10)) for _ in range(300)}), 11
    tried, measure = [], margins.Sight._try
    monkeypatch.setattr(margins.Sight, "_try", lambda *given: tried.append(given[1]) or measure(*given))
    verdict = check(code, r, network, 2)
    assert verdict.margin > 1 and len(tried) < 200
    outcome = recheck(verdict)
    assert (outcome.right, outcome.unchecked) == (True, ())


@pytest.mark.parametrize("w", [(13, 12), (14, 11), (9, 17)])
@pytest.mark.parametrize("network", [None, Network.torus(24, 24), Network.torus(24, 48)])
def test_the_weakest_pair_may_be_far_apart(network, w):
    """Every vertex is a monitor, except that just one is left to tell v from w."""
    v, r, torus = (8, 12), 6, Network.torus(24, 24)
    words = [p for p in torus.vertices() if (torus.distance(v, p) <= r) == (torus.distance(w, p) <= r)]
    verdict = check(Code(torus.periods, [*words, (2, 12)]), r, network, 2)
    assert verdict.margin == 1 and {(x % 24, y % 24) for x, y in verdict.weakest.vertices} == {v, w}


def test_the_text_says_what_the_margin_buys():
    one = str(check(Code.family(1, 1), 2, margin=2))
    assert one.startswith("No: the code with t = 1, d = 1 is 2-identifying in the grid, but its margin is 1,")
    assert "a single dead monitor or wrong reading can lead to a wrong answer" in one
    everything = check(Code.from_labels(RING, range(13)), 1, RING, margin=3)
    assert str(everything).partition("\n")[0].endswith(f"with margin {everything.margin}.")
    assert everything.margin == 5
    assert "with 4 monitors known to be dead" in str(everything)
    assert "notices 4 wrong readings, or corrects 2." in str(everything)
    assert "can tell a fault at node 0 from no fault" in str(everything)
    assert json.loads(everything.to_json())["weakest"]["labels"]["vertices"] == [0]


def test_a_margin_that_was_not_asked_for_is_computed_late_and_only_if_cheap(monkeypatch):
    verdict = check(STRIPES, 2, TORUS)
    assert verdict._margin is None and verdict.meets_margin and verdict.required_margin is None
    assert verdict.margin == check(STRIPES, 2, TORUS, 1).margin > 1
    monkeypatch.setattr(limits, "MARGIN_STEPS_UNASKED", 6_000)
    costly = check(STRIPES, 2, TORUS)
    assert (costly.margin, costly.weakest, costly.meets_margin) == (None, None, True)
    assert "--margin asks for it" in str(costly) and recheck(costly).right
    assert check(STRIPES, 2, TORUS, 2).margin == verdict.margin


def test_past_the_limits_only_a_margin_of_one_is_decided():
    code = Code.family(10**50, 1)
    assert (check(code).margin, check(code, margin=1).meets_margin) == (None, True)
    assert check(code, 10**60, margin=2).margin == counterexample(3, 3).margin == 0
    with pytest.raises(LimitError, match="is identifying, but for the margin, the index"):
        check(code, margin=2)
    with pytest.raises(LimitError, match="for the margin, the radius"):
        check(STRIPES, 10**30, margin=2)


@pytest.mark.parametrize("margin", [0, -1, 1.5, "2", True])
def test_a_margin_is_a_whole_number_from_one(margin):
    with pytest.raises(InputError, match="the margin must be"):
        check(STRIPES, 2, margin=margin)


def test_a_saved_margin_comes_back():
    verdict = check(STRIPES, 2, TORUS, 9)
    for again in (Verdict.from_json(verdict.to_json()), pickle.loads(pickle.dumps(verdict))):
        assert (again, again.to_json()) == (verdict, verdict.to_json())
    assert "falls short of margin 9" in recheck(verdict).reason
    older = {k: v for k, v in json.loads(verdict.to_json()).items() if "margin" not in k and k != "weakest"}
    opened = Verdict.from_json(older)
    assert (opened.margin, opened.meets_margin, recheck(older).right) == (None, True, True)


@pytest.mark.parametrize("network", [None, TORUS])
def test_a_doctored_margin_is_caught(network):
    code = Code([(3, 0), (0, 3)], [*STRIPES.words, (2, 2)])
    record = json.loads(check(code, 2, network, 9).to_json())
    margin, (vertices, monitors, *_) = record["margin"], record["weakest"].values()
    v, w = (0, 0), (5, 5)
    other = sorted(code.seen_from(v, 2, network) ^ code.seen_from(w, 2, network))
    forgeries = [
        {"meets_margin": True},
        {"required_margin": margin},
        {"margin": margin + 1},
        {"margin": 0},
        {"margin": margin - 1, "weakest": {"vertices": vertices, "monitors": monitors[1:]}},
        {"weakest": {"vertices": vertices, "monitors": [monitors[1], *monitors[1:]]}},
        {"weakest": {"vertices": vertices, "monitors": [[0, 9], *monitors[1:]]}},
        {"weakest": {"vertices": [vertices[0]] * 2, "monitors": monitors}},
        {"margin": len(other), "meets_margin": True, "weakest": {"vertices": [v, w], "monitors": other}},
    ]
    assert recheck(record).right
    assert [forgery for forgery in forgeries if recheck({**record, **forgery}).right] == []
    for damage in ({"margin": "2"}, {"margin": None}, {"required_margin": 0}, {"weakest": {"vertices": []}}):
        with pytest.raises(InputError):
            recheck({**record, **damage})


def test_a_margin_that_is_too_costly_to_recheck_is_never_called_confirmed(monkeypatch):
    monkeypatch.setattr(limits, "RECHECK_MARGIN_WORK", 10)
    for required in (None, 9):
        assert recheck(check(STRIPES, 2, TORUS, required)).unchecked == ("margin",)
    with pytest.raises(LimitError, match="neither confirmed nor refuted"):
        recheck(check(STRIPES, 2, TORUS, 2))
