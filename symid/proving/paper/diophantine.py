"""Which diagonals hold codewords, and how far apart those lie."""

from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import Scalar, Vector, c, d, g, k, n, point, t, u, v
from symid.proving.logic.terms import Term, all_of
from symid.proving.paper.family import (
    G1,
    G2,
    GCD_1,
    GCD_2,
    POSITIVE,
    C,
    N,
    codeword,
    even_case,
    minus,
    plus,
    rotation,
    size_of_index,
)
from symid.proving.paper.periodicity import diagonal_periods, half_periods
from symid.proving.theory.arithmetic import (
    bezout,
    division,
    has_quotient,
    is_combination,
    size_of_multiple,
    times,
)
from symid.proving.theory.definitions import absolute, divides, gcd

GCD = (*POSITIVE, gcd(2 * t, d, g))


@notion()
def falling_run(S: Term, v: Vector, n: Term) -> Quantified:
    """One of the n points from v down and to the right is a codeword."""
    return exists(k, such_that=all_of(k >= 0, k < n, member(v + point(k, -k), S)))


@notion()
def rising_run(S: Term, v: Vector, n: Term) -> Quantified:
    """One of the n points from v up and to the right is a codeword."""
    return exists(k, such_that=all_of(k >= 0, k < n, member(v + point(k, k), S)))


def run(slope: int, start: Vector, points: Scalar) -> Term:
    """A codeword is among so many points from ``start`` rightwards, on the diagonal of slope 1 or −1."""
    return (rising_run if slope > 0 else falling_run)(C, start, points)


def _bezout(p: Proof) -> list[Term]:
    return p.numbers("x y", is_combination(g, 2 * t, d), bezout(a=2 * t, b=d))


@lemma(given=[*GCD, n >= 1, codeword(point(n, -n)), v.x + v.y == g * k], then=falling_run(C, v, n))
def falling_diagonal(p: Proof) -> None:
    """If g = gcd(2t, d) divides x + y on a falling diagonal,
    and (n, −n) is a codeword with n ≥ 1, any n consecutive points of that diagonal include a codeword."""
    x, y = _bezout(p)
    word = p.let("c", G1.times(k * x) + G2.times(k * (x - y)))
    p.have(
        "Bézout's identity solves the Diophantine equation a(2t + d) − bd = gk, "
        "so the diagonal has a codeword.",
        codeword(word) & (word.x + word.y == v.x + v.y),
        at(codeword(word), k * x, k * (x - y)),
        *times(g == 2 * t * x + d * y, k),
    )
    [q] = p.numbers("q", has_quotient(word.x - v.x, n), division(a=word.x - v.x))
    p.conclude(
        "Slide it q periods along the diagonal.",
        plus(word, point(n, -n), -q),
        at(falling_run(C, v, n), word.x - v.x - q * n),
    )


@lemma(given=[*GCD, n >= 1, codeword(point(n, -n)), v.y - v.x == g * k], then=rising_run(C, v, n))
def rising_diagonal(p: Proof) -> None:
    """If g = gcd(2t, d) divides y − x on a rising diagonal, and (n, −n) is a codeword with n ≥ 1, any n
    consecutive points of that diagonal include a codeword."""
    back = v.turned(-1)
    [j] = p.numbers("j", falling_run(C, back, n), falling_diagonal(v=back))
    p.conclude(
        "Turn the falling diagonal a quarter.", rotation(c=back + point(j, -j)), at(rising_run(C, v, n), j)
    )


@lemma(given=GCD_1, then=falling_run(C, v, N) & rising_run(C, v, N))
def every_diagonal(p: Proof) -> None:
    """If gcd(2t, d) = 1, any N consecutive points of a diagonal include a codeword."""
    p.conclude(
        "N is a period of the diagonals, and 1 divides everything.",
        size_of_index(),
        diagonal_periods(),
        falling_diagonal(g=1, n=N, k=v.x + v.y),
        rising_diagonal(g=1, n=N, k=v.y - v.x),
    )


