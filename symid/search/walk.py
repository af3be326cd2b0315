"""Local search for a cheap set of items that meets each of many given sets, as often as that set needs.

The walk holds items that cost less than the best solution so far. A step adds the most useful item of a
random unmet set, drops the least useful items to pay for it, and makes each unmet set weigh more.

One function does the walking where one hit is enough, and a slower one where a set may need more. They use
integers only, and run on lists as plain Python and on arrays when Numba compiles them, with the same results.
"""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from symid import limits
from symid.codes.tables import Array
from symid.deciding.hashing import scramble
from symid.search.trials import pulse

# Where one hit is enough, a set's tally is _ONE times the number of its held items, plus the sum of those
# items. So there must be fewer items than this, and Python is faster if it is small.
_ONE = 1 << 15
_SHARE = 8  # Every cost divides this.
_STRIDE = 1_000_000  # the entries that a walk may visit between two pulses

# The places of the numbers that a walk keeps between calls.
_CLOCK, _RANDOM, _HELD, _UNMET, _SPENT, _BUDGET, _SOLVED, _FEWEST = range(8)


class Problem(NamedTuple):
    """Set s has the items ``items[first_item[s]:first_item[s + 1]]``; ``sets`` is the same from each item."""

    cost: Any
    first_item: Any
    items: Any
    first_set: Any
    sets: Any
    need: Any
    """The hits that each set needs. None if one is enough for all."""
    hits: Any
    """Beside ``items``: the hits that each gives to its set."""
    given: Any
    """The same numbers beside ``sets``."""

    @staticmethod
    def of(tables: Iterable[tuple[Array, Array]], cost: Array, margin: int) -> "Problem":
        """Each table has a row of items for each set, and comes with the hits that these sets need.

        In a row, -1 is no item, and an item that stands twice gives two hits. A set needs no more hits than
        its row has, nor than ``margin``. Repeated sets are dropped, and so are those that need nothing.
        """
        # Equal sets have equal sums of these marks. A chance equality loses a set, which the checker catches.
        marks = np.append(scramble(np.arange(cost.size)), np.uint64(0))
        seen, parts = marks[-1:], []
        for table, need in tables:
            pulse()
            rows = np.sort(table.astype(np.int32), axis=1)
            repeated = np.zeros(rows.shape, dtype=bool)
            repeated[:, 1:] = rows[:, 1:] == rows[:, :-1]
            if margin == 1:
                rows[repeated] = -1
            need, known = np.clip(need, 0, (rows >= 0).sum(axis=1)), seen.size
            keys = marks[rows].sum(axis=1) * need.astype(np.uint64)
            seen, first = np.unique(np.append(seen, keys), return_index=True)
            kept = np.sort(first[first >= known]) - known
            rows = rows[kept]
            new = (rows >= 0) & ~repeated[kept]
            runs = np.flatnonzero(np.append(new[rows >= 0], True) if margin > 1 else [])
            parts.append((new.sum(axis=1), rows[new], need[kept], np.diff(runs)))
        size, items, need, hits = map(np.concatenate, zip(*parts, strict=True))
        by_item = np.argsort(items.astype(np.min_scalar_type(cost.size)), kind="stable")
        sets = np.repeat(np.arange(size.size), size)[by_item]
        shape = cost, _starts(size), items, _starts(np.bincount(items, minlength=cost.size)), sets
        if margin == 1:
            return Problem(*shape, None, None, None)
        hits = np.minimum(hits, need.repeat(size))
        return Problem(*shape, need, hits, hits[by_item])


def _starts(sizes: Array) -> Array:
    return np.append(0, sizes.cumsum())


def _least_useful(held: Any, worth: Any, rate: Any, changed: Any, added: int) -> int:
    """The place of the item that is worth least for its cost; among equals, the oldest. Never ``added``."""
    at, least, oldest = 0, 1 << 62, 0
    for i, v in enumerate(held):
        score = worth[v] * rate[v]
        if score <= least and v != added and (score < least or changed[v] < oldest):
            at, least, oldest = i, score, changed[v]
    return at


def _most_useful(choices: Any, holds: Any, gain: Any, rate: Any, changed: Any, recent: int) -> int:
    """The item that gains most for its cost, unless it was only just dropped; among equals, the oldest."""
    added, most, oldest = -1, -1, 0
    for v in choices:
        score = gain[v] * rate[v] if changed[v] < recent else 0
        if (score > most or (score == most and changed[v] < oldest)) and not holds[v]:
            added, most, oldest = v, score, changed[v]
    return added


