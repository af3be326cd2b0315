"""The periods and symmetries that a search imposes on a code, so that fewer choices remain."""

from collections.abc import Iterator
from math import gcd, isqrt
from typing import NamedTuple

import numpy as np

from symid.codes.lattice import ORIGIN, Lattice, Point
from symid.codes.tables import Array, Layout

# The order of each symmetry.
SYMMETRIES = {"none": 1, "half-turn": 2, "glide": 2, "quarter-turn": 4}

# The ways to turn or reflect the grid, up to a half turn, which keeps every lattice.
Matrix = tuple[int, int, int, int]
TURNS: tuple[Matrix, ...] = (1, 0, 0, 1), (0, -1, 1, 0), (1, 0, 0, -1), (0, 1, 1, 0)
_IDENTITY, _QUARTER, _MIRROR, _ = TURNS


def turned(matrix: Matrix, point: Point) -> Point:
    a, b, c, d = matrix
    return a * point[0] + b * point[1], c * point[0] + d * point[1]


def turned_lattice(matrix: Matrix, lattice: Lattice) -> Lattice:
    return Lattice.spanned_by(turned(matrix, period) for period in lattice.basis)


class Shape(NamedTuple):
    """The codes that have the periods ``lattice``, and that the map v ↦ matrix·v + offset keeps."""

    lattice: Lattice
    matrix: Matrix = _IDENTITY
    offset: Point = ORIGIN

    def orbits(self) -> tuple[Array, Array]:
        """The number of each position's orbit, and the size of each orbit."""
        layout, least = Layout(self.lattice), np.arange(self.lattice.index)
        (a, b, c, d), (x, y) = self.matrix, layout.vertices(least)
        image = layout.position(a * x + b * y + self.offset[0], c * x + d * y + self.offset[1])
        least = np.minimum(least, image)
        least = np.minimum(least, least[image[image]])
        _, orbit, size = np.unique(least, return_inverse=True, return_counts=True)
        return orbit, size


def shapes(lattice: Lattice, symmetry: str) -> list[Shape]:
    """The ways in which a code with these periods can have the symmetry, up to translation."""
    if symmetry == "half-turn":
        centres = Lattice.spanned_by([*lattice.basis, (2, 0), (0, 2)])
        offsets = [(x, y) for x in range(centres.width) for y in range(centres.height)]
        return [Shape(lattice, (-1, 0, 0, -1), offset) for offset in offsets]
    if symmetry == "quarter-turn":
        square = turned_lattice(_QUARTER, lattice) == lattice
        return [Shape(lattice, _QUARTER, (x, 0)) for x in range(2 - lattice.index % 2) if square]
    if symmetry == "glide":
        fits = lattice.shift == lattice.width % 2 == 0
        return [
            Shape(lattice, _MIRROR, (lattice.width // 2, y)) for y in range(2 - lattice.height % 2) if fits
        ]
    return [Shape(lattice)]


def hull(lattice: Lattice, symmetry: str) -> Lattice:
    """The sparsest lattice that holds ``lattice`` and that could allow the symmetry."""
    if symmetry == "quarter-turn":
        return Lattice.spanned_by([*lattice.basis, *turned_lattice(_QUARTER, lattice).basis])
    return Lattice(gcd(lattice.width, lattice.shift), 0, lattice.height) if symmetry == "glide" else lattice


def square_lattices(index: int) -> Iterator[Lattice]:
    """The lattices of this index that a quarter turn keeps, up to reflection."""
    for b in range(isqrt(index // 2) + 1):
        a = isqrt(index - b * b)
        if a * a + b * b == index:
            yield Lattice.spanned_by([(a, b), (-b, a)])


def rectangular_lattices(index: int) -> Iterator[Lattice]:
    """The lattices of this index that have a period along each axis as a basis."""
    return (Lattice(index // height, 0, height) for height in divisors(index))


def lattices(index: int, periods: tuple[Point, ...] = ()) -> Iterator[Lattice]:
    """The lattices of this index that hold ``periods``, up to the turns that permute ± those periods."""
    signed = {*periods, *((-x, -y) for x, y in periods)}
    turns = [matrix for matrix in TURNS[1:] if all(turned(matrix, period) in signed for period in periods)]
    x, y = periods[0] if periods else ORIGIN
    for height in divisors(gcd(index, y)):
        # The first period asks that rows·shift ≡ x modulo the width.
        width, rows = index // height, y // height
        count = gcd(rows, width)
        if x % count:
            continue
        step = width // count
        for shift in range(x // count * pow(rows // count, -1, step) % step, width, step):
            lattice = Lattice(width, shift, height)
            if all(period in lattice for period in periods) and all(
                lattice.basis <= turned_lattice(matrix, lattice).basis for matrix in turns
            ):
                yield lattice


def divisors(number: int) -> list[int]:
    small = [d for d in range(1, isqrt(number) + 1) if number % d == 0]
    return sorted({*small, *(number // d for d in small)})
