"""`errata`."""

import json
import shutil
import subprocess

import pytest

from symid import ProofError, errata
from symid.proving.ledger import printed_tree


def test_errata_lists_each_false_claim_each_slip_and_each_missing_hypothesis():
    found = json.loads(errata("json"))
    ids = ["covering-radius", "corollary-1", "corollary-2", "remark-4-formula", "lemma-4.12", "figure-11"]
    assert [item["id"] for item in found["errata"]] == ids
    assert {"theorem-4.3", "theorem-4.8", "lemma-4.6", "lemma-4.9", "example-4.5"} <= {
        s["id"] for s in found["slips"]
    }
    needy = [slip["id"] for slip in found["slips"] if slip["needs_hypothesis"]]
    assert needy == ["lemma-2.3", "kronecker-products", "lemma-3.4"]


def test_nothing_is_printed_unchecked(monkeypatch):
    monkeypatch.setattr(printed_tree, "PRINTED_TREE", printed_tree.CORRECTED_TREE)
    with pytest.raises(ProofError, match="figure-11"):
        errata()


def test_the_latex_is_plain_ascii_and_compiles(tmp_path):
    source = errata("latex")
    assert source.isascii() and "arXiv:1412.5830" in source
    if not shutil.which("pdflatex"):
        pytest.skip("compiling needs pdflatex")
    (tmp_path / "errata.tex").write_text(source)
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "errata.tex"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
