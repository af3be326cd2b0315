"""The commands verify, show and errata, and what they do when the solver misbehaves."""

import json
import os
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest

from symid.cli import main
from symid.proving.ledger.claims import BY_ID
from symid.verification import run

SYMID = [sys.executable, "-m", "symid"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")

FAKE_Z3 = """
import os, pathlib, time
def get_version_string(): return "0"
def Context(): pass
class SimpleSolver:
    def __init__(self, ctx): pass
    def set(self, **options): pass
    def from_string(self, script): pass
    def reason_unknown(self): return "incomplete"
    def check(self):
        pathlib.Path(__file__).with_name("asked").write_text(str(os.getpid()))
        {behaviour}
"""


@pytest.fixture
def fake_z3(tmp_path, monkeypatch):
    def install(behaviour):
        (tmp_path / "z3.py").write_text(FAKE_Z3.format(behaviour=behaviour))
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
        return tmp_path / "asked"

    return install


def test_json_is_one_object_and_nothing_else(capsys):
    assert main(["verify", "theorem-4.3", "corollary-1", "--json"]) == 0
    out, err = capsys.readouterr()
    report = json.loads(out)
    assert (err, report["format"]) == ("", 1)
    assert [(c["id"], c["status"]) for c in report["claims"]] == [
        ("theorem-4.3", "proved"),
        ("corollary-1", "refuted"),
    ]
    assert "lemma-4.2" in report["claims"][0]["uses"]


def test_a_failed_check_exits_with_one(capsys, monkeypatch):
    monkeypatch.setattr(run, "CLAIMS", [replace(BY_ID["covering-radius"], instance={"t": 1, "d": 2})])
    assert main(["verify"]) == 1
    out, err = capsys.readouterr()
    assert out.startswith("failed") and "no witness" in err


@pytest.mark.parametrize(
    "behaviour", ["time.sleep(600)", "os._exit(9)", "return 'unknown'", "print('unsat')"]
)
def test_no_answer_exits_with_three_and_names_the_step(capsys, fake_z3, behaviour):
    fake_z3(behaviour)
    assert main(["verify", "lemma-4.1", "lemma-4.6", "--timeout", "0.2", "--json"]) == 3
    out, err = capsys.readouterr()
    assert [claim["status"] for claim in json.loads(out)["claims"]] == ["unknown", "unknown"]
    assert err.startswith("symid: lemma-4.1, step 1 (") and err.count("\n") == 1


@pytest.mark.parametrize(
    "command", ["verify theorem-4.3 --t 1 --d 1", "verify corollary-1", "show lemma-4.1", "errata"]
)
def test_unknown_is_never_a_pass(capsys, fake_z3, command):
    fake_z3("return 'unknown'")
    assert main(command.split()) == 3
    err = capsys.readouterr().err
    assert "z3 answered unknown" in err and not err.startswith("symid: z3")


@posix_only
def test_ctrl_c_stops_the_command_and_the_solver(fake_z3):
    asked = fake_z3("time.sleep(600)")
    command = [*SYMID, "verify", "lemma-4.1", "--timeout", "500"]
    # A shell that runs the tests in the background would otherwise pass on its deafness to Ctrl-C.
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not (asked.exists() and asked.read_text()) and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == "symid: interrupted\n"
    assert process.returncode == 130
    with pytest.raises(ProcessLookupError):
        os.kill(int(asked.read_text()), 0)


@posix_only
def test_progress_shows_on_a_terminal():
    reader, terminal = os.openpty()
    done = subprocess.run([*SYMID, "verify", "lemma-4.1"], stdout=subprocess.PIPE, stderr=terminal)
    assert b"checking lemma-4.1" in os.read(reader, 1000) and done.stdout.startswith(b"proved")
    os.close(reader)
    os.close(terminal)


@pytest.mark.slow
def test_errata_takes_its_format_from_the_file_name(tmp_path):
    assert main(["errata", "--output", str(tmp_path / "notes.md")]) == 0
    assert (tmp_path / "notes.md").read_text(encoding="utf-8").startswith("# Notes on")


@pytest.mark.parametrize(
    "command",
    [
        "verify nonsense",
        "verify --t 0 --d 1",
        "verify --timeout x",
        "show nonsense",
        "errata --json --format latex",
    ],
)
def test_bad_input_exits_with_two(capsys, command):
    assert main(command.split()) == 2
    out, err = capsys.readouterr()
    assert out == "" and 1 <= err.count("\n") <= 2
