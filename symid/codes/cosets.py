"""A periodic code as the rest of the package sees it: a union of cosets of a lattice.

Users hold a ``Code``, which checks its arguments; ``code.cosets`` is this, which trusts them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from symid import limits
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import (
    Lattice,
    Point,
    add,
    ball,
    ball_size,
    farthest_vertex,
    nearest_first,
    norm,
    subtract,
)

FEW_WORDS = 10_000  # More are handled in NumPy.
_TO_LIST = "the number of codewords to list"
_ALWAYS_TABULATED = 5_000  # Up to this index a table takes a millisecond or so, and needs no theorem.


@dataclass(frozen=True)
class Cosets:
    """``lattice`` holds every translation that keeps the code, so equal codes have equal ``Cosets``."""

    lattice: Lattice
    residues: Set[Point]  # one point of each coset, as ``lattice.residue`` gives it

    @staticmethod
    def of(lattice: Lattice, words: Sequence[Point]) -> Cosets:
        """The cosets of ``lattice`` through the ``words``, with any further periods that they have."""
        if len(words) > FEW_WORDS and lattice.index <= limits.INDEX:
            from symid.codes.residues import all_periods

            return Cosets(*all_periods(lattice, words))
        residues = frozenset(map(lattice.residue, words))
        count = len(residues)
        # A period takes the first word to some word, and its order divides the number of cosets.
        shifts = (subtract(word, words[0]) for word in residues)
        candidates = [(x, y) for x, y in shifts if (count * x, count * y) in lattice]
        while candidates := [shift for shift in candidates if shift not in lattice]:
            shift, residue = candidates.pop(), lattice.residue
            lost = next((word for word in residues if residue(add(word, shift)) not in residues), None)
            if lost is None:
                lattice = Lattice.spanned_by([*lattice.basis, shift])
                residues = frozenset(map(lattice.residue, residues))
            else:  # the word and the gap that refute one candidate refute many
                gap = add(lost, shift)
                candidates = [
                    s
                    for s in candidates
                    if residue(add(lost, s)) in residues and residue(subtract(gap, s)) not in residues
                ]
        return Cosets(lattice, residues)

    def __contains__(self, point: Point) -> bool:
        return self.lattice.residue(point) in self.residues

    @property
    def is_large_lattice(self) -> bool:
        """Whether the code is one coset of a lattice, and is handled without a table of its vertices."""
        return len(self.residues) == 1 and self.lattice.index > _ALWAYS_TABULATED

    @property
    def density(self) -> Fraction:
        return Fraction(len(self.residues), self.lattice.index)

    @cached_property
    def farthest(self) -> tuple[int, Point]:
        """The covering radius, and a vertex that is so far from the code."""
        if self.is_large_lattice:
            distance, vertex = farthest_vertex(self.lattice)
            return distance, self.lattice.nearest(add(vertex, *self.residues))
        from symid.codes import tables

        advice = "Only a code that is a single coset of a lattice may have any size"
        limits.require(self.lattice.index, limits.INDEX, "the index of the code's lattice", advice)
        table = tables.distances(self.lattice, self.residues)
        position = int(table.argmax())
        return int(table[position]), self.lattice.nearest(tables.Layout(self.lattice).vertex(position))

    def near(self, centre: Point, reach: int, limit: int, what: str) -> Iterator[Point]:
        """The codewords whose x and y are both within ``reach`` of ``centre``, if they are few enough."""
        side = 2 * reach + 1
        in_a_line = side // max(map(abs, self.lattice.short_basis[0]))
        limits.require(max(int(side * side * self.density), in_a_line), limit, what)
        return (c for word in self.residues for c in self.lattice.coset_near(word, centre, reach))

    def listed(self, graph: Quotient) -> list[Point]:
        """The names of the codewords of a network that the code fits, nearest the origin first."""
        limits.require(int(graph.order * self.density), limits.LISTED, _TO_LIST)
        own, outer = self.lattice, graph.lattice
        shifts = [
            (i * own.width + j * own.shift, j * own.height)
            for i in range(outer.width // own.width)
            for j in range(outer.height // own.height)
        ]
        return sorted((graph.name(add(w, s)) for w in self.residues for s in shifts), key=nearest_first)

    def seen(self, graph: Graph, vertex: Point, radius: int) -> frozenset[Point]:
        """K_r(v): the names of the codewords within ``radius`` of ``vertex``."""
        if isinstance(graph, Quotient) and graph.order < ball_size(radius):
            return frozenset(c for c in self.listed(graph) if graph.distance(c, vertex) <= radius)
        if ball_size(radius) < 8 * len(self.residues):  # trying each vertex is then the shorter way
            return frozenset(graph.name(c) for step in ball(radius) if (c := add(vertex, step)) in self)
        found = self.near(vertex, radius, limits.LISTED, _TO_LIST)
        return frozenset(graph.name(c) for c in found if norm(subtract(c, vertex)) <= radius)
