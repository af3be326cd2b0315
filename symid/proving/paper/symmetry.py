"""The reduction of identification to pairs whose difference lies in one cone."""

from symid.proving.language.notions import Quantified, at, for_all, iff, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import S, Vector, d, r, t, v, w
from symid.proving.logic.terms import Term, any_of, implies
from symid.proving.paper.covering import always_covered
from symid.proving.paper.family import POSITIVE, C, rotation
from symid.proving.theory.definitions import absolute, covered, equal, identifying, length, separated


@notion()
def rightward(z: Vector) -> Term:
    """z lies in the open cone x > |y|. The paper treats only its upper half."""
    return z.x > absolute(z.y)


@notion()
def diagonal(z: Vector) -> Term:
    """z lies on the upper edge x = y > 0 of that cone."""
    return (z.x == z.y) & (z.x > 0)


@notion()
def separates_cone(S: Term, r: Term) -> Quantified:
    """Any two vertices whose difference lies in the cone or on its upper edge are separated."""
    return for_all(v, w, holds=implies(rightward(w - v) | diagonal(w - v), separated(S, r, v, w)))


@lemma(then=iff(separated(C, r, v, w), separated(C, r, v.turned(), w.turned())))
def turned_pair(p: Proof) -> None:
    """A quarter turn does not change whether two vertices are separated."""
    before, after = separated(C, r, v, w), separated(C, r, v.turned(), w.turned())
    [c1], [c2] = p.points("c1", before), p.points("c2", after)
    p.have("Turn the separating codeword.", implies(before, after), rotation(c=c1), at(after, c1.turned()))
    p.conclude("Or turn it back.", rotation(c=c2), at(before, c2.turned(-1)))


@lemma(given=[*POSITIVE, r >= t + d, length(w - v) > 2 * r], then=separated(C, r, v, w))
def distant_pair(p: Proof) -> None:
    """Once r ≥ t + d, two vertices with disjoint balls are separated."""
    [c] = p.points("c", covered(C, r, v), always_covered())
    p.conclude("A codeword that covers v is too far from w.", at(separated(C, r, v, w), c))


@lemma(given=[*POSITIVE, r >= t + d, separates_cone(C, r)], then=identifying(C, r))
def by_symmetry(p: Proof) -> None:
    """Once r ≥ t + d, the code identifies if it separates each vertex from those in the cone to its right,
    the upper edge included."""
    v, w = p.points("v w", identifying(C, r))
    turns = [(w - v).turned(i) for i in range(4)]
    p.have(
        "The four quarter turns of the cone, each with one edge, cover every non-zero difference.",
        equal(v, w) | any_of(*(rightward(z) | diagonal(z) for z in turns)),
    )
    p.have(
        "So any two vertices are separated.",
        equal(v, w) | separated(C, r, v, w),
        *(at(separates_cone(C, r), v.turned(i), w.turned(i)) for i in range(4)),
        *(turned_pair(v=v.turned(i), w=w.turned(i)) for i in range(3)),
    )
    p.conclude("And every vertex is covered.", always_covered(v=v))


@lemma(given=[~equal(v, w), ~separated(S, r, v, w)], then=~identifying(S, r))
def twins_do_not_identify(p: Proof) -> None:
    """A code with twins does not identify."""
    p.conclude("This is the definition.", at(identifying(S, r), v, w))
