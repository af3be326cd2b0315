"""Run the examples in README.md and docs/**/*.md. The blocks of a page run in order, in one empty directory.

- A ``pycon`` block is a doctest. One with ``sage:`` prompts goes through Sage's preparser, and its page
  runs only where Sage is installed.
- In a ``console`` block, each ``$ symid ...`` line is run, and its output and errors are compared with the
  lines below it. If there are none, it must only exit with 0 or 1. ``> FILE`` saves the output.
- ``$ cat FILE`` makes that file from the lines below it, or compares it if it exists. Other commands are
  not run.
- In both, ``...`` stands for any text.
"""

import doctest
import os
import re
import shlex
import subprocess
import sys
import textwrap
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BLOCK = re.compile(r"(?ms)^ *(`{3,})(?:\{code-block\} *)?(pycon|console)\n(.*?)^ *\1$")
PAGES = [
    page
    for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))
    if re.search(r"(?m)^ *(\$ symid|>>>|sage:) ", page.read_text(encoding="utf-8"))
]


def compare(shown, got, source):
    shown, got = (
        "".join(line.rstrip() + "\n" for line in text.strip().splitlines()) for text in (shown, got)
    )
    assert re.fullmatch(".*".join(map(re.escape, shown.split("..."))), got, re.S), f"$ {source}\n{got}"


def run_symid(arguments, shown, source):
    saved = arguments[-1] if arguments[-2:-1] == [">"] else None
    done = subprocess.run(
        [sys.executable, "-m", "symid", *(arguments[:-2] if saved else arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE if saved else subprocess.STDOUT,
        stdin=subprocess.DEVNULL,
        encoding="utf-8",
        env={**os.environ, "PYTHONIOENCODING": "utf-8", "COLUMNS": "100"},
    )
    output = done.stderr if saved else done.stdout
    if saved:
        Path(saved).write_text(done.stdout, encoding="utf-8")
    assert "Traceback" not in output, f"$ {source}\n{output}"
    if shown.strip():
        compare(shown, output, source)
    else:
        assert done.returncode in (0, 1), f"$ {source}\n{output}"


def run_console(block):
    for source, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", block.replace("\\\n", " ")):
        command, *arguments = shlex.split(source, comments=True)
        if command == "symid":
            run_symid(arguments, shown, source)
        elif command == "cat" and Path(arguments[0]).exists():
            compare(shown, Path(arguments[0]).read_text(encoding="utf-8"), source)
        elif command == "cat":
            Path(arguments[0]).write_text(shown, encoding="utf-8")


def run_python(block, names, preparse):
    if preparse:
        block = re.sub(r"(?m)^\.\.\.\.:", "...", re.sub(r"(?m)^sage:", ">>>", block))
    test = doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    test.globs = names
    for example in test.examples if preparse else ():
        example.source = preparse(example.source) + "\n"
    report = []
    failed, attempted = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS).run(
        test, out=report.append, clear_globs=False
    )
    assert attempted and not failed, "".join(report) or "a pycon block without a prompt"


def run_page(text):
    names, preparse = {}, None
    if re.search(r"(?m)^ *sage: ", text):
        load = import_module if os.environ.get("SYMID_REQUIRE_SAGE") == "1" else pytest.importorskip
        for part in ("graphs", "modules"):
            names.update(vars(load(f"sage.all__sagemath_{part}")))
        preparse = load("sage.repl.preparse").preparse
    for _, language, indented in BLOCK.findall(text):
        block = textwrap.dedent(indented)
        if language == "console":
            run_console(block)
        else:
            run_python(block, names, preparse if block.startswith("sage: ") else None)


@pytest.fixture(autouse=True)
def empty_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_page(page):
    text = page.read_text(encoding="utf-8")
    assert not re.search(r"(?m)^ *(\$ symid|>>>|sage:) ", BLOCK.sub("", text)), (
        "an example that would not run"
    )
    run_page(text)


@pytest.mark.parametrize(
    "block",
    [
        "pycon\n>>> 1 + 1\n3",
        "pycon\n1 + 1",
        "console\n$ symid radii --t 1 --d 1\nThe least ... is 3, ...",
        "console\n$ symid radii --no-such-option",
        "console\n$ cat a\n1\n$ cat a\n2",
    ],
)
def test_a_wrong_example_fails(block):
    with pytest.raises(AssertionError):
        run_page(f"```{block}\n```\n")
