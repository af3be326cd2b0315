"""Points of Z² as pairs of terms, and the variables that statements use."""

from __future__ import annotations

from dataclasses import dataclass

from symid.proving.logic.terms import POINTS, Term, lift, variable

Scalar = Term | int


@dataclass(frozen=True, eq=False)
class Vector:
    """A point of Z². Compare two with `equal` from the definitions."""

    x: Term
    y: Term

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y)

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def times(self, factor: Scalar) -> Vector:
        return Vector(factor * self.x, factor * self.y)

    def turned(self, quarters: int = 1) -> Vector:
        """The point after anticlockwise quarter turns about the origin."""
        x, y = self.x, self.y
        return Vector(*[(x, y), (-y, x), (-x, -y), (y, -x)][quarters % 4])


Value = Vector | Term | int


def point(x: Scalar, y: Scalar) -> Vector:
    return Vector(lift(x), lift(y))


def flatten(*values: Value) -> tuple[Term, ...]:
    """The terms that make up ``values``, two for each vector."""
    return tuple(term for v in values for term in ((v.x, v.y) if isinstance(v, Vector) else (lift(v),)))


def point_variable(name: str) -> Vector:
    return Vector(variable(f"{name}_x"), variable(f"{name}_y"))


ORIGIN = point(0, 0)

a, b, d, f, g, h, i, j, k, n, q, r, s, t, x, y = map(variable, "abdfghijknqrstxy")
c, e, u, v, w, z = map(point_variable, "ceuvwz")
m1, m2 = point_variable("m1"), point_variable("m2")  # The columns of the matrix M.
S, P = variable("S", POINTS), variable("P", POINTS)  # Any sets of points.
