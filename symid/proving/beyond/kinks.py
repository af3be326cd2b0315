"""The kinked code is r-identifying, for every odd r ≥ 5. Here r = 2h + 1."""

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
from symid.proving.language.vectors import ORIGIN, Vector, a, b, c, h, k, n, point, x, y
from symid.proving.logic.terms import Term, any_of
from symid.proving.theory.definitions import identifying, span

_R = 2 * h + 1
_PERIODS = span(point(0, 4 * h + 2), point(5 * h + 1, h + 1))
_COUNTS = 2 * h, h, h + 1


def _words(k: Term) -> list[Vector]:
    return [point(2 * k, 0), point(2 * k, 2 * h), point(2 * h - 1 + 2 * k, _R)]


@notion()
def kinked_code(h: Term) -> Quantified:
    """The kinked code for r = 2h + 1. Its periods are (0, 2r) and (5h + 1, h + 1). Its words are (2k, 0) for
    0 ≤ k < 2h, (2k, 2h) for 0 ≤ k < h, and (2h − 1 + 2k, r) for 0 ≤ k ≤ h."""
    runs = (among(k, 0, count) & member(c - w, _PERIODS) for w, count in zip(_words(k), _COUNTS, strict=True))
    return exists(k, element=c, such_that=any_of(*runs))


_CODE = kinked_code(h)
_RUNS = list(zip([ORIGIN, point(h, -h), point(2 * h, -1)], _COUNTS, strict=True))
_LAYOUT = StripLayout(_CODE, _R, point(3 * h + 1, 2 * h), _RUNS)


@lemma(given=[_LAYOUT.in_run], then=even_codeword(_CODE, a, b))
def kinked_codeword(p: Proof) -> None:
    """In the coordinates of E(a, b), the kinked code has the periods (r, −r) and (3h + 1, 2h), and runs of
    2h, h and h + 1 words, from E(0, 0), E(h, −h) and E(2h, −1)."""
    _LAYOUT.prove_runs(p, _PERIODS, _words)


@notion()
def kinked_column_gap(a: Term, b: Term, n: Term, h: Term) -> Quantified:
    """The n vertices from E(a, b) up its column lie between two strips of the kinked code."""
    return _LAYOUT.gap(
        among(x, h, h) & fits_between(y, n, x, x + 3 * h + 1),
        among(x, 2 * h, h) & fits_between(y, n, x - _R, x + h + 1),
        (x == 3 * h) & fits_between(y, n, h - 1, 4 * h),
    )


@notion()
def kinked_row_gap(a: Term, b: Term, n: Term, h: Term) -> Quantified:
    """The n vertices from E(a, b) along its row lie between two strips of the kinked code, or in the last
    case between two words of one strip."""
    return _LAYOUT.gap(
        among(y, -1, h + 1) & fits_between(x, n, y + _R, y + 5 * h + 3),
        among(y, h, h) & fits_between(x, n, y, y + 3 * h + 1),
        among(y, h + 1, h - 1) & fits_between(x, n, y - _R - 1, y),
    )


@lemma(given=[h >= 1, n >= _R], then=column_meets(_CODE, a, b, n) | kinked_column_gap(a, b, n, h))
def kinked_columns(p: Proof) -> None:
    """A piece of a column with r vertices or more holds a word of the kinked code, or lies in a gap."""
    _LAYOUT.prove_column_table(p, kinked_codeword, h)


@lemma(given=[h >= 1, n >= _R], then=row_meets(_CODE, a, b, n) | kinked_row_gap(a, b, n, h))
def kinked_rows(p: Proof) -> None:
    """A piece of a row with r vertices or more holds a word of the kinked code, or lies in a gap."""
    _LAYOUT.prove_row_table(p, kinked_codeword, -1)


_TABLES = GapTables(_LAYOUT, kinked_columns, kinked_rows)


@lemma(given=[h >= 2, among(n, _R, 2)], then=rim_rule(_CODE, n))
def kinked_rim_rule(p: Proof) -> None:
    """The kinked code obeys the rim rule for the sides r and r + 1."""
    _TABLES.prove_rim_rule(p)


@lemma(given=[h >= 2, among(n, _R, 2)], then=row_rule(_CODE, n))
def kinked_row_rule(p: Proof) -> None:
    """The kinked code obeys the row rule for the sides r and r + 1."""
    _TABLES.prove_row_rule(p)


@lemma(given=[h >= 2, among(n, _R, 2)], then=column_rule(_CODE, n))
def kinked_column_rule(p: Proof) -> None:
    """The kinked code obeys the column rule for the sides r and r + 1."""
    _TABLES.prove_column_rule(p)


@lemma(given=[h >= 2, n == _R + 1], then=corner_rule(_CODE, n))
def kinked_corner_rule(p: Proof) -> None:
    """The kinked code obeys the corner rule for the side r + 1."""
    _TABLES.prove_corner_rule(p)


@lemma(given=[h >= 2], then=identifying(_CODE, _R))
def kinks_identify(p: Proof) -> None:
    """For r = 2h + 1 ≥ 5, the kinked code is r-identifying."""
    rules = (
        rule(n=n) for rule in (kinked_rim_rule, kinked_row_rule, kinked_column_rule) for n in (_R, _R + 1)
    )
    p.conclude(
        "It obeys the four rules.", *rules, kinked_corner_rule(n=_R + 1), rules_identify(S=_CODE, r=_R)
    )
