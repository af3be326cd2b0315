"""The meaning of each row: a vertex, with a reading of yes, no or unknown."""

import re
from contextlib import suppress
from itertools import chain, compress, pairwise, repeat
from typing import Any

from symid import limits, wording
from symid.errors import InputError
from symid.reading import roles
from symid.reading.cells import CellTable, LineError, Request
from symid.reading.numerals import decimal_mark, has_two_readings, may_be_rounded, parse_integer, quoted
from symid.reading.textfile import too_many

_NO, _UNKNOWN, _YES = range(3)  # In this order, the least of several readings is what they say together.
_NUMBER = r'"?[+-]?\d[\d.eE+]*+"?'


def integers(table: CellTable, own: list[int], size: int) -> list[list[int]]:
    """Each coordinate of the vertices. A cell such as ``1.200`` waits until others show the decimal mark."""
    columns = [table.columns[i] for i in own]
    if len(own) < size:
        pairs = list(map(roles.halves, cells := columns[0]))
        if () in pairs:
            cell = cells[pairs.index(())]
            raise LineError(table.line_of(cell, cells), f"{quoted(cell)} is not a vector, such as (1, 9)")
        columns = [[pair[i] for pair in pairs] for i in (0, 1)]
    if all(max(map(len, column), default=0) <= limits.DIGITS for column in columns):
        with suppress(ValueError):
            return [list(map(int, column)) for column in columns]
        with suppress(ValueError):
            return [list(map(int, map(str.removesuffix, column, repeat(".0")))) for column in columns]
    values, marks = dict[str, int](), set[str]()
    for cell in sorted(dict.fromkeys(chain(*columns)), key=has_two_readings):
        try:
            values[cell] = parse_integer(cell, mark="".join(marks) if len(marks - {""}) == 1 else "")
        except InputError as error:
            raise LineError(min(table.line_of(cell, c) for c in columns if cell in c), error) from None
        marks.add("" if has_two_readings(cell) else decimal_mark(cell.strip()))
    if rounded := next(filter(may_be_rounded, values), None):
        line = min(table.line_of(rounded, c) for c in columns if rounded in c)
        table.notes.append((line, f"read {quoted(rounded)} as exact, but it may have been rounded"))
    return [list(map(values.__getitem__, column)) for column in columns]


def _readings(table: CellTable, column: int, asked: str | None, request: Request) -> bytes:
    """What one column says of each row. A blank is a no among ticks, and unknown where a no is written."""
    cells, name, wanted = table.columns[column], table.names[column], asked and roles.spelled(asked)
    spelled = {cell: roles.spelled(cell) for cell in dict.fromkeys(cells)}
    known = {value for value in spelled.values() if value not in roles.BLANK and not roles.is_unknown(value)}
    if asked is not None and wanted not in spelled.values() and cells:
        said = f"no row has {quoted(asked)} in the column {quoted(name)}, which holds {roles.some(cells)}"
        noes = roles.NO | roles.QUIET  # It is likely a slip, unless every row plainly says the opposite.
        if not (known <= noes and wanted not in noes) and not (known <= roles.YES and wanted in roles.NO):
            raise LineError(table.top, said)
        table.notes.append((table.top, said))
    yeses, says = roles.YES if wanted is None else {wanted}, {}
    for cell, value in spelled.items():
        is_lacking = not known <= yeses if value in roles.BLANK else value not in known
        is_literal = wanted is not None and (request.what != "alarms" or cell.strip() == "none")
        says[cell] = _YES if value in yeses else _UNKNOWN if is_lacking and not is_literal else _NO
        is_stray = wanted is None and value in known and value not in roles.YES and value not in roles.NO
        if is_stray or (says[cell] == _UNKNOWN and not request.unknowns):
            advice = f"correct it, or choose rows with {request.option}{name + '=VALUE'!r}"
            if not is_stray and request.what == "alarms":
                advice = "give read_alarms a list as dead=, to get the monitors with no reading"
            said = f"{quoted(cell.strip())} in the column {quoted(name)} is neither yes nor no"
            raise LineError(table.line_of(cell, cells), f"{said}; {advice}")
    if wanted is None and request.where is None:
        count = sum(cells.count(cell) for cell in says if says[cell] == _YES)
        table.notes.append((table.top, f"the column {quoted(name)} selects {count:,} of {len(cells):,} rows"))
    return bytes(map(says.__getitem__, cells))


