"""Running pdflatex."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

from symid.errors import InputError, NoAnswerError

TIMEOUT = 120  # Seconds for one pass.


def require_pdflatex(path: str | os.PathLike[str]) -> str:
    """The program that can make the PDF ``path``."""
    if program := shutil.which("pdflatex"):
        return program
    raise InputError(
        f"cannot write {os.fspath(path)}: a PDF needs pdflatex, which is not on the PATH. Install TeX Live "
        "(on Debian, 'apt-get install texlive-latex-base'), or ask for a .md or .tex file"
    )


def compiled(program: str, source: str, files: Mapping[str, bytes]) -> bytes:
    """The PDF of ``source``, which may include ``files``. It is made in a temporary folder."""
    command = [program, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex"]
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {**files, "document.tex": source.encode()}.items():
            Path(folder, name).parent.mkdir(exist_ok=True)
            Path(folder, name).write_bytes(content)
        pdf = Path(folder, "document.pdf")
        for _ in range(2):  # The second pass knows the page numbers and the widths of tables.
            try:
                done = subprocess.run(
                    command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=TIMEOUT
                )
            except (OSError, subprocess.TimeoutExpired) as error:
                raise NoAnswerError(f"pdflatex did not run to its end: {error}") from None
            if done.returncode or not pdf.is_file():
                cause = re.search(r"^! (.*)", done.stdout.decode(errors="replace"), re.MULTILINE)
                said = cause[1] if cause else f"no PDF, and exit status {done.returncode}"
                raise NoAnswerError(f"pdflatex failed, so nothing was written: {said}")
        return pdf.read_bytes()
