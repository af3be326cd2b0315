"""The role of each column: it gives the vertex, selects rows, is an index, or only describes its row."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from symid.reading.cells import CellTable, LineError, Request
from symid.reading.lists import unwrapped
from symid.reading.numerals import is_missing, quoted

Selectors = dict[int, str | None]  # for each column that selects rows, the value that it asks for, or any yes

# What cells say, as ``spelled`` writes them.
YES = {"1", "true", "t", "yes", "y", "x", "✓", "on", "wahr", "ja", "vrai", "oui", "verdadero", "sí"}
NO = {"0", "false", "f", "no", "n", "off", "falsch", "nein", "faux", "non", "falso"}
BLANK = {"", "-"}
QUIET = {"ok", "up", "good", "normal", "healthy", "quiet", "clear", "cleared", "resolved", "inactive"}
_LOUD = {"alarm", "alert", "firing", "fired", "triggered", "critical", "fault", "faulty", "failed", "down"}
_SILENT = {"?", "unknown", "no data", "no reading", "timeout", "unreachable", "offline", "dead"}
_TOTAL = re.compile(r"(?:(?:grand |sub-?)?totals?|average|mean|count|sum|summe|suma|somme|gesamt):?")
_VECTOR = re.compile(r"[\s(\[{]*+([+-]?\d[\w.+]*+)(?: *+[,;] *+| ++)([+-]?\d[\w.+]*+)[\s)\]}]*+")

# What the names of columns say.
NUMBERED = ["0", "1"]  # as pandas calls columns that have no names
_AXIS = r"(?:(?:coord\w*?|pos\w*?|node|vertex|word)[ _.-]*)?([xy])(?:[ _.-]*(?:[ck]oord|pos)\w*| *\(.*\))?"
_LABELS = "nodes?|vertex|vertices", "labels?", "monitors?|(?:code)?words?", "alarms?", "id"  # likeliest first
_FLAGS = {  # For each list, the names of columns whose yes puts a row into it.
    "words": "code|(?:code)?word|monitor|member|chosen|keep|included?",
    "alarms": "alarm(?:ed)?|fired|firing|triggered",
    "dead": "dead|offline|unreachable",
    "exclude": "excluded?|forbidden",
    "include": "included?|required|monitor",
}
_FLAG_OR_NAME = re.compile(r"(?i)code|(?:code)?word|monitor|member|alarm")
_ALIVE = re.compile(r"(?i)(?:is[ _]?)?(?:dead|alive|online|offline|(?:un)?reachable|responding)")
_STATE = re.compile(
    r"(?i)(?:.*[ _.])?(?:status|state|health|result|reading|value|level|severity|score|signal|errors?|faulty?"
    r"|alarm(?:ed|s)?|alerts?|fired|firing|triggered|down|dead|offline|(?P<good>ok|healthy|up|alive|online))"
)
_DESCRIPTION = re.compile(
    r"(?i)(?:.*[ _.])?(?:\w*name|id|no|nr|index|idx|host|ip|address|rack|row|col|column|room|site|zone|region"
    r"|location|owner|time(?:stamp)?|ts|date|at|notes?|comments?|remarks?|description|message|weight|cost"
    r"|node|vertex|monitor|[xyz])|#|unnamed: \d+|"
)


def spelled(cell: str) -> str:
    """A cell in lower case, with the floats of ``numpy.savetxt`` as integers."""
    cell = cell.strip().lower()
    return cell[0] if cell[1:2] in ".,e" and re.fullmatch(r"[01](?:[.,]0*)?(?:e\+00)?", cell) else cell


def is_unknown(value: str) -> bool:
    return value in _SILENT or is_missing(value)


def are_flags(cells: Iterable[str]) -> bool:
    """Whether every cell says yes, no or unknown."""
    return all(v in YES or v in NO or v in BLANK or is_unknown(v) for v in map(spelled, cells))


def halves(cell: str) -> tuple[str, ...]:
    """The x and the y of a cell such as ``(1, 9)``, or nothing."""
    return found.groups() if (found := _VECTOR.fullmatch(cell) or _VECTOR.fullmatch(unwrapped(cell))) else ()


def some(cells: Iterable[str]) -> str:
    """The first few different cells, for a message."""
    found = list(dict.fromkeys(map(str.strip, cells)))
    return ", ".join(map(quoted, found[:8])) + ", ..." * (len(found) > 8)


def names_the_list(name: str, what: str) -> bool:
    """Whether a yes in a column of this name puts the row into the list."""
    pattern = rf"(?i)(?:(?:is|in|has)[ _]?(?:the |a )?)?(?:(?:{_FLAGS[what]})s?|selected)\??"
    return bool(re.fullmatch(pattern, name))


def tells_a_state(name: str) -> bool:
    return bool(_STATE.fullmatch(name)) or any(names_the_list(name, what) for what in _FLAGS)


def _first_named(names: Sequence[str], *patterns: str) -> list[int]:
    labels = (re.compile(f"(?i)(?:{pattern})(?:[ _]?id)?") for pattern in patterns)
    each = ([i for i, name in enumerate(names) if label.fullmatch(name)] for label in labels)
    return next((found for found in each if len(found) == 1), [])


def named_columns(names: Sequence[str], size: int) -> list[int]:
    """The columns named x and y, or the one that is named for a vertex's number."""
    names = [name.lower().strip("\"'") for name in names]
    if size == 1:
        return _first_named(names, *_LABELS)
    if not {"x", "y"} <= set(names):  # "x coordinate", "pos_y"
        names = [match[1] if (match := re.fullmatch(_AXIS, name)) else name for name in names]
    return [names.index("x"), names.index("y")] if names.count("x") == names.count("y") == 1 else []


