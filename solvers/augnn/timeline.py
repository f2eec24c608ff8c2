"""The idle time of each machine while a schedule is built, so that a task can be inserted into an earlier gap."""

from typing import NamedTuple

import numpy as np

from hopsched.problems.support.arrays import Integers
from hopsched.problems.support.compiled import inlined_step

_MAX_GAPS = 2048  # per machine
_AFTER_ALL_TASKS = -1  # in place of the index of a gap

# The last axis of `Timelines.gaps`.
_START = 0
_END = 1


class Timelines(NamedTuple):
    """When each machine is idle, in ticks."""

    free_at: Integers  # per machine: the end of its last task
    gaps: Integers  # [machine, gap, _START or _END]: the idle periods before `free_at`, in order of time
    gap_counts: Integers  # per machine: how many of its gaps are in use


def new_timelines(tasks: int, machines: int) -> Timelines:
    """Timelines on which nothing is reserved."""
    return Timelines(
        free_at=np.zeros(machines, np.int64),
        gaps=np.zeros((machines, min(tasks + 1, _MAX_GAPS), 2), np.int64),
        gap_counts=np.zeros(machines, np.int64),
    )


@inlined_step
def clear_timelines(timelines: Timelines) -> None:
    """Remove all reservations."""
    for machine in range(len(timelines.free_at)):
        timelines.free_at[machine] = 0
        timelines.gap_counts[machine] = 0


@inlined_step
def earliest_start(timelines: Timelines, machine: int, release: int, duration: int, too_late: int) -> tuple[int, int]:
    """Find the earliest start of a task on a machine. Return it, and the gap to pass to `reserve`.

    The search gives up at the time `too_late`. A start at or after that time may not fit, and must not be reserved.
    """
    gaps = timelines.gaps
    count = timelines.gap_counts[machine]

    # Gallop back from the last gap to the first one that ends late enough.
    first = count
    stride = 1
    while stride:
        if first >= stride and gaps[machine, first - stride, _END] >= release + duration:
            first -= stride
            stride *= 2
        else:
            stride >>= 1

    for gap in range(first, count):
        index = np.uint32(gap)  # numba does not test an unsigned index for counting from the end
        gap_start = gaps[machine, index, _START]
        if gap_start + duration <= gaps[machine, index, _END] or gap_start >= too_late:
            return max(release, gap_start), gap
    return max(release, timelines.free_at[machine]), _AFTER_ALL_TASKS


@inlined_step
def reserve(timelines: Timelines, machine: int, gap: int, start: int, end: int, min_duration: int) -> None:
    """Occupy a machine from `start` to `end`, in the gap that `earliest_start` gave.

    The idle time before and after the task is forgotten if it is less than `min_duration`, since no task would fit.
    """
    gaps = timelines.gaps
    count = timelines.gap_counts[machine]
    if gap < 0:
        idle_since = timelines.free_at[machine]
        timelines.free_at[machine] = end
        gap = count
    else:
        idle_since = gaps[machine, gap, _START]
        gaps[machine, gap, _START] = end
        if gaps[machine, gap, _END] - end < min_duration:
            count = _delete_gap(gaps, machine, count, gap)
    if start - idle_since >= max(min_duration, 1):
        count = _insert_gap(gaps, machine, count, gap, idle_since, start)
    timelines.gap_counts[machine] = count


@inlined_step
def _insert_gap(gaps: Integers, machine: int, count: int, index: int, start: int, end: int) -> int:
    """Insert a gap before `index`, and return the new count. If the machine's list is full, its oldest gap is lost."""
    if count == gaps.shape[1]:
        if index == 0:
            return count
        count = _delete_gap(gaps, machine, count, 0)
        index -= 1
    for later in range(count, index, -1):
        gaps[machine, later, _START] = gaps[machine, later - 1, _START]
        gaps[machine, later, _END] = gaps[machine, later - 1, _END]
    gaps[machine, index, _START] = start
    gaps[machine, index, _END] = end
    return count + 1


@inlined_step
def _delete_gap(gaps: Integers, machine: int, count: int, index: int) -> int:
    """Delete the gap at `index`, and return the new count."""
    for later in range(index, count - 1):
        gaps[machine, later, _START] = gaps[machine, later + 1, _START]
        gaps[machine, later, _END] = gaps[machine, later + 1, _END]
    return count - 1
