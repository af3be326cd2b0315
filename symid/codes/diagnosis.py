"""What a set of alarms says about where the fault is."""

from dataclasses import dataclass, field
from typing import Any, NoReturn

from symid import wording
from symid.codes import records
from symid.codes.code import Code
from symid.codes.display import Shown
from symid.codes.network import Network
from symid.reading import jsontext

_MOST_SHOWN = 10


@dataclass(frozen=True)
class Explanation:
    """One fault, or none, with the monitors that would have had to err. All are given by their labels."""

    fault: Any
    """The faulty vertex, or None for no fault."""
    missed: tuple[Any, ...]
    """The monitors that are within the radius of the fault, and yet stayed silent."""
    false_alarms: tuple[Any, ...]
    """The monitors that fired, although no fault is within the radius of them."""

    @property
    def errors(self) -> int:
        """The number of monitors that would have had to err."""
        return len(self.missed) + len(self.false_alarms)

    def __str__(self) -> str:
        what = "no fault" if self.fault is None else f"a fault at {wording.label(self.fault)}"
        return f"{what}, if {_mistakes(self)}" if self.errors else what


def _mistakes(explanation: Explanation) -> str:
    kinds = (explanation.missed, "failed to fire"), (explanation.false_alarms, "fired falsely")
    return " and ".join(f"{wording.labels(monitors)} {did}" for monitors, did in kinds if monitors)


@dataclass(frozen=True)
class Diagnosis(Shown):
    """Where the fault is, judged from the monitors that fired. :func:`diagnose` makes these.

    Vertices are given by their labels in the network, and by their points in the grid. A diagnosis has no
    truth value: ask for ``diagnosis.conclusive``.
    """

    code: Code = field(repr=False)
    """The code, whose codewords are the monitors."""
    radius: int
    """The distance up to which a monitor senses a fault."""
    network: Network | None
    """The finite graph, or None for Z²."""
    alarms: tuple[Any, ...]
    """The monitors that fired."""
    explanations: tuple[Explanation, ...]
    """Every situation that fits within ``errors``, the best first. If none does, those that come closest.

    Vertices that fit only because they have so few monitors anyway recur with the periods of the code. In the
    grid, or if there are more than 1,000, up to so many from one period stand for them all.
    """
    unwatched: Any = None
    """When nothing fired: a vertex at which a fault would raise no alarm, if there is one."""
    simulated: bool = False
    """Whether the alarms were computed by :func:`simulate`."""
    simulated_fault: Any = None
    """The fault from which they were computed, or None."""
    dead: tuple[Any, ...] = ()
    """The monitors that gave no reading, and were left out."""
    errors: int = 0
    """How many of the other readings were allowed to be wrong."""
    runner_up: Explanation | None = None
    """The situation that comes next after ``explanations[0]``. None if finding it is past the limits."""

    @property
    def conclusive(self) -> bool:
        """Whether just one situation fits the alarms within ``errors``: one faulty vertex, or no fault."""
        went_unseen = self.simulated_fault is not None and not self.alarms
        return len(self.explanations) == 1 and self.explanations[0].errors <= self.errors and not went_unseen

    @property
    def fragile(self) -> bool | None:
        """Whether one more failed monitor could change a conclusive answer. None if that is not known."""
        if not self.conclusive:
            return False
        return None if self.runner_up is None else self.runner_up.errors <= self.errors + 1

    @property
    def fault(self) -> Any:
        """The faulty vertex. It is None if there is no fault, and also if the alarms are not conclusive."""
        return self.explanations[0].fault if self.conclusive else None

    def to_json(self) -> str:
        """The JSON object that ``symid locate --alarms --json`` prints."""
        return jsontext.dumps(
            fault=self.fault,
            conclusive=self.conclusive,
            alarms=self.alarms,
            explanations=[vars(explanation) for explanation in self.explanations],
            runner_up=self.runner_up and vars(self.runner_up),
            fragile=self.fragile,
            dead=self.dead,
            errors=self.errors,
            unwatched=self.unwatched,
            simulated=self.simulated,
            radius=self.radius,
            **records.network_fields(self.network),
        )

    def __str__(self) -> str:
        lines, live = [], "live " * bool(self.dead)
        if self.simulated and self.simulated_fault is None:
            lines.append("Simulation with no fault.")
        elif self.simulated:
            start = f"Simulation of a fault at {wording.label(self.simulated_fault)}"
            if not self.alarms:
                unnoticed = f"no {live}monitor is within {self.radius} of it, so the fault would go unnoticed"
                return f"{start}: {unnoticed}."
            lines.append(f"{start}: {wording.labels(self.alarms)} would fire.")
        lines += self._answer(live) if self.conclusive else self._doubt()
        if self.dead:
            lines.append(f"Left out as dead: {wording.labels(self.dead)}.")
        if len(self.explanations) == 1:
            lines.append(f"Runner-up: {self.runner_up or 'not known'}.")
        if self.fragile:
            lines.append(warning(bool(self.dead or self.errors)))
        return "\n".join(lines)

    def __bool__(self) -> NoReturn:
        raise TypeError("a Diagnosis is neither true nor false; use diagnosis.conclusive")

    @property
    def _allowance(self) -> str:
        return f"with at most {wording.counted(self.errors, 'wrong reading')}"

    def _answer(self, live: str) -> list[str]:
        (found,) = self.explanations
        if not self.alarms:
            lines = ["There is no fault: no monitor fired."]
            if self.unwatched is not None:
                blind = wording.label(self.unwatched)
                lines.append(
                    f"But no monitor is within {self.radius} of {blind}, so a fault there raises no alarm."
                )
            return lines
        answer = (
            "There is no fault." if found.fault is None else f"The fault is {wording.label(found.fault)}."
        )
        if found.errors:
            return [answer, wording.sentence(f"{_mistakes(found)}. Nothing else fits {self._allowance}.")]
        others = f"nothing else fits {self._allowance}" if self.errors else "no other vertex fits"
        return [answer, f"Exactly the {live}monitors within {self.radius} of it fired, and {others}."]

    def _doubt(self) -> list[str]:
        found = self.explanations
        if found[0].errors > self.errors:
            allowing = f" {self._allowance}" * bool(self.errors)
            lines = [
                f"The alarms fit no single vertex{allowing}. "
                "There may be several faults, or monitors may have erred.",
                f"With at most one fault, at least {wording.counted(found[0].errors, 'monitor')} erred:",
            ]
        elif self.errors or not self.alarms:
            lines = [f"The readings fit more than one situation{f' {self._allowance}' * bool(self.errors)}:"]
        else:
            return [
                f"The alarms fit more than one vertex: {wording.labels([each.fault for each in found])}.",
                "The live monitors cannot tell them apart."
                if self.dead
                else f"These are twins at radius {self.radius}, so the code cannot tell them apart.",
            ]
        lines += [f"  {explanation}" for explanation in found[:_MOST_SHOWN]]
        return lines + [f"  and {len(found) - _MOST_SHOWN:,} more, which --json lists"] * (
            len(found) > _MOST_SHOWN
        )


def warning(some_failed: bool = False) -> str:
    """What is said of a fragile answer."""
    return f"Warning: one {'more ' * some_failed}failed monitor would be enough to change this answer."
