"""``find``: its arguments, when it stops, and the check of its result."""

import math
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor
from contextlib import closing, suppress
from fractions import Fraction
from functools import partial
from numbers import Real
from typing import Any

from symid import limits, wording
from symid._system import cores
from symid.codes.code import Code
from symid.codes.lattice import Lattice, nearest_first
from symid.codes.network import Network, graph_of
from symid.codes.ratio import Ratio
from symid.deciding.decide import check
from symid.errors import BugError, InputError, NoAnswerError
from symid.reading import values
from symid.search import trials
from symid.search.finding import Finding
from symid.search.goal import EVERY_VERTEX, Motif
from symid.search.plan import Plan
from symid.search.shapes import SYMMETRIES

_DEFAULT_SECONDS = 10


def find(
    radius: Any,
    network: Network | None = None,
    *,
    seconds: Any = None,
    steps: Any = None,
    seed: Any = 0,
    periods: Any = None,
    symmetry: str | None = None,
    workers: Any = None,
    executor: Executor | None = None,
    numba: bool | None = None,
    progress: Callable[[float, int, Fraction, Fraction], object] | None = None,
) -> Finding:
    """Search for the sparsest code that is identifying at ``radius``, in Z² or in ``network``.

    The search ends when its code is known to be optimal, after ``seconds`` or ``steps``, or on Ctrl-C. With
    neither limit it has 10 seconds. A ``seed`` and a number of ``steps`` fix the result on any machine.

    ``periods`` and ``symmetry`` ("none", "half-turn", "quarter-turn" or "glide") narrow the search to the
    codes that have them. The work is done by one process for each core, but at most ``workers``, or else by
    ``executor``, which is left running. Numba is used if it is installed and the search is long enough to
    repay loading it; ``numba=True`` uses it from the start, and ``numba=False`` never does. From time to
    time ``progress`` is called with the seconds, the steps, the best density and its lower bound.

    >>> found = find(1, Network.circulant(13, 1, 5))
    >>> found.size, found.lower_bound, found.optimal
    (5, 5, True)
    """
    radius, seed = values.integer(radius, "the radius", 0), values.integer(seed, "the seed", 0)
    seconds = _seconds(_DEFAULT_SECONDS if seconds is None and steps is None else seconds)
    steps = math.inf if steps is None else values.integer(steps, "steps", 0)
    workers = _workers(workers, executor)
    if symmetry not in (None, *SYMMETRIES):
        raise InputError(f"the symmetry must be one of {', '.join(SYMMETRIES)}")
    if not (progress is None or callable(progress)):
        raise InputError("progress must be a function of the seconds, the steps, the density and its bound")
    periods = None if periods is None else values.periods(periods, "the periods")
    graph, modulus = graph_of(network), network.graph.lattice if network else None
    lattice = periods and _imposed(Lattice.spanned_by(periods), network)
    if modulus:
        limits.require(modulus.index, limits.FIND_VERTICES, "the number of vertices in the network")
    result = partial(Finding, seed=seed, imposed_periods=periods, imposed_symmetry=symmetry)

    if graph.has_period_within(4 * radius):  # Otherwise the balls differ, as they do in the grid.
        verdict = check(EVERY_VERTEX.code(), radius, network)
        if not verdict.identifying:
            return result(**vars(verdict), least_density=None, bound_source=None, steps=0)
    limits.require(radius, limits.FIND_RADIUS, "the radius of a search")

    plan = Plan(radius, modulus, lattice, symmetry, seed)
    record = plan.record
    motif, bound, gained_at = record.motif, record.bound, 0
    with suppress(KeyboardInterrupt), closing(trials.run(plan, seconds, workers, executor, numba)) as ticks:
        while bound.density < motif.density and plan.steps < steps:
            try:
                elapsed = next(ticks, None)
            except BrokenExecutor:
                raise NoAnswerError("a process of the search died; it may have run out of memory") from None
            if elapsed is None:
                if symmetry and not plan.steps:
                    raise InputError(f"none of the periods that can be tried allows the symmetry {symmetry}")
                break
            if record.motif is not motif or record.bound is not bound:
                motif, bound, gained_at = record.motif, record.bound, plan.steps
            if progress:
                progress(elapsed, plan.steps, motif.density, bound.density)

    code = _tidied(motif) if network is None else motif.code()
    verdict = check(code, radius, network)
    if not verdict.identifying or code.density < bound.density:
        raise BugError(f"the checker or the lower bound refutes the code from seed {seed}, step {gained_at}")
    return result(
        **vars(verdict), least_density=Ratio(bound.density), bound_source=bound.source, steps=gained_at
    )


def _seconds(seconds: Any) -> float:
    if seconds is None:
        return math.inf
    if isinstance(seconds, bool) or not isinstance(seconds, Real) or seconds <= 0 or seconds != seconds:
        raise InputError("seconds must be a number above 0")
    return float(seconds) if seconds < 10**9 else math.inf


def _workers(workers: Any, executor: Any) -> int:
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise InputError("executor must be a concurrent.futures.Executor")
    if workers is None:
        return cores()
    if executor is not None:
        raise InputError("give either workers or an executor, not both")
    return min(values.integer(workers, "workers", 1), cores())


def _imposed(lattice: Lattice, network: Network | None) -> Lattice:
    limits.require(lattice.index, limits.FIND_INDEX, "the index of the periods")
    for period in network.periods if network else ():
        if period not in lattice:
            raise InputError(f"the network's period {wording.point(period, 20)} is not a sum of the periods")
    return lattice


def _tidied(motif: Motif) -> Code:
    """The code with all its periods, and with its words near the origin."""
    cosets = motif.code().cosets
    words = sorted(map(cosets.lattice.nearest, cosets.residues), key=nearest_first)
    return Code(cosets.lattice.short_basis, words)
