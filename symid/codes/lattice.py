"""Lattices of full rank in Z², in Python integers of any size."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import gcd

from symid.reading.values import Point as Point

ORIGIN: Point = (0, 0)


def add(p: Point, q: Point) -> Point:
    return p[0] + q[0], p[1] + q[1]


def subtract(p: Point, q: Point) -> Point:
    return p[0] - q[0], p[1] - q[1]


def norm(p: Point) -> int:
    """|x| + |y|, the distance from the origin in the grid."""
    return abs(p[0]) + abs(p[1])


def determinant(p: Point, q: Point) -> int:
    return p[0] * q[1] - p[1] * q[0]


def nearest_first(p: Point) -> tuple[int, int, int]:
    """A sort key: by distance from the origin, then rightmost, then uppermost."""
    return norm(p), -p[0], -p[1]


def ball_size(radius: int) -> int:
    """The number of vertices in a ball of Z²."""
    return 2 * radius * (radius + 1) + 1


def ball(radius: int) -> Iterator[Point]:
    """The vertices of Z² within ``radius`` of the origin."""
    for x in range(-radius, radius + 1):
        for y in range(abs(x) - radius, radius - abs(x) + 1):
            yield x, y


@dataclass(frozen=True)
class Lattice:
    """The lattice spanned by (width, 0) and (shift, height), with 0 <= shift < width.

    This is the Hermite normal form, so equal lattices are equal objects, and the rectangle
    0 <= x < width, 0 <= y < height holds one point of each coset.
    """

    width: int
    shift: int
    height: int

    @staticmethod
    def spanned_by(vectors: Iterable[Point]) -> "Lattice":
        """The lattice that ``vectors`` span. Two of them must be independent."""
        width, shift, height = 0, 0, 0
        for x, y in vectors:
            while y:
                q = height // y
                shift, height, x, y = x, y, shift - q * x, height - q * y
            width = gcd(width, x)
        if height < 0:
            shift, height = -shift, -height
        return Lattice(width, shift % width, height)

    @staticmethod
    def of_index(index: int) -> Iterator["Lattice"]:
        """Every lattice with this index."""
        for width in range(1, index + 1):
            if index % width == 0:
                yield from (Lattice(width, shift, index // width) for shift in range(width))

    @property
    def index(self) -> int:
        """The number of cosets."""
        return self.width * self.height

    @property
    def basis(self) -> tuple[Point, Point]:
        return (self.width, 0), (self.shift, self.height)

    @property
    def diagonal_gcds(self) -> tuple[int, int]:
        """The greatest common divisors of x + y and of x − y over the lattice."""
        return gcd(self.width, self.shift + self.height), gcd(self.width, self.shift - self.height)

    def residue(self, p: Point) -> Point:
        """The point of the rectangle that is congruent to ``p``."""
        rows, y = divmod(p[1], self.height)
        return (p[0] - rows * self.shift) % self.width, y

    def __contains__(self, p: Point) -> bool:
        return self.residue(p) == ORIGIN

    @cached_property
    def short_basis(self) -> tuple[Point, Point]:
        """The Lagrange-reduced basis, shorter vector first, with a positive determinant."""
        (a, b), (c, d) = self.basis
        aa, ac, cc = a * a + b * b, a * c + b * d, c * c + d * d
        while True:
            q = (2 * ac + aa) // (2 * aa)
            c, d, cc, ac = c - q * a, d - q * b, cc - q * (2 * ac - q * aa), ac - q * aa
            if cc >= aa:
                return (a, b), ((c, d) if a * d > b * c else (-c, -d))
            a, b, aa, c, d, cc = c, d, cc, a, b, aa

    @cached_property
    def shortest(self) -> Point:
        """A non-zero vector with the least |x| + |y|."""
        # It is at most √2 times as long as the first reduced vector, so its coefficients are -1, 0 or 1.
        p, q = self.short_basis
        found = p, q, add(p, q), subtract(p, q)
        return min((*found, *((-x, -y) for x, y in found)), key=nearest_first)

    def nearest(self, p: Point) -> Point:
        """The point congruent to ``p`` that comes first in the order ``nearest_first``."""
        (a, b), (c, d) = self.short_basis
        # The best lattice point is on one of the four lines along (a, b) that pass closest to p.
        # On each line the distance is convex, and bends only where x or y is zero.
        line = determinant((a, b), p) // self.index
        found = []
        for j in range(line - 1, line + 3):
            x, y = p[0] - j * c, p[1] - j * d
            for i in (x // a if a else y // b, y // b if b else x // a):
                found += [(x - i * a, y - i * b), (x - i * a - a, y - i * b - b)]
        return min(found, key=nearest_first)

    def coset_near(self, word: Point, centre: Point, reach: int) -> Iterator[Point]:
        """The points congruent to ``word`` whose x and y are both within ``reach`` of ``centre``."""
        (a, b), (c, d) = self.short_basis
        start = subtract(word, centre)
        line, spread = determinant(start, (a, b)), reach * (abs(a) + abs(b))
        for j in range(-((spread - line) // self.index), (line + spread) // self.index + 1):
            x, y = start[0] + j * c, start[1] + j * d
            at, step = (x, a) if abs(a) >= abs(b) else (y, b)
            at, step = (at, step) if step > 0 else (-at, -step)
            for i in range(-((reach + at) // step), (reach - at) // step + 1):
                if abs(x + i * a) <= reach and abs(y + i * b) <= reach:
                    yield centre[0] + x + i * a, centre[1] + y + i * b


def _empty_rectangles(lattice: Lattice) -> Iterator[tuple[int, int, int]]:
    """The two largest empty open rectangles that are most nearly square, as (left, right, top).

    Each stands on the origin, and has lattice points p on its right side, q on its left and p + q on its
    top. Putting p + q in place of p or q gives the next one, which is narrower and taller.
    """
    right, right_y, left, left_y = lattice.width, 0, lattice.width - lattice.shift, lattice.height
    wide = 0, lattice.height + 2, lattice.height  # A piece of the empty strip between two rows.
    while left and right and (excess := left + right - left_y - right_y) > 0:
        if right >= left:
            steps = min(right // left, -(-excess // (left + left_y)))
            right, right_y = right - steps * left, right_y + steps * left_y
            wide = -left, right + left, right_y
        else:
            steps = min(left // right, -(-excess // (right + right_y)))
            left, left_y = left - steps * right, left_y + steps * right_y
            wide = -left - right, right, left_y
    yield wide
    yield -left, right, (left_y + right_y if left and right else left + right + 2)


def farthest_vertex(lattice: Lattice) -> tuple[int, Point]:
    """The covering radius of the lattice, and a vertex that is so far from it.

    In the coordinates x + y and x − y a ball is a square, so that vertex is the centre of the largest square
    without a lattice point. Finding it takes as many steps as Euclid's algorithm does.
    """
    turned = Lattice.spanned_by((x + y, x - y) for x, y in lattice.basis)
    depth, u, w = max(
        (min(u - left, right - u, w, top - w), u, w)
        for left, right, top in _empty_rectangles(turned)
        for u in range((left + right) // 2, (left + right) // 2 + 2)
        for w in range(top // 2, top // 2 + 2)
        if (u + w) % 2 == 0
    )
    return depth, ((u + w) // 2, (u - w) // 2)
