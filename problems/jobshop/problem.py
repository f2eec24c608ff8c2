"""Makespan in a job shop.

Solvers number the operations job after job. A solution lists them all, in an order in which they can start.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.generator import Generator
from hopsched.problems.jobshop.checker import shop_faults
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import JobName, Operation, Schedule, Time, exact, inexact
from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.limits import MAX_SHOP_MACHINES
from hopsched.problems.ticks import Ticks, as_ticks
from hopsched.problems.values import checked_duration, checked_labels, checked_names, listed

TICK_BITS = 40


class Shop(NamedTuple):
    """An entry an operation, and one more of no duration that stands for none.

    `before` and `after` are the neighbours in the job. `layers` numbers the machines in use, and layer k has the
    places from `first[k]` to `first[k + 1]` of a list of all operations.
    """

    durations: Integers
    before: Integers
    after: Integers
    layers: Integers
    first: Integers


@dataclass(frozen=True)
class JobShop(Problem):
    """Order the operations on each machine so that the last job ends as early as possible.

    Parameters
    ----------
    operations
        For each job, its `[machine, duration]` pairs in order. Machines count from 0. Jobs may differ in length, and
        come back to a machine.
    machines
        How many there are; by default, as many as the operations name.
    jobs, source
        As in `Makespan`.
    machine_names
        Shown beside the machines' numbers.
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
        stated = checked_int(f"{self.source}: machines", self.machines, 0, MAX_SHOP_MACHINES)
        rows = listed(self.operations, f"{self.source}: operations", "a row a job")
        if not rows:
            raise InputError(f"{self.source}: there are no jobs; give at least one")
        routes = tuple(self._route(row, job, stated or MAX_SHOP_MACHINES) for job, row in enumerate(rows))
        object.__setattr__(self, "operations", routes)
        object.__setattr__(self, "machines", stated or 1 + max(machine for route in routes for machine, _ in route))
        object.__setattr__(self, "jobs", checked_names(self.jobs, len(rows), self.source))
        object.__setattr__(self, "machine_names", checked_labels(self.machine_names, self.machines, self.source))

    def _route(self, row: Any, job: int, machines: int) -> tuple[tuple[int, Time], ...]:
        route, place = [], f"{self.source}: operations[{job}]"
        for step, pair in enumerate(listed(row, place, "[machine, duration] pairs")):
            if len(listed(pair, f"{place}[{step}]", "a machine and a duration")) != 2:
                raise InputError(f"{place}[{step}] is {quoted(pair)}; give [machine, duration]")
            machine = checked_int(f"{place}[{step}]: the machine", pair[0], 0, machines - 1)
            route.append((machine, checked_duration(pair[1], f"{place}[{step}]")))
        if not route:
            raise InputError(f"{place}: the job has no operations; give it one, or take it out")
        return tuple(route)

    @property
    def size(self) -> int:
        return len(self.numbered)

    @cached_property
    def numbered(self) -> list[tuple[int, int]]:
        """Each operation's job, and its step in that job."""
        return [(job, step) for job, route in enumerate(self.operations) for step in range(len(route))]

    @cached_property
    def ticks(self) -> Ticks:
        times = np.array([duration for route in self.operations for _, duration in route], np.float64)
        return as_ticks(times, times.sum(), TICK_BITS)

    @cached_property
    def shop(self) -> Shop:
        none, starts = len(self.numbered), np.array([step == 0 for _, step in self.numbered] + [True])
        machines = [machine for route in self.operations for machine, _ in route]
        _, layers, sizes = np.unique(machines, return_inverse=True, return_counts=True)
        before = np.where(starts, none, np.arange(none + 1) - 1)
        after = np.append(np.where(starts[1:], none, np.arange(none) + 1), none)
        return Shop(np.append(self.ticks.counts, 0), before, after, np.append(layers, -1), np.append(0, sizes.cumsum()))

    @property
    def job_count(self) -> int:
        return len(self.operations)

    def faults(self, schedule: Schedule) -> list[str]:
        return shop_faults(cast(Sequence[Operation], schedule), self.names, self.operations)

    def lower_bound(self) -> Time:
        from hopsched.problems.jobshop.bounds import shop_bound

        return inexact(shop_bound(self.shop) * self.ticks.unit)

    def first(self, jobs: int, machines: int) -> "JobShop":
        return JobShop(
            [[(machine % machines, duration) for machine, duration in route] for route in self.operations[:jobs]]
        )

    @classmethod
    def example(cls) -> "JobShop":
        return cls([[(0, 3), (1, 2)], [(0, 2), (1, 4)], [(1, 1), (0, 3)]])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        from hopsched.problems.jobshop.generators import GENERATORS

        return GENERATORS

    def objective(self, order: Iterable[int]) -> Time:
        return inexact(max(end for *_, end in self._timed(order)))

    def schedule(self, order: Iterable[int]) -> tuple[Operation, ...]:
        """Job after job. Each operation starts as soon as it can."""
        return tuple(
            Operation(self.names[job], machine, inexact(start), inexact(end), step)
            for job, step, machine, start, end in sorted(self._timed(order))
        )

    def _timed(self, order: Iterable[int]) -> Iterator[tuple[int, int, int, Fraction | int, Fraction | int]]:
        ready: dict[int, Fraction | int] = {}
        free: dict[int, Fraction | int] = {}
        for job, step in (self.numbered[operation] for operation in order):
            machine, duration = self.operations[job][step]
            start = max(ready.get(job, 0), free.get(machine, 0))
            ready[job] = free[machine] = start + exact(duration)
            yield job, step, machine, start, ready[job]
