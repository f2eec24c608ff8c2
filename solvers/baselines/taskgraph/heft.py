"""Heterogeneous earliest finish time, HEFT (Topcuoglu, Hariri and Wu 2002), without communication times."""

from bisect import bisect_left
from math import inf

import numpy as np

from hopsched.problems.taskgraph.bounds import longest_paths_to_end
from hopsched.problems.taskgraph.problem import TaskGraph

# An idle period of a machine, as (end, start) in ticks. The end comes first so that a list can be bisected by it.
Gap = tuple[float, int]


def heft(problem: TaskGraph) -> list[int]:
    """Take the tasks by decreasing upward rank, and put each in the gap, on any machine, where it ends soonest."""
    durations = problem.ticks.counts.tolist()  # by task and machine
    gaps: list[list[Gap]] = [[(inf, 0)] for _ in range(problem.machines)]
    ends = [0] * len(durations)
    placements = []
    for turn, task in enumerate(_by_upward_rank(problem)):
        ready = max((ends[predecessor] for predecessor in problem.predecessors[task]), default=0)
        end, machine, gap_index = min(
            _first_fit(gaps[machine], ready, duration, machine) for machine, duration in enumerate(durations[task])
        )
        start = end - durations[task][machine]
        _occupy(gaps[machine], gap_index, start, end)
        ends[task] = end
        placements.append((start, end, turn, task * problem.machines + machine))
    return [choice for _start, _end, _turn, choice in sorted(placements)]


def _by_upward_rank(problem: TaskGraph) -> list[int]:
    """The tasks by decreasing length of their longest path to the end, with ties in topological order.

    Summing each task's durations over the machines gives the same order as the paper's mean, and stays in integers.
    """
    order = problem.topological_order
    ranks = longest_paths_to_end(problem.links, order, problem.ticks.counts.sum(axis=1))
    return order[np.argsort(-ranks[order], kind="stable")].tolist()


def _first_fit(gaps: list[Gap], ready: int, duration: int, machine: int) -> tuple[int, int, int]:
    """Find a machine's first gap that can hold a task. Return the task's end, the machine and the gap's index."""
    index = bisect_left(gaps, (ready + duration, 0))
    gap_end, gap_start = gaps[index]
    while gap_start + duration > gap_end:
        index += 1
        gap_end, gap_start = gaps[index]
    return max(ready, gap_start) + duration, machine, index


def _occupy(gaps: list[Gap], index: int, start: int, end: int) -> None:
    """Replace a gap with what is left of it before `start` and after `end`."""
    gap_end, gap_start = gaps[index]
    leftovers: list[Gap] = []
    if start > gap_start:
        leftovers.append((start, gap_start))
    if gap_end > end:
        leftovers.append((gap_end, end))
    gaps[index : index + 1] = leftovers
