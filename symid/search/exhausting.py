"""The exhaustive search that raises the lower bound in a small network, one codeword at a time.

It asks whether some code has at most k words. A *node* is a set of chosen vertices, and a set of vertices
that may still be added. It branches on the unmet set that has the fewest such vertices, and it is dropped
when its best remaining choices together meet too few sets. NumPy handles many nodes at a time.

Symmetry shortens the search. The differences between two vertices fall into classes under the turns and
reflections that keep the network. In *case* c, the earliest class that occurs between two codewords is c. A
translation and a turn then take those two to the origin and to one fixed vertex.
"""

from fractions import Fraction
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from symid.codes.lattice import ORIGIN, Lattice
from symid.codes.tables import Array, Layout, distances
from symid.search.bounds import Bound
from symid.search.goal import Motif
from symid.search.shapes import TURNS, turned_lattice
from symid.search.trials import Best, Outcome, Trial

_BATCH = 256
_WORK_A_STEP = 2**15  # The work on one node is the square of the number of vertices.
_SPARE = 8  # Stacks are split until this many are waiting for a core.
_PATTERNS = 4  # The search keeps count of the sets of this many patterns, and tries the rest on full codes.


class Nodes(NamedTuple):
    """Nodes of one case, one a row, to each of which ``left`` more vertices may be added."""

    case: int
    left: int
    chosen: Array
    allowed: Array


class Tree:
    """The search tree for a network of two or more vertices, no two of which have the same ball."""

    def __init__(self, radius: int, modulus: Lattice) -> None:
        layout = Layout(modulus)
        x, y = layout.vertices(np.arange(modulus.index))
        difference = layout.position(x - x[:, None], y - y[:, None])
        self._balls = balls = (distances(modulus, [ORIGIN]) <= radius)[difference]
        patterns = [balls[0]] + [balls[0] ^ balls[v] for v in range(1, len(x)) if v <= difference[v, 0]]
        smallest = sorted(patterns, key=np.count_nonzero)[:_PATTERNS]
        # Products of these floats are counts below 2**24, so they are exact.
        self._sets = np.vstack([pattern[difference] for pattern in smallest]).astype(np.float32)
        images = [
            layout.position(sign * (a * x + b * y), sign * (c * x + d * y))
            for a, b, c, d in TURNS
            if turned_lattice((a, b, c, d), modulus) == modulus
            for sign in (1, -1)
        ]
        self._turns, self._difference = np.array(images), difference
        least = self._turns.min(axis=0)
        # The classes whose pairs waste most come first, since the later cases are rid of them.
        waste = np.bincount(least, self._sets[:, 0] @ self._sets)
        self._partners = sorted(set(least[1:].tolist()), key=lambda v: (-waste[v], v))
        case = np.full(len(x), -1)
        case[self._partners] = range(len(self._partners))
        self._case = case[least][difference]

    def roots(self, size: int) -> list[Nodes]:
        """Nodes under which lies an image of every code that has from 2 to ``size`` words."""
        return [self._root(case, partner, size - 2) for case, partner in enumerate(self._partners)]

    def _root(self, case: int, partner: int, left: int) -> Nodes:
        chosen = np.isin(np.arange(len(self._case)), (0, partner))
        allowed = (self._case[chosen] >= case).all(axis=0)
        unmet = self._sets[self._sets @ chosen == 0] > 0
        if not left or not len(unmet):
            return Nodes(case, left, chosen[None], allowed[None])
        # Some symmetries keep the pair. A code meets the orbits of an unmet set's vertices under them, and an
        # image of it holds the least vertex of the earliest orbit that it meets.
        keeping = self._turns[self._turns[:, partner] == partner]
        orbit = np.vstack([keeping, self._difference[keeping, partner]]).min(axis=0)
        thirds = min((np.unique(orbit[vertices & allowed]) for vertices in unmet), key=len)
        earlier = orbit == thirds[:, None]
        allowed = allowed & (self._case[thirds] >= case) & (earlier.cumsum(axis=0) == earlier)
        return Nodes(case, left - 1, chosen | (np.arange(chosen.size) == thirds[:, None]), allowed)

    def explore(self, stack: list[Nodes], steps: int) -> tuple[int, Array | None]:
        """Work on ``stack`` for about so many steps. Returns the steps taken, and a code if one turns up."""
        work = 0
        while stack and work < steps * _WORK_A_STEP:
            case, left, chosen, allowed = stack.pop()
            if len(chosen) > _BATCH:
                stack.append(Nodes(case, left, chosen[_BATCH:], allowed[_BATCH:]))
                chosen, allowed = chosen[:_BATCH], allowed[:_BATCH]
            unmet = chosen.astype(np.float32) @ self._sets.T == 0
            full = np.flatnonzero(~unmet.any(axis=1))
            work += chosen.size * chosen.shape[1] + _WORK_A_STEP * (4 + full.size)
            missed = {}
            for row in full.tolist():
                if (vertices := self._missed_set(chosen[row])) is None:
                    return work // _WORK_A_STEP, np.flatnonzero(chosen[row])
                missed[row] = vertices
            if left and len(
                (children := self._branch(Nodes(case, left, chosen, allowed), unmet, missed)).chosen
            ):
                stack.append(children)
        return work // _WORK_A_STEP, None

    def _missed_set(self, chosen: Array) -> Array | None:
        """A ball, or a difference of two balls, that holds no chosen vertex."""
        ball_that_sees = {bytes(np.count_nonzero(chosen)): np.zeros_like(chosen)}
        for ball, seen in zip(self._balls, self._balls[:, chosen], strict=True):
            other = ball_that_sees.setdefault(seen.tobytes(), ball)
            if other is not ball:
                return np.asarray(ball ^ other)
        return None

    def _branch(self, nodes: Nodes, unmet: Array, missed: dict[int, Array]) -> Nodes:
        case, left, chosen, allowed = nodes
        order = chosen.shape[1]
        gain = (unmet.astype(np.float32) @ self._sets) * allowed
        best = np.sort(gain, axis=1)[:, -left:]
        spare = best.sum(axis=1) - unmet.sum(axis=1)
        # A vertex is of use only if it and the best others together can meet every unmet set.
        allowed = allowed & (gain >= (best[:, 0] - spare)[:, None]) & (spare >= 0)[:, None]
        choices = np.where(unmet, allowed.astype(np.float32) @ self._sets.T, np.float32(order + 1))
        options = self._sets[choices.argmin(axis=1)] > 0
        for row, vertices in missed.items():
            options[row] = vertices
        options &= allowed
        # A child adds one option, and leaves to its siblings the codes that hold an option of higher rank.
        parent, vertex = np.nonzero(options)
        rank = (gain * order + np.arange(order, dtype=np.float32)) * options
        allowed = (
            allowed[parent] & (self._case[vertex] >= case) & (rank[parent] <= rank[parent, vertex, None])
        )
        chosen = chosen[parent]
        chosen[np.arange(parent.size), vertex] = True
        return Nodes(case, left - 1, chosen, allowed)


