"""The Coq project for some claims: which files it has, and how it is saved."""

import os
import re
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from symid._files import exporting_to, write_atomically
from symid.errors import InputError, ProofError
from symid.proving.coq import assumptions, exporter
from symid.proving.coq.assumptions import Target
from symid.proving.coq.sources import Sources, below, imports, is_classical
from symid.proving.coq.syntax import Script, identifier
from symid.proving.language.proofs import Prover
from symid.proving.ledger import pins
from symid.proving.ledger.claims import BY_ID
from symid.proving.ledger.lemmas import all_lemmas

MAKE = "coq_makefile -f _CoqProject -o Makefile && make -j2"
COQCHK = "coqchk -silent -o -bytecode-compiler yes -Q . Symid"
_HEADER = f"# Written by symid. Build with: {MAKE}\n"
_README = f"""\
# A certificate for Coq

This folder needs Coq 8.16 or 8.20, and nothing else.

1. Read `Statements.v`, and hold it against the paper. It uses only the standard library.
   Its SHA-256 is `{{sha256}}`.
2. Read `Theorems.v`, which proves each statement under its id.
3. Run `{MAKE}`. The last lines say what the theorems assume:
   `Closed under the global context` means nothing, and `Classical_Prop.classic` is the excluded middle.
4. Run `{COQCHK} Symid.{{top}}`. This checks everything again,
   Coq's own library included. Each of its four lists must say `<none>`, except that the axioms may be
   `Coq.Logic.Classical_Prop.classic`.

You need not read any other file.
"""


class Project:
    """The files that prove ``targets``: the committed ones that they need, those in ``own``, and the kernel's
    proofs that any of these cite. With ``every_lemma``, all the kernel's proofs."""

    def __init__(
        self,
        sources: Sources,
        targets: Sequence[Target],
        own: Mapping[str, str] | None = None,
        every_lemma: bool = False,
    ) -> None:
        pins.require_statements(sources.sha256)
        self.targets, self.sha256 = targets, sources.sha256
        texts, tops = {**sources.texts, **(own or {})}, [target.module for target in targets]
        imported = {*tops, *(module for text in below(texts, tops).values() for module in imports(text))}
        self._has_lemmas = every_lemma or bool(imported & {"Lemmas", "Notions"})
        self.fixed = below(texts, [*tops, *["Checker", "Rules"] * self._has_lemmas])
        self._every_lemma = every_lemma

    @classmethod
    def of_claims(cls, sources: Sources, ids: Sequence[str] | None) -> "Project":
        """The project for these claims or helper lemmas. With None, for every claim and lemma."""
        targets = [_target(sources, id) for id in (BY_ID if ids is None else ids)]
        stated = [target.statement for target in targets if target.statement]
        return cls(sources, targets, {"Theorems": sources.theorems(stated)} if stated else {}, ids is None)

    def generated(
        self, prover: Callable[[], AbstractContextManager[Prover]]
    ) -> Generator[Script, None, None]:
        """Each generated file, as soon as it is ready. The kernel proves each lemma on the way."""
        if self._has_lemmas:
            known = all_lemmas()  # This loads every notion too.
            yield exporter.definitions()
            cited = {t.name for t in self.targets}.union(re.findall(r"\bL_\w+", "".join(self.fixed.values())))
            with prover() as started:
                for lemma in known.values():
                    if self._every_lemma or exporter.lemma_name(lemma) in cited:
                        started.prove(lemma)
                yield from exporter.export(started.proofs, started.solver)
        yield assumptions.question(self.targets)

    def readme(self) -> str:
        return _README.format(sha256=self.sha256, top="Theorems" if "Theorems" in self.fixed else "Lemmas")


def _target(sources: Sources, id: str) -> Target:
    if (claim := BY_ID.get(id)) is None:
        return Target(id, "Lemmas", exporter.lemma_name(all_lemmas()[id]))
    if (statement := sources.statement(id)) is None:
        raise ProofError(f"{id} has no statement in Statements.v")
    if statement.negated != (claim.erratum is not None):
        raise ProofError(f"the ledger and Statements.v ({statement.name}) disagree on whether {id} is true")
    if (module := sources.proved_in.get(statement.name)) not in sources.texts:
        raise ProofError(f"Theorems.v ties no proof to {statement.name}, which is to prove {id}")
    if is_classical(sources.texts, module) and not claim.classical:
        raise ProofError(f"{id} may use no axiom, but its proof in {module}.v imports the excluded middle")
    return Target(id, "Theorems", identifier(id), statement.name, claim.classical)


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


def save(texts: Mapping[str, str], readme: str, directory: str | os.PathLike[str]) -> None:
    """Write a project that builds without symid, in place of any earlier export."""
    files = {f"{module}.v": text for module, text in sorted(texts.items())}
    listing = _HEADER + "-Q . Symid\n" + "".join(f"{name}\n" for name in files)
    files = {"_CoqProject": listing, "README.md": readme, **files}
    stale = replaceable(directory) - set(files)
    with exporting_to(directory) as folder:
        for name in stale:
            (folder / name).unlink()
    for name, text in files.items():
        write_atomically(Path(directory, name), text)
