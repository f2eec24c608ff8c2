"""What `solve` returns."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any

from hopsched.problems.schedule import Schedule, Time
from hopsched.solvers.outcome import Outcome

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Result:
    """The best schedule of a run, and the statistics of its starts.

    Parameters
    ----------
    kind
        The problem's.
    objective
        The schedule's makespan, total completion time or total weighted tardiness, from the user's own numbers.
    feasible
        The checker's verdict on `schedule`.
    repaired
        No start ended valid, so the unplaced jobs of the best were placed by the priority rule.
    seconds
        Wall time of all the starts, without compiling.
    start_objectives
        Each start's raw objective, or None where it was not valid.
    """

    kind: str
    schedule: Schedule = field(repr=False)
    objective: Time
    lower_bound: Time
    feasible: bool
    repaired: bool
    network: str
    backend: str
    preset: str | None
    seed: int
    seconds: float
    start_objectives: tuple[Time | None, ...] = field(repr=False)
    _outcomes: tuple[Outcome, ...] = field(repr=False)
    _details: dict[str, Any] = field(repr=False)
    machine_names: Sequence[str] | None = field(default=None, repr=False)

    @property
    def starts(self) -> int:
        return len(self.start_objectives)

    @property
    def feasible_starts(self) -> int:
        return sum(objective is not None for objective in self.start_objectives)

    @property
    def steps(self) -> int:
        """Of one start: the most that any made."""
        return max(outcome.steps for outcome in self._outcomes)

    @property
    def cycles(self) -> int | None:
        """On a digital back end: of one start on the neuron array, and of all the starts on the exchange core."""
        return self._outcomes[0].cycles

    @property
    def interleaved(self) -> bool:
        """Whether the starts shared a core, so that `cycles` covers them all."""
        return "contexts" in self._details.get("core", {})

    @property
    def settling_time(self) -> float | None:
        """Seconds until the last neuron decided: the mean over the circuit's valid starts that settled."""
        times = [one.settling_time for one in self._outcomes if one.valid and one.settling_time is not None]
        return fmean(times) if times else None

    @property
    def unsettled_starts(self) -> int | None:
        """The circuit's starts that were still switching at their end, or were stopped before it."""
        return sum(one.settling_time is None for one in self._outcomes) if "circuit" in self._details else None

    @property
    def energy_by_use(self) -> dict[str, float]:
        """Joules that the circuit takes for a whole start, by what spends them: the mean over the starts."""
        runs = [one.energy for one in self._outcomes if one.energy]
        return {use: fmean(run[use] for run in runs) for use in runs[0]} if runs else {}

    @property
    def energy(self) -> float | None:
        """Their sum."""
        return sum(self.energy_by_use.values()) if self.energy_by_use else None

    @property
    def power(self) -> float | None:
        """Watts that the circuit draws, on average."""
        return None if self.energy is None else self.energy / self._details["circuit"]["run_time"]

    @property
    def saturations(self) -> dict[str, int]:
        """How often fixed-point values were cut, by place, over all starts."""
        return dict(sum((Counter(outcome.saturations) for outcome in self._outcomes), Counter()))

    @property
    def interrupted(self) -> bool:
        """Ctrl-C ended the search, and this is its best until then."""
        return any(outcome.interrupted for outcome in self._outcomes)

    @property
    def gap(self) -> float | None:
        """How far the objective is above the lower bound, as a share of the bound. None if only the bound is 0."""
        return self._mean_gap([self.objective])

    @property
    def mean_gap(self) -> float | None:
        """The same over the valid starts."""
        return self._mean_gap([value for value in self.start_objectives if value is not None])

    def _mean_gap(self, objectives: list[Time]) -> float | None:
        defined = objectives and (self.lower_bound or not any(objectives))
        return fmean(gap_above(value, self.lower_bound) for value in objectives) if defined else None

    @property
    def optimal(self) -> bool:
        """Proven so, by meeting the lower bound."""
        return self.objective <= self.lower_bound

    def to_dict(self) -> dict[str, Any]:
        """What `hopsched solve --json` prints."""
        names = (
            *("kind", "objective", "lower_bound", "gap", "mean_gap", "optimal", "feasible", "repaired"),
            *("network", "backend", "preset", "seed", "seconds", "steps", "starts", "feasible_starts", "interrupted"),
            *("cycles", "saturations", "settling_time", "unsettled_starts", "power", "energy", "energy_by_use"),
        )
        return {
            "version": FORMAT_VERSION,
            **{name: getattr(self, name) for name in names},
            **self._details,
            **({"machine_names": list(self.machine_names)} if self.machine_names else {}),
            "start_objectives": list(self.start_objectives),
            "schedule": [entry._asdict() for entry in self.schedule],
        }


def uninterrupted(result: Result) -> Result:
    """For work of many runs, which Ctrl-C must end as a whole."""
    if result.interrupted:
        raise KeyboardInterrupt
    return result


def gap_above(objective: Time, bound: Time) -> float:
    return objective / bound - 1 if bound else 0.0
