"""How to check the rules of the windows for a code whose words lie in vertical strips.

Everything here is in the coordinates of E(a, b), so σ(z) = a + b is the x of the grid. The period (r, −r)
runs along a strip, and the period m2 leads to the next strip. A line crosses each strip, and a piece of it
can be empty only in a gap between two codewords. Up to periods, a short table lists those gaps.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

from symid.proving.beyond.classification.squares import sigma
from symid.proving.beyond.windows import (
    among,
    column_meets,
    column_rule,
    corner_rule,
    even_vertex,
    rim_rule,
    row_meets,
    row_rule,
)
from symid.proving.language.notions import Quantified, at, exists, member, notion
from symid.proving.language.proofs import Lemma, Proof, Reason, Statement, lemma
from symid.proving.language.vectors import Scalar, Vector, a, b, i, j, k, m2, n, point, r, w, x, y, z
from symid.proving.logic.terms import Term, any_of
from symid.proving.theory.arithmetic import product_sign, quotient, times
from symid.proving.theory.definitions import span


@notion()
def fits_between(k: Term, n: Term, a: Term, b: Term) -> Term:
    """The n integers from k on all lie strictly between a and b."""
    return (a < k) & (k + n <= b)


@notion()
def multiple_if_small(x: Term, n: Term) -> Term:
    """x is 0 or ±n, or is at least 2n in size."""
    return any_of(x <= -2 * n, x == -n, x == 0, x == n, x >= 2 * n)


@lemma(given=[n >= 0], then=multiple_if_small(k * n, n))
def small_multiples(p: Proof) -> None:
    """A multiple of n is 0 or ±n, or is at least 2n in size."""
    p.conclude(
        "Multiply k ≤ −2, k ≥ 2 or a value in between by n.",
        product_sign(a=-2 - k, b=n),
        *(reason for factor in (-1, 0, 1) for reason in times(k == factor, n)),
        product_sign(a=k - 2, b=n),
    )


@notion()
def period_if_short(z: Vector, r: Term, m2: Vector) -> Term:
    """z crosses two strips or more. Or else it is 0 or ±m2, plus a vector along the strip that is a multiple
    of (r, −r) if it is short."""
    near = ((sigma(z) == s * sigma(m2)) & multiple_if_small(z.x - s * m2.x, r) for s in (-1, 0, 1))
    return any_of(sigma(z) <= -2 * sigma(m2), *near, sigma(z) >= 2 * sigma(m2))


def _along_strip(r: Term) -> Vector:
    """The period (r, −r). With a plain minus sign, it would be printed as a quarter turn of (r, r)."""
    return point(r, -1 * r)


_PERIODS = span(_along_strip(r), m2)


@lemma(
    given=[r >= 0, sigma(m2) >= 0, z.x == a * r + b * m2.x, sigma(z) == b * sigma(m2)],
    then=period_if_short(z, r, m2),
)
def short_combinations(p: Proof) -> None:
    """A combination z of (r, −r) and m2 crosses two strips or more, or is 0 or ±m2 plus a step along one."""
    p.conclude(
        "Its coefficient of m2 is at least 2 in size, or is 0 or ±1.",
        product_sign(a=-2 - b, b=sigma(m2)),
        product_sign(a=b - 2, b=sigma(m2)),
        *(reason for s in (-1, 0, 1) for reason in times(b == s, m2.x, sigma(m2))),
        small_multiples(k=a, n=r),
    )


@lemma(
    given=[r >= 0, sigma(m2) >= 0, member(z, _PERIODS), member(w, _PERIODS)],
    then=period_if_short(w - z, r, m2),
)
def short_periods(p: Proof) -> None:
    """Two periods that are near each other differ by one of a few vectors."""
    (a1, b1), (a2, b2) = p.numbers("a1 b1", member(z, _PERIODS)), p.numbers("a2 b2", member(w, _PERIODS))
    p.conclude(
        "Their difference is a combination, with the differences of their coefficients.",
        short_combinations(z=w - z, a=a2 - a1, b=b2 - b1),
    )


def _gap(table: Statement) -> Term:
    """A table's lemma concludes that a piece holds a codeword or lies in a gap. This is the second half."""
    return table.then.arguments[1]


