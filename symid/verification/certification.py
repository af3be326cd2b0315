"""`certify`: export the proofs, and have Coq check them."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, wait
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from symid.errors import InputError, ProofError
from symid.proving.coq import project, theorems
from symid.proving.coq.compiler import Build
from symid.proving.coq.sources import Sources
from symid.proving.ledger.claims import BY_ID
from symid.proving.ledger.lemmas import all_lemmas
from symid.proving.ledger.names import find_claim
from symid.verification.certificate import Certificate, CertifiedClaim
from symid.verification.run import checker_on, seconds_of


def certify(
    ids: str | Iterable[str] | None = None,
    *,
    export: str | os.PathLike[str] | None = None,
    timeout: Any = 300,
    progress: Callable[[str], object] | None = None,
) -> Certificate:
    """Have Coq check the claims with these ``ids``, by default all, and return a :class:`Certificate`.

    ``coqc`` has ``timeout`` seconds a file. If it is missing, hangs or crashes, :class:`NoAnswerError` is
    raised. A proof that Coq rejects does not raise: the claims are then not certified, and say why.
    With ``export``, the Coq project is only written to that directory, which needs no Coq.
    ``progress`` is called from time to time with a few words on the work so far.
    """
    sources, seconds = Sources(), seconds_of(timeout)
    chosen = None if ids is None else _chosen(ids, sources)
    if export is not None:
        project.replaceable(export)
    plan = project.Project(sources, chosen)
    if export is None:
        return check(plan, seconds, progress or _quiet)
    texts = dict(plan.fixed)
    with checker_on() as checker:
        for script in plan.generated(checker.prover):
            texts[script.module] = str(script)
            (progress or _quiet)(f"exported {script.module}.v")
    project.save(texts, export)
    unchecked = (CertifiedClaim(t.id, False, (), t.statement, "Coq was not run") for t in plan.targets)
    return Certificate(tuple(unchecked), None)


def _quiet(_: str) -> None:
    """Report no progress."""


def _chosen(ids: str | Iterable[str], sources: Sources) -> list[str]:
    known = list(dict.fromkeys([*project.certifiable(sources), *all_lemmas()]))
    given = list(ids) if isinstance(ids, Iterable) and not isinstance(ids, str) else [ids]
    wanted = [id if id in known else find_claim(id).id for id in given]
    if not wanted:
        raise InputError("the list of ids is empty; pass None to certify every claim")
    if others := [id for id in wanted if id not in known]:
        raise InputError(f"{others[0]} has no formal statement for Coq to check; 'symid verify' checks it")
    return [id for id in known if id in wanted]


def check(plan: project.Project, seconds: float, progress: Callable[[str], object] = _quiet) -> Certificate:
    """Compile ``plan`` in a folder of its own, so that nothing is taken from an earlier run."""
    with (
        TemporaryDirectory(prefix="symid-") as folder,
        closing(Build(Path(folder), seconds)) as build,
    ):
        try:
            _compile(plan, build, progress)
        except ProofError as error:
            claims = [CertifiedClaim(t.id, False, (), t.statement, str(error)) for t in plan.targets]
        else:
            assumed = theorems.assumptions(plan.targets, build.output("Theorems"))
            claims = [_judged(target, assumed[target.id]) for target in plan.targets]
    return Certificate(tuple(claims), build.version)


def _compile(plan: project.Project, build: Build, progress: Callable[[str], object]) -> None:
    for module, text in plan.fixed.items():
        build.add(module, text)
    with checker_on() as checker:
        for script in plan.generated(checker.prover):
            build.add(script.module, str(script), script.places)
            progress(f"exporting; Coq has checked {build.finished()} of {len(build.modules)} files so far")
    while pending := build.pending():
        progress(f"Coq has checked {build.finished()} of {len(build.modules)} files")
        wait(pending, return_when=FIRST_COMPLETED)
    progress(f"Coq has checked all {build.finished()} files")


def _judged(target: theorems.Target, axioms: tuple[str, ...]) -> CertifiedClaim:
    main = target.id in BY_ID and BY_ID[target.id].main
    allowed = {theorems.CLASSIC} if target.classical and not main else set()
    if forbidden := [axiom for axiom in axioms if axiom not in allowed]:
        whose = f"the proof of {target.id}" if target.classical else "a proof that should use no axiom"
        return CertifiedClaim(target.id, False, axioms, target.statement, f"{whose} assumes {forbidden[0]}")
    return CertifiedClaim(target.id, True, axioms, target.statement)
