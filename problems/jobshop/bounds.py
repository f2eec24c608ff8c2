"""A lower bound on a job shop's makespan, in ticks: the one-machine relaxation with preemption.

An operation's head is the total duration of the earlier operations of its job, and its tail that of the later ones.

A tick is the unit in which times are whole numbers; see `problems/ticks.py`.
"""

import heapq

import numpy as np

from hopsched.problems.jobshop.problem import ShopArrays

_NEVER = 1 << 62  # later than any time


def shop_bound(shop: ShopArrays) -> int:
    """The longest makespan of any one machine alone, if operations keep their heads and tails but may be preempted."""
    sentinel = len(shop.durations) - 1
    durations = shop.durations[:sentinel]
    machines = shop.machines[:sentinel]
    starts_job = shop.job_predecessor[:sentinel] == sentinel
    ends_job = shop.job_successor[:sentinel] == sentinel
    job_of = starts_job.cumsum() - 1

    # Lay all operations end to end, and measure each one's distance from the start and the end of its job.
    ends = durations.cumsum()
    starts = ends - durations
    heads = starts - starts[starts_job][job_of]
    tails = ends[ends_job][job_of] - ends

    by_machine_then_head = np.lexsort((heads, machines))
    operations = np.column_stack([heads, durations, tails])[by_machine_then_head]
    return max(
        _jackson_makespan(on_machine.tolist()) for on_machine in np.split(operations, shop.machine_offsets[1:-1])
    )


def _jackson_makespan(operations: list[list[int]]) -> int:
    """The makespan, tails included, of Jackson's preemptive schedule, which is optimal for one machine.

    `operations` holds [head, duration, tail], sorted by head. Of those released, the one with the longest tail runs.
    """
    released: list[tuple[int, int]] = []  # a heap of (-tail, duration left)
    next_releases = [head for head, _, _ in operations[1:]] + [_NEVER]
    now = 0
    makespan = 0
    for (head, duration, tail), next_release in zip(operations, next_releases, strict=True):
        now = max(now, head)
        heapq.heappush(released, (-tail, duration))
        while released:
            negative_tail, duration_left = released[0]
            if now + duration_left > next_release:
                # Preempted. Shortening the heap's smallest item keeps it the smallest.
                released[0] = (negative_tail, duration_left - (next_release - now))
                now = next_release
                break
            heapq.heappop(released)
            now += duration_left
            makespan = max(makespan, now - negative_tail)
    return makespan
