"""How a result shows itself in a notebook."""

import html

from symid.errors import LimitError


class Shown:
    """A result whose ``str`` is a report for a person, and which ``symid.plot`` can draw."""

    def _repr_html_(self) -> str:
        import base64

        from symid.plots import plot  # the one import from the layer above, and only when a notebook asks

        style = "white-space: pre-wrap; max-height: 24em; overflow: auto"
        text = f'<pre style="{style}">{html.escape(str(self))}</pre>'
        try:
            picture = base64.b64encode(plot(self)._repr_png_()).decode()
        except LimitError:
            return text
        alt = html.escape(str(self).partition("\n")[0])
        return f'{text}<img alt="{alt}" style="max-width: 100%" src="data:image/png;base64,{picture}">'