def vertex_columns(names: list[str], size: int) -> list[int]:
    """The columns that give a vertex: named ones, one of whole vectors, or all that follow an index."""
    vectors = _first_named(names, _LABELS[0], r"pos(?:ition)?|coord\w*|point", *_LABELS[1:]) * (size == 2)
    index, rest = names[:-size], names[-size:]
    are_names = index == [""] and all(re.search(r"[^\W\d]", name) for name in rest)
    are_last = are_names or (index in ([], [""]) and rest == NUMBERED[:size])
    return named_columns(names, size) or vectors or list(range(len(index), len(names))) * are_last


def is_header(names: list[str], below: list[str], size: int, is_spaced: bool) -> bool:
    """Whether these cells name the columns of those below them, and are neither prose nor a vertex."""
    own, fits = vertex_columns(names, size), len(names) == len(below)
    if named_columns(names, size):
        # "faulty nodes" above single numbers is a title, and "node 3" or "x 1 y 2" holds a value.
        is_prose = (is_spaced and len(names) > 3 and not fits) or (size == len(below) == 1 < len(names))
        has_value = re.search(r"\b\d" if any(below) else r"\d", " ".join(names).replace("Unnamed: 0", ""))
        return not is_prose and not (has_value and (size == 1 or not any(below)))
    has_state = any(tells_a_state(name) if own else _STATE.fullmatch(name) for name in names[1:])
    if has_state and not is_spaced and (fits or not any(below)) and not re.search(r"\d", "".join(names)):
        return True
    if fits and 0 < len(own) < size <= len(names):  # One column may hold whole vectors.
        return bool(halves(below[own[0]]))
    return bool(own and fits and below[0] and not names[0])


def may_drop_rows(names: Sequence[str], request: Request) -> bool:
    """Whether a table with these columns may have more rows than its list has entries."""
    return request.where is not None or any(names_the_list(name, request.what) for name in names)


def _vertex(table: CellTable, size: int) -> list[int]:
    """The columns that give a vertex. Cells that all say yes or no are nodes only under that name."""
    names = table.names
    if not (own := vertex_columns(names, size) if names else list(range(len(table.columns)))):
        wanted = "columns x and y" if size == 2 else "column node"
        raise LineError(table.top, f"none of {some(names)} gives a vertex; name the {wanted}")
    name, cells = names[own[0]] if names else "", table.columns[own[0]]
    if len(own) == 2 and name and not named_columns(names, 2) and not name.isdigit():
        table.notes.append((table.top, f"took the column {quoted(name)} for x, and the next for y"))
    if size == 2 or not cells or re.match(f"(?i){_LABELS[0]}|id", name) or not are_flags(cells):
        return own
    if (ids := _first_named(names, "id")) and (len(cells) > 2 or not "".join(cells).isdigit()):
        return ids
    if ids or (len(cells) > 2 and not (YES | NO).isdisjoint(map(spelled, cells))):
        said = f"{quoted(' '.join(cells[:20]))} may be a no or a yes for each node, and not nodes"
        raise LineError(table.top, f"{said}; list the nodes themselves, or add a column named node")
    return own


def _asked(table: CellTable, others: list[int], where: str) -> Selectors:
    """The selectors in ``where``, whose conditions are joined by "and". The condition "all" asks nothing."""
    names, selectors = [table.names[i].lower() for i in others], Selectors()
    parts = [part.partition("=") for part in where.split(" and ")]
    are_several = all(name.strip().lower() in (*names, "all") for name, _, _ in parts)
    for name, equals, value in parts if are_several else [where.partition("=")]:
        if names.count(name := name.strip().lower()) == 1:
            selectors[others[names.index(name)]] = value.strip() if equals else None
        elif name + equals != "all":
            has = f"the header has {some(table.names)}" if table.names else "no header names the columns"
            raise LineError(table.top, f"there is no single column {quoted(name)} to select rows by; {has}")
    return selectors


