"""The directive ``anchor``, which makes its section the target of an id.

The section gets that exact id, where docutils would drop the dot of 4.3. Search finds it by the id, and by
the part of its heading before a colon.
"""

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective


class Anchor(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        return [nodes.comment(anchor=self.arguments[0])]


class Topic(nodes.inline):  # type: ignore[misc]
    """Shown, but not part of the heading for search: that needs a query to be half of a heading."""

    def astext(self) -> str:
        return ""


def place(app: Sphinx, doctree: nodes.document) -> None:
    for marker in [node for node in doctree.findall(nodes.comment) if "anchor" in node]:
        section, id = marker.parent, marker["anchor"]
        section["ids"] = [id]
        section.replace(marker, addnodes.index(entries=[("single", id, id, "main", None)]))
        name, colon, topic = section[0].astext().partition(":")
        section[0][:] = [nodes.Text(name), Topic(text=colon + topic)]
        app.env.domains.standard_domain.note_hyperlink_target(id, app.env.docname, id, name)
