"""The numbers that classify a lattice: its index, the gcds of its diagonals and its shortest non-zero
codeword."""

from symid.proving.language.notions import Quantified, exists, for_all, member, notion
from symid.proving.language.vectors import ORIGIN, Vector, c, r
from symid.proving.logic.terms import Term, implies
from symid.proving.theory.definitions import absolute, equal, gcd, identifying, length


@notion("det(#1, #2)", r"\det(#1, #2)")
def determinant(m1: Vector, m2: Vector) -> Term:
    """The determinant of the matrix with these columns. They are a basis of a lattice if it is not 0."""
    return m1.x * m2.y - m1.y * m2.x


@notion("Index(#1, #2)", r"\operatorname{Index}(#1, #2)")
def lattice_index(m1: Vector, m2: Vector) -> Term:
    """The index N of the lattice with this basis. Its density is 1/N."""
    return absolute(determinant(m1, m2))


@notion("Gcds(#1, #2) = (#3, #4)", r"\operatorname{Gcds}(#1, #2) = (#3, #4)")
def diagonal_gcds(m1: Vector, m2: Vector, g: Term, h: Term) -> Term:
    """Over the lattice with this basis, g is the gcd of x + y and h is the gcd of x − y."""
    return gcd(m1.x + m1.y, m2.x + m2.y, g) & gcd(m1.x - m1.y, m2.x - m2.y, h)


@notion("Shortest(#1) > #2", r"\operatorname{Shortest}(#1) > #2")
def longer_than(S: Term, n: Term) -> Quantified:
    """Every point of S other than 0 is longer than n."""
    return for_all(c, holds=implies(member(c, S) & ~equal(c, ORIGIN), length(c) > n))


@notion("Shortest(#1) = #2", r"\operatorname{Shortest}(#1) = #2")
def shortest_period(S: Term, s: Term) -> Term:
    """s is the least length of a point of S other than 0."""
    return longer_than(S, s - 1) & ~longer_than(S, s)


@notion()
def ever_identifies(S: Term) -> Quantified:
    """S is r-identifying for some r."""
    return exists(r, such_that=identifying(S, r))
