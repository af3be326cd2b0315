"""The perfect code is unique: a t-perfect code is C(t, 1), up to a translation and a reflection."""

from symid.proving.language.notions import Quantified, at, exists, for_all, iff, member, notion
from symid.proving.language.proofs import Citation, Proof, lemma
from symid.proving.language.vectors import ORIGIN, S, Vector, a, b, c, d, point, r, t, u, v, w
from symid.proving.logic.terms import Term, all_of, any_of, implies
from symid.proving.paper.covering import always_covered
from symid.proving.paper.family import G1, G2, GENERATORS, C, codeword, minimum_distance
from symid.proving.paper.quotients import NETWORK, perfect_in_network, period_is_codeword
from symid.proving.theory.arithmetic import times
from symid.proving.theory.definitions import absolute, covered, divides, equal, in_ball, length, seen
from symid.proving.theory.lattices import lattice_combination
from symid.proving.theory.networks import M, covered_mod, near, perfect_mod


def _swapped(v: Vector) -> Vector:
    return Vector(v.y, v.x)


@notion()
def perfect(S: Term, r: Term) -> Quantified:
    """In the grid, every vertex is within distance r of exactly one codeword."""
    single = implies(seen(u, S, r, v) & seen(w, S, r, v), equal(u, w))
    return for_all(v, u, w, holds=covered(S, r, v) & single)


@notion("Code[#2](#1)", r"\operatorname{Code}_{#2}(#1)")
def code_mod(S: Term, P: Term) -> Quantified:
    """S is a set of vertices of the network: with any point, it holds all that name the same vertex."""
    return for_all(v, w, holds=implies(member(v - w, P) & member(v, S), member(w, S)))


@notion()
def mirror(S: Term) -> Quantified:
    """The mirror image of S in the diagonal x = y."""
    return exists(u, element=v, such_that=member(u, S) & equal(v, _swapped(u)))


@notion("#1 = #2 + #3", "#1 = #2 + #3")
def moved(S: Term, c: Vector, P: Term) -> Quantified:
    """S is the set P, translated by c."""
    return for_all(v, holds=iff(member(c + v, S), member(v, P)))


@notion()
def translate(S: Term, P: Term) -> Quantified:
    """S is a translate of the set P."""
    return exists(c, such_that=moved(S, c, P))


@notion()
def surrounded(S: Term, t: Term, d: Term, c: Vector) -> Term:
    """S holds c, and also c plus each of the two generators of C and their negatives."""
    return all_of(member(c, S), *(member(c + step, S) for step in GENERATORS))


PERFECT = (t >= 1, d == 1, perfect(S, t))
_STARTED = member(c, S) & any_of(*(member(c + step, S) for step in GENERATORS))


@lemma(given=[perfect(S, r)], then=covered(S, r, v))
def perfect_covers(p: Proof) -> None:
    """A perfect code covers every vertex."""
    p.conclude("This is the definition.", at(perfect(S, r), v, v, v))


def _cover(p: Proof, name: str, vertex: Vector) -> Vector:
    """Name the point of S that covers ``vertex``."""
    [word] = p.points(name, covered(S, t, vertex), perfect_covers(r=t, v=vertex))
    return word


@lemma(given=[perfect(S, t), member(u, S), member(w, S), length(u - w) <= 2 * t], then=equal(u, w))
def far_apart(p: Proof) -> None:
    """Two points of a t-perfect code are equal, or more than 2t apart."""
    between = [*(u + point(t, 0).turned(quarters) for quarters in range(4)), point(w.x, u.y)]
    p.have(
        "Some vertex is within t of both: go t steps from u along an axis, or to the corner between them.",
        any_of(*(in_ball(u, t, vertex) & in_ball(w, t, vertex) for vertex in between)),
    )
    p.conclude("Only one point of S covers it.", *(at(perfect(S, t), vertex, u, w) for vertex in between))


