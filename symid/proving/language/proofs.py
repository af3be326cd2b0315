"""The language of proofs: lemmas made of named steps. The kernel checks each step."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from inspect import cleandoc
from types import MappingProxyType
from typing import TypeVar

from symid.errors import KernelError, NoAnswerError, ProofError, SymidError
from symid.proving.language import vectors
from symid.proving.language.notions import Use
from symid.proving.language.vectors import Value, Vector, flatten
from symid.proving.logic import kernel
from symid.proving.logic.kernel import Theorem
from symid.proving.logic.solver import Solver
from symid.proving.logic.terms import Term, Variable, all_of, bind, implies, substitute, subterms

Named = TypeVar("Named", Vector, Term)


@contextmanager
def place(where: str) -> Iterator[None]:
    """Say where a check failed, or the solver gave no answer."""
    try:
        yield
    except (ProofError, KernelError, NoAnswerError) as error:
        kind = NoAnswerError if isinstance(error, NoAnswerError) else ProofError
        raise kind(f"{where}: {error}") from error


def free_variables(formula: Term) -> list[Variable]:
    """The variables of ``formula``, in order of appearance."""
    return list(dict.fromkeys(s.head for s in subterms(formula) if isinstance(s.head, Variable)))


def substitution(values: Mapping[str, Value]) -> dict[Variable, Term]:
    """The substitution that gives each named scalar, point or set variable its value."""
    return bind(flatten(*(getattr(vectors, name) for name in values)), flatten(*values.values()))


@dataclass(frozen=True, eq=False, slots=True)
class Statement:
    """For all values of the variables: if everything ``given`` holds, ``then`` holds."""

    given: tuple[Term, ...]
    then: Term

    def __post_init__(self) -> None:
        if type(self) is not Statement or type(self.given) is not tuple:
            raise TypeError("a statement is a plain Statement, with a tuple of hypotheses")

    @property
    def formula(self) -> Term:
        return implies(all_of(*self.given), self.then) if self.given else self.then

    def where(self, **values: Value) -> Statement:
        """The statement with values in place of some of its variables."""
        chosen = substitution(values)
        return Statement(tuple(substitute(g, chosen) for g in self.given), substitute(self.then, chosen))


@dataclass(frozen=True, eq=False, slots=True)
class Lemma:
    """A statement with the script of its proof. Call it, as in ``shift(c=v, a=1)``, to cite an instance."""

    id: str
    description: str
    statement: Statement
    script: Callable[[Proof], None]

    def __post_init__(self) -> None:
        if type(self) is not Lemma or type(self.statement) is not Statement:
            raise TypeError("a lemma is a plain Lemma, with a plain Statement")

    def __call__(self, **values: Value) -> Citation:
        chosen = substitution(values)
        if not set(chosen) <= set(free_variables(self.statement.formula)):
            raise TypeError(f"{self.id} lacks one of the variables {', '.join(values)}")
        return Citation(self, chosen)


@dataclass(frozen=True, eq=False, slots=True)
class Citation:
    lemma: Lemma
    values: Mapping[Variable, Term]


Reason = Citation | Theorem


def lemma(
    id: str = "", *, given: Sequence[Term] = (), then: Term
) -> Callable[[Callable[[Proof], None]], Lemma]:
    """Turn a script into a lemma. Its docstring is the statement in words; its name is the default id."""

    def decorate(script: Callable[[Proof], None]) -> Lemma:
        description = " ".join(cleandoc(script.__doc__ or "").split())
        return Lemma(
            id or script.__name__.replace("_", "-"), description, Statement(tuple(given), then), script
        )

    return decorate


@dataclass(frozen=True, eq=False, slots=True)
class Choice:
    """Names for the witnesses of ``formula``, or with no formula a name for a long term."""

    names: tuple[str, ...]
    values: tuple[Value, ...]
    formula: Term | None
    cites: tuple[Lemma, ...]
    rules: tuple[Theorem, ...]


@dataclass(frozen=True, eq=False, slots=True)
class Step:
    """One call to the solver: under the lemma's hypotheses, ``fact`` holds."""

    sentence: str
    fact: Term
    choices: tuple[Choice, ...]  # Those made since the step before.
    cites: tuple[Lemma, ...]
    measure: Term | None
    theorem: Theorem

    @property
    def all_cites(self) -> tuple[Lemma, ...]:
        """The lemmas that the step or its choices name."""
        return tuple(dict.fromkeys([*(c for choice in self.choices for c in choice.cites), *self.cites]))


