"""The paper's definitions in G(M). A vertex is named by any point of its coset; P is the set of periods."""

from symid.proving.language.notions import Quantified, exists, for_all, member, notion
from symid.proving.language.vectors import Vector, a, b, c, m1, m2, u, v, w, z
from symid.proving.logic.terms import Term, implies
from symid.proving.theory.definitions import code, in_ball, length, span

M = span(m1, m2)


@notion("d[#1](#2, #4) ≤ #3", r"d_{#1}(#2, #4) \le #3")
def near(P: Term, c: Vector, r: Term, v: Vector) -> Quantified:
    """In the network, c is within distance r of v: some lift of c is (Section 2)."""
    return exists(z, such_that=member(z, P) & in_ball(c + z, r, v))


@notion("#1 ∈ K[#4](#2, #5) mod #3", r"#1 \in K^{#3}_{#4}(#2, #5)")
def seen_mod(c: Vector, S: Term, P: Term, r: Term, v: Vector) -> Term:
    """In the network, c is a codeword within distance r of v."""
    return member(c, S) & near(P, c, r, v)


@notion("Covered[#2](#1, #3, #4)", r"\operatorname{Covered}_{#2}(#1, #3, #4)")
def covered_mod(S: Term, P: Term, r: Term, v: Vector) -> Quantified:
    """In the network, some codeword is within distance r of v."""
    return exists(c, such_that=seen_mod(c, S, P, r, v))


@notion("Separated[#2](#1, #3, #4, #5)", r"\operatorname{Separated}_{#2}(#1, #3, #4, #5)")
def separated_mod(S: Term, P: Term, r: Term, v: Vector, w: Vector) -> Quantified:
    """In the network, some codeword is within distance r of just one of v and w."""
    return exists(c, such_that=seen_mod(c, S, P, r, v) ^ seen_mod(c, S, P, r, w))


@notion("Identifying[#2](#1, #3)", r"\operatorname{Identifying}_{#2}(#1, #3)")
def identifying_mod(S: Term, P: Term, r: Term) -> Quantified:
    """In the network, every vertex is covered and any two are separated (Definition 3.1)."""
    apart = implies(~member(v - w, P), separated_mod(S, P, r, v, w))
    return for_all(v, w, holds=covered_mod(S, P, r, v) & apart)


@notion("Perfect[#2](#1, #3)", r"\operatorname{Perfect}_{#2}(#1, #3)")
def perfect_mod(S: Term, P: Term, r: Term) -> Quantified:
    """In the network, every vertex is within distance r of exactly one codeword."""
    single = implies(seen_mod(u, S, P, r, v) & seen_mod(w, S, P, r, v), member(u - w, P))
    return for_all(v, u, w, holds=covered_mod(S, P, r, v) & single)


@notion("Shortest(#1, #2) > #3", r"\operatorname{Shortest}(#1, #2) > #3")
def shortest_above(m1: Vector, m2: Vector, n: Term) -> Quantified:
    """Mγ is longer than n for every integer vector γ ≠ 0, where M has these columns (Corollary 1)."""
    return for_all(a, b, holds=implies((a != 0) | (b != 0), length(m1.times(a) + m2.times(b)) > n))


@notion("#3, #4 ∈ C(#1, #2)", r"#3, #4 \in \mathcal{C}(#1, #2)")
def multiple(t: Term, d: Term, m1: Vector, m2: Vector) -> Term:
    """M = CQ for an integer matrix Q: both columns of M are codewords (Corollary 1)."""
    return member(m1, code(t, d)) & member(m2, code(t, d))
