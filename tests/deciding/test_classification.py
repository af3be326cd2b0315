import json
import pickle
from collections import Counter

import pytest

from symid import Code, InputError, check, classify, least_radius, radii
from symid.cli import main
from symid.proving.ledger.claims import BY_ID


def test_every_small_lattice_is_classified_as_the_tables_decide_it(plain, checker):
    cited, exact = set(), Counter()
    for periods in plain.lattices(12):
        code = Code(periods)
        found, n = classify(code), abs(plain.det(periods))
        good = radii(code, n + 2)  # By tables, with no theorem.
        assert (found.index, found.ever_identifies) == (n, bool(good)), periods
        says = dict(found.consequences)
        if good:
            low, high = found.least_radius_between
            assert low <= good[0] <= high and high in good, periods
            assert found.least_radius in (None, good[0])
        if "lattice-even-threshold" in says:
            assert good == list(range(found.least_radius, n + 3))
        if "lattice-small-radii" in says:
            assert good[0] >= n // 2
        if "lattice-half-radius" in says:
            assert (n // 2 in good) == says["lattice-half-radius"].endswith("identifies")
        if "lattice-large-radii" in says:
            assert good[-4:] == list(range(n - 1, n + 3))
        if "lattice-modulo-3" in says:
            assert [r for r in good if r >= n - 1 or r % 3 == 1] == [n - 1, n, n + 2]
        cited.update(found.claims)
        exact[found.ever_identifies, found.least_radius is not None] += 1
    assert len(exact) == 3 and len(cited) == 6
    assert {checker.status(BY_ID[claim]) for claim in cited} == {"proved"}


def test_the_papers_codes_get_their_known_least_radius(rng):
    for _ in range(200):
        t, d = (rng.randint(1, rng.choice([5, 10**1000 - 1])) for _ in range(2))
        assert classify(Code.family(t, d)).least_radius == least_radius(t, d)


def test_words_may_form_a_lattice_or_a_translate_of_one():
    expected = classify(Code([(5, 0), (2, 1)])).to_json()
    for x in (0, 1):
        assert classify(Code([(5, 0), (0, 5)], [(x + 2 * k, k) for k in range(5)])).to_json() == expected


def test_what_is_no_lattice_is_refused():
    with pytest.raises(InputError, match="not a lattice: it is 2 cosets"):
        classify(Code([(5, 0), (0, 5)], [(0, 0), (1, 0)]))
    with pytest.raises(InputError, match="must be a Code"):
        classify([(5, 0), (2, 1)])


def test_a_classification_has_no_truth_value_and_can_be_pickled():
    found = classify(Code.family(3, 3))
    assert pickle.loads(pickle.dumps(found)) == found
    with pytest.raises(TypeError, match="ever_identifies"):
        bool(found)


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (["--t", "3", "--d", "2"], 0, "its least radius is 14"),
        (["--periods", "10,0 2,1"], 0, "from 5 to 9; no theorem says which"),
        (["--t", "3", "--d", "3"], 1, "identifies at no radius"),
        (["--periods", "5,0 0,5", "--words", "0,0 1,0"], 2, "not a lattice"),
    ],
)
def test_the_command(capsys, arguments, status, text):
    assert main(["classify", *arguments]) == status
    assert text in "".join(capsys.readouterr())


def test_the_command_writes_json(capsys):
    assert main(["classify", "--t", "3", "--d", "2", "--json"]) == 0
    expected = {"format": 1, "index": 34, "diagonal_gcds": [2, 2], "shortest_period": 8, "least_radius": 14}
    assert json.loads(capsys.readouterr().out).items() >= {**expected, "ever_identifies": True}.items()


def test_check_agrees_with_the_theorems_on_large_lattices(rng, plain):
    cases = Counter()
    for _ in range(150):
        code = Code(plain.random_periods(rng, 10**40))
        found = classify(code)
        low, high = found.least_radius_between or (found.index, None)
        assert not any(check(code, r).identifying for r in (low - 1, low - 2, rng.randrange(low)))
        assert check(code, high or low).identifying == found.ever_identifies
        cases[found.diagonal_gcds] += 1
    assert min(cases[gcds] for gcds in ((1, 1), (2, 2), (1, 3), (3, 1))) >= 3
