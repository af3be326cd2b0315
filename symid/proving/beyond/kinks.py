"""The kinked code is r-identifying, for every odd r ≥ 5. Here r = 2f + 1."""

from symid.proving.beyond.gaps import GapTables, StripLayout, fits_between
from symid.proving.beyond.windows import (
    among,
    column_meets,
    column_rule,
    corner_rule,
    even_codeword,
    rim_rule,
    row_meets,
    row_rule,
    rules_identify,
)
from symid.proving.language.notions import Quantified, exists, member, notion
from symid.proving.language.proofs import Proof, lemma
from symid.proving.language.vectors import ORIGIN, Vector, a, b, c, f, k, n, point, x, y
from symid.proving.logic.terms import Term, any_of
from symid.proving.theory.definitions import identifying, span

_R = 2 * f + 1
_PERIODS = span(point(0, 4 * f + 2), point(5 * f + 1, f + 1))
_COUNTS = 2 * f, f, f + 1


def _words(k: Term) -> list[Vector]:
    return [point(2 * k, 0), point(2 * k, 2 * f), point(2 * f - 1 + 2 * k, _R)]


@notion()
def kinked_code(f: Term) -> Quantified:
    """The kinked code for r = 2f + 1. Its periods are (0, 2r) and (5f + 1, f + 1). Its words are (2k, 0) for
    0 ≤ k < 2f, (2k, 2f) for 0 ≤ k < f, and (2f − 1 + 2k, r) for 0 ≤ k ≤ f."""
    runs = (among(k, 0, count) & member(c - w, _PERIODS) for w, count in zip(_words(k), _COUNTS, strict=True))
    return exists(k, element=c, such_that=any_of(*runs))


_CODE = kinked_code(f)
_RUNS = list(zip([ORIGIN, point(f, -f), point(2 * f, -1)], _COUNTS, strict=True))
_LAYOUT = StripLayout(_CODE, _R, point(3 * f + 1, 2 * f), _RUNS)


@lemma(given=[_LAYOUT.in_run], then=even_codeword(_CODE, a, b))
def kinked_codeword(p: Proof) -> None:
    """In the coordinates of E(a, b), the kinked code has the periods (r, −r) and (3f + 1, 2f), and runs of
    2f, f and f + 1 words, from E(0, 0), E(f, −f) and E(2f, −1)."""
    _LAYOUT.prove_runs(p, _PERIODS, _words)


@notion()
def kinked_column_gap(a: Term, b: Term, n: Term, f: Term) -> Quantified:
    """The n vertices from E(a, b) up its column lie between two strips of the kinked code."""
    return _LAYOUT.gap(
        among(x, f, f) & fits_between(y, n, x, x + 3 * f + 1),
        among(x, 2 * f, f) & fits_between(y, n, x - _R, x + f + 1),
        (x == 3 * f) & fits_between(y, n, f - 1, 4 * f),
    )


@notion()
def kinked_row_gap(a: Term, b: Term, n: Term, f: Term) -> Quantified:
    """The n vertices from E(a, b) along its row lie between two strips of the kinked code, or in the last
    case between two words of one strip."""
    return _LAYOUT.gap(
        among(y, -1, f + 1) & fits_between(x, n, y + _R, y + 5 * f + 3),
        among(y, f, f) & fits_between(x, n, y, y + 3 * f + 1),
        among(y, f + 1, f - 1) & fits_between(x, n, y - _R - 1, y),
    )


@lemma(given=[f >= 1, n >= _R], then=column_meets(_CODE, a, b, n) | kinked_column_gap(a, b, n, f))
def kinked_columns(p: Proof) -> None:
    """A piece of a column with r vertices or more holds a word of the kinked code, or lies in a gap."""
    _LAYOUT.prove_column_table(p, kinked_codeword, f)


@lemma(given=[f >= 1, n >= _R], then=row_meets(_CODE, a, b, n) | kinked_row_gap(a, b, n, f))
def kinked_rows(p: Proof) -> None:
    """A piece of a row with r vertices or more holds a word of the kinked code, or lies in a gap."""
    _LAYOUT.prove_row_table(p, kinked_codeword, -1)


_TABLES = GapTables(_LAYOUT, kinked_columns, kinked_rows)


@lemma(given=[f >= 2, among(n, _R, 2)], then=rim_rule(_CODE, n))
def kinked_rim_rule(p: Proof) -> None:
    """The kinked code obeys the rim rule for the sides r and r + 1."""
    _TABLES.prove_rim_rule(p)


@lemma(given=[f >= 2, among(n, _R, 2)], then=row_rule(_CODE, n))
def kinked_row_rule(p: Proof) -> None:
    """The kinked code obeys the row rule for the sides r and r + 1."""
    _TABLES.prove_row_rule(p)


@lemma(given=[f >= 2, among(n, _R, 2)], then=column_rule(_CODE, n))
def kinked_column_rule(p: Proof) -> None:
    """The kinked code obeys the column rule for the sides r and r + 1."""
    _TABLES.prove_column_rule(p)


@lemma(given=[f >= 2, n == _R + 1], then=corner_rule(_CODE, n))
def kinked_corner_rule(p: Proof) -> None:
    """The kinked code obeys the corner rule for the side r + 1."""
    _TABLES.prove_corner_rule(p)


@lemma(given=[f >= 2], then=identifying(_CODE, _R))
def kinks_identify(p: Proof) -> None:
    """For r = 2f + 1 ≥ 5, the kinked code is r-identifying."""
    rules = (
        rule(n=n) for rule in (kinked_rim_rule, kinked_row_rule, kinked_column_rule) for n in (_R, _R + 1)
    )
    p.conclude(
        "It obeys the four rules.", *rules, kinked_corner_rule(n=_R + 1), rules_identify(S=_CODE, r=_R)
    )
