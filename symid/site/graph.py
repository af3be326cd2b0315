"""The dependency graph, as inline SVG whose nodes are links."""

import re
from typing import Any

import networkx
import pygraphviz

from symid.ledger.claims import BY_ID
from symid.site import myst
from symid.site.context import Context

# A node's shape and its last line give its status, so colour is never needed.
_SHAPES = {"proved": "box", "refuted": "octagon", "computed": "ellipse"}


def _drawing(**options: object) -> Any:
    drawing = pygraphviz.AGraph(directed=True, bgcolor="transparent", nodesep=0.15, ranksep=0.3, **options)
    drawing.node_attr.update(fontname="Helvetica", fontsize=12, margin="0.1,0.04", height=0.4)
    drawing.edge_attr.update(fontname="Helvetica", fontsize=12, arrowsize=0.7)
    return drawing


def _node(drawing: Any, name: str, label: str, status: str, main: bool, new: bool, **options: str) -> None:
    style = {"penwidth": 3 if main else 1, "style": "filled,rounded" if new else "filled"}
    drawing.add_node(
        name, label=label, shape=_SHAPES[status], **style, **options, **{"class": f"node-{status}"}
    )


def _svg(drawing: Any) -> str:
    svg = drawing.draw(format="svg", prog="dot").decode()
    svg = re.sub(r"<!--.*?-->|<title>.*?</title>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    return re.sub(r"\s*\n\s*", " ", svg)


def _legend() -> str:
    drawing = _drawing(id="legend")
    _node(drawing, "main", "a main\\ntheorem", "proved", True, False)
    _node(drawing, "new", "not in\\nthe paper", "proved", False, True)
    for status in _SHAPES:
        _node(drawing, status, status, status, False, False)
    return _svg(drawing)


def dependencies(context: Context) -> str:
    results = context.site.report.claims
    uses = networkx.DiGraph([(used, result.id) for result in results for used in result.uses])
    corrections = [(result.id, result.correction) for result in results if result.correction]
    drawing = _drawing(id="claims", rankdir="LR")
    for result in results:
        if result.status == "proved" or any(result.id in pair for pair in corrections):
            claim = BY_ID[result.id]
            label = claim.title.replace(", ", ",\\n").replace(" and ", " and\\n") + f"\\n({result.status})"
            address = f"{context.root}{context.site.pages[result.id]}.html#{result.id}"
            _node(
                drawing,
                result.id,
                label,
                result.status,
                claim.main,
                claim.origin == "new",
                URL=address,
                tooltip=claim.heading,
            )
    drawing.add_edges_from(networkx.transitive_reduction(uses).edges)
    drawing.add_edges_from(corrections, style="dashed", arrowhead="empty")
    return "\n\n".join([myst.box("graph legend", _legend()), myst.box("graph", _svg(drawing))])
