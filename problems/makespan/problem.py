"""Makespan on identical machines."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from math import gcd, lcm
from typing import ClassVar, cast

import numpy as np

from hopsched.problems.errors import InputError, checked_int
from hopsched.problems.generator import Generator
from hopsched.problems.makespan.checker import makespan_faults
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, JobName, Schedule, Time, exact, inexact
from hopsched.problems.values import checked_duration, checked_names


@dataclass(frozen=True)
class Makespan(Problem):
    """Share jobs between identical machines so that the last one ends as early as possible.

    Parameters
    ----------
    durations
        One a job, in any unit. Zero is valid.
    machines
        How many there are.
    jobs
        The user's names, all different. Without them a job is known by its position from 0.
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
        durations = tuple(
            checked_duration(value, f"{self.source}: durations[{job}]") for job, value in enumerate(self.durations)
        )
        if not durations:
            raise InputError(f"{self.source}: there are no jobs; give at least one duration")
        object.__setattr__(self, "durations", durations)
        object.__setattr__(self, "machines", checked_int(f"{self.source}: machines", self.machines, 1))
        object.__setattr__(self, "jobs", checked_names(self.jobs, len(durations), self.source))

    @property
    def useful_machines(self) -> int:
        """Machines past one a job can only stay idle, so solvers leave them out."""
        return min(self.machines, len(self.durations))

    def first(self, jobs: int, machines: int) -> "Makespan":
        """The first so many jobs alone."""
        return Makespan(self.durations[:jobs], machines)

    @cached_property
    def _exact(self) -> tuple[Fraction, tuple[int, ...]]:
        values = [exact(value) for value in self.durations]
        denominator = lcm(*(value.denominator for value in values))
        whole = [int(value * denominator) for value in values]
        divisor = gcd(*whole) or 1
        return Fraction(divisor, denominator), tuple(value // divisor for value in whole)

    @property
    def ticks(self) -> tuple[int, ...]:
        """The durations as exact multiples of the longest unit that divides them all."""
        return self._exact[1]

    def time(self, ticks: int) -> Time:
        """Turn ticks back into the user's unit, as an int where that is whole."""
        unit = self._exact[0]
        return ticks * unit.numerator if unit.denominator == 1 else inexact(ticks * unit)

    @property
    def job_count(self) -> int:
        return len(self.durations)

    def faults(self, schedule: Schedule) -> list[str]:
        return makespan_faults(cast(Sequence[Entry], schedule), self.names, self.durations, self.machines)

    def lower_bound(self) -> Time:
        from hopsched.problems.makespan.bounds import lower_bound_ticks

        return self.time(lower_bound_ticks(self))

    def resized(self, factor: float, seed: int) -> "Makespan":
        return self.resampled(factor, np.random.default_rng(seed))

    def resampled(self, factor: float, random: "np.random.Generator") -> "Makespan":
        jobs = max(round(factor * self.job_count), 2)
        machines = max(round(factor * self.useful_machines), 1)
        durations = [self.durations[job] for job in random.integers(self.job_count, size=jobs)]
        return Makespan(durations, machines, source=f"{jobs} jobs like those of {self.source}")

    @classmethod
    def example(cls) -> "Makespan":
        return cls([3, 3, 2, 2, 2], machines=2)

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        from hopsched.problems.makespan.generators import GENERATORS

        return GENERATORS

    def objective(self, assignment: Iterable[int]) -> Time:
        """The makespan when each job runs on the machine given for it."""
        loads: dict[int, int] = {}
        for machine, ticks in zip(assignment, self.ticks, strict=True):
            loads[machine] = loads.get(machine, 0) + ticks
        return self.time(max(loads.values()))

    def schedule(self, assignment: Iterable[int]) -> tuple[Entry, ...]:
        """Run each machine's jobs back to back, in the order of the problem."""
        free_at: dict[int, int] = {}
        entries = []
        for name, machine, ticks in zip(self.names, assignment, self.ticks, strict=True):
            start = free_at.get(machine, 0)
            free_at[machine] = start + ticks
            entries.append(Entry(name, int(machine), self.time(start), self.time(start + ticks)))
        return tuple(entries)
