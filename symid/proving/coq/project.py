"""The Coq project for some claims: which files it has, and how it is saved."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from symid._files import exporting_to, write_atomically
from symid.errors import InputError, ProofError
from symid.proving.coq import exporter, lemmas
from symid.proving.coq.script import Script
from symid.proving.coq.sources import Sources
from symid.proving.coq.syntax import identifier
from symid.proving.coq.theorems import Target, theorems
from symid.proving.language.proofs import Prover
from symid.proving.ledger.claims import BY_ID, CLAIMS
from symid.proving.ledger.lemmas import all_lemmas

_HEADER = "# Written by symid. Build with: coq_makefile -f _CoqProject -o Makefile && make -j2\n"
_README = """\
# A certificate for Coq

This folder needs Coq 8.16 and nothing else.

1. Read `Statements.v`, and hold it against the paper. It uses only the standard library.
2. Read `Theorems.v`. It proves each statement under its id, and then asks Coq what the proofs assume.
3. Run `coq_makefile -f _CoqProject -o Makefile && make -j2`.

The last lines of the output must say `Closed under the global context`, which means that no axiom was used,
or list only `Classical_Prop.classic`, the excluded middle. You need not read any other file.
"""


def certifiable(sources: Sources) -> list[str]:
    """The ids of the ledger's formal claims, in its order, and then of the others that Statements.v has."""
    ids = [claim.id for claim in CLAIMS if claim.statement or sources.statement(claim.id)]
    named = set(map(identifier, ids))
    return ids + [name.replace("_", "-") for name in sources.statements if name not in named]


class Project:
    """The files that prove ``ids``, which name claims or helper lemmas. With None, every claim and lemma."""

    def __init__(self, sources: Sources, ids: Sequence[str] | None) -> None:
        self._sources, self._known = sources, all_lemmas()
        self.targets = [self._target(id) for id in (certifiable(sources) if ids is None else ids)]
        self.fixed = sources.below(["Checker", "Rules", *(target.module for target in self.targets)])
        cited = {t.proof for t in self.targets}.union(
            *(re.findall(r"\bL_\w+", t) for t in self.fixed.values())
        )
        self._lemmas = [lemma for lemma in self._known.values() if ids is None or lemmas.name(lemma) in cited]

    def _target(self, id: str) -> Target:
        claim, statement = BY_ID.get(id), self._sources.statement(id)
        if statement is None:
            if claim:
                raise ProofError(f"{id} has no statement in Statements.v")
            return Target(id, None, "Lemmas", lemmas.name(self._known[id]))
        if claim and statement.negated != (claim.erratum is not None):
            raise ProofError(
                f"the ledger and Statements.v ({statement.name}) disagree on whether {id} is true"
            )
        if (module := self._sources.proved_in.get(statement.name)) is None:
            raise ProofError(f"no Coq file has the theorem {statement.name}_holds, which is to prove {id}")
        texts = self._sources.below([module]).values()
        classical = any(re.search(r"Require [^.]*\bClassical", text) for text in texts)
        return Target(id, statement.name, module, f"{statement.name}_holds", classical)

    def generated(self, prover: Prover) -> Iterator[Script]:
        """Each generated file, as soon as it is ready. The kernel proves each lemma on the way."""
        yield exporter.definitions()
        for lemma in self._lemmas:
            prover.prove(lemma)
        yield from exporter.export(prover.proofs, prover.solver)
        yield theorems(self.targets)


def replaceable(directory: str | os.PathLike[str]) -> set[str]:
    """The Coq files of an earlier export in ``directory``. Refuses one that holds someone else's project."""
    with exporting_to(directory) as folder:
        listing = folder / "_CoqProject"
        old = listing.read_text(encoding="utf-8", errors="replace") if listing.exists() else ""
        found = {path.name for path in [*folder.glob("*.v"), listing, folder / "README.md"] if path.exists()}
    ours = [*old.splitlines(), listing.name, "README.md"] if old.startswith(_HEADER) else []
    if others := sorted(found.difference(ours)):
        raise InputError(f"cannot export: {folder / others[0]} is in the way, and symid did not write it")
    return found


def save(texts: Mapping[str, str], directory: str | os.PathLike[str]) -> None:
    """Write a project that builds without symid, in place of any earlier export."""
    files = {f"{module}.v": text for module, text in sorted(texts.items())}
    listing = _HEADER + "-Q . Symid\n" + "".join(f"{name}\n" for name in files)
    files = {"_CoqProject": listing, "README.md": _README, **files}
    stale = replaceable(directory) - set(files)
    with exporting_to(directory) as folder:
        for name in stale:
            (folder / name).unlink()
    for name, text in files.items():
        write_atomically(Path(directory, name), text)
