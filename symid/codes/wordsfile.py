"""A file of words: a list of vectors, or a table with the columns x and y."""

import csv
import os
import re
import warnings

from symid.codes.lattice import Point
from symid.codes.numerals import parse_integer, plain, quoted
from symid.codes.textfile import read_text
from symid.codes.vectors import LineError, parse_vectors
from symid.errors import InputError

_ASSIGNMENT = re.compile(r"\s*(?:words|codewords|code|[A-Z]) *= *(?=[\[{]|np\.array\()")
_PAIR = re.compile(r"(?<![\w.:/-])[+-]?\d+(?:\.0+)?(?: *[,;\t] *| +)[+-]?\d+(?:\.0+)?(?![\w:/-]|\.\d)")
_NUMBER = re.compile(r"[+-]?\d[\d.,]*")
_MISSING = {"nan", "inf", "none", "null"}


def _cells(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return line.split()
    try:
        return [
            cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
        ]
    except csv.Error as error:
        raise InputError(f"not a row of a table: {error}") from None


def _header(line: str) -> tuple[str, list[str]] | None:
    """The delimiter and the column names, if the line names one column x and one column y."""
    if not re.search("[xX]", line) or len(line) > 10_000:
        return None
    for delimiter in ",;\t| ":
        names = [cell.lower().strip("\"'") for cell in _cells(line.strip("\n()[]"), delimiter)]
        if names.count("x") == names.count("y") == 1 and (delimiter != " " or len(names) <= 3):
            return delimiter, names
    return None


def _is_heading(line: str) -> bool:
    """Whether the line is plainly prose, and not a word that was mistyped."""
    words = set(re.findall(r"[^\W\d_]+", line.lower()))
    if not words or words <= _MISSING or _PAIR.search(line):
        return False
    if not re.search(r"\d", line):
        return True
    cells = (cell.strip(" \"'()[]{}") for cell in re.split(r"[,;\t|]", line))
    if any(map(_NUMBER.fullmatch, cells)):
        return False
    return max(map(len, words - _MISSING - {"array"}), default=0) >= 3 or not re.search(r"\b\d", line)


def _table(lines: list[str], start: int, delimiter: str, names: list[str]) -> list[Point]:
    columns = names.index("x"), names.index("y")
    words = []
    for number, line in enumerate(lines[start:], start):
        try:
            cells = _cells(line, delimiter)
            if not any(cells) or (delimiter == "|" and re.fullmatch(r"[|:\- ]+", line)):
                continue
            if any(cells[len(names) :]) or len(cells) <= max(columns) or not all(cells[i] for i in columns):
                raise InputError(f"{quoted(line)} does not fill the header's columns x and y and no others")
            x, y = (parse_integer(cells[i]) for i in columns)
        except InputError as error:
            raise LineError(number, error) from None
        words.append((x, y))
    return words


def _parse(text: str) -> tuple[list[Point], list[int]]:
    """The words, and the numbers (from 0) of the lines that were taken for a title."""
    # A comment starts a line or follows a space. A spreadsheet's error value, such as #N/A, is not one.
    text = re.sub(r"(?m)(?:^|(?<= ))#(?![A-Z/0]{3,}[!?]|N/A|#{2,}[,;\t]|[,;\t]).*", "", plain(text))
    lines = text.split("\n")
    titles: list[int] = []
    for number, line in enumerate(lines):
        if not line.strip(' \t,;|"') or re.fullmatch(r"\"?sep=.\"?", line):
            lines[number] = ""
        elif header := _header(line):
            try:
                return _table(lines, number + 1, *header), titles
            except LineError:
                # Under "x,y" or "(x, y)" the rows may still be written in any other way.
                if header[1] != ["x", "y"]:
                    raise
                lines[number] = ""
                return parse_vectors("\n".join(lines), cells=True), titles
        elif assignment := _ASSIGNMENT.match(line):
            lines[number] = line[assignment.end() :]
            break
        elif _is_heading(line):
            titles.append(number)
            lines[number] = ""
        else:
            break
    return parse_vectors("\n".join(lines), cells=True), titles


def read_with_notes(path: str | os.PathLike[str]) -> tuple[list[Point], list[str]]:
    """The words in the file, and a note on each line that was passed over as a title."""
    text = read_text(path)
    lines = text.split("\n")
    try:
        words, titles = _parse(text)
    except LineError as error:
        advice = ". If the line is not a word, put # before it" * bool(
            re.search(r"[^\W\d]{3}", lines[error.line])
        )
        raise type(error.cause)(f"{path}, line {error.line + 1}: {error}{advice}") from None
    if not words:
        raise InputError(f"{path} holds no words; write one vector x,y a line")
    return words, [f"{path}, line {n + 1}: took {quoted(lines[n])} for a title, not a word" for n in titles]


def read_words(path: str | os.PathLike[str]) -> list[Point]:
    """The vectors in a text or CSV file, as ``--words-file`` reads them.

    A title above them is passed over with a warning. Any other line that is not plainly a vector
    raises :class:`InputError` with its number.
    """
    words, notes = read_with_notes(path)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return words
