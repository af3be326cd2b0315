"""A finished proof as lines that a person reads, in plain text or LaTeX."""

from dataclasses import dataclass

from symid.proving.language.notions import Use
from symid.proving.language.proofs import Choice, Lemma, Proof
from symid.proving.language.vectors import flatten
from symid.proving.logic.smtlib import expression
from symid.proving.logic.terms import Term, bind, substitute
from symid.proving.render.printing import Printer, Rows, rows


@dataclass(frozen=True)
class Naming:
    """A sentence that brings in names: ``verb``, ``names``, ``words``, ``formula``."""

    verb: str
    names: str
    words: str
    formula: str


@dataclass(frozen=True)
class Line:
    """One step: the names that it brings in, its sentence, and the formula that it proves."""

    namings: tuple[Naming, ...]
    sentence: str
    fact: Rows
    cites: tuple[Lemma, ...]
    measure: str | None


def narrate(proof: Proof, latex: bool = False) -> list[Line]:
    show, given = Printer(latex), set(map(expression, proof.lemma.statement.given))
    lines = []
    for step in proof.steps:
        namings = tuple(_naming(choice, show, given) for choice in step.choices)
        measure = None if step.measure is None else show(step.measure)
        lines.append(Line(namings, step.sentence, rows(show, step.fact), step.all_cites, measure))
    return lines


def formulas_of(proof: Proof) -> list[Term]:
    """Every term that `narrate` prints, so that a reader can be given the definitions in them."""
    terms = [term for step in proof.steps for term in (step.fact, step.measure) if term is not None]
    return terms + [
        term for c in proof.choices for term in (flatten(*c.values) if c.formula is None else [c.formula])
    ]


def _naming(choice: Choice, show: Printer, given: set[str]) -> Naming:
    names = ", ".join(map(show.name, choice.names))
    before = show(choice.values[0] if choice.formula is None else choice.formula)
    for name, value in zip(choice.names, choice.values, strict=True):
        show.call(name, value)
    if choice.formula is None:
        return Naming("Let", names, " be", before)
    use = Use.of(choice.formula)
    if use.meaning.quantifier == "forall":
        return Naming("Let", names, " be arbitrary, to show", before)
    variables = use.variables + flatten(*use.meaning.bound)
    body = substitute(use.meaning.body, bind(variables, use.arguments + flatten(*choice.values)))
    known = choice.cites or expression(choice.formula) in given
    return Naming("Take", names, " with" if known else ", if possible, with", show(body))
