"""The kernel's proof that every ring holds three codewords, and its near misses."""

from dataclasses import replace
from itertools import product

import pytest

from symid import Code
from symid.errors import ProofError
from symid.proving.beyond import ring
from symid.proving.language.vectors import S, point, r
from symid.proving.theory.definitions import covering


def test_the_ring_holds_three_codewords_at_every_radius(paper_checker):
    proof = paper_checker.prover.prove(ring.ring_holds_three)
    assert ring.one_of_two_corners in proof.steps[0].cites


@pytest.mark.parametrize("radius", [0, 1, 3])
def test_the_ring_has_8r_plus_4_points(paper_checker, radius):
    box = product(range(-radius - 1, radius + 3), repeat=2)
    on_ring = [paper_checker.grounder.holds(ring.on_ring(point(*c), radius, point(0, 0))) for c in box]
    assert sum(on_ring) == 8 * radius + 4


def test_covering_is_not_enough(paper_checker):
    perfect = Code([(1, 2), (-2, 1)])
    on_ring = [(x, y) for x, y in product(range(-1, 3), repeat=2) if x in (0, 1) or y in (0, 1)]
    assert min(sum((x + shift, y) in perfect for x, y in on_ring) for shift in range(5)) == 2
    lemma = ring.ring_holds_three
    with pytest.raises(ProofError, match="does not follow"):
        paper_checker.prover.prove(
            replace(lemma, statement=replace(lemma.statement, given=(covering(S, r),)))
        )
