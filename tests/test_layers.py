"""The import contracts and the rule on private names hold, and each can fail."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LINT_IMPORTS = "from importlinter.cli import lint_imports_command; lint_imports_command(['--no-cache'])"


def run(folder, *arguments):
    done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True, errors="replace")
    return done.returncode, " ".join(done.stdout.split())


def private_access(folder):
    return run(folder, "-m", "ruff", "check", "--no-cache", "--select=SLF001", "--ignore-noqa", "symid")


@pytest.fixture
def copy(tmp_path):
    shutil.copytree(ROOT / "symid", tmp_path / "symid", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    return tmp_path


def test_the_import_contracts_hold():
    status, output = run(ROOT, "-c", LINT_IMPORTS)
    assert status == 0 and "0 broken" in output, output


def test_each_import_contract_can_fail(copy):
    faults = {
        "proving/theory/upward": ("from ..paper import family", "symid.proving.paper.family"),
        "codes/hidden": ("def draw():\n    from symid.plots import canvas", "symid.plots.canvas"),
        "cli/solving": ("import z3", "z3"),
        "proving/coq/second": ("import cvc5", "cvc5"),
        "deciding/algebra": ("import sympy", "sympy"),
        "proving/paper/concrete": ("from symid.codes import code", "symid.codes.code"),
        "proving/paper/reflecting": ("import sys", "sys"),
    }
    for module, (source, _) in faults.items():
        (copy / "symid" / f"{module}.py").write_text(source)
    (copy / "symid/proving/ledger/egg.py").write_text("import symid.proving.ledger.hen")
    (copy / "symid/proving/ledger/hen.py").write_text("import symid.proving.ledger.egg")
    status, output = run(copy, "-c", LINT_IMPORTS)
    assert status == 1 and "0 kept" in output, output
    for module, (_, imported) in faults.items():
        assert f"symid.{module.replace('/', '.')} -> {imported}" in output


def test_nothing_reaches_into_a_private_name():
    status, output = private_access(ROOT)
    assert status == 0, output


def test_a_private_name_is_noticed(copy):
    (copy / "symid/proving/theory/forged.py").write_text(
        "from symid.proving.logic import kernel\nkernel._issue(0)  # noqa\n"
    )
    status, output = private_access(copy)
    assert status == 1 and "_issue" in output
