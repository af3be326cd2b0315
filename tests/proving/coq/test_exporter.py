"""New lemmas reach Coq with no extra work, and Coq rejects whatever is changed on the way."""

import re
import shutil
import subprocess
from contextlib import closing

import pytest

from symid.errors import NoAnswerError, ProofError
from symid.proving.coq import exporter
from symid.proving.coq.compiler import Build
from symid.proving.coq.expressions import of_term
from symid.proving.coq.sources import Sources, below
from symid.proving.coq.syntax import text
from symid.proving.language.notions import at, member
from symid.proving.language.proofs import lemma
from symid.proving.language.vectors import S, a, b, k, n, point, r, u, v, w, x, y
from symid.proving.logic.terms import apply, variable
from symid.proving.theory.arithmetic import half, product_sign
from symid.proving.theory.definitions import absolute, covered, divides, identifying, length
from symid.verification.run import checker_on

pytestmark = pytest.mark.xdist_group("coq-exporter")

KEYWORD, TYPE = variable("fun"), variable("Z")
LARGER = apply("ite", (x > y) | ~(x != y), x, y)


@lemma(then=length(v + w) <= length(v) + length(w))
def triangle(p):
    """Neither "quotes" nor *) end a comment."""
    p.conclude("Go through the signs (* of the coordinates.")


@lemma(given=[member(u, S), u.x == x + 1, u.y - y == 0], then=member(point(1 + x, y), S))
def congruent(p):
    p.conclude("It is the same point.")


@lemma(given=[KEYWORD > TYPE], then=(LARGER >= x) & (LARGER >= y) & (KEYWORD >= TYPE + 1))
def choice(p):
    p.conclude("Take either branch.")


@lemma(given=[n >= 0], then=divides(2, n * (n + 1)))
def by_descent(p):
    [q] = p.numbers("q", divides(2, (n - 1) * (n - 1 + 1)))
    goal = divides(2, n * (n + 1))
    p.have("It holds at 0.", (n != 0) | goal | (n * n != 0), at(goal, 0))
    p.conclude(
        "Add 2n.", at(goal, q + n), product_sign(a=n, b=n), product_sign(a=-n, b=n),
        descent_on=absolute(n), smaller=[{"n": n - 1}],
    )  # fmt: skip


@lemma(given=[identifying(S, r)], then=covered(S, r, v))
def covers(p):
    p.conclude("That is half of the definition.", at(identifying(S, r), v, v))


@lemma(given=[2 * a == 2 * b + k, k >= 0, k <= 1], then=a == b)
def parity(p):
    p.conclude("k is even.")


def exported(*lemmas):
    with checker_on() as checker:
        for each in lemmas:
            checker.prover.prove(each)
        return [exporter.definitions(), *exporter.export(checker.prover.proofs, checker.prover.solver)]


@pytest.fixture(scope="module")
def built(coq, tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    scripts = {s.module: s for s in exported(triangle, congruent, choice, by_descent, covers, parity)}
    with closing(Build(folder, 120)) as build:
        for module, source in below(Sources().texts, ["Checker", "Rules"]).items():
            build.add(module, source)
        for script in scripts.values():
            build.add(script.module, str(script), script.places)
        build.output("Lemmas")
    return folder, scripts


def test_each_kind_of_step_is_proved_with_no_axiom(built):
    folder, scripts = built
    names = re.findall(r"Lemma (L_\w+)", str(scripts["Lemmas"]))
    assert {"L_triangle", "L_congruent", "L_choice", "L_by_descent", "L_product_sign"} <= set(names)
    asking = f"Require Import Symid.Lemmas. Definition all := ({', '.join(names)}). Print Assumptions all."
    (folder / "Ask.v").write_text(asking)
    done = subprocess.run(["coqc", "-Q", ".", "Symid", "Ask.v"], cwd=folder, capture_output=True, text=True)
    assert done.stdout.strip() == "Closed under the global context"


DAMAGE = {
    "a certificate": (
        "Proofs1",
        r"(check_triangle'1 : .*)\(Fails \d+\)",
        r"\1(Fails 999)",
        "triangle, step 1",
    ),
    "an arithmetic fact": ("Proofs1", r"(fact1' : forall [^,]*,) .*? ->", r"\1", "triangle, step 1"),
    "a statement": ("Goals", r"(goal_parity .*)k <= 1", r"\1k <= 2", "parity, in Proofs1.v"),
    "a definition": ("Notions", r"~ ~ \(covered S r v_x v_y /\\ \(~ equal", r"~ ~ ((~ equal", "identifying"),
}


@pytest.mark.parametrize("what", DAMAGE)
def test_coq_rejects_damage_to(built, tmp_path, what):
    folder, scripts = built
    module, pattern, replacement, blamed = DAMAGE[what]
    damaged, count = re.subn(pattern, replacement, str(scripts[module]), count=1)
    assert count == 1
    shutil.copytree(folder, tmp_path, dirs_exist_ok=True)
    with closing(Build(tmp_path, 120)) as build, pytest.raises(ProofError, match=f"Coq rejects .*{blamed}"):
        for later in list(scripts)[list(scripts).index(module) :]:
            # Without its line of imports at the start of a line, a file waits for no other.
            source = (damaged if later == module else str(scripts[later])).replace("\nFrom", "\n From")
            build.add(later, source, scripts[later].places)
            build.output(later)


def test_a_step_that_cannot_be_exported_is_named():
    @lemma(given=[x == y], then=x - y == 0)
    def two_witnesses(p):
        first = p.numbers("i", divides(3, x))[0]
        p.have("The witnesses agree.", first == p.numbers("j", divides(3, y))[0])
        p.conclude("Clear.")

    with pytest.raises(
        NoAnswerError, match=r"two-witnesses, step 1 \(The witnesses agree\) cannot be exported"
    ):
        exported(two_witnesses)


def test_a_measure_that_cannot_be_exported_is_named():
    @lemma(then=n + 1 > n)
    def odd_measure(p):
        p.conclude("Clear.", descent_on=half(p, "k", n), smaller=[{"n": n - 2}])

    with pytest.raises(NoAnswerError, match=r"odd-measure cannot be exported: .* measure"):
        exported(odd_measure)


def test_coq_text_keeps_the_brackets_that_matter():
    assert text(of_term(x - (y - 1) * -2 - (a + b))) == "x - (y - 1) * (-2) - (a + b)"
    assert text(of_term(~((x < y) & (y < a)) | (a == b))) == r"~ (x < y /\ y < a) \/ a = b"
    assert text(of_term(2 * apply("ite", x >= 0, 1, 0))) == "2 * (if Z_ge_dec x 0 then 1 else 0)"
