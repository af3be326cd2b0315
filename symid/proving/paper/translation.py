"""Lemma 3.4: a group code looks the same from each of its codewords."""

from symid.proving.language.notions import at, iff, member
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import P, S, c, r, u, v
from symid.proving.theory.definitions import seen, subgroup
from symid.proving.theory.lattices import group_sum
from symid.proving.theory.networks import near, seen_mod

_IN_PLANE = iff(seen(u, S, r, v + c), seen(u - c, S, r, v))
_IN_NETWORK = iff(seen_mod(u, S, P, r, v + c), seen_mod(u - c, S, P, r, v))


@lemma("lemma-3.4", given=[subgroup(S), member(c, S)], then=_IN_PLANE & _IN_NETWORK)
def translation(p: Proof) -> None:
    """For a group code, in the grid or in any G(M), moving a vertex by a codeword c moves the set of
    codewords that it sees by c."""
    p.have(
        "The code is closed under adding c.",
        iff(member(u, S), member(u - c, S)),
        group_sum(v=c),
        group_sum(u=u - c, v=c),
    )
    here, there = near(P, u, r, v + c), near(P, u - c, r, v)
    [z1], [z2] = p.points("z1", here), p.points("z2", there)
    p.conclude("Distances do not change under translation.", at(there, z1), at(here, z2))
