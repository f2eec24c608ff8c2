"""Total completion time on identical machines, with setups that depend on the job before.

Solvers number the jobs from 1, and 0 is a machine's beginning. A solution gives each job's predecessor.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, cast

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.generator import Generator
from hopsched.problems.makespan.problem import Makespan
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, JobName, Schedule, Time, exact, inexact
from hopsched.problems.setups.checker import setups_schedule_faults
from hopsched.problems.values import checked_duration, one_a_job


@dataclass(frozen=True)
class Setups(Problem):
    """Share and order jobs on identical machines so that the sum of their completion times is least.

    Parameters
    ----------
    durations, machines, jobs, source
        As in `Makespan`. A machine may stay idle.
    setups
        `setups[i][j]` is paid when job j follows job i. The diagonal is ignored.
    initial_setups
        Paid when a job is the first on its machine; 0 by default.
    """

    durations: Sequence[Time]
    machines: int
    setups: Sequence[Sequence[Time]] = field(repr=False)
    initial_setups: Sequence[Time] | None = None
    jobs: Sequence[JobName] | None = None
    source: str = field(default="problem", compare=False)

    kind: ClassVar[str] = "setups"
    measure: ClassVar[str] = "total completion time"
    has_setups: ClassVar[bool] = True

    def __post_init__(self) -> None:
        plain = Makespan(self.durations, self.machines, self.jobs, self.source)
        for name in ("durations", "machines", "jobs"):
            object.__setattr__(self, name, getattr(plain, name))
        rows = enumerate(one_a_job(self.setups, self.size, f"{self.source}: setups", "rows"))
        object.__setattr__(self, "setups", tuple(self._row(*row, job) for job, row in rows))
        first = [0] * self.size if self.initial_setups is None else self.initial_setups
        object.__setattr__(self, "initial_setups", self._row(first, f"{self.source}: initial_setups"))

    def _row(self, values: Any, place: str, diagonal: int | None = None) -> tuple[Time, ...]:
        placed = enumerate(one_a_job(values, self.size, place))
        return tuple(0 if job == diagonal else checked_duration(*one, "setup") for job, one in placed)

    @property
    def useful_machines(self) -> int:
        return min(self.machines, len(self.durations))

    def first(self, jobs: int, machines: int) -> "Setups":
        """The first so many jobs alone."""
        rows, initial = [row[:jobs] for row in self.setups[:jobs]], self.initial_setups or ()
        return Setups(self.durations[:jobs], machines, rows, initial[:jobs])

    def setup(self, before: int, job: int) -> Time:
        return self.setups[before - 1][job - 1] if before else (self.initial_setups or ())[job - 1]

    @cached_property
    def matrix(self) -> NDArray[np.float64]:
        """Every `setup`, with zeros in column 0."""
        return np.pad(np.array([self.initial_setups, *self.setups], np.float64), ((0, 0), (1, 0)))

    @property
    def delays(self) -> NDArray[np.float64]:
        """From the end of the row's job to the end of the column's."""
        return self.matrix + np.array([0, *self.durations], np.float64)

    @property
    def job_count(self) -> int:
        return len(self.durations)

    def faults(self, schedule: Schedule) -> list[str]:
        return setups_schedule_faults(
            cast(Sequence[Entry], schedule),
            self.names,
            self.durations,
            self.machines,
            self.setups,
            self.initial_setups or (),
        )

    def lower_bound(self) -> Time:
        from hopsched.problems.setups.bounds import completion_bound

        return completion_bound(self)

    def resized(self, factor: float, seed: int) -> "Setups":
        random = np.random.default_rng(seed)
        plain = Makespan(self.durations, self.machines, source=self.source).resampled(factor, random)
        between = self.matrix[1:, 1:][~np.eye(self.job_count, dtype=bool)]
        setups = random.choice(between if between.size else [0.0], (plain.size, plain.size))
        initial = random.choice(self.matrix[0, 1:], plain.size)
        return Setups(plain.durations, plain.machines, setups.tolist(), initial.tolist(), source=plain.source)

    @classmethod
    def example(cls) -> "Setups":
        return cls([1, 2], machines=1, setups=[[0, 1], [1, 0]])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        from hopsched.problems.setups.generators import GENERATORS

        return GENERATORS

    def objective(self, predecessors: Iterable[int]) -> Time:
        return inexact(sum(end for *_, end in self._timed(predecessors)))

    def schedule(self, predecessors: Iterable[int]) -> tuple[Entry, ...]:
        """In the order of the problem. Machines are numbered by their first jobs, and a job starts after its setup."""
        timed = sorted(self._timed(predecessors))
        return tuple(Entry(self.names[job - 1], on, inexact(start), inexact(end)) for job, on, start, end in timed)

    def _timed(self, predecessors: Iterable[int]) -> Iterator[tuple[int, int, Fraction | int, Fraction | int]]:
        for machine, chain in enumerate(chains(predecessors)):
            end: Fraction | int = 0
            for before, job in zip([0, *chain], chain, strict=False):
                start = end + exact(self.setup(before, job))
                end = start + exact(self.durations[job - 1])
                yield job, machine, start, end


def chains(predecessors: Iterable[int]) -> list[list[int]]:
    """Each machine's jobs in order. Those that no chain reaches, as in a cycle, are left out."""
    numbered = list(enumerate(predecessors, 1))
    successors, found = {before: job for job, before in numbered}, [[job] for job, before in numbered if before == 0]
    for chain in found:
        while chain[-1] in successors:
            chain.append(successors[chain[-1]])
    return found
