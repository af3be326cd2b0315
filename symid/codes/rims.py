"""Where two balls of Z² differ: along pieces of the diagonals x + y = k and x − y = k."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import gcd

from symid import wording
from symid.codes.cosets import Cosets
from symid.codes.lattice import Lattice, Point


def is_empty(code: Cosets, sign: int, level: int) -> bool:
    """Whether no codeword has x + sign·y = level."""
    spacing = gcd(*(x + sign * y for x, y in code.lattice.basis))
    return all((x + sign * y - level) % spacing for x, y in code.residues)


@dataclass(frozen=True)
class Segment:
    """The vertices of the diagonal x + sign·y = level that lie within ``radius`` of ``centre``."""

    centre: Point
    radius: int
    sign: int
    level: int

    def at(self, x: int) -> Point:
        """The vertex of the diagonal that has this x."""
        return x, self.sign * (self.level - x)

    @property
    def span(self) -> tuple[int, int]:
        """The least and the greatest x."""
        middle = self.level + self.centre[0] - self.sign * self.centre[1]
        return -((self.radius - middle) // 2), (middle + self.radius) // 2

    def vertices(self) -> Iterator[Point]:
        return map(self.at, range(self.span[0], self.span[1] + 1))

    def equation(self, longest: int | None = None) -> str:
        return f"x {'+' if self.sign > 0 else '-'} y = {wording.number(self.level, longest)}"

    def diagonal_is_empty(self, code: Cosets) -> bool:
        """Whether the whole diagonal, and not only this segment, is free of codewords."""
        return is_empty(code, self.sign, self.level)

    def clearance(self, code: Cosets) -> tuple[int, int]:
        """The steps from each end outwards to the next codeword. The diagonal must hold one."""
        lattice = Lattice.spanned_by((x, x + self.sign * y) for x, y in code.lattice.basis)
        residues = (lattice.residue((x, x + self.sign * y - self.level)) for x, y in code.residues)
        xs = [x for x, off_the_diagonal in residues if not off_the_diagonal]
        low, high = self.span
        return min((low - x) % lattice.width for x in xs), min((x - high) % lattice.width for x in xs)


def difference(v: Point, w: Point, radius: int) -> Iterator[Segment]:
    """Segments that together hold exactly the vertices in one of the two balls but not in the other."""
    for sign in (1, -1):
        for own, other in ((v, w), (w, v)):
            here, there = own[0] + sign * own[1], other[0] + sign * other[1]
            outwards = 1 if here > there else -1
            for depth in range(min(abs(here - there), 2 * radius + 1)):
                yield Segment(own, radius, sign, here + outwards * (radius - depth))
