"""Whatever may not be a word, and whatever is left unread, is read rightly or is named."""

import re

import pytest

from symid import InputError

WORDS = [(0, 0), (2, -1), (18, 0)]
ROWS = "0,0\n2,-1\n18,0\n"
BOX = [(x, y) for x in range(3) for y in range(2)]


def table(name, yes, no, points=BOX):
    return f"x,y,{name}\n" + "".join(f"{x},{y},{yes if x == y else no}\n" for x, y in points)


@pytest.mark.parametrize(
    "text",
    [
        ",0,1\n0,0,0\n1,2,-1\n2,18,0\n",  # DataFrame.to_csv()
        "\t0\t1\n0\t0\t0\n1\t2\t-1\n2\t18\t0\n",  # to_clipboard()
        "    0  1\n0   0  0\n1   2 -1\n2  18  0\n",  # print(frame)
        "   y   x\n0  0   0\n1 -1   2\n2  0  18\n",
        '"x" "y"\n"1" 0 0\n"2" 2 -1\n"3" 18 0\n',  # R's write.table
        "0.000 0.000\n2.000 -1.000\n18.000 0.000\n",  # savetxt(fmt="%.3f")
        "x;y\n0;0\n2,000;-1,000\n18,000;0,000\n",
        "# y x\n0,0\n-1,2\n0,18\n",  # savetxt(header="y x", delimiter=",")
        "x,y\n0 0\n2 -1\n18 0\n",  # savetxt(header="x,y", comments="")
        "|    |  x |  y |\n|---:|---:|---:|\n|  0 |  0 |  0 |\n|  1 |  2 | -1 |\n|  2 | 18 |  0 |",
        "(np.int64(0), np.int64(0))\n(2, -1)\n(18, 0)\n",
        "[(np.int64(0), np.int64(0)), (np.intp(2), np.float32(-1.0)), (Integer(18), ZZ(0))]",
        "array([[ 0,  0],\n       [ 2, -1],\n       [18,  0]],\n      shape=(3, 2), dtype=int32)",
        "[array([0, 0]), array([ 2, -1], dtype=int8), vector(ZZ, [18, 0])]",
        "Out[3]: [(0, 0), (2, -1), (18, 0)]",
        "[ 0  0]\n[ 2 -1]\n[18  0]\n",  # a Sage matrix
        "x,y\r\r\n0,0\r\r\n2,-1\r\r\n18,0\r\r\n",
    ],
)
def test_what_programs_write_is_read_without_a_note(found, text):
    assert found(text) == (WORDS, "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x;y\n1.200;0\n1.234.567;5\n", [(1200, 0), (1234567, 5)]),
        ("x;y\n1.200;2,0\n", [(1200, 2)]),
        ('x,y\n"1,200",2.0\n', [(1200, 2)]),
        ("x;y\n1 200;1'300\n", [(1200, 1300)]),
        ("1.000,2.000\n1200.000,3.000\n", [(1, 2), (1200, 3)]),
    ],
)
def test_other_cells_settle_what_a_mark_means(found, text, words):
    assert found(text) == (words, "")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("3\n" + ROWS, "line 1: took '3' for a count"),
        ("0,1\n0.0,0.0\n2.0,-1.0\n18.0,0.0\n", "line 1: took '0,1' for a header"),
        ("a,b\n" + ROWS, "line 1: took 'a,b' for a title"),
        (",row,col\n0,0,0\n1,2,-1\n2,18,0\n", "line 1: took the column 'row' for x"),
        ("radius,3\nx,y\n" + ROWS, "line 1: took 'radius,3' for a title"),
        ("# y, x of each\n" + ROWS, "line 1: took '# y, x of each' for a comment"),
        ("x,y,z\n0,0,7\n2,-1,8\n18,0,9\n", "line 1: left the column 'z' unread"),
        ("monitor,x,y\n0,0,0\n1,2,-1\n2,18,0\n", "left the column 'monitor' unread"),
        ("x,y,keep\n0,0,1\n5,5,0 # spare\n2,-1,1\n18,0,1\n", "selects 3 of 4 rows"),
        ("# x y keep\n0 0 1\n2 -1 1\n5 5 0\n18 0 1\n", "the column 'keep' selects 3 of 4 rows"),
        ('x,y,n\n0,0,"5 inch\n7,7,6"\n2,-1,\n18,0,\n', "line 2: a quoted cell makes one row"),
        ("0,00;0,00\n2,00;-1,00\n18,00;0,00\n", "line 1: read each row as one vector"),
        ("0,00E+00;0,00E+00\n2,00E+00;-1,00E+00\n1,80E+01;0,00E+00\n", "line 1: read each row as one vector"),
    ],
)
def test_what_is_passed_over_is_named(found, text, note):
    words, notes = found(text)
    assert words == WORDS
    assert note in notes


