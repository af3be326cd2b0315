"""Closure of lattices and group codes under integer combinations."""

from symid.proving.language.notions import at, member
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, S, a, b, k, m1, m2, u, v
from symid.proving.logic.terms import all_of, implies
from symid.proving.theory.arithmetic import times
from symid.proving.theory.definitions import absolute, subgroup
from symid.proving.theory.networks import M


@lemma(given=[member(u, M), member(v, M)], then=member(u.times(a) + v.times(b), M))
def lattice_combination(p: Proof) -> None:
    """A lattice holds every integer combination of two of its points."""
    (a1, b1), (a2, b2) = p.numbers("a1 b1", member(u, M)), p.numbers("a2 b2", member(v, M))
    first, second = m1.times(a1) + m2.times(b1), m1.times(a2) + m2.times(b2)
    p.conclude(
        "Combine the coefficients in the same way.",
        *times(u.x == first.x, a),
        *times(u.y == first.y, a),
        *times(v.x == second.x, b),
        *times(v.y == second.y, b),
        at(member(u.times(a) + v.times(b), M), a * a1 + b * a2, a * b1 + b * b2),
    )


@lemma(then=subgroup(M))
def lattice_is_group(p: Proof) -> None:
    """A lattice is a group code."""
    u, v = p.points("u v", subgroup(M))
    p.conclude("It holds 0 and u − v.", at(member(ORIGIN, M), 0, 0), lattice_combination(u=u, v=v, a=1, b=-1))


@lemma(given=[subgroup(S)], then=member(ORIGIN, S))
def group_has_zero(p: Proof) -> None:
    """A group code holds 0."""
    p.conclude("This is the definition.", at(subgroup(S), ORIGIN, ORIGIN))


@lemma(given=[subgroup(S), member(u, S), member(v, S)], then=all_of(member(u + v, S), member(u - v, S)))
def group_sum(p: Proof) -> None:
    """A group code holds sums as well as differences."""
    group = subgroup(S)
    p.conclude("u + v is u − (0 − v).", at(group, u, v), at(group, ORIGIN, v), at(group, u, -v))


@lemma(given=[subgroup(S), member(u, S)], then=member(u.times(k), S))
def group_multiple(p: Proof) -> None:
    """A group code holds every multiple of each of its points."""
    p.have(
        "It holds 0.",
        implies(k == 0, member(u.times(k), S)),
        at(subgroup(S), u, u),
        *times(k == 0, u.x, u.y),
    )
    p.conclude(
        "Any other multiple is one step from a smaller one.",
        group_sum(u=u.times(k - 1), v=u),
        group_sum(u=u.times(k + 1), v=u),
        descent_on=absolute(k),
        smaller=[{"k": k - 1}, {"k": k + 1}],
    )


@lemma(given=[subgroup(S), member(u, S), member(v, S)], then=member(u.times(a) + v.times(b), S))
def group_combination(p: Proof) -> None:
    """A group code holds every integer combination of two of its points."""
    p.conclude(
        "Add two multiples.",
        group_multiple(k=a),
        group_multiple(u=v, k=b),
        group_sum(u=u.times(a), v=v.times(b)),
    )
