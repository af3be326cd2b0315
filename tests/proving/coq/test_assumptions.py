"""`certify` passes only what Coq proved from the allowed axioms, under the claim's own statement."""

import pytest

from symid.errors import NoAnswerError, ProofError
from symid.proving.coq import exporter
from symid.proving.coq.project import Project, certifiable
from symid.proving.coq.sources import Sources
from symid.proving.coq.theorems import Target, assumptions
from symid.verification.certification import check

STATEMENTS = """\
Definition plain : Prop := 1 = 1.
Definition middle : Prop := forall P : Prop, ~ ~ P -> P.
Definition theorem_4_3 : Prop := middle.
Definition skipped : Prop := 0 = 1.
Definition impostor : Prop := 0 = 1.
Definition endless : Prop := False.
Definition other : Prop := 0 = 1.
Definition corollary_1 : Prop := True.
"""
CLASSICAL = """\
From Coq Require Import Classical_Prop.
Theorem middle_holds : middle. Proof. exact NNPP. Qed.
Theorem theorem_4_3_holds : theorem_4_3. Proof. exact NNPP. Qed.
Axiom classic : 0 = 1.
Theorem impostor_holds : impostor. Proof. exact classic. Qed.
Unset Guard Checking.
Fixpoint loop (n : nat) : False := loop n.
Theorem endless_holds : endless. Proof. exact (loop 0). Qed.
"""
PLAIN = """\
Theorem plain_holds : plain. Proof. reflexivity. Qed.
Theorem skipped_holds : skipped. Admitted.
Theorem other_holds : True. Proof. exact I. Qed.
"""


@pytest.fixture
def sources(tmp_path, monkeypatch):
    """A small project, with no kernel lemmas."""
    monkeypatch.setattr(exporter, "export", lambda *_: iter(()))
    (tmp_path / "Statements.v").write_text(STATEMENTS)
    for module, text in {"WithAxioms": CLASSICAL, "Plain": PLAIN}.items():
        (tmp_path / f"{module}.v").write_text("From Symid Require Import Statements.\n" + text)
    return Sources(tmp_path)


def test_only_the_excluded_middle_is_allowed_and_never_for_a_main_theorem(coq, sources):
    found = check(Project(sources, ["plain", "middle", "theorem-4.3", "impostor", "endless"]), 60)
    assert [(claim.certified, claim.axioms) for claim in found.claims[:3]] == [
        (True, ()),
        (True, ("classic",)),
        (False, ("classic",)),
    ]
    assert not found.ok
    assert "assumes WithAxioms.classic : 0 = 1" in found["impostor"].error
    assert "assumed to be guarded" in found["endless"].error


def test_an_admitted_proof_is_not_certified(coq, sources):
    found = check(Project(sources, ["skipped"]), 60)["skipped"]
    assert not found.certified
    assert "skipped_holds" in found.error


def test_a_proof_of_another_statement_is_rejected(coq, sources):
    found = check(Project(sources, ["other"]), 60)
    assert not found.ok
    assert "Coq rejects other, in Theorems.v" in found["other"].error


@pytest.mark.parametrize(("id", "message"), [("lemma-4.1", "no statement"), ("corollary-1", "disagree")])
def test_the_ledger_and_the_statements_must_agree(sources, id, message):
    with pytest.raises(ProofError, match=message):
        Project(sources, [id])


@pytest.mark.parametrize("output", ["", "Closed under the global context\n", "What all assumes:\n"])
def test_a_missing_answer_is_no_pass(output):
    with pytest.raises(NoAnswerError):
        assumptions([Target("plain", "plain", "Plain", "plain_holds")], output)


def test_every_formal_claim_has_a_statement_and_a_proof_in_coq():
    sources = Sources()
    assert [target.id for target in Project(sources, None).targets if target.statement] == certifiable(
        sources
    )


def test_the_statements_stand_on_the_standard_library_alone():
    text = Sources().texts["Statements"]
    assert [
        line for line in text.splitlines() if "Require" in line and not line.startswith("From Coq ")
    ] == []
    assert "~ ~" not in text
    assert "~~" not in text
