"""Deciding by computation whether a code is identifying."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from symid import limits, wording
from symid.codes.code import Code, graph_for, radius_for
from symid.codes.cosets import Cosets
from symid.codes.graphs import Graph, Quotient
from symid.codes.lattice import Point, add, subtract
from symid.codes.network import Network
from symid.codes.verdict import Verdict, Witness, requiring
from symid.deciding import large_lattices
from symid.reading import values

# Up to this size a network is always searched vertex by vertex, even where the grid would give the answer.
_ALWAYS_SEARCHED = 1_000_000

_Finder = Callable[[int], tuple[Point, Point] | None]


def _to_search(graph: Graph, radius: int) -> Quotient | None:
    """The network, if it must be searched. Otherwise its twins are just those in Z².

    Twins that share a codeword lift to within 2r of each other, so two lifts of one codeword that they
    see are within 4r. If every period is longer, those lifts are equal.
    """
    if isinstance(graph, Quotient) and (
        graph.order <= _ALWAYS_SEARCHED or graph.has_period_within(4 * radius)
    ):
        return graph
    return None


def _finder(code: Cosets, graph: Quotient | None) -> _Finder:
    """The engine for this code, in a network that must be searched or in Z². Only tables load NumPy."""
    if graph is None and code.is_large_lattice:
        return large_lattices.LatticeCode(code.lattice, *code.residues).find_twins
    from symid.deciding import hashing

    if graph is None:
        return partial(hashing.twins_in_grid, code.lattice, code.residues)
    limits.require(
        graph.order,
        limits.NETWORK_VERTICES,
        "the number of vertices in the network",
        "There is no limit if its shortest period is above four times the radius",
    )
    return hashing.FiniteCode(code.lattice, code.residues, graph.lattice, graph.distances).find_twins


def _witness(code: Cosets, graph: Graph, radius: int) -> Witness | None:
    covering_radius, farthest = code.farthest
    if radius < covering_radius:
        return Witness("uncovered", (graph.name(farthest),))
    twins = _finder(code, _to_search(graph, radius))(radius)
    if twins is None:
        return None
    towards_the_origin = subtract(code.lattice.nearest(twins[0]), twins[0])  # a period of the code
    return Witness("twins", tuple(graph.name(add(vertex, towards_the_origin)) for vertex in twins))


def check(code: Code, radius: Any = None, network: Network | None = None, margin: Any = None) -> Verdict:
    """Decide whether the sets K_r(v) of codewords within ``radius`` of v are all non-empty and different.

    The graph is Z², or ``network``, whose periods must be periods of the code. The verdict is exact, and
    is computed from the code: no theorem about the paper's codes is used. A lattice in Z² may have any
    size, and a "yes" for a large one rests on the theorem that the verdict's ``claims`` names.

    With a ``margin``, the verdict's ``meets_margin`` says whether the code has at least that margin, and its
    ``weakest`` names the vertex or pair that falls short.

    >>> check(Code.family(1, 1), 2).identifying
    True
    >>> check(Code.family(1, 1), 2, Network([(2, 4), (-4, 2)])).witness.kind
    'twins'
    >>> verdict = check(Code.family(1, 1), 5, margin=5)
    >>> verdict.meets_margin, verdict.margin
    (False, 4)
    """
    graph, radius = graph_for(code, network), radius_for(code, radius)
    required = None if margin is None else values.integer(margin, "the margin", 1)
    witness = _witness(code.cosets, graph, radius)
    by_theorem = witness is None and code.cosets.is_large_lattice and not _to_search(graph, radius)
    verdict = Verdict(code, radius, network, witness, claims=(large_lattices.CLAIM,) if by_theorem else ())
    return verdict if required is None else requiring(verdict, required)


def try_radii(code: Code, up_to: Any, network: Network | None) -> Iterator[tuple[int, bool]]:
    """Each radius up to ``up_to`` that could identify, and whether it does."""
    graph, last = graph_for(code, network), values.integer(up_to, "up_to", 0)
    first, searched, index = code.covering_radius, _to_search(graph, last), code.cosets.lattice.index
    if last < first:
        return
    if searched and searched.order > 1:
        last = min(last, searched.diameter)  # from there on every vertex sees every codeword
    count = last - first + 1
    limits.require(count, limits.RADII, "the number of radii to try")
    if code.cosets.is_large_lattice and not searched:
        what = "the number of radii times the digits of the index"
        limits.require(count * len(wording.number(index)), limits.RADII_DIGITS, what)
    else:
        what = "the number of radii times the number of vertices"
        limits.require(count * (searched.order if searched else index), limits.RADII_WORK, what)
    find_twins = _finder(code.cosets, searched)
    for radius in range(first, last + 1):
        yield radius, find_twins(radius) is None


def radii(code: Code, up_to: Any, network: Network | None = None) -> list[int]:
    """The radii r <= ``up_to`` for which the code is r-identifying, in Z² or in ``network``.

    Each radius is decided by itself, because a code that identifies at one radius may fail at the next.

    >>> radii(Code.family(2, 1), 9)
    [6, 8, 9]
    """
    return [radius for radius, identifies in try_radii(code, up_to, network) if identifies]
