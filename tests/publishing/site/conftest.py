import os
import subprocess
import sys
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[3] / "docs"


@pytest.fixture(scope="session")
def build():
    """``sphinx-build -W``, with no program on the PATH, so neither Coq nor a system Graphviz."""

    def run(source, output, *options):
        command = [sys.executable, "-m", "sphinx", "-W", "-q", *options, source, output]
        return subprocess.run(command, capture_output=True, text=True, env={**os.environ, "PATH": ""})

    return run


@pytest.fixture(scope="session")
def site(build, tmp_path_factory):
    output = tmp_path_factory.mktemp("site")
    done = build(DOCS, output, "-j2")
    assert done.returncode == 0, done.stderr
    return output