def _counts(numbers: list[int]) -> bool:
    return numbers[0] in (0, 1) and numbers == list(range(numbers[0], numbers[0] + len(numbers)))


def _rises(rows: list[tuple[int, ...]]) -> bool:
    return any(all(a[::way] < b[::way] for a, b in pairwise(rows)) for way in (1, -1))


def _question_first_row(table: CellTable, columns: list[list[int]], sizes: list[tuple[int, ...]]) -> str:
    """A first row that looks like something else gets a note, and is refused if it also stands out."""
    head, rows = table.head, list(zip(*(column[:999] for column in columns), strict=True))
    first, count, excess = rows[0], len(columns[0]) - 1, [c[0] - max(c[1:]) for c in columns]
    shown, header = quoted(head[0]), f"put the header {'x,y' if len(first) == 2 else 'node'} above it"
    spellings = [re.sub(r"[\d\s+-]", "", line.rstrip(" \t,;")) for line in head]
    is_unlike, above = len(head) > 2 and len(set(spellings[1:])) == 1 != len(set(spellings)), 1
    if len(first) == 2 and count > 3 and {*chain(*rows)} == {0, 1} == {*chain(*columns)}:
        raise LineError(table.top, f"{shown} may start a drawn grid; use --picture, or {header}")
    if re.findall(r'[^\s,;|"]+', head[0]) == roles.NUMBERED[: len(first)]:
        doubt = "the header that pandas writes"
    elif count in first and count > 1 and (max(excess) > 0 or first in ((count,), (count, 2))):
        doubt = "a count of the rows"
    elif min(first) > 0 and min(excess) >= 0:
        doubt, above = "a line of sizes", int(first in sizes)
    elif first[1:] == (0,) and count > 1 and excess[0] > 0 and rows[1][1] > max(columns[1][2:]):
        doubt, above = "the first of two periods", 2 * (first in sizes)
    elif is_unlike:
        doubt, above = "a header, since it is written unlike the rows below", 0
    else:
        steps = {b[-1] - a[-1] for a, b in pairwise(rows)}
        is_index = count > 2 and _counts(columns[0]) and len(steps) > 1 and min(steps) > 0
        return f"read the first column as x, but it may be an index. If it is x, {header}" * is_index
    doubt = f"may be {doubt}. If so, delete it; if not, {header}"
    is_out_of_order = len(rows) > above + 3 and _rises(rows[above:]) and not _rises(rows)
    if above and first not in rows[1:] and (is_unlike or is_out_of_order):
        raise LineError(table.top, f"{shown} stands out from the rows below, and {doubt}")
    return f"read {shown} as a vertex, but it {doubt}"


def _question_layout(table: CellTable, columns: list[list[int]], sizes: list[tuple[int, ...]]) -> str:
    """A note on a list with no header whose numbers could be grouped in another way, or else a refusal."""
    head, shown, xs = table.head, quoted(table.head[0]), columns[0]
    rows = re.split(r"\n|(?<=[])]),? *(?=[([])", "\n".join(head))[:4]  # lines, or brackets side by side
    width, *below = (len(re.findall(_NUMBER, row)) for row in rows)
    if width == len(columns) and not re.search(r"[\[({<⟨]", head[0]):
        return _question_first_row(table, columns, sizes)
    if len(columns) == 2:
        has_decimals = re.fullmatch(r'"?-?\d++,\d++(?:"? *[;\t] *"?|","?)-?\d++,\d++"?', head[0].strip())
        return f"read {shown} as two vectors, not as one with decimal commas" * bool(has_decimals)
    if set(below) == {width} and width > 1:  # a wrapped list, or a table
        advice = "if this is a table, add a header that names the column node"
        if len(set(xs)) < len(xs) or (len(xs) % width == 0 and _counts(xs[::width])):
            raise LineError(table.top, f"{shown} may be several vertices, or one row; {advice}")
        return f"read every cell as a vertex; {advice}" * (not re.search(r"[([{]", head[0]))
    is_grouped = bool(re.fullmatch(r" *[1-9]\d{0,2}(?:,\d{3}){1,9} *", head[0]))
    if is_grouped and sizes and int(head[0].replace(",", "")) < sizes[0][0]:
        raise LineError(table.top, f"{shown} may be one node or several; delete the commas, or add brackets")
    return f"read {shown} as {len(xs)} vertices, not as one with a thousands separator" * is_grouped


