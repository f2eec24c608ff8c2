"""Heterogeneous earliest finish time (Topcuoglu, Hariri and Wu 2002), with no time for communication."""

from bisect import bisect_left
from math import inf

import numpy as np

from hopsched.problems.taskgraph.bounds import remaining
from hopsched.problems.taskgraph.problem import TaskGraph

Gap = tuple[float, int]  # its end, then its start


def heft(problem: TaskGraph) -> list[int]:
    """By falling upward rank, each task takes the gap, on any machine, in which it ends soonest."""
    times, order = problem.ticks.counts.tolist(), problem.order
    ranks = remaining(problem.links, order, problem.ticks.counts.sum(axis=1))
    gaps: list[list[Gap]] = [[(inf, 0)] for _ in range(problem.machines)]
    ends, placed = [0] * len(times), []
    for turn, task in enumerate(order[np.argsort(-ranks[order], kind="stable")].tolist()):
        ready = max((ends[before] for before in problem.predecessors[task]), default=0)
        ends[task], machine, at = min(
            _first_fit(gaps[machine], ready, duration, machine) for machine, duration in enumerate(times[task])
        )
        (until, since), start = gaps[machine][at], ends[task] - times[task][machine]
        gaps[machine][at : at + 1] = [gap for gap in ((start, since), (until, ends[task])) if gap[0] > gap[1]]
        placed.append((start, ends[task], turn, task * problem.machines + machine))
    return [link for *_, link in sorted(placed)]


def _first_fit(gaps: list[Gap], ready: int, duration: int, machine: int) -> tuple[int, int, int]:
    at = bisect_left(gaps, (ready + duration, 0))
    while gaps[at][1] + duration > gaps[at][0]:
        at += 1
    return max(ready, gaps[at][1]) + duration, machine, at
