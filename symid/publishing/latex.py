"""The shared subset of Markdown as a LaTeX document and as a PDF. Both need only the base of TeX Live."""

import os
import re
import shutil
import subprocess
import tempfile
import unicodedata
from collections.abc import Mapping
from pathlib import Path

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode as Node
from mdit_py_plugins.dollarmath import dollarmath_plugin

from symid.errors import InputError, NoAnswerError
from symid.publishing import sentences

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,array,color,graphicx,longtable}
\definecolor{link}{rgb}{0,0.25,0.55}
\usepackage[colorlinks,allcolors=link,bookmarksdepth=2]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\sloppy
\renewcommand{\arraystretch}{1.2}
\setcounter{secnumdepth}{0}
\setcounter{tocdepth}{1}
\raggedbottom
\widowpenalty=10000
\clubpenalty=10000
% A picture that fits the page, or its caption if the file did not come along with this one.
\newcommand{\fitted}[1]{\sbox0{\includegraphics[scale=0.64]{#1}}%
  \ifdim\wd0>\linewidth\sbox0{\includegraphics[width=\linewidth]{#1}}\fi
  \ifdim\ht0>110mm\sbox0{\includegraphics[height=110mm]{#1}}\fi\usebox0}
\newcommand{\drawing}[2]{\begin{center}\IfFileExists{#1}{\fitted{#1}}{[#2]}\end{center}}
% The default bullet needs a font that TeX Live's base has only as a bitmap.
\renewcommand{\labelitemi}{$\bullet$}
"""
_CONTENTS = r"\vfill{\setlength{\parskip}{-9pt}\makeatletter\@starttoc{toc}\makeatother}\clearpage"
_CHARACTERS = {
    **{special: "\\" + special for special in "#%&"},
    **{special: rf"\texttt{{\symbol{{{ord(special)}}}}}" for special in '\\{}_^~$"'},
    "|": "$|$", "“": "``", "”": "''", "‘": "`", "’": "'", "–": "--", "—": "---", "\xa0": "~",
    "✓": r"\checkmark\,", "∎": r"\unskip\nobreak\hfill$\square$", "í": r"\'{\i}",
}  # fmt: skip
_ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"'}
_WRAPPERS = {
    "strong": r"\textbf{%s}", "em": r"\emph{%s}", "paragraph": "%s\n\n", "list_item": "\\item{} %s",
    "bullet_list": "\\begin{itemize}\\setlength{\\itemsep}{0pt}\n%s\\end{itemize}\n\n",
    "ordered_list": "\\begin{enumerate}\\setlength{\\itemsep}{0pt}\n%s\\end{enumerate}\n\n",
    "blockquote": "\\begin{quote}\\slshape\n%s\\end{quote}\n\n",
    "inline": "%s", "th": r"\textbf{%s}", "td": "%s", "softbreak": "%s\n", "hardbreak": "%s\\\\*\n",
}  # fmt: skip
_HEADINGS = {"h2": "section", "h3": "subsection", "h4": "subsubsection", "h5": "paragraph"}
_TABLE_WIDTH = 85  # In characters.
_SHORT_TABLE = 20  # A table of up to so many rows stays on one page.


def _character(character: str) -> str:
    apart = unicodedata.normalize("NFD", character)
    if character in _CHARACTERS:
        return _CHARACTERS[character]
    if (character in "<>" or not character.isascii()) and (sign := sentences.sign(character)):
        return f"${sign}$"
    if apart[1:] in _ACCENTS:
        return f"\\{_ACCENTS[apart[1:]]}{{{apart[0]}}}"
    return character


def _text(plain: str) -> str:
    return "".join(map(_character, re.sub(r'"(.*?)"', r"“\1”", plain)))


def _code(plain: str) -> str:
    spelled = (rf"\symbol{{{ord(c)}}}" if c in '<>|"' else _character(c) for c in plain)
    return r"\texttt{" + "".join(spelled).replace("--", "-{}-") + "}"


def _table(node: Node) -> str:
    """Columns as wide as their cells. If that is too wide for the page, the widest ones wrap."""
    rows = [row.children for part in node.children for row in part.children]
    cells = [[_latex(cell) for cell in row] for row in rows]
    widths = [
        max(len(re.sub(r"\\[a-z]+(\[.*?])?|[{}$]", "", cell)) for cell in column) + 1
        for column in zip(*cells, strict=True)
    ]
    room = _TABLE_WIDTH - 2 * len(widths)
    most = next(most for most in range(room, 0, -1) if sum(min(width, most) for width in widths) <= room)
    wrapping = rf">{{\raggedright\arraybackslash}}p{{{most / _TABLE_WIDTH:.2f}\linewidth}}"
    columns = "".join(wrapping if width > most else "l" for width in widths)
    header, *body = (" & ".join(row) + r" \tabularnewline" for row in cells)
    if len(body) <= _SHORT_TABLE:
        lines = [rf"\begin{{center}}\begin{{tabular}}{{{columns}}}", rf"\hline {header} \hline", *body]
        return "\n".join([*lines, r"\hline\end{tabular}\end{center}"]) + "\n\n"
    lines = [rf"\begin{{longtable}}{{{columns}}}", rf"\hline {header} \hline\endhead \hline\endfoot", *body]
    return "\n".join([*lines, r"\end{longtable}"]) + "\n\n"


def _latex(node: Node) -> str:
    if node.type == "table":
        return _table(node)
    inner = "".join(map(_latex, node.children))
    match node.type:
        case "text":
            return _text(node.content)
        case "code_inline":
            return _code(node.content)
        case "fence":
            return f"{{\\footnotesize\\begin{{verbatim}}\n{node.content}\\end{{verbatim}}\n}}\n\n"
        case "math_inline":
            return f"${node.content}$"
        case "math_block" | "math_inline_double":
            return f"\\[{node.content.strip()}\\]\n"
        case "heading" if node.tag == "h1":
            return f"{{\\LARGE\\raggedright {inner}\\par}}\\bigskip\n\n"
        case "heading":
            title, label, id = inner.partition(r" \label")
            keep = r"\filbreak" * id.startswith("{erratum-")  # An erratum and its picture share a page.
            return f"{keep}\\{_HEADINGS[node.tag]}{{{title}}}{label.strip()}{id}\n\n"
        case "link":
            address = str(node.attrs["href"])
            command = rf"\hyperref[{address[1:]}]" if address[0] == "#" else rf"\href{{{address}}}"
            return f"{command}{{{inner}}}"
        case "image":
            return rf"\drawing{{{node.attrs['src']}}}{{{inner}}}"
        case "html_inline" if anchor := re.fullmatch(r'<a id="(.*)">|</a>', node.content):
            return rf"\label{{{anchor[1]}}}" if anchor[1] else ""
        case "html_block" if node.content.strip() == "<!-- end of the first page -->":
            return _CONTENTS + "\n\n"
        case kind if kind in _WRAPPERS:
            return _WRAPPERS[kind] % inner
    raise ValueError(f"the shared text has a {node.type}, which is not in its subset of Markdown")


def document(markdown: str) -> str:
    parser = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, double_inline=True)
    body = "".join(map(_latex, Node(parser.parse(markdown)).children))
    return f"{_PREAMBLE}\\begin{{document}}\n\n{body}\\end{{document}}"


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
