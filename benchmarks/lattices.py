"""Lattices in Z², decided without a table: beside the table method, and as commands at many digits."""

import json
from collections.abc import Iterator

from timing import Row, best_time, command_time, python, seconds

import symid
from symid import limits
from symid.codes import tables
from symid.deciding import hashing


def by_table(code: symid.Code, radius: int) -> bool:
    """The method for unions of cosets, with the covering radius that it needs first."""
    lattice, words = code.cosets.lattice, code.cosets.residues
    return radius >= tables.distances(lattice, words).max() and not hashing.twins_in_grid(
        lattice, words, radius
    )


def _beside_the_table(t: int, radius: int, name: str) -> Iterator[Row]:
    expected = symid.counterexample(t, 1, radius).identifying
    own = best_time(lambda: symid.check(symid.Code.family(t, 1), radius).identifying, expected, 200)
    table = best_time(lambda: by_table(symid.Code.family(t, 1), radius), expected, 2)
    yield Row(f"`symid.check`, {name}", seconds(own))
    yield Row("the table method", seconds(table))
    yield Row("speed-up", f"{table / own:,.0f}×", "≥ 1,000×", table / own >= 1000)


def _check(periods: list[tuple[int, int]], radius: int) -> list[object]:
    return ["-m", "symid", "check", "--periods", " ".join(f"{x},{y}" for x, y in periods), "--radius", radius]


def _periods(digits: int) -> list[tuple[int, int]]:
    """A basis with no pattern, so that Euclid's algorithm takes its usual number of steps; its gcds are 1."""
    a, b, c, d = (pow(base, 10**4 + 7, 10**digits) for base in (3, 7, 11, 13))
    while symid.classify(symid.Code([(a, b), (-c, d)])).diagonal_gcds != (1, 1):
        a += 1
    return [(a, b), (-c, d)]


def _commands(digits: int, bound: float) -> Iterator[Row]:
    """A radius has no more digits than the limit, so a yes there needs periods of half as many."""
    periods = _periods(min(digits, limits.DIGITS // 2 - 1))
    least = symid.Code(periods).density.denominator - 1
    took = command_time(*_check(periods, least), runs=3)
    yield Row(
        f"a yes, at a radius of {len(str(least)):,} digits", seconds(took), f"< {bound} s", took < bound
    )

    periods = _periods(digits)
    arguments = *_check(periods, symid.Code(periods).covering_radius), "--json"
    took = best_time(lambda: python(*arguments).returncode, 1, 3)
    yield Row(f"twins, for periods of {digits:,} digits", seconds(took), f"< {bound} s", took < bound)
    saved = json.loads(python(*arguments).stdout)
    yield Row(
        "`symid.recheck` of those twins", seconds(best_time(lambda: symid.recheck(saved).right, True, 1))
    )


def lattices() -> Iterator[Row]:
    """Lattices in Z². First N = 10,003,865 in process, then `symid check` as a whole command."""
    index = 2236**2 + 2237**2
    yield from _beside_the_table(2236, index // 2, "a yes")
    yield from _beside_the_table(2236, index // 10, "twins")
    yield from _commands(100, 1)
    yield from _commands(limits.DIGITS, 10)
