"""The figure class and the palette. Every colour goes with its own shape or line style.

Matplotlib's settings are shared by all threads, so they are never changed here, not even for a moment.
Instead a picture sets its own colours, whatever style is in use.
"""

import hashlib
import io
import os
import re
import textwrap
from dataclasses import dataclass
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.text import Text

from symid import wording
from symid._files import picture_format, write_atomically

LONGEST = 12  # digits of a number in a picture
INK, FAINT, ACCENT = "#111111", "#a0a0a0", "#9c2a70"
RED, GREEN = "#d03500", "#007a4d"
WHITE = (1.0, 1.0, 1.0)  # for text: unlike "white", it is not mistaken for a dark style's default
_SVG_ID = re.compile(rb'(?:(?<=id=")|(?<=href="#)|(?<=url\(#))(?:image|[mph]|C[0-9a-f_]+_)[0-9a-f]{10}\b')
_MINUS = re.compile(r"(?<=[ (])-(?=[\d ])")


@dataclass(frozen=True)
class Style:
    name: str
    colour: str
    marker: str
    line: str


FIRST, SECOND = Style("v", "#0060a0", "o", "-"), Style("w", "#e08a00", "^", "--")


def _with_steady_ids(svg: bytes) -> bytes:
    """Replace matplotlib's random ids, so that the same picture gives the same bytes."""
    stem = hashlib.sha256(_SVG_ID.sub(b"", svg)).hexdigest()[:8].encode()
    numbers: dict[bytes, int] = {}
    return _SVG_ID.sub(lambda id: b"i%s-%d" % (stem, numbers.setdefault(id[0], len(numbers))), svg)


class Picture(Figure):
    """A Figure that a notebook shows without pyplot."""

    def __init__(self, width: float = 7, height: float = 7, **options: Any) -> None:
        super().__init__(
            **{"figsize": (width, height), "layout": "constrained", "facecolor": "white", **options}
        )

    def add_subplot(self, *place: Any, **options: Any) -> Any:
        axes = super().add_subplot(*place, **{"facecolor": "white", **options})
        axes.grid(False)
        axes.spines[:].set_color(INK)
        axes.tick_params(which="both", colors=INK)
        for axis in (axes.xaxis, axes.yaxis):
            axis.label.set_color(INK)
        return axes

    def savefig(self, *target: Any, **options: Any) -> None:
        if not options.get("transparent"):
            options = {"facecolor": "auto", "transparent": False, **options}
        super().savefig(*target, **options)

    def headline(self, *sentences: str) -> None:
        columns = int(self.get_figwidth() * 11)
        lines = [textwrap.fill(wording.sentence(s), columns, break_on_hyphens=False) for s in sentences]
        self.suptitle("\n".join(lines), fontsize=11.5, parse_math=False)

    def key(self, columns: int = 2) -> None:
        """One legend for all the axes, below them."""
        entries = {}
        for axes in self.axes:
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
                entries[label] = handle
        if not entries:
            return
        legend = self.legend(
            entries.values(),
            entries.keys(),
            loc="outside lower center",
            ncols=columns,
            frameon=False,
            labelcolor=INK,
            borderpad=1.2,  # the layout underrates the labels of square axes
            fontsize=9,
        )
        for mark in legend.legend_handles:
            if mark is not None and hasattr(mark, "set_sizes"):
                mark.set_sizes([45])

    def finish(self) -> None:
        """Give all text a dark colour and the minus sign that the axes have, and let the layout settle."""
        defaults = {str(matplotlib.rcParams["text.color"]), str(matplotlib.rcParams["axes.titlecolor"])}
        for text in self.findobj(Text):
            text.set_text(_MINUS.sub("−", text.get_text()))
            text.set_usetex(False)
            if str(text.get_color()) in defaults:
                text.set_color(INK)
        # Drawing lays the figure out again. With square axes a single pass can leave titles overlapping.
        if engine := self.get_layout_engine():
            engine.execute(self)

    def rendered(self, kind: str, dpi: int = 150) -> bytes:
        buffer = io.BytesIO()
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(kind)
        self.savefig(buffer, format=kind, dpi=dpi, metadata=undated)
        return _with_steady_ids(buffer.getvalue()) if kind == "svg" else buffer.getvalue()

    def write(self, path: str | os.PathLike[str]) -> None:
        write_atomically(path, self.rendered(picture_format(path)))

    def png(self) -> bytes:
        return self.rendered("png", dpi=96)

    _repr_png_ = png
