"""The kernel's proofs that the strip codes and the kinked codes identify, and their near misses."""

from dataclasses import replace
from itertools import product

import pytest

from symid import Code, check
from symid.errors import ProofError
from symid.proving.beyond import kinks, strips, windows
from symid.proving.bounded.grounding import Grounder
from symid.proving.language.notions import member
from symid.proving.language.vectors import S, f, n, point, r
from symid.proving.theory.definitions import span
from symid.search import constructions


def follows(checker, lemma, *given):
    """Whether the lemma's script still proves its conclusion from other hypotheses."""
    try:
        checker.prover.prove(replace(lemma, statement=replace(lemma.statement, given=given)))
    except ProofError as error:
        assert "does not follow" in str(error)
        return False
    return True


def broken_rules(code, radius):
    """The rules that a code breaks, by trying every window of a period."""

    def meets(a, b, step, side):
        line = ((a + k * step[0], b + k * step[1]) for k in range(side))
        return any((a + b, a - b) in code for a, b in line)

    broken, corners = set(), range(-2 * radius, 3 * radius)
    for side, a, b in product((radius, radius + 1), corners, corners):
        if not (0 <= a + b < 3 * radius and 0 <= a - b < 2 * radius):
            continue
        left, right = (meets(x, b, (0, 1), side) for x in (a, a + side - 1))
        bottom, top, above = (meets(a, y, (1, 0), side) for y in (b, b + side - 1, b + side))
        rules = {
            "rim": left or right or top,
            "corner" if side > radius else "small corner": (left and right) or (bottom and top),
            "row": bottom or above,
            "column": left
            or all(
                meets(a + side, b + slide, (0, 1), side) or (slide > 0 and bottom) or (slide < 0 and top)
                for slide in range(1 - side, side)
            ),
        }
        broken |= {name for name, holds in rules.items() if not holds}
    return broken


@pytest.mark.parametrize("lemma", [strips.strips_identify, kinks.kinks_identify], ids=lambda lemma: lemma.id)
def test_the_family_identifies_at_every_radius(paper_checker, lemma):
    assert follows(paper_checker, lemma, *lemma.statement.given)


@pytest.mark.parametrize(
    ("points", "code"),
    [
        (strips.strip_code(1, 0), constructions.strips(1)),
        (strips.strip_code(4, 2), constructions.strips(4)),
        (strips.strip_code(5, 2), constructions.strips(5)),
        (kinks.kinked_code(2), constructions.kinked(5)),
    ],
)
def test_the_kernel_speaks_of_the_codes_that_the_atlas_gives(paper_checker, points, code):
    listed = {
        span: lambda _, a, b, c, d, x, y: [
            ((d * x - c * y) // (a * d - b * c), (a * y - b * x) // (a * d - b * c))
        ],
        **dict.fromkeys([strips.strip_code, kinks.kinked_code], lambda *_: [(k,) for k in range(-1, 7)]),
    }
    grounder = Grounder(paper_checker.prover.solver, listed, {})
    for vertex in product(range(-1, 15), range(-1, 11)):
        assert grounder.holds(member(point(*vertex), points)) == (vertex in code)


def test_the_strips_cannot_stand_further_apart(paper_checker):
    wider = Code([(0, 8), (11, 3)], [(2 * k + x, y) for k in range(4) for x, y in ((0, 0), (-2, 4))])
    assert check(wider, 4).witness.kind == "twins"
    assert not follows(paper_checker, strips.strips_identify, r >= 1, r == 2 * f - 2)


def test_the_kinked_code_fails_at_radius_3(paper_checker):
    code = Code([(0, 6), (6, 2)], [(0, 0), (2, 0), (0, 2), (1, 3), (3, 3)])
    assert check(code, 3).witness.kind == "twins"
    assert "row" in broken_rules(code, 3)
    assert not follows(paper_checker, kinks.kinked_row_rule, f >= 1, n == 2 * f + 2)
    assert not follows(paper_checker, kinks.kinks_identify, f >= 1)


def test_the_corner_rule_is_only_for_the_larger_window(paper_checker):
    assert (
        broken_rules(constructions.strips(4), 4)
        == broken_rules(constructions.kinked(5), 5)
        == {"small corner"}
    )
    assert not follows(paper_checker, strips.strip_corner_rule, r >= 1, r == 2 * f, n == r)
    assert not follows(paper_checker, kinks.kinked_corner_rule, f >= 2, n == 2 * f + 1)


def test_the_proof_uses_each_rule(paper_checker):
    rules = [
        rule(S, side)
        for rule in (windows.rim_rule, windows.row_rule, windows.column_rule)
        for side in (r, r + 1)
    ]
    rules.append(windows.corner_rule(S, r + 1))
    assert follows(paper_checker, windows.rules_identify, *rules)
    for left_out in rules:
        assert not follows(
            paper_checker, windows.rules_identify, *(rule for rule in rules if rule is not left_out)
        )


def test_separating_the_corners_of_each_unit_square_is_not_enough():
    """The decoy is sparser than the strip code, and has twins, so it must break a rule."""
    decoy = Code([(0, 6), (13, 3)], [(2 * k, 0) for k in range(5)])
    assert decoy.density < constructions.strips(6).density
    for x, y in product(range(13), range(6)):
        corners = product((x, x + 1), (y, y + 1))
        assert len({frozenset(decoy.seen_from(corner, 6)) for corner in corners}) == 4
    assert check(decoy, 6).witness.kind == "twins"
    assert broken_rules(decoy, 6) == {"column", "small corner"}
