"""The code C(t, d): its symmetries, its shortest codewords and the size of N."""

from symid.proving.language.notions import at, member, notion
from symid.proving.language.proofs import Citation, Proof, lemma
from symid.proving.language.vectors import ORIGIN, Scalar, Vector, a, b, c, d, point, t
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.theory.arithmetic import half, product_sign, size_of_multiple, square_parity, times
from symid.proving.theory.definitions import absolute, code, divides, equal, gcd, index, length
from symid.proving.theory.lattices import lattice_combination

C, N = code(t, d), index(t, d)
G1, G2 = point(t, t + d), point(-(t + d), t)
GENERATORS = (G1, G2, -G1, -G2)
POSITIVE = (t >= 1, d >= 1)
GCD_1, GCD_2 = (*POSITIVE, gcd(2 * t, d, 1)), (*POSITIVE, gcd(2 * t, d, 2))


def codeword(v: Vector) -> Term:
    return member(v, C)


def plus(u: Vector, v: Vector, factor: Scalar = 1) -> Citation:
    """Cite: if u and v are codewords, so is u + factor·v."""
    return lattice_combination(u=u, v=v, a=1, b=factor, m1=G1, m2=G2)


def minus(u: Vector, v: Vector) -> Citation:
    return plus(u, v, -1)


@lemma(given=[codeword(c)], then=codeword(c + G1.times(a) + G2.times(b)))
def shift(p: Proof) -> None:
    """A codeword plus any combination of the two generators is a codeword."""
    i, j = p.numbers("i j", codeword(c))
    p.conclude("Add the coefficients.", at(codeword(c + G1.times(a) + G2.times(b)), i + a, j + b))


def neighbours(c: Vector) -> list[Citation]:
    """Cite: if c is a codeword, so is c plus each of `GENERATORS`."""
    return [shift(c=c, a=a, b=b) for a, b in ((1, 0), (0, 1), (-1, 0), (0, -1))]


@lemma(given=[codeword(c)], then=all_of(*(codeword(c.turned(quarters)) for quarters in (1, 2, 3))))
def rotation(p: Proof) -> None:
    """Quarter turns about the origin take codewords to codewords."""
    a, b = p.numbers("a b", codeword(c))
    turned = [point(a, b).turned(quarters) for quarters in (1, 2, 3)]
    p.conclude(
        "The second generator is the first one turned, so turn the coefficients.",
        *(at(codeword(c.turned(quarters)), z.x, z.y) for quarters, z in enumerate(turned, 1)),
    )


@notion()
def is_generator(t: Term, d: Term, c: Vector) -> Term:
    """c is one of the two generators of C, or the negative of one."""
    return any_of(*(equal(c, generator) for generator in GENERATORS))


_WORD = G1.times(a) + G2.times(b)


@lemma(given=[*POSITIVE, a >= 1, b >= 0], then=equal(_WORD, G1) | (_WORD.y >= 2 * t + d))
def quadrant_codewords(p: Proof) -> None:
    """With coefficients a ≥ 1 and b ≥ 0, a codeword is the first generator or has y ≥ 2t + d."""
    p.conclude(
        "Unless a = 1 and b = 0, a further t + d or t is added to y = t + d.",
        *(size_of_multiple(k=factor, n=size) for factor in (a - 1, b) for size in (t, d)),
    )


@lemma(
    given=[*POSITIVE, codeword(c), absolute(c.x) < 2 * t + d, absolute(c.y) < 2 * t + d],
    then=equal(c, ORIGIN) | is_generator(t, d, c),
)
def short_codewords(p: Proof) -> None:
    """The only codewords with both coordinates below 2t + d in size are 0 and the generators."""
    a, b = p.numbers("a b", codeword(c))
    p.have(
        "Zero coefficients give the origin.",
        implies((a == 0) & (b == 0), equal(c, ORIGIN)),
        *(size_of_multiple(k=factor, n=size) for factor in (a, b) for size in (t, d)),
    )
    p.conclude(
        "Any others can be turned into the quadrant a ≥ 1, b ≥ 0.",
        *(quadrant_codewords(a=z.x, b=z.y) for z in map(point(a, b).turned, range(4))),
    )


@lemma(given=[*POSITIVE, codeword(c), length(c) < 2 * t + d], then=equal(c, ORIGIN))
def minimum_distance(p: Proof) -> None:
    """No codeword but 0 is shorter than 2t + d."""
    p.conclude("It could only be a generator, and those have length 2t + d.", short_codewords())


@lemma(given=POSITIVE, then=N >= 4 * t + 5 * d - 4)
def size_of_index(p: Proof) -> None:
    """N is at least 4t + 5d − 4, so the radii near N/2 are large beside the generators."""
    p.conclude(
        "The difference is 2t(t − 1) + 2(t − 1)(d − 1) + (d − 1)(d − 2), a sum of non-negative terms.",
        product_sign(a=t, b=t - 1),
        product_sign(a=t - 1, b=d - 1),
        product_sign(a=d - 1, b=d - 2),
        *times(d == 1, d),
    )


@lemma(then=divides(2, N - d))
def parity_of_index(p: Proof) -> None:
    """N has the parity of d."""
    [k] = p.numbers("k", divides(2, d * d - d), square_parity(n=d))
    p.conclude("N − d is 2t² + 2td + (d² − d).", at(divides(2, N - d), t * t + t * d + k))


@lemma(given=[gcd(2 * t, d, 1)], then=divides(2, d - 1) & divides(2, N - 1))
def odd_case(p: Proof) -> None:
    """If gcd(2t, d) = 1, then d and N are odd."""
    k = half(p, "k", d)
    p.have(
        "An even d would share the divisor 2 with 2t.",
        d == 2 * k + 1,
        at(gcd(2 * t, d, 1), 2),
        at(divides(2, 2 * t), t),
        at(divides(2, d), k),
    )
    [j] = p.numbers("j", divides(2, N - d), parity_of_index())
    p.conclude("N has the parity of d.", at(divides(2, d - 1), k), at(divides(2, N - 1), j + k))


@lemma(given=[gcd(2 * t, d, 2)], then=divides(2, d) & divides(2, N))
def even_case(p: Proof) -> None:
    """If gcd(2t, d) = 2, then d and N are even."""
    [k], [j] = p.numbers("k", divides(2, d)), p.numbers("j", divides(2, N - d), parity_of_index())
    p.conclude(
        "The gcd divides d, and N has the parity of d.", at(gcd(2 * t, d, 2), 2), at(divides(2, N), j + k)
    )
