"""The values that the bounded mode gives to a statement's variables, once t and d are chosen."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from math import gcd

from symid.codes.lattice import Lattice, Point, norm
from symid.proving.language.proofs import Statement, free_variables
from symid.proving.language.vectors import Value, point
from symid.proving.theory.definitions import code, span

ALL_RADII_UP_TO = 50  # For a larger N, only radii near those where an answer should change.
ALL_LATTICES_UP_TO = 6  # The largest index up to which a claim about any lattice is tried on every one.

Basis = tuple[Point, Point]


@dataclass(frozen=True)
class Case:
    """Some variables have ``values``. The solver chooses each other, with no coordinate above its size."""

    values: Mapping[str, Value]
    sizes: Mapping[str, int]
    lattices: str = ""  # For a claim about any lattice, the range of all its cases, in words.


def _radii(t: int, d: int, n: int) -> list[int]:
    if n <= ALL_RADII_UP_TO:
        return list(range(n + 1))
    edges = (1, t + d, n // 2 - t - d // 2, n // 2, n - 2 * t - (3 * d + 1) // 2)
    return sorted({edge + step for edge in edges for step in (-1, 0, 1)})


def _networks(t: int, d: int, r: int) -> Iterator[dict[str, Value]]:
    """M = kC for the least k that passes each bound on the shortest period in the ledger."""
    for k in sorted({bound // (2 * t + d) + 1 for bound in (2 * r + 1, 2 * r + 2 * t + d, 4 * r)}):
        yield {"m1": point(k * t, k * (t + d)), "m2": point(-k * (t + d), k * t)}


def _bases(indices: range) -> list[Basis]:
    """One basis of each lattice with one of these indices. It is short, so the boxes to search are small."""
    return [lattice.short_basis for index in indices for lattice in Lattice.of_index(index)]


def _lattice_values(basis: Basis, names: set[str]) -> dict[str, Value]:
    """The basis, and those of its two gcds and its shortest period that a statement names."""
    lattice = Lattice.spanned_by(basis)
    g, h = lattice.diagonal_gcds
    numbers = {"g": g, "h": h, "s": norm(lattice.shortest)}
    return {"m1": point(*basis[0]), "m2": point(*basis[1])} | {
        name: numbers[name] for name in sorted(names & set(numbers))
    }


def _lattice_cases(names: set[str], t: int, d: int) -> Iterator[Case]:
    """For a claim about any lattice: all small ones, and C(t, d) unless it is large."""
    most = min(2 * t + d, ALL_LATTICES_UP_TO)
    bases, words = _bases(range(1, most + 1)), f"every lattice of index N ≤ {most}"
    if t * t + (t + d) ** 2 <= ALL_RADII_UP_TO:
        bases, words = [*bases, ((t, t + d), (-t - d, t))], f"C({t}, {d}) and {words}"
    words = f"r = −1…N + 2 for {words}" if "r" in names else words
    for basis in bases:
        values = _lattice_values(basis, names)
        for r in range(-1, Lattice.spanned_by(basis).index + 3) if "r" in names else [0]:
            yield Case(values | {"r": r}, {}, words)


def _rival_cases(t: int) -> Iterator[Case]:
    """For the claim that no lattice beats C(t, 2) at its least radius: that code and, for a small t,
    every lattice with the next two indices."""
    n, r = t * t + (t + 2) ** 2, t * t + t + 2
    bases, words = [((t, t + 2), (-t - 2, t))], f"C({t}, 2)"
    if t <= 2:
        bases, words = (
            bases + _bases(range(n + 1, n + 3)),
            f"{words} and every lattice of index {n + 1} or {n + 2}",
        )
    for basis in bases:
        yield Case(_lattice_values(basis, set()) | {"t": t, "r": r}, {}, f"r = {r} for {words}")


def _perfect_cases(t: int, d: int) -> Iterator[Case]:
    """For the claim that the perfect code is unique: every group code of the N×N torus with C's density."""
    n = t * t + (t + d) ** 2
    torus: dict[str, Value] = {"t": t, "d": d, "m1": point(n, 0), "m2": point(0, n)}
    for first, second in _bases(range(n, n + 1)):
        words = f"t = {t}; d = {d}; S = every lattice of index {n}, in the {n}×{n} torus"
        yield Case(torus | {"S": span(point(*first), point(*second))}, {}, words)


def cases(statement: Statement, t: int, d: int) -> Iterator[Case]:
    """The cases to try. Many fail the hypotheses, which is for the grounder to find."""
    names = {variable.name.partition("_")[0] for variable in free_variables(statement.formula)}
    if {"m1", "S"} <= names:
        return _perfect_cases(t, d)
    if "m1" in names and "d" not in names:
        return _rival_cases(t) if "t" in names else _lattice_cases(names, t, d)
    return _family_cases(names, t, d)


def _family_cases(names: set[str], t: int, d: int) -> Iterator[Case]:
    n, cell = t * t + (t + d) ** 2, t + d  # Each coset has a point with |x| and |y| at most `cell`.
    lists: dict[str, list[Value]] = {
        "t": [t],
        "d": [d],
        "g": [gcd(2 * t, d)],
        "n": [n // 2],
        "S": [code(t, d)],
        "r": [*_radii(t, d, n)],
    }
    sizes = {"i": 3, "j": 3, "c": 2 * cell, "v": cell, "u": n, "w": n}
    if "P" in names:
        lists |= {"P": [span(point(2 * t, 2 * (t + d)), point(-2 * (t + d), 2 * t))], "r": [1, t + d]}
        sizes |= {"c": cell, "u": 2 * cell}
    elif "S" in names:
        lists["v"] = [point(0, 0), point(0, 1)]
    if "m1" in names:
        lists["r"] = [n // 2]
    listed = {name: values for name, values in lists.items() if name in names | {"t", "d"}}
    open_ = {name: size for name, size in sizes.items() if name in names - set(listed)}
    for values, network in product(
        product(*listed.values()), _networks(t, d, n // 2) if "m1" in names else [{}]
    ):
        yield Case(dict(zip(listed, values, strict=True)) | network, open_)