@pytest.mark.parametrize(
    ("text", "count", "note"),
    [
        ("0,1\n" + ROWS, 4, "line 1: read '0,1' as a vertex, but it may be the header that pandas writes"),
        ('Rack A\n\n"0";"1"\n0;0\n', 2, "line 3: .* header that pandas writes"),
        ("20 1\n0 0\n2 -1\n18 0\n", 4, "line 1: .* a line of sizes"),
        ("3,2\n0,0\n2,5\n18,0\n", 4, "line 1: .* a count"),
        ("20,0\n-6,1\n" + ROWS, 5, "line 1: .* two periods"),
        ("2 -1\n" + ROWS, 4, "line 1: .* written unlike"),
        ("x,y\n1,0\n2,1\n4,1\n7,2\n", 4, "line 5: .* the total"),
        ("0,0\n2,1\n-1,-1\n\n", 3, "line 3: .* a mark for the end"),
        ("0,5;1,5\n", 2, "line 1: .* two vectors, not as one"),
        ("[[4, 0]]\n[[0, 4], [0, 0], [1, 2]]", 4, "line 1: read several lists"),
        ("0,3\n1,7\n2,9\n3,15\n", 4, "line 1: .* may be an index"),
        ("0,0\n1.23E+03,0\n", 2, "line 2: .* rounded"),
    ],
)
def test_a_row_that_may_be_something_else_is_read_and_named(found, text, count, note):
    words, notes = found(text)
    assert len(words) == count
    assert re.search(note, notes)


def test_a_header_or_brackets_remove_the_doubt(found):
    assert found("x,y\n0,1\n0,0\n") == found("(0, 1)\n(0, 0)\n") == ([(0, 1), (0, 0)], "")


@pytest.mark.parametrize("text", ["0,-4\n" + ROWS, ROWS + "5,0\n0,-4\n", "(5, -4)\n(0, 0)\n"])
def test_a_period_among_the_words_is_named(found, text):
    assert "may be a period or the sizes" in found(text, periods=[(5, 0), (0, -4)])[1]


@pytest.mark.parametrize("name", ["in_code", "Is monitor?", "codeword", "selected"])
@pytest.mark.parametrize(("yes", "no"), [(1, 0), (True, False), ("x", ""), ("WAHR", "FALSCH"), (1.0, 0.0)])
def test_a_column_whose_name_says_so_selects_rows(found, name, yes, no):
    assert found(table(name, yes, no)) == (
        [(0, 0), (1, 1)],
        f"line 1: the column {name!r} selects 2 of 6 rows",
    )


