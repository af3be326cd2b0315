from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy

from symid import Code, InputError, LimitError, Network, check, read_words
from symid.reading.numerals import parse_integer
from symid.reading.wordsfile import parse_list

WORDS = [(0, 0), (2, -1), (18, 0)]


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "words.csv").write_bytes(text.encode(encoding) if isinstance(text, str) else text)
        return read_words(tmp_path / "words.csv")

    return read


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3", 3),
        (" +3 ", 3),
        ("−3", -3),
        ("3.0", 3),
        ("3.", 3),
        ("-0", 0),
        ("１２", 12),
        ("1_000", 1000),
        ("1e30", 10**30),
        ("1.800000000000000000e+01", 18),
        ("10e-1", 1),
    ],
)
def test_numerals(text, value):
    assert parse_integer(text) == value


@pytest.mark.parametrize(
    "text", ["", "2.5", "1.000", "1,000", "1/2", "2²", "0x10", "nan", "--3", "1e-1", "1+1", "1.23457E+19"]
)
def test_what_is_not_plainly_a_whole_number_is_refused(text):
    with pytest.raises(InputError):
        parse_integer(text)


@pytest.mark.parametrize("text", ["9" * 2101, "9" * 10_000, "1e999999999"], ids=len)
def test_numerals_have_a_limit(text):
    with pytest.raises(LimitError, match="2,100"):
        parse_integer(text)


@pytest.mark.parametrize(
    "text",
    [
        "0,0 2,-1 18,0",
        "0, 0  2, -1  18, 0",
        "0,0, 2,-1, 18,0",
        "0,0;2,-1;18,0",
        "0 0; 2 -1; 18 0",
        "0 0, 2 -1, 18 0",
        "(0, 0), (2, −1), (18, 0)",
        "(0;0)(2; – 1)(18;0)",
        "⟨(0,0), (2, − 1), (18,0)⟩",
        "[[0, 0], [2, -1], [18, 0]]",
        "{(0, 0), (2.0, -1.0), (18, 0),}",
        "[0 0; 2 -1; 18 0]",
        "[[ 0.  0.]\n [ 2. -1.]\n [18.  0.]]",
        "[\n [\n  0,\n  0\n ],\n [\n  2,\n  -1\n ],\n [\n  18,\n  0\n ]\n]",
        "array([[0, 0], [2, -1], [18, 0]])",
        "[(np.int64(0), np.int64(0)), (2, -1), vector([18, 0])]",
        "“0,0 2,-1 18,0”",
        "0,0\u00a02,-1\n18\t0",
    ],
)
def test_ways_to_type_vectors(text, read):
    assert parse_list(text, 2) == read(text) == WORDS


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n0,0\n2,-1\n18,0",
        "sep=;\r\nX;Y;\r\n0;0;\r\n;;\r\n2;-1;\r\n18;0;\r\n",
        "x;y\n0,0;0,0\n2,0;-1,0\n18,0;0,0",
        "y\tx\n0\t0\n-1\t2\n0\t18",
        "y x\n0 0\n-1 2\n0 18",
        ",x,y\n0,0,0\n1,2,-1\n2,18,0",
        '"name","x","y"\n"a, b","0","0"\n"c","2","-1"\n"node #3","18","0"',
        "name,x,y\nnode #1,0,0\n# a remark\nb,2,-1 # another\nc,18,0",
        "# y x\n0 0\n-1 2\n0 18",
        "# x and y\n0\t0\t# the origin\n2\t- 1\n18\t0",
        "Y coordinate;X coordinate\n0;0\n-1;2\n0;18",
        "node,pos_y,pos_x\n7,0,0\n8,-1,2\n9,0,18",
        "y (row),x (column)\n0,0\n-1,2\n0,18",
        'x,y,note\n0,0,"two\nlines"\n2,-1,"5 inch\n18,0,"b"',
        "```csv\nx,y\n0,0\n2,-1\n18,0\n```",
        "| x | y |\n|---|---|\n| 0 | 0 |\n| 2 | -1 |\n| 18 | 0 |",
        "(x, y)\n(0, 0)\n(2, -1)\n(18, 0)",
        '"0,0"\n"2,-1"\n"18,0"',
        "# periods 20,0 -6,1\n0 0 # the origin\n\n2 -1\r18 0\x1a",
        "words = [\n (0, 0),\n (2, -1), (18, 0)]",
    ],
)
def test_ways_to_save_words(text, read):
    assert read(text) == WORDS


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp1250"]
)
def test_encodings_and_a_title(read, encoding):
    with pytest.warns(UserWarning, match="line 1: took 'Code de densité 7/20"):
        assert read("Code de densité 7/20,\r\n\r\nx,y\r\n0,0\r\n2,–1\r\n18,\u00a00\r\n", encoding) == WORDS


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("O,0\n2,0", 1),
        ("O 0\n2 0", 1),
        ("abc,1\n2,0", 1),
        ("nan,nan\n2,0", 1),
        ("#N/A,0\n2,0", 1),
        ("0,0\n#REF!,#REF!", 2),
        ("periods: (20,0) (-6,1)\n0,0", 1),
        ("0,0\n2\n8,0", 2),
        ("0,0\n2,\n8,0", 2),
        ("0,0\n2,,0", 2),
        ("0,0\n2,0,1", 2),
        ("0,0\n2,0,1,1", 2),
        ("0,0\n\n2.5,0", 3),
        ("0,0\nTotal\n", 2),
        ("2,0;8,0", 1),
        ('"1,234","5,678"', 1),
        ("0,0\n1,000", 2),
        ("0;0\n1.000;2", 2),
        ("x;y\n0;0\n2,5;1,5", 3),
        ("x;y\n0;0\n1,234;5", 3),
        ("id,x,y\n1,0,0\n2,,5", 3),
        ("x,y\n0,0\n2,0,7", 3),
        ("name,x,y\na,1,0\nb,2,1\nTotal,3,1", 4),
        ('x,y,note\n0,0,"two\nlines"\n2.5,0,', 4),
        ("0,0\n2,(1)", 2),
        ("id,x,y\n1,0,0\n#2,2,0", 3),
        ("[(0,0),\n(2,0),\n(8,", 3),
        ("[(0,0),\n(2,0)", 1),
        ("(0,0)\n(2,0]", 2),
        ("(0,0)\n(2,0,1)", 2),
        ("0,0\n__import__('os'),1", 2),
    ],
)
def test_a_doubtful_row_is_named_and_never_dropped(read, text, line):
    with pytest.raises(InputError, match=f"line {line}:"):
        read(text)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "no words"),
        (b"x,y\n", "no words"),
        (b"PK\x03\x04", "not a text file"),
        (b"\xff\xfe0", "damaged"),
    ],
)
def test_files_without_words(read, data, message):
    with pytest.raises(InputError, match=message):
        read(data)


