"""The lines of a page that a run fills in, and the shared texts that a page can include.

A placeholder is a line ``{{name argument}}``. A page that is also read in a repository browser writes
``<!-- site: name argument -->``, which such a browser hides.
"""

import re
from collections.abc import Callable, Iterator
from importlib.resources import files

TEXTS = files("symid.publishing") / "text"
# The first line of a page that is a filled-in copy of a shared text, kept for repository browsers.
COPY = re.compile(r"<!-- Generated from symid/publishing/text/(\S+)\.md ")
_PLACEHOLDER = re.compile(r"^(?:\{\{|<!-- site: )([a-z-]+)((?: [\w./-]+)*)(?:}}| -->)$", re.MULTILINE)


def text(name: str) -> str:
    """The shared text of this name, with the texts that it includes."""
    return with_texts(TEXTS.joinpath(f"{name}.md").read_text(encoding="utf-8"))


def with_texts(source: str) -> str:
    """``source``, with the shared text in place of each ``{{text name}}``; or the text that it copies."""
    if copied := COPY.match(source):
        return text(copied[1])
    return _PLACEHOLDER.sub(lambda found: text(found[2][1:]) if found[1] == "text" else found[0], source)


def listed(source: str) -> Iterator[tuple[str, str]]:
    """The name and the argument of each placeholder."""
    return ((name, argument.strip()) for name, argument in _PLACEHOLDER.findall(source))


def filled(source: str, block: Callable[..., str]) -> str:
    """``source``, with ``block(name, *arguments)`` in place of each placeholder."""
    return _PLACEHOLDER.sub(lambda found: block(found[1], *found[2].split()), source)
