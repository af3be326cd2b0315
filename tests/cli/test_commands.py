import json
import os
import re
import subprocess
import sys

import pytest

import symid
from symid._files import write_atomically
from symid.cli import COMMANDS


def python(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], **{"capture_output": True, "text": True, **options})


@pytest.mark.parametrize(
    ("line", "status", "fields"),
    [
        ("check --t 1 --d 1", 0, {"radius": 2, "identifying": True, "witness": None, "modulo": None}),
        ("check --t 1 --d 1 --torus 25x25", 0, {"modulo": [[25, 0], [0, 25]], "perfect": True}),
        ('check --t 1 --d 1 --modulo "-4,2 2,4"', 1, {"identifying": False, "shortest_period": 6}),
        (
            'check --periods "-6,1 20,0" --words -2,0 --radius 0',
            1,
            {"code": {"periods": [[-6, 1], [20, 0]], "words": [[-2, 0]]}, "density": "1/20"},
        ),
        (
            "counterexample --t 3 --d 3 --radius 10",
            0,
            {"witness": {"kind": "twins", "vertices": [[0, -10], [0, -9]]}},
        ),
        ("counterexample --t 3 --d 1", 1, {"identifying": True, "witness": None}),
        ("radii --t 2 --d 1 --up-to 9", 0, {"covering_radius": 2, "identifying": [6, 8, 9]}),
        ("radii --t 1 --d 2", 0, {"least_radius": 4, "claims": ["remark-4-corrected"]}),
        ("radii --t 3 --d 3", 0, {"least_radius": None, "claims": ["theorem-4.10"]}),
        ("tree --t 3", 0, {"depth": 5, "query_radius": 12}),
        ('locate --t 3 --modulo "28,4 -4,28" --fault -2,1', 0, {"fault": [-2, 1], "detected_by": [0, 0]}),
        ("locate --t 1 --torus 25x25", 0, {"fault": None, "queries": [], "first_stage_queries": 125}),
        ("locate --t 1 --fault none", 0, {"fault": None, "detected_by": None}),
    ],
)
def test_status_and_json(run, line, status, fields):
    code, out, err = run(f"{line} --json")
    assert (code, err) == (status, "")
    assert {name: json.loads(out)[name] for name in ("format", *fields)} == {"format": 1, **fields}
    assert run(line)[0] == status


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("", "name a command"),
        ("chek", "invalid choice"),
        ("counterexample --t 3", "--d"),
        ("counterexample --t 0 --d 3", "--t: must be at least 1"),
        ("counterexample --t -3 --d 3", "at least 1"),
        ("counterexample --t 1.5 --d 3", "not a whole number"),
        ("counterexample --t 3 --d 3 --radius -1", "at least 0"),
        ("counterexample --t 1e1000 --d 3", "the limit is 1,000"),
        ("check --t 1", "--t and --d"),
        ("check --t 1 --t 2 --d 1", "given twice"),
        ("check --t 1 --d 1 --words 1,1", "go with --periods"),
        ('check --t 1 --d 1 --periods "1,0 0,1"', "not both"),
        ('check --periods "1,0 0,1"', "--radius is required"),
        ('check --periods "1,2 2,4" --radius 1', "linearly dependent"),
        ('check --periods "1 2 -2 1" --radius 1', "which numbers pair up"),
        ('check --periods "1,0 0,1" --words "" --radius 1', "expected vectors"),
        ('check --periods "1,0 0,1" --words-file missing --radius 1', "no such file"),
        ("check --t 1 --d 1 --torus 6x6", "not a period of the code"),
        ("check --t 1 --d 1 --torus 0x5", "at least 1"),
        ("check --t 1 --d 1 --torus 25", "25x25"),
        ('check --t 1 --d 1 --torus 5x5 --modulo "5,0 0,5"', "not allowed with"),
        ("check --periods '1e50,0 0,1' --words '0,0 1,0' --radius 1", "the limit is 100,000,000"),
        ("check --t 1 --d 1 --plot a.bmp", ".svg"),
        ("check --t 1 --d 1 --plot missing/a.svg", "no such directory"),
        ("radii --t 1 --d 1 --torus 5x5", "--up-to is required"),
        ("recheck .", "is a directory"),
        ('locate --t 1 --fault "1,1 2,2"', "one vertex"),
        ("check --circulant 13,1 --words 0 --radius 1", "such as 13,1,5"),
        ("check --circulant 12,2,4 --words 0 --radius 1", "2 components"),
        ('check --circulant 13,1,5 --words "0,1 2,3" --radius 1', "one number"),
        ("check --torus 4x4 --words 0,0", "--radius is required"),
        ("check --words 0,0 --radius 1", "--periods or a network"),
        ("check --code missing.json", "no such file"),
    ],
)
def test_bad_input_gets_a_short_error(run, line, cause):
    status, out, err = run(line)
    assert (status, out) == (2, "")
    assert cause in err
    assert len(err.splitlines()) <= 2


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help(run, command):
    status, out, _ = run(f"{command} --help")
    assert status == 0
    assert out.startswith(f"usage: symid {command}")


def test_a_thousand_digits_from_counterexample_to_recheck(run, tmp_path):
    status, out, _ = run(f"counterexample --t {'9' * 1000} --d {'3' * 1000} --json")
    (tmp_path / "v.json").write_text(out)
    assert (status, run("recheck v.json")[0]) == (0, 0)
    (tmp_path / "v.json").write_text(json.dumps({**json.loads(out), "identifying": True}))
    assert run("recheck v.json")[0] == 1


