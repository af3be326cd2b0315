"""Theorems.v, which proves each statement under its claim's id; and what Coq says that each assumes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from symid.errors import NoAnswerError
from symid.proving.coq.script import Script
from symid.proving.coq.syntax import identifier

CLASSIC = "classic"
_CLASSIC_AS_PRINTED = "Classical_Prop.classic : forall P : Prop, P \\/ ~ P"
_NO_AXIOM = "Closed under the global context"


@dataclass(frozen=True)
class Target:
    """The theorem ``id`` is ``proof``, of ``module``. Helper lemmas have no ``statement`` in Statements.v."""

    id: str
    statement: str | None
    module: str
    proof: str
    classical: bool = False  # Whether its files import the excluded middle.


def _groups(targets: Sequence[Target]) -> list[list[Target]]:
    """Print Assumptions reads a whole proof, so those that should use no axiom are asked about together."""
    plain = [target for target in targets if not target.classical]
    return [plain] * bool(plain) + [[target] for target in targets if target.classical]


def theorems(targets: Sequence[Target]) -> Script:
    script = Script("Theorems", "Each claim of Statements.v, proved under its id.")
    modules = {"Statements" for t in targets if t.statement} | {target.module for target in targets}
    script.add("(* Nothing is imported, so no other file can change what a name below means. *)")
    script.add(f"From Symid Require {' '.join(sorted(modules))}.", "")
    for target in targets:
        script.place, name, proof = target.id, identifier(target.id), f"Symid.{target.module}.{target.proof}"
        if target.statement:
            script.add(
                f"Theorem {name} : Symid.Statements.{target.statement}.", f"Proof. exact {proof}. Qed."
            )
        else:
            script.add(f"Definition {name} := {proof}.")
    script.place = ""
    for group in _groups(targets):
        name = identifier(group[0].id)
        script.add("")
        if not group[0].classical:
            name = "without_axioms"
            script.add(f"Definition {name} : True :=", *(f"  let _ := {identifier(t.id)} in" for t in group))
            script.add("  I.")
        script.add(f'Goal True. idtac "What {name} assumes:". Abort.', f"Print Assumptions {name}.")
    return script


def assumptions(targets: Sequence[Target], output: str) -> dict[str, tuple[str, ...]]:
    """What each target's group assumes, from what Coq printed: `CLASSIC`, or anything else as it stands."""
    answers = [answer.strip() for answer in re.split(r"(?m)^What \w+ assumes:$", output)[1:]]
    groups = _groups(targets)
    if len(answers) != len(groups) or not all(answers):
        raise NoAnswerError("coqc did not print what the theorems assume")
    return {t.id: _listed(answer) for group, answer in zip(groups, answers, strict=True) for t in group}


def _listed(answer: str) -> tuple[str, ...]:
    if answer == _NO_AXIOM:
        return ()
    entries = [" ".join(entry.split()) for entry in re.split(r"\n(?=\S)", answer.removeprefix("Axioms:\n"))]
    return tuple(CLASSIC if entry == _CLASSIC_AS_PRINTED else entry for entry in entries)
