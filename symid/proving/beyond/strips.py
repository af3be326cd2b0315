"""The strip code is r-identifying, for every r ≥ 1. Here f = ⌊r/2⌋."""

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
from symid.proving.language.vectors import ORIGIN, Vector, a, b, c, f, k, n, point, r, x, y
from symid.proving.logic.terms import Term, any_of
from symid.proving.theory.definitions import identifying, span

_PERIODS = span(point(0, 2 * r), point(2 * r + f, f))


def _words(k: Term) -> list[Vector]:
    return [point(2 * k, 0), point(2 * k + r - 2 * f, r)]


@notion()
def strip_code(r: Term, f: Term) -> Quantified:
    """The strip code, where f = ⌊r/2⌋. Its periods are (0, 2r) and (2r + f, f), and its words are (2k, 0)
    and (2k + r − 2f, r) for 0 ≤ k < r."""
    return exists(
        k, element=c, such_that=among(k, 0, r) & any_of(*(member(c - w, _PERIODS) for w in _words(k)))
    )


_CODE = strip_code(r, f)
_LAYOUT = StripLayout(_CODE, r, point(r + f, r), [(ORIGIN, r), (point(r - f, -f), r)])
_GIVEN = r >= 1, among(r, 2 * f, 2)


@lemma(given=[_LAYOUT.in_run], then=even_codeword(_CODE, a, b))
def strip_codeword(p: Proof) -> None:
    """In the coordinates of E(a, b), the strip code has the periods (r, −r) and (r + f, r), and two runs of
    r words, from E(0, 0) and from E(r − f, −f)."""
    _LAYOUT.prove_runs(p, _PERIODS, _words)


@notion()
def strip_column_gap(a: Term, b: Term, n: Term, r: Term, f: Term) -> Quantified:
    """The n vertices from E(a, b) up its column lie between two strips of the strip code."""
    return _LAYOUT.gap(
        among(x, r - f, f) & fits_between(y, n, x, x + 2 * r - f),
        among(x, r, f) & fits_between(y, n, x - r, x + r - f),
    )


@notion()
def strip_row_gap(a: Term, b: Term, n: Term, r: Term, f: Term) -> Quantified:
    """The n vertices from E(a, b) along its row lie between two strips of the strip code."""
    return _LAYOUT.gap(
        among(y, 0, r - f) & fits_between(x, n, y + r, y + 2 * r + f),
        among(y, r - f, f) & fits_between(x, n, y, y + r + f),
    )


@lemma(given=[*_GIVEN, n >= r], then=column_meets(_CODE, a, b, n) | strip_column_gap(a, b, n, r, f))
def strip_columns(p: Proof) -> None:
    """A piece of a column with r vertices or more holds a word of the strip code, or lies in a gap."""
    _LAYOUT.prove_column_table(p, strip_codeword, r - f)


@lemma(given=[*_GIVEN, n >= r], then=row_meets(_CODE, a, b, n) | strip_row_gap(a, b, n, r, f))
def strip_rows(p: Proof) -> None:
    """A piece of a row with r vertices or more holds a word of the strip code, or lies in a gap."""
    _LAYOUT.prove_row_table(p, strip_codeword, 0)


_TABLES = GapTables(_LAYOUT, strip_columns, strip_rows)


@lemma(given=[*_GIVEN, among(n, r, 2)], then=rim_rule(_CODE, n))
def strip_rim_rule(p: Proof) -> None:
    """The strip code obeys the rim rule for the sides r and r + 1."""
    _TABLES.prove_rim_rule(p)


@lemma(given=[*_GIVEN, among(n, r, 2)], then=row_rule(_CODE, n))
def strip_row_rule(p: Proof) -> None:
    """The strip code obeys the row rule for the sides r and r + 1."""
    _TABLES.prove_row_rule(p)


@lemma(given=[*_GIVEN, among(n, r, 2)], then=column_rule(_CODE, n))
def strip_column_rule(p: Proof) -> None:
    """The strip code obeys the column rule for the sides r and r + 1."""
    _TABLES.prove_column_rule(p)


@lemma(given=[*_GIVEN, n == r + 1], then=corner_rule(_CODE, n))
def strip_corner_rule(p: Proof) -> None:
    """The strip code obeys the corner rule for the side r + 1."""
    _TABLES.prove_corner_rule(p)


@lemma(given=_GIVEN, then=identifying(_CODE, r))
def strips_identify(p: Proof) -> None:
    """For r ≥ 1 and f = ⌊r/2⌋, the strip code is r-identifying."""
    rules = (rule(n=n) for rule in (strip_rim_rule, strip_row_rule, strip_column_rule) for n in (r, r + 1))
    p.conclude("It obeys the four rules.", *rules, strip_corner_rule(n=r + 1), rules_identify(S=_CODE))