@lemma(given=[*PERFECT, member(c, S)], then=member(c + G1, S) | member(c + _swapped(G2), S))
def first_neighbour(p: Proof) -> None:
    """If a t-perfect code holds c, it holds c + (t, t + 1) or c + (t, −t − 1)."""
    tip = c + point(t + 1, 0)
    u = _cover(p, "u", c + point(t, 1))
    p.have(
        "The point u that covers c + (t, 1) is more than 2t from c. So it is c + (t, t + 1), "
        "or it lies above c and covers c + (t + 1, 0) too.",
        member(u, S) & (equal(u, c + G1) | ((u.y > c.y) & in_ball(u, t, tip))),
        far_apart(u=u, w=c),
    )
    w = _cover(p, "w", c + point(t, -1))
    p.have(
        "Likewise the point w that covers c + (t, −1) is c + (t, −t − 1), "
        "or it lies below c and covers c + (t + 1, 0) too.",
        member(w, S) & (equal(w, c + _swapped(G2)) | ((w.y < c.y) & in_ball(w, t, tip))),
        far_apart(u=w, w=c),
    )
    p.conclude("They cannot both cover c + (t + 1, 0).", at(perfect(S, t), tip, u, w))


@lemma(given=[*PERFECT, _STARTED], then=surrounded(S, t, d, c))
def quarter_turns(p: Proof) -> None:
    """If a t-perfect code holds c, and c plus one of the four quarter turns of (t, t + 1), it holds c plus
    each of them."""
    sentences = (
        "If S holds c + (t, t + 1), the point that covers c + (−1, t) is more than 2t from that and from c. "
        "Only c + (−t − 1, t) is.",
        "The same argument, turned once, leads from there to c + (−t, −t − 1).",
        "Turned twice, it leads on to c + (t + 1, −t).",
        "Turned three times, it leads back to c + (t, t + 1).",
    )
    for quarters, sentence in enumerate(sentences):
        known, following = c + GENERATORS[quarters], c + GENERATORS[(quarters + 1) % 4]
        word = _cover(p, f"u{quarters + 1}", c + point(-1, t).turned(quarters))
        p.have(
            sentence,
            implies(member(known, S), member(following, S)),
            far_apart(u=word, w=c),
            far_apart(u=word, w=known),
        )
    p.conclude("So any one of the four gives the others.")


@lemma(
    given=[*PERFECT, surrounded(S, t, d, c)], then=all_of(*(surrounded(S, t, d, c + g) for g in GENERATORS))
)
def neighbours_surrounded(p: Proof) -> None:
    """In a t-perfect code, the four neighbours of a surrounded point are surrounded too."""
    p.conclude(
        "Each of them has c as one of its own four neighbours.", *(quarter_turns(c=c + g) for g in GENERATORS)
    )


def _reached(a: Term, b: Term) -> Vector:
    return c + G1.times(a) + G2.times(b)


@lemma(given=[*PERFECT, surrounded(S, t, d, c)], then=surrounded(S, t, d, _reached(a, b)))
def pattern_spreads(p: Proof) -> None:
    """In a t-perfect code, a surrounded point plus any combination of the generators is surrounded."""
    p.have(
        "Zero coefficients give c itself.",
        implies((a == 0) & (b == 0), equal(_reached(a, b), c)),
        *times(a == 0, t, d),
        *times(b == 0, t, d),
    )
    nearer = [(a - 1, b), (a + 1, b), (a, b - 1), (a, b + 1)]
    p.conclude(
        "Any other combination is a neighbour of one with smaller coefficients.",
        *(neighbours_surrounded(c=_reached(i, j)) for i, j in nearer),
        descent_on=absolute(a) + absolute(b),
        smaller=[{"a": i, "b": j} for i, j in nearer],
    )


@lemma(given=[*PERFECT, _STARTED, codeword(v)], then=member(c + v, S))
def holds_the_lattice(p: Proof) -> None:
    """If a t-perfect code holds c, and c plus a quarter turn of (t, t + 1), it holds all of c + C."""
    p.have("The point c is surrounded.", surrounded(S, t, d, c), quarter_turns())
    i, j = p.numbers("a b", codeword(v))
    p.conclude("So is c + v, since v is a combination of the generators.", pattern_spreads(a=i, b=j))


@lemma(given=[*PERFECT, _STARTED], then=translate(S, C))
def is_the_lattice(p: Proof) -> None:
    """If a t-perfect code holds c, and c plus a quarter turn of (t, t + 1), it is a translate of C."""
    [v] = p.points("v", moved(S, c, C))
    p.have("S holds all of c + C.", implies(codeword(v), member(c + v, S)), holds_the_lattice(v=v))
    p.numbers("q", divides(2, d))
    [u] = p.points("u", covered(C, t, v), always_covered(r=t, v=v))
    p.have(
        "Any point c + v of S is within t of a point c + u of c + C, because C covers. So the two are equal.",
        implies(member(c + v, S), codeword(v)),
        holds_the_lattice(v=u),
        far_apart(u=c + u, w=c + v),
    )
    p.conclude("So S is c + C.", at(translate(S, C), c))


