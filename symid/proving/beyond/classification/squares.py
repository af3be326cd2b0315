"""In the coordinates σ = x + y and δ = x − y a ball is a square, and a mirror exchanges σ and δ."""

from symid.proving.language.notions import Quantified, at, exists, for_all, iff, member, notion
from symid.proving.language.proofs import Citation, Lemma, Proof, lemma
from symid.proving.language.vectors import ORIGIN, P, S, Value, Vector, c, m1, m2, n, point, r, u, v, w, z
from symid.proving.logic.kernel import Theorem
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.theory.definitions import (
    covered,
    equal,
    identifying,
    in_ball,
    length,
    separated,
    span,
    subgroup,
)
from symid.proving.theory.invariants import longer_than
from symid.proving.theory.lattices import group_sum
from symid.proving.theory.networks import M


@notion("σ(#1)", r"\sigma(#1)")
def sigma(c: Vector) -> Term:
    """The sum of the coordinates. The points with one value of it form a falling diagonal, or column."""
    return c.x + c.y


@notion("δ(#1)", r"\delta(#1)")
def delta(c: Vector) -> Term:
    """The difference of the coordinates. The points with one value of it form a rising diagonal, or row."""
    return c.x - c.y


@notion("#1 ∈ Q[#2](#3)", r"#1 \in Q_{#2}(#3)")
def in_square(c: Vector, r: Term, v: Vector) -> Term:
    """c lies in the square about v: its σ and its δ are both within r of those of v."""
    return all_of(*(bound for f in (sigma, delta) for bound in (f(v) - r <= f(c), f(c) <= f(v) + r)))


@lemma(then=iff(in_ball(c, r, v), in_square(c, r, v)))
def ball_is_square(p: Proof) -> None:
    """The ball about v is the square about v."""
    p.conclude("|x| + |y| is the larger of |x + y| and |x − y|.")


@lemma(given=[member(c, S), in_square(c, r, v) ^ in_square(c, r, w)], then=separated(S, r, v, w))
def separator(p: Proof) -> None:
    """A codeword in just one of their squares separates two vertices."""
    p.conclude(
        "The squares are the balls.", ball_is_square(), ball_is_square(v=w), at(separated(S, r, v, w), c)
    )


@lemma(
    given=[subgroup(S), longer_than(S, n), member(u, S), member(v, S), in_square(u, n, v)], then=equal(u, v)
)
def close_codewords(p: Proof) -> None:
    """If every non-zero codeword is longer than n, two codewords within n of each other in σ and in δ are
    equal."""
    p.conclude(
        "Their difference is a codeword of length at most n.",
        group_sum(),
        ball_is_square(c=u, r=n),
        at(longer_than(S, n), u - v),
    )


@notion()
def separating(S: Term, r: Term) -> Quantified:
    """Any two vertices are separated."""
    return for_all(v, w, holds=implies(~equal(v, w), separated(S, r, v, w)))


@lemma(given=[subgroup(S), member(z, S), ~equal(z, ORIGIN), separating(S, r)], then=identifying(S, r))
def separating_identifies(p: Proof) -> None:
    """A group code with a non-zero codeword z identifies if it separates any two vertices."""
    v, w = p.points("v w", identifying(S, r))
    [c] = p.points("c", separated(S, r, v, v + z))
    p.have(
        "If c separates v from v + z, then c or c − z covers v.",
        covered(S, r, v),
        at(separating(S, r), v, v + z),
        group_sum(u=c, v=z),
        at(covered(S, r, v), c),
        at(covered(S, r, v), c - z),
    )
    p.conclude("So every vertex is covered too.", at(separating(S, r), v, w))


@notion()
def near_twins(S: Term, r: Term) -> Quantified:
    """There are twins at distance 1 or 2."""
    return exists(v, w, such_that=~equal(v, w) & (length(v - w) <= 2) & ~separated(S, r, v, w))


@lemma(given=[near_twins(S, r)], then=~identifying(S, r))
def near_twins_fail(p: Proof) -> None:
    """A code with twins at distance 1 or 2 does not identify."""
    v, w = p.points("v w", near_twins(S, r))
    p.conclude("This is the definition.", at(identifying(S, r), v, w))


def separating_codeword(p: Proof, name: str, v: Vector, w: Vector) -> Vector:
    """Name a codeword that separates v and w unless they are twins. They must be at distance 1 or 2."""
    [c] = p.points(name, separated(S, r, v, w))
    p.have(
        "Unless the two vertices are twins, some codeword lies in just one of their squares.",
        near_twins(S, r) | (member(c, S) & (in_square(c, r, v) ^ in_square(c, r, w))),
        ball_is_square(c=c, v=v),
        ball_is_square(c=c, v=w),
        at(near_twins(S, r), v, w),
    )
    return c


