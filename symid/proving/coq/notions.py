"""The kernel's definitions as Coq definitions with real quantifiers, and its two rules for each as lemmas.

Coq's logic has no excluded middle, so the body of a "for all" is doubly negated. With that, every kernel
theorem holds under a double negation, with no axiom.
"""

from collections.abc import Iterator

from symid.proving.coq.expressions import Expression, of_term
from symid.proving.coq.script import Script
from symid.proving.coq.syntax import SORTS, applied, binders, comment, name_of, names, text, weak
from symid.proving.language.notions import NOTIONS, Notion, Quantified
from symid.proving.language.vectors import flatten
from symid.proving.theory.definitions import absolute


def parameters(notion: Notion) -> list[Expression]:
    """Its variables; for a set, with the coordinates of the element last."""
    element = notion.meaning.element if isinstance(notion.meaning, Quantified) else None
    return [of_term(p) for p in notion.symbol.parameters + (flatten(element) if element else ())]


def bound(meaning: Quantified) -> list[Expression]:
    return [of_term(variable) for variable in flatten(*meaning.bound)]


def definitions(notions: list[Notion]) -> Script:
    script = Script("Notions", "The kernel's definitions.")
    script.add("Require Import ZArith.", "Open Scope Z_scope.", "")
    script.add("Definition xor (P Q : Prop) : Prop := (P /\\ ~ Q) \\/ (~ P /\\ Q).")
    for notion in notions:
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
