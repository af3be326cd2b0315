"""Long formulas, broken into indented rows at their connectives."""

import re
from dataclasses import dataclass

from symid.proving.language.notions import Notion, Quantified
from symid.proving.logic.terms import Term
from symid.proving.render.printing import Printer

WIDTH = 72
DEFINITION_WIDTH = 52  # A definition is set beside its description.


@dataclass(frozen=True)
class Rows:
    """Pieces of one formula, each with its depth of indentation."""

    rows: tuple[tuple[int, str], ...]

    @property
    def lines(self) -> list[str]:
        return ["  " * depth + text for depth, text in self.rows]


def _width(text: str) -> int:
    """Roughly the number of characters that a reader sees."""
    text = re.sub(r"\\(operatorname|mathcal|text)|[{}_^]", "", text)
    return len(re.sub(r"\\[A-Za-z]+", "x", text))


def _rows(
    show: Printer, formula: Term, depth: int, before: str, after: str, width: int
) -> list[tuple[int, str]]:
    whole = before + show(formula) + after
    sign, operands = show.compound(formula)
    if not operands or _width(whole) + 2 * depth <= width:
        return [(depth, whole)]
    found = []
    for i, (operand, bracketed) in enumerate(operands):
        opening = (f"{sign} " if i else before) + "(" * bracketed
        closing = ")" * bracketed + after * (i == len(operands) - 1)
        part = _rows(show, operand, depth + 1, opening, closing, width)
        found += [(depth, part[0][1]), *part[1:]]
    return found


def rows(show: Printer, formula: Term) -> Rows:
    return Rows(tuple(_rows(show, formula, 0, "", "", WIDTH)))


def definition_rows(show: Printer, notion: Notion) -> Rows:
    """The defined notation and its meaning, on one row if they fit."""
    body = notion.meaning.body if isinstance(notion.meaning, Quantified) else notion.meaning
    opening = show.definition(notion)
    if _width(whole := opening + show(body)) <= DEFINITION_WIDTH:
        return Rows(((0, whole),))
    return Rows(((0, opening.rstrip()), *_rows(show, body, 1, "", "", DEFINITION_WIDTH)))