def test_a_circulant_is_read_and_printed_by_its_nodes(run, tmp_path):
    (tmp_path / "nodes.txt").write_text("0\n1\n2\n3\n")
    for words in ('--words "0 1 2 3"', "--words 0,1,2,3", "--words-file nodes.txt"):
        status, out, _ = run(f"check --circulant 13,1,5 {words} --radius 1")
        assert (status, out.splitlines()[1]) == (1, "Nodes 4 and 11 are twins: both see exactly node 3.")
    for line in ("tree", "locate --fault 11"):
        status, out, _ = run(f"{line} --t 1 --circulant 125,1,7")
        assert status == 0
        assert "node 0" in out or "The fault is node 11." in out
        assert "(" not in out


def test_a_saved_code_brings_its_network_labels_and_radius(run, tmp_path):
    line = "check --circulant 13,1,5 --words 0,1,2,3 --radius 1"
    saved = run(f"{line} --json")[1]
    (tmp_path / "v.json").write_text(saved)
    assert json.loads(saved)["labels"] == {"witness": [4, 11]}
    assert run("check --code v.json") == run(line)
    assert "node 4 and node 11" in run("recheck v.json")[1]
    other = json.loads(run("check --code v.json --radius 0 --torus 13x13 --json")[1])
    assert (other["radius"], other["network"]) == (0, {"kind": "torus", "width": 13, "height": 13})
    assert json.loads(run("check --code v.json --grid --json")[1])["modulo"] is None
    assert "not both" in run("check --code v.json --t 1 --d 1")[2]


def test_a_torus_is_printed_by_the_points_of_its_rectangle(run):
    for line in ("tree --t 1", "locate --t 1 --fault -1,0"):
        assert not re.search(r"-\d", run(f"{line} --torus 10x10")[1])
    assert (
        run("check --torus 4x4 --words 0,0 --radius 1")[1].splitlines()[1].startswith("(2, 2) is uncovered")
    )


@pytest.mark.parametrize(
    ("alarms", "status", "fault"),
    [("0,0 8,1 9,8", 0, [9, 0]), ("", 0, None), ("0,0 5,5", 1, None), ("0,0 1,1", 2, None)],
)
def test_alarms_typed_or_in_a_file(run, tmp_path, alarms, status, fault):
    (tmp_path / "alarms.txt").write_text(alarms.replace(" ", "\n"))
    for source in (f'--alarms "{alarms}"', "--alarms-file alarms.txt"):
        found, out, err = run(f"locate --t 1 --torus 10x10 {source} --json")
        assert found == status
        assert "(1, 1) is no monitor" in err if status == 2 else json.loads(out)["fault"] == fault


def test_a_simulation_says_so_for_any_code(run):
    for line in ("--t 1 --fault 1,0", "--t 1", "--circulant 13,1,5 --words 0,1,2,3,5 --radius 1 --fault 0"):
        status, out, _ = run(f"locate {line}")
        assert (status, out.split()[0]) == (0, "Simulation")
        assert json.loads(run(f"locate {line} --json")[1])["simulated"] is True


def test_no_tree_is_a_no(run):
    status, _, err = run("locate --t 1 --modulo '2,4 -4,2' --fault 1,1")
    assert status == 1
    assert "no codeword separates" in err


def test_a_title_is_noted_on_standard_error(run, tmp_path):
    (tmp_path / "w.txt").write_text("My code\n0,0\n")
    status, out, err = run('check --periods "7,0 2,1" --words-file w.txt --radius 3 --json --plot p.png')
    assert (status, json.loads(out)["density"]) == (0, "1/7")
    assert "line 1" in err
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")


def test_an_interrupt_exits_with_130(run, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("symid.check", interrupt)
    assert run("check --t 1 --d 1") == (130, "", "symid: interrupted\n")


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("--help", "numpy"),
        ("--help", "symid.codes"),
        ("check --t 3 --d 1", "symid.codes.diagnosis"),
        ("counterexample --t 3 --d 3", "numpy"),
        ("check --t 5 --d 1 --torus 122x122", "scipy"),
    ],
)
def test_commands_load_only_what_they_need(line, unwanted):
    script = f"import sys, symid.cli; symid.cli.main({line.split()}); print(*sys.modules, file=sys.stderr)"
    loaded = set(python("-c", script).stderr.split())
    assert "symid.cli" in loaded
    assert not loaded & {"z3", "sympy", "networkx", "matplotlib", unwanted}


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    done = python(
        "-m", "symid", "tree", "--t", "3", capture_output=False, stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, "")


def test_standard_input_and_an_ascii_terminal():
    verdict = symid.check(symid.Code.family(1, 1)).to_json()
    assert python("-m", "symid", "recheck", "-", input=verdict).returncode == 0
    done = python("-m", "symid", "check", "--t", "π", env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert done.returncode == 2
    assert "not a whole number" in done.stderr


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def fail(*_):
        raise OSError(28, "No space left on device")

    write_atomically(tmp_path / "a", "old")
    monkeypatch.setattr("pathlib.Path.replace", fail)
    with pytest.raises(symid.InputError, match="no space left"):
        write_atomically(tmp_path / "a", "new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a", "old")]
