"""Finding the mathematics in a sentence."""

import random

import pytest

from symid.publishing import latex, sentences
from symid.publishing.markdown import text


@pytest.mark.parametrize(
    ("plain", "typeset"),
    [
        ("If gcd(2t, d) = 1, then C is r-fixed.", r"If $\gcd (2t, d) = 1$, then $\mathcal{C}$ is $r$-fixed."),
        ("Take a itself, or a multiple of a − b.", "Take $a$ itself, or a multiple of $a - b$."),
        ("A codeword in v's ball has x > |y|.", r"A codeword in $v$'s ball has $x > \lvert y\rvert$."),
        ("Theorem 4.3 (Section 2) has 1,000 steps for gcd 1.", None),
        ("It is Z3 or cvc5, if it is up to us.", None),
        ("c₁ is v + (1, −r) in Z².", r"$c_{1}$ is $v + (1, -r)$ in $\mathbb{Z}^{2}$."),
        ("So r = ⌊N/2⌋ (for odd d).", r"So $r = \lfloor N/2\rfloor$ (for odd $d$)."),
        ("r ≡ 1 (mod 3) and det C = N", r"$r \equiv 1 \pmod{3}$ and $\det \mathcal{C} = N$"),
        ("g₊ | x, and λ² ≤ 2N", r"$g_{+} \mid x$, and $\lambda^{2} \le 2N$"),
        (
            "Coq proves lemma_4_12_is_false, of Statements.v.",
            "Coq proves `lemma_4_12_is_false`, of `Statements.v`.",
        ),
        (
            "See lemma-4.12-corrected.",
            "See {ref}`Lemma 4.12 and Remark 5, corrected <lemma-4.12-corrected>`.",
        ),
        ("Then N = the index.", "Then $N$ = the index."),
    ],
)
def test_what_is_typeset(plain, typeset):
    assert text(plain) == (typeset or plain)


def test_the_pieces_are_the_whole_sentence():
    rng = random.Random(0)
    words = ["a", "x", "the", " ", " ", " + ", "(", ")", "|", ", ", "−", "2", "²", "/", "(mod ", "$", " = "]
    for _ in range(2000):
        plain = "".join(rng.choices(words, k=12))
        assert "".join(piece for piece, _ in sentences.pieces(plain)) == plain


def test_text_stays_text_in_latex():
    written = latex.document(text(r"some_name *not* <img> 5% \input{file} $12$ #1 & more"))
    assert "5\\% " in written and "\\#1 \\& more" in written and "*not* $<$img$>$" in written
    assert r"\input" not in written and "$12$" not in written


def test_markdown_outside_the_subset_is_refused():
    with pytest.raises(ValueError, match="not in its subset"):
        latex.document("<div>a box</div>")
