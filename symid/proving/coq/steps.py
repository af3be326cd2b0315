"""One step as a Coq term: a proof of False from facts that contradict each other."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import z3

from symid.proving.coq.expressions import (
    COMPARISONS,
    FALSE,
    Expression,
    atoms,
    implication,
    make,
    named,
    parts,
    unfolded,
)
from symid.proving.coq.facts import Fact, absolute_values, branches, congruences, equal_sizes
from symid.proving.coq.hints import Adviser
from symid.proving.coq.refutation import Certificate, Search
from symid.proving.coq.script import Script
from symid.proving.coq.syntax import Call, applied, text
from symid.proving.logic.terms import INT, Variable

_CONSTRUCTORS = {"and": "And", "or": "Or", "=>": "Implies", "not": "Not", "False": "Absurd"}


def needed_facts(context: z3.Context, premises: Sequence[Fact], script: Script) -> list[Fact] | None:
    """Few facts that are contradictory in linear arithmetic; None if all of them together are not."""
    given = [replace(premise, formula=unfolded(premise.formula)) for premise in premises]
    formulas = [fact.formula for fact in given]
    facts = [*congruences(formulas, script), *absolute_values(formulas), *branches(formulas, script), *given]
    found = Adviser(context, [fact.formula for fact in facts]).least_conflict(range(len(facts)))
    if found is None:
        return None
    kept = [facts[i] for i in reversed(found)]
    return [*equal_sizes([fact.formula for fact in kept]), *kept]


def by_nonlinear_arithmetic(premises: Sequence[Fact], script: Script) -> Fact:
    """That the premises which are pure arithmetic contradict each other, for Coq's ``nia`` to prove."""
    formulas = [unfolded(premise.formula) for premise in premises]
    formula = implication([f for f in formulas if all(a.head in COMPARISONS for a in atoms(f))], FALSE)
    return Fact(formula, partial(script.arithmetic, formula, "nia"))


def refutation(context: z3.Context, name: str, facts: Sequence[Fact], script: Script) -> str:
    """A proof of False from ``facts``. Its certificate is added to ``script``, as the lemma ``name``."""
    search = Search(context, [fact.formula for fact in facts])
    certificate = search.certificate()
    conflicts = [Fact(f, partial(script.arithmetic, f, "lia")) for f in search.facts[len(facts) :]]
    positions = sorted(set(certificate.facts()))
    used = [[*facts, *conflicts][i] for i in positions]
    proofs = [fact.proof if isinstance(fact.proof, Call) else fact.proof() for fact in used]
    listed = "".join(
        f"({'Weak' if fact.weak else 'Sure'} {_formula(fact.formula, search.numbers)} " for fact in used
    )
    tree = _certificate(certificate, {position: n for n, position in enumerate(positions, 1)})
    script.add(f"Lemma {name} : check {listed}NoMore{')' * len(used)} {tree} = true.")
    script.add("Proof. exact_no_check (eq_refl true). Qed.")
    return _term(name, list(search.numbers), proofs)


def _term(name: str, numbered: Sequence[Expression], proofs: Sequence[Call]) -> str:
    """Coq's time goes by the length of a term, so each expression that occurs twice is given a name."""
    roots = [*numbered, *(argument for proof in proofs for argument in proof.arguments)]
    uses = Counter(roots + [argument for part in parts(*roots) for argument in part.arguments])
    short: dict[Expression, Expression] = {}
    words: list[str] = []
    for part in parts(*roots):
        short[part] = make(part.head, *(short[argument] for argument in part.arguments))
        if uses[part] > 1 and part.sort == INT and not isinstance(part.head, Variable):
            words.append(f"let shared{len(words)} := {text(short[part])} in")
            short[part] = named(f"shared{len(words) - 1}")
    words.append(f"let atoms' := {_atoms([short[atom] for atom in numbered])} in refute {name} atoms'")
    return " ".join(words + [f"({applied(p.name, map(short.__getitem__, p.arguments))})" for p in proofs])


def _formula(formula: Expression, numbers: Mapping[Expression, int]) -> str:
    if formula in numbers:
        return f"(Atom {numbers[formula]})"
    arguments = (_formula(argument, numbers) for argument in formula.arguments)
    return f"({' '.join([_CONSTRUCTORS[str(formula.head)], *arguments])})"


def _certificate(certificate: Certificate, numbers: Mapping[int, int]) -> str:
    number = certificate.number if certificate.rule == "Split" else numbers[certificate.number]
    rest = "".join(" " + _certificate(branch, numbers) for branch in certificate.branches)
    return f"({certificate.rule} {number}{rest})"


def _atoms(numbered: Sequence[Expression]) -> str:
    """The checker's tree: the first atom, between those with even numbers and the rest."""
    if not numbered:
        return "Leaf"
    return f"(Branch {_atoms(numbered[1::2])} {text(numbered[0], 0)} {_atoms(numbered[2::2])})"
