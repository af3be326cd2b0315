"""Lemma 4.9 and Theorem 4.10: two adjacent empty diagonals in each direction rule out every radius."""

from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Lemma, Proof, Statement, lemma
from symid.proving.language.vectors import S, Vector, g, k, point, r, u, v
from symid.proving.logic.terms import Term, implies
from symid.proving.paper.diophantine import GCD, occupied_diagonals
from symid.proving.paper.family import G1, G2, C
from symid.proving.paper.symmetry import twins_do_not_identify
from symid.proving.theory.arithmetic import size_of_multiple
from symid.proving.theory.definitions import divides, identifying, separated, subgroup
from symid.proving.theory.lattices import group_multiple, group_sum, lattice_is_group

_UP = point(0, 1)


@notion()
def on_rising(S: Term, v: Vector) -> Quantified:
    """The rising diagonal through v holds a codeword."""
    return exists(k, such_that=member(v + point(k, k), S))


@notion()
def on_falling(S: Term, v: Vector) -> Quantified:
    """The falling diagonal through v holds a codeword."""
    return exists(k, such_that=member(v + point(k, -k), S))


@notion()
def empty_cross(S: Term, v: Vector) -> Term:
    """Neither diagonal through v holds a codeword."""
    return ~on_rising(S, v) & ~on_falling(S, v)


def _no_adjacent(name: str, slope: int) -> Lemma:
    held = on_rising if slope > 0 else on_falling

    def script(p: Proof) -> None:
        [i], [j] = p.numbers("i", held(S, u)), p.numbers("j", held(S, u + _UP))
        lower, upper = u + point(i, slope * i), u + _UP + point(j, slope * j)
        p.have(
            "Their codewords differ by a codeword one diagonal up from 0.",
            member(upper - lower, S),
            group_sum(u=upper, v=lower),
        )
        height = v.y - v.x if slope > 0 else v.y + v.x
        p.conclude(
            "A multiple of it lies on any diagonal.",
            group_multiple(u=upper - lower, k=height),
            at(held(S, v), height * (j - i) - v.x),
        )

    description = f"If a group code meets two adjacent {name} diagonals, it meets every {name} diagonal."
    statement = Statement((subgroup(S), held(S, u), held(S, u + _UP)), held(S, v))
    return Lemma(f"adjacent-{name}-diagonals", description, statement, script)


adjacent_rising, adjacent_falling = _no_adjacent("rising", 1), _no_adjacent("falling", -1)

_TOP, _BOTTOM = v + point(0, r + 1), v - point(0, r)


@lemma(given=[empty_cross(S, _TOP), empty_cross(S, _BOTTOM)], then=~separated(S, r, v, v + _UP))
def vertical_twins(p: Proof) -> None:
    """v and the vertex above it are twins if the four diagonals where their balls differ are empty."""
    [c] = p.points("c", separated(S, r, v, v + _UP))
    p.conclude(
        "A separating codeword would lie on one of them.",
        *(at(held(S, tip), c.x - tip.x) for held in (on_rising, on_falling) for tip in (_TOP, _BOTTOM)),
    )


def _sideways(name: str, step: int) -> Lemma:
    leading, trailing = (on_falling, on_rising) if step > 0 else (on_rising, on_falling)
    top, bottom = v + point(0, r), v - point(0, r)
    held = (trailing(S, top), leading(S, top + _UP), trailing(S, bottom - _UP), leading(S, bottom))
    apart = separated(S, r, v, v + point(step, 0))

    def script(p: Proof) -> None:
        [c] = p.points("c", apart)
        p.conclude("A separating codeword would lie on one of them.", *(at(h, c.x - v.x) for h in held))

    description = (
        f"v and the vertex to its {name} are twins if the diagonals where their balls differ are empty."
    )
    return Lemma(f"{name}-twins", description, Statement(tuple(~h for h in held), ~apart), script)


right_twins, left_twins = _sideways("right", 1), _sideways("left", -1)


@lemma(
    "lemma-4.9",
    given=[subgroup(S), empty_cross(S, v), empty_cross(S, v + _UP)],
    then=~identifying(S, r),
)
def diagonal_lemma(p: Proof) -> None:
    """If a group code of Z² misses both diagonals through some vertex and both through the vertex above it,
    it identifies at no radius."""
    low = v - point(0, 2 * r + 1)
    high = low + _UP
    p.have(
        "Of two adjacent diagonals at least one is empty. Look 2r + 1 and 2r below v.",
        ~(on_rising(S, low) & on_rising(S, high)) & ~(on_falling(S, low) & on_falling(S, high)),
        adjacent_rising(u=low),
        adjacent_falling(u=low),
    )
    first, second = v - point(0, r + 1), v - point(0, r)
    p.have(
        "If both diagonals are empty at one of these heights, there are vertical twins.",
        implies(empty_cross(S, low) | empty_cross(S, high), ~identifying(S, r)),
        *(vertical_twins(v=w) for w in (first, second)),
        *(twins_do_not_identify(v=w, w=w + _UP) for w in (first, second)),
    )
    p.conclude(
        "Otherwise one direction is empty at each height, and there are horizontal twins.",
        right_twins(v=second),
        left_twins(v=second),
        *(twins_do_not_identify(v=second, w=second + point(step, 0)) for step in (1, -1)),
    )


@lemma("theorem-4.10", given=[*GCD, g >= 3], then=~identifying(C, r))
def never_identifies(p: Proof) -> None:
    """If gcd(2t, d) ≥ 3, then C is not r-identifying in Z² for any r."""
    for height in (1, 2):
        v = point(0, height)
        [i], [j] = p.numbers(f"i{height}", on_rising(C, v)), p.numbers(f"j{height}", on_falling(C, v))
        [q] = p.numbers(f"q{height}", divides(g, height))
        p.have(
            f"g does not divide {height}, so both diagonals through (0, {height}) are empty.",
            empty_cross(C, v),
            size_of_multiple(k=q, n=g),
            occupied_diagonals(c=v + point(i, i)),
            occupied_diagonals(c=v + point(j, -j)),
        )
    p.conclude("The diagonal lemma applies.", lattice_is_group(m1=G1, m2=G2), diagonal_lemma(S=C, v=_UP))
