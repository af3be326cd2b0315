"""What a reader may type for a claim, a lemma or a notion."""

import pytest

from symid import InputError
from symid.proving.language.notions import NOTIONS
from symid.proving.ledger.claims import BY_ID
from symid.proving.ledger.lemmas import all_lemmas
from symid.proving.ledger.names import find, find_claim


@pytest.mark.parametrize(
    ("text", "id"),
    [
        ("4.3", "theorem-4.3"),
        ("4.1", "lemma-4.1"),
        ("4.10", "theorem-4.10"),
        ("4.12", "lemma-4.12"),
        (" THEOREM 4.3.", "theorem-4.3"),
        ("theorem_4.3", "theorem-4.3"),
        ("Corollary 1, corrected", "corollary-1-corrected"),
        ("Remark 4, the conjecture", "remark-4-minimal"),
    ],
)
def test_a_claim_is_found_by_its_name_in_the_paper(text, id):
    assert find(text) is find_claim(text) is BY_ID[id]


@pytest.mark.parametrize("text", ["identifying", "Identifying", "Definition 3.1", "3.1"])
def test_a_notion_is_found(text):
    assert find(text).name == "identifying"


def test_no_name_hides_another():
    lemmas = all_lemmas()
    assert not {notion.name for notion in NOTIONS.values()} & {*lemmas, *BY_ID}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1", "could mean any of remark-1, corollary-1"),
        ("Remark 4", "could mean any of remark-4-radius, .*remark-4-minimal"),
        ("Lemma 4.3", "there is no"),
        ("43", "there is no"),
        ("", "there is no"),
        (4.10, "there is no"),
    ],
)
def test_nothing_is_guessed(text, message):
    with pytest.raises(InputError, match=message):
        find(text)