def _hit_once(steps: int, problem: Any, state: Any) -> None:
    """Walk where one hit is enough. An item is worth the weight of the sets that it alone meets."""
    cost, first_item, items, first_set, sets = problem
    numbers, best, rate, held, holds, worth, changed, gain, tally, weight, unmet, place = state
    clock, random, n_held, n_unmet, spent, budget, solved, fewest = numbers
    end, added, one, two = clock + steps, -1, _ONE, 2 * _ONE  # Python reads local names faster.
    while True:
        if n_unmet == 0 and spent <= budget:
            solved, budget, fewest = n_held, spent - 1, len(tally)
            for i in range(n_held):
                best[i] = held[i]
            added = -1
        if spent > budget:
            if n_held == 0:
                break
            at = _least_useful(held[:n_held], worth, rate, changed, added)
            v = held[at]
            n_held, holds[v] = n_held - 1, 0
            held[at], changed[v], spent, mark = held[n_held], clock, spent - cost[v], one + v
            for s in sets[first_set[v] : first_set[v + 1]]:
                left = tally[s] = tally[s] - mark
                if left < two:
                    if left:
                        worth[left - one] += weight[s]
                    else:
                        unmet[n_unmet], place[s] = s, n_unmet
                        n_unmet += 1
            continue
        fewest = min(fewest, n_unmet)
        if clock == end:
            break

        random = random * 48_271 % 2_147_483_647
        s = unmet[random % n_unmet]
        choices = items[first_item[s] : first_item[s + 1]]
        for v in choices:
            gain[v] = 0
        if n_unmet * len(cost) > 2 * len(sets):  # Far from a solution, this is the shorter way to the gains.
            for v in choices:
                for s in sets[first_set[v] : first_set[v + 1]]:
                    if not tally[s]:
                        gain[v] += weight[s]
        else:
            for s in unmet[:n_unmet]:
                heavier = weight[s] = weight[s] + 1
                for v in items[first_item[s] : first_item[s + 1]]:
                    gain[v] += heavier
        random = random * 48_271 % 2_147_483_647
        added = _most_useful(choices, holds, gain, rate, changed, clock - random % 3)
        clock += 1
        held[n_held], changed[added], spent, mark = added, clock, spent + cost[added], one + added
        n_held, holds[added] = n_held + 1, 1
        alone = 0
        for s in sets[first_set[added] : first_set[added + 1]]:
            before = tally[s]
            tally[s] = before + mark
            if before < two:
                if before:
                    worth[before - one] -= weight[s]
                else:
                    alone += weight[s]
                    n_unmet -= 1
                    last = unmet[place[s]] = unmet[n_unmet]
                    place[last] = place[s]
        worth[added] = alone
    for i, number in enumerate((clock, random, n_held, n_unmet, spent, budget, solved, fewest)):
        numbers[i] = number


def _hit_often(steps: int, problem: Any, state: Any) -> None:
    """Walk where a set's weight is charged for each hit that it lacks.

    ``spare`` is a set's hits less its need, and ``most`` is the most hits that one item gives it. An item is
    worth the charge for the hits that would be lacking without it.
    """
    cost, first_item, items, first_set, sets, hits, given, most = problem
    numbers, best, rate, held, holds, worth, changed, gain, spare, weight, unmet, place = state
    clock, random, n_held, n_unmet, spent, budget, solved, fewest = numbers
    end, added = clock + steps, -1
    while True:
        if n_unmet == 0 and spent <= budget:
            for i in range(n_held):
                best[i] = held[i]
            solved, budget, fewest, added = n_held, spent - 1, len(spare), -1
        adding = spent <= budget
        if adding:
            fewest = min(fewest, n_unmet)
            if clock == end:
                break
            random = random * 48_271 % 2_147_483_647
            s = unmet[random % n_unmet]
            choices = items[first_item[s] : first_item[s + 1]]
            for v in choices:
                gain[v] = 0
            if n_unmet * len(cost) > 2 * len(sets):  # far from a solution
                for v in choices:
                    for i in range(first_set[v], first_set[v + 1]):
                        if spare[sets[i]] < 0:
                            gain[v] += weight[sets[i]] * min(given[i], -spare[sets[i]])
            else:
                _charge(unmet[:n_unmet], (first_item, items, hits, most, spare, holds, weight, worth, gain))
            random = random * 48_271 % 2_147_483_647
            v = added = _most_useful(choices, holds, gain, rate, changed, clock - random % 3)
            held[n_held], n_held, spent, clock = v, n_held + 1, spent + cost[v], clock + 1
        elif n_held:
            at = _least_useful(held[:n_held], worth, rate, changed, added)
            v, n_held = held[at], n_held - 1
            held[at], spent = held[n_held], spent - cost[v]
        else:
            break

        # Each set of v has ``low`` spare hits without v, and ``low + k`` with it.
        changed[v], holds[v], own, i = clock, 0, 0, first_set[v]
        for s in sets[i : first_set[v + 1]]:
            k = given[i]
            i += 1
            if adding:
                low = spare[s]
                spare[s] = low + k
            else:
                low = spare[s] = spare[s] - k
            if low >= most[s]:
                continue
            if low < 0:
                own += weight[s] * (k if k < -low else -low)
                if low + k >= 0 and adding:
                    n_unmet -= 1
                    last = unmet[place[s]] = unmet[n_unmet]
                    place[last] = place[s]
                elif low + k >= 0:
                    unmet[n_unmet], place[s] = s, n_unmet
                    n_unmet += 1
            if low + k > 0:  # The other items of this set are worth less with v than without it.
                change = -weight[s] if adding else weight[s]
                if most[s] == 1:
                    for u in items[first_item[s] : first_item[s + 1]]:
                        if holds[u]:
                            worth[u] += change
                else:
                    for j in range(first_item[s], first_item[s + 1]):
                        if holds[items[j]] and hits[j] > low:
                            worth[items[j]] += change * (hits[j] - max(low, 0) - max(hits[j] - low - k, 0))
        holds[v], worth[v] = int(adding), own
    for i, number in enumerate((clock, random, n_held, n_unmet, spent, budget, solved, fewest)):
        numbers[i] = number


