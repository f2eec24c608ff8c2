"""Wilkerson and Irwin's heuristic for the total tardiness on one machine. It ignores the jobs' weights."""

import warnings

import numpy as np

from hopsched.problems.errors import HopschedWarning
from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import kernel
from hopsched.problems.tardiness.problem import Tardiness
from hopsched.solvers.baselines.tardiness.rules import edd

MAX_JUMPS = 200_000_000  # the method can need exponentially many jumps; this many take a few seconds


def wilkerson_irwin(problem: Tardiness) -> list[int]:
    """Return the heuristic's sequence, with a warning if it reached `MAX_JUMPS`."""
    by_due_date = np.array(edd(problem))
    jobs = problem.scaled.jobs
    sequence, jumps_left = _build_sequence(jobs.durations[by_due_date], jobs.due[by_due_date], MAX_JUMPS)
    if not jumps_left:
        message = f"{problem.source}: wi ran out of its {MAX_JUMPS:,} jumps, so its schedule is poor; try mdd"
        warnings.warn(message, HopschedWarning, stacklevel=2)
    return by_due_date[sequence].tolist()


@kernel()
def _build_sequence(durations: Integers, due: Integers, jumps_left: int) -> tuple[Integers, int]:
    """Sequence jobs that are numbered by due date. Return the sequence and the number of jumps left.

    One job, the pivot, is the candidate for the next position. It is scheduled unless the first waiting job should
    precede it. In that case the waiting job becomes the pivot, and jumps back over each scheduled job that it should
    also precede. The jobs that it passes wait again.
    """
    jobs = len(due)
    sequence = np.empty(jobs, np.int64)
    scheduled = 0
    now = 0
    pivot = 0
    is_waiting = np.ones(jobs + 1, np.bool_)  # the extra entry is for the pivot after the last job
    is_waiting[pivot] = False
    first_waiting = 1
    while scheduled < jobs:
        while first_waiting < jobs and not is_waiting[first_waiting]:
            first_waiting += 1

        if first_waiting >= jobs or _may_precede(durations, due, now, pivot, first_waiting):
            sequence[scheduled] = pivot
            scheduled += 1
            now += durations[pivot]
            pivot = min(first_waiting, jobs)
            is_waiting[pivot] = False
            continue

        old_pivot = pivot
        pivot = first_waiting
        is_waiting[old_pivot] = True
        is_waiting[pivot] = False
        first_waiting = min(first_waiting, old_pivot)
        while scheduled and jumps_left:
            last = sequence[scheduled - 1]
            if _may_precede(durations, due, now - durations[last], last, pivot):
                break
            scheduled -= 1
            jumps_left -= 1
            now -= durations[last]
            is_waiting[last] = True
            first_waiting = min(first_waiting, last)
    return sequence, jumps_left


@kernel(inline="always")
def _may_precede(durations: Integers, due: Integers, now: int, first: int, second: int) -> bool:
    """Whether two adjacent jobs that start at `now` may stay in this order, by Wilkerson and Irwin's test."""
    longer_duration = max(durations[first], durations[second])
    later_due_date = max(due[first], due[second])
    return now + longer_duration <= later_due_date or durations[first] <= durations[second]
