"""A shared text, filled in as one Markdown document that a repository browser can show."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import symid
from symid.plots.picture import Picture
from symid.proving.language.notions import Notion
from symid.proving.ledger.claims import BY_ID
from symid.proving.render.layout import definition_rows
from symid.proving.render.printing import Printer
from symid.publishing import markdown, placeholders
from symid.publishing.blocks import BLOCKS, limits
from symid.publishing.page import Page
from symid.publishing.run import Run

_ANCHOR = re.compile(r'<a id="([^"]*)">')
_LINK_TO_A_PAGE = re.compile(r"(?<!!)\[([^\[\]]*)]\((?!https?:|#)[^()\s]*\.md(#[^()\s]*)?\)")
# A repository browser reads these as Markdown's escapes, even in a formula.
_SPELLED_OUT = {"{": r"\lbrace ", "}": r"\rbrace ", "|": r"\Vert ", ",": r"\thinspace ", ";": "~"}


@dataclass
class Document(Page):
    folder: str = "pictures"  # Where the pictures will be, from the document.
    suffix: str = ".svg"
    pictures: dict[str, Picture] = field(default_factory=dict)  # By the name of the file.

    def written(self, name: str, beside_the_manual: bool = False) -> str:
        """The shared text of this name. A link to something that is not at hand becomes plain words."""
        source = _LINK_TO_A_PAGE.sub(
            lambda link: link[0] if beside_the_manual and "(manual/" in link[0] else link[1],
            self.filled(placeholders.text(name)),
        )
        present = set(_ANCHOR.findall(source))

        def link(citation: re.Match[str]) -> str:
            words, id = citation.groups()
            target = next((each for each in (id, f"erratum-{id}") if each in present), None)
            return f"[{words}](#{target})" if target else f"`{id}`" if words == id else words

        def portable(formula: re.Match[str]) -> str:
            return re.sub(r"\\(.)", lambda sign: _SPELLED_OUT.get(sign[1], sign[0]), formula[0])

        source = re.sub(r"(?<!\\)(\$\$?)[^$]+\1", portable, markdown.CITATION.sub(link, source))
        return re.sub(r"\n{3,}", "\n\n", source).strip() + "\n"

    def filled(self, source: str) -> str:
        return placeholders.filled(source, lambda name, *words: (BLOCKS | _OWN)[name](self, *words))

    def picture(self, name: str, *numbers: str) -> str:
        stem, picture, caption = self.run.drawn(name, *numbers)
        self.pictures[stem + self.suffix] = picture
        return f"![{markdown.escaped(caption)}]({self.folder}/{stem}{self.suffix})"

    def heading(self, level: int, title: str, id: str) -> str:
        return f'{"#" * level} {markdown.typeset(title)} <a id="{id}"></a>'

    def box(self, kind: str, *parts: str) -> str:
        return markdown.paragraphs(*parts)

    def fields(self, *pairs: tuple[str, str]) -> str:
        return markdown.paragraphs(*(f"**{label}.** {value}" for label, value in pairs if value))

    def badge(self, status: str) -> str:
        return status

    def coq_mark(self) -> str:
        return "✓Coq"

    def found(self, id: str) -> str:
        return f"(`{id}`: {self.status(id)})"

    def definition(self, notion: Notion) -> str:
        rows = [markdown.math(row) for _, row in definition_rows(Printer(latex=True), notion).rows]
        return f"- {markdown.text(notion.description)}\\\n  {' '.join(rows)}"

    def file(self, path: Path) -> str:
        return f"`{path.relative_to(Path(symid.__file__).parents[1]).as_posix()}`"


def _part(document: Document, name: str) -> str:
    """A shared text as a section, which a citation of its name leads to."""
    title, _, rest = placeholders.text(name).partition("\n")
    return markdown.demoted(f'{title} <a id="{name}"></a>\n{document.filled(rest)}', 1)


def _beyond(document: Document) -> str:
    """Each text on results beyond the paper, in the order in which the ledger ends them."""

    def place(source: str) -> int:
        ids = [id for name, id in placeholders.listed(source) if name == "claim"]
        return max(map(list(BY_ID).index, ids), default=len(BY_ID))

    names = sorted(file.name.removesuffix(".md") for file in (placeholders.TEXTS / "beyond").iterdir())
    sources = sorted((placeholders.text(f"beyond/{name}") for name in names), key=place)
    return markdown.demoted(document.filled(markdown.paragraphs(*sources)), 2)


def _claim(document: Document, id: str) -> str:
    claim = BY_ID[id]
    statement = f"> {markdown.text(claim.words)} {document.found(id)}"
    return markdown.paragraphs(document.heading(2, claim.heading, id), statement)


_OWN: dict[str, Callable[..., str]] = {
    "part": _part,
    "beyond": _beyond,
    "claim": _claim,
    "evidence": limits,  # The kernel's steps are left to the site and to ``symid show``.
}


def copy_of(run: Run, name: str) -> str:
    """A shared text as a page of docs/. The site fills the page afresh from the text that it names."""
    note = f"<!-- Generated from symid/publishing/text/{name}.md by docs/refresh.py. Do not edit. -->"
    return markdown.paragraphs(note, Document(run).written(name, beside_the_manual=True))
