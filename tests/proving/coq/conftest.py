import os
import shutil

import pytest


@pytest.fixture(scope="session")
def coq():
    """Skips a test where Coq is not installed, unless SYMID_REQUIRE_COQ is set."""
    if not shutil.which("coqc"):
        (pytest.fail if os.environ.get("SYMID_REQUIRE_COQ") else pytest.skip)("coqc is not installed")
