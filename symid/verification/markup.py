"""A short document as plain text, Markdown or LaTeX."""

import re
import textwrap
from collections.abc import Callable, Sequence
from typing import Literal

# The kind, the label of a field, and the text, which is plain.
Block = tuple[Literal["title", "section", "subsection", "paragraph", "field"], str, str]

WIDTH = 100
_LEVELS = {"title": 1, "section": 2, "subsection": 3}

_MATHEMATICS = {
    "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\neq", "±": r"\pm", "×": r"\times",
    "<": "<", ">": ">", "|": "|",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "ℓ": r"\ell", "λ": r"\lambda", "γ": r"\gamma", "′": "'", "²": "^2",
    **{digit: f"_{value}" for value, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}  # fmt: skip
_LATEX = {
    **{sign: f"${code}$" for sign, code in _MATHEMATICS.items()},
    **{special: "\\" + special for special in "#$%&_{}"},
    "\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}", "“": "``", "”": "''", "í": r"\'{\i}",
}  # fmt: skip


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    """``text`` filled to the page, after ``first`` on its first line and ``rest`` on the others."""
    rest = " " * len(first) if rest is None else rest
    # A space inside a point or beside an operator is no place to break.
    glued = re.sub(r" ?([−+=<>≤≥]) |(?<=\d,) (?=[−\d]+\))", lambda m: m[0].replace(" ", "\xa0"), text)
    filled = textwrap.fill(glued, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
    return filled.replace("\xa0", " ")


def _text(blocks: Sequence[Block]) -> str:
    parts = []
    for kind, label, text in blocks:
        if kind == "field":
            parts.append(wrapped(f"{label}: {text}", "  - "))
        else:
            rule = {"title": "=", "section": "-"}.get(kind)
            parts.append("\n" + wrapped(text) + (f"\n{rule * len(text)}" if rule else ""))
    return "\n".join(parts).lstrip()


def _markdown(blocks: Sequence[Block]) -> str:
    parts = []
    for kind, label, text in blocks:
        text = re.sub(r"[\\`*_\[\]$]|<(?! )", r"\\\g<0>", text)
        heading = "#" * _LEVELS[kind] + " " if kind in _LEVELS else ""
        parts.append(f"- **{label}.** {text}" if kind == "field" else f"{heading}{text}")
    return "\n\n".join(parts)


def _latex(blocks: Sequence[Block]) -> str:
    parts = [r"\documentclass[a4paper]{article}", r"\usepackage[margin=25mm]{geometry}", r"\begin{document}"]
    parts.append(r"\setlength{\parindent}{0pt}\setlength{\parskip}{4pt}\raggedright")
    for kind, label, text in blocks:
        text = "".join(_LATEX.get(letter, letter) for letter in text)
        command = {"title": "section", "section": "subsection", "subsection": "subsubsection"}.get(kind)
        parts.append(
            rf"\{command}*{{{text}}}" if command else rf"\textbf{{{label}.}} {text}" if label else text
        )
    return "\n\n".join([*parts, r"\end{document}"])


STYLES: dict[str, Callable[[Sequence[Block]], str]] = {"text": _text, "markdown": _markdown, "latex": _latex}
