"""Four rules by which a code of even vertices identifies.

We write E(a, b) for the even vertex (a + b, a − b). Among these vertices a ball of radius r is a square
window of side r or r + 1. Its columns have constant a, and its rows have constant b.
"""

from symid.proving.beyond.classification.squares import delta, sigma
from symid.proving.language.notions import Quantified, at, exists, for_all, iff, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import S, Vector, a, b, g, i, j, k, n, point, r, v, w, x, y
from symid.proving.logic.kernel import Theorem
from symid.proving.logic.terms import Term, all_of, any_of, apply, implies
from symid.proving.theory.arithmetic import half
from symid.proving.theory.definitions import covered, equal, identifying, in_ball, separated


def even_vertex(a: Term, b: Term) -> Vector:
    return point(a + b, a - b)


@notion("E(#2, #3) ∈ #1", r"E(#2, #3) \in #1")
def even_codeword(S: Term, a: Term, b: Term) -> Term:
    """The even vertex E(a, b), which is (a + b, a − b), is a codeword."""
    return member(even_vertex(a, b), S)


@notion()
def among(k: Term, a: Term, n: Term) -> Term:
    """k is one of the n integers from a on."""
    return (a <= k) & (k < a + n)


@notion()
def column_meets(S: Term, a: Term, b: Term, n: Term) -> Quantified:
    """One of the n vertices from E(a, b) up its column is a codeword."""
    return exists(k, such_that=among(k, b, n) & even_codeword(S, a, k))


@notion()
def row_meets(S: Term, a: Term, b: Term, n: Term) -> Quantified:
    """One of the n vertices from E(a, b) along its row is a codeword."""
    return exists(k, such_that=among(k, a, n) & even_codeword(S, k, b))


@notion()
def rim_rule(S: Term, n: Term) -> Quantified:
    """Each window of side n has a codeword on its left side, on its right side or on its top."""
    sides = column_meets(S, a, b, n), column_meets(S, a + n - 1, b, n), row_meets(S, a, b + n - 1, n)
    return for_all(a, b, holds=any_of(*sides))


@notion()
def corner_rule(S: Term, n: Term) -> Quantified:
    """Two sides of a window of side n that meet, in a corner E(x, y), are never both empty."""
    corner = ((x == a) | (x == a + n - 1)) & ((y == b) | (y == b + n - 1))
    return for_all(a, b, x, y, holds=implies(corner, column_meets(S, x, b, n) | row_meets(S, a, y, n)))


@notion()
def row_rule(S: Term, n: Term) -> Quantified:
    """The bottom of a window of side n and the row just above its top are never both empty."""
    return for_all(a, b, holds=row_meets(S, a, b, n) | row_meets(S, a, b + n, n))


@notion()
def column_rule(S: Term, n: Term) -> Quantified:
    """Take a window of side n, and the column just to its right, which may be slid up or down by less than
    n. That column or the window's left side holds a codeword, or else the row y does, which is the bottom
    if the column was slid up and the top if it was slid down."""
    behind = ((j > b) & (y == b)) | ((j < b) & (y == b + n - 1))
    columns = column_meets(S, a, b, n) | column_meets(S, a + n, j, n)
    met = all_of(implies(j == b, columns), implies(behind, columns | row_meets(S, a, y, n)))
    return for_all(a, b, j, y, holds=implies((b - n < j) & (j < b + n), met))


@notion()
def in_window(x: Term, y: Term, a: Term, b: Term, n: Term) -> Term:
    """E(x, y) lies in the window of side n whose lower left corner is E(a, b)."""
    return among(x, a, n) & among(y, b, n)


@notion()
def window_meets(S: Term, a: Term, b: Term, n: Term) -> Quantified:
    """The window of side n at E(a, b) holds a codeword."""
    return exists(x, y, such_that=even_codeword(S, x, y) & in_window(x, y, a, b, n))


@notion()
def windows_differ(S: Term, a: Term, b: Term, n: Term, i: Term, j: Term, g: Term) -> Quantified:
    """Some codeword lies in just one of two windows: that of side n at E(a, b), and that of side g at
    E(i, j)."""
    one = in_window(x, y, a, b, n) ^ in_window(x, y, i, j, g)
    return exists(x, y, such_that=even_codeword(S, x, y) & one)


def _on_column(p: Proof, name: str, goal: Term, a: Term, b: Term, n: Term) -> Theorem:
    """Name the codeword of a piece of a column, if it has one, and cite it as the witness of ``goal``."""
    return at(goal, a, *p.numbers(name, column_meets(S, a, b, n)))


def _on_row(p: Proof, name: str, goal: Term, a: Term, b: Term, n: Term) -> Theorem:
    """Likewise for a piece of a row."""
    return at(goal, *p.numbers(name, row_meets(S, a, b, n)), b)


@lemma(given=[rim_rule(S, n)], then=window_meets(S, a, b, n))
def window_has_codeword(p: Proof) -> None:
    """By the rim rule, every window holds a codeword."""
    goal = window_meets(S, a, b, n)
    p.conclude(
        "Its sides lie in it.",
        at(rim_rule(S, n), a, b),
        _on_column(p, "k1", goal, a, b, n),
        _on_column(p, "k2", goal, a + n - 1, b, n),
        _on_row(p, "k3", goal, a, b + n - 1, n),
    )


_RULES = rim_rule(S, n), row_rule(S, n), column_rule(S, n)
_SAME_SIDE = windows_differ(S, a, b, n, i, j, n)


