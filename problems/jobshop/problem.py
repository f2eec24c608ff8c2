"""The job shop problem: makespan of jobs that each visit a sequence of machines.

Solvers number the operations from 0, job after job. A solution lists them all, in an order in which they can start.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.generator import Generator
from hopsched.problems.jobshop.checker import shop_faults
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import ExactTime, JobName, Operation, Schedule, Time, exact, inexact
from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.limits import MAX_SHOP_MACHINES
from hopsched.problems.ticks import Ticks, as_ticks
from hopsched.problems.values import checked_duration, checked_job_names, checked_list, checked_machine_names

TICK_BITS = 40  # the sum of all durations, in ticks, must fit in this many bits


class ShopArrays(NamedTuple):
    """A job shop as integer arrays, for kernels.

    All but `machine_offsets` have an entry per operation, and a last one for a sentinel that stands for "no operation".

    Attributes
    ----------
    durations
        In ticks. The sentinel's is 0.
    job_predecessor, job_successor
        The previous and the next operation of the same job, or the sentinel.
    machines
        The operation's machine, renumbered from 0 without the unused machines. The sentinel's is -1.
    machine_offsets
        In a list of all operations grouped by machine, machine k has the positions
        `machine_offsets[k]:machine_offsets[k + 1]`.
    """

    durations: Integers
    job_predecessor: Integers
    job_successor: Integers
    machines: Integers
    machine_offsets: Integers


@dataclass(frozen=True)
class JobShop(Problem):
    """Order the operations on each machine so that the last job ends as early as possible.

    Parameters
    ----------
    operations
        For each job, its `[machine, duration]` pairs in order. Machines count from 0. Jobs may differ in length, and
        may return to a machine.
    machines
        Number of machines; by default, one more than the highest machine number in `operations`.
    jobs
        The jobs' names, all different. Without them a job is known by its position from 0.
    source
        The file that the problem came from, for messages and reports.
    machine_names
        Names to show beside the machines' numbers.
    """

    operations: Sequence[Sequence[Sequence[Any]]] = field(repr=False)
    machines: int = 0
    jobs: Sequence[JobName] | None = None
    source: str = field(default="problem", compare=False)
    machine_names: Sequence[str] | None = field(default=None, repr=False, compare=False, kw_only=True)

    kind: ClassVar[str] = "jobshop"
    measure: ClassVar[str] = "makespan"
    objective_is_makespan: ClassVar[bool] = True
    has_operations: ClassVar[bool] = True

    def __post_init__(self) -> None:
        machines = checked_int(f"{self.source}: machines", self.machines, lowest=0, highest=MAX_SHOP_MACHINES)
        place = f"{self.source}: operations"
        rows = checked_list(self.operations, place, "one row per job")
        if not rows:
            raise InputError(f"{self.source}: there are no jobs; give at least one")
        machine_limit = machines or MAX_SHOP_MACHINES
        routes = tuple(_checked_route(row, machine_limit, f"{place}[{job}]") for job, row in enumerate(rows))
        if not machines:
            machines = 1 + max(machine for route in routes for machine, _ in route)

        self._set_field("operations", routes)
        self._set_field("machines", machines)
        self._set_field("jobs", checked_job_names(self.jobs, self.job_count, self.source))
        self._set_field("machine_names", checked_machine_names(self.machine_names, machines, self.source))

    @property
    def job_count(self) -> int:
        """Number of jobs."""
        return len(self.operations)

    @property
    def size(self) -> int:
        """Number of operations."""
        return len(self.numbered)

    @cached_property
    def numbered(self) -> list[tuple[int, int]]:
        """For each operation number, the operation's job and its position in that job."""
        return [(job, step) for job, route in enumerate(self.operations) for step in range(len(route))]

    @cached_property
    def ticks(self) -> Ticks:
        """Each operation's duration in ticks."""
        durations = np.array([duration for route in self.operations for _, duration in route], np.float64)
        return as_ticks(durations, durations.sum(), TICK_BITS)

    @cached_property
    def shop(self) -> ShopArrays:
        """The problem as integer arrays, for kernels and bounds."""
        sentinel = self.size
        starts_job = np.array([step == 0 for _, step in self.numbered] + [True])
        ends_job = starts_job[1:]
        before = np.where(starts_job, sentinel, np.arange(sentinel + 1) - 1)
        after = np.append(np.where(ends_job, sentinel, np.arange(sentinel) + 1), sentinel)

        machines = [machine for route in self.operations for machine, _ in route]
        _, renumbered, operation_counts = np.unique(machines, return_inverse=True, return_counts=True)
        durations = np.append(self.ticks.counts, 0)
        first = np.append(0, operation_counts.cumsum())
        return ShopArrays(durations, before, after, np.append(renumbered, -1), first)

    def objective(self, order: Iterable[int]) -> Time:
        """The makespan of a solution."""
        return inexact(max(end for _, _, _, end in self._runs(order)))

    def schedule(self, order: Iterable[int]) -> tuple[Operation, ...]:
        """The schedule, job after job, in which each operation starts as soon as its job and its machine are free."""
        names = self.names
        entries = []
        for operation, machine, start, end in sorted(self._runs(order)):
            job, step = self.numbered[operation]
            entries.append(Operation(names[job], machine, inexact(start), inexact(end), operation=step))
        return tuple(entries)

    def _runs(self, order: Iterable[int]) -> Iterator[tuple[int, int, ExactTime, ExactTime]]:
        """Yield each operation's number, machine, start and end."""
        job_free_at: dict[int, ExactTime] = {}
        machine_free_at: dict[int, ExactTime] = {}
        for operation in order:
            job, step = self.numbered[operation]
            machine, duration = self.operations[job][step]
            start = max(job_free_at.get(job, 0), machine_free_at.get(machine, 0))
            end = start + exact(duration)
            job_free_at[job] = end
            machine_free_at[machine] = end
            yield operation, machine, start, end

    def faults(self, schedule: Schedule) -> list[str]:
        """Every way in which a schedule is invalid."""
        return shop_faults(cast(Sequence[Operation], schedule), self.names, self.operations)

    def lower_bound(self) -> Time:
        """A makespan that no schedule can beat."""
        from hopsched.problems.jobshop.bounds import shop_bound

        return inexact(shop_bound(self.shop) * self.ticks.unit)

    def first(self, jobs: int, machines: int) -> "JobShop":
        """The first `jobs` jobs, unnamed. Machine numbers are taken modulo `machines`, so no operation is lost."""
        routes = [[(machine % machines, duration) for machine, duration in route] for route in self.operations[:jobs]]
        return JobShop(routes)

    @classmethod
    def example(cls) -> "JobShop":
        """Three jobs on two machines."""
        return cls([[(0, 3), (1, 2)], [(0, 2), (1, 4)], [(1, 1), (0, 3)]])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        """Taillard's generator."""
        from hopsched.problems.jobshop.generators import GENERATORS

        return GENERATORS


def _checked_route(row: object, machines: int, place: str) -> tuple[tuple[int, Time], ...]:
    """One job's (machine, duration) pairs, of which there must be at least one."""
    route = []
    for step, pair in enumerate(checked_list(row, place, "[machine, duration] pairs")):
        pair_place = f"{place}[{step}]"
        if len(checked_list(pair, pair_place, "a machine and a duration")) != 2:
            raise InputError(f"{pair_place} is {quoted(pair)}; give [machine, duration]")
        machine = checked_int(f"{pair_place}: the machine", pair[0], lowest=0, highest=machines - 1)
        route.append((machine, checked_duration(pair[1], pair_place)))
    if not route:
        raise InputError(f"{place}: the job has no operations; give it one, or take it out")
    return tuple(route)
