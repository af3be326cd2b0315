"""The sparsest codes in the grid that ``find`` has found. They are kept in atlas.json."""

import json
from functools import cache
from importlib.resources import files
from typing import Any, overload

from symid.codes.code import Code
from symid.codes.ratio import Ratio
from symid.deciding.decide import check
from symid.errors import BugError, InputError
from symid.reading import values
from symid.search import bounds
from symid.search.finding import Finding


@cache
def _entries() -> dict[int, dict[str, Any]]:
    text = files("symid.search").joinpath("atlas.json").read_text(encoding="utf-8")
    return {entry["radius"]: entry for entry in json.loads(text)}


def radii() -> list[int]:
    return sorted(_entries())


@overload
def atlas(radius: None = None) -> list[Finding]: ...
@overload
def atlas(radius: int) -> Finding: ...
def atlas(radius: Any = None) -> Finding | list[Finding]:
    """The sparsest code in Z² that :func:`find` has found for ``radius``, or a list of them all.

    The exact checker decides each code again on every call. A finding's ``command`` finds its code again.

    >>> atlas(5).code.density
    Fraction(1, 13)
    """
    if radius is None:
        return [atlas(each) for each in radii()]
    radius = values.integer(radius, "the radius", 0)
    if radius not in _entries():
        raise InputError(f"the atlas has the radii {radii()[0]} to {radii()[-1]}; for another, use 'find'")
    entry = _entries()[radius]
    code, search, bound = Code(entry["periods"], entry["words"]), entry["search"], bounds.in_grid(radius)
    verdict = check(code, radius)
    if not verdict.identifying:
        raise BugError(f"the atlas is damaged: its code for radius {radius} is not identifying")
    return Finding(
        **vars(verdict),
        least_density=Ratio(bound.density),
        bound_source=bound.source,
        seed=search["seed"],
        steps=search["steps"],
        imposed_periods=values.periods(search["periods"], "the periods") if "periods" in search else None,
        imposed_symmetry=search.get("symmetry"),
    )


def table(findings: list[Finding]) -> list[list[str]]:
    """A row of headings, then a row for each code of the atlas."""
    rows = [["r", "lower bound", "our code", "quoted bound", "index", "words", "our code is"]]
    for found in findings:
        code, quoted = found.code, bounds.quoted_upper(found.radius)
        densities = (
            f"{each} ({float(each):.4f})" for each in (found.least_density or 0, code.density, quoted)
        )
        standing = "optimal" if found.optimal else f"{bounds.side(code.density, quoted)} the quoted bound"
        rows.append(
            [str(found.radius), *densities, str(code.cosets.lattice.index), str(len(code.words)), standing]
        )
    return rows
