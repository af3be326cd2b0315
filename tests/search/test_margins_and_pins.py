"""Searches for a margin, and with excluded and included nodes."""

import json
import shlex
from fractions import Fraction

import pytest

import symid
from symid import Network, cli


def find(*arguments, **options):
    return symid.find(*arguments, workers=1, numba=False, **options)


def command(capsys, text):
    status = cli.main([*shlex.split(text), "--workers", "1"])
    return status, "".join(capsys.readouterr())


def test_a_random_small_task_gets_its_optimum_or_what_cannot_be_served(rng, plain, brute):
    kinds = set()
    for periods in rng.sample(plain.lattices(13)[30:], 50):
        network, radius, margin = Network(periods), rng.choice([1, 1, 2]), rng.choice([1, 1, 2, 3])
        truth = brute(network, radius)
        pinned, cut = rng.sample(list(truth.balls), rng.randint(0, 4)), rng.randint(0, 2)
        exclude, include = pinned[:cut], pinned[cut:]
        found = find(radius, network, steps=10**6, margin=margin, exclude=exclude, include=include)
        assert found.size == found.lower_bound == truth.fewest(margin, exclude, include), found.command
        if found.meets_margin:
            assert found.optimal and truth.margin(found.monitors) == found.margin >= margin
            assert set(include) <= set(found.monitors) and not set(exclude) & set(found.monitors)
        else:
            first, second = [*(truth.balls[network.label(v)] for v in found.weakest.vertices), set()][:2]
            assert len((first ^ second) - set(exclude)) < margin and str(found).startswith("No code")
        assert symid.recheck(found.to_json())
        assert symid.Finding.from_json(found.to_json()) == found
        kinds.add((found.meets_margin, margin > 1, bool(pinned)))
    assert len(kinds) >= 7


@pytest.mark.parametrize(
    ("side", "radius", "margin", "size"),
    [(16, 2, 2, 64), (16, 2, 3, 96), pytest.param(24, 3, 2, 96, marks=pytest.mark.slow)],
)
def test_a_torus_gets_the_smallest_code_known(brute, side, radius, margin, size):
    found = find(radius, Network.torus(side, side), margin=margin, steps=7000)
    assert found.lower_bound <= found.size <= size
    assert brute(found.network, radius).margin(found.monitors) >= margin


def test_a_code_for_the_grid(brute):
    found = find(2, margin=2, steps=1)
    side = 2 * found.code.cosets.lattice.index
    torus = Network.torus(side, side) if side > 8 else Network.torus(16, 16)
    assert found.code.density == Fraction(1, 4) and "upper bound" not in str(found)
    assert brute(torus, 2).margin(found.code.codewords(torus)) == found.margin == 2


@pytest.mark.parametrize(
    ("network", "radius", "options"),
    [
        (Network.torus(19, 17), 1, {"steps": 3000}),
        (Network.circulant(211, 1, 15), 2, {"steps": 0}),
        (Network.torus(21, 20), 13, {"steps": 0}),
        (Network.torus(12, 12), 2, {"steps": 1, "periods": [(6, 0), (0, 12)]}),
    ],
)
def test_larger_networks_keep_the_pins_and_the_margin(brute, network, radius, options):
    truth = brute(network, radius)
    pinned = list(truth.balls)[3:40:9]
    found = find(radius, network, margin=2, exclude=pinned[:3], include=pinned[3:], **options)
    assert truth.margin(found.monitors) >= 2 and found.size < 0.9 * network.order
    assert set(found.monitors) & set(pinned) == set(pinned[3:])


def test_a_periodic_code_is_moved_off_the_excluded_nodes():
    found = find(1, Network.torus(20, 20), exclude=[(0, 1), (7, 7)], steps=1)
    assert (found.size, found.optimal) == (140, True)


@pytest.mark.parametrize("symmetry", ["half-turn", "quarter-turn", "glide"])
def test_the_first_code_has_an_imposed_symmetry(symmetry):
    code = find(3, margin=2, symmetry=symmetry, steps=0).code
    a, b, c, d = {"half-turn": (-1, 0, 0, -1), "quarter-turn": (0, -1, 1, 0), "glide": (1, 0, 0, -1)}[
        symmetry
    ]
    words = code.codewords(Network.torus(8, 8))
    shift = 4 * (symmetry == "glide")
    assert code.density < 1 and all((a * x + b * y + shift, c * x + d * y) in code for x, y in words)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("-r 1 --circulant 13,1,5 --exclude '0 1 5 8 12'", "no monitor could see node 0"),
        (
            "-r 1 --circulant 13,1,5 --exclude '0 1 5 12' --margin 2",
            "only 1 monitor could see node 0, at node 8",
        ),
        ("-r 1 --circulant 13,1,2 --exclude '11 3'", "could tell node 0 and node 1 apart"),
        ("-r 1 --margin 6", "only 5 monitors could see (0, 0)"),
        ("-r 2 --torus 999x1000 --margin 11", "only 10 monitors could tell"),
        ("-r 1 --circulant 5,1,2 --margin 2", "have the same ball"),
        ("-r 1 --circulant 3,1,1 --exclude '0 1 2'", "every vertex is excluded"),
        ("-r 1 --torus 8x8 --periods '4,0 0,4' --exclude 0,0 --include 4,4", "no code with these periods"),
    ],
)
def test_an_impossible_task_is_a_no_with_its_reason(capsys, arguments, reason):
    status, said = command(capsys, f"find {arguments}")
    assert status == 1 and reason in said


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--margin 0", "--margin"),
        ("--exclude 1,1", "need a network"),
        ("--torus 8x8 --exclude '1,1 2,2' --include 2,2", "(2, 2) cannot be both"),
    ],
)
def test_bad_options(capsys, arguments, cause):
    status, said = command(capsys, f"find -r 1 {arguments}")
    assert status == 2 and cause in said


def test_the_command_repeats_a_search_whose_nodes_were_in_files(capsys, tmp_path):
    (tmp_path / "out").write_text("node\n3\n17\n")
    (tmp_path / "in").write_text("20 4\n")
    files = f"--exclude-file {tmp_path / 'out'} --include-file {tmp_path / 'in'}"
    status, said = command(capsys, f"find -r 2 --circulant 61,1,11 --margin 2 {files} --steps 1 --json")
    fields, network = json.loads(said), Network.circulant(61, 1, 11)
    assert status == 0 and [network.label(point) for point in fields["excluded"]] == [3, 17]
    assert '--margin 2 --exclude "3 17" --include "4 20"' in fields["command"]
    assert command(capsys, f"{fields['command'].removeprefix('symid ')} --json") == (0, said)


def test_the_command_of_a_product_of_cycles_names_its_points(capsys):
    network = Network.kronecker(5, 7)
    found = find(1, network, exclude=[(1, 2)], include=[(4, 6)], steps=1)
    _, said = command(capsys, f"{found.command.removeprefix('symid ')} --json")
    assert symid.Verdict.from_json(said).code == found.code and (4, 6) in found.monitors


@pytest.mark.parametrize("edit", [{"least_density": 5}, {"command": None}, {"seed": -1}, {"excluded": [1]}])
def test_a_damaged_finding_is_refused(edit):
    fields = json.loads(find(1, Network.torus(4, 4), steps=0).to_json())
    with pytest.raises(symid.InputError):
        symid.Finding.from_json(fields | edit)
