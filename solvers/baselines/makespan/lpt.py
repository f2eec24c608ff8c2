"""The longest processing time first rule, LPT (Graham 1969)."""

import heapq
from collections.abc import Sequence

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.outcome import UNPLACED


def lpt(problem: Makespan) -> list[int]:
    """Assign each job, longest first, to the machine with the smallest load."""
    return place_remaining(problem, [UNPLACED] * len(problem.ticks))


def place_remaining(problem: Makespan, assignment: Sequence[int]) -> list[int]:
    """Complete a partial assignment by applying LPT to its `UNPLACED` jobs. This repairs an invalid outcome."""
    durations = problem.ticks
    loads = [0] * problem.useful_machines
    for job, machine in enumerate(assignment):
        if machine != UNPLACED:
            loads[machine] += durations[job]

    heap = sorted((load, machine) for machine, load in enumerate(loads))
    completed = list(assignment)
    for job in longest_first(durations):
        if completed[job] == UNPLACED:
            load, machine = heap[0]
            completed[job] = machine
            heapq.heapreplace(heap, (load + durations[job], machine))
    return completed


def longest_first(durations: Sequence[int]) -> list[int]:
    """The jobs in order of decreasing duration. Equal jobs keep their order."""
    return sorted(range(len(durations)), key=lambda job: -durations[job])