def _question(table: CellTable, columns: list[list[int]], request: Request) -> None:
    """Question what reads as a vertex but may be a header, the periods, a total or a mark for the end."""
    sizes, text, last = list[tuple[int, ...]](), table.text.rstrip(), [column[-1] for column in columns]
    if request.periods:
        (a, b), (c, d) = request.periods
        sizes += [(abs(a * d - b * c),)] if request.size == 1 else [(a, b), (c, d), *[(a, d)] * (b == c == 0)]
    notes = [(table.top, _question_layout(table, columns, sizes))] if table.head else []
    if request.size == 2 and "]" in text and (second := re.search(r"\][\s,]*+\[\s*+[\[(]", text)):
        if len(re.findall(_NUMBER, text[: min(second.start(), 9999)])) == 4:
            raise LineError(table.top, "the first list may be the periods; delete it, or join it to the next")
        notes.append((table.top, "read several lists of vectors as one; if one holds the periods, delete it"))
    is_total = last == [sum(c) - c[-1] for c in columns] and any(len(c) - c.count(0) > 3 for c in columns)
    is_mark = set(last) == {-1} and table.rows > 2 and all(min(c[:-1]) >= 0 for c in columns)
    ends = zip(*(column[:2] + column[-2:] for column in columns), strict=True)
    if request.size == 2 and (stray := next((end for end in ends if end in sizes), None)):
        said = f"read {wording.point(stray, 20)} as a vertex, but it may be a period or the sizes"
        notes.append((table.top, said))
    elif (is_total or is_mark) and not text.endswith((")", "]", "}")):
        doubt = "the total of the others" if is_total else "a mark for the end"
        line = table.lines[-1] if table.lines else table.top + text.count("\n")
        notes.append((line, f"read the last row as a vertex, but it may be {doubt}. If so, delete it"))
    table.notes += [note for note in notes if note[1]]


def interpret(table: CellTable, request: Request) -> tuple[list[Any], list[Any]]:
    """The vertices whose reading is yes, and those whose reading is unknown. Notes go into the table."""
    own, selectors = roles.assign(table, request)
    columns = integers(table, own, request.size)
    rows: list[Any] = columns[0] if request.size == 1 else list(zip(*columns, strict=True))
    found, unknown = rows, list[Any]()
    if selectors:
        each = [_readings(table, column, wanted, request) for column, wanted in selectors.items()]
        readings = bytes(map(min, *each)) if len(each) > 1 else each[0]
        no, unknown, found = (list(compress(rows, map(kind.__eq__, readings))) for kind in range(3))
        chosen = set(found)
        if list(selectors.values()) == [None] and (both := chosen.intersection(no + unknown)):
            said = f"{wording.label(min(both), 20)} has a yes in one row, and not in another; delete one row"
            raise LineError(table.lines[rows.index(min(both))] if table.lines else table.top, said)
        if unknown := [vertex for vertex in dict.fromkeys(unknown) if vertex not in chosen]:
            table.notes.append((table.top, f"there is no reading for {wording.labels(unknown)}"))
    elif len(rows) > 1 and not table.sides:
        _question(table, columns, request)
    if max(len(found), len(unknown)) > limits.LISTED:
        raise too_many()
    return found, unknown
