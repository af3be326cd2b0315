"""A finite Abelian group with two generators as a quotient of Z² (Lemma 2.3)."""

from collections.abc import Sequence
from math import prod

from symid.codes.lattice import Lattice, Point
from symid.errors import InputError


class Presentation:
    """The map (x, y) -> x·a + y·b onto the product of cyclic groups of the given orders, and its kernel."""

    def __init__(self, orders: Sequence[int], a: Sequence[int], b: Sequence[int]) -> None:
        self.orders, self._a, self._b = orders, a, b
        # Each row is a group element followed by a point of Z² that maps to it. Row operations keep that so.
        rows = [[*a, 1, 0], [*b, 0, 1]]
        self._pivots: list[list[int]] = []
        for column, order in enumerate(orders):
            pivot = [order * (i == column) for i in range(len(orders) + 2)]
            for i, row in enumerate(rows):
                while row[column]:
                    q = pivot[column] // row[column]
                    pivot, row = row, [p - q * r for p, r in zip(pivot, row, strict=True)]
                rows[i] = row
            self._pivots.append(pivot)
        self.kernel = Lattice.spanned_by((row[-2], row[-1]) for row in rows)
        if self.kernel.index != prod(orders):
            raise InputError(
                "the two generators do not generate the group: "
                f"the graph has {prod(orders) // self.kernel.index} components"
            )

    def element(self, vertex: Point) -> tuple[int, ...]:
        """x·a + y·b."""
        x, y = vertex
        return tuple((x * a + y * b) % n for a, b, n in zip(self._a, self._b, self.orders, strict=True))

    def vertex(self, element: Sequence[int]) -> Point:
        """A point (x, y) with x·a + y·b equal to ``element``."""
        rest = [*element, 0, 0]
        for column, pivot in enumerate(self._pivots):
            q = rest[column] * pivot[column]  # the pivot is 1 or -1, as a and b generate the group
            rest = [r - q * p for r, p in zip(rest, pivot, strict=True)]
        return -rest[-2], -rest[-1]
