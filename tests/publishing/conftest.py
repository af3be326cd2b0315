import pytest

from symid.publishing.review import reviewed


@pytest.fixture(scope="session")
def run():
    return reviewed(coq=False)
