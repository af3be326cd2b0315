"""The generated files that carry the kernel's definitions and proofs into Coq, step for step.

Coq's logic has no excluded middle, so the body of a "for all" is doubly negated. With that, every kernel
theorem holds under a double negation, with no axiom. The goal is always False, so the witnesses that the
kernel chooses can be taken out of a double negation.

Each lemma takes those that it cites as hypotheses, so that the files of proofs can be checked in any order.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

import z3

from symid.proving.coq import steps
from symid.proving.coq.expressions import (
    ZERO,
    Expression,
    make,
    match,
    named,
    of_term,
    parts,
    unfolded,
    variables,
)
from symid.proving.coq.steps import Fact
from symid.proving.coq.syntax import (
    SORTS,
    Call,
    ExportError,
    Script,
    applied,
    binders,
    comment,
    for_all,
    identifier,
    name_of,
    names,
    text,
    weak,
)
from symid.proving.language.notions import NOTIONS, Notion, Quantified
from symid.proving.language.proofs import Lemma, Proof, Step, place
from symid.proving.language.vectors import flatten
from symid.proving.logic.kernel import Theorem
from symid.proving.logic.smtlib import linear_script
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import BOOL, INT, POINTS, Symbol
from symid.proving.theory.definitions import absolute


def parameters(notion: Notion) -> list[Expression]:
    """Its variables; for a set, with the coordinates of the element last."""
    element = notion.meaning.element if isinstance(notion.meaning, Quantified) else None
    return [of_term(p) for p in notion.symbol.parameters + (flatten(element) if element else ())]


def bound(meaning: Quantified) -> list[Expression]:
    return [of_term(variable) for variable in flatten(*meaning.bound)]


def definitions() -> Script:
    script = Script("Notions", "The kernel's definitions.")
    script.add("Require Import ZArith.", "Open Scope Z_scope.", "")
    script.add("Definition xor (P Q : Prop) : Prop := (P /\\ ~ Q) \\/ (~ P /\\ Q).")
    for notion in NOTIONS.values():
        script.place, meaning = f"the definition of {notion.name}", notion.meaning
        if notion is absolute:
            sort, body = "Z", "Z.abs x"
        elif not isinstance(meaning, Quantified):
            sort, body = SORTS[meaning.sort], text(of_term(meaning))
        else:
            inside = (text if meaning.quantifier == "exists" else weak)(of_term(meaning.body))
            sort, body = "Prop", f"{meaning.quantifier} {binders(bound(meaning))}, {inside}"
        head = f"Definition {name_of(notion.symbol)} {binders(parameters(notion))} : {sort} :="
        script.add("", comment(notion.description), head, f"  {body}.")
    return script


def rules(notion: Notion, meaning: Quantified) -> Iterator[str]:
    """``any_P`` is the definition at any value, and ``choose_P`` names the values that the kernel chooses."""
    free, witnesses = parameters(notion), bound(meaning)
    defined, body = applied(name_of(notion.symbol), free), text(of_term(meaning.body), 98)
    anything, listed = ", ".join("0" for _ in witnesses), ", ".join(map(text, witnesses))
    if meaning.quantifier == "exists":
        at_any, at_chosen = f"{body} -> {defined}", f"{defined} -> {body}"
        use = f"apply weakly. intros H'. exists {listed}. exact H'."
        choose = (
            f"intros ({listed.replace(',', ' &')} & H'). destruct none'. exists {listed}. intros _. exact H'."
        )
    else:
        at_any, at_chosen = f"{defined} -> {body}", f"{body} -> {defined}"
        use = f"apply weak_implication. intros H'. exact (H' {names(witnesses)})."
        choose = f"intros _ {names(witnesses)} H'. apply none'. exists {listed}. intros F'. destruct (H' F')."
    yield f"Lemma any_{notion.name} {binders(free + witnesses)} : ~ ~ ({at_any})."
    yield f"Proof. {use} Qed."
    yield f"Lemma choose_{notion.name} {binders(free)} : ~ ~ exists {binders(witnesses)}, {at_chosen}."
    yield f"Proof. intros none'. apply none'. exists {anything}. {choose} Qed."


def quantified() -> Iterator[tuple[Notion, Quantified]]:
    return ((n, n.meaning) for n in NOTIONS.values() if isinstance(n.meaning, Quantified))


_ANY_VALUE = {INT: "0", BOOL: "True", POINTS: "(fun _ _ => True)"}


def lemma_name(lemma: Lemma) -> str:
    return "L_" + identifier(lemma.id)


def statement(lemma: Lemma) -> str:
    formula = of_term(lemma.statement.formula)
    return for_all(variables(formula), weak(formula))


@dataclass(frozen=True)
class Library:
    """What each theorem that a step may cite is called, and which notion each witness belongs to."""

    context: z3.Context
    solver: Solver
    lemmas: Mapping[Theorem, Lemma]
    rules: Mapping[Theorem, tuple[Notion, list[Expression] | None]]  # With no variables for chosen values.
    witnesses: Mapping[Symbol, tuple[Notion, int]]

    @classmethod
    def of(cls, proofs: Mapping[Lemma, Proof], solver: Solver) -> "Library":
        rules: dict[Theorem, tuple[Notion, list[Expression] | None]] = {}
        witnesses: dict[Symbol, tuple[Notion, int]] = {}
        for notion, meaning in quantified():
            assert notion.definition
            rules[notion.definition.any_value] = notion, bound(meaning)
            rules[notion.definition.chosen_value] = notion, None
            witnesses |= {symbol: (notion, i) for i, symbol in enumerate(notion.definition.witnesses)}
        lemmas = {proof.theorem: lemma for lemma, proof in proofs.items()}
        return cls(z3.Context(), solver, lemmas, rules, witnesses)


class LemmaWriter:
    """Adds ``proof_<id>`` to ``script``. Afterwards `cited` lists the lemmas that it takes as hypotheses."""

    def __init__(self, library: Library, lemma: Lemma, proof: Proof, script: Script) -> None:
        self._library, self._lemma, self._steps, self._script = library, lemma, proof.steps, script
        self._statement = of_term(lemma.statement.formula)
        self._variables = variables(self._statement)
        self._tactics: list[tuple[str, str]] = []  # Each with its place.
        self._chosen: dict[tuple[Notion, tuple[Expression, ...]], int] = {}
        self._proved: dict[Theorem, str] = {}
        self._plain = cache(self._without_witness_functions)
        self.cited: dict[Lemma, None] = {}

    def write(self) -> None:
        script, id = self._script, identifier(self._lemma.id)
        script.place = self._lemma.id
        script.add("", comment(f"{self._lemma.id}: {self._lemma.description}"))
        with place(f"{self._lemma.id} cannot be exported"):
            self._tactics += [(script.place, tactic) for tactic in self._opening()]
        for number, step in enumerate(self._steps, 1):
            script.place = f"{self._lemma.id}, step {number} ({step.sentence.rstrip('.')})"
            with place(f"{script.place} cannot be exported"):
                self._step(number, step)
        script.place = self._lemma.id
        cited = "".join(f" ({lemma_name(c)} : goal_{identifier(c.id)})" for c in self.cited)
        script.add(f"Lemma proof_{id}{cited} : goal_{id}.", "Proof.")
        for script.place, tactic in self._tactics:
            script.add("  " + tactic)
        script.place = self._lemma.id
        script.add(f"  exact (step{len(self._steps)}' denied').", "Qed.")

    def _opening(self) -> Iterator[str]:
        own = names(self._variables)
        if any(step.measure is not None for step in self._steps[:-1]):
            raise ExportError("only its last step may use descent")
        measure = None if self._steps[-1].measure is None else of_term(self._steps[-1].measure)
        if any(part.head in self._library.witnesses for part in parts(self._statement, measure or ZERO)):
            raise ExportError("its statement or its measure speaks of a chosen witness")
        if measure is None:
            yield f"intros {own} denied'."
        elif set(variables(measure)) <= set(self._variables):
            general = (
                f"forall n' {binders(self._variables)}, {text(measure, 69)} = n' -> {weak(self._statement)}"
            )
            yield f"enough (all' : {general}) by (intros {own}; exact (all' _ {own} eq_refl))."
            yield f"refine (descent _ _). intros n' smaller' {own} size' denied'. subst n'."
        else:
            raise ExportError("its measure has a variable that its statement lacks")
        for spare in variables(*(of_term(f) for step in self._steps for f in step.theorem.problem)):
            if spare not in self._variables:
                yield f"assert ({text(spare)} : {SORTS[spare.sort]}) by exact {_ANY_VALUE[spare.sort]}."

    def _step(self, number: int, step: Step) -> None:
        theorem, library, script = step.theorem, self._library, self._script
        self._say(comment(step.sentence))
        premises = [self._premise(premise) for premise in theorem.premises]
        for hypothesis in theorem.problem[len(premises) : -1]:
            premises.append(self._smaller_case(self._plain(of_term(hypothesis))))
        goal = self._plain(of_term(theorem.formula))
        premises.append(Fact(make("not", goal), Call("contrary'")))
        facts = steps.needed_facts(library.context, premises, script)
        if facts is None and library.solver.model(linear_script(theorem.problem)) is not None:
            premises.append(steps.by_nonlinear_arithmetic(premises, script))
            facts = steps.needed_facts(library.context, premises, script)
        if facts is None:
            raise ExportError(
                "it needs two witnesses to be equal because their arguments are. Choose the witness once, "
                "and use that name throughout"
            )
        term = steps.refutation(
            library.context, f"check_{identifier(self._lemma.id)}'{number}", facts, script
        )
        self._proved[theorem] = f"step{number}'"
        self._say(f"assert (step{number}' : {weak(goal)}).")
        self._say(f"{{ intros contrary'. exact ({term}). }}")

    def _say(self, tactic: str) -> None:
        self._tactics.append((self._script.place, tactic))

    def _premise(self, theorem: Theorem) -> Fact:
        library, formula = self._library, self._plain(of_term(theorem.formula))
        if theorem in self._proved:
            return Fact(formula, Call(self._proved[theorem]), weak=True)
        source = theorem
        while source not in library.lemmas and source not in library.rules:
            if source.problem or not source.premises:
                raise ExportError("it cites a theorem that is no lemma, definition or earlier step")
            [source] = source.premises
        pattern = of_term(source.formula)
        values = match(pattern, of_term(theorem.formula))

        def at(general: list[Expression]) -> tuple[Expression, ...]:
            return tuple(self._plain(values.get(variable, ZERO)) for variable in general)

        if lemma := library.lemmas.get(source):
            self.cited[lemma] = None
            return Fact(formula, Call(lemma_name(lemma), at(variables(pattern))), weak=True)
        notion, bound = library.rules[source]
        if bound is None:
            return Fact(formula, Call(f"chosen{self._choose(notion, at(parameters(notion)))}'"))
        return Fact(formula, Call(f"any_{notion.name}", at(parameters(notion) + bound)), weak=True)

    def _smaller_case(self, hypothesis: Expression) -> Fact:
        is_smaller, instance = hypothesis.arguments
        values = match(self._statement, instance)
        case = applied("smaller' _ less'", (values[variable] for variable in self._variables))
        return Fact(
            hypothesis,
            Call(f"weak_implication (fun less' : {text(is_smaller)} => {case} eq_refl)"),
            weak=True,
        )

    def _choose(self, notion: Notion, arguments: tuple[Expression, ...]) -> int:
        """The number of the choice of witnesses for ``notion`` at ``arguments``, made now if it is new."""
        key = notion, tuple(map(unfolded, arguments))
        if key not in self._chosen:
            assert notion.definition
            k = self._chosen[key] = len(self._chosen) + 1
            pattern = " & ".join(text(_witness(k, i)) for i in range(len(notion.definition.witnesses)))
            self._say(
                f"apply ({applied(f'choose_{notion.name}', arguments)}). intros ({pattern} & chosen{k}')."
            )
        return self._chosen[key]

    def _without_witness_functions(self, expression: Expression) -> Expression:
        head, arguments = expression.head, tuple(map(self._plain, expression.arguments))
        if isinstance(head, Symbol) and head in self._library.witnesses:
            notion, i = self._library.witnesses[head]
            return _witness(self._choose(notion, arguments), i)
        return make(head, *arguments)


def _witness(choice: int, position: int) -> Expression:
    return named(f"witness{choice}_{position}")


_LINES_A_FILE = 800  # Enough to outweigh Coq's start, and few enough for the cores to share the work.


def export(proofs: Mapping[Lemma, Proof], solver: Solver) -> Iterator[Script]:
    """Goals, Proofs1, Proofs2, … and Lemmas, each as soon as it is written. They import `definitions`.

    Each of ``proofs`` comes after those that it cites.
    """
    yield _goals(proofs)
    library = Library.of(proofs, solver)
    files: list[Script] = []
    cited = {}
    for lemma, proof in proofs.items():
        if not files or len(files[-1].places) >= _LINES_A_FILE:
            yield from files[-1:]
            purpose = "Kernel proofs, each from the lemmas that it cites."
            files.append(Script(f"Proofs{len(files) + 1}", purpose, ["Checker", "Rules", "Notions", "Goals"]))
        writer = LemmaWriter(library, lemma, proof, files[-1])
        writer.write()
        cited[lemma] = list(writer.cited)
    yield from files[-1:]
    yield _joined(cited, [file.module for file in files])


def _goals(proofs: Mapping[Lemma, Proof]) -> Script:
    script = Script(
        "Goals", "The kernel's rules for its definitions, and each lemma's statement.", ["Rules", "Notions"]
    )
    for notion, meaning in quantified():
        script.place = f"the definition of {notion.name}"
        script.add(*rules(notion, meaning), "")
    for lemma in proofs:
        script.place = lemma.id
        script.add(f"Definition goal_{identifier(lemma.id)} : Prop := {statement(lemma)}.")
    return script


def _joined(cited: Mapping[Lemma, list[Lemma]], modules: list[str]) -> Script:
    script = Script("Lemmas", "The kernel's lemmas, with no hypotheses left.", ["Notions", *modules])
    for lemma, below in cited.items():
        script.place = lemma.id
        proof = " ".join([f"proof_{identifier(lemma.id)}", *map(lemma_name, below)])
        script.add(comment(lemma.description), f"Lemma {lemma_name(lemma)} : {statement(lemma)}.")
        script.add(f"Proof. exact ({proof}). Qed.", "")
    return script
