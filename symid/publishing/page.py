"""What a shared block needs from the page that it is on."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

from symid.proving.language.notions import Notion
from symid.publishing.run import Run


@dataclass
class Page(ABC):
    """The run to describe, and how to lay things out. Each method returns Markdown."""

    run: Run

    @abstractmethod
    def picture(self, name: str, *numbers: str) -> str:
        """A picture of the catalogue."""

    @abstractmethod
    def heading(self, level: int, title: str, id: str) -> str:
        """A heading in plain words, which a citation of ``id`` leads to."""

    @abstractmethod
    def box(self, kind: str, *parts: str) -> str:
        """Paragraphs that belong together."""

    @abstractmethod
    def fields(self, *pairs: tuple[str, str]) -> str:
        """Labelled values. Those with no value are left out."""

    @abstractmethod
    def badge(self, status: str) -> str:
        """The name of a status."""

    @abstractmethod
    def coq_mark(self) -> str:
        """The sign that Coq checked a claim in the run."""

    @abstractmethod
    def found(self, id: str) -> str:
        """After a claim's words in another place: its name and its status."""

    @abstractmethod
    def definition(self, notion: Notion) -> str:
        """A notion in words and as a formula."""

    @abstractmethod
    def file(self, path: Path) -> str:
        """The name of one of the package's files."""

    def status(self, id: str) -> str:
        """What the run found for a claim."""
        mark = f" {self.coq_mark()}" if id in self.run.certified else ""
        return self.badge(self.run.report[id].status) + mark
