"""Every lemma that the package states, helpers included."""

from importlib import import_module
from pkgutil import walk_packages

from symid.proving import beyond, paper, theory
from symid.proving.language.proofs import Lemma


def all_lemmas() -> dict[str, Lemma]:
    """The lemmas by id. Nothing is proved here."""
    found: dict[str, Lemma] = {}
    for package in (theory, paper, beyond):
        for module in walk_packages(package.__path__, f"{package.__name__}."):
            for value in vars(import_module(module.name)).values():
                if isinstance(value, Lemma) and found.setdefault(value.id, value) is not value:
                    raise TypeError(f"two lemmas have the id {value.id}")
    return found
