"""An identifying code as a solution of a hitting-set problem.

A code identifies when it meets every ball, and the symmetric difference of every two balls. All these sets
are translates of a few *patterns*: one for each difference between the two centres, and the ball itself,
which is filed under the difference (0, 0). A search starts with the patterns of the nearest pairs, and adds
another only when the exact checker rejects a code for lack of it.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from symid.codes.code import Code
from symid.codes.lattice import ORIGIN, Lattice, Point, ball, determinant, norm, subtract
from symid.codes.network import Network
from symid.codes.tables import Array, Layout
from symid.deciding.decide import check
from symid.deciding.large_lattices import DIFFERENCES

NEAR = *DIFFERENCES, ORIGIN


class Motif(NamedTuple):
    """A periodic code: its periods, and its words as positions in ``Layout(lattice)``."""

    lattice: Lattice
    words: Array

    @staticmethod
    def of(code: Code) -> "Motif":
        lattice = code.cosets.lattice
        return Motif(lattice, np.sort(Layout(lattice).position(*np.array(list(code.cosets.residues)).T)))

    @property
    def density(self) -> Fraction:
        return Fraction(self.words.size, self.lattice.index)

    def holds(self, x: Array, y: Array) -> Array:
        """Which of the points (x, y) are codewords."""
        table = np.zeros(self.lattice.index, dtype=bool)
        table[self.words] = True
        return table[Layout(self.lattice).position(x, y)]

    def code(self) -> Code:
        x, y = Layout(self.lattice).vertices(self.words)
        return Code(self.lattice.short_basis, list(zip(x.tolist(), y.tolist(), strict=True)))


EVERY_VERTEX = Motif(Lattice(1, 0, 1), np.zeros(1, dtype=np.int64))


@dataclass(frozen=True)
class Goal:
    """To identify at ``radius`` in the network that has the periods ``modulus``, or in the grid."""

    radius: int
    modulus: Lattice | None = None
    girth: Point | None = None
    """With no modulus: the one period of an endless cylinder, which takes the place of the grid."""

    def for_periods(self, lattice: Lattice) -> "Goal":
        """The simplest goal that asks the same of the codes with these periods."""
        modulus = self.modulus
        if girth := self.girth:  # Close the cylinder, with a period that is too long to matter.
            area, (x, y) = max((abs(determinant(girth, period)), period) for period in lattice.basis)
            times = 1 + 4 * self.radius * norm(girth) // area
            modulus = Lattice.spanned_by([girth, (times * x, times * y)])
        # Where every period is longer than 4r, a network has just the twins that the grid has.
        return Goal(self.radius, modulus if modulus and norm(modulus.shortest) <= 4 * self.radius else None)

    @property
    def first_differences(self) -> list[Point]:
        """The differences to start with. The larger patterns seldom matter at a large radius."""
        return list(NEAR if self.radius <= 3 else NEAR[:4])

    def sets(self, difference: Point, layout: Layout, centres: Array) -> Array:
        """One row of positions in ``layout`` for each centre: the pattern, moved to that centre."""
        x, y = layout.vertices(centres[:, None])
        dx, dy = pattern(self, difference)
        return layout.position(x + dx, y + dy)

    def centres(self, difference: Point, layout: Layout, vertices: Array) -> Array:
        """The centres whose sets hold any of ``vertices``."""
        x, y = layout.vertices(vertices[:, None])
        dx, dy = pattern(self, difference)
        return np.unique(layout.position(x - dx, y - dy))

    def flaw(self, motif: Motif) -> Point | None:
        """A difference with a set that the code misses, or None if the exact checker accepts the code."""
        network = Network(self.modulus.basis) if self.modulus else None
        witness = check(motif.code(), self.radius, network).witness
        return subtract(witness.vertices[-1], witness.vertices[0]) if witness else None


@lru_cache(maxsize=256)
def pattern(goal: Goal, difference: Point) -> tuple[Array, Array]:
    """The x and y of the pattern's points. In a network it has one point for each of its vertices."""
    first = set(ball(goal.radius))
    second = {(x + difference[0], y + difference[1]) for x, y in first if difference != ORIGIN}
    if goal.modulus:
        first, second = set(map(goal.modulus.residue, first)), set(map(goal.modulus.residue, second))
    x, y = np.array(sorted(first ^ second), dtype=np.int64).reshape(-1, 2).T
    return x, y
