"""Iterated local search for the problem with setups, from the priority rule's schedule.

A schedule is one array: each machine's jobs between zeros. A job's delay counts once for it and once for each job
after it, so every move is priced in constant time.
"""

import numpy as np

from hopsched.problems.setups.problem import Setups, chains
from hopsched.problems.support.arrays import Floats, Integers
from hopsched.problems.support.compiled import kernel
from hopsched.solvers.baselines.sequencing import spt

_MAX_KICKS, _MOVES = 1000, 20_000_000  # the kicks of a large problem price about so many moves
_NOISE = 1e-12  # a gain below this share of the cost is rounding


def local_search(problem: Setups, seed: int) -> list[int]:
    """Move and swap jobs until nothing helps; then disturb the best schedule and do it again, many times."""
    jobs, machines, found = len(problem.durations), problem.useful_machines, chains(spt(problem))
    order = np.array([job for chain in found for job in (0, *chain)] + [0] * (1 + machines - len(found)))
    kicks = min(_MAX_KICKS, _MOVES // (4 * order.size**2))
    order = _search(problem.delays, order, np.random.default_rng(seed).integers(1, order.size - 1, (kicks, 3, 2)))
    predecessors = np.zeros(jobs + 1, np.int64)
    predecessors[order[1:]] = order[:-1]
    return predecessors[1:].tolist()


@kernel()
def _search(delays: Floats, best: Integers, places: Integers) -> Integers:
    least = _descend(delays, best)
    for kick in range(len(places)):
        order = best.copy()
        for swap in range(places.shape[1]):
            first, second = places[kick, swap]
            order[first], order[second] = order[second], order[first]
        cost = _descend(delays, order)
        if cost <= least:
            least, best = cost, order
    return best


@kernel()
def _descend(delays: Floats, order: Integers) -> float:
    ends, weights = np.empty(order.size), np.empty(order.size)
    cost, before = _measure(delays, order, ends, weights), np.inf
    while cost < before * (1 - _NOISE):
        before = cost
        for at in range(1, order.size - 1):
            if order[at]:
                _reinsert(delays, order, at, ends, weights)
        _measure(delays, order, ends, weights)
        _swap(delays, order, weights, _NOISE * cost)
        cost = _measure(delays, order, ends, weights)
    return cost


@kernel()
def _measure(delays: Floats, order: Integers, ends: Floats, weights: Floats) -> float:
    """Fill in each place's completion time, and how many jobs its delay counts for. Both are 0 at a zero."""
    ends[0] = weights[order.size - 1] = total = 0.0
    for at in range(1, order.size):
        back = order.size - 1 - at
        ends[at] = ends[at - 1] + delays[order[at - 1], order[at]] if order[at] else 0.0
        weights[back] = weights[back + 1] + 1 if order[back] else 0.0
        total += ends[at]
    return total


@kernel()
def _reinsert(delays: Floats, order: Integers, at: int, ends: Floats, weights: Floats) -> None:
    job, rest, least, place = order[at], order[:-1], np.inf, at
    for later in range(at, rest.size):
        order[later] = order[later + 1]
    _measure(delays, rest, ends, weights)
    for gap in range(1, rest.size):
        before, after = rest[gap - 1], rest[gap]
        added = ends[gap - 1] + delays[before, job]
        added += weights[gap] * (delays[before, job] + delays[job, after] - delays[before, after])
        if added < least:
            least, place = added, gap
    for later in range(rest.size, place, -1):
        order[later] = order[later - 1]
    order[place] = job


@kernel()
def _swap(delays: Floats, order: Integers, weights: Floats, noise: float) -> None:
    """Neighbours are left to `_reinsert`."""
    for first in range(1, order.size - 1):
        for second in range(first + 2, order.size - 1 if order[first] else 0):
            one, other = order[first], order[second]
            change = _replaced(delays, order, weights, first, other) + _replaced(delays, order, weights, second, one)
            if other and change < -noise:
                order[first], order[second] = other, one


@kernel(inline="always")
def _replaced(delays: Floats, order: Integers, weights: Floats, at: int, job: int) -> float:
    before, old, after = order[at - 1], order[at], order[at + 1]
    arriving = weights[at] * (delays[before, job] - delays[before, old])
    return arriving + weights[at + 1] * (delays[job, after] - delays[old, after])
