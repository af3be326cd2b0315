"""Small pieces of the Markdown that the site and the report share."""

import re
from collections.abc import Iterable, Sequence

from symid.proving.ledger.claims import BY_ID
from symid.publishing import sentences

CITATION = re.compile(r"\{ref\}`([^`]*?)\s<([^<>`]*)>`")


def escaped(plain: str) -> str:
    return re.sub(r"[\\`*_\[\]${|#]|<(?! )|&(?=\S)", r"\\\g<0>", plain)


def text(plain: str) -> str:
    """A plain sentence, typeset. A claim's id in brackets becomes a link, and a command becomes code."""
    ids = "|".join(map(re.escape, BY_ID))
    parts = re.split(rf"((?<=\()(?:{ids})(?=\))|(?<=command )symid \w+)", plain)
    parts[1::2] = [cite(name) if name in BY_ID else f"`{name}`" for name in parts[1::2]]
    parts[::2] = map(typeset, parts[::2])
    return "".join(parts)


def typeset(plain: str) -> str:
    return "".join(
        math(sentences.latex(piece)) if is_formula else escaped(piece)
        for piece, is_formula in sentences.pieces(plain)
    )


def math(latex: str) -> str:
    return f"${latex.strip()}$"


def cite(id: str, words: str | None = None) -> str:
    """A link to a claim by its title, or to a helper lemma by its id."""
    return f"{{ref}}`{words or (BY_ID[id].title if id in BY_ID else id)} <{id}>`"


def listing(items: Iterable[str]) -> str:
    *most, last = items
    return f"{', '.join(most)} and {last}" if most else last


def paragraphs(*parts: str) -> str:
    return "\n\n".join(filter(None, parts))


def bullets(items: Iterable[str]) -> str:
    return "\n".join(f"- {item}" for item in items)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(line)} |" for line in [header, ["---"] * len(header), *rows])


def demoted(source: str, levels: int) -> str:
    """``source`` with its headings lowered, so that it can be a part of a longer document."""
    fence_or_heading = re.compile(r"^```.*?^```|^(#+ )", re.MULTILINE | re.DOTALL)
    return fence_or_heading.sub(lambda found: "#" * levels * bool(found[1]) + found[0], source)
