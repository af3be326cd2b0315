"""The JSON form of a verdict. This module checks its shape, and decides nothing."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from symid import limits
from symid.codes.network import Network, graph_of
from symid.errors import InputError
from symid.reading import jsontext, values
from symid.reading.jsontext import FORMAT
from symid.reading.values import Point

_FAMILIES = {
    "torus": ("width", "height"),
    "twisted_torus": ("width", "height", "twist"),
    "circulant": ("order", "a", "b"),
    "kronecker": ("m", "n"),
    "abelian": ("orders", "a", "b"),
}
FRACTION = re.compile(r"[0-9]{1,4250}(/[1-9][0-9]{0,4250})?")
_WITNESS_SIZES = {"twins": 2, "uncovered": 1}


@dataclass(frozen=True)
class SavedVerdict:
    """What a saved verdict says, true or not. ``facts`` holds those of the optional fields that it has."""

    periods: tuple[Point, Point]
    words: tuple[Point, ...]
    modulo: tuple[Point, Point] | None
    radius: int
    identifying: bool
    kind: str | None
    vertices: tuple[Point, ...]
    facts: dict[str, Any]
    rule: str | None
    claims: tuple[str, ...]
    network: Network | None  # for its labels only: ``modulo`` says what the graph is
    monitors: frozenset[Point] | None  # This and the next two come from ``find``.
    size: int | None
    optimal: bool
    weakest: tuple[tuple[Point, ...], tuple[Point, ...]] | None  # its vertices, and its monitors
    margin: int | None
    required_margin: int | None
    meets_margin: bool | None

    def text(self, vertex: Point) -> str:
        """A vertex in a sentence, by its label."""
        return graph_of(self.network).text(vertex)


def _field(fields: Any, name: str, owner: str = "the verdict") -> Any:
    if not isinstance(fields, Mapping):
        raise InputError(f"{owner} must be a JSON object")
    if name not in fields:
        raise InputError(f'{owner} has no field "{name}"')
    return fields[name]


def _flag(value: Any, name: str) -> bool:
    if not isinstance(value, bool):
        raise InputError(f'"{name}" must be true or false')
    return value


def _facts(fields: Mapping[str, Any]) -> dict[str, Any]:
    names = "density", "covering_radius", "perfect", "shortest_period"
    facts = {name: fields[name] for name in names if fields.get(name) is not None}
    for name, value in facts.items():
        if name == "perfect":
            _flag(value, name)
        elif name != "density":
            facts[name] = values.integer(value, f'"{name}"', 0, limits.SAVED_DIGITS)
        elif not (isinstance(value, str) and FRACTION.fullmatch(value)):
            raise InputError('"density" must be a fraction in quotes, such as "7/20"')
    return facts


def _witness(witness: Any) -> tuple[str | None, tuple[Point, ...]]:
    if witness is None:
        return None, ()
    kind, vertices = _field(witness, "kind", '"witness"'), _field(witness, "vertices", '"witness"')
    if not isinstance(kind, str) or kind not in _WITNESS_SIZES:
        raise InputError('the "kind" of a witness must be "twins" or "uncovered"')
    if not isinstance(vertices, list | tuple) or len(vertices) != _WITNESS_SIZES[kind]:
        raise InputError('"twins" must have two "vertices", and "uncovered" one')
    return kind, tuple(
        values.vector(vertex, "each vertex of the witness", limits.SAVED_DIGITS) for vertex in vertices
    )


def _weakest(weakest: Any) -> tuple[tuple[Point, ...], tuple[Point, ...]] | None:
    if weakest is None:
        return None
    vertices, monitors = (_field(weakest, name, '"weakest"') for name in ("vertices", "monitors"))
    if not all(isinstance(each, list | tuple) for each in (vertices, monitors)) or len(vertices) not in (
        1,
        2,
    ):
        raise InputError('"weakest" must have a list of one or two "vertices", and a list of "monitors"')
    vertices, monitors = (
        tuple(values.vector(point, 'each point of "weakest"', limits.SAVED_DIGITS) for point in each)
        for each in (vertices, monitors)
    )
    return vertices, monitors


def _margins(fields: Mapping[str, Any]) -> tuple[int | None, int | None, bool | None]:
    """The margin, the required one, and whether that is met. Older verdicts have none of the three."""
    margin, required = (
        None if fields.get(name) is None else values.integer(fields[name], f'"{name}"', least)
        for name, least in (("margin", 0), ("required_margin", 1))
    )
    if margin is None and (required or 1) > 1:
        raise InputError('a "required_margin" above 1 needs the field "margin"')
    met = fields.get("meets_margin")
    return margin, required, None if met is None else _flag(met, "meets_margin")


def network_fields(network: Network | None) -> dict[str, Any]:
    """The fields that save a network: its periods, and the family that gives its labels if it has one."""
    family = network.graph.family if network else None
    named = {"network": {"kind": family[0], **family[1]}} if family else {}
    return {"modulo": network.periods if network else None, **named}


def _network(modulo: tuple[Point, Point] | None, family: Any) -> Network | None:
    plain = Network(modulo) if modulo else None
    if family is None:
        return plain
    kind = _field(family, "kind", '"network"')
    if not isinstance(kind, str) or kind not in _FAMILIES:
        raise InputError(f'the "kind" of a network must be one of {", ".join(_FAMILIES)}')
    network: Network = getattr(Network, kind)(
        *(_field(family, name, '"network"') for name in _FAMILIES[kind])
    )
    return network if network == plain else plain  # an edited "modulo" decides, as it does for older readers


def _record(fields: Any) -> SavedVerdict:
    version = values.integer(_field(fields, "format"), '"format"', 1)
    if version > FORMAT:
        raise InputError(f"this is format {version}, and this symid reads format {FORMAT}; upgrade symid")
    if "radius" not in fields or "code" not in fields:
        raise InputError(
            "not a verdict of 'check', 'find' or 'counterexample', which has a \"code\" and a \"radius\""
        )
    modulo, rule = _field(fields, "modulo"), fields.get("rule")
    if not isinstance(rule, str | None):
        raise InputError('"rule" must be text')
    claims = fields.get("claims", [])
    if not isinstance(claims, list | tuple) or not all(isinstance(claim, str) for claim in claims):
        raise InputError('"claims" must be a list of ids')
    if modulo is not None:
        modulo = values.periods(modulo, "the network's periods")
    network = _network(modulo, fields.get("network"))
    monitors, size = (fields.get(name) if network else None for name in ("monitors", "size"))
    kind, vertices = _witness(_field(fields, "witness"))
    return SavedVerdict(
        values.periods(_field(fields["code"], "periods", '"code"'), "the periods"),
        values.words(_field(fields["code"], "words", '"code"')),
        modulo,
        values.integer(fields["radius"], '"radius"', 0),
        _flag(_field(fields, "identifying"), "identifying"),
        kind,
        vertices,
        _facts(fields),
        rule,
        tuple(claims),
        network,
        None if monitors is None else frozenset(graph_of(network).points(monitors, '"monitors"')),
        None if size is None else values.integer(size, '"size"', 0),
        _flag(fields.get("optimal", False), "optimal"),
        _weakest(fields.get("weakest")),
        *_margins(fields),
    )


def load(source: jsontext.Source) -> SavedVerdict:
    """The verdict in a file, in JSON text, or in parsed JSON."""
    return jsontext.load(source, _record)
