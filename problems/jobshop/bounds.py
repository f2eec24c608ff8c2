"""A lower bound on a job shop's makespan, in ticks."""

import heapq

import numpy as np

from hopsched.problems.jobshop.problem import Shop


def shop_bound(shop: Shop) -> int:
    """The worst machine on its own, where operations may be interrupted, but wait for their jobs' earlier ones."""
    durations, none = shop.durations[:-1], len(shop.durations) - 1
    ends, jobs = durations.cumsum(), (shop.before[:-1] == none).cumsum() - 1
    heads = ends - durations - (ends - durations)[shop.before[:-1] == none][jobs]
    tails = ends[shop.after[:-1] == none][jobs] - ends
    rows = np.column_stack([heads, durations, tails])[np.lexsort((heads, shop.layers[:-1]))]
    return max(_jackson(machine.tolist()) for machine in np.split(rows, shop.first[1:-1]))


def _jackson(operations: list[list[int]]) -> int:
    """Of those released, the one with the longest tail runs. `operations` are in the order of their heads."""
    waiting: list[list[int]] = []
    now = bound = 0
    for at, (head, duration, tail) in enumerate(operations):
        now = max(now, head)
        heapq.heappush(waiting, [-tail, duration])
        until = operations[at + 1][0] if at + 1 < len(operations) else 1 << 62
        while waiting and now + waiting[0][1] <= until:
            negative_tail, left = heapq.heappop(waiting)
            now += left
            bound = max(bound, now - negative_tail)
        if waiting:
            waiting[0][1] -= until - now
            now = until
    return bound
