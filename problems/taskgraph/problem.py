"""The task graph problem: makespan of tasks with precedence constraints, on machines that may differ.

A solution lists `task * machines + machine` for every task, in an order in which the tasks can start.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from numbers import Integral
from typing import Any, ClassVar, NamedTuple, cast

import numpy as np

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.generator import Generator
from hopsched.problems.problem import Problem
from hopsched.problems.schedule import Entry, ExactTime, JobName, Schedule, Time, exact, inexact
from hopsched.problems.support.arrays import Integers
from hopsched.problems.taskgraph.checker import graph_faults
from hopsched.problems.ticks import Ticks, as_ticks
from hopsched.problems.values import checked_duration, checked_job_names, checked_list, checked_machine_names

TICK_BITS = 40  # bits for the longest possible makespan in ticks; leaves room for the weights that multiply a time
_MAX_NAMES_SHOWN = 12  # in the message about a cycle


class GraphArrays(NamedTuple):
    """A task graph's edges in compressed sparse row form, for kernels.

    Attributes
    ----------
    successor_offsets, successors
        The successors of task j are `successors[successor_offsets[j]:successor_offsets[j + 1]]`.
    predecessor_counts
        Each task's number of predecessors.
    """

    successor_offsets: Integers
    successors: Integers
    predecessor_counts: Integers


@dataclass(frozen=True)
class TaskGraph(Problem):
    """Place tasks on machines to minimise the makespan. No task may start before its predecessors have ended.

    Parameters
    ----------
    durations
        A row per task and a column per machine.
    edges
        Pairs of a task and a task that must wait for it, each given by its position from 0 or by its name as a
        string. A repeated edge counts once. The attribute holds sorted pairs of positions.
    jobs
        The tasks' names, all different. Without them a task is known by its position from 0.
    source
        The file that the problem came from, for messages and reports.
    machine_names
        Names to show beside the machines' numbers.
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
        self._set_field("durations", _checked_duration_rows(self.durations, self.source))
        self._set_field("jobs", checked_job_names(self.jobs, self.job_count, self.source))
        self._set_field("machine_names", checked_machine_names(self.machine_names, self.machines, self.source))
        self._set_field("edges", _checked_edges(self.edges, self.names, self.source))
        _ = self.topological_order  # raises if the edges form a cycle

    @property
    def job_count(self) -> int:
        """Number of tasks."""
        return len(self.durations)

    @property
    def machines(self) -> int:
        """Number of machines."""
        return len(self.durations[0])

    @cached_property
    def predecessors(self) -> list[list[int]]:
        """For each task, the tasks that it waits for directly."""
        predecessors: list[list[int]] = [[] for _ in self.durations]
        for predecessor, task in self.edges:
            predecessors[task].append(predecessor)
        return predecessors

    @cached_property
    def topological_order(self) -> Integers:
        """The tasks in a topological order: each comes after all its predecessors."""
        sorter = TopologicalSorter(dict(enumerate(self.predecessors)))
        try:
            return np.array(list(sorter.static_order()), np.int64)
        except CycleError as error:
            cycle = _describe_cycle([self.names[task] for task in error.args[1]])
            raise InputError(f"{self.source}: these tasks form a cycle: {cycle}; remove one of its edges") from None

    @cached_property
    def links(self) -> GraphArrays:
        """The edges as arrays, for kernels."""
        predecessors, successors = np.array(self.edges, np.int64).reshape(-1, 2).T
        first = np.searchsorted(predecessors, np.arange(self.job_count + 1))
        predecessor_counts = np.bincount(successors, minlength=self.job_count)
        return GraphArrays(first, successors.copy(), predecessor_counts)

    @cached_property
    def ticks(self) -> Ticks:
        """The durations in ticks, with a row per task and a column per machine."""
        durations = np.array(self.durations, np.float64)
        longest_makespan = durations.max(axis=1).sum()
        return as_ticks(durations, longest_makespan, TICK_BITS)

    def objective(self, solution: Iterable[int]) -> Time:
        """The makespan of a solution."""
        return inexact(max(end for _, _, _, end in self._runs(solution)))

    def schedule(self, solution: Iterable[int]) -> tuple[Entry, ...]:
        """The schedule in which each task starts as soon as its machine is free and its predecessors have ended."""
        names = self.names
        return tuple(
            Entry(names[task], machine, inexact(start), inexact(end))
            for task, machine, start, end in sorted(self._runs(solution))
        )

    def _runs(self, solution: Iterable[int]) -> Iterator[tuple[int, int, ExactTime, ExactTime]]:
        """Yield each task's index, machine, start and end."""
        machines = self.machines
        end_of: dict[int, ExactTime] = {}
        free_at: list[ExactTime] = [0] * machines
        for placement in solution:
            task, machine = divmod(placement, machines)
            start = max([free_at[machine], *(end_of[predecessor] for predecessor in self.predecessors[task])])
            end = start + exact(self.durations[task][machine])
            end_of[task] = end
            free_at[machine] = end
            yield task, machine, start, end

    def faults(self, schedule: Schedule) -> list[str]:
        """Every way in which a schedule is invalid."""
        entries = cast(Sequence[Entry], schedule)
        return graph_faults(entries, self.names, self.durations, self.edges)

    def lower_bound(self) -> Time:
        """A makespan that no schedule can beat."""
        from hopsched.problems.taskgraph.bounds import graph_bound

        return inexact(graph_bound(self) * self.ticks.unit)

    def first(self, jobs: int, machines: int) -> "TaskGraph":
        """The first `jobs` tasks, unnamed, with the edges between them, on the first `machines` machines."""
        durations = [row[:machines] for row in self.durations[:jobs]]
        edges = [edge for edge in self.edges if max(edge) < jobs]
        return TaskGraph(durations, edges)

    @classmethod
    def example(cls) -> "TaskGraph":
        """Five tasks with one edge, on two machines."""
        return cls([[3, 3], [3, 3], [2, 2], [2, 2], [3, 3]], edges=[(2, 3)])

    @classmethod
    def generators(cls) -> dict[str, Generator]:
        """The generator of Agarwal et al."""
        from hopsched.problems.taskgraph.generators import GENERATORS

        return GENERATORS


