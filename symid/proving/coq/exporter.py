"""The generated files that carry the kernel's proofs into Coq."""

from collections.abc import Iterator, Mapping

from symid.proving.coq import lemmas, notions
from symid.proving.coq.script import Script
from symid.proving.coq.syntax import comment, identifier
from symid.proving.language.notions import NOTIONS
from symid.proving.language.proofs import Lemma, Proof
from symid.proving.logic.solver import Solver

_LINES_A_FILE = 800  # Enough to outweigh Coq's start, and few enough for the cores to share the work.


def definitions() -> Script:
    return notions.definitions(list(NOTIONS.values()))


def export(proofs: Mapping[Lemma, Proof], solver: Solver) -> Iterator[Script]:
    """Goals, Proofs1, Proofs2, … and Lemmas, each as soon as it is written. They import `definitions`.

    Each of ``proofs`` comes after those that it cites.
    """
    yield _goals(proofs)
    library = lemmas.Library.of(proofs, solver)
    files: list[Script] = []
    cited = {}
    for lemma, proof in proofs.items():
        if not files or len(files[-1].places) >= _LINES_A_FILE:
            yield from files[-1:]
            purpose = "Kernel proofs, each from the lemmas that it cites."
            files.append(Script(f"Proofs{len(files) + 1}", purpose, ["Checker", "Rules", "Notions", "Goals"]))
        writer = lemmas.LemmaWriter(library, lemma, proof, files[-1])
        writer.write()
        cited[lemma] = list(writer.cited)
    yield from files[-1:]
    yield _joined(cited, [file.module for file in files])


def _goals(proofs: Mapping[Lemma, Proof]) -> Script:
    script = Script(
        "Goals", "The kernel's rules for its definitions, and each lemma's statement.", ["Rules", "Notions"]
    )
    for notion, meaning in notions.quantified():
        script.place = f"the definition of {notion.name}"
        script.add(*notions.rules(notion, meaning), "")
    for lemma in proofs:
        script.place = lemma.id
        script.add(f"Definition goal_{identifier(lemma.id)} : Prop := {lemmas.statement(lemma)}.")
    return script


def _joined(cited: Mapping[Lemma, list[Lemma]], modules: list[str]) -> Script:
    script = Script("Lemmas", "The kernel's lemmas, with no hypotheses left.", ["Notions", *modules])
    for lemma, below in cited.items():
        script.place = lemma.id
        proof = " ".join([f"proof_{identifier(lemma.id)}", *map(lemmas.name, below)])
        script.add(comment(lemma.description), f"Lemma {lemmas.name(lemma)} : {lemmas.statement(lemma)}.")
        script.add(f"Proof. exact ({proof}). Qed.", "")
    return script
