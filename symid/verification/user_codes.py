"""What a saved verdict asserts: which parts go to Coq, which do not, and whether any is plainly wrong.

Python looks first only so that it can say what is wrong. A part is certified by Coq alone.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from symid import limits
from symid.codes import records
from symid.codes.code import Code, graph_for
from symid.codes.graphs import Graph, Quotient
from symid.codes.recheck import recheck
from symid.codes.records import SavedVerdict
from symid.codes.verdict import Verdict, Witness, headline
from symid.deciding.decide import check
from symid.errors import InputError, LimitError, ProofError
from symid.proving.coq import code_theorems, project
from symid.proving.coq.code_theorems import Argument
from symid.reading import jsontext, values

_NOT_STATED = "no theorem in Coq states this"
_OTHER_BOUND = "the bound rests on something other than 7/20 or 3/(8r + 4), and Coq has no proof of it"
_ONE_CODE = "Coq proves that this code, of every allowed vertex, fails; not that every other code then does"
_WORK_OF_A_THEOREM = 3_000_000  # Checking a theorem's own proof takes about as long as this many steps.
_README = """\
# A certificate for Coq

{about}

1. Read `Verdict.v`, which states this, and Part 1 of `Statements.v`, which defines its terms.{margin}
2. With Coq 8.16 or 8.20, run `{make}`.
   Its last lines say what the theorems assume. `Closed under the global context` means nothing.{classic}
3. To check it all again, run `{coqchk} Symid.Verdict`.

