"""`errata`: what a referee would send the authors, as text, Markdown, LaTeX, PDF or JSON."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Literal

from symid._files import write_atomically
from symid.errors import InputError
from symid.proving.ledger.claims import BY_ID, CLAIMS, comment_on
from symid.proving.ledger.model import ARXIV, AUTHORS, PAPER, Claim
from symid.proving.render.wrapping import wrapped
from symid.publishing import latex, markdown
from symid.reading import jsontext
from symid.verification.run import checker_on
from symid.verification.symbolic import Checker

# The kind, the label of a field, and the text, which is plain. Only the opening has no mathematics.
Block = tuple[Literal["title", "opening", "section", "subsection", "paragraph", "field"], str, str]
_HEADINGS = {"title": "# ", "section": "## ", "subsection": "### "}

_STYLE_OF = {".md": "markdown", ".markdown": "markdown", ".tex": "latex", ".pdf": "latex", ".json": "json"}
_STYLE_OF |= dict.fromkeys(("", ".txt", ".text", ".log", ".out"), "text")
# A file with one of these endings would not open, whichever style it held.
_NEVER_TEXT = (
    ".doc",
    ".docx",
    ".odt",
    ".rtf",
    ".htm",
    ".html",
    ".ps",
    ".png",
    ".jpg",
    ".svg",
    ".xlsx",
    ".zip",
)


@dataclass(frozen=True)
class Item:
    """One false statement."""

    id: str
    place: str
    printed: str
    witness: str
    correction: str
    correction_id: str
    correction_status: str
    comment: str


def _item(checker: Checker, claim: Claim) -> Item:
    """The erratum of a false claim, once its witness and its correction are checked."""
    assert claim.erratum
    corrected = BY_ID[claim.erratum.correction]
    for each in (claim, corrected):
        checker.findings(each)
    return Item(
        claim.id, claim.place, claim.words, claim.erratum.witness, corrected.words, corrected.id,
        checker.status(corrected), comment_on(claim.erratum),
    )  # fmt: skip


def _blocks(items: list[Item], slips: list[dict[str, Any]]) -> Iterator[Block]:
    yield "title", "", f"Notes on “{PAPER}”"
    main = [claim.title.removeprefix("Theorem ") for claim in CLAIMS if claim.main]
    yield (
        "opening",
        "",
        f"These notes concern the text of arXiv:{ARXIV}, by {AUTHORS}, and use its numbers. "
        f"The journal version "
        f"was not compared. The main results, Theorems {markdown.listing(main)}, hold for all "
        f"parameters; each has a machine-checked proof. "
        f"The {len(items)} statements in the first section are false, "
        f"and {sum(slip['needs_hypothesis'] for slip in slips)} more hold only with a further hypothesis.",
    )
    yield (
        "paragraph",
        "",
        "Statements are given in our words. C is the lattice spanned by (t, t + d) and (−t − d, t), "
        "and N = t² + (t + d)². A period is a vector Mγ with integer γ, and its length is |x| + |y|.",
    )
    yield "section", "", "Statements that are false as printed"
    for number, each in enumerate(items, 1):
        yield "subsection", "", f"{number}. {each.place}"
        yield "field", "The claim, in our words", each.printed
        yield "field", "Witness", each.witness
        yield "field", "Correction", f"{each.correction} ({each.correction_id}: {each.correction_status})"
        yield "field", "Comment", each.comment
        yield "field", "Main theorems", "Not affected: each is proved without it."
    for needs, title in (
        (True, "Statements that need a further hypothesis"),
        (False, "Slips that leave the results standing"),
    ):
        yield "section", "", title
        for slip in slips:
            if slip["needs_hypothesis"] is needs:
                yield "field", slip["place"], f"{slip['printed']} {slip['mend']}"


def _text(blocks: Iterable[Block]) -> str:
    parts = []
    for kind, label, text in blocks:
        if kind == "field":
            parts.append(wrapped(f"{label}: {text}", "  - "))
        else:
            rule = {"title": "=", "section": "-"}.get(kind)
            parts.append("\n" + wrapped(text) + (f"\n{rule * len(text)}" if rule else ""))
    return "\n".join(parts).lstrip()


def _markdown(blocks: Iterable[Block], sentence: Callable[[str], str] = markdown.escaped) -> str:
    parts = []
    for kind, label, text in blocks:
        start = f"- **{label}.** " if label else _HEADINGS.get(kind, "")
        parts.append(start + (markdown.escaped if kind == "opening" else sentence)(text))
    return markdown.paragraphs(*parts)


_STYLES: dict[str, Callable[[Iterable[Block]], str]] = {
    "text": _text,
    "markdown": _markdown,
    "latex": lambda blocks: latex.document(_markdown(blocks, markdown.typeset)),
}


def errata(style: str = "text") -> str:
    """Check each false statement, its correction and each slip, and describe them for the authors.

    ``style`` is ``"text"``, ``"markdown"``, ``"latex"`` (a whole document) or ``"json"``. Raises
    :class:`ProofError` or :class:`NoAnswerError` if a check does not come out as expected.
    """
    if style not in (*_STYLES, "json"):
        raise InputError("the style must be 'text', 'markdown', 'latex' or 'json'")
    with checker_on() as checker:
        items = [_item(checker, claim) for claim in CLAIMS if claim.erratum]
        slips = []
        for claim in CLAIMS:
            if claim.slips or claim.main:  # This raises unless the main theorems stand, as the notes say.
                checker.findings(claim)
            slips += [
                {
                    "id": claim.id,
                    "place": claim.title,
                    "printed": s.printed,
                    "mend": s.mend,
                    "needs_hypothesis": s.needs_hypothesis,
                }
                for s in claim.slips
            ]
    if style == "json":
        found = [{**asdict(each), "affects_main_theorem": False} for each in items]
        return jsontext.dumps(arxiv=ARXIV, errata=found, slips=slips)
    return _STYLES[style](_blocks(items, slips))


def write_errata(path: str | os.PathLike[str], style: str | None = None) -> None:
    """Write :func:`errata` to a file, in the given ``style`` or the one that the file's name asks for.

    The name ends in ``.txt``, ``.md``, ``.tex``, ``.json`` or ``.pdf``, or has no ending. A PDF needs
    ``pdflatex``. If the file cannot be written as its name says, this raises :class:`InputError` and writes
    nothing.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError("the errata need the name of a file")
    suffix = Path(path).suffix.lower()
    if suffix in _NEVER_TEXT or (style is None and suffix not in _STYLE_OF):
        raise InputError(
            f"cannot write {os.fspath(path)}: the name of the errata ends in .txt, .md, .tex, .json or .pdf"
        )
    if suffix != ".pdf":
        write_atomically(path, errata(style or _STYLE_OF[suffix]) + "\n")
    elif style in (None, "latex"):
        write_atomically(path, latex.compiled(latex.require_pdflatex(path), errata("latex"), {}))
    else:
        raise InputError(f"cannot write {os.fspath(path)}: a PDF is made from LaTeX, not from {style}")
