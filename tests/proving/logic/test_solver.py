"""The solver's process: where it finds its modules, what it says when it fails, and what a seed does."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import combinations

import pytest

from symid.errors import NoAnswerError
from symid.proving.logic import worker
from symid.proving.logic.smtlib import exact_script
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import any_of, variable

x = variable("x")


def test_the_process_uses_our_path_and_its_error_is_reported(tmp_path, monkeypatch):
    (tmp_path / "z3.py").write_text("raise ImportError('libz3 is missing')")
    monkeypatch.syspath_prepend(tmp_path)
    with closing(Solver()) as solver, pytest.raises(NoAnswerError, match="ImportError: libz3 is missing"):
        solver.model("(check-sat)")


@pytest.mark.parametrize("name", ["z3", "cvc5"])
def test_a_parse_error_is_reported_and_the_next_problem_is_answered(name):
    with closing(Solver(name)) as solver:
        with pytest.raises(NoAnswerError, match="nonsense"):
            solver.model("(set-logic ALL)\n(assert nonsense)\n(assert false)\n(check-sat)")
        assert solver.model(exact_script([x == x])) is not None


def test_threads_do_not_get_each_others_answers(solver):
    scripts = [exact_script([x == x]), exact_script([x != x])] * 10
    with ThreadPoolExecutor(4) as pool:
        assert [model is None for model in pool.map(solver.model, scripts)] == [False, True] * 10


def test_a_seed_changes_the_work_of_cvc5(monkeypatch):
    import cvc5

    pigeons = [variable(f"p{i}") for i in range(5)]
    housed = [any_of(*(pigeon == hole for hole in range(4))) for pigeon in pigeons]
    script = exact_script([*housed, *(a != b for a, b in combinations(pigeons, 2))])
    made, real = [], cvc5.Solver
    monkeypatch.setattr(cvc5, "Solver", lambda terms: made.append(real(terms)) or made[-1])
    assert [worker.ask_cvc5(script, seed, 30_000)[0] for seed in (0, 0, 1, 2)] == ["unsat"] * 4
    work = [each.getStatistics()["resource::resourceUnitsUsed"]["value"] for each in made]
    assert work[0] == work[1] and len(set(work)) == 3
