"""The test behind the bound 7/20 can fail: Coq computes that it rejects damaged rules."""

import re
import subprocess

import pytest

from symid.proving.coq.sources import Sources, below, imports

# Each is a list of rules, in Coq. The first rule gives all it has to one codeword, at (0, 2).
RULES = {
    "unchanged": "first_gives [((0, 2), 12)]",
    "a heavy codeword has no rule": "tl share_rules",
    "a rule gives too little": "first_gives [((0, 2), 11)]",
    "a rule takes something back": "first_gives [((0, 2), 13); ((2, 0), -1)]",
    "a gift goes to an empty vertex": "first_gives [((0, 1), 12)]",
    "a gift overloads a codeword": "first_gives [((0, -2), 12)]",
}
HEADING = """\
From Coq Require Import List ZArith.
From Symid Require Import Discharging ShareRules.
Import ListNotations.
Open Scope Z_scope.
Definition first_gives l := map (fun R => Build_rule (layout R) l) (firstn 1 share_rules) ++ tl share_rules.
"""


@pytest.mark.slow
def test_damaged_rules_are_rejected(coq, tmp_path):
    trial = HEADING + "".join(f"Eval vm_compute in good (turned ({rules})).\n" for rules in RULES.values())
    texts, printed = below({**Sources().texts, "Trial": trial}, ["Trial"]), {}

    def build(module):
        if module not in printed:
            for other in imports(texts[module]):
                build(other)
            (tmp_path / f"{module}.v").write_text(texts[module], encoding="utf-8")
            command = ["coqc", "-q", "-Q", ".", "Symid", f"{module}.v"]
            printed[module] = subprocess.check_output(command, cwd=tmp_path, text=True, timeout=600)

    build("Trial")
    answers = dict(zip(RULES, re.findall(r"= (\w+)", printed["Trial"]), strict=True))
    assert answers == {name: "true" if name == "unchanged" else "false" for name in RULES}
