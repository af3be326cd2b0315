"""Codes for a large network: lay a periodic code over it, and mend the seams.

Where the network's periods are not periods of the code, the code meets itself out of step along a seam. It
also has holes at excluded vertices. There are two ways to mend it. A *patch* adds random words to the sets
that lack some, which is quick at any size and gives every search its first code. A *window* is searched with
the rest of the code held fixed, which is slower and much more sparing.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache, partial
from itertools import count
from random import Random
from typing import NamedTuple

import numpy as np

from symid.codes.lattice import ORIGIN, Lattice, Point, norm
from symid.codes.tables import Array, Layout, distances
from symid.deciding.hashing import scramble
from symid.search.goal import MODERATE_RADIUS, Goal, Motif
from symid.search.shapes import TURNS, Matrix, Shape, turned_lattice
from symid.search.trials import Best, Outcome, Trial, pulse
from symid.search.walk import Problem, Walk

_WORDS_IN_A_WINDOW = 50
_STEPS_IN_A_WINDOW = 400
_KEPT = 8
_ALL_NEAR_UP_TO = 10
_AT_A_TIME = 2_000_000  # entries of a table
_PRUNED = 1_000  # the most words that a patched code tries to do without
_SMALL = 50_000  # vertices; a larger network is slow to check, and has too many seams for windows


class UnservedError(Exception):
    """Some set has too few vertices that may be codewords."""


@lru_cache(maxsize=1)
def _window(modulus: Lattice, radius: int) -> tuple[Array, Array]:
    """The x and y of the vertices nearest the origin."""
    nearest = np.argsort(distances(modulus, [ORIGIN]), kind="stable")
    return Layout(modulus).vertices(nearest[: _WORDS_IN_A_WINDOW * (2 * min(radius, MODERATE_RADIUS) + 1)])


def _laid(goal: Goal, motif: Motif, turn: Matrix, modulus: Lattice) -> Array:
    """Which vertices are codewords, when the turned code is cut to a parallelogram of short periods.

    The code is moved to where it agrees best with the pins.
    """
    x, y = Layout(modulus).vertices(np.arange(modulus.index))
    (px, py), (qx, qy) = modulus.short_basis
    i, j = (x * qy - y * qx) // modulus.index, (y * px - x * py) // modulus.index
    x, y = x - i * px - j * qx, y - i * py - j * qy
    (a, b, c, d), layout, words = turn, Layout(motif.lattice), motif.words
    classes = layout.position(a * x + b * y, c * x + d * y)
    if goal.pins:
        banned, forced = goal.pins.tables(modulus)
        clashes = np.bincount(classes, banned.astype(int) - forced, layout.size)
        dx, dy = layout.vertices(np.arange(min(layout.size, 1 + _AT_A_TIME // words.size))[:, None])
        x, y = layout.vertices(words)
        moved = layout.position(x + dx, y + dy)
        words = moved[clashes[moved].sum(axis=1).argmin()]
    return np.isin(classes, words, kind="table")


class _Mender:
    """A code with the periods ``lattice``, as a table of its codewords, that changes a little at a time."""

    def __init__(
        self, goal: Goal, lattice: Lattice, held: Array, seed: int = 0, compiled: bool = False
    ) -> None:
        self._goal, self._lattice, self._layout = goal.for_periods(lattice), lattice, Layout(lattice)
        self._random, self._compiled = Random(seed), compiled
        banned, forced = goal.pins.tables(lattice)
        if (banned & forced).any():
            raise UnservedError
        self._free, self._held = ~(banned | forced), held & ~banned | forced
        self._item = np.full(lattice.index, -1)
        self.spare: dict[Point, Array] = {}  # by difference and centre: a set's words, less the margin
        self.steps = 0
        self.seam: list[int] = []
        for difference in self._goal.first_differences(_ALL_NEAR_UP_TO):
            self.track(difference)

    def _seed(self) -> int:
        return int(self._random.random() * 2**31)  # Only random() is the same in every version of Python.

    def _count(self, difference: Point, words: Array, sign: int) -> None:
        for centres in self._goal.centres(difference, self._layout, words):
            np.add.at(self.spare[difference], centres.ravel(), np.int32(sign))
            pulse()

    def track(self, difference: Point) -> None:
        """Keep count of the words in each set of one more pattern."""
        self.spare[difference] = np.full(self._held.size, -self._goal.margin, dtype=np.int32)
        self._count(difference, np.flatnonzero(self._held), 1)

    def _put(self, vertices: Array, held: bool) -> None:
        """Make codewords of these vertices, or make them none. Each must change."""
        self._held[vertices] = held
        for difference in self.spare:
            self._count(difference, vertices, 1 if held else -1)

    def _search(self, centre: int) -> None:
        """Meet every set that reaches into the window round ``centre``, with as few words as can be found."""
        goal, layout = self._goal, self._layout
        (x, y), (dx, dy) = layout.vertex(centre), _window(self._lattice, goal.radius)
        window = layout.position(x + dx, y + dy)
        window = window[self._free[window]]
        before = np.flatnonzero(self._held[window])
        self._put(window[before], False)
        self._item[window], tables = np.arange(window.size), []
        self.steps += _STEPS_IN_A_WINDOW * 5 // 4 * max(1, goal.radius // MODERATE_RADIUS)
        if not window.size:
            return
        for difference, spare in self.spare.items():
            unmet = [each[spare[each] < 0] for each in goal.centres(difference, layout, window)]
            centres = np.unique(np.concatenate(unmet))[: 4 * _AT_A_TIME // goal.pattern(difference).size]
            tables.append((self._item[goal.sets(difference, layout, centres)], -spare[centres]))
        self._item[window] = -1
        walk = Walk(
            Problem.of(tables, np.ones_like(window), goal.margin), before, self._seed(), self._compiled
        )
        # The first call mends. The last may end on another solution of the same size, which is worth having.
        best = walk.advance(0, window.size)
        while best is None:
            best = walk.advance(_WORDS_IN_A_WINDOW, window.size)
        for steps, saving in ((_STEPS_IN_A_WINDOW, 1), (_STEPS_IN_A_WINDOW // 8, 0)):
            found = walk.advance(steps, best.size - saving)
            best = best if found is None else found
        self._put(window[best], True)

    def mend(self, difference: Point) -> None:
        """Meet every set of one pattern, by searching windows."""
        spare = self.spare[difference]
        for centre in np.flatnonzero(spare < 0).tolist():
            while spare[centre] < 0:
                (vertices,) = self._goal.sets(difference, self._layout, np.array([centre]))
                vertices = vertices[self._free[vertices] & ~self._held[vertices]]
                self.seam.append(int(vertices[self._seed() % vertices.size]))
                self._search(self.seam[-1])

    def patch(self, difference: Point) -> None:
        """Meet every set of one pattern, by adding random words. Raises UnservedError if that cannot be."""
        spare, stride = self.spare[difference], (width := self._goal.pattern(difference).shape[1])
        if width < self._goal.margin:
            raise UnservedError
        centres = np.flatnonzero(spare < 0)
        while centres.size:
            stride = max(stride, 1 + centres.size * width // _AT_A_TIME)
            sets = self._goal.sets(
                difference, self._layout, centres[self._seed() % min(stride, centres.size) :: stride]
            )
            is_open = self._free[sets] & ~self._held[sets]
            if not is_open.any(axis=1).all():
                raise UnservedError
            luck = (scramble(sets + self._seed()) | np.uint64(1)) * is_open
            added, lack = np.unique(sets[np.arange(len(sets)), luck.argmax(axis=1)]), spare[centres]
            self._put(added, True)
            self.seam += added.tolist()
            # Next time, take about one set for each two words' worth of what is lacking.
            stride = 2 * int((np.minimum(spare[centres], 0) - lack).sum()) // added.size
            centres = centres[spare[centres] < 0]

    def _prune(self) -> None:
        """Drop words that no set needs."""
        words = np.flatnonzero(self._held & self._free)
        for difference, spare in self.spare.items():
            blocks = self._goal.centres(difference, self._layout, words)
            words = words[
                np.concatenate([np.zeros(0, bool), *((spare[each] > 0).all(axis=1) for each in blocks)])
            ]
        for word in words[np.argsort(scramble(words))][:_PRUNED, None]:
            sets = (
                (spare, *self._goal.centres(each, self._layout, word)) for each, spare in self.spare.items()
            )
            if all(spare[centres].min() > 0 for spare, centres in sets):
                self._put(word, False)
                if any(spare.min() < 0 for spare in self.spare.values()):  # Some set held it twice.
                    self._put(word, True)

    def improve(self, seam: Sequence[int], steps: int) -> None:
        """Search windows on ``seam``, or anywhere if there is none."""
        while self.steps < steps:
            self._search(seam[self._seed() % len(seam)] if seam else self._seed() % self._held.size)

    def finish(self, repair: Callable[[Point], None]) -> Motif:
        """The code, repaired until the exact checker accepts it."""
        for difference in self.spare:
            repair(difference)
        if repair == self.patch and self._held.size <= _SMALL:
            self._prune()
        for failures in count():
            pulse()
            motif = Motif(self._lattice, np.flatnonzero(self._held))
            self.steps += motif.words.size // 4
            if (flaw := self._goal.flaw(motif)) is None:
                break
            self.track(flaw)
            repair(flaw)
            if repair == self.patch:  # Where balls are nearly everything, there is no end of patterns to add.
                vertices = np.flatnonzero(self._free & ~self._held)
                more = motif.words.size * 3**failures // 2**failures // 512
                self._put(vertices[np.argsort(scramble(vertices + self._seed()))[:more]], True)
        return motif


def patched(goal: Goal, source: Motif, shape: Shape) -> Motif:
    """A code of this shape, made quickly from a code of the grid. Raises UnservedError if there is none."""
    lattice, known = shape.lattice, []
    # A long and thin network gets the code of a short piece of itself, and what was learnt in patching that.
    short, (x, y) = lattice.short_basis
    pieces = norm((x, y)) // (2 * norm(short) + 16 * goal.radius + 64)
    if lattice.index > _SMALL and pieces > 4:
        piece = Lattice.spanned_by([short, (x // pieces, y // pieces)])
        model = Goal(goal.radius, piece, margin=goal.margin)
        mender = _Mender(model, piece, _laid(model, source, TURNS[0], piece))
        source, known = mender.finish(mender.patch), list(mender.spare)
    mender = _Mender(goal, lattice, _laid(goal, source, TURNS[0], lattice))
    for difference in known:
        if difference not in mender.spare:
            mender.track(difference)
    motif = mender.finish(mender.patch)
    if shape == Shape(lattice):
        return motif
    orbit, _ = shape.orbits()
    return Motif(lattice, np.flatnonzero(np.isin(orbit, orbit[motif.words])))


def _repair(goal: Goal, modulus: Lattice, mender: _Mender) -> Callable[[Point], None]:
    is_rough = goal.radius > MODERATE_RADIUS or (not goal.is_plain and modulus.index > _SMALL)
    return mender.patch if is_rough else mender.mend


def _lay(goal: Goal, modulus: Lattice, motif: Motif, turn: Matrix, seed: int, compiled: bool) -> Outcome:
    mender = _Mender(goal, modulus, _laid(goal, motif, turn, modulus), seed, compiled)
    mended = mender.finish(_repair(goal, modulus, mender))
    return Outcome(mender.steps, mended, mender.seam)


class _Draft(NamedTuple):
    motif: Motif
    seam: list[int]


def _polish(goal: Goal, draft: _Draft, steps: int, seed: int, compiled: bool) -> Outcome:
    (modulus, words), seam = draft
    mender = _Mender(goal, modulus, np.isin(np.arange(modulus.index), words), seed, compiled)
    mender.improve(seam, steps)
    polished = mender.finish(_repair(goal, modulus, mender))
    return Outcome(mender.steps, polished, seam)


class Mending:
    """Lays each new code of ``sources`` over the network, and polishes the best of the results."""

    def __init__(self, record: Best, modulus: Lattice, sources: list[Best]) -> None:
        self._record, self._modulus, self._sources = record, modulus, sources
        self._laid: set[tuple[int, object, Lattice]] = set()
        self._drafts = [] if record.goal.is_plain else [_Draft(record.motif, [])]

    def propose(self, steps: int) -> Trial | None:
        goal, modulus = self._record.goal, self._modulus
        for number, source in sorted(enumerate(self._sources), key=lambda entry: self._hope(entry[1])):
            for turn in TURNS[:1] if source.goal.girth or source.goal.modulus else TURNS:
                key = number, source.motif.density, turned_lattice(turn, source.motif.lattice)
                if key not in self._laid and self._hope(source) < self._record.motif.density:
                    self._laid.add(key)
                    return Trial(partial(_lay, goal, modulus, source.motif, turn), steps, self._note)
        if not self._drafts:
            return None
        draft, steps = self._drafts.pop(0), 3 * steps  # Each trial must pay for checking the whole code.
        return Trial(partial(_polish, goal, draft, steps), steps, self._note)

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