@lemma(given=[*GCD_2, 2 * n == N, v.x + v.y == 2 * k], then=falling_run(C, v, n) & rising_run(C, v, n))
def even_diagonal(p: Proof) -> None:
    """If gcd(2t, d) = 2, any N/2 consecutive points of a diagonal with even x + y include a codeword."""
    p.conclude(
        "N/2 is a period of the diagonals.",
        size_of_index(),
        even_case(),
        half_periods(),
        falling_diagonal(g=2),
        rising_diagonal(g=2, k=k - v.x),
    )


def along(start: Vector, slope: int, steps: Scalar) -> Vector:
    """The point so many steps to the right of ``start``, on the diagonal of slope 1 or −1."""
    return start + point(steps, steps if slope > 0 else -steps)


def first_from(p: Proof, names: str, slope: int, start: Vector) -> Vector:
    """For gcd 1: the first codeword from ``start`` rightwards. Name it and its number of steps."""
    name, count = names.split()
    [steps] = p.numbers(count, run(slope, start, N), every_diagonal(v=start))
    return p.let(name, along(start, slope, steps))


def last_before(p: Proof, names: str, slope: int, start: Vector) -> Vector:
    """For gcd 1: the last codeword to the left of ``start``."""
    return first_from(p, names, slope, along(start, slope, -N))


@lemma(given=[gcd(2 * t, d, g), codeword(c)], then=divides(g, c.x + c.y) & divides(g, c.y - c.x))
def occupied_diagonals(p: Proof) -> None:
    """For a codeword (x, y), gcd(2t, d) divides both x + y and y − x."""
    a, b = p.numbers("a b", codeword(c))
    [i], [j] = p.numbers("i", divides(g, 2 * t)), p.numbers("j", divides(g, d))
    p.conclude(
        "They are a(2t + d) − bd and ad + b(2t + d).",
        at(gcd(2 * t, d, g), g),
        *times(2 * t == g * i, a, b),
        *times(d == g * j, a, b),
        at(divides(g, c.x + c.y), a * (i + j) - b * j),
        at(divides(g, c.y - c.x), a * j + b * (i + j)),
    )


@lemma(given=[*GCD, codeword(point(k, k))], then=(g * k == 0) | (absolute(g * k) >= N))
def least_diagonal_period(p: Proof) -> None:
    """With g = gcd(2t, d), a non-zero codeword (k, k) has |k| ≥ N/g."""
    a, b = p.numbers("a b", codeword(point(k, k)))
    word = G1.times(a) + G2.times(b)
    p.have(
        "Solve for its coefficients.",
        ((2 * t + d) * k == a * N) & (d * k == -b * N),
        *times(k == word.x, t, d),
        *times(k == word.y, t, d),
    )
    x, y = _bezout(p)
    factor = a * x + b * (x - y)
    p.have(
        "By Bézout's identity gk is a multiple of N.",
        g * k == factor * N,
        *times(g == 2 * t * x + d * y, k),
        *times((2 * t + d) * k == a * N, x),
        *times(d * k == -b * N, x - y),
    )
    p.conclude("So it is zero or at least N in size.", size_of_multiple(k=factor, n=N))


@lemma(
    given=[*GCD, codeword(u), codeword(v), absolute(u.x - v.x) == absolute(u.y - v.y)],
    then=(g * (u.x - v.x) == 0) | (absolute(g * (u.x - v.x)) >= N),
)
def diagonal_spacing(p: Proof) -> None:
    """With g = gcd(2t, d), two different codewords on one diagonal are at least N/g steps apart."""
    p.conclude(
        "Their difference is a codeword (k, k), after a quarter turn if need be.",
        minus(u, v),
        rotation(c=u - v),
        least_diagonal_period(k=u.x - v.x),
    )
