"""Dispatching rules for a job shop. They build non-delay schedules: no machine idles while an operation awaits it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hopsched.problems.jobshop.problem import JobShop
from hopsched.problems.support.arrays import Integers

_INFINITY = 1 << 62


class _Jobs(NamedTuple):
    """What a rule may look at while a schedule is being built. Operations are numbered job after job.

    Parameters
    ----------
    next_operation, last_operation
        Per job: its first unscheduled operation, and its final one.
    ready
        Per job: when its last scheduled operation ends.
    durations
        Per operation, in ticks.
    cumulative_work
        Per operation: the sum of `durations` up to and including it.
    """

    next_operation: Integers
    last_operation: Integers
    ready: Integers
    durations: Integers
    cumulative_work: Integers


def _most_work_remaining(jobs: _Jobs) -> Integers:
    work_before = jobs.cumulative_work[jobs.next_operation] - jobs.durations[jobs.next_operation]
    return work_before - jobs.cumulative_work[jobs.last_operation]


def _most_operations_remaining(jobs: _Jobs) -> Integers:
    return jobs.next_operation - jobs.last_operation


def _shortest_processing_time(jobs: _Jobs) -> Integers:
    return jobs.durations[jobs.next_operation]


def _longest_processing_time(jobs: _Jobs) -> Integers:
    return -jobs.durations[jobs.next_operation]


def _first_in_first_out(jobs: _Jobs) -> Integers:
    return jobs.ready


# A rule gives each job a key, and the smallest key wins.
RULES: dict[str, Callable[[_Jobs], Integers]] = {
    "mwkr": _most_work_remaining,
    "mopnr": _most_operations_remaining,
    "spt": _shortest_processing_time,
    "lpt": _longest_processing_time,
    "fifo": _first_in_first_out,
}


def dispatch(problem: JobShop, rule: str) -> list[int]:
    """Order the operations by repeatedly letting one of `RULES` choose among those that can start soonest."""
    shop = problem.shop
    operations = len(problem.numbered)
    no_operation = operations
    first_operations = np.flatnonzero(shop.job_predecessor[:-1] == no_operation)
    jobs = _Jobs(
        next_operation=first_operations,
        last_operation=np.flatnonzero(shop.job_successor[:-1] == no_operation),
        ready=np.zeros_like(first_operations),
        durations=shop.durations,
        cumulative_work=shop.durations.cumsum(),
    )
    machine_free = np.zeros(len(shop.machine_offsets), np.int64)

    order = []
    for _ in range(operations):
        starts = np.maximum(jobs.ready, machine_free[shop.machines[jobs.next_operation]])
        starts[jobs.next_operation == no_operation] = _INFINITY
        job = np.argmin(np.where(starts == starts.min(), RULES[rule](jobs), _INFINITY))
        operation = int(jobs.next_operation[job])
        order.append(operation)
        end = starts[job] + shop.durations[operation]
        jobs.ready[job] = end
        machine_free[shop.machines[operation]] = end
        jobs.next_operation[job] = shop.job_successor[operation]
    return order