@lemma(given=[r < 0], then=near_twins(S, r))
def negative_radius(p: Proof) -> None:
    """At a negative radius there are twins."""
    separating_codeword(p, "c", ORIGIN, point(1, 0))
    p.conclude("But the squares are empty.")


def mirror(c: Vector) -> Vector:
    """The mirror image in the x-axis, whose σ is the δ of c and whose δ is the σ of c."""
    return point(c.x, -c.y)


@notion()
def reflects(S: Term, P: Term) -> Quantified:
    """P holds the mirror image (x, −y) of each point (x, y) of S."""
    return for_all(c, holds=implies(member(c, S), member(mirror(c), P)))


@notion()
def mirrored(S: Term, P: Term) -> Term:
    """S and P are mirror images, so the columns of each are the rows of the other."""
    return reflects(S, P) & reflects(P, S)


MIRRORED = mirrored(S, P)
MIRROR_OF_M = span(mirror(m1), mirror(m2))


def into_mirror(c: Vector) -> Theorem:
    """Cite: if c is in S, its mirror image is in P."""
    return at(reflects(S, P), c)


def out_of_mirror(c: Vector) -> Theorem:
    """Cite: if c is in P, its mirror image is in S."""
    return at(reflects(P, S), c)


@lemma(then=reflects(M, MIRROR_OF_M))
def mirror_basis(p: Proof) -> None:
    """The mirror image of a basis spans the mirror image of each point of the lattice."""
    [c] = p.points("c", reflects(M, MIRROR_OF_M))
    a, b = p.numbers("a b", member(c, M))
    p.conclude("The coefficients are the same.", at(member(mirror(c), MIRROR_OF_M), a, b))


@lemma(given=[separated(S, r, w, v)], then=separated(S, r, v, w))
def exchanged_pair(p: Proof) -> None:
    """The order of two separated vertices does not matter."""
    [c] = p.points("c", separated(S, r, w, v))
    p.conclude("The same codeword separates them.", at(separated(S, r, v, w), c))


@lemma(given=[MIRRORED, separated(P, r, mirror(v), mirror(w))], then=separated(S, r, v, w))
def mirrored_pair(p: Proof) -> None:
    """Two vertices are separated if their mirror images are separated by the mirror image of the code."""
    [c] = p.points("c", separated(P, r, mirror(v), mirror(w)))
    p.conclude(
        "Reflect the separating codeword.",
        ball_is_square(c=c, v=mirror(v)),
        ball_is_square(c=c, v=mirror(w)),
        out_of_mirror(c),
        separator(c=mirror(c)),
    )


_ARRANGED = any_of(
    separated(S, r, w, v), separated(P, r, mirror(v), mirror(w)), separated(P, r, mirror(w), mirror(v))
)


@lemma(given=[MIRRORED, _ARRANGED], then=separated(S, r, v, w))
def rearranged_pair(p: Proof) -> None:
    """To separate two vertices, we may exchange them, reflect everything, or do both."""
    p.conclude("Combine the two symmetries.", exchanged_pair(), mirrored_pair(), mirrored_pair(v=w, w=v))


def both_orders(pair_lemma: Lemma, v: Vector, w: Vector, **values: Value) -> list[Citation]:
    """Cite a lemma about the pair v, w and about the pair w, v."""
    return [pair_lemma(v=v, w=w, **values), pair_lemma(v=w, w=v, **values)]


@lemma(given=[MIRRORED, separating(P, r)], then=separating(S, r))
def mirrored_separating(p: Proof) -> None:
    """If the mirror image of a code separates any two vertices, so does the code."""
    v, w = p.points("v w", separating(S, r))
    p.conclude("Reflect the pair.", at(separating(P, r), mirror(v), mirror(w)), mirrored_pair(v=v, w=w))


@lemma(given=[MIRRORED, near_twins(P, r)], then=near_twins(S, r))
def mirrored_twins(p: Proof) -> None:
    """If the mirror image of a code has twins at distance 1 or 2, so has the code."""
    v, w = p.points("v w", near_twins(P, r))
    p.conclude(
        "Reflect the twins.", mirrored_pair(S=P, P=S, v=v, w=w), at(near_twins(S, r), mirror(v), mirror(w))
    )


@lemma(given=[MIRRORED, longer_than(S, n)], then=longer_than(P, n))
def mirrored_periods(p: Proof) -> None:
    """The mirror image of a code has codewords of the same lengths."""
    [c] = p.points("c", longer_than(P, n))
    p.conclude("Reflect a codeword.", out_of_mirror(c), at(longer_than(S, n), mirror(c)))
