"""Codes for a large network: lay a periodic code over it, and mend the seams.

Where the network's periods are not periods of the code, the code meets itself out of step along a seam. A
trial takes one window after another on the seams, and searches it with the rest of the code held fixed.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, partial
from random import Random

import numpy as np

from symid.codes.lattice import ORIGIN, Lattice, Point, norm
from symid.codes.tables import BLOCK, Array, Layout, distances
from symid.search.goal import NEAR, Goal, Motif
from symid.search.shapes import TURNS, Matrix, turned_lattice
from symid.search.trials import Best, Outcome, Trial
from symid.search.walk import Problem, Walk

_WORDS_IN_A_WINDOW = 50
_STEPS_IN_A_WINDOW = 400
_KEPT = 8


@lru_cache(maxsize=1)
def _window(modulus: Lattice, radius: int) -> tuple[Array, Array]:
    """The x and y of the vertices nearest the origin."""
    nearest = np.argsort(distances(modulus, [ORIGIN]), kind="stable")
    return Layout(modulus).vertices(nearest[: _WORDS_IN_A_WINDOW * (2 * radius + 1)])


def _laid(motif: Motif, turn: Matrix, modulus: Lattice) -> Array:
    """Which vertices are codewords, when the turned code is cut to a parallelogram of short periods."""
    x, y = Layout(modulus).vertices(np.arange(modulus.index))
    (px, py), (qx, qy) = modulus.short_basis
    i, j = (x * qy - y * qx) // modulus.index, (y * px - x * py) // modulus.index
    x, y = x - i * px - j * qx, y - i * py - j * qy
    a, b, c, d = turn
    return motif.holds(a * x + b * y, c * x + d * y)


class _Mender:
    """A code in a network, as a table of its codewords, that changes one window at a time."""

    def __init__(self, goal: Goal, modulus: Lattice, held: Array, seed: int, compiled: bool) -> None:
        self._goal, self._modulus, self._layout, self._held = goal, modulus, Layout(modulus), held
        self._random, self._compiled = Random(seed), compiled
        self._differences = list(NEAR) if goal.radius <= 10 else goal.first_differences
        self._item = np.full(modulus.index, -1)
        self.steps = 0
        self.seam: list[int] = []

    def _search(self, centre: int) -> None:
        """Meet every set that reaches into the window round ``centre``, with as few words as can be found."""
        goal, layout, held = self._goal, self._layout, self._held
        (x, y), (dx, dy) = layout.vertex(centre), _window(self._modulus, goal.radius)
        window = layout.position(x + dx, y + dy)
        before = np.flatnonzero(held[window])
        held[window], self._item[window] = False, np.arange(window.size)
        tables = [goal.sets(d, layout, goal.centres(d, layout, window)) for d in self._differences]
        tables = [self._item[table[~held[table].any(axis=1)]] for table in tables]
        self._item[window] = -1
        walk = Walk(Problem.of(tables, np.ones_like(window)), before, self._seed(), self._compiled)
        # The first call mends. The last may end on another solution of the same size, which is worth having.
        best = walk.advance(0, window.size)
        while best is None:
            best = walk.advance(_WORDS_IN_A_WINDOW, window.size)
        for steps, saving in ((_STEPS_IN_A_WINDOW, 1), (_STEPS_IN_A_WINDOW // 8, 0)):
            found = walk.advance(steps, best.size - saving)
            best = best if found is None else found
        held[window[best]] = True
        self.steps += _STEPS_IN_A_WINDOW * 5 // 4

    def _seed(self) -> int:
        return int(self._random.random() * 2**31)  # Only random() is the same in every version of Python.

    def _mend(self, difference: Point) -> None:
        """Meet every set of one pattern."""
        for start in range(0, self._held.size, BLOCK // 8):
            centres = np.arange(start, min(start + BLOCK // 8, self._held.size))
            sets = self._goal.sets(difference, self._layout, centres)
            while len(sets := sets[~self._held[sets].any(axis=1)]):
                self.seam.append(int(sets[0, self._seed() % sets.shape[1]]))
                self._search(self.seam[-1])

    def improve(self, seam: list[int], steps: int) -> None:
        """Search windows on ``seam``, or anywhere if there is none."""
        while self.steps < steps:
            self._search(seam[self._seed() % len(seam)] if seam else self._seed() % self._held.size)

    def finish(self, mend: bool) -> Motif:
        """The code, mended until the exact checker accepts it."""
        for difference in self._differences * mend:
            self._mend(difference)
        while True:
            motif = Motif(self._modulus, np.flatnonzero(self._held))
            self.steps += motif.words.size // 4
            if (flaw := self._goal.flaw(motif)) is None:
                return motif
            self._differences.append(flaw)
            self._mend(flaw)


def _lay(goal: Goal, modulus: Lattice, motif: Motif, turn: Matrix, seed: int, compiled: bool) -> Outcome:
    mender = _Mender(goal, modulus, _laid(motif, turn, modulus), seed, compiled)
    mended = mender.finish(mend=True)
    return Outcome(mender.steps, mended, mender.seam)


def _polish(
    goal: Goal, modulus: Lattice, motif: Motif, seam: list[int], steps: int, seed: int, compiled: bool
) -> Outcome:
    mender = _Mender(goal, modulus, _laid(motif, TURNS[0], modulus), seed, compiled)
    mender.improve(seam, steps)
    polished = mender.finish(mend=False)
    return Outcome(mender.steps, polished, seam)


@dataclass
class _Draft:
    motif: Motif
    seam: list[int]


class Mending:
    """Lays each new code of ``sources`` over the network, and polishes the best of the results."""

    def __init__(self, record: Best, modulus: Lattice, sources: list[Best]) -> None:
        self._record, self._modulus, self._sources = record, modulus, sources
        self._laid: set[tuple[int, object, Lattice]] = set()
        self._drafts: list[_Draft] = []

    def propose(self, steps: int) -> Trial | None:
        goal, modulus = self._record.goal.for_periods(self._modulus), self._modulus
        for number, source in sorted(enumerate(self._sources), key=lambda entry: self._hope(entry[1])):
            for turn in TURNS[:1] if source.goal.girth else TURNS:
                key = number, source.motif.density, turned_lattice(turn, source.motif.lattice)
                if key not in self._laid and self._hope(source) < self._record.motif.density:
                    self._laid.add(key)
                    return Trial(partial(_lay, goal, modulus, source.motif, turn), steps, self._note)
        if not self._drafts:
            return None
        draft, steps = self._drafts.pop(0), 3 * steps  # Each trial must pay for checking the whole code.
        return Trial(partial(_polish, goal, modulus, draft.motif, draft.seam, steps), steps, self._note)

    def _hope(self, source: Best) -> Fraction:
        """The density to hope for from this code. A seam seldom costs under a word for eight vertices."""
        p, q = self._modulus.short_basis
        seams = [along for along, across in ((p, q), (q, p)) if across not in source.motif.lattice]
        return source.motif.density + Fraction(sum(map(norm, seams)), 8 * self._modulus.index)

    def _note(self, outcome: Outcome) -> None:
        self._record.offer(outcome)
        if outcome.motif:
            drafts = [_Draft(outcome.motif, outcome.rest), *self._drafts]
            self._drafts = sorted(drafts, key=lambda draft: draft.motif.density)[:_KEPT]