class Proof:
    """A lemma's steps. Each may use the hypotheses, the steps before it and the reasons that it names.

    Making a Proof runs the lemma's script, which can add steps only through the methods here. The kernel then
    compares the last step with the statement, and after that nothing more can be added.
    """

    __slots__ = ("_choices", "_lemma", "_prover", "_steps")

    def __init__(self, lemma: Lemma, prover: Prover) -> None:
        statement = lemma.statement.formula  # Read before the script has had a chance to touch it.
        self._lemma = lemma
        self._prover: Prover | None = prover
        self._steps: list[Step] = []
        self._choices: list[Choice] = []
        try:
            lemma.script(self)
        except (ProofError, NoAnswerError, MemoryError):
            raise
        except (Exception, SystemExit) as error:
            raise ProofError(f"{lemma.id}: its script raised {type(error).__name__}: {error}") from error
        finally:
            self._prover = None
        with place(lemma.id):
            if not self._steps:
                raise ProofError("the proof has no steps")
            kernel.require(self.theorem, statement)

    @property
    def lemma(self) -> Lemma:
        return self._lemma

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self._steps)

    @property
    def choices(self) -> tuple[Choice, ...]:
        return tuple(self._choices)

    @property
    def theorem(self) -> Theorem:
        return self._steps[-1].theorem

    def _running(self) -> Prover:
        if self._prover is None:
            raise ProofError(f"{self.lemma.id}: its proof is finished, and nothing can be added")
        return self._prover

    def _choose(self, names: str, formula: Term, because: Sequence[Citation]) -> tuple[Value, ...]:
        use = Use.of(formula)
        terms = (f(*use.arguments) for f in use.definition.witnesses)
        values = tuple(
            Vector(next(terms), next(terms)) if isinstance(w, Vector) else next(terms)
            for w in use.meaning.bound
        )
        rule = kernel.instantiate(use.definition.chosen_value, bind(use.variables, use.arguments))
        cites, rules = tuple(reason.lemma for reason in because), (rule, *map(self._theorem, because))
        self._record(Choice(tuple(names.split()), values, formula, cites, rules))
        return values

    def _record(self, choice: Choice) -> None:
        self._running()
        taken = {v.name.partition("_")[0] for v in free_variables(self.lemma.statement.formula)}
        if clash := taken.union(*(earlier.names for earlier in self.choices)).intersection(choice.names):
            raise TypeError(f"{self.lemma.id} would print two things as {clash.pop()}")
        self._choices.append(choice)

    def let(self, name: str, value: Named) -> Named:
        """Give a point or a number a name, for the reader only."""
        self._record(Choice((name,), (value,), None, (), ()))
        return value

    def points(self, names: str, formula: Term, *because: Citation) -> list[Vector]:
        """Name the points that ``formula`` quantifies over. Later steps know them, and ``because``."""
        return [value for value in self._choose(names, formula, because) if isinstance(value, Vector)]

    def numbers(self, names: str, formula: Term, *because: Citation) -> list[Term]:
        """As `points`, for integers."""
        return list(flatten(*self._choose(names, formula, because)))

    def have(self, sentence: str, fact: Term, *by: Reason) -> None:
        """Prove ``fact``."""
        self._step(sentence, fact, by)

    def conclude(
        self,
        sentence: str,
        *by: Reason,
        descent_on: Term | None = None,
        smaller: Sequence[Mapping[str, Value]] = (),
        linearise: bool = True,
    ) -> None:
        """Prove the lemma's conclusion; by descent, from the lemma itself at the ``smaller`` values."""
        self._step(sentence, self.lemma.statement.then, by, descent_on, smaller, linearise)

    def _step(
        self,
        sentence: str,
        fact: Term,
        by: Sequence[Reason],
        measure: Term | None = None,
        smaller: Sequence[Mapping[str, Value]] = (),
        linearise: bool = True,
    ) -> None:
        goal = Statement(self.lemma.statement.given, fact).formula
        premises = [self._theorem(reason) for reason in by]
        premises += [rule for choice in self.choices for rule in choice.rules]
        premises += [step.theorem for step in self.steps]
        with place(f"{self.lemma.id}, step {len(self.steps) + 1} ({sentence.rstrip('.')})"):
            theorem = kernel.prove(
                self._running().solver,
                goal,
                premises,
                measure=measure,
                smaller=[substitution(values) for values in smaller],
                linearise=linearise,
            )
        cites = tuple(dict.fromkeys(reason.lemma for reason in by if isinstance(reason, Citation)))
        choices = self.choices[sum(len(step.choices) for step in self.steps) :]
        self._steps.append(Step(sentence, fact, choices, cites, measure, theorem))

    def _theorem(self, reason: Reason) -> Theorem:
        if isinstance(reason, Citation):
            return kernel.instantiate(self._running().prove(reason.lemma).theorem, reason.values)
        return reason


class Prover:
    """Runs scripts on one solver, each at most once."""

    __slots__ = ("_failures", "_proofs", "solver")

    def __init__(self, solver: Solver) -> None:
        self.solver = solver
        self._proofs: dict[Lemma, Proof] = {}
        self._failures: dict[Lemma, SymidError] = {}

    @property
    def proofs(self) -> Mapping[Lemma, Proof]:
        """The finished proofs. Each comes after those that it cites."""
        return MappingProxyType(self._proofs)

    def prove(self, lemma: Lemma) -> Proof:
        """The finished proof of ``lemma``, whose theorem is the lemma's statement, symbol for symbol."""
        if type(lemma) is not Lemma:
            raise ProofError("only a Lemma can be proved")
        if lemma in self._failures:
            raise self._failures[lemma]
        if lemma not in self._proofs:
            self._failures[lemma] = ProofError(f"{lemma.id}: its proof cites the lemma itself")
            try:
                self._proofs[lemma] = Proof(lemma, self)
            except SymidError as error:
                self._failures[lemma] = error
                raise
            except BaseException:  # After Ctrl-C, the lemma may be tried again.
                del self._failures[lemma]
                raise
            del self._failures[lemma]
        return self._proofs[lemma]
