import pytest

from symid.publishing.run import checked


@pytest.fixture(scope="session")
def run():
    return checked(coq=False)
