"""The makespan problem: independent jobs on identical machines.

A solution is an assignment: for each job, the number of its machine from 0.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import gcd, lcm
from typing import ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.errors import checked_int
from hopsched.problems.generator import Generator
from hopsched.problems.makespan.checker import makespan_faults
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, JobName, Schedule, Time, exact, inexact
from hopsched.problems.values import checked_durations, checked_job_names

_MIN_RESAMPLED_JOBS = 2


class _ExactTicks(NamedTuple):
    """Durations as multiples of `unit`. The counts are Python integers, so they are exact however large they are."""

    counts: tuple[int, ...]
    unit: Fraction


@dataclass(frozen=True)
class Makespan(Problem):
    """Assign jobs to identical machines so that the last job ends as early as possible.

    Parameters
    ----------
    durations
        One per job, in any unit. Zero is valid.
    machines
        Number of machines.
    jobs
        The jobs' names, all different. Without them a job is known by its position from 0.
    source
        The file that the problem came from, for messages and reports.
    """

    durations: Sequence[Time]
    machines: int
    jobs: Sequence[JobName] | None = None
    source: str = field(default="problem", compare=False)

    kind: ClassVar[str] = "makespan"
    measure: ClassVar[str] = "makespan"
    objective_is_makespan: ClassVar[bool] = True

    def __post_init__(self) -> None:
        self._set_field("durations", checked_durations(self.durations, self.source))
        self._set_field("machines", checked_int(f"{self.source}: machines", self.machines, lowest=1))
        self._set_field("jobs", checked_job_names(self.jobs, self.job_count, self.source))

    @property
    def job_count(self) -> int:
        """Number of jobs."""
        return len(self.durations)

    @property
    def useful_machines(self) -> int:
        """Number of machines that solvers use: at most one per job, since any others could only stay idle."""
        return min(self.machines, len(self.durations))

    @cached_property
    def _exact_ticks(self) -> _ExactTicks:
        durations = [exact(duration) for duration in self.durations]
        denominator = lcm(*(duration.denominator for duration in durations))
        numerators = [int(duration * denominator) for duration in durations]
        divisor = gcd(*numerators) or 1
        counts = tuple(numerator // divisor for numerator in numerators)
        return _ExactTicks(counts, unit=Fraction(divisor, denominator))

    @property
    def ticks(self) -> tuple[int, ...]:
        """The durations as exact multiples of the longest unit that divides them all."""
        return self._exact_ticks.counts

    def time(self, ticks: int) -> Time:
        """Convert a number of ticks to the user's unit. The result is an int if it is whole."""
        unit = self._exact_ticks.unit
        return ticks * unit.numerator if unit.denominator == 1 else inexact(ticks * unit)

    def objective(self, assignment: Iterable[int]) -> Time:
        """The makespan of an assignment, which is the highest load of any machine."""
        loads: dict[int, int] = {}
        for machine, ticks in zip(assignment, self.ticks, strict=True):
            loads[machine] = loads.get(machine, 0) + ticks
        return self.time(max(loads.values()))

    def schedule(self, assignment: Iterable[int]) -> tuple[Entry, ...]:
        """The schedule in which each machine runs its jobs back to back, in the problem's order."""
        free_at: dict[int, int] = {}
        entries = []
        for name, machine, ticks in zip(self.names, assignment, self.ticks, strict=True):
            start = free_at.get(machine, 0)
            end = start + ticks
            free_at[machine] = end
            entries.append(Entry(name, int(machine), self.time(start), self.time(end)))
        return tuple(entries)

    def faults(self, schedule: Schedule) -> list[str]:
        """Every way in which a schedule is invalid."""
        entries = cast(Sequence[Entry], schedule)
        return makespan_faults(entries, self.names, self.durations, self.machines)

    def lower_bound(self) -> Time:
        """A makespan that no schedule can beat."""
        from hopsched.problems.makespan.bounds import lower_bound_ticks

        return self.time(lower_bound_ticks(self))

    def first(self, jobs: int, machines: int) -> "Makespan":
        """The first `jobs` jobs, unnamed, on `machines` machines."""
        return Makespan(self.durations[:jobs], machines)

    def resized(self, factor: float, seed: int) -> "Makespan":
        """A problem with `factor` times the jobs and machines, whose durations are drawn from this one's."""
        return self.resampled(factor, np.random.default_rng(seed))

    def resampled(self, factor: float, random: "np.random.Generator") -> "Makespan":
        """Resize the problem with the caller's random generator, from which the caller can go on drawing."""
        jobs = max(round(factor * self.job_count), _MIN_RESAMPLED_JOBS)
        machines = max(round(factor * self.useful_machines), 1)
        durations = [self.durations[job] for job in random.integers(self.job_count, size=jobs)]
        return Makespan(durations, machines, source=f"{jobs} jobs like those of {self.source}")

    @classmethod
    def example(cls) -> "Makespan":
        """Five jobs on two machines, for which the longest-first rule is not optimal."""
        return cls([3, 3, 2, 2, 2], machines=2)

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        """The generators of Akyol and of Yu and Gu."""
        from hopsched.problems.makespan.generators import GENERATORS

        return GENERATORS