@lemma(given=[*_RULES, (a < i) | ((a == i) & (b < j))], then=_SAME_SIDE)
def equal_windows_differ(p: Proof) -> None:
    """By the rim, row and column rules, two windows of one size hold different codewords."""
    overlap = all_of(i < a + n, b - n < j, j < b + n)
    inside = p.numbers("x1 y1", window_meets(S, a, b, n), window_has_codeword())
    p.have(
        "If they do not overlap, any codeword of the first will do.",
        overlap | _SAME_SIDE,
        at(_SAME_SIDE, *inside),
    )
    p.have(
        "If the second is straight above the first, each has one of the rows of the row rule to itself.",
        implies(a == i, _SAME_SIDE),
        at(row_rule(S, n), a, b),
        _on_row(p, "k1", _SAME_SIDE, a, b, n),
        _on_row(p, "k2", _SAME_SIDE, a, b + n, n),
    )
    behind = p.let("y", apply("ite", j > b, b, b + n - 1))
    p.conclude(
        "Otherwise each of the three lines of the column rule lies in just one of them.",
        at(column_rule(S, n), a, b, j, behind),
        _on_column(p, "k3", _SAME_SIDE, a, b, n),
        _on_column(p, "k4", _SAME_SIDE, a + n, j, n),
        _on_row(p, "k5", _SAME_SIDE, a, behind, n),
    )


@lemma(given=[corner_rule(S, n), g < n], then=windows_differ(S, a, b, n, i, j, g))
def unequal_windows_differ(p: Proof) -> None:
    """By the corner rule, a window holds a codeword that a smaller window lacks."""
    goal = windows_differ(S, a, b, n, i, j, g)
    column = p.let("x", apply("ite", a < i, a, a + n - 1))
    row = p.let("y", apply("ite", b < j, b, b + n - 1))
    p.conclude(
        "The smaller one misses two of its sides, the column x and the row y.",
        at(corner_rule(S, n), a, b, column, row),
        _on_column(p, "k1", goal, column, b, n),
        _on_row(p, "k2", goal, a, row, n),
    )


@notion()
def window_of(v: Vector, r: Term, a: Term, b: Term, n: Term) -> Term:
    """The window of side n at E(a, b) has the centre v, and n is r or r + 1."""
    return all_of(among(n, r, 2), sigma(v) == 2 * a + n - 1, delta(v) == 2 * b + n - 1)


@lemma(given=[window_of(v, r, a, b, n)], then=iff(in_ball(even_vertex(x, y), r, v), in_window(x, y, a, b, n)))
def ball_is_window(p: Proof) -> None:
    """The even vertices of the ball about v are those of the window about v."""
    p.conclude("|x| + |y| is the larger of |x + y| and |x − y|.")


def _window(p: Proof, suffix: str, v: Vector) -> tuple[Term, Term, Term]:
    """Name the corner and the side of the window about v."""
    a = half(p, f"a{suffix}", sigma(v) - r + 1)
    return a, p.let(f"b{suffix}", a - v.y), p.let(f"n{suffix}", sigma(v) + 1 - 2 * a)


@lemma(given=[window_of(v, r, a, b, n), rim_rule(S, n)], then=covered(S, r, v))
def window_covers(p: Proof) -> None:
    """By the rim rule, every vertex is covered."""
    x, y = p.numbers("x y", window_meets(S, a, b, n), window_has_codeword())
    p.conclude(
        "It sees the codeword in its window.",
        ball_is_window(x=x, y=y),
        at(covered(S, r, v), even_vertex(x, y)),
    )


@lemma(
    given=[window_of(v, r, a, b, n), window_of(w, r, i, j, g), windows_differ(S, a, b, n, i, j, g)],
    then=separated(S, r, v, w) & separated(S, r, w, v),
)
def windows_separate(p: Proof) -> None:
    """Two vertices are separated if their windows hold different codewords."""
    x, y = p.numbers("x y", windows_differ(S, a, b, n, i, j, g))
    p.conclude(
        "Each sees just the codewords in its window.",
        ball_is_window(x=x, y=y),
        ball_is_window(x=x, y=y, v=w, a=i, b=j, n=g),
        at(separated(S, r, v, w), even_vertex(x, y)),
        at(separated(S, r, w, v), even_vertex(x, y)),
    )


@notion()
def side_rules(S: Term, n: Term) -> Term:
    """The rim, row and column rules hold for the windows of side n."""
    return all_of(*_RULES)


@lemma(given=[side_rules(S, r), side_rules(S, r + 1), corner_rule(S, r + 1)], then=identifying(S, r))
def rules_identify(p: Proof) -> None:
    """A code is r-identifying if the rim, row and column rules hold for the sides r and r + 1, and the
    corner rule holds for the side r + 1."""
    v, w = p.points("v w", identifying(S, r))
    (a, b, n), (i, j, g) = _window(p, "1", v), _window(p, "2", w)
    p.have("Each vertex has a window.", window_of(v, r, a, b, n) & window_of(w, r, i, j, g))
    p.have("The first window's side obeys the rules.", side_rules(S, n))
    p.have(
        "Different vertices have different windows, and these hold different codewords.",
        any_of(equal(v, w), windows_differ(S, a, b, n, i, j, g), windows_differ(S, i, j, g, a, b, n)),
        equal_windows_differ(a=a, b=b, i=i, j=j, n=n),
        equal_windows_differ(a=i, b=j, i=a, j=b, n=n),
        unequal_windows_differ(a=a, b=b, n=n, i=i, j=j, g=g),
        unequal_windows_differ(a=i, b=j, n=g, i=a, j=b, g=n),
    )
    p.conclude(
        "So v is covered, and separated from w.",
        window_covers(v=v, a=a, b=b, n=n),
        windows_separate(v=v, a=a, b=b, n=n, w=w, i=i, j=j, g=g),
        windows_separate(v=w, a=i, b=j, n=g, w=v, i=a, j=b, g=n),
    )
