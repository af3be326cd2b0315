"""The proof language."""

import pytest

from symid.errors import ProofError
from symid.proving.language.proofs import Prover, lemma
from symid.proving.language.vectors import a, b


def test_a_script_must_reach_its_statement(solver):
    @lemma(then=a > b)
    def short(p):
        p.have("True, but not the statement.", a + 1 > a)

    with pytest.raises(ProofError, match="stops short"):
        Prover(solver).prove(short)


def test_a_failure_names_its_step_in_every_lemma_that_cites_it(solver):
    @lemma(given=[a > 0], then=a > 1)
    def wrong(p):
        p.have("Fine.", a >= 1)
        p.conclude("Too much.")

    @lemma(given=[b > 0], then=b > 1)
    def user(p):
        p.conclude("By the other.", wrong(a=b))

    with pytest.raises(ProofError, match=r"wrong, step 2 \(Too much\)"):
        Prover(solver).prove(user)


def test_a_citation_names_only_variables_of_its_lemma():
    with pytest.raises(TypeError, match="lacks"):
        lemma(then=a == a)(lambda p: None)(b=1)


def test_a_finished_proof_cannot_be_changed(solver):
    prover, true = Prover(solver), lemma(then=a == a)(lambda p: p.conclude("Clear."))
    proof = prover.prove(true)
    with pytest.raises(ProofError, match="finished"):
        proof.have("Another last step.", b == b)
    with pytest.raises(TypeError):
        prover.proofs[true] = None
    with pytest.raises(AttributeError):
        prover.prove = None
    assert len(prover.prove(true).steps) == 1


def test_a_lemma_cannot_be_extended():
    true = lemma(then=a == a)(lambda p: None)
    with pytest.raises(TypeError, match="plain Lemma"):
        type("Mine", (type(true),), {})(true.id, "", true.statement, true.script)
