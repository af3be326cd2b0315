"""The Coq files that are not generated: what they state, what they prove, and what they import."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from symid.proving.coq.syntax import identifier

FOLDER = Path(__file__).with_name("theories")
STATEMENTS = FOLDER / "Statements.v"


def imports(text: str) -> list[str]:
    """The project's modules that a file requires."""
    lines = re.findall(r"(?m)^From Symid Require(?: Import| Export)?((?:\s+\w+)+)\.", text)
    return [module for line in lines for module in line.split()]


@dataclass(frozen=True)
class CoqStatement:
    """One claim in Statements.v."""

    name: str
    line: int
    text: str  # Its whole Definition.

    @property
    def negated(self) -> bool:
        return self.name.endswith("_is_false")


class Sources:
    """The files of ``folder``, by module."""

    def __init__(self, folder: Path = FOLDER) -> None:
        self.texts = {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.v"))}
        stated = self.texts.get("Statements", "")
        self.statements = {
            found[1].removesuffix("_is_false"): CoqStatement(
                found[1], stated.count("\n", 0, found.start()) + 1, found[0]
            )
            for found in re.finditer(r"(?ms)^Definition (\w+) : Prop :=.*?\.$", stated)
        }
        self.proved_in = {
            name: module
            for module, text in self.texts.items()
            for name in re.findall(r"(?m)^Theorem (\w+)_holds\b", text)
        }

    def statement(self, id: str) -> CoqStatement | None:
        return self.statements.get(identifier(id))

    def below(self, modules: Iterable[str]) -> dict[str, str]:
        """The texts of ``modules`` and of all that they import, but for generated files."""
        found = [module for module in dict.fromkeys(modules) if module in self.texts]
        for module in found:
            found += [m for m in imports(self.texts[module]) if m in self.texts and m not in found]
        return {module: self.texts[module] for module in sorted(found)}
