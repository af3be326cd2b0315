"""Breaking a sentence into lines, for a terminal."""

import re
import textwrap

WIDTH = 100


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    """``text`` filled to the page, after ``first`` on its first line and ``rest`` on the others."""
    rest = " " * len(first) if rest is None else rest
    # A space inside a point or beside an operator is no place to break.
    glued = re.sub(r" ?([−+=<>≤≥]) |(?<=\d,) (?=[−\d]+\))", lambda m: m[0].replace(" ", "\xa0"), text)
    filled = textwrap.fill(glued, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)
    return filled.replace("\xa0", " ")
