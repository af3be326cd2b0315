"""`symid report`, and the files that `symid errata` writes."""

import os
import re
import shutil
import subprocess
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

import symid
from symid.cli import main
from symid.proving.coq.sources import Sources
from symid.proving.ledger.claims import BY_ID, CLAIMS
from symid.publishing import documents, latex, letter, markdown
from symid.publishing.documents import Document
from symid.verification.certificate import Certificate, CertifiedClaim

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("review")]
needs_pdflatex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="it needs pdflatex")


@pytest.fixture
def quick(review, monkeypatch):
    """The commands reuse the session's run."""
    monkeypatch.setattr(documents, "reviewed", lambda *_: review)


def sections(text):
    return re.findall(r"(?m)^## (.*?)(?: <a.*)?$", text)


def with_status(review, id, status):
    claims = tuple(replace(c, status=status) if c.id == id else c for c in review.report.claims)
    return replace(review, report=replace(review.report, claims=claims))


@pytest.mark.parametrize("name", ["report", pytest.param("beyond", marks=pytest.mark.slow)])
def test_every_link_leads_somewhere_and_no_picture_comes_twice(review, name):
    document = Document(review)
    text = document.written(name)
    assert "{{" not in re.sub(r"\$[^$]*\$", "", text) and "{ref}" not in text
    anchors, addresses = re.findall(r'<a id="(.*?)">', text), re.findall(r"]\((\S*?)\)", text)
    assert len(set(anchors)) == len(anchors)
    for address in addresses:
        assert address.startswith("https:") or address[1:] in anchors or address[9:] in document.pictures
    assert all(addresses.count(f"pictures/{file}") == 1 for file in document.pictures)


def test_the_first_page_stands_alone_and_the_rest_follows_in_order(review):
    first, _, rest = Document(review).written("report").partition("<!-- page break -->")
    for named in ("arXiv:1412.5830", review.report.versions["symid"], str(date.today()), Sources().sha256):
        assert named in first
    ranked = ["Corollaries 1 and 2", "Lemma 4.12", "The covering radius", "Remark 4", "Figure 11"]
    assert re.findall(r"(?m)^\| \d\. \[(.*?)]", first) == ranked
    assert "$2r + 2t + d$" in first and "$4r$" not in first
    assert "without loss of generality" in first and "We recommend acceptance" in first
    assert sections(rest) == [
        "Major points", "Proofs of the main theorems", "Minor points", "Every claim", "What must be trusted",
    ]  # fmt: skip
    for claim in CLAIMS:
        if claim.main:
            assert re.search(rf'<a id="{claim.id}">.*\n\n\*\*Proof', rest)


def test_each_claim_stands_beside_its_formal_statement_in_one_of_the_documents(review):
    rows = [row for row in Document(review).written("report").splitlines() if row.startswith("| **")]
    note = markdown.shared_text("beyond")
    parts = [markdown.shared_text(name) for block, name in markdown.placeholders(note) if block == "part"]
    in_note = {id for part in parts for block, id in markdown.placeholders(part) if block == "claim"}
    assert len(rows) == len(CLAIMS)
    sources = Sources()
    for claim in CLAIMS:
        beside = [row for row in rows if f"| `{sources.statement(claim.id).name} :=" in row]
        assert beside or claim.id in in_note, claim.id
        assert all(("*Kernel" in row) == bool(claim.statement) for row in beside)
    assert {claim.id for claim in CLAIMS if claim.origin == "new" and not claim.section} <= in_note


def test_the_verdict_and_the_recommendation_follow_the_run(review):
    text = Document(with_status(review, "theorem-4.8", "bounded")).written("report")
    assert "main theorems hold" not in text and "(#theorem-4.8) is bounded" in text
    assert "We cannot recommend" in text and "We recommend" not in text
    text = Document(with_status(review, "quotient-bound", "unknown")).written("report")
    assert "main theorems hold" in text and "did not establish Quotient bound" in text


def test_a_claim_has_the_one_status_that_the_run_gave_it(review, as_if_certified):
    plain = Document(review).written("report")
    assert "Coq was not run" in plain and "**Remark 2**: bounded." in plain
    assert "**Lemma 3.4**: proved, with an added hypothesis." in plain
    text = Document(as_if_certified([BY_ID["remark-2"], BY_ID["theorem-4.11"]])).written("report")
    assert re.findall(r"(?m)^\| \*\*(.*?)\*\*: (\w+) ✓Coq", text) == [
        ("Remark 2", "proved"), ("Theorem 4.11", "proved"),
    ]  # fmt: skip
    assert "Coq 8.16.1 checked 2 of the" in text and "the excluded middle, in Theorem 4.11" in text
    assert "Coq was not run" not in text and "Coq checked them, with no axiom" not in text


def test_the_atlas_is_called_certified_only_if_coq_accepted_each_code(review, as_if_certified, monkeypatch):
    def said(review, *accepted):
        answers = [
            Certificate((CertifiedClaim("verdict", ok, error="rejected"),), "8.16.1") for ok in accepted
        ]
        monkeypatch.setattr("symid.publishing.review.certify_codes", lambda _: answers)
        return Document(review).filled("{{atlas-certified}}")

    assert "Coq was not run" in said(review, True)
    assert "each of these 2 codes identifies" in said(as_if_certified(), True, True)
    with pytest.raises(symid.ProofError, match="rejected"):
        said(as_if_certified(), True, False)


def compiled(folder, name):
    for _ in range(2):
        command = ["pdflatex", "-halt-on-error", name]
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:]
    assert not re.findall(r"Overfull.*|.*undefined.*", done.stdout)
    return int(re.search(r"\((\d+) pages", done.stdout)[1])


@needs_pdflatex
def test_the_latex_compiles_where_it_is_written_to_at_most_twelve_pages(as_if_certified, tmp_path):
    documents.write(as_if_certified(), tmp_path / "my 100% notes.tex")
    (tmp_path / "my 100% notes.tex").rename(tmp_path / "notes.tex")
    assert compiled(tmp_path, "notes.tex") <= 12
    log = (tmp_path / "notes.log").read_text("latin-1").replace("\n", "")
    assert "my-100--notes-pictures/figure-11.pdf" in log
    assert "{Major points}{2}" in (tmp_path / "notes.aux").read_text()  # So the summary fits on one page.


@needs_pdflatex
@pytest.mark.slow
def test_the_note_beyond_the_paper_compiles(quick, tmp_path):
    assert main(["report", "--beyond", "--output", str(tmp_path / "note.tex")]) == 0
    assert compiled(tmp_path, "note.tex") > 1
    contents = (tmp_path / "note.toc").read_text()
    assert all(part in contents for part in ("Every group code", "radii", "density", "atlas"))


@needs_pdflatex
def test_pdflatex_starts_from_a_relative_entry_of_the_path(monkeypatch):
    folder = Path(shutil.which("pdflatex")).parent
    monkeypatch.chdir(folder.parent)
    monkeypatch.setenv("PATH", folder.name + os.pathsep + os.environ["PATH"])
    assert latex.compiled(latex.require_pdflatex("a.pdf"), latex.document("Text."), {}).startswith(b"%PDF")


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
