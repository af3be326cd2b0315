"""The search for a code among many periods and symmetries.

A sweep goes through a family of shapes again and again, each time with larger periods and longer walks. A
trial races a batch of shapes: each gets a short walk, and those that came nearest get longer ones.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from math import ceil, inf

import numpy as np

from symid import limits
from symid.codes.lattice import Lattice
from symid.codes.tables import Layout
from symid.search.goal import Goal, Motif
from symid.search.shapes import SYMMETRIES, Shape, shapes
from symid.search.trials import Best, Outcome, Trial
from symid.search.walk import Problem, Walk

Family = Callable[[int], Iterable[Lattice]]

_ROUNDS = 3
_KEPT = 4  # One shape in this many goes on to the next round, and walks this many times as far.
_LONGEST_WALK = 10_000  # in the first round
_SETTING_UP = 20  # Building a problem, or checking a code, counts as this many steps.
_RETRIES = 30  # after the checker rejects a code

# The entries in the tables of sets, which decide the memory and the time that setting up takes.
_LARGEST_START = 8_000_000  # for one shape, and about as many for all the shapes of a trial
_LARGEST_GROWTH = 4_000_000  # for all the patterns that a trial adds later
_ALL_NEAR_UP_TO = 3


def _budget(density: Fraction, index: int) -> int:
    """The most words that a code of this index can have, if it is to be sparser."""
    return (density.numerator * index - 1) // density.denominator


def _width(goal: Goal) -> int:
    """About how many entries the first tables have for each vertex."""
    return sum(goal.pattern(each).shape[1] for each in goal.first_differences(_ALL_NEAR_UP_TO))


class _Runner:
    """The walk for one shape. Its items are the orbits that hold no excluded or included vertex."""

    def __init__(self, goal: Goal, shape: Shape, seed: int, compiled: bool) -> None:
        self._goal, self._lattice = goal.for_periods(shape.lattice), shape.lattice
        self._seed, self._compiled = seed, compiled
        orbit, size = shape.orbits()
        banned, forced = (np.bincount(orbit, table) > 0 for table in goal.pins.tables(shape.lattice))
        free = ~(banned | forced)
        self._item, self._cost = np.where(free, free.cumsum(dtype=np.int32) - 1, -1)[orbit], size[free]
        self._forced = forced[orbit]
        self._differences = self._goal.first_differences(_ALL_NEAR_UP_TO)
        self._walk: Walk | None = None  # None if the pins leave no code of this shape
        self.steps = 0
        self.entries = 0  # in the tables that it has added to its first ones
        if (banned & forced).any():
            self.steps += _SETTING_UP
        else:
            self._start()

    def _start(self, items: Iterable[int] = ()) -> None:
        layout, centres, tables = Layout(self._lattice), np.arange(self._lattice.index), []
        self.steps, self._walk = self.steps + _SETTING_UP, None
        for difference in self._differences:
            sets = self._goal.sets(difference, layout, centres)
            tables.append(
                (rows := self._item[sets], need := self._goal.margin - self._forced[sets].sum(axis=1))
            )
            if self._goal.pins and ((rows >= 0).sum(axis=1) < need).any():
                return
        problem = Problem.of(tables, self._cost, self._goal.margin)
        self._walk = Walk(problem, np.fromiter(items, dtype=np.int64), self._seed, self._compiled)

    @property
    def nearness(self) -> float:
        return self._walk.fewest_unmet if self._walk else inf

    def below(self, density: Fraction, steps: int, room: int) -> Motif | None:
        """Walk on, in search of a code that is sparser than ``density``. Tables may grow by ``room``."""
        index, most = self._lattice.index, self.entries + room
        for _ in range(_RETRIES):
            if self._walk is None:
                break
            self.steps += steps
            items = self._walk.advance(steps, _budget(density, index) - int(self._forced.sum()))
            if items is None:
                break
            motif = Motif(self._lattice, np.flatnonzero(self._forced | np.isin(self._item, items)))
            self.steps += _SETTING_UP
            if (flaw := self._goal.flaw(motif)) is None:
                return motif
            if (entries := self.entries + index * self._goal.pattern(flaw).shape[1]) > most:
                break
            self.entries = entries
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
            room = _LARGEST_GROWTH - sum(each.entries for each, _ in everyone)
            if motif := runner.below(density, steps * _KEPT**stage, room):
                best, density = motif, motif.density
            nearness.append(0 if motif else runner.nearness)
        racing = [racing[i] for i in np.argsort(nearness, kind="stable")[: ceil(len(racing) / _KEPT)]]
    return Outcome(sum(runner.steps for runner, _ in everyone), best)


class ShapeSweep:
    """Tries to beat ``record`` with one symmetry and the lattices that ``family`` gives for each index."""

    def __init__(self, record: Best, symmetry: str, family: Family, indices: Sequence[int]) -> None:
        self._record, self._symmetry, self._family, self._indices = record, symmetry, family, indices
        self._width = _width(record.goal)
        self._shapes = self._passes()

    def _passes(self) -> Iterator[tuple[Shape, int]]:
        """Each shape with the length of its first walk. They end when no shape can beat the record."""
        record, order, reach = self._record, SYMMETRIES[self._symmetry], 4
        radius, margin = record.goal.radius, record.goal.margin
        while not record.optimal:
            empty = True
            for index in self._indices:
                budget = _budget(record.motif.density, index)
                # A good code has about m + 1 words in 4r + 2 vertices, and a first record may be far worse.
                orbits = 1 + min(budget, index * (margin + 1) // (4 * radius + 2)) // order
                if orbits > reach:
                    break
                if budget > _budget(record.bound.density, index) and index * self._width <= _LARGEST_START:
                    steps = min(10 + orbits * min(reach, orbits**2), _LONGEST_WALK)
                    for lattice in self._family(index):
                        for shape in shapes(lattice, self._symmetry):
                            empty = False
                            yield shape, steps
            else:
                if empty:
                    return
            reach = min(reach * 3 // 2, limits.FIND_INDEX + 1)

    def propose(self, steps: int) -> Trial | None:
        batch, total, entries = [], 0, 0
        while total < steps and entries < _LARGEST_START // 2 and (entry := next(self._shapes, None)):
            entries += entry[0].lattice.index * self._width
            batch.append((entry[0], min(entry[1], steps // 2)))
            total += _SETTING_UP + _ROUNDS * batch[-1][1]
        if not batch:
            return None
        record = self._record
        return Trial(partial(_race, record.goal, batch, record.motif.density), total, record.offer)
