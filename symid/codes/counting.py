"""Counting the codewords in a ball, or in two balls at once, in time logarithmic in every number.

This is the arithmetic of ``recheck``. It shares nothing with the code that makes verdicts.
"""

from collections.abc import Sequence
from math import gcd

Point = tuple[int, int]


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
