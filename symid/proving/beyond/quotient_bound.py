"""The bound 2r + 2t + d on the shortest period, at every radius that identifies in the grid."""

from symid.proving.beyond.classification.papers_codes import minimal_radius, threshold
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import d, r, t
from symid.proving.paper.diagonals import never_identifies
from symid.proving.paper.family import C, size_of_index
from symid.proving.paper.quotients import LONG_PERIODS, NETWORK, identifies_in_network
from symid.proving.theory.arithmetic import gcd_exists, has_gcd
from symid.proving.theory.definitions import identifying
from symid.proving.theory.networks import M, identifying_mod


@lemma("quotient-bound", given=[*NETWORK, identifying(C, r), LONG_PERIODS], then=identifying_mod(C, M, r))
def quotient_bound(p: Proof) -> None:
    """If C is r-identifying in Z², M = CQ, and every non-zero period is longer than 2r + 2t + d,
    then C is r-identifying in G(M)."""
    [g] = p.numbers("g", has_gcd(2 * t, d), gcd_exists(a=2 * t, b=d))
    p.have(
        "Whatever g is, no radius below t + 2d − 1 identifies in the grid.",
        r >= t + 2 * d - 1,
        minimal_radius(),
        threshold(),
        never_identifies(g=g),
        size_of_index(),
    )
    p.conclude("So twins in the network would lift to twins in the grid.", identifies_in_network())
