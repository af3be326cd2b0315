"""`symid report`, and the files that `symid errata` writes."""

import re
import shutil
import subprocess
from dataclasses import replace

import pytest

import symid
from symid.cli import main
from symid.proving.coq.project import certifiable
from symid.proving.coq.sources import Sources
from symid.proving.ledger.claims import CLAIMS
from symid.publishing import documents, latex, letter
from symid.publishing import review as running
from symid.publishing.documents import Document
from symid.verification.certificate import Certificate, CertifiedClaim

pytestmark = pytest.mark.xdist_group("review")
needs_pdflatex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="it needs pdflatex")


@pytest.fixture
def quick(run, monkeypatch):
    """The commands reuse the session's run."""
    monkeypatch.setattr(running, "run", lambda *_, **__: run.report)
    monkeypatch.setattr(documents, "reviewed", lambda *_: run)


def test_the_report_has_its_parts_in_order_and_every_link_leads_somewhere(run):
    document = Document(run)
    text = document.written("report")
    parts = ["Verdict", "Errata", "Every claim", "What you must trust", "Beyond the paper"]
    assert re.findall(r"(?m)^## (.*?)(?: <a.*)?$", text) == parts
    assert "{{" not in re.sub(r"\$[^$]*\$", "", text) and "{ref}" not in text
    anchors = re.findall(r'<a id="(.*?)">', text)
    assert {claim.id for claim in CLAIMS if claim.origin == "new"} <= set(anchors)
    assert {f"{claim.id}.svg" for claim in CLAIMS if claim.erratum} <= set(document.pictures)
    for address in re.findall(r"]\((\S*?)\)", text):
        assert address.startswith("https:") or address[1:] in anchors or address[9:] in document.pictures


def test_the_verdict_follows_the_run(run):
    claims = [replace(c, status="bounded") if c.id == "theorem-4.8" else c for c in run.report.claims]
    text = Document(replace(run, report=replace(run.report, claims=tuple(claims)))).written("report")
    assert "main theorems hold" not in text and "Theorem 4.8 is bounded" in text


def test_only_what_coq_accepted_is_marked(run):
    assert "Coq was not run" in Document(run).written("trust")
    claims = (
        CertifiedClaim("theorem-4.3", True),
        CertifiedClaim("lemma-4.9", True, ("classic",)),
        CertifiedClaim("theorem-4.8", False),
    )
    text = Document(replace(run, certificate=Certificate(claims, "8.16.1"))).written("report")
    assert re.findall(r"(?m)^\| \**(.*?)\** \|.*✓Coq \|$", text) == ["Theorem 4.3", "Lemma 4.9"]
    assert "Coq 8.16.1 then checked 2 statements" in text and "the excluded middle, in Lemma 4.9." in text
    assert "Coq was not run" not in text


def test_coq_runs_when_it_is_there_and_its_failure_is_never_passed_over(quick, monkeypatch):
    rejected = Certificate((CertifiedClaim("theorem-4.3", False, error="Coq rejects it"),), "8.16.1")
    monkeypatch.setattr(running, "certify", lambda **_: rejected)
    monkeypatch.setattr(shutil, "which", lambda _: None)
    assert running.reviewed(None).certificate is None
    monkeypatch.setattr(shutil, "which", lambda name: name)
    assert running.reviewed(False).certificate is None
    with pytest.raises(symid.ProofError, match="Coq rejects it"):
        running.reviewed(None)


@needs_pdflatex
def test_the_latex_compiles_where_it_is_written_and_nothing_overflows(run, tmp_path):
    # The verdict is longest when Coq has checked everything.
    claims = [CertifiedClaim(id, True) for id in certifiable(Sources())]
    claims[-1] = replace(claims[-1], axioms=("classic",))
    documents.write(
        replace(run, certificate=Certificate(tuple(claims), "8.16.1")), tmp_path / "my 100% notes.tex"
    )
    (tmp_path / "my 100% notes.tex").rename(tmp_path / "notes.tex")
    for _ in range(2):
        command = ["pdflatex", "-halt-on-error", "-draftmode", "notes.tex"]
        done = subprocess.run(command, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:]
    assert not re.findall(r"Overfull.*|.*undefined.*", done.stdout)
    assert "my-100--notes-pictures/figure-11.pdf" in (tmp_path / "notes.log").read_text("latin-1").replace(
        "\n", ""
    )
    assert "{Errata}{2}" in (tmp_path / "notes.toc").read_text()  # So the verdict fits on one page.


@needs_pdflatex
def test_a_pdf_is_a_pdf_and_leaves_nothing_beside_it(quick, tmp_path, monkeypatch):
    monkeypatch.setattr(Document, "written", lambda self, _: self.picture("covering-radius"))
    assert main(["report", "--output", str(tmp_path / "report.PDF")]) == 0
    [written] = tmp_path.iterdir()
    assert written.read_bytes().startswith(b"%PDF") and b"/Subtype /Form" in written.read_bytes()


@needs_pdflatex
def test_a_failure_of_pdflatex_is_named():
    with pytest.raises(symid.NoAnswerError, match="Undefined control sequence"):
        latex.compiled(shutil.which("pdflatex"), r"\nosuchcommand", {})


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("report --output notes.pdf", "needs pdflatex"),
        ("report --output notes.docx", "ends in .pdf, .tex or .md"),
        ("report --output notes", "ends in .pdf, .tex or .md"),
        ("report --output missing/notes.md", "folder does not exist"),
        ("report", "--output"),
        ("errata --output notes.pdf", "needs pdflatex"),
        ("errata --output notes.xyz", "ends in .txt"),
        ("errata --format markdown --output notes.docx", "ends in .txt"),
        ("errata --json --output notes.pdf", "made from LaTeX"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(command, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", "")
    assert main(command.split()) == 2
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_report_that_cannot_be_written_leaves_no_pictures(quick, tmp_path, monkeypatch):
    monkeypatch.setattr(Document, "written", lambda self, _: self.picture("covering-radius"))
    (tmp_path / "notes.md").symlink_to(tmp_path / "missing/notes.md")
    with pytest.raises(symid.InputError, match="cannot write"):
        symid.write_report(tmp_path / "notes.md")
    assert [path.name for path in tmp_path.iterdir()] == ["notes.md"]


@pytest.mark.parametrize(
    ("name", "style", "chosen"),
    [("a", None, "text"), ("a.txt", None, "text"), ("a.TEX", None, "latex"), ("a.ltx", "latex", "latex")],
)
def test_the_errata_take_their_style_from_the_name(name, style, chosen, tmp_path, monkeypatch):
    monkeypatch.setattr(letter, "errata", lambda style: style)
    symid.write_errata(tmp_path / name, style)
    assert (tmp_path / name).read_text() == chosen + "\n"
