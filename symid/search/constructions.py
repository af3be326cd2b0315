"""Two families of identifying codes in the grid, with a code for every radius.

``symid certify`` proves that they identify: they are the claims ``strip-codes`` and ``kinked-codes``.
"""

from fractions import Fraction

from symid.codes.code import Code
from symid.errors import InputError


def strips(r: int) -> Code:
    """The code of density 1/⌊5r/2⌋, for r ≥ 1. Each period has two strips of alternate words."""
    if r < 1:
        raise InputError("the strip codes need a radius of at least 1")
    words = [(2 * i, 0) for i in range(r)] + [(2 * i + r % 2, r) for i in range(r)]
    return Code([(0, 2 * r), (5 * r // 2, r // 2)], words)


def kinked(r: int) -> Code:
    """The code of density (2r − 1)/(r(5r − 3)), for odd r ≥ 5. Its second strip steps up by a row halfway."""
    if r < 5 or r % 2 == 0:
        raise InputError("the kinked codes need an odd radius of at least 5")
    f = r // 2
    straight = [(2 * i, 0) for i in range(2 * f)]
    bent = [(2 * i, r - 1) for i in range(f)] + [(2 * i - 1, r) for i in range(f, r)]
    return Code([(0, 2 * r), (5 * f + 1, f + 1)], straight + bent)


def sparser(r: int) -> tuple[Code, str]:
    """The sparser of the two codes for a radius r ≥ 1, and the id of the claim that proves it."""
    if r >= 5 and r % 2 and Fraction(2 * r - 1, r * (5 * r - 3)) < Fraction(1, 5 * r // 2):
        return kinked(r), "kinked-codes"
    return strips(r), "strip-codes"
