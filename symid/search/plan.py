"""Which trial comes next. A plan never sees the clock or the number of cores, so a seed fixes all of it."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from random import Random

from symid import limits
from symid.codes.lattice import Lattice, norm
from symid.search import best_known, bounds
from symid.search.exhausting import Exhaustion
from symid.search.goal import Goal, Motif
from symid.search.mending import Mending
from symid.search.shapes import SYMMETRIES, divisors, lattices, rectangular_lattices, square_lattices
from symid.search.sweeping import Family, Sweep
from symid.search.trials import Best, Method, Outcome, Trial

_SHORTEST_TRIAL, _LONGEST_TRIAL = 1_500, 100_000
_MOST_UNDER_WAY = 256
_WORDS_IN_A_SMALL_NETWORK = 100

# The sweeps of the grid, each with its share of the steps.
_IN_GRID: list[tuple[str, Family, float]] = [
    ("quarter-turn", square_lattices, 0.25),
    ("half-turn", square_lattices, 0.15),
    ("none", lattices, 0.35),
    ("half-turn", lattices, 0.2),
    ("glide", rectangular_lattices, 0.05),
]


@dataclass
class _Account:
    """A method, the share of the steps that is its due, and the steps that it has had."""

    method: Method
    share: float
    spent: int = 0


class Plan:
    """The trials of one search. Their outcomes must be recorded in the order in which they were issued."""

    def __init__(
        self, radius: int, modulus: Lattice | None, periods: Lattice | None, symmetry: str | None, seed: int
    ) -> None:
        bound = bounds.in_network(radius, modulus) if modulus else bounds.in_grid(radius)
        self.record = Best(Goal(radius, modulus), bound)
        self.steps = 0
        self._recorded = 0
        self._random = Random(seed)
        self._symmetry = symmetry
        self._accounts: list[_Account] = []
        self._under_way: deque[tuple[_Account, Trial]] = deque()
        if periods:
            for each in SYMMETRIES:
                self._sweep(self.record, each, lambda _: [periods], [periods.index], 1)
        elif modulus:
            self._in_network(radius, modulus)
        else:
            self._in_grid(self.record, 1)

    def _sweep(
        self, record: Best, symmetry: str, family: Family, indices: Sequence[int], share: float
    ) -> None:
        if self._symmetry in (None, symmetry):
            self._accounts.append(_Account(Sweep(record, symmetry, family, indices), share))

    def _in_grid(self, record: Best, share: float) -> None:
        # Lattices reach a density of about 1/(2r), which no code of a smaller index does.
        indices = range(max(1, 2 * record.goal.radius - 2), limits.FIND_INDEX + 1)
        for symmetry, family, part in _IN_GRID:
            self._sweep(record, symmetry, family, indices, share * part)

    def _in_network(self, radius: int, modulus: Lattice) -> None:
        small = min(_WORDS_IN_A_SMALL_NETWORK * (2 * radius + 1), limits.FIND_INDEX // 4)
        indices = [index for index in divisors(modulus.index) if index <= 4 * small]
        for symmetry in SYMMETRIES:
            self._sweep(self.record, symmetry, partial(lattices, periods=modulus.short_basis), indices, 0.1)
        if modulus.index <= small:  # Most often the best code has no smaller period.
            for symmetry, share in ("none", 0.35), ("half-turn", 0.25):
                self._sweep(self.record, symmetry, lambda _: [modulus], [modulus.index], share)
        unrestricted = self._symmetry in (None, "none")
        if unrestricted and modulus.index <= limits.EXHAUSTED_VERTICES:
            # It starts late, and has a smaller share where it has less hope of finishing.
            share = 3 * min(1, (64 / modulus.index) ** 4)
            late = round(4 * modulus.index**2 * share)
            self._accounts.append(_Account(Exhaustion(self.record, modulus), share, late))
        if unrestricted and modulus.index > small:
            self._nearly_fitting(radius, modulus, range(1, 2 * small))

    def _nearly_fitting(self, radius: int, modulus: Lattice, indices: range) -> None:
        """A code of the grid leaves two seams in the network, and a code of a cylinder leaves one."""
        bound = bounds.in_grid(radius)
        sources = [Best(Goal(radius), bound)]
        short, long = modulus.short_basis
        squareness = norm(short) / (norm(short) + norm(long))  # A thin network is nearly a cylinder.
        self._in_grid(sources[0], squareness)
        for period, share in (short, 1 - squareness), (long, squareness):
            sources.append(Best(Goal(radius, girth=period), bound))
            for symmetry in "none", "half-turn":
                self._sweep(
                    sources[-1], symmetry, partial(lattices, periods=(period,)), indices, share**2 / 2
                )
        if radius in best_known.radii():
            sources.append(Best(Goal(radius), bound, Motif.of(best_known.atlas(radius).code)))
        self._accounts.insert(0, _Account(Mending(self.record, modulus, sources), 2))

    def issue(self) -> Callable[[bool], Outcome] | None:
        """The next trial, as a function of whether to use Numba. None if an outcome must come first."""
        # Early on each trial should know of the last; later many may be under way, to fill many cores.
        if len(self._under_way) >= min(3 + self._recorded // 16, _MOST_UNDER_WAY):
            return None
        steps = min(max(self.steps // 100, _SHORTEST_TRIAL), _LONGEST_TRIAL)
        for account in sorted(self._accounts, key=lambda account: account.spent / account.share):
            if trial := account.method.propose(steps):
                account.spent += trial.steps
                self._under_way.append((account, trial))
                return partial(trial.run, int(self._random.random() * 2**31))
            if sum(owner is account for owner, _ in self._under_way) > 1:
                break  # It will soon have more to do, and others should not take its turn.
        return None

    def note(self, outcome: Outcome) -> None:
        """Record the outcome of the oldest trial that is under way."""
        account, trial = self._under_way.popleft()
        trial.record(outcome)
        account.spent += outcome.steps - trial.steps
        self.steps += outcome.steps
        self._recorded += 1
