from contextlib import closing

import pytest


@pytest.fixture(scope="session")
def solver():
    from symid.logic.solver import Solver

    with closing(Solver()) as process:
        yield process


@pytest.fixture(scope="session")
def checker(solver):
    from symid.verification.symbolic import Checker

    return Checker(solver)
