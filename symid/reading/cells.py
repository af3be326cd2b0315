"""What the three steps of reading hand to each other: the request, a table of cells, errors and notes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from symid.errors import InputError, LimitError
from symid.reading.values import Point

Note = tuple[int, str]  # a line, counted from 0, and what the user must be told about it


@dataclass(frozen=True)
class Request:
    """What to look for in a file. ``read_words`` explains ``picture`` and ``where``."""

    size: int = 2  # how many numbers make a vertex
    what: str = "words"  # or "alarms", "dead", "exclude" or "include", of which there may be none
    picture: bool = False
    where: str | None = None
    option: str = "where="  # what messages call ``where``
    periods: Sequence[Point] = ()  # A row that holds one of these may be no vertex.
    unknowns: bool = False  # whether the caller takes unknown readings, which are otherwise refused


@dataclass
class CellTable:
    """The text of every cell of a file, by columns. Those of a plain list have no names."""

    columns: list[list[str]]
    names: list[str] = field(default_factory=list)
    top: int = 0  # the line of the header, or else of the first row
    lines: Sequence[int] = ()  # the line of each row, if the format has rows
    text: str = ""  # Otherwise a cell is looked up in this text, which starts on ``top``.
    notes: list[Note] = field(default_factory=list)
    head: list[str] = field(default_factory=list)  # the first lines, if they may be no vertices
    sides: tuple[Point, Point] | None = None  # of a drawn grid

    @property
    def rows(self) -> int:
        return len(self.columns[0])

    def line_of(self, cell: str, column: list[str]) -> int:
        """The first line on which this cell of this column stands."""
        if self.lines:
            return self.lines[column.index(cell)]
        found = re.search(rf"(?<![\w.+-]){re.escape(cell[:50])}(?![\w.+])", self.text)
        return self.top + (self.text.count("\n", 0, found.start()) if found else 0)


class LineError(InputError):
    """An error that knows its line, counted from 0."""

    def __init__(self, line: int, cause: InputError | str) -> None:
        super().__init__(str(cause))
        self.line, self.past_limit = line, isinstance(cause, LimitError)
