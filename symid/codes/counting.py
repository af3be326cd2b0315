"""The arithmetic of ``recheck``, in plain Python. It shares nothing with the code that makes verdicts.

It counts the codewords in a ball in logarithmic time, and goes through a graph vertex by vertex.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from math import gcd

from symid import limits
from symid.reading.values import Point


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
    for dx in range(-radius, radius + 1):
        for dy in range(abs(dx) - radius, radius - abs(dx) + 1):
            for x, y in words:
                v = domain.name(x - dx, y - dy)
                digest, fx, fy = digests.get(v) or (hash((x, y)), dx, dy)
                digests[v] = hash((digest, dx - fx, 2 * (dy - fy))), fx, fy  # hash(-1) is hash(-2)
    return digests