You need not read any other file. The SHA-256 of `Statements.v` is `{sha256}`.
"""


@dataclass(frozen=True)
class Submission:
    """A verdict that is ready for Coq."""

    argument: Argument
    not_certified: dict[str, str]  # The fields of the file that Coq will not prove, each with the reason.

    def readme(self, sha256: str) -> str:
        theorems = self.argument.theorems
        ids = {theorem.id for theorem in theorems}
        return _README.format(
            about="\n".join(f"- `{code_theorems.name_of(each.id)}`: {each.says}." for each in theorems),
            margin="\n   The margin is defined at the end of that file." * ("margin" in ids),
            classic="\n   Only `optimal` uses an axiom: `classic`, the excluded middle." * ("optimal" in ids),
            make=project.MAKE, coqchk=project.COQCHK, sha256=sha256,
        )  # fmt: skip


def _read(fields: Any) -> tuple[SavedVerdict, Mapping[str, Any]]:
    if not isinstance(fields, Mapping):
        raise InputError("the verdict must be a JSON object")
    if "codes" in fields and "code" not in fields:
        raise InputError("this is the whole atlas; save one of its codes, with 'atlas --radius R --json'")
    return records.load(fields), fields


def submit(source: Any) -> Submission:
    """Prepare a Verdict, a Finding, or a saved one. Raises ProofError if it is wrong, and says what is."""
    if isinstance(source, Code):
        raise InputError("a Code asserts nothing; give a verdict on it, such as check(code, radius)")
    saved, fields = jsontext.load(source.to_json() if isinstance(source, Verdict) else source, _read)
    never = code_theorems.never_identifying(saved)
    too_long = _too_long(saved, excused=bool(never))
    code = Code(saved.periods, saved.words)
    try:
        graph = graph_for(code, saved.network)
    except InputError as error:
        raise ProofError(str(error)) from None
    if saved.identifying != (saved.kind is None):
        says = "true, but it has a witness" if saved.identifying else "false, but it has no witness"
        raise ProofError(f'the verdict\'s "identifying" is {says}')
    left = {name: _NOT_STATED for name in saved.facts if name != "density"}
    theorem, margin = _method(saved, code, graph, left)
    _require_right(saved, fields, code, graph, constructed=theorem in code_theorems.FAMILIES)

    argument = Argument(saved, code, graph)
    witness = Witness(saved.kind, saved.vertices) if saved.kind else None
    says = headline(Verdict(code, saved.radius, saved.network, witness), 20)
    if never and too_long:
        argument.no_by_theorem(says, *never)
        left["witness"] = too_long
    elif witness:
        argument.no_by_witness(says)
    elif theorem:
        argument.yes_by_theorem(says, theorem)
    else:
        argument.yes_by_enumeration(says, margin or 1)
    if never and saved.rule:
        argument.no_radius(*never)
    argument.measures()
    if margin is not None:
        argument.margin(margin, *(saved.weakest or _weakest(saved, code)))
    if saved.optimal and code.density == code_theorems.proved_bound(saved.radius, graph):
        argument.optimal()
    else:
        left |= {"optimal": _OTHER_BOUND} if saved.optimal else {}
        bounds = [name for name in ("lower_bound", "least_density") if fields.get(name) is not None]
        left |= dict.fromkeys(bounds, _OTHER_BOUND if saved.optimal else _NOT_STATED)
    if "bound_source" in fields and False in (saved.identifying, saved.meets_margin):
        left["no_code"] = _ONE_CODE
    others = ["monitors", "excluded", "included", "rule", *["weakest"] * saved.identifying]
    return Submission(argument, left | {name: _NOT_STATED for name in others if fields.get(name)})


def _too_long(saved: SavedVerdict, excused: bool) -> str | None:
    """Raise LimitError if Coq could not compute with the verdict. If it is ``excused``, only say why."""
    limits.require(len(saved.words), limits.CERTIFY_WORDS, "the number of words to certify")
    weakest = [point for part in saved.weakest or () for point in part]
    points = (*saved.periods, *saved.words, *saved.vertices, *weakest, *(saved.modulo or ()))
    digits = len(str(max(saved.radius, *(abs(number) for point in points for number in point))))
    try:
        limits.require(digits, limits.CERTIFY_DIGITS, "the number of digits in a number to certify")
    except LimitError as error:
        if excused and not saved.identifying:
            return str(error)
        raise
    return None


def _method(
    saved: SavedVerdict, code: Code, graph: Graph, left: dict[str, str]
) -> tuple[str | None, int | None]:
    """The theorem that proves a yes, or None to enumerate; and the margin, if Coq is to prove it."""
    margin, radius = saved.margin, saved.radius
    if not saved.identifying:
        return None, margin
    if margin and margin > 1:
        try:
            code_theorems.require_enumerable(code, graph, radius, margin)
        except LimitError as error:
            if (saved.required_margin or 1) > 1:  # The margin is then the answer, and not a fact beside it.
                raise
            margin, left["margin"] = None, str(error)
        else:
            return None, margin
    theorem = code_theorems.theorem_for(code, graph, radius)
    try:
        code_theorems.require_enumerable(code, graph, radius)
    except LimitError as error:
        if not theorem:
            raise LimitError(f"no theorem of symid's gives this verdict, and {error}") from None
        return theorem, margin
    return (theorem if code_theorems.work(code, graph, radius) > _WORK_OF_A_THEOREM else None), margin


def _weakest(saved: SavedVerdict, code: Code) -> tuple[Any, Any]:
    weakest = saved.margin and check(code, saved.radius, saved.network, margin=saved.margin).weakest
    return (weakest.vertices, weakest.monitors) if weakest else ((), ())


def _require_right(
    saved: SavedVerdict, fields: Mapping[str, Any], code: Code, graph: Graph, constructed: bool
) -> None:
    """A ``constructed`` code is a strip code or a kinked code, which would take long to decide again."""
    outcome = None
    with suppress(LimitError):
        outcome = recheck(fields)
    if outcome is not None and not outcome.right:
        raise ProofError(outcome.reason)
    if outcome is None or set(outcome.unchecked) - {"optimal"}:
        _compare_counts(saved, code, graph)
        if not constructed:
            _compare_with_check(saved, code)
    _compare_bounds(saved, fields, code, graph)
    for name, wanted in (("excluded", False), ("included", True)):
        for point in values.listed(fields.get(name) or [], f'"{name}"', "a list of points"):
            vertex = values.vector(point, f'each point of "{name}"')
            if (vertex in code.cosets) != wanted:
                raise ProofError(
                    f"{graph.text(vertex)} is {name}, but it is {'no' if wanted else 'a'} monitor"
                )


def _require_equal(name: str, actual: Any, claimed: Any) -> None:
    if claimed is not None and actual is not None and actual != claimed:
        raise ProofError(f'"{name}" is {actual}, not {claimed}'.lower())


def _compare_counts(saved: SavedVerdict, code: Code, graph: Graph) -> None:
    """For a verdict that is too large for `recheck`."""
    _require_equal("density", code.density, saved.facts.get("density") and Fraction(saved.facts["density"]))
    if isinstance(graph, Quotient):
        size = code.density * graph.order
        _require_equal("size", size, saved.size)
        if saved.monitors is not None and not (
            len(saved.monitors) == size and all(monitor in code.cosets for monitor in saved.monitors)
        ):
            raise ProofError('the "monitors" are not the codewords of the "code"')
    if saved.margin is not None and saved.identifying != (saved.margin > 0):
        raise ProofError('"margin" must be 0 exactly when the code is not identifying')
    met = saved.identifying and (saved.margin or 1) >= (saved.required_margin or 1)
    _require_equal("meets_margin", met, saved.meets_margin)


def _compare_with_check(saved: SavedVerdict, code: Code) -> None:
    with suppress(LimitError):
        again = check(code, saved.radius, saved.network, margin=1 if saved.margin else None)
        if again.identifying != saved.identifying:
            raise ProofError(headline(again, 20) + f": {again.reason.splitlines()[0]}".rstrip("."))
        _require_equal("margin", saved.margin and again.margin, saved.margin)
        for name, actual in again.json_fields().items():
            if name != "density":
                _require_equal(name, actual, saved.facts.get(name))


def _compare_bounds(saved: SavedVerdict, fields: Mapping[str, Any], code: Code, graph: Graph) -> None:
    """What ``find`` says of its lower bound must agree with itself, the code, and what is proved."""
    least, count = fields.get("least_density"), fields.get("lower_bound")
    if least is not None and not (isinstance(least, str) and records.FRACTION.fullmatch(least)):
        raise InputError('"least_density" must be a fraction in quotes, such as "7/20"')
    bound = None if least is None else Fraction(least)
    if count is not None and isinstance(graph, Quotient):
        counted = Fraction(values.integer(count, '"lower_bound"', 0), graph.order)
        if bound not in (None, counted):
            raise ProofError(f'"lower_bound" is {count}, which is not the share {bound} of "least_density"')
        bound = counted
    if saved.optimal and not saved.identifying:
        raise ProofError('"optimal" is true, but the code is not identifying')
    if bound is None or not saved.identifying:
        return
    if bound > code.density or (saved.optimal and bound < code.density):
        claim = '"optimal" is true' if bound < code.density else "no code should be below the lower bound"
        raise ProofError(f"{claim}, but the code has the density {code.density}, and the bound is {bound}")
    source, proved = fields.get("bound_source"), code_theorems.proved_bound(saved.radius, graph)
    cites_ours = isinstance(source, str) and source.startswith(("the density 7/20", "the density 3/(8r + 4)"))
    if cites_ours and (saved.required_margin or 1) == 1 and bound > proved:
        raise ProofError(
            f'the lower bound is the density {bound}, but its "bound_source" gives only {proved}'
        )
