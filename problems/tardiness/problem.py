"""Total weighted tardiness on one machine. A solution is the jobs' sequence."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.generator import Generator
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, JobName, Schedule, Time, exact, inexact
from hopsched.problems.support.arrays import Integers
from hopsched.problems.tardiness.checker import tardiness_faults
from hopsched.problems.ticks import as_ticks
from hopsched.problems.values import checked_due_date, checked_duration, one_a_job

_TIME_BITS, _WEIGHT_BITS = 36, 24  # of the horizon and of the weights' sum, whose product bounds every cost


class Jobs(NamedTuple):
    """In ticks. Due dates are held between 0 and the sum of the durations, which keeps every sequence's rank."""

    durations: Integers
    due: Integers
    weights: Integers


class Scaled(NamedTuple):
    """A cost of `jobs`, times `unit`, plus `overdue`, is the user's: exactly, or else from below."""

    jobs: Jobs
    unit: Fraction
    overdue: Fraction | int
    exact: bool


@dataclass(frozen=True)
class Tardiness(Problem):
    """Order jobs on one machine so that the sum of weight times lateness, where positive, is least.

    Parameters
    ----------
    durations, jobs, source
        As in `Makespan`.
    due
        One a job. The machine starts at 0, so a negative one is in the past.
    weights
        1 each by default.
    """

    durations: Sequence[Time]
    due: Sequence[Time]
    weights: Sequence[Time] | None = None
    jobs: Sequence[JobName] | None = None
    source: str = field(default="problem", compare=False)

    kind: ClassVar[str] = "tardiness"
    measure: ClassVar[str] = "total weighted tardiness"
    machines: ClassVar[int] = 1

    def __post_init__(self) -> None:
        plain = Makespan(self.durations, 1, self.jobs, self.source)
        object.__setattr__(self, "durations", plain.durations)
        object.__setattr__(self, "jobs", plain.jobs)
        due = one_a_job(self.due, self.size, f"{self.source}: due")
        object.__setattr__(self, "due", tuple(checked_due_date(*one) for one in due))
        given = [1] * self.size if self.weights is None else self.weights
        weights = one_a_job(given, self.size, f"{self.source}: weights")
        object.__setattr__(self, "weights", tuple(checked_duration(*one, "weight") for one in weights))

    @cached_property
    def scaled(self) -> Scaled:
        durations, weights = np.array(self.durations, np.float64), np.array(self.weights, np.float64)
        due = np.array(self.due, np.float64).clip(0)
        late = due < durations.sum() * (1 + 1e-9)  # the others are never tardy, and must not shorten the unit
        times = as_ticks([durations, -due * late], durations.sum() * (1 + 1e-9), _TIME_BITS)
        lengths, worth = times.counts[0].copy(), as_ticks(weights, weights.sum(), _WEIGHT_BITS)
        jobs = Jobs(lengths, np.where(late, -times.counts[1], lengths.sum()).clip(0, lengths.sum()), worth.counts)
        pairs = zip(self.due, self.weights or (), strict=True)
        overdue = sum(exact(weight) * -exact(date) for date, weight in pairs if date < 0)
        return Scaled(jobs, times.unit * worth.unit, overdue, times.exact and worth.exact)

    @property
    def job_count(self) -> int:
        return len(self.durations)

    @property
    def due_dates(self) -> Sequence[Time]:
        return self.due

    def faults(self, schedule: Schedule) -> list[str]:
        return tardiness_faults(cast(Sequence[Entry], schedule), self.names, self.durations)

    def lower_bound(self) -> Time:
        from hopsched.problems.tardiness.bounds import tardiness_bound

        return inexact(tardiness_bound(self.scaled.jobs) * self.scaled.unit + self.scaled.overdue)

    def first(self, jobs: int, machines: int) -> "Tardiness":
        return Tardiness(self.durations[:jobs], self.due[:jobs], (self.weights or ())[:jobs])

    @classmethod
    def example(cls) -> "Tardiness":
        return cls([3, 2, 4], due=[1, 6, 5], weights=[1, 3, 2])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        from hopsched.problems.tardiness.generators import GENERATORS

        return GENERATORS

    def objective(self, sequence: Iterable[int]) -> Time:
        weights, timed = self.weights or (), self._timed(sequence)
        return inexact(sum(exact(weights[job]) * max(end - exact(self.due[job]), 0) for job, _, end in timed))

    def schedule(self, sequence: Iterable[int]) -> tuple[Entry, ...]:
        """In the order of the problem."""
        timed, names = sorted(self._timed(sequence)), self.names
        return tuple(Entry(names[job], 0, inexact(start), inexact(end)) for job, start, end in timed)

    def _timed(self, sequence: Iterable[int]) -> Iterator[tuple[int, Fraction | int, Fraction | int]]:
        end: Fraction | int = 0
        for job in sequence:
            start, end = end, end + exact(self.durations[job])
            yield job, start, end
