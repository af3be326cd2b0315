"""Python cannot stop a module from rewriting the kernel. So we read the source, and see that none does."""

import ast
from pathlib import Path

import pytest

import symid

PACKAGE = Path(symid.__file__).parent
KERNEL = sorted((PACKAGE / "proving/logic").glob("*.py"))
PROOFS = ("theory", "paper", "beyond")  # They only state and prove, so they get the strictest rules.
TRUSTING = (*PROOFS, "language", "render", "bounded", "ledger", "coq", "verification")
REFLECTION = {"setattr", "delattr", "globals", "eval", "exec", "__import__", "__builtins__"}
INTERNALS = {"__setattr__", "__delattr__", "__set__", "__new__", "__dict__", "__globals__", "__code__"}


def is_private(name):
    return name.startswith("_") and not name.startswith("__")


def first_name(node):
    while isinstance(node, ast.Attribute):
        node = node.value
    return getattr(node, "id", None)


def kernels_private_names():
    nodes = [node for path in KERNEL for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    names = {getattr(node, field, None) for node in nodes for field in ("id", "name", "attr")}
    return {name for name in names if isinstance(name, str) and is_private(name) and name != "_"}


PRIVATE = kernels_private_names()


def offences(source, layer):
    """The lines of a module of ``layer`` that could get round the kernel."""
    nodes = list(ast.walk(ast.parse(source)))
    imported = {(n.asname or n.name).partition(".")[0] for n in nodes if isinstance(n, ast.alias)}

    def offends(node):
        match node:
            case ast.ImportFrom(module=module, names=names):  # A private module may be imported; no other.
                folder = PACKAGE.parent.joinpath(*(module or "").split("."))
                return any(is_private(n.name) and not (folder / f"{n.name}.py").exists() for n in names)
            case ast.Constant(value=str(text)):
                return text in PRIVATE
            case ast.Name(id=name) if layer in TRUSTING:
                return name in REFLECTION or (layer in PROOFS and name in ("getattr", "vars"))
            case ast.Attribute(attr=name, ctx=use) if layer in PROOFS:
                return name.startswith("_") or not isinstance(use, ast.Load)
            case ast.Attribute(attr=name, ctx=use, value=owner):
                patches = not isinstance(use, ast.Load) and first_name(owner) in imported
                reaches = name in PRIVATE and getattr(owner, "id", None) not in ("self", "cls")
                return reaches or (layer in TRUSTING and (patches or name in INTERNALS))

    return sorted({node.lineno for node in nodes if offends(node)})


def layer_of(path):
    return next(part for part in path.relative_to(PACKAGE).parts if part != "proving")


def test_no_module_gets_round_the_kernel():
    found = {
        str(path): offences(path.read_text(encoding="utf-8"), layer_of(path))
        for path in PACKAGE.rglob("*.py")
        if path not in KERNEL
    }
    assert len(found) > 100 and not {path: lines for path, lines in found.items() if lines}


@pytest.mark.parametrize(
    ("layer", "line"),
    [
        ("theory", "kernel._issue(false)"),
        ("cli", "kernel._RECORDS[theorem] = record"),
        ("cli", "from symid.proving.logic.kernel import _issue as make"),
        ("theory", "from ..logic.kernel import _issue"),
        ("site", "from symid.codes.code import _anything"),
        ("site", "getattr(kernel, '_issue')"),
        ("paper", "vars(kernel)['_' + 'issue']"),
        ("paper", "kernel.prove.__globals__"),
        ("paper", "def script(self): self._steps.clear()"),
        ("paper", "object.__setattr__(term, 'head', 0)"),
        ("beyond", "other = kernel; other.same = None"),
        ("ledger", "kernel.linear_script = None"),
        ("ledger", "setattr(kernel, 'same', None)"),
        ("verification", "solver._process.ask = None"),
        ("language", "Term._make(head=0)"),
    ],
)
def test_the_guard_can_fail(layer, line):
    assert offences(f"from symid.proving.logic import kernel\n{line}", layer) == [2]


def test_the_kernel_stays_under_450_code_lines():
    total = 0
    for path in KERNEL:
        source = path.read_text(encoding="utf-8")
        nodes = ast.walk(ast.parse(source))
        prose = [
            node for node in nodes if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        ]
        lines = {n for n, line in enumerate(source.splitlines(), 1) if line.strip()[:1] not in ("", "#")}
        total += len(lines.difference(*(range(node.lineno, node.end_lineno + 1) for node in prose)))
    assert 0 < total < 450


def test_the_kernel_guards_nothing_with_assert():
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in KERNEL]
    assert not [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Assert)]
