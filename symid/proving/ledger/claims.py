"""The ledger: every claim, in the paper's order, then the results that go beyond the paper."""

from symid.proving.beyond import networks, odd
from symid.proving.beyond.classification import family
from symid.proving.language.vectors import Value, point
from symid.proving.ledger import cited, classification, errata, examples, near, printed_tree, slips
from symid.proving.ledger.model import Claim, Erratum, proved
from symid.proving.paper import (
    covering,
    density,
    diagonals,
    fixing,
    periodicity,
    quotients,
    separation,
    translation,
)
from symid.proving.paper.representatives import representatives
from symid.proving.theory.definitions import code

# Values that meet the hypotheses, so that no theorem is true merely because they never hold.
_GCD_1, _GCD_2 = {"t": 2, "d": 1}, {"t": 1, "d": 2}
_ODD, _EVEN = {**_GCD_1, "r": 6}, {**_GCD_2, "r": 5}
_TORUS: dict[str, Value] = {"t": 1, "d": 1, "r": 2, "m1": point(25, 0), "m2": point(0, 25)}

# fmt: off
CLAIMS = (
    Claim(
        "theorem-2.1", "Theorem 2.1", "the number of cosets", "2", "cited",
        "Z²/MZ² has |det M| elements.", check=cited.coset_counts, from_elsewhere=True,
        outside="The kernel cannot count, so only instances are checked here. The command symid certify "
        "proves the theorem in Coq, for every M.",
    ),
    Claim(
        "lemma-2.3", "Lemma 2.3", "Abelian Cayley graphs of degree 4", "2", "cited",
        "If a and b generate a finite Abelian group, its Cayley graph with the adjacency set ±a, ±b is "
        "isomorphic to some G(M).",
        check=cited.abelian_groups, from_elsewhere=True, slips=(slips.NOT_GENERATING,),
    ),
    Claim(
        "kronecker-products", "After Lemma 2.3", "Kronecker products of cycles", "2", "cited",
        "If two cycles are not both of even length, their Kronecker product is isomorphic to some G(M).",
        check=cited.kronecker_products, from_elsewhere=True, slips=(slips.EVEN_CYCLES,),
    ),
    Claim(
        "example-2.4", "Example 2.4", "a network of 55 vertices", "2", "computed",
        "The graph with periods (12, 1) and (5, 5) can be drawn with each vertex as near the origin as it is "
        "in the graph.",
        check=examples.least_distances, slips=(slips.ZERO_DISTANCE,),
        outside="We compute such a point for each vertex, but do not compare them with the paper's drawing.",
    ),
    Claim(
        "remark-1", "Remark 1", "fixed balls are not enough", "3", "computed",
        "A code can fix every ball of radius r and still not be r-identifying.",
        check=examples.fixed_but_not_identifying,
        outside="The example is our own. We do not check the one in the paper's drawing.",
    ),
    proved(
        translation.translation, "Lemma 3.4", "translation by a codeword", "3",
        {"S": code(1, 1), "c": point(1, 2)}, slips=(slips.ABELIAN,),
        outside="We prove it only for Z² and for every G(M), the graphs to which the paper applies it.",
    ),
    errata.COVERING_RADIUS,
    proved(
        covering.exact_covering_radius, "Covering radius, corrected", "t + d, or one less for odd d",
        "4", _GCD_1, origin="correction",
    ),
    proved(
        periodicity.periodicity, "Lemma 4.1", "the code has period N", "4.1",
        {**_GCD_1, "c": point(2, 3)}, check=slips.period_identities,
    ),
    proved(fixing.fixed_for_gcd_one, "Lemma 4.2", "balls are fixed for gcd 1", "4.1", _ODD),
    proved(representatives, "Representatives", "two squares hold each coset once", "4.1", _GCD_1),
    proved(
        separation.identifies_for_gcd_one, "Theorem 4.3", "the code identifies for gcd 1", "4.1", _ODD,
        main=True, slips=(slips.DOMINATION, slips.MISSING_CONE, slips.RECTANGLE),
    ),
    errata.COROLLARY_ONE,
    proved(
        quotients.corrected_corollary, "Corollary 1, corrected", "periods above 4r suffice in G(M)", "4.1",
        _TORUS, origin="correction",
    ),
    Claim(
        "remark-2", "Remark 2", "the shortest period is a shortest cycle", "4.1", "bounded",
        "The least length of a non-zero period is the length of the shortest non-contractible cycle of G(M).",
        check=examples.shortest_cycles, slips=(slips.CONTRACTIBLE,),
        outside="The kernel has no notion of a walk, so it does not prove this, and none of its proofs uses "
        "it. The command symid certify proves the remark in Coq, for every M.",
    ),
    Claim(
        "perfect-uniqueness", "Before Corollary 2", "the perfect code is unique", "4.1", "cited",
        "If d = 1 and the periods of G(M) are codewords, then C is its only t-perfect code, up to symmetry.",
        check=cited.perfect_codes, from_elsewhere=True,
    ),
    errata.COROLLARY_TWO,
    proved(
        quotients.corrected_perfect_corollary, "Corollary 2, corrected", "perfect, and identifying above 4r",
        "4.1", _TORUS, origin="correction",
    ),
    Claim(
        "example-4.4", "Example 4.4", "the 25×25 torus", "4.1", "computed",
        "With t = d = 1, C is 1-perfect and 2-identifying in the 25×25 torus.", check=examples.torus,
    ),
    Claim(
        "example-4.5", "Example 4.5", "the Kronecker product C₂₀ × C₅", "4.1", "computed",
        "The Kronecker product of cycles of lengths 20 and 5 is the graph with periods (10, 10) and (−5, 5). "
        "Its known 1-perfect code is C with t = d = 1, which is 2-identifying there.",
        check=examples.kronecker, slips=(slips.ADJACENCY, slips.PRIMED_MATRIX),
    ),
    proved(
        periodicity.half_periods, "Lemma 4.6", "half periods on the diagonals", "4.2",
        {**_GCD_2, "n": 5}, slips=(slips.HALF_PERIODS,),
    ),
    proved(
        fixing.fixed_for_gcd_two, "Lemma 4.7", "balls are fixed for gcd 2", "4.2", _EVEN,
        slips=(slips.ONE_SIDE,),
    ),
    proved(fixing.strongly_fixed, "Remark 3", "all inner or all outer sides", "4.2", _EVEN),
    proved(
        separation.identifies_for_gcd_two, "Theorem 4.8", "the code identifies for gcd 2", "4.2", _EVEN,
        main=True, slips=(slips.DOMINATION, slips.MISSING_CONE, slips.COORDINATE, slips.OFFSET),
    ),
    proved(density.papers_radius, "Remark 4, the radius", "both radii are ⌊N/2⌋", "4.2", _ODD),
    proved(
        family.minimal_radius, "Remark 4, the conjecture", "no smaller radius for gcd 1", "4.2",
        {**_GCD_1, "r": 5}, origin="new",
    ),
    errata.RADIUS_FORMULA,
    proved(
        family.threshold, "Remark 4, corrected", "the exact threshold for gcd 2", "4.2", _GCD_2, origin="new",
    ),
    proved(
        diagonals.diagonal_lemma, "Lemma 4.9", "empty diagonals give twins", "4.3",
        {"S": code(3, 3), "v": point(0, 1)},
        slips=(slips.SWAPPED_LABELS, slips.WRONG_VERTEX, slips.UPPER_DIAGONALS, slips.NOT_CODEWORDS),
    ),
    proved(
        diagonals.never_identifies, "Theorem 4.10", "no radius identifies for gcd ≥ 3", "4.3",
        {"t": 3, "d": 3, "g": 3}, main=True,
    ),
    Claim(
        "density-bounds", "Before Theorem 4.11", "bounds on the least density", "4.4", "cited",
        "The least density of an r-identifying code in Z² is at least 3/(8r + 4). It is at most 2/(5r) "
        "for even r, and at most 2r/(5r² − 2r + 1) for odd r.",
        check=cited.density_bounds, from_elsewhere=True, slips=(slips.MISSING_BARS,),
    ),
    Claim(
        "theorem-4.11", "Theorem 4.11", "the least density for r = 1", "4.4", "cited",
        "The least density of a 1-identifying code in Z² is 7/20.",
        check=cited.least_density, from_elsewhere=True,
    ),
    errata.DENSITY,
    proved(
        density.density, "Lemma 4.12 and Remark 5, corrected", "density by the parity of d", "4.4", _ODD,
        origin="correction",
        outside="The kernel proves that two squares of sides t and t + d hold one point of each coset, and "
        "that N is 2r + 1 or 2r. The kernel cannot count, so it does not prove that C has N cosets, or that "
        "its density is 1/N in Z² and in each G(M). The command symid certify proves those parts in Coq.",
    ),
    Claim(
        "example-5", "The example of Section 5", "locating a fault among 800 vertices", "5", "computed",
        "In the network with periods (28, 4) and (−4, 28), C with t = 3, d = 1 has 32 codewords and is "
        "3-perfect and 12-identifying. Five queries locate a fault at (2, 1).",
        check=examples.adaptive, slips=(slips.LEAST_DENSE, slips.CITES_COROLLARY),
    ),
    errata.TREE,
    Claim(
        "figure-11-corrected", "Figure 11, corrected", "the tree with two leaves replaced", "5", "computed",
        "With (−1, 2) and (0, 1) in place of the leaves (3, 0) and (2, 0) under the leftmost query (−5, 10), "
        "the tree names all 25 vertices.",
        origin="correction", check=printed_tree.corrected,
    ),
    *classification.CLAIMS,
    near.CLAIM,
    proved(
        odd.failing_radii, "Failing radii", "exactly which radii fail for gcd 1", "", _GCD_1, origin="new",
    ),
    proved(
        odd.last_failing_radius, "Last failing radius", "from where every radius identifies", "", _GCD_1,
        origin="new",
    ),
    proved(
        networks.quotient_bound, "Quotient bound", "periods above 2r + 2t + d suffice in G(M)", "", _TORUS,
        origin="new", check=examples.sharp_bound,
    ),
)
# fmt: on

BY_ID = {claim.id: claim for claim in CLAIMS}


def comment_on(erratum: Erratum) -> str:
    """Its comment, followed by the limits of the check of its correction."""
    return f"{erratum.comment} {BY_ID[erratum.correction].outside}".strip()