_tree = lru_cache(maxsize=4)(Tree)


def _explore(radius: int, modulus: Lattice, stack: list[Nodes], steps: int, *_: object) -> Outcome:
    stack = list(stack)
    steps, words = _tree(radius, modulus).explore(stack, steps)
    return Outcome(steps, None if words is None else Motif(modulus, words), stack)


class Exhaustion:
    """Refutes the size of the lower bound and raises the bound, until it meets a code."""

    def __init__(self, record: Best, modulus: Lattice) -> None:
        self._record, self._modulus = record, modulus
        self._stacks: list[list[Nodes]] = []
        self._open = 0  # the stacks that are waiting or being worked on

    def propose(self, steps: int) -> Trial | None:
        radius, modulus = self._record.goal.radius, self._modulus
        if not self._open:
            self._keep(_tree(radius, modulus).roots(self._size))
        if not self._stacks:
            return None
        return Trial(partial(_explore, radius, modulus, self._stacks.pop(), steps), steps, self._note)

    @property
    def _size(self) -> int:
        return int(self._record.bound.density * self._modulus.index)

    def _keep(self, stack: list[Nodes]) -> None:
        parts = [stack[::2], stack[1::2]] if len(self._stacks) < _SPARE else [stack]
        for part in filter(None, parts):
            self._stacks.append(part)
            self._open += 1

    def _note(self, outcome: Outcome) -> None:
        if outcome.motif:
            self._record.offer(outcome)
            return
        self._open -= 1
        self._keep(outcome.rest)
        if not self._open:
            source = f"an exhaustive search, which found no code of {self._size}"
            self._record.bound = Bound(Fraction(self._size + 1, self._modulus.index), source)
