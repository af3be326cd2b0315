"""The directive ``anchor``: it gives its section an exact id, where docutils would drop the dot of 4.3."""

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective


class Anchor(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        return [nodes.comment(anchor=self.arguments[0])]


def place(app: Sphinx, doctree: nodes.document) -> None:
    for marker in [node for node in doctree.findall(nodes.comment) if "anchor" in node]:
        section, id = marker.parent, marker["anchor"]
        section["ids"] = [id]
        section.remove(marker)
        app.env.domains.standard_domain.note_hyperlink_target(id, app.env.docname, id, section[0].astext())
