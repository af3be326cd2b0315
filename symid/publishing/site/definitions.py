"""The formal definitions, each beside its meaning in words, and the links that open them."""

from collections.abc import Iterable

from symid.proving.language.notions import NOTIONS, Notion, Quantified
from symid.proving.logic.terms import Term, subterms
from symid.publishing.markdown import cite, paragraphs
from symid.publishing.site.context import Context

_TOO_PLAIN = ("absolute", "equal")  # Not worth a link from every formula.


def _label(notion: Notion) -> str:
    return "definition-" + notion.name.lower().replace("_", "-")


def links(*formulas: Term, without: Iterable[Term] = ()) -> str:
    """Links to the definitions that appear in ``formulas``, and not in ``without``."""
    used = {part.head for formula in formulas for part in subterms(formula)}
    used -= {part.head for formula in without for part in subterms(formula)}
    notions = [n for symbol, n in NOTIONS.items() if symbol in used and n.name not in _TOO_PLAIN]
    return " · ".join(cite(_label(notion), notion.name.replace("_", " ")) for notion in notions)


def _entry(context: Context, notion: Notion) -> str:
    below = links(notion.meaning.body if isinstance(notion.meaning, Quantified) else notion.meaning)
    terms = context.box("reasons", f"Defined with {below}.") if below else ""
    return paragraphs(
        f"({_label(notion)})=\n:::{{container}} notion", context.definition(notion), terms, ":::"
    )


def listed(context: Context, which: str) -> str:
    """The ``plane`` definitions, the ``network`` ones, or the ``other`` ones."""
    groups = {"symid.proving.theory.definitions": "plane", "symid.proving.theory.networks": "network"}
    chosen = [notion for notion in NOTIONS.values() if groups.get(notion.module, "other") == which]
    return paragraphs(*(_entry(context, notion) for notion in chosen))
