"""The run behind a report or the site."""

import pytest

from symid import ProofError
from symid.proving.coq import compiler
from symid.publishing.review import reviewed
from symid.verification import coq_checking
from symid.verification.certificate import Certificate, CertifiedClaim

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("review")]


def test_coq_runs_when_it_is_there_and_its_failure_is_never_passed_over(review, monkeypatch):
    rejected = Certificate((CertifiedClaim("theorem-4.3", False, error="Coq rejects it"),), "8.16.1")
    monkeypatch.setattr(coq_checking, "run", lambda *_, **__: review.report)
    monkeypatch.setattr(coq_checking, "check", lambda *_: rejected)
    monkeypatch.setattr(compiler, "is_installed", lambda: False)
    assert reviewed(None).certificate is None
    monkeypatch.setattr(compiler, "is_installed", lambda: True)
    assert reviewed(False).certificate is None
    with pytest.raises(ProofError, match="Coq rejects it"):
        reviewed(None)
