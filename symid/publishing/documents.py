"""`write_report`: a shared text, filled in as one document, in Markdown, LaTeX or PDF."""

import os
import re
import shutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import symid
from symid._files import cause, write_atomically
from symid.errors import InputError
from symid.plots.picture import Picture
from symid.proving.language.notions import Notion
from symid.proving.ledger.claims import BY_ID
from symid.proving.render.layout import definition_rows
from symid.proving.render.printing import Printer
from symid.publishing import latex, markdown
from symid.publishing.blocks import BLOCKS, Page, limits
from symid.publishing.review import Review, reviewed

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
            self.filled(markdown.shared_text(name)),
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
        return markdown.filled(source, lambda name, *words: (BLOCKS | _OWN)[name](self, *words))

    def picture(self, name: str, *numbers: str) -> str:
        stem, picture, caption = self.review.drawn(name, *numbers)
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
    title, _, rest = markdown.shared_text(name).partition("\n")
    return markdown.demoted(f'{title} <a id="{name}"></a>\n{document.filled(rest)}', 1)


def _beyond(document: Document) -> str:
    """Each text on results beyond the paper, in the order in which the ledger ends them."""

    def place(source: str) -> int:
        ids = [id for name, id in markdown.placeholders(source) if name == "claim"]
        return max(map(list(BY_ID).index, ids), default=len(BY_ID))

    names = sorted(file.name.removesuffix(".md") for file in (markdown.TEXTS / "beyond").iterdir())
    sources = sorted((markdown.shared_text(f"beyond/{name}") for name in names), key=place)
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


def copy_of(run: Review, name: str) -> str:
    """A shared text as a page of docs/. The site fills the page afresh from the text that it names."""
    note = f"<!-- Generated from symid/publishing/text/{name}.md by docs/refresh.py. Do not edit. -->"
    return markdown.paragraphs(note, Document(run).written(name, beside_the_manual=True))


def _pictures_folder(path: Path) -> Path:
    """Its name has only characters that need no quoting in Markdown or LaTeX."""
    return path.with_name(re.sub(r"[^A-Za-z0-9_-]", "-", path.stem) + "-pictures")


def _require_room(path: Path) -> None:
    """Refuse before the run, which may take minutes, what would fail after it."""
    folder = _pictures_folder(path)
    try:
        faults = {
            "the name of a report ends in .pdf, .tex or .md": path.suffix.lower()
            not in (".pdf", ".tex", ".md"),
            "its folder does not exist": not path.parent.is_dir(),
            "it is a folder": path.is_dir(),
            "permission denied": not os.access(path if path.exists() else path.parent, os.W_OK),
            f"its pictures go in {folder.name}, which is not a folder": (
                path.suffix.lower() != ".pdf" and folder.exists() and not folder.is_dir()
            ),
        }
    except (OSError, ValueError) as error:
        faults = {cause(error): True}
    for fault in filter(faults.get, faults):
        raise InputError(f"cannot write {path}: {fault}")


def _write_with_pictures(path: Path, source: str, pictures: Mapping[str, bytes]) -> None:
    """The document comes last, so it never names a picture that is missing."""
    folder = _pictures_folder(path)
    is_new = not folder.exists()
    try:
        folder.mkdir(exist_ok=True)
        for name, content in pictures.items():
            write_atomically(folder / name, content)
        write_atomically(path, source)
    except BaseException as error:
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
        if isinstance(error, OSError):
            raise InputError(f"cannot write {folder}: {cause(error)}") from None
        raise


def write(run: Review, path: Path) -> None:
    """Write the report of a finished run."""
    suffix = path.suffix.lower()
    kind = "svg" if suffix == ".md" else "pdf"
    document = Document(run, _pictures_folder(path).name, f".{kind}")
    source = document.written("report")
    source = source if suffix == ".md" else latex.document(source) + "\n"
    pictures = {name: picture.rendered(kind) for name, picture in document.pictures.items()}
    if suffix == ".pdf":
        files = {f"{document.folder}/{name}": content for name, content in pictures.items()}
        write_atomically(path, latex.compiled(latex.require_pdflatex(path), source, files))
    else:
        _write_with_pictures(path, source, pictures)


def write_report(
    path: str | os.PathLike[str], *, coq: bool | None = None, progress: Callable[[str], object] | None = None
) -> None:
    """Check the paper, and write the referee's report to ``path``.

    The name ends in ``.pdf``, ``.tex`` or ``.md``. A PDF needs ``pdflatex``. The other two get their pictures
    in a folder beside them: ``report-pictures`` for ``report.md``.

    ``coq`` says whether the run includes :func:`certify`, which is slow; by default it does if Coq is
    installed. ``progress`` is called from time to time with a few words on the work so far.

    Raises :class:`InputError` if the file cannot be written, and :class:`ProofError` or
    :class:`NoAnswerError` if a check does not come out as expected. In each case nothing is written.
    """
    if not isinstance(path, str | os.PathLike) or not Path(path).name:
        raise InputError("a report needs the name of a file that ends in .pdf, .tex or .md")
    _require_room(path := Path(path))
    if path.suffix.lower() == ".pdf":
        latex.require_pdflatex(path)
    if coq not in (None, True, False):
        raise InputError("coq must be True, False or None")
    run = reviewed(coq, progress)
    if progress:
        progress("drawing the pictures and writing the report")
    write(run, path)
