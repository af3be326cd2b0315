"""`show`."""

import json
import re
from contextlib import nullcontext

import pytest

from symid import InputError, ProofError, show
from symid.proving.language.notions import NOTIONS
from symid.proving.ledger import printed_tree
from symid.proving.ledger.lemmas import all_lemmas
from symid.verification import showing


def test_show_gives_the_statement_the_steps_and_the_definitions():
    text = show("Theorem 4.3")
    for part in ("Status: proved", "2r + 1 = N", "then  Identifying(C, r)", "by cone-for-gcd-one", "x > |y|"):
        assert part in text
    assert "Separated(S, r, v, w) :⇔ ∃c." in text


def test_every_printed_notion_is_defined(checker, monkeypatch):
    monkeypatch.setattr(showing, "checker_on", lambda: nullcontext(checker))
    lemmas = all_lemmas()
    words = {word for notion in NOTIONS.values() for word in re.findall(r"^[A-Z]\w+[(\[]", notion.text)}
    for id in lemmas:
        entry = json.loads(show(id, "json"))
        defined = [definition["formula"][0] for definition in entry["definitions"]]
        printed = json.dumps([entry[part] for part in ("given", "then", "steps", "definitions")])
        for word in words & set(re.findall(r"[A-Z]\w+[(\[]", printed)):
            assert any(re.sub(r"^\w ∈ ", "", line).startswith(word) for line in defined), (id, word)


def test_a_notion_is_shown_with_those_below_it_and_the_claims_that_use_it():
    entry = json.loads(show("identifying", "json"))
    assert entry["formula"][0].startswith("Identifying(S, r) :⇔ ∀v, w.") and "status" not in entry
    assert {"covered", "separated"} <= {definition["name"] for definition in entry["definitions"]}
    assert "theorem-4.3" in entry["used_by"] and "lemma-4.1" not in entry["used_by"]
    assert "|x| := " in show("absolute")


def test_a_cited_helper_can_be_shown_in_its_turn():
    cited = json.loads(show("theorem-4.10", "json"))["steps"][0]["by"][-1]
    assert json.loads(show(cited, "json"))["status"] == "proved"


def test_show_gives_a_false_claim_its_witness():
    entry = json.loads(show("corollary-1", "json"))
    assert (entry["status"], entry["erratum"]["correction"]) == ("refuted", "corollary-1-corrected")


def test_show_says_when_the_paper_omits_a_hypothesis():
    assert "A hypothesis that the paper omits:" in show("3.4")


def test_show_lists_the_claims_and_refuses_other_ids():
    assert "Theorem 4.10" in show()
    with pytest.raises(InputError, match="Did you mean bezout"):
        show("Bezuot")


def test_nothing_is_shown_unchecked(monkeypatch):
    monkeypatch.setattr(printed_tree, "PRINTED_TREE", printed_tree.CORRECTED_TREE)
    with pytest.raises(ProofError, match="figure-11"):
        show("figure-11")
