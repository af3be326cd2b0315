"""The least identifying radius of the paper's codes, and twins at every radius that fails, at any size.

Each formula here is the witness that a kernel proof names; the docstrings give the claim ids.
"""

from math import gcd
from typing import Any

from symid.codes.code import Code, radius_for
from symid.codes.counting import count_seen
from symid.codes.lattice import Point
from symid.codes.verdict import Verdict, Witness
from symid.errors import BugError
from symid.reading import values


def least_radius(t: Any, d: Any) -> int | None:
    """The least r for which ``Code.family(t, d)`` is r-identifying in Z², or None if no radius is.

    >>> least_radius(3, 1), least_radius(1, 2), least_radius(3, 3)
    (12, 4, None)
    """
    return _least_radius(*values.parameters(t, d))


def _least_radius(t: int, d: int) -> int | None:
    n, g = t * t + (t + d) ** 2, gcd(2 * t, d)
    if g == 1:
        return n // 2
    if g == 2:
        return n // 2 - t - d // 2 + 1
    return None


def least_radius_claims(t: Any, d: Any) -> tuple[str, ...]:
    """The ids of the theorems that give :func:`least_radius` for these parameters."""
    t, d = values.parameters(t, d)
    claims = {1: ("theorem-4.3", "remark-4-minimal"), 2: ("remark-4-corrected",)}
    return claims.get(gcd(2 * t, d), ("theorem-4.10",))


def twins_claim(t: int, d: int) -> str:
    """The id of the claim that proves `twins` right where it gives None."""
    return "failing-radii" if gcd(2 * t, d) == 1 else "remark-4-corrected"


def twins(t: int, d: int, r: int) -> tuple[Point, Point] | None:
    """Two vertices with the same codewords within distance r, or None if C(t, d) is r-identifying."""
    g = gcd(2 * t, d)
    if g == 1:
        return _twins_for_gcd_one(t, d, r)
    if g == 2:
        return _twins_for_gcd_two(t, d, r)
    y = -r if 2 * r % g else 1 - r  # Both pairs of diagonals between the balls miss the multiples of g.
    return (0, y), (0, y + 1)


def _twins_for_gcd_one(t: int, d: int, r: int) -> tuple[Point, Point] | None:
    """`failing-radii`: r fails exactly when a codeword has x + y = 2N - 2r - 1 and x, y > t + d."""
    n = t * t + (t + d) ** 2
    total = 2 * n - 2 * r - 1
    # Codewords have tx + (t + d)y = 0 mod N. Take the first one on the diagonal with x > t + d.
    x = t + d + 1 + ((t + d) * total * pow(d, -1, n) - (t + d + 1)) % n
    if total - x <= t + d:
        return None
    k = (x - t) // 2 if (x - t) % 2 == 0 else (x - t - d) // 2
    return (r + k, k), (r + k + 1, k)


def _twins_for_gcd_two(t: int, d: int, r: int) -> tuple[Point, Point] | None:
    """`remark-4-corrected`: neighbours up to two below the least radius, then a diagonal pair."""
    k = t + d // 2
    last = (t * t + (t + d) ** 2) // 2 - k
    if r < last:
        return (r + k, k), (r + k + 1, k)
    return ((-1, r), (0, r + 1)) if r == last else None


def _rule(g: int) -> str:
    return (
        f"No radius identifies (theorem-4.10). Every codeword has x + y and x - y divisible by "
        f"gcd(2t, d) = {g},\nso all other diagonals are empty. At radius r these vertices are twins:\n"
        f"  (0, -r) and (0, 1 - r), if {g} does not divide 2r;\n"
        f"  (0, 1 - r) and (0, 2 - r), if it does."
    )


def counterexample(t: Any, d: Any, radius: Any = None) -> Verdict:
    """The verdict on ``Code.family(t, d)`` in Z² from a closed form, for numbers of any size.

    Its ``witness`` is a pair of twins, confirmed by counting lattice points, or None if the code is
    identifying at this radius. With no ``radius`` it is N // 2, and if gcd(2t, d) >= 3 the verdict's
    ``rule`` gives the twins at every radius.

    >>> counterexample(3, 3, 10).witness
    Witness(kind='twins', vertices=((0, -10), (0, -9)))
    """
    t, d = values.parameters(t, d)
    code = Code.family(t, d)
    r = radius_for(code, radius)
    pair = twins(t, d, r)
    if pair is None:
        return Verdict(code, r, None, None, _saved={}, claims=(twins_claim(t, d),))
    v, w = pair
    counts = {count_seen(code.periods, code.words, r, *centres) for centres in ([v], [w], [v, w])}
    if v == w or len(counts) > 1:
        raise BugError("the closed form gave two vertices that are not twins; this is a bug in symid")
    g = gcd(2 * t, d)
    return Verdict(code, r, None, Witness("twins", pair), _rule(g) if radius is None and g >= 3 else None, {})
