"""Vertices that are one number each, and files of alarms."""

import pytest

from symid import InputError
from symid.reading.wordsfile import parse_list


@pytest.mark.parametrize(
    "text",
    [
        "3 7 11",
        "3,7,11",
        "3\n7\n11\n",
        "[3, 7,\n 11]",
        "{3; 7; 11}",
        "array([ 3.,  7., 11.])",
        "[np.int64(3), 7, 11]",
    ],
)
def test_lists_of_numbers(found, text):
    assert parse_list(text, 1) == [3, 7, 11]
    assert found(text, size=1) == ([3, 7, 11], "")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("node\n3\n7\n11\n", ""),
        (",0\n0,3\n1,7\n2,11\n", ""),
        ("faulty nodes\n3\n7\n11\n", "took 'faulty nodes' for a title"),
        ("time,node\n10:01,3\n10:02,7\n10:05,11\n", "left the column 'time' unread"),
        ("node,alarm\n3,1\n4,0\n7,1\n11,1\n", "the column 'alarm' selects 3 of 4 rows"),
    ],
)
def test_tables_of_numbers(found, text, note):
    nodes, notes = found(text, size=1, what="alarms")
    assert (nodes, note in notes, bool(notes)) == ([3, 7, 11], True, bool(note))


@pytest.mark.parametrize(("first", "doubt"), [(0, "pandas"), (3, "a count"), (13, "sizes")])
def test_a_first_number_that_may_be_no_node_is_named(found, first, doubt):
    nodes, notes = found(f"{first}\n4\n7\n11\n", size=1)
    assert (nodes, doubt in notes) == ([first, 4, 7, 11], True)


@pytest.mark.parametrize(
    "text",
    [
        "0,3\n1,7\n",
        "0,0 2,0",
        "[(0, 0), (2, 0)]",
        "3\n1,200\n",
        '"1,200"',
        "3,,7",
        'node\n3\n""\n',
        "3 NaN",
        "[3, 7",
        "rack 3",
    ],
)
def test_what_is_not_plainly_a_list_of_numbers_is_refused(found, text):
    with pytest.raises(InputError):
        found(text, size=1, what="alarms")


@pytest.mark.parametrize(("text", "doubt"), [("4,3,1\n2,7,0\n", "a table"), ("1,200\n", "thousands")])
def test_a_list_that_may_mean_something_else_is_named(found, text, doubt):
    assert doubt in found(text, size=1)[1]


@pytest.mark.parametrize("size", [1, 2])
@pytest.mark.parametrize("text", ["", "\n", "[]", "# all quiet\n", "none\n", "node,x,y,alarm\n3,0,0,0\n"])
def test_there_may_be_no_alarms_but_not_no_words(found, text, size):
    assert found(text, size=size, what="alarms")[0] == []
    with pytest.raises(InputError):
        found(text.replace("alarm", "monitor"), size=size)
