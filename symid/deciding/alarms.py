"""Locating a fault from the monitors that fired, for any code.

A *situation* is a fault at one vertex, or no fault. Its *errors* are the live monitors in just one of two
sets: the alarms, and the monitors that it would fire. The answer is every situation with no more errors than
are allowed, or else those with the fewest. The second best of all is the runner-up.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from symid import limits, wording
from symid.codes.code import Code, graph_for, radius_for
from symid.codes.cosets import Cosets
from symid.codes.diagnosis import Diagnosis, Explanation
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import ORIGIN, Point, add, ball, ball_size
from symid.codes.network import Network
from symid.errors import InputError, LimitError
from symid.reading import values

_SPARE = 3  # The vertices that see all but fewer than so many alarms are tried first.
_MOST_ALIKE = 1_000  # of the vertices that fit because they see hardly any monitor at all


class _Situations:
    """The situations that were considered, each as a vertex or None. The good ones keep what they fire."""

    def __init__(
        self, code: Cosets, graph: Graph, radius: int, alarms: frozenset[Point], dead: frozenset[Point]
    ) -> None:
        self.code, self.graph, self.radius, self.alarms, self.dead = code, graph, radius, alarms, dead
        self.errors: dict[Point | None, int] = {None: len(alarms)}
        self._seen: dict[Point | None, frozenset[Point]] = {None: frozenset()}
        self._fewest = [len(alarms)]  # the errors of the best two
        self._allowed, self._place, self._steps = 0, 1, 0

    @property
    def wanted(self) -> int:
        """A situation with more errors than this is of no interest. It falls as the search goes on."""
        return max(self._allowed, self._fewest[: self._place][-1])

    def spend(self, steps: int) -> None:
        self._steps += steps
        limits.require(self._steps, limits.ALARM_STEPS, "the number of steps that these alarms need")

    def consider(self, vertex: Point) -> None:
        if vertex not in self.errors:
            seen = self.code.seen(self.graph, vertex, self.radius)
            self.spend(1 + len(seen))
            self.errors[vertex] = len((seen - self.dead) ^ self.alarms)
            self._fewest = sorted([*self._fewest, self.errors[vertex]])[:2]
            if self.errors[vertex] <= max(self._allowed, self._fewest[1]):
                self._seen[vertex] = seen - self.dead

    def try_the_middle(self) -> bool:
        """Consider the few vertices that see nearly all the alarms. True if no other can be wanted.

        In the coordinates x+y and x−y a ball is a square, so those vertices lie in a box.
        """
        first, r = min(self.alarms), self.radius
        spread = max(self.graph.distance(first, alarm) for alarm in self.alarms)
        if self.graph.has_period_within(2 * (spread + r)):  # an alarm might be seen by way of another copy
            return False
        points = [self.graph.beside(first, alarm) for alarm in self.alarms]
        us, ws = sorted(x + y for x, y in points), sorted(x - y for x, y in points)
        for attempt in range(_SPARE + 1):
            if (spare := attempt if attempt < _SPARE else self.wanted) >= len(points):
                break
            (u_low, u_high), (w_low, w_high) = ((at[-1 - spare] - r, at[spare] + r) for at in (us, ws))
            if u_low <= u_high and w_low <= w_high:
                if (u_high - u_low + 1) * (w_high - w_low + 1) > ball_size(r) // 4:
                    break  # it would be no shortcut
                self.spend((u_high - u_low + 1) * (w_high - w_low + 1) // 2)
                for u in range(u_low, u_high + 1):
                    for w in range(w_low + (u + w_low) % 2, w_high + 1, 2):
                        self.consider(self.graph.name(((u + w) // 2, (u - w) // 2)))
            if self.wanted <= spare:
                return True
        return False

    def _hits(self, monitors: frozenset[Point]) -> Counter[Point]:
        """For each vertex that sees some of these monitors, how many."""
        graph, r = self.graph, self.radius
        whole = graph if isinstance(graph, Quotient) and graph.order < ball_size(r) else None
        self.spend(len(monitors) * (whole.order if whole else ball_size(r)))
        steps = [v for v in whole.vertices() if graph.distance(v, ORIGIN) <= r] if whole else list(ball(r))
        key = graph.lattice.residue if isinstance(graph, Quotient) else graph.name  # cheaper than a name
        return Counter(v for monitor in monitors for v in {key(add(monitor, step)) for step in steps})

    @cached_property
    def _near_alarms(self) -> list[tuple[Point, int]]:
        return self._hits(self.alarms).most_common()

    def try_near_alarms(self) -> None:
        """Consider each vertex that sees enough alarms."""
        if self.alarms and not self.try_the_middle():
            for vertex, count in self._near_alarms:
                if len(self.alarms) - count > self.wanted:
                    break
                self.consider(self.graph.name(vertex))

    def try_the_quiet(self, most: int) -> None:
        """Consider the vertices with the fewest live monitors. They come close to "no fault" in any case."""
        from symid.codes.margins import FOR_A_MONITOR, Sight

        sight = Sight.of(self.code, self.graph, self.radius, most, "the comparison with no fault")
        sizes, lattice = sight.sizes, self.code.lattice
        sight.spend(int(sizes.min()) * FOR_A_MONITOR)
        self.consider(self.graph.name(lattice.nearest(sight.layout.vertex(int(sizes.argmin())))))
        for vertex, lost in self._hits(self.dead).items() if self.dead else ():
            size = int(sizes[sight.layout.position(*lattice.residue(vertex))])
            if len(self.alarms) + size - lost <= self.wanted:
                self.consider(self.graph.name(vertex))
        few = (sizes <= min(self._allowed - len(self.alarms), int(sizes.max()))).nonzero()[0]
        alike = Cosets(lattice, frozenset(map(sight.layout.vertex, few[:_MOST_ALIKE])))
        if isinstance(self.graph, Quotient) and self.graph.order * alike.density <= _MOST_ALIKE:
            vertices = alike.listed(self.graph) if few.size else []
        else:
            vertices = [self.graph.name(lattice.nearest(residue)) for residue in alike.residues]
        for vertex in vertices:
            self.consider(vertex)

    def fitting(self, allowed: int, strict: bool) -> list[Explanation]:
        """The answer. A vertex that sees no alarm is in it only if it fits, and only if ``strict``."""
        self._allowed = allowed
        self.try_near_alarms()
        if strict and len(self.alarms) <= allowed:
            self.try_the_quiet(limits.MARGIN_STEPS)
        if len(self.alarms) <= allowed:
            return self.ranked()
        return [e for e in self.ranked() if e.fault is None or len(e.false_alarms) < len(self.alarms)]

    def runner_up(self, best: Explanation) -> Explanation | None:
        """The second best situation, by a further search. None if that is past the limits."""
        if not self.alarms and self.code.farthest[0] > self.radius:
            return Explanation(self.graph.label(self.code.farthest[1]), (), ())
        self._place, self._steps = 2, 0
        try:
            if best.fault is not None:  # Its neighbours come close, which narrows the search.
                for step in ball(1):
                    self.consider(self.graph.name(add(self.graph.point(best.fault), step)))
            else:
                self.try_the_quiet(limits.MARGIN_STEPS // 100)
            self.try_near_alarms()
        except LimitError:
            return None
        return self.ranked()[1]

    def ranked(self) -> list[Explanation]:
        """The wanted situations that were considered, the best first."""
        found = [
            Explanation(vertex and self.graph.label(vertex), *(_labels(self.graph, each) for each in wrong))
            for vertex, seen in self._seen.items()
            if self.errors[vertex] <= self.wanted
            for wrong in [(seen - self.alarms, self.alarms - seen)]
        ]
        return sorted(found, key=lambda e: (e.errors, len(e.false_alarms), e.fault is not None, e.fault))


def _labels(graph: Graph, points: Iterable[Point]) -> tuple[Any, ...]:
    return tuple(sorted(map(graph.label, points)))


def _refuse(graph: Graph, points: Iterable[Point], one: str, many: str, why: str) -> None:
    if labels := _labels(graph, points):
        raise InputError(f"{wording.labels(labels, 5)} {one if len(labels) == 1 else many}: {why}")


def _monitors(code: Code, graph: Graph, labels: Any, what: str, verb: str) -> frozenset[Point]:
    points = frozenset(graph.points(labels, what))
    strangers = (point for point in points if point not in code.cosets)
    _refuse(graph, strangers, "is no monitor", "are no monitors", f"only a codeword can {verb}")
    return points


def _dead(code: Code, graph: Graph, labels: Any) -> frozenset[Point]:
    return _monitors(code, graph, () if labels is None else labels, "dead", "be a dead monitor")


def diagnose(
    code: Code,
    alarms: Any,
    radius: Any = None,
    network: Network | None = None,
    dead: Any = None,
    errors: Any = 0,
) -> Diagnosis:
    """Find the fault from ``alarms``, the monitors that fired, in Z² or in ``network``.

    The monitors are the codewords of ``code``, and each fires if the fault is within ``radius`` of it.
    Those in ``dead`` gave no reading, and up to ``errors`` of the others may have given a wrong one.
    Vertices go in and come out by their labels (see :meth:`Network.label`). An alarm or a dead node that is
    no monitor raises :class:`InputError`, and so does a dead monitor that fired.

    >>> code, alarms = Code.family(1, 1), [(0, 0), (1, 2), (2, -1)]
    >>> diagnose(code, alarms).fault
    (1, 0)
    >>> [each.fault for each in diagnose(code, [(0, 0)], dead=[(1, 2), (2, -1)]).explanations]
    [(0, 0), (1, 0)]
    """
    graph, radius = graph_for(code, network), radius_for(code, radius)
    allowed = values.integer(errors, "errors", 0)
    fired, lost = _monitors(code, graph, alarms, "alarms", "raise an alarm"), _dead(code, graph, dead)
    both = "both dead and among the alarms"
    _refuse(graph, fired & lost, f"is {both}", f"are {both}", "a dead monitor gives no reading")
    situations = _Situations(code.cosets, graph, radius, fired, lost)
    found = situations.fitting(allowed, strict=bool(allowed or lost))
    runner_up = found[1] if len(found) > 1 else situations.runner_up(found[0])
    unwatched = runner_up.fault if runner_up and not fired and not runner_up.errors else None
    return Diagnosis(
        code,
        radius,
        network,
        _labels(graph, fired),
        tuple(found),
        unwatched,
        dead=_labels(graph, lost),
        errors=allowed,
        runner_up=runner_up,
    )


def simulate(
    code: Code,
    fault: Any,
    radius: Any = None,
    network: Network | None = None,
    dead: Any = None,
    errors: Any = 0,
) -> Diagnosis:
    """:func:`diagnose` the alarms that a fault would raise. ``fault`` is a label, or None for no fault.

    The ``dead`` monitors raise none. All others read correctly, although the diagnosis allows for ``errors``.
    """
    graph, radius = graph_for(code, network), radius_for(code, radius)
    vertex, lost = None if fault is None else graph.point(fault), _dead(code, graph, dead)
    fired = code.cosets.seen(graph, vertex, radius) - lost if vertex else ()
    found = diagnose(code, _labels(graph, fired), radius, network, _labels(graph, lost), errors)
    return replace(found, simulated=True, simulated_fault=vertex and graph.label(vertex))
