"""The search for a code among many periods and symmetries.

A sweep goes through a family of shapes again and again, each time with larger periods and longer walks. A
trial races a batch of shapes: each gets a short walk, and those that came nearest get longer ones.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from math import ceil

import numpy as np

from symid import limits
from symid.codes.lattice import Lattice
from symid.codes.tables import Layout
from symid.search.goal import Goal, Motif, pattern
from symid.search.shapes import SYMMETRIES, Shape, shapes
from symid.search.trials import Best, Outcome, Trial
from symid.search.walk import Problem, Walk

Family = Callable[[int], Iterable[Lattice]]

_ROUNDS = 3
_KEPT = 4  # One shape in this many goes on to the next round, and walks this many times as far.
_LONGEST_WALK = 10_000  # in the first round
_SETTING_UP = 20  # Building a problem, or checking a code, counts as this many steps.
_RETRIES = 30  # after the checker rejects a code
_LARGEST_TABLE = 4_000_000


def _budget(density: Fraction, index: int) -> int:
    """The most words that a code of this index can have, if it is to be sparser."""
    return (density.numerator * index - 1) // density.denominator


class _Runner:
    """The walk for one shape."""

    def __init__(self, goal: Goal, shape: Shape, seed: int, compiled: bool) -> None:
        self._goal, self._lattice = goal.for_periods(shape.lattice), shape.lattice
        self._seed, self._compiled = seed, compiled
        self._orbit, self._cost = shape.orbits()
        self._differences = goal.first_differences
        self.steps = 0
        self._start()

    def _start(self, items: Iterable[int] = ()) -> None:
        layout, centres = Layout(self._lattice), np.arange(self._lattice.index)
        tables = (
            self._orbit[self._goal.sets(difference, layout, centres)] for difference in self._differences
        )
        start = np.fromiter(items, dtype=np.int64)
        self.walk = Walk(Problem.of(tables, self._cost), start, self._seed, self._compiled)
        self.steps += _SETTING_UP

    def below(self, density: Fraction, steps: int) -> Motif | None:
        """Walk on, in search of a code that is sparser than ``density``."""
        for _ in range(_RETRIES):
            self.steps += steps
            items = self.walk.advance(steps, _budget(density, self._lattice.index))
            if items is None:
                break
            motif = Motif(self._lattice, np.flatnonzero(np.isin(self._orbit, items)))
            self.steps += _SETTING_UP
            if (flaw := self._goal.flaw(motif)) is None:
                return motif
            if self._lattice.index * pattern(self._goal, flaw)[0].size > _LARGEST_TABLE:
                break
            self._differences.append(flaw)
            self._start(items)
        return None


def _race(
    goal: Goal, batch: list[tuple[Shape, int]], density: Fraction, seed: int, compiled: bool
) -> Outcome:
    everyone = [(_Runner(goal, shape, seed + i, compiled), steps) for i, (shape, steps) in enumerate(batch)]
    racing, best = everyone, None
    for stage in range(_ROUNDS):
        nearness = []
        for runner, steps in racing:
            if motif := runner.below(density, steps * _KEPT**stage):
                best, density = motif, motif.density
            nearness.append(0 if motif else runner.walk.fewest_unmet)
        racing = [racing[i] for i in np.argsort(nearness, kind="stable")[: ceil(len(racing) / _KEPT)]]
    return Outcome(sum(runner.steps for runner, _ in everyone), best)


class Sweep:
    """Tries to beat ``record`` with one symmetry, and the lattices that ``family`` gives for each index."""

    def __init__(self, record: Best, symmetry: str, family: Family, indices: Sequence[int]) -> None:
        self._record, self._symmetry, self._family, self._indices = record, symmetry, family, indices
        self._shapes = self._passes()

    def _passes(self) -> Iterator[tuple[Shape, int]]:
        """Each shape with the length of its first walk. They end when no shape can beat the record."""
        record, order, reach = self._record, SYMMETRIES[self._symmetry], 4
        while not record.optimal:
            empty = True
            for index in self._indices:
                budget = _budget(record.motif.density, index)
                # A good lattice has about one word in 2r + 1 vertices, and a first record may be far worse.
                orbits = 1 + min(budget, index // (2 * record.goal.radius + 1)) // order
                if orbits > reach:
                    break
                if budget > _budget(record.bound.density, index):
                    steps = min(10 + orbits * min(reach, orbits**2), _LONGEST_WALK)
                    for lattice in self._family(index):
                        for shape in shapes(lattice, self._symmetry):
                            empty = False
                            yield shape, steps
            else:
                if empty:
                    return
            reach = min(reach * 3 // 2, limits.FIND_INDEX)

    def propose(self, steps: int) -> Trial | None:
        batch, total = [], 0
        while total < steps and (entry := next(self._shapes, None)):
            batch.append((entry[0], min(entry[1], steps // 2)))
            total += _SETTING_UP + _ROUNDS * batch[-1][1]
        if not batch:
            return None
        record = self._record
        return Trial(partial(_race, record.goal, batch, record.motif.density), total, record.offer)