@pytest.mark.parametrize(
    "matrix", [np.array, sympy.Matrix, sympy.ImmutableMatrix, lambda m: np.array(m, dtype=float)]
)
def test_the_columns_of_a_matrix_are_the_periods(matrix):
    assert Network(matrix([[12, 5], [1, 5]])).periods == ((12, 1), (5, 5))
    assert Code([matrix([12, 1]), matrix([[5], [5]])]).periods == ((12, 1), (5, 5))
    for words in (matrix(WORDS), matrix(WORDS).T):
        assert list(Code([(20, 0), (-6, 1)], words).words) == WORDS
    with pytest.raises(InputError, match="rows or as columns"):
        Code([(20, 0), (-6, 1)], matrix([[0, 0], [2, 0]]))


@pytest.mark.parametrize(
    "kind", [np.int8, np.uint64, np.float32, sympy.Integer, sympy.Float, Fraction, Decimal, float]
)
def test_whole_numbers_of_any_type_become_python_integers(kind):
    verdict = check(Code.family(kind(100), kind(100)), kind(120))
    assert verdict.to_json() == check(Code.family(100, 100), 120).to_json()


@pytest.mark.parametrize(
    "value",
    [
        2.5,
        1e20,
        np.float32(2**24),
        True,
        np.True_,
        "3",
        None,
        float("nan"),
        sympy.Rational(5, 2),
        sympy.Symbol("t"),
        sympy.Float(1e30),
        1j,
    ],
)
def test_other_values_are_refused(value):
    with pytest.raises(InputError, match="whole number"):
        Code.family(value, 1)


def test_numpy_integers_do_not_overflow():
    assert Network(np.array([[2**62, 1], [-1, 2**62]])).order == 2**124 + 1