def _charge(unmet: Any, arrays: Any) -> None:
    """Make each unmet set weigh more, and add up what its items are worth or would gain."""
    first_item, items, hits, most, spare, holds, weight, worth, gain = arrays
    for s in unmet:
        heavier = weight[s] = weight[s] + 1
        if most[s] == 1:  # the usual case, which is worth a loop of its own
            for v in items[first_item[s] : first_item[s + 1]]:
                if holds[v]:
                    worth[v] += 1
                else:
                    gain[v] += heavier
        else:
            for i in range(first_item[s], first_item[s + 1]):
                if holds[items[i]]:
                    worth[items[i]] += hits[i]
                else:
                    gain[items[i]] += heavier * min(hits[i], -spare[s])


@cache
def _compiled() -> dict[Callable[..., None], Any]:
    """The two walks as Numba compiles them, each on its first use. Empty without Numba."""
    try:
        import numba.extending
    except ImportError:
        return {}
    for helper in _least_useful, _most_useful, _charge:
        numba.extending.register_jitable(helper)
    try:
        return {walk: numba.njit(cache=True, nogil=True)(walk) for walk in (_hit_once, _hit_often)}
    except RuntimeError:  # There is no folder in which Numba may keep the compiled code.
        return {walk: numba.njit(nogil=True)(walk) for walk in (_hit_once, _hit_often)}


def _listed(array: Array) -> list[int]:
    """The array as a list. In a long one, equal numbers are one object, which saves most of the memory."""
    if array.size < 100_000 or array.min() < 0 or array.max() > array.size:
        return list(array.tolist())
    return list(np.arange(array.max() + 1).astype(object)[array].tolist())


class Walk:
    """A search from the items ``start``. If ``compiled``, it uses Numba where that is installed."""

    def __init__(self, problem: Problem, start: Array, seed: int, compiled: bool) -> None:
        cost, first_item, items, _, _, need, hits, given = problem
        n, m = cost.size, first_item.size - 1
        limits.require(n, _ONE, "the number of choices in one search")
        holds = np.zeros(n, dtype=np.int64)
        holds[start] = 1
        if need is None:
            walk, fixed = _hit_once, list(problem[:5])
            tally = np.diff(_starts((holds * (_ONE + np.arange(n)))[items])[first_item])
            unmet = np.flatnonzero(tally == 0)
            worth = np.bincount(tally[tally // _ONE == 1] - _ONE, minlength=n)
        else:
            walk, fixed = _hit_often, [*problem[:5], hits, given, np.maximum.reduceat(hits, first_item[:-1])]
            tally = np.diff(_starts(holds[items] * hits)[first_item]) - need
            unmet = np.flatnonzero(tally < 0)
            worth = np.bincount(items, np.clip(hits - tally.repeat(np.diff(first_item)), 0, hits), n)
        place = np.zeros(m, dtype=np.int64)
        place[unmet] = np.arange(unmet.size)
        random = 1 + seed % 2_147_483_646
        state = (
            np.array([0, random, start.size, unmet.size, cost[start].sum(), 0, 0, 0]),
            np.zeros(n),
            _SHARE // cost,
            np.resize(start, n),
            holds,
            worth,
            -100 - np.arange(1, n + 1) * random % 65_521,  # Random ages break the first ties.
            np.zeros(n),
            tally,
            np.ones(m),
            np.resize(unmet, m),
            place,
        )

        fast = _compiled().get(walk) if compiled else None

        def stored(arrays: Iterable[Array]) -> tuple[Any, ...]:
            return tuple(a.astype(np.int64) if fast else _listed(a.astype(np.int64)) for a in arrays)

        self._advance, self._problem, self._state = fast or walk, stored(fixed), stored(state)
        self._sets, self._stride = m, 1 + _STRIDE * n * m // (1 + 2 * items.size**2)

    def advance(self, steps: int, budget: int) -> Array | None:
        """Walk on, and return the cheapest solution within ``budget`` that these steps meet, if any."""
        numbers, best = self._state[:2]
        numbers[_BUDGET], numbers[_SOLVED], numbers[_FEWEST] = budget, -1, self._sets + 1
        for done in range(0, max(steps, 1), self._stride):
            pulse()
            self._advance(min(self._stride, steps - done), self._problem, self._state)
        return None if numbers[_SOLVED] < 0 else np.array(best[: numbers[_SOLVED]], dtype=np.int64)

    @property
    def fewest_unmet(self) -> int:
        """How near the last call of ``advance`` came to a further solution."""
        return int(self._state[0][_FEWEST])
