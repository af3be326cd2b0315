"""Any text gives words or an InputError, and text past a limit is refused early."""

import random
import re
from types import SimpleNamespace

import numpy as np
import pytest

from symid import InputError, LimitError, limits, read_words
from symid.reading import delimited, lists
from symid.reading.numerals import parse_integer
from symid.reading.wordsfile import parse_vertices

PIECES = [
    *["0", "1", "7", "-2", "007", "2.0", "1.000", "2,0", "1e3", "10^3", "NaN", "..."],
    *["x", "y", "node", "in_code", "Total", "np.int64(", "array(", *"#.\"'=−é٣"],
    *"()[]{}<>,,,;;|\t  \n\n\n\n",
]
STARTS = ["", "", "x,y\n", "y;x;keep\n", ",0,1\n", "# y x\n", "node\n", "x y\n"]
GOOD = ["3,4\n", "3;4;1\n", "(3, 4), ", "[3 4]\n", "3 4\n", "5,3,4\n", ".#.\n", "9\n"]


def texts(count):
    rng = random.Random(1)
    for _ in range(count):
        parts = [rng.choice(GOOD)] * rng.randrange(5) + rng.choices(PIECES, k=rng.choice([0, 1, 1, 2, 3, 9]))
        rng.shuffle(parts)
        yield rng.choice(STARTS) + "".join(parts)


def outcome(text, **options):
    try:
        return parse_vertices(text, "f", **options).found
    except InputError:
        return None


@pytest.mark.parametrize("options", [{}, {"size": 1}, {"picture": True}, {"where": "keep"}], ids=str)
def test_any_text_gives_words_or_an_input_error(options):
    read = [numbers for text in texts(2500) if (numbers := outcome(text, **options)) is not None]
    assert len(read) > 5
    assert all(
        numbers and {type(n) for n in np.ravel(np.array(numbers, object))} == {int} for numbers in read
    )


def test_taking_rows_in_runs_changes_nothing(monkeypatch):
    quick = {text: outcome(text) for text in texts(2500)}
    never = re.compile("(?!)")
    monkeypatch.setattr(delimited, "_run_pattern", lambda *_: never)
    monkeypatch.setattr(lists, "_RUN_OF_LINES", never)
    monkeypatch.setattr(lists, "_RUN_OR_BRACKET", re.compile(r"[()\[\]{}<>]"))
    assert {text: outcome(text) for text in quick} == quick


@pytest.mark.parametrize(
    ("text", "value"),
    [("10^20", 10**20), ("10**20", 10**20), ("2 ^ 3", 8), ("-2^2", -4), ("1^99999999999", 1), ("0^5", 0)],
)
def test_powers(text, value):
    assert parse_integer(text) == value


@pytest.mark.parametrize("text", ["2^3^2", "2^-1", "0^0", "2^", "(2)^3", "2*3", "2^0.5", "10^20+1"])
def test_no_other_expression_is_evaluated(text):
    with pytest.raises(InputError, match="not a whole number"):
        parse_integer(text)


@pytest.mark.parametrize("text", ["10^2100", "9**99999999999999", "2^" + "9" * 2000], ids=len)
def test_a_huge_power_is_refused_before_it_is_computed(text):
    assert parse_integer("10^2099") == 10**2099
    with pytest.raises(LimitError, match="2,100"):
        parse_integer(text)


@pytest.mark.parametrize(
    ("start", "row", "size"),
    [
        ("", "3,4\n", 2),
        ("", "3,4 ", 2),
        ("", "(3,4)", 2),
        ("x,y\n", "3,4\n", 2),
        ("", "#.", 2),
        ("", "3 ", 1),
    ],
)
def test_the_limit_on_words_is_exact(monkeypatch, start, row, size):
    monkeypatch.setattr(limits, "LISTED", 50)
    assert len(parse_vertices(start + row * 50, "f", size=size).vertices()) == 50
    for count in (51, 5000):
        with pytest.raises(LimitError, match="more than 50 entries"):
            parse_vertices(start + row * count, "f", size=size)


@pytest.mark.parametrize(
    ("start", "count", "message"),
    [
        ("[", 21, "nested more than 20"),
        ("[]", 4_000_001, "4,000,000"),
        ("7", 1_000_001, "a cell has more than"),
        ("title\n", 1001, "1,000 lines"),
    ],
)
def test_other_limits(start, count, message):
    with pytest.raises(LimitError, match=message):
        parse_vertices(start * count + "0,0", "f")


def test_an_endless_stream_is_refused(monkeypatch):
    class Endless:
        def read(self, size):
            return b"1\n" * (size // 2)

    monkeypatch.setattr("sys.stdin", SimpleNamespace(buffer=Endless()))
    with pytest.raises(LimitError, match="5,000,000 lines"):
        read_words("-")