def test_any_column_selects_rows_on_request(found):
    assert found(table("up", 1, 0), where="up") == ([(0, 0), (1, 1)], "")
    assert found(table("role", "Probe", "host"), where="role=probe") == ([(0, 0), (1, 1)], "")
    assert found(table("rack", 12, 7), where="rack=12") == ([(0, 0), (1, 1)], "")
    for text, where in [(table("up", 1, "?"), "up"), (table("up", 1, 0), "down"), (ROWS, "up")]:
        with pytest.raises(InputError, match=r"line \d:"):
            found(text, where=where)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y,spare\n0,0,1\n2,-1,0\n18,0,1\n", "line 1: the column 'spare' seems to select rows"),
        ("1 0\n0 0\n1 0\n0 1\n1 1\n", "line 1: .* --picture"),
        ("(array([0, 2]), array([0, 1]))", "line 1: .*nonzero"),
        ("[[4, 0], [0, 4]]\n[[0, 0], [1, 2]]", "line 1: the first list may be the periods"),
        (table("faulty", 1, 0), "line 1: the column 'faulty' seems to select rows"),
        ("x,y,keep,monitor\n0,0,1,0\n1,0,0,1\n2,0,1,1\n", "line 1: the column 'keep' seems to select"),
        (table("in_code", 1, "NaN"), "line 3: 'NaN' in the column 'in_code' is neither yes nor no"),
        (table("in_code", 0, 0), "holds no words.* selects 0 of 6"),
        ("4\n" + ROWS, "line 1: '4' is no vector, and no count of the 3"),
        ("0,0,0\n1,2,-1\n", "line 1: .* add a header"),
        ("0,0\n2,NaN\n", "line 2: 'NaN' stands for a missing value; fill in the number$"),
        ("x,y\n0,0\nnan,nan\n", "line 3: 'nan' stands for a missing value; fill in the number$"),
        ("0,0\n2,\n", "line 2: '2,' has an empty value"),
        ("# id x y\n3,4\n", "line 2: .* no value in the column"),
        ("x,y\n0,0\n2,0\0\n18,0\n\n", "damaged"),
        ("NA,NA\n0,0\n", "line 1: 'NA' stands for a missing value"),
        ("<NA>,1\n0,0\n", "line 1: 'NA' stands for a missing value"),
        ("[(0, 0),\n (np.float64(nan), 1)]", "line 2: 'nan' stands for a missing value"),
        ("x,y\n0,0\n2.0,\n", "line 3: '2.0,' has no value in the column 'y'"),
        ("[[0 0]\n ...\n [2 1]]", "line 2: '...' stands for values that were not printed"),
        ("1.000 2.000\n", "line 1: '1.000' could be a decimal"),
        ("0.000 0.000\n2.500 1.000\n", "line 2: '2.500' is not a whole number"),
        ("x;y\n1.000;2.0\n3,0;4\n", "line 2: '1.000' could be a decimal"),
        ("0,0\n" * 5000 + "1.5,0\n0,0\n", "line 5001: '1.5'"),
        ("x,y\n" + "0,0\n" * 5000 + "0,1.5\n0,0\n", "line 5002: '1.5'"),
        ("(0,0)\n" * 5000 + "(0,1.5)\n(0,0)\n", "line 5001: '1.5'"),
    ],
    ids=lambda text: text[:30],
)
def test_a_refusal_names_its_cause(found, text, message):
    with pytest.raises(InputError, match=message):
        found(text)


@pytest.mark.parametrize("column", ["fired", "alarm"])
def test_a_checklist_with_nothing_ticked_holds_no_alarms(found, column):
    said = f"line 1: the column '{column}' selects 0 of 2 rows"
    assert found(f"x,y,{column}\n0,0,\n1,2,\n", what="alarms") == ([], said)
    assert found(f"node,{column}\n3,\n7,\n", what="alarms", size=1) == ([], said)


def test_a_blank_column_that_could_select_words_is_named(found):
    with pytest.raises(InputError, match="'in_code' selects 0 of 2 rows"):
        found("x,y,in_code\n0,0,\n1,2,\n")
    words, notes = found("x,y,monitor\n0,0,\n1,2,\n")
    assert (words, "left the column 'monitor' unread" in notes) == ([(0, 0), (1, 2)], True)


def test_alarms_that_look_like_comments_or_titles_are_not_lost_silently(found):
    with pytest.raises(InputError, match="line 1: '#3' may be a comment or the vertices"):
        found("#3\n#7\n", what="alarms", size=1)
    assert found("node 3\nnode 7\n", what="alarms", size=1) == ([3, 7], "")


def test_the_cells_settle_whether_a_column_beside_the_ids_holds_nodes_or_flags(found):
    assert found("id,alarm\n3,1\n7,0\n9,1\n", what="alarms", size=1)[0] == [3, 9]
    assert found("ID,monitor\n3,1\n7,0\n9,1\n", size=1)[0] == [3, 9]
    assert found("id,alarm\n3,1\n7,0\n9,5\n", what="alarms", size=1)[0] == [1, 0, 5]
