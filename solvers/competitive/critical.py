"""Our own job-shop network. A step is one winner-take-all among moves on a critical path.

A block is a stretch of that path on one machine. An operation may move to either end of its block, or from an end into
it (the neighbourhood N7 of Zhang et al. 2007), and bids the estimate of Balas and Vazacopoulos (1998). The lowest wins,
even uphill. The orders that it reversed are then refractory for a few steps, unless a bid beats the descent's best.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hopsched.problems.support.arrays import Integers
from hopsched.solvers.competitive.layers import Indices, Layers, shift, time_ends, time_tails
from hopsched.solvers.search import NONE_YET, OWN, STEPS, below, copy, lean_kernel, lean_step

MAKESPAN, LOWEST, LEFT = range(OWN, OWN + 3)  # now, of this descent, and its steps until it gives up
_BID, _FROM, _TO, _TIES = range(4)


class Descent(NamedTuple):
    """a may not move before b until the step `refractory[a, columns[b]]`. `lowest` is the descent's best order."""

    refractory: NDArray[np.int64]
    columns: Indices
    lowest: Indices
    path: Indices
    winners: Integers
    least_rest: int
    rest_range: int
    patience: int


@lean_kernel
def descend(layers: Layers, descent: Descent, tally: Integers, steps: int, bound: int) -> None:
    path, winners = descent.path, descent.winners
    for _ in range(steps):
        if not tally[LEFT] or tally[LOWEST] <= bound:
            return
        tally[STEPS] += 1
        tally[LEFT] -= 1
        _compete(layers, descent, tally, _critical_path(layers, path, tally))
        row = 0 if winners[0, _TIES] else 1
        if not winners[row, _TIES]:
            tally[LEFT] = 0
            return
        origin, target = winners[row, _FROM], winners[row, _TO]
        moved, beside = path[origin], path[target]
        until = tally[STEPS] + descent.least_rest + below(tally, descent.rest_range)
        for other in path[origin + 1 : target + 1]:
            descent.refractory[moved, descent.columns[other]] = until
        for other in path[target:origin]:
            descent.refractory[other, descent.columns[moved]] = until
        one, another = np.int64(layers.ranks[moved]), np.int64(layers.ranks[beside])
        shift(layers, np.int64(moved), np.int64(beside))
        time_tails(layers, max(one, another))
        tally[MAKESPAN] = time_ends(layers, min(one, another))
        if tally[MAKESPAN] < tally[LOWEST]:
            tally[LOWEST], tally[LEFT] = tally[MAKESPAN], descent.patience
            copy(layers.order[: len(descent.lowest)], descent.lowest)


@lean_step
def _critical_path(layers: Layers, path: Indices, tally: Integers) -> int:
    """Found from its end, with a random branch at each fork. Returns where it begins in `path`."""
    none, operation, ties, at = len(path), layers.finals[0], 0, len(path)
    for final in layers.finals:
        if layers.ends[final] == tally[MAKESPAN]:
            ties += 1
            if ties == 1 or below(tally, ties) == 0:
                operation = final
    while operation != none:
        at -= 1
        path[at] = operation
        in_job, on_machine = layers.job_before[operation], layers.before[operation]
        lead = layers.ends[in_job] - layers.ends[on_machine]
        if lead == 0:
            lead = 1 if on_machine == none else 0 if in_job == none else below(tally, 2)
        operation = in_job if lead > 0 else on_machine
    return at


@lean_step
def _compete(layers: Layers, descent: Descent, tally: Integers, begin: int) -> None:
    """Row 0 of `winners` gets the lowest bid, and row 1 a refractory move at random, for when there is no other."""
    path, first = descent.path, begin
    descent.winners[0, _BID], descent.winners[0, _TIES], descent.winners[1, _TIES] = NONE_YET, 0, 0
    while first < len(path):
        last = first
        while last + 1 < len(path) and layers.after[path[last]] == path[last + 1]:
            last += 1
        # Nothing is gained at the path's own two ends.
        head, tail = first > begin, last + 1 < len(path)
        for at in range(first, last):
            if tail or (head and at == first):
                _bid_later(layers, descent, tally, at, last)
            if at + 1 < last and (tail or (head and at == first)):
                _bid_earlier(layers, descent, tally, last, at)
            if head and at > first:
                _bid_later(layers, descent, tally, first, at)
                if at > first + 1:
                    _bid_earlier(layers, descent, tally, at, first)
        first = last + 1


@lean_step
def _bid_later(layers: Layers, descent: Descent, tally: Integers, origin: int, target: int) -> None:
    """A cycle needs a path from the job's next operation to the target, which their times mostly rule out."""
    durations, ends, tails, path = layers.durations, layers.ends, layers.tails, descent.path
    moved, beside = path[origin], path[target]
    waiting = layers.job_after[moved]
    if layers.ranks[waiting] <= layers.ranks[beside] and (
        layers.machines[waiting] == layers.machines[moved]
        or (tails[waiting] - durations[waiting] >= tails[beside] and ends[waiting] <= ends[beside] - durations[beside])
    ):
        return
    end, bid, resting = ends[layers.before[moved]], 0, False
    for other in path[origin + 1 : target + 1]:
        end = max(end, ends[layers.job_before[other]]) + durations[other]
        bid = max(bid, end + tails[layers.job_after[other]])
        resting |= descent.refractory[other, descent.columns[moved]] > tally[STEPS]
    end = max(end, ends[layers.job_before[moved]]) + durations[moved]
    bid = max(bid, end + max(tails[waiting], tails[layers.after[beside]]))
    _enter(descent.winners, tally, bid, resting, origin, target)


@lean_step
def _bid_earlier(layers: Layers, descent: Descent, tally: Integers, origin: int, target: int) -> None:
    """The mirror image."""
    durations, ends, tails, path = layers.durations, layers.ends, layers.tails, descent.path
    moved, beside = path[origin], path[target]
    awaited = layers.job_before[moved]
    if (awaited != len(path) and layers.ranks[awaited] >= layers.ranks[beside]) and (
        layers.machines[awaited] == layers.machines[moved]
        or (ends[awaited] - durations[awaited] >= ends[beside] and tails[awaited] <= tails[beside] - durations[beside])
    ):
        return
    tail, bid, resting = tails[layers.after[moved]], 0, False
    for at in range(origin - 1, target - 1, -1):
        other = path[np.uint32(at)]
        tail = max(tail, tails[layers.job_after[other]]) + durations[other]
        bid = max(bid, tail + ends[layers.job_before[other]])
        resting |= descent.refractory[moved, descent.columns[other]] > tally[STEPS]
    tail = max(tail, tails[layers.job_after[moved]]) + durations[moved]
    bid = max(bid, tail + max(ends[awaited], ends[layers.before[beside]]))
    _enter(descent.winners, tally, bid, resting, origin, target)


@lean_step
def _enter(winners: Integers, tally: Integers, bid: int, resting: bool, origin: int, target: int) -> None:
    row = 1 if resting and bid >= tally[LOWEST] else 0
    if row == 0 and bid < winners[0, _BID]:
        winners[0, _BID], winners[0, _TIES] = bid, 0
    if row or bid == winners[0, _BID]:
        winners[row, _TIES] += 1
        if winners[row, _TIES] == 1 or below(tally, winners[row, _TIES]) == 0:
            winners[row, _FROM], winners[row, _TO] = origin, target