@lemma(then=iff(member(_swapped(v), mirror(S)), member(v, S)))
def in_mirror(p: Proof) -> None:
    """The mirror image of S holds (y, x) exactly when S holds (x, y)."""
    p.points("u", member(_swapped(v), mirror(S)))
    p.conclude("This is the definition.", at(member(_swapped(v), mirror(S)), v))


def _reflect(*points: Vector) -> list[Citation]:
    return [in_mirror(v=v) for v in points]


@lemma(given=[perfect(S, r)], then=perfect(mirror(S), r))
def mirror_is_perfect(p: Proof) -> None:
    """The mirror image of a perfect code is perfect."""
    v, u, w = p.points("v u w", perfect(mirror(S), r))
    [c] = p.points("c", covered(S, r, _swapped(v)), perfect_covers(v=_swapped(v)))
    p.have(
        "A reflection keeps distances, so every vertex is covered.",
        covered(mirror(S), r, v),
        *_reflect(c),
        at(covered(mirror(S), r, v), _swapped(c)),
    )
    p.conclude(
        "Two points that covered one vertex would reflect to two such points of S.",
        *_reflect(_swapped(u), _swapped(w)),
        at(perfect(S, r), *map(_swapped, (v, u, w))),
    )


@lemma(given=[*NETWORK, d == 1, code_mod(S, M), perfect_mod(S, M, t)], then=perfect(S, t))
def perfect_in_grid(p: Proof) -> None:
    """If d = 1 and M = CQ, the points that name a t-perfect code of G(M) are a t-perfect code of the grid."""
    v, u, w = p.points("v u w", perfect(S, t))
    [c] = p.points("c", covered_mod(S, M, t, v))
    [z] = p.points("z", near(M, c, t, v))
    p.have(
        "Some point c of S has a lift c + z within t of v, and S holds that lift.",
        covered(S, t, v),
        at(perfect_mod(S, M, t), v, v, v),
        lattice_combination(u=z, v=z, a=-1, b=0),
        at(code_mod(S, M), c, c + z),
        at(covered(S, t, v), c + z),
    )
    both = seen(u, S, t, v) & seen(w, S, t, v)
    p.have(
        "Two points of S within t of v name one vertex, so they differ by a period, which is a codeword.",
        implies(both, codeword(u - w)),
        at(member(ORIGIN, M), 0, 0),
        *(at(near(M, word, t, v), ORIGIN) for word in (u, w)),
        at(perfect_mod(S, M, t), v, u, w),
        period_is_codeword(z=u - w),
    )
    p.conclude("That codeword is shorter than 2t + 1, so it is 0.", minimum_distance(c=u - w))


_RIVAL = code_mod(S, M) & perfect_mod(S, M, t)


@lemma(
    given=[*NETWORK, d == 1],
    then=perfect_mod(C, M, t) & implies(_RIVAL, translate(S, C) | translate(mirror(S), C)),
)
def perfect_uniqueness(p: Proof) -> None:
    """Let d = 1 and M = CQ, where M may be singular: M = 0 gives the grid. Then C is t-perfect in G(M).
    If S is any t-perfect code of G(M), then as a set of points of the grid, S or its mirror image is a
    translate of C."""
    p.have("C is perfect.", perfect_mod(C, M, t), perfect_in_network())
    p.have(
        "Any perfect code S of the network is perfect in the grid, and so is its mirror image.",
        implies(_RIVAL, perfect(S, t) & perfect(mirror(S), t)),
        perfect_in_grid(),
        mirror_is_perfect(r=t),
    )
    c = _cover(p, "c", ORIGIN)
    p.have(
        "Take a point c of S. Then S holds c + (t, t + 1) or c + (t, −t − 1).",
        implies(_RIVAL, member(c, S) & (member(c + G1, S) | member(c + _swapped(G2), S))),
        first_neighbour(c=c),
    )
    p.have(
        "In the first case, S is a translate of C.",
        implies(_RIVAL & member(c + G1, S), translate(S, C)),
        is_the_lattice(c=c),
    )
    p.conclude(
        "In the second case its mirror image is, since (t, −t − 1) reflects to the second generator.",
        *_reflect(c, c + _swapped(G2)),
        is_the_lattice(S=mirror(S), c=_swapped(c)),
    )
