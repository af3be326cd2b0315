"""The pictures that a page can ask for with ``{{picture name numbers}}``."""

from collections.abc import Callable
from functools import partial

from symid.codes.code import Code
from symid.codes.verdict import Verdict, Witness
from symid.deciding.closed_forms import counterexample
from symid.deciding.decide import check
from symid.deciding.two_stages import decision_tree
from symid.plots import plot
from symid.plots.picture import Picture
from symid.proving.ledger.errata import DOUBLED, SMALLEST, TWINS
from symid.proving.ledger.examples import SKEW_NETWORK, STRIPES
from symid.publishing.pictures import atlas, classification, near, paper, theorems


def catalogue(holds: paper.Holds) -> dict[str, Callable[..., Picture]]:
    """By name, each a function of the numbers. The picture of an erratum has the id of the false claim."""
    return {
        "twins": lambda t, d, r: plot(counterexample(t, d, r)),
        "eight-sides": partial(paper.eight_sides, holds),
        "two-squares": partial(paper.two_squares, holds),
        "cone": theorems.cone,
        "last-case": theorems.last_case,
        "obstructions": paper.obstructions,
        "radii-gcd-1": partial(paper.radius_chart, [(1, 1), (2, 1), (1, 3), (3, 1), (2, 3), (4, 1)]),
        "near-twins": near.near_twins,
        "atlas": atlas.code,
        "atlas-densities": atlas.densities,
        "tree": lambda: plot(decision_tree(Code.family(3, 1))),
        "example-2.4": lambda: plot(SKEW_NETWORK),
        "remark-1": lambda: plot(check(STRIPES, 2)),
        "covering-radius": paper.covering,
        **dict.fromkeys(
            ("corollary-1", "corollary-2"),
            lambda: plot(Verdict(SMALLEST, 2, DOUBLED, Witness("twins", TWINS))),
        ),
        "remark-4-formula": partial(paper.radius_chart, [(1, 2), (2, 2), (1, 4), (3, 2), (4, 2)]),
        "lemma-4.12": paper.density,
        "figure-11": paper.printed_tree,
        "tilted-lattice": classification.tilted_lattice,
        "lattice-radii": classification.lattice_radii,
        "empty-columns": classification.empty_columns,
        "hook": classification.hook,
        "zigzag": classification.zigzag,
        "folded-strips": classification.folded_strips,
        "index-bound": classification.index_bound,
        "sparsest": classification.sparsest,
    }