@dataclass(frozen=True)
class StripLayout:
    """A code in strips. Each of its ``runs`` is a point (a, b) and a count: the words E(a + k, b + k) for k
    from 0 to below the count, which are every second vertex of a horizontal segment in the grid."""

    code: Term
    radius: Term
    step: Vector  # The period m2.
    runs: Sequence[tuple[Vector, Term]]

    @property
    def periods(self) -> Term:
        return span(_along_strip(self.radius), self.step)

    def period(self, along: Scalar, across: Scalar) -> Vector:
        return _along_strip(self.radius).times(along) + self.step.times(across)

    @property
    def in_run(self) -> Term:
        """E(a, b) is in a run, once the period with the coefficients i and j is taken off."""
        offsets = [(point(a, b) - self.period(i, j) - first, count) for first, count in self.runs]
        return any_of(*((u.x == u.y) & among(u.x, 0, count) for u, count in offsets))

    def prove_runs(self, p: Proof, periods: Term, words: Callable[[Term], Sequence[Vector]]) -> None:
        """Prove that `in_run` gives a codeword. The code's definition has these periods and words."""
        vertex, reasons = even_vertex(a, b), list[Reason]()
        for run, (first, _) in enumerate(self.runs):
            k = a - self.period(i, j).x - first.x
            reasons += at(member(vertex, self.code), k), at(member(vertex - words(k)[run], periods), i, j)
        p.conclude("These are the periods and the words of its definition.", *reasons)

    def gap(self, *table: Term) -> Quantified:
        """A period takes E(a, b) to some E(x, y) that is in the ``table``."""
        return exists(x, y, such_that=member(point(a - x, b - y), self.periods) & any_of(*table))

    def prove_column_table(self, p: Proof, codeword: Lemma, first: Scalar) -> None:
        """Prove a table of the r columns from ``first`` on. ``codeword`` is the lemma of `prove_runs`."""
        across = quotient(p, "j", a + b, sigma(self.step))
        along = quotient(p, "i", a - across * self.step.x - first, self.radius)
        goal, reasons = column_meets(self.code, a, b, n), list[Reason]()
        for (s, t), (start, _) in product([(0, 0), (1, 0), (-1, 1), (0, 1)], self.runs):
            u = self.period(along + s, across + t) + start
            row = u.y + (a - u.x)
            reasons += codeword(b=row, i=along + s, j=across + t), at(goal, row)
        self.in_gap(p, along, across, reasons)

    def prove_row_table(self, p: Proof, codeword: Lemma, first: Scalar) -> None:
        """Likewise for the r rows from ``first`` on."""
        across = quotient(p, "j", a + b, sigma(self.step))
        along = -quotient(p, "i", b - across * self.step.y - first, self.radius)
        goal, reasons = row_meets(self.code, a, b, n), list[Reason]()
        for (s, t), (start, _) in product([(0, 0), (-1, 0), (1, 1), (0, 1)], self.runs):
            u = self.period(along + s, across + t) + start
            column = u.x + (b - u.y)
            reasons += codeword(a=column, i=along + s, j=across + t), at(goal, column)
        self.in_gap(p, along, across, reasons)

    def in_gap(self, p: Proof, along: Term, across: Term, reasons: Sequence[Reason]) -> None:
        start = point(a, b) - self.period(along, across)
        p.conclude(
            "A period takes the piece to one of the table's lines, where it starts in the first strip or "
            "just after it. It can miss that line's codewords in the first two strips only in a gap.",
            *reasons,
            at(member(point(a, b) - start, self.periods), along, across),
            at(_gap(p.lemma.statement), start),
        )


@dataclass(frozen=True)
class GapTables:
    """The lemmas that an empty piece of a column, or of a row, lies in a gap. They prove the four rules."""

    layout: StripLayout
    columns: Lemma
    rows: Lemma

    def prove_rim_rule(self, p: Proof) -> None:
        a, b = p.numbers("a b", rim_rule(self.layout.code, n))
        self.not_all_empty(p, (self.columns, a, b), (self.columns, a + n - 1, b), (self.rows, a, b + n - 1))

    def prove_corner_rule(self, p: Proof) -> None:
        a, b, x, y = p.numbers("a b x y", corner_rule(self.layout.code, n))
        self.not_all_empty(p, (self.columns, x, b), (self.rows, a, y))

    def prove_row_rule(self, p: Proof) -> None:
        a, b = p.numbers("a b", row_rule(self.layout.code, n))
        self.not_all_empty(p, (self.rows, a, b), (self.rows, a, b + n))

    def prove_column_rule(self, p: Proof) -> None:
        a, b, j, y = p.numbers("a b j y", column_rule(self.layout.code, n))
        self.not_all_empty(p, (self.columns, a, b), (self.columns, a + n, j), (self.rows, a, y))

    def not_all_empty(self, p: Proof, *pieces: tuple[Lemma, Term, Term]) -> None:
        """Each piece is the table for its direction, and the column and the row at which it starts."""
        periods = []
        for number, (table, column, row) in enumerate(pieces, 1):
            gap = _gap(table.statement.where(a=column, b=row))
            start = p.numbers(f"x{number} y{number}", gap, table(a=column, b=row))
            periods.append(point(column, row) - point(*start))
        first, *others = periods
        p.conclude(
            "If the pieces were empty, periods would take them to gaps in the tables. Those periods are near "
            "each other, which leaves few cases, and in none are the gaps long enough.",
            *(short_periods(r=self.layout.radius, m2=self.layout.step, z=first, w=other) for other in others),
        )
