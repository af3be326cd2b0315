"""Build with `sphinx-build -W docs OUT`. The build verifies the paper, and needs no network."""

from importlib.metadata import version as installed
from pathlib import Path

from symid.cli import help_texts

project = "symid"
release = installed("symid")

extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx_copybutton",
    "symid.publishing.site",
]
symid_tests = "../proofs"
symid_commands = help_texts()
exclude_patterns = ["report.md"]  # It is for repository browsers; the site has all that it says.

myst_enable_extensions = ["attrs_block", "colon_fence", "dollarmath"]
myst_heading_anchors = 3
autodoc_member_order = "bysource"
autodoc_typehints = "none"
copybutton_prompt_text = r"\$ |>>> |\.\.\. |sage: "
copybutton_prompt_is_regexp = True

html_theme = "furo"
html_title = "symid"
html_static_path = ["_static"]
html_css_files = ["symid.css"]
html_js_files = [(name, {"defer": "defer"}) for name in ("landing.js", "unfold.js")]
html_math_renderer = "mathml"
html_show_copyright = False
html_show_sourcelink = False
html_copy_source = False
html_use_index = False
html_show_search_summary = False  # Summaries are fetched, which a browser forbids on a page opened from disk.
html_search_scorer = str(Path(__file__).with_name("scorer.js"))
