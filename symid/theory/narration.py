"""A finished proof as lines that a person reads, in plain text or LaTeX."""

from dataclasses import dataclass

from symid.theory.notions import Use
from symid.theory.printing import Printer, conjuncts
from symid.theory.proofs import Choice, Lemma, Proof


@dataclass(frozen=True)
class Naming:
    """Let ``names`` ``words`` ``formula``; the first and the last are mathematics."""

    names: str
    words: str
    formula: str
    cites: tuple[Lemma, ...]


@dataclass(frozen=True)
class Line:
    """One step: the names that it brings in, its sentence, and the parts of the formula that it proves."""

    number: int
    namings: tuple[Naming, ...]
    sentence: str
    facts: tuple[str, ...]
    cites: tuple[Lemma, ...]
    measure: str | None


def narrate(proof: Proof, latex: bool = False) -> list[Line]:
    show = Printer(latex)
    lines = []
    for number, step in enumerate(proof.steps, 1):
        namings = tuple(_naming(choice, show) for choice in step.choices)
        facts = tuple(map(show, conjuncts(step.fact)))
        measure = None if step.measure is None else show(step.measure)
        lines.append(Line(number, namings, step.sentence, facts, step.cites, measure))
    return lines


def _naming(choice: Choice, show: Printer) -> Naming:
    if choice.formula is None:
        words, formula = "stand for", show(choice.values[0])
    else:
        exists = Use.of(choice.formula).meaning.quantifier == "exists"
        words, formula = (
            "witness, where it holds," if exists else "be arbitrary, to show",
            show(choice.formula),
        )
    for name, value in zip(choice.names, choice.values, strict=True):
        show.call(name, value)
    return Naming(", ".join(map(show.name, choice.names)), words, formula, choice.cites)
