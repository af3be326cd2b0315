"""Each proof step as an SMT-LIB file, before linearisation, with an index from files to claims."""

import json
import os
import re
from collections.abc import Iterable
from pathlib import Path

from symid._files import exporting_to, write_atomically
from symid.errors import InputError
from symid.proving.language.proofs import Lemma
from symid.proving.ledger.model import Claim
from symid.proving.logic.smtlib import exact_script
from symid.reading.jsontext import FORMAT
from symid.verification.kernel_checking import Checker

INDEX = "index.json"
_MARKS = (b"; symid: ", b'{\n "written_by": "symid"')  # How our own files begin.


def file_name(lemma: Lemma, number: int) -> str:
    return f"{lemma.id}-step-{number}.smt2"


def _require_ours(path: Path) -> None:
    if path.exists():
        with path.open("rb") as file:
            if not file.read(64).startswith(_MARKS):
                raise InputError(f"cannot export: {path} is in the way, and symid did not write it")


def _is_step(path: Path) -> bool:
    """Whether an export wrote this file, under this name. A copy under another name is the user's."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        header = re.match(rb"; symid: step (\d+) of (\S+), ", file.read(1000))
    return header is not None and os.fsencode(path.name) == header.expand(rb"\2-step-\1.smt2")


def require_room(directory: str | os.PathLike[str]) -> None:
    """Make the directory, or refuse before any work is done."""
    with exporting_to(directory) as folder:
        _require_ours(folder / INDEX)


def export(checker: Checker, claims: Iterable[Claim], directory: str | os.PathLike[str]) -> None:
    """Write the problems that the kernel recorded. An earlier export there is replaced whole, so that the
    index lists every step in the directory. No other file is touched."""
    users: dict[Lemma, list[str]] = {}
    for claim in claims:
        for lemma in dict.fromkeys(below for top in claim.lemmas for below in checker.rests_on(top)):
            users.setdefault(lemma, []).append(claim.id)
    texts, entries = {}, {}
    for lemma, ids in users.items():
        for number, step in enumerate(checker.prover.prove(lemma).steps, 1):
            name = file_name(lemma, number)
            header = f"; symid: step {number} of {lemma.id}, with its goal negated. The answer is unsat.\n"
            texts[name] = header + exact_script(step.theorem.problem)
            entries[name] = {"lemma": lemma.id, "step": number, "sentence": step.sentence, "claims": ids}
    texts[INDEX] = json.dumps({"written_by": "symid", "format": FORMAT, "files": entries}, indent=1) + "\n"
    with exporting_to(directory):
        for name in texts:
            _require_ours(Path(directory, name))
        earlier = [p for p in Path(directory).glob("*-step-*.smt2") if p.name not in texts and _is_step(p)]
        for name, text in texts.items():
            write_atomically(Path(directory, name), text)
        for path in earlier:
            path.unlink()
