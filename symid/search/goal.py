"""An identifying code as a solution of a hitting-set problem.

A code has margin m when it has m words in every ball, and in the symmetric difference of every two balls.
It identifies when it has margin 1. All these sets are translates of a few *patterns*: one for each difference
between the two centres, and the ball itself, which is filed under the difference (0, 0). A search starts with
the patterns of the nearest pairs, and adds another only when the exact checker rejects a code for lack of it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from symid.codes.code import Code
from symid.codes.lattice import ORIGIN, Lattice, Point, determinant, norm, subtract
from symid.codes.network import Network
from symid.codes.tables import BLOCK, Array, Layout
from symid.codes.verdict import Verdict, Weakest, Witness
from symid.deciding.decide import check
from symid.deciding.large_lattices import DIFFERENCES
from symid.reading.values import Parsed

NEAR = *DIFFERENCES, ORIGIN

# Above this radius a step is slow, so a search makes do with rougher tools.
MODERATE_RADIUS = 12


class Motif(NamedTuple):
    """A periodic code: its periods, and its words as positions in ``Layout(lattice)``."""

    lattice: Lattice
    words: Array

    @staticmethod
    def of(code: Code) -> "Motif":
        lattice, residues = code.cosets.lattice, code.cosets.residues
        points = np.asarray(residues if hasattr(residues, "__array__") else list(residues))
        return Motif(lattice, np.sort(Layout(lattice).position(*points.T)))

    @property
    def density(self) -> Fraction:
        return Fraction(self.words.size, self.lattice.index)

    def code(self) -> Code:
        x, y = Layout(self.lattice).vertices(self.words)
        return Code(self.lattice.short_basis, Parsed(zip(x.tolist(), y.tolist(), strict=True)))


EVERY_VERTEX = Motif(Lattice(1, 0, 1), np.zeros(1, dtype=np.int64))


class Pins:
    """The vertices of a network that must not be codewords, and those that must."""

    def __init__(self, excluded: Sequence[Point] = (), included: Sequence[Point] = ()) -> None:
        self._points = [np.array(points, dtype=np.int64).reshape(-1, 2).T for points in (excluded, included)]

    def __bool__(self) -> bool:
        return any(points.size for points in self._points)

    def tables(self, lattice: Lattice) -> tuple[Array, Array]:
        """Which positions of ``Layout(lattice)`` hold an excluded vertex, and which an included one."""
        tables = np.zeros((2, lattice.index), dtype=bool)
        for table, points in zip(tables, self._points, strict=True):
            table[Layout(lattice).position(*points)] = True
        return tables[0], tables[1]

    def allow(self, motif: Motif) -> bool:
        """Whether the code has every included vertex, and no excluded one."""
        banned, forced = self.tables(motif.lattice)
        return not banned[motif.words].any() and bool(forced[motif.words].sum() == forced.sum())


NO_PINS = Pins()


@dataclass(frozen=True)
class Goal:
    """To identify at ``radius`` in the network that has the periods ``modulus``, or in the grid."""

    radius: int
    modulus: Lattice | None = None
    girth: Point | None = None
    """With no modulus: the one period of an endless cylinder, which takes the place of the grid."""
    margin: int = 1
    pins: Pins = NO_PINS

    @property
    def is_plain(self) -> bool:
        """Whether the radius is moderate, and nothing is asked but to identify."""
        return self.radius <= MODERATE_RADIUS and self.margin == 1 and not self.pins

    def for_periods(self, lattice: Lattice) -> "Goal":
        """The simplest goal that asks the same of the codes with these periods."""
        modulus = self.modulus
        if girth := self.girth:  # Close the cylinder, with a period that is too long to matter.
            area, (x, y) = max((abs(determinant(girth, period)), period) for period in lattice.basis)
            times = 1 + 4 * self.radius * norm(girth) // area
            modulus = Lattice.spanned_by([girth, (times * x, times * y)])
        # Where every period is longer than 4r, a network has just the twins and the margin of the grid.
        wraps = modulus and norm(modulus.shortest) <= 4 * self.radius
        return replace(self, modulus=modulus if wraps else None, girth=None)

    def first_differences(self, all_near_up_to: int) -> list[Point]:
        """The differences to start with. The larger patterns seldom matter above the given radius."""
        near = NEAR if self.radius <= all_near_up_to else NEAR[:4]
        return [each for each in near if each == ORIGIN or not (self.modulus and each in self.modulus)]

    def pattern(self, difference: Point) -> Array:
        """The x and y of the pattern's points, in two rows. In a network each vertex has one point."""
        return _pattern(self.radius, self.modulus, difference)

    def sets(self, difference: Point, layout: Layout, centres: Array) -> Array:
        """One row of positions in ``layout`` for each centre: the pattern, moved to that centre."""
        x, y = layout.vertices(centres[:, None])
        dx, dy = self.pattern(difference)
        return layout.position(x + dx, y + dy)

    def centres(self, difference: Point, layout: Layout, vertices: Array) -> Iterator[Array]:
        """For each vertex a row of the centres whose sets hold it. The rows come a block at a time."""
        dx, dy = self.pattern(difference)
        rows = 1 + BLOCK // (1 + dx.size)
        for start in range(0, vertices.size, rows):
            x, y = layout.vertices(vertices[start : start + rows, None])
            yield layout.position(x - dx, y - dy)

    def verdict(self, code: Code, network: Network | None) -> Verdict:
        """What the exact checker says of the code."""
        return check(code, self.radius, network, margin=self.margin if self.margin > 1 else None)

    def flaw(self, motif: Motif) -> Point | None:
        """A difference with a set that has too few words, or None if the exact checker accepts the code."""
        witness = shortfall(self.verdict(motif.code(), Network(self.modulus.basis) if self.modulus else None))
        return subtract(witness.vertices[-1], witness.vertices[0]) if witness else None


def shortfall(verdict: Verdict) -> Witness | Weakest | None:
    """The vertex or the pair at which a code fails to identify, or falls short of the required margin."""
    return None if verdict.meets_margin else verdict.witness or verdict.weakest


@lru_cache(maxsize=64)
def _pattern(radius: int, modulus: Lattice | None, difference: Point) -> Array:
    x, y = np.mgrid[-radius : radius + 1, -radius : radius + 1]
    ball = np.array([x, y])[:, abs(x) + abs(y) <= radius]
    balls = [ball, ball + np.array(difference)[:, None]]
    if modulus:
        layout = Layout(modulus)
        balls = [np.array(layout.vertices(layout.position(*each))) for each in balls]
    first, second = (x + 1j * y for x, y in balls)  # Complex numbers sort as pairs do.
    points = np.unique(first) if difference == ORIGIN else np.setxor1d(first, second)
    return np.array([points.real, points.imag], dtype=np.int64)