def _may_select(name: str, cells: list[str], values: set[str], what: str) -> bool:
    """Whether a column that is no flag and no index may mean that some rows are not in the list."""
    has_states = any(len(value) > 1 for value in values & (NO | QUIET | _SILENT))
    has_repeats = len(values - {""}) < sum(map(bool, map(str.strip, cells)))
    if (state := _STATE.fullmatch(name)) and what != "words":
        return bool(state["good"]) or not values <= YES | _LOUD
    if what != "words" and re.split("[ _.]", name.lower())[0] in QUIET:  # such as the time "cleared_at"
        return not all(value in BLANK or is_missing(value) for value in values)
    if _DESCRIPTION.fullmatch(name) and not (has_repeats and names_the_list(name, what)):
        return len(values) > 1 and (has_states or (name.lower() in ("", "z") and are_flags(values)))
    if len(values) == 1:
        return values <= NO or (has_states and what != "words")
    has_kinds = len(values) < 9 and any(names_the_list(value, what) or value in _LOUD for value in values)
    has_zero = "0" in values and what != "words"
    is_named = state or name.lower() in ("role", "type", "kind", "class", "category", "event")
    return bool(is_named) or has_states or has_repeats or has_kinds or has_zero or are_flags(values)


def _role(table: CellTable, column: int, what: str) -> str:
    """One of "index", "flag", "blank", "name", and "doubtful" for a column that may select rows."""
    name, cells, is_first = table.names[column], table.columns[column], not any(table.names[:column])
    may_be_a_name = not tells_a_state(name) or bool(_FLAG_OR_NAME.fullmatch(name))
    are_numbers = all(map(str.isdecimal, map(str.strip, cells))) and max(map(len, cells[:999])) < 99
    rises = are_numbers and all(int(a) < int(b) for a, b in pairwise(cells[:999]))
    if rises and may_be_a_name and not _STATE.fullmatch(name) and (cells[2:] or is_first):
        return "index"
    spellings = {spelled(cell): cell for cell in dict.fromkeys(cells)}
    if total := next(filter(_TOTAL.fullmatch, values := set(spellings)), None):
        said = f"the row {quoted(spellings[total])} seems to sum up the others; delete it, or rename it"
        raise LineError(table.line_of(spellings[total], cells), said)
    if names_the_list(name, what):  # A missing or stray value does not make a flag a name.
        are_ids, is_blank = are_numbers and len(values) == len(cells), values <= BLANK and what != "alarms"
        if not may_be_a_name or (are_flags(values) and not is_blank) or (values & (YES | NO) and not are_ids):
            return "flag"
    if values == {""} and not tells_a_state(name):
        return "blank"
    return "doubtful" if _may_select(name, cells, values, what) else "name"


def assign(table: CellTable, request: Request) -> tuple[list[int], Selectors]:
    """The columns that give a vertex, and those that select rows. A note on the rest goes into the table."""
    own, names, where = _vertex(table, request.size), table.names, request.where
    others = [i for i in range(len(names)) if i not in own]
    asked = {} if where is None else _asked(table, others, where)
    roles = {i: _role(table, i, request.what) for i in others if table.rows}
    is_decided = any(tells_a_state(names[i]) or are_flags(set(table.columns[i])) for i in asked)
    if is_decided or "all" in (where or "").split(" and "):  # Otherwise it only picks a part, such as a rack.
        return own, asked
    flags = [i for i in roles if roles[i] == "flag"]
    doubtful = [i for i in roles if roles[i] == "doubtful" and i not in asked]
    if flags:  # The others only describe the rows, unless they say that a reading is worthless.
        doubtful = [i for i in doubtful if _ALIVE.fullmatch(names[i]) and len(set(table.columns[i])) > 1]
    elif asked:
        doubtful = [i for i in doubtful if request.what != "words" and _STATE.fullmatch(names[i])]
    for i in flags if len(flags) > 1 else doubtful:
        cells, start = table.columns[i], f"{where} and " if where else ""
        choice = start + (names[flags[0]] if flags else names[i] + "=VALUE" * (not are_flags(cells)))
        advice = f"Choose rows with {request.option}{choice!r}, or all with {request.option}{start + 'all'!r}"
        said = f"the column {quoted(names[i])} seems to select rows: it holds {some(cells)}"
        raise LineError(table.top, f"{said}. {advice}")
    named = [i for i in roles if any(names[: i + 1]) or i > min(own)]  # not the index of pandas or R
    if where is None and (unread := [names[i] for i in named if roles[i] not in ("flag", "blank")]):
        said = f"left the column{'s' * (len(unread) > 1)} {some(unread)} unread"
        table.notes.append((table.top, said + ", and took every row" * (not flags)))
    return own, dict.fromkeys(flags) | asked
