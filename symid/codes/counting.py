"""The arithmetic of ``recheck``, in plain Python. It shares nothing with the code that makes verdicts.

It counts the codewords in a ball in logarithmic time, and goes through a graph vertex by vertex.
"""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from math import gcd

from symid import limits
from symid.reading.values import Point as Point


def triangular(p: Point, q: Point) -> tuple[int, int, int]:
    """(a, b, c) such that (a, 0) and (b, c) span the same lattice as the independent vectors p and q."""
    c = gcd(p[1], q[1])
    a = abs(p[0] * q[1] - p[1] * q[0]) // c
    if q[1] == 0:
        return a, p[0] * (p[1] // c) % a, c
    i = pow(p[1] // c, -1, abs(q[1]) // c)
    return a, (i * p[0] + (c - i * p[1]) // q[1] * q[0]) % a, c


def floor_sum(n: int, m: int, a: int, b: int) -> int:
    """The sum of ⌊(a·i + b) / m⌋ over 0 <= i < n, for m > 0."""
    total = 0
    while n > 0:
        (whole_a, a), (whole_b, b) = divmod(a, m), divmod(b, m)
        total += n * (n - 1) // 2 * whole_a + n * whole_b
        # Count the remaining lattice points under the line by rows instead of by columns.
        (n, b), m, a = divmod(a * n + b, m), a, m
    return total


def count_seen(periods: Sequence[Point], words: Sequence[Point], radius: int, *centres: Point) -> int:
    """The number of codewords of Z² within ``radius`` of every one of ``centres``.

    A coset is counted as often as ``words`` names it.
    """
    # In the coordinates u = x+y and w = x-y the balls are squares, which meet in a box.
    us, ws = [x + y for x, y in centres], [x - y for x, y in centres]
    u_low, u_high, w_low, w_high = max(us) - radius, min(us) + radius, max(ws) - radius, min(ws) + radius
    if u_low > u_high or w_low > w_high:
        return 0
    a, b, c = triangular(*((x + y, x - y) for x, y in periods))
    total = 0
    for x, y in words:
        first, last = -((x - y - w_low) // c), (w_high - x + y) // c
        rows, u = last - first + 1, x + y + first * b
        total += floor_sum(rows, a, -b, u_high - u) - floor_sum(rows, a, -b, u_low - 1 - u)
    return total


NO_WITNESS = (
    "A yes has no witness, so it is rechecked vertex by vertex; this one is neither confirmed nor refuted"
)

# For each vertex v, a hash of K_r(v), and in the grid the step from v to its first codeword.
Digests = dict[Point, tuple[int, int, int]]


class Domain:
    """The grid modulo two periods."""

    def __init__(self, periods: Sequence[Point]) -> None:
        self.a, self.b, self.c = triangular(*periods)
        self.order = self.a * self.c

    def name(self, x: int, y: int) -> Point:
        return (x - y // self.c * self.b) % self.a, y % self.c

    def vertices(self, advice: str = "") -> Iterator[Point]:
        limits.require(self.order, limits.RECHECK_VERTICES, "the number of vertices to recheck", advice)
        return ((x, y) for y in range(self.c) for x in range(self.a))

    def spheres(self, sources: Iterable[Point]) -> Iterator[set[Point]]:
        """The vertices at distance 0, 1, 2, ... from the sources."""
        inner: set[Point] = set()
        sphere = {self.name(*source) for source in sources}
        while sphere:
            yield sphere
            steps = (((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)) for x, y in sphere)
            inner, sphere = sphere, {self.name(*p) for four in steps for p in four} - sphere - inner

    def ball(self, centre: Point, radius: int) -> list[Point]:
        most = min(self.order, ball_size(radius))
        limits.require(most, limits.RECHECK_VERTICES, "the number of vertices in a ball to recheck")
        return [
            p for _, sphere in zip(range(radius + 1), self.spheres([centre]), strict=False) for p in sphere
        ]


def ball_size(radius: int) -> int:
    return radius**2 + (radius + 1) ** 2


def _steps(radius: int) -> Iterator[Point]:
    """The ball about the origin of the grid, in ascending order."""
    for dx in range(-radius, radius + 1):
        for dy in range(abs(dx) - radius, radius - abs(dx) + 1):
            yield dx, dy


def _require_work(pairs: int) -> None:
    limits.require(
        pairs, limits.RECHECK_WORK, "the number of (codeword, vertex) pairs to recheck", NO_WITNESS
    )


def digests_in_network(network: Domain, codewords: Sequence[Point], radius: int) -> Digests:
    """Of K_r(v), for each vertex of the network that sees a codeword."""
    ball = network.ball((0, 0), radius)
    _require_work(len(codewords) * len(ball))
    digests: Digests = {}
    for number, (x, y) in enumerate(codewords):
        for dx, dy in ball:
            v = network.name(x + dx, y + dy)
            digests[v] = hash((digests.get(v), number)), 0, 0
    return digests


def digests_in_grid(domain: Domain, words: Collection[Point], radius: int) -> Digests:
    """Of K_r(v) up to a period, for v in one period: its first codeword's coset, and the rest from there."""
    _require_work(len(words) * ball_size(radius))
    digests: Digests = {}
    for dx, dy in _steps(radius):
        for x, y in words:
            v = domain.name(x - dx, y - dy)
            digest, fx, fy = digests.get(v) or (hash((x, y)), dx, dy)
            digests[v] = hash((digest, dx - fx, 2 * (dy - fy))), fx, fy  # hash(-1) is hash(-2)
    return digests


def _least_difference(
    sights: Iterable[tuple[Point, int]],
    below: int,
    place: Callable[[Point, int], tuple[Hashable, Point]],
    seen_from: Callable[[Point], set[Point]],
    ball: int,
) -> int:
    """The least of ``below``, the sizes of the sets K_r(v), and the sizes of their symmetric differences.

    ``sights`` has each vertex with the number of each codeword that it sees, ascending. Two sets that differ
    in fewer than n codewords share one of their first n, so only such sets are compared. ``place`` gives
    that codeword, and the vertex beside it. Each codeword flips one bit of a mask, and two masks differ in no
    more bits than their sets do. Sets whose masks are close are compared in full, at the cost of a ``ball``.
    """
    bits, masks = 251 + 60 * below, dict[Point, int]()
    firsts: dict[Point, list[int]] = {}
    for vertex, number in sights:
        masks[vertex] = masks.get(vertex, 0) ^ 1 << number % bits
        if len(first := firsts.setdefault(vertex, [])) < below:
            first.append(number)
    least = min(map(len, firsts.values()))
    groups: dict[Hashable, list[tuple[Point, int]]] = {}
    for vertex, first in firsts.items():
        for number in first[:least]:
            groups.setdefault(place(vertex, number)[0], []).append((vertex, number))
    work = sum(len(group) ** 2 for group in groups.values()) // 20
    for group in groups.values():
        _require_margin_work(work)
        # Each mask is turned so that the shared codeword has bit 0.
        turned = [(masks[v] << bits | masks[v]) >> n % bits & ~(-1 << bits) for v, n in group]
        for (i, one), (j, other) in combinations(enumerate(turned), 2):
            if (one ^ other).bit_count() < least:
                _require_margin_work(work := work + 2 * ball)
                least = min(least, len(seen_from(place(*group[i])[1]) ^ seen_from(place(*group[j])[1])))
    return least


def _require_margin_work(work: int) -> None:
    limits.require(work, limits.RECHECK_MARGIN_WORK, "the work of rechecking the margin")


def margin_in_network(network: Domain, codewords: Sequence[Point], radius: int, below: int) -> int:
    """The margin of a covering code, or ``below`` if that is less."""
    ball, code = network.ball((0, 0), radius), set(codewords)
    below = min(below, len(codewords))
    _require_margin_work(len(codewords) * len(ball) + network.order * below**2)
    return _least_difference(
        ((network.name(x + dx, y + dy), n) for n, (x, y) in enumerate(codewords) for dx, dy in ball),
        below,
        lambda vertex, number: (number, vertex),
        lambda v: code.intersection(network.name(v[0] + dx, v[1] + dy) for dx, dy in ball),
        len(ball),
    )


def margin_in_grid(domain: Domain, words: Collection[Point], radius: int, below: int) -> int:
    """The same in the grid, where a codeword's number says which step leads to it from the vertex."""
    below, base = min(below, ball_size(radius)), 4 * radius + 1  # so that steps and numbers subtract alike
    _require_margin_work(len(words) * ball_size(radius) + domain.order * below**2)

    def place(vertex: Point, number: int) -> tuple[Point, Point]:
        dx, dy = divmod(number + radius, base)
        x, y = domain.name(vertex[0] + dx, vertex[1] + dy - radius)
        return (x, y), (x - dx, y - dy + radius)

    def seen_from(v: Point) -> set[Point]:
        return {p for dx, dy in _steps(radius) if domain.name(*(p := (v[0] + dx, v[1] + dy))) in words}

    sights = ((domain.name(x - dx, y - dy), dx * base + dy) for dx, dy in _steps(radius) for x, y in words)
    return _least_difference(sights, below, place, seen_from, ball_size(radius))