def _checked_duration_rows(given: object, source: str) -> tuple[tuple[Time, ...], ...]:
    """At least one row, all as long as the first."""
    place = f"{source}: durations"
    rows = checked_list(given, place, "one row per task")
    if not rows:
        raise InputError(f"{source}: there are no tasks; give at least one")
    machines = len(checked_list(rows[0], f"{place}[0]", "one duration per machine"))
    return tuple(_checked_duration_row(row, machines, f"{place}[{task}]") for task, row in enumerate(rows))


def _checked_duration_row(row: object, machines: int, place: str) -> tuple[Time, ...]:
    values = checked_list(row, place, "one duration per machine")
    if len(values) != machines or not values:
        raise InputError(f"{place} has {len(values)} durations, not {machines or 1}; give one per machine")
    return tuple(checked_duration(value, f"{place}[{machine}]") for machine, value in enumerate(values))


def _checked_edges(given: object, names: Sequence[JobName], source: str) -> tuple[tuple[int, int], ...]:
    """The distinct edges as pairs of positions, sorted."""
    position_of = {name: position for position, name in enumerate(names)}
    edges = set()
    for index, edge in enumerate(checked_list(given, f"{source}: edges", "pairs of tasks")):
        place = f"{source}: edges[{index}]"
        tasks = checked_list(edge, place, "two tasks")
        if len(tasks) != 2:
            raise InputError(f"{place} is {quoted(edge)}; give a task and one that waits for it, like [0, 1]")
        predecessor = _checked_position(tasks[0], position_of, place)
        successor = _checked_position(tasks[1], position_of, place)
        edges.add((predecessor, successor))
    return tuple(sorted(edges))


def _checked_position(task: object, position_of: dict[JobName, int], place: str) -> int:
    """The position of a task that is given by name or by position."""
    position = position_of.get(task) if isinstance(task, str) else task
    task_count = len(position_of)
    if isinstance(position, bool) or not isinstance(position, Integral) or not 0 <= int(position) < task_count:
        raise InputError(f"{place}: there is no task {quoted(task)}; give a name, or 0 to {task_count - 1}")
    return int(position)


def _describe_cycle(names: Sequence[JobName]) -> str:
    """The tasks joined by arrows. In a long cycle a count replaces those just before the last."""
    shown = [quoted(name) for name in names]
    if len(shown) > _MAX_NAMES_SHOWN:
        shown[_MAX_NAMES_SHOWN - 1 : -1] = [f"{len(shown) - _MAX_NAMES_SHOWN} more"]
    return " -> ".join(shown)
