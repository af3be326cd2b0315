"""The pages that are read in a repository browser."""

import re
from pathlib import Path

import pytest

from symid.publishing.documents import Document, copy_of

pytestmark = pytest.mark.xdist_group("review")
ROOT = Path(__file__).parents[2]
STALE = "it is stale: run 'python docs/refresh.py'"


def test_no_page_that_the_readme_links_to_shows_a_placeholder():
    linked = re.findall(r"]\(([\w./-]+\.md)[#)]", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert linked
    for path in {*(ROOT / name for name in linked), *ROOT.glob("docs/manual/*.md"), ROOT / "docs/report.md"}:
        shown = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"))
        assert not re.findall(r"\{\{[a-z].*}}", shown), path


def test_the_report_is_current(run):
    document = Document(run, "report-pictures")
    assert (ROOT / "docs/report.md").read_text(encoding="utf-8") == document.written("report"), STALE
    assert {path.name for path in (ROOT / "docs/report-pictures").iterdir()} == set(document.pictures), STALE


def test_the_page_on_trust_is_current(run):
    assert (ROOT / "docs/trust.md").read_text(encoding="utf-8") == copy_of(run, "trust"), STALE
