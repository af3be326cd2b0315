"""The run that a report, or a build of the site, describes."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from symid.errors import NoAnswerError, ProofError
from symid.plots.picture import Picture
from symid.publishing.pictures.catalogue import catalogue
from symid.verification.certificate import Certificate, CertifiedClaim
from symid.verification.certification import certify
from symid.verification.report import Report
from symid.verification.run import checker_on, run
from symid.verification.symbolic import Checker


@dataclass
class Review:
    checker: Checker  # It holds every proof and computation; its solver has stopped.
    report: Report
    certificate: Certificate | None = None  # None if Coq was not run.
    _drawn: dict[tuple[str, ...], Picture] = field(default_factory=dict)

    @cached_property
    def certified(self) -> dict[str, CertifiedClaim]:
        """By id, what Coq accepted."""
        claims = () if self.certificate is None else self.certificate.claims
        return {claim.id: claim for claim in claims if claim.certified}

    def drawn(self, name: str, *numbers: str) -> tuple[str, Picture, str]:
        """A picture of the catalogue: the stem of its file's name, the picture, and its caption."""
        if (name, *numbers) not in self._drawn:
            self._drawn[name, *numbers] = catalogue(self.checker.grounder.holds)[name](*map(int, numbers))
        picture = self._drawn[name, *numbers]
        return "-".join([name, *numbers]), picture, " ".join(picture.get_suptitle().split())


def reviewed(coq: bool | None, progress: Callable[[str], object] | None = None) -> Review:
    """Verify every claim, and certify too if ``coq`` says so; None means if Coq is installed.

    Raises unless each claim has its expected status, and Coq accepts all that it is given.
    """
    with checker_on("z3") as checker:
        report = run(checker, progress=lambda id, _: progress and progress(f"verifying {id}"))
    for result in report.claims:
        if not result.ok:
            error = NoAnswerError if result.status == "unknown" else ProofError
            raise error(f"{result.id} is {result.status}: {result.error}")
    if not (shutil.which("coqc") if coq is None else coq):
        return Review(checker, report)
    certificate = certify(progress=progress)
    for claim in certificate.claims:
        if not claim.certified:
            raise ProofError(f"{claim.id} is not certified: {claim.error}")
    return Review(checker, report, certificate)
