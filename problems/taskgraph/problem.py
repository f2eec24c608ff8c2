"""Makespan of tasks with precedence, on machines that differ.

A solution lists `task * machines + machine` for every task, in an order in which they can start.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from numbers import Integral
from typing import Any, ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.generator import Generator
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, JobName, Schedule, Time, exact, inexact
from hopsched.problems.support.arrays import Integers
from hopsched.problems.taskgraph.checker import graph_faults
from hopsched.problems.ticks import Ticks, as_ticks
from hopsched.problems.values import checked_duration, checked_labels, checked_names, listed

TICK_BITS = 40  # leaves room for the weights that multiply a time
_MAX_NAMES_SHOWN = 12


class Links(NamedTuple):
    """The tasks that follow task j are `after[first[j]:first[j + 1]]`. `thresholds` count each one's predecessors."""

    first: Integers
    after: Integers
    thresholds: Integers


@dataclass(frozen=True)
class TaskGraph(Problem):
    """Place tasks so that the last ends as early as possible, and none starts before its predecessors end.

    Parameters
    ----------
    durations
        A row a task and a column a machine.
    edges
        Pairs of a task and one that must wait for it: positions from 0, or names in quotes. Repeats count once.
    jobs, source
        As in `Makespan`.
    machine_names
        Shown beside the machines' numbers.
    """

    durations: Sequence[Sequence[Time]] = field(repr=False)
    edges: Sequence[Sequence[Any]] = field(default=(), repr=False)
    jobs: Sequence[JobName] | None = field(default=None, repr=False)
    source: str = field(default="problem", compare=False)
    machine_names: Sequence[str] | None = field(default=None, repr=False, compare=False, kw_only=True)

    kind: ClassVar[str] = "taskgraph"
    measure: ClassVar[str] = "makespan"
    objective_is_makespan: ClassVar[bool] = True

    def __post_init__(self) -> None:
        rows = listed(self.durations, f"{self.source}: durations", "a row a task")
        if not rows:
            raise InputError(f"{self.source}: there are no tasks; give at least one")
        machines = len(listed(rows[0], f"{self.source}: durations[0]", "a duration a machine"))
        object.__setattr__(self, "durations", tuple(self._row(row, task, machines) for task, row in enumerate(rows)))
        object.__setattr__(self, "jobs", checked_names(self.jobs, len(rows), self.source))
        object.__setattr__(self, "machine_names", checked_labels(self.machine_names, self.machines, self.source))
        positions = {name: task for task, name in enumerate(self.names)}
        edges = enumerate(listed(self.edges, f"{self.source}: edges", "pairs of tasks"))
        object.__setattr__(self, "edges", tuple(sorted({self._edge(edge, at, positions) for at, edge in edges})))
        _ = self.order

    def _row(self, row: Any, task: int, machines: int) -> tuple[Time, ...]:
        place = f"{self.source}: durations[{task}]"
        values = listed(row, place, "a duration a machine")
        if len(values) != machines or not values:
            raise InputError(f"{place} has {len(values)} durations, not {machines or 1}; give one a machine")
        return tuple(checked_duration(value, f"{place}[{machine}]") for machine, value in enumerate(values))

    def _edge(self, edge: Any, at: int, positions: dict[JobName, int]) -> tuple[int, ...]:
        place, tasks = f"{self.source}: edges[{at}]", len(self.durations)
        if len(ends := listed(edge, place, "two tasks")) != 2:
            raise InputError(f"{place} is {quoted(edge)}; give a task and one that waits for it, like [0, 1]")
        found = [positions.get(end) if isinstance(end, str) else end for end in ends]
        for end, task in zip(ends, found, strict=True):
            if isinstance(task, bool) or not isinstance(task, Integral) or not 0 <= int(task) < tasks:
                raise InputError(f"{place}: there is no task {quoted(end)}; give a name, or 0 to {tasks - 1}")
        return tuple(int(task or 0) for task in found)

    @property
    def machines(self) -> int:
        return len(self.durations[0])

    @cached_property
    def predecessors(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.durations]
        for before, task in self.edges:
            found[task].append(before)
        return found

    @cached_property
    def order(self) -> Integers:
        """Every task after its predecessors."""
        try:
            return np.array(list(TopologicalSorter(dict(enumerate(self.predecessors))).static_order()), np.int64)
        except CycleError as error:
            names = [quoted(self.names[task]) for task in error.args[1]]
        if len(names) > _MAX_NAMES_SHOWN:
            names[_MAX_NAMES_SHOWN - 1 : -1] = [f"{len(names) - _MAX_NAMES_SHOWN} more"]
        raise InputError(f"{self.source}: these tasks form a cycle: {' -> '.join(names)}; remove one of its edges")

    @cached_property
    def links(self) -> Links:
        tasks, (before, after) = len(self.durations), np.array(self.edges, np.int64).reshape(-1, 2).T
        return Links(np.searchsorted(before, np.arange(tasks + 1)), after.copy(), np.bincount(after, minlength=tasks))

    @cached_property
    def ticks(self) -> Ticks:
        times = np.array(self.durations, np.float64)
        return as_ticks(times, times.max(axis=1).sum(), TICK_BITS)

    @property
    def job_count(self) -> int:
        return len(self.durations)

    def faults(self, schedule: Schedule) -> list[str]:
        return graph_faults(cast(Sequence[Entry], schedule), self.names, self.durations, self.edges)

    def lower_bound(self) -> Time:
        from hopsched.problems.taskgraph.bounds import graph_bound

        return inexact(graph_bound(self) * self.ticks.unit)

    def first(self, jobs: int, machines: int) -> "TaskGraph":
        durations = [row[:machines] for row in self.durations[:jobs]]
        return TaskGraph(durations, [edge for edge in self.edges if max(edge) < jobs])

    @classmethod
    def example(cls) -> "TaskGraph":
        return cls([[3, 3], [3, 3], [2, 2], [2, 2], [3, 3]], edges=[(2, 3)])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        from hopsched.problems.taskgraph.generators import GENERATORS

        return GENERATORS

    def objective(self, solution: Iterable[int]) -> Time:
        return inexact(max(end for *_, end in self._timed(solution)))

    def schedule(self, solution: Iterable[int]) -> tuple[Entry, ...]:
        """In the order of the problem. Each task starts as soon as it can."""
        timed, names = sorted(self._timed(solution)), self.names
        return tuple(Entry(names[task], machine, inexact(start), inexact(end)) for task, machine, start, end in timed)

    def _timed(self, solution: Iterable[int]) -> Iterator[tuple[int, int, Fraction | int, Fraction | int]]:
        ends: dict[int, Fraction | int] = {}
        free: list[Fraction | int] = [0] * self.machines
        for task, machine in (divmod(link, self.machines) for link in solution):
            start = max([free[machine], *(ends[before] for before in self.predecessors[task])])
            ends[task] = free[machine] = start + exact(self.durations[task][machine])
            yield task, machine, start, ends[task]
