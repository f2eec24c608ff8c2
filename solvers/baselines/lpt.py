"""Longest processing time first (Graham 1969)."""

import heapq

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.outcome import UNPLACED


def lpt(problem: Makespan) -> list[int]:
    """Give each job, longest first, to the machine with the least load."""
    return place_remaining(problem, [UNPLACED] * len(problem.ticks))


def place_remaining(problem: Makespan, assignment: list[int]) -> list[int]:
    """Apply the rule to the unplaced jobs only. This is also how an invalid outcome is repaired."""
    ticks, placed = problem.ticks, list(assignment)
    loads = [0] * problem.useful_machines
    for job, machine in enumerate(placed):
        if machine != UNPLACED:
            loads[machine] += ticks[job]
    heap = sorted((load, machine) for machine, load in enumerate(loads))
    for job in sorted(range(len(ticks)), key=lambda job: -ticks[job]):
        if placed[job] == UNPLACED:
            load, placed[job] = heap[0]
            heapq.heapreplace(heap, (load + ticks[job], placed[job]))
    return placed
